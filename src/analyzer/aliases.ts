import { TypeScript as ts } from "typedoc";
import { sole } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import { isHiddenFrom } from "./hidden-declarations.js";
import type { Subject } from "./subject.js";
import {
  containerOf,
  declaredTypeOf,
  hasModifier,
  initializerOf,
  valueExpressionOf,
  withoutBind,
  withoutObjectAssign,
} from "./syntax.js";

/** What a declaration is another name for. */
export interface Alias {
  /** Several for overloads. */
  readonly declarations: readonly Subject[];
  /** True for `const a = b`, where `b` is a function or class. False where `a` may be meant as something else. */
  readonly isSameFunction: boolean;
  /** Whether both are the one function or class, whatever it is meant as. */
  readonly isCalledAlike: boolean;
}

/** Reads `const a = b`, `{ b }`, `a = obj.b`, `const { b } = obj`, `b.bind(obj)` and `Object.assign(b, …)`. */
export const aliasOf = memoize((subject: Subject): Alias | undefined => {
  const { node, compiler } = subject;
  const named = symbolNamedBy(subject);
  const symbol = named && compiler.context.resolveAliasedSymbol(named);
  const declarations = compiler.subjects(symbol).filter((each) => each !== subject && holdsValue(each.node));
  const [first] = declarations;
  if (!symbol || !first) return undefined;
  const isOnlyValue =
    // `const onError: Handler = noop` and `onError = noop` are documented by what they are for.
    declaresOtherType(subject, symbol) ||
    canBeSet(node) ||
    // `{ title: String }` is a field that has a function for its value.
    isPropertyOfAnotherName(node) ||
    compiler.isBuiltIn(symbol);
  const isCalledAlike = isCalledAs(subject, first);
  return { declarations, isSameFunction: isCalledAlike && !isOnlyValue, isCalledAlike };
});

/** The end of a chain of names for one function: `f`, for `b` in `const a = f; const b = a`. */
export function originalOf(subject: Subject): Subject {
  const chain = new Set([subject]);
  for (const each of chain) {
    const alias = aliasOf(each);
    const next = alias?.isSameFunction ? sole(alias.declarations) : undefined;
    if (next && !isHiddenFrom(subject, next)) chain.add(next);
  }
  return [...chain].at(-1) ?? subject;
}

function symbolNamedBy({ node, compiler: { checker } }: Subject): ts.Symbol | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return checker.getShorthandAssignmentValueSymbol(node);
  if (ts.isBindingElement(node)) {
    const key = node.propertyName ?? node.name;
    const isPlain =
      ts.isObjectBindingPattern(node.parent) &&
      ts.isIdentifier(key) &&
      !node.dotDotDotToken &&
      !node.initializer;
    return isPlain ? checker.getTypeAtLocation(node.parent).getProperty(key.text) : undefined;
  }
  const given = valueExpressionOf(node);
  const value = given && withoutBind(withoutObjectAssign(given));
  const isName = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
  return isName ? checker.getSymbolAtLocation(value) : undefined;
}

/** A parameter is a different value in each call, and a type or namespace may just share the name. */
function holdsValue(node: ts.Node): boolean {
  return ![
    ts.isParameter,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isModuleDeclaration,
    ts.isSourceFile,
  ].some((is) => is(node));
}

/** A mapped type's property keeps its declaration, though it may be quite another function. */
function isCalledAs(alias: Subject, original: Subject): boolean {
  const theirs = calledDeclarationOf(original);
  const value = valueExpressionOf(alias.node);
  // Without `strictBindCallApply`, the type of `b.bind(obj)` is `any`.
  const isBound = value !== undefined && withoutBind(value) !== value;
  return theirs !== undefined && (isBound || calledDeclarationOf(alias) === theirs);
}

/** True of `{ title: login }`, but not of `{ Panel: TabsPanel }`. */
function isPropertyOfAnotherName(node: ts.Node): boolean {
  if (!ts.isPropertyAssignment(node)) return false;
  const value = withoutBind(withoutObjectAssign(node.initializer));
  const name = ts.isPropertyAccessExpression(value) ? value.name : value;
  const key = ts.isStringLiteral(node.name) ? node.name.text : node.name.getText();
  return !wordsIn(name.getText()).includes(wordsIn(key));
}

/** `TabsPanel` gives " tabs panel ", so that `Panel` is a part of it and `Pane` is not. */
function wordsIn(name: string): string {
  return ` ${name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_-]/gu, " ")
    .toLowerCase()
    .trim()} `;
}

/** The declaration of the first call signature, or of the class constructed. Two names for one function share it. */
function calledDeclarationOf({ node, symbol, compiler: { checker } }: Subject): ts.Node | undefined {
  const type = symbol
    ? checker.getTypeOfSymbol(symbol)
    : checker.getTypeAtLocation(valueExpressionOf(node) ?? node);
  const [called] = type.getNonNullableType().getCallSignatures();
  const [constructed] = type.getConstructSignatures();
  return called?.declaration ?? constructed?.getReturnType().getSymbol()?.declarations?.[0];
}

/** `const next: typeof bump = bump`, as `isolatedDeclarations` demands, says nothing new. */
function declaresOtherType({ node, compiler }: Subject, original: ts.Symbol): boolean {
  const declaration = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
  const value = initializerOf(declaration);
  const isCast =
    value !== undefined && ts.isAssertionExpression(value) && !ts.isConstTypeReference(value.type);
  const type = declaredTypeOf(declaration);
  const queried =
    type && ts.isTypeQueryNode(type) ? compiler.checker.getSymbolAtLocation(type.exprName) : undefined;
  const isOfOriginal = queried !== undefined && compiler.context.resolveAliasedSymbol(queried) === original;
  return isCast || (type !== undefined && !isOfOriginal);
}

function canBeSet(node: ts.Node): boolean {
  if (ts.isPropertyDeclaration(node)) return !hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let) !== 0;
  return ts.isBinaryExpression(node) && containerOf(node) !== undefined;
}

import { TypeScript as ts } from "typedoc";
import { memberOf } from "../../analyzer/name-resolution.js";
import type { Compiler } from "../../analyzer/subject.js";
import { hasModifier, initializerOf, isFunctionLiteral, unwrap } from "../../analyzer/syntax.js";
import { sole } from "../../utils/lists.js";
import { type NamedValue, opaque, primitive, type Primitive, unknown, type Value } from "./value.js";

/** Evaluates the definition that a name leads to: afresh, or as one more step of an evaluation under way. */
type Evaluate = (compiler: Compiler, node: ts.Node) => Value;

const { SymbolFlags, SyntaxKind } = ts;

const GLOBALS = new Map<string, Primitive>([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

export function accessName(compiler: Compiler, node: ts.Identifier, evaluate: Evaluate): Value | undefined {
  const { context } = compiler;
  const symbol = symbolNamedBy(compiler, node);
  if (GLOBALS.has(node.text) && (!symbol || compiler.isBuiltIn(symbol)))
    return primitive(GLOBALS.get(node.text));
  const value = symbol && accessSymbol(compiler, context.resolveAliasedSymbol(symbol), evaluate);
  // A module or a default export has no name but the one that it is imported under.
  return value?.kind === "named" && /^("|default$)/.test(value.name) ? { ...value, name: node.text } : value;
}

/** In `{ name }`, this is the variable and not the property. */
export function symbolNamedBy({ checker }: Compiler, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

export function accessProperty(owner: Value, key: string, evaluate: Evaluate): Value | undefined {
  switch (owner.kind) {
    case "object":
      return (
        owner.properties.get(key) ??
        (owner.openCode === undefined ? undefined : unknown(`${owner.openCode}.${key}`))
      );
    case "array":
      if (key === "length") return primitive(owner.items.length);
      return /^\d+$/.test(key) ? owner.items[Number(key)] : undefined;
    case "primitive":
      return key === "length" && typeof owner.value === "string" ? primitive(owner.value.length) : undefined;
    case "opaque":
      return { ...owner, code: `${owner.code}.${key}`, isUnknown: !owner.isUnset, expression: undefined };
    case "named": {
      const member = memberOf(owner.compiler, owner.symbol, key);
      if (member) return accessSymbol(owner.compiler, member, evaluate) ?? opaque(`${owner.name}.${key}`);
      return key === "name" && owner.constant === undefined ? primitive(owner.name) : undefined;
    }
  }
}

export function accessSymbol(compiler: Compiler, symbol: ts.Symbol, evaluate: Evaluate): Value | undefined {
  const { valueDeclaration } = symbol;
  const definition =
    valueDeclaration && isConstant(valueDeclaration) ? definitionOf(valueDeclaration) : undefined;
  return namedValue(compiler, symbol) ?? (definition && evaluate(compiler, definition));
}

/** The value of a symbol that prints as its name. */
function namedValue(compiler: Compiler, symbol: ts.Symbol): NamedValue | undefined {
  const { valueDeclaration: node, flags } = symbol;
  if (node && ts.isEnumMember(node)) {
    const name = `${node.parent.name.text}.${symbol.name}`;
    return { kind: "named", name, symbol, compiler, constant: compiler.checker.getConstantValue(node) };
  }
  const initializer = node && initializerOf(node);
  const isCallable = initializer
    ? isFunctionLiteral(unwrap(initializer)) || ts.isClassExpression(unwrap(initializer))
    : compiler.isBuiltIn(symbol) &&
      compiler.checker.getTypeOfSymbol(symbol).getProperty("prototype") !== undefined;
  const isNamed =
    flags & (SymbolFlags.Class | SymbolFlags.Function | SymbolFlags.Enum | SymbolFlags.ValueModule);
  const isClassMethod = node && ts.isMethodDeclaration(node) && ts.isClassLike(node.parent);
  if (!isNamed && !isCallable && !isClassMethod) return undefined;
  const hasOwnName = node && !ts.isSourceFile(node) && !ts.isExportAssignment(node);
  return { kind: "named", name: hasOwnName ? compiler.subject(node).name : symbol.name, symbol, compiler };
}

/** In a static property's initializer, `this` is the class. */
export function staticThis(compiler: Compiler, node: ts.Node): NamedValue | undefined {
  const member = ts.findAncestor(node, (each) => ts.isClassElement(each) || ts.isFunctionLike(each));
  const isStatic =
    member && ts.isPropertyDeclaration(member) && hasModifier(member, SyntaxKind.StaticKeyword);
  const symbol = isStatic ? compiler.subject(member).container?.symbol : undefined;
  return symbol && namedValue(compiler, symbol);
}

/** Whether a declaration's value can never be assigned again. */
export function isConstant(node: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  }
  const isStaticReadonly =
    hasModifier(node, SyntaxKind.StaticKeyword) && hasModifier(node, SyntaxKind.ReadonlyKeyword);
  return isStaticReadonly || ts.isExportAssignment(node);
}

/** What gives a declaration its value. In a `.d.ts` file, a literal type may be all that is left of it. */
export function definitionOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBindingElement(node)) return node;
  if (ts.isGetAccessor(node)) {
    const statement = sole(node.body?.statements);
    return statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
  }
  const type = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? node.type : undefined;
  return initializerOf(node) ?? (type && isLiteralType(type) ? type : undefined);
}

function isLiteralType(node: ts.Node): boolean {
  if (ts.isTypeOperatorNode(node))
    return node.operator === SyntaxKind.ReadonlyKeyword && isLiteralType(node.type);
  if (ts.isTupleTypeNode(node)) return node.elements.every(isLiteralType);
  if (ts.isTypeLiteralNode(node)) return node.members.every(isLiteralType);
  if (ts.isPropertySignature(node))
    return !node.questionToken && node.type !== undefined && isLiteralType(node.type);
  return ts.isLiteralTypeNode(node);
}

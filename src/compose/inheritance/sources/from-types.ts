// Sources found through a type: one that is satisfied, one that is declared, and one under `Omit`.

import { TypeScript as ts } from "typedoc";
import { propertyOfType } from "../../../analyzer/heritage.js";
import { isRemapped } from "../../../analyzer/mapped-types.js";
import { typeOfSymbol } from "../../../analyzer/name-resolution.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import {
  declaredTypeOf,
  initializerOf,
  isClassOrInterface,
  isFunctionLiteral,
  unwrap,
  withoutNullish,
} from "../../../analyzer/syntax.js";
import { satisfiedTypeOf } from "../../../analyzer/type-queries.js";
import { type Docs, NO_DOCS } from "../../../model/docs.js";
import type { Veto } from "../../../model/rules.js";
import { sole, unique } from "../../../utils/lists.js";
import { byName, byNameThenPosition, byPosition } from "../match-parameters.js";
import { type Found, pairedAmong, pairedIn, type SourceQuery } from "./source.js";

/** In `{ run() {} } satisfies Task`, `run` inherits from `Task.run`. */
export function satisfiedMember({ subject, hasBareMarker, limit }: SourceQuery): Found[] {
  const { compiler, symbol } = subject;
  const type = satisfiedTypeOf(subject);
  const member = type && symbol && propertyOfType(type, symbol);
  if (!member) return [];
  const declarations = compiler.subjects(member).filter((each) => each !== subject);
  const paired =
    !hasBareMarker && isRemapped(compiler.checker, type, member)
      ? pairedIn({ partners: declarations, veto: "mapped-type" })
      : pairedAmong(subject, declarations, () => typeOfSymbol(compiler, member).getCallSignatures());
  return paired.map((each) => ({ ...each, limit, match: byPosition }));
}

/**
 * `const onClick: Handler = (event) => {}` inherits from `Handler`. That describes all handlers and not this
 * one, so it gives a description only if asked.
 */
export function declaredFunctionType({ subject, asks, limit }: SourceQuery): Found[] {
  const { node, compiler } = subject;
  if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node)) return [];
  const typeNode = declaredTypeOf(node) ?? satisfiedTypeNodeOf(node, initializerOf(node));
  const select = (docs: Docs): Docs => ({ ...docs, typeParameters: [] });
  return (typeNode ? declarationsOfFunctionType(compiler, typeNode) : [])
    .filter((each) => !ts.isModuleDeclaration(each.node))
    .map((each) => ({ subject: each, limit: asks ? limit : "general-type", match: byPosition, select }));
}

/** Unless it asks, a variable inherits from its type only where TypeDoc shows it as a function. */
export function vetoOnFunctionType({ subject, asks }: SourceQuery): Veto | undefined {
  const { node } = subject;
  if (asks || !ts.isVariableDeclaration(node)) return undefined;
  const holdsFunction = !node.type && node.initializer && isFunctionLiteral(unwrap(node.initializer));
  return holdsFunction || subject.comment?.hasModifier("@function") ? undefined : "general-type";
}

function satisfiedTypeNodeOf(node: ts.Node, value: ts.Node | undefined): ts.TypeNode | undefined {
  if (value && ts.isSatisfiesExpression(value)) return value.type;
  return ts.getJSDocSatisfiesTag(node)?.typeExpression.type;
}

/** Where its docs may be: on its only call signature, on the authored name, or on the type behind that name. */
function declarationsOfFunctionType(compiler: Compiler, typeNode: ts.TypeNode): readonly Subject[] {
  const type = compiler.checker.getTypeFromTypeNode(typeNode);
  const signatures = type.getCallSignatures();
  if (!signatures.length) return [];
  const called = sole(signatures)?.declaration;
  const authored = ts.isTypeReferenceNode(typeNode)
    ? compiler.checker.getSymbolAtLocation(typeNode.typeName)
    : undefined;
  const symbols = [
    authored && compiler.context.resolveAliasedSymbol(authored),
    type.aliasSymbol ?? type.getSymbol(),
  ];
  return unique([
    ...(called && !ts.isJSDocSignature(called) ? [compiler.subject(called)] : []),
    ...symbols.flatMap((each) => compiler.subjects(each)),
  ]);
}

/**
 * `interface Draft extends Omit<Post, "id"> { id?: string }`: `id` is most often omitted because it is to
 * mean something else, so it inherits from `Post.id` only if it asks.
 */
export function omittedMember({ subject, limit }: SourceQuery): Found[] {
  const { compiler, symbol, node } = subject;
  if (!symbol || ts.isSourceFile(node)) return [];
  const declarations = compiler.subjects(omittedFrom(compiler, node.parent, symbol));
  return pairedAmong(subject, declarations).map((each) => ({ ...each, limit, match: byNameThenPosition }));
}

/** The member of this name in the first argument of an `Omit` that a type builds on, however far up. */
function omittedFrom(
  { checker, context }: Compiler,
  owner: ts.Node,
  member: ts.Symbol,
): ts.Symbol | undefined {
  const types = new Set(basesOf(owner));
  // The loop also visits what it adds to the set.
  for (const type of types) {
    for (const part of partsOf(type)) types.add(part);
    if (!ts.isTypeReferenceNode(type) && !ts.isExpressionWithTypeArguments(type)) continue;
    const named = checker.getSymbolAtLocation(ts.isTypeReferenceNode(type) ? type.typeName : type.expression);
    const [firstArgument] = type.typeArguments ?? [];
    const found =
      firstArgument &&
      named?.name.endsWith("Omit") &&
      propertyOfType(checker.getTypeFromTypeNode(firstArgument), member);
    if (found) return found;
    if (firstArgument) types.add(firstArgument);
    const declarations = (named && context.resolveAliasedSymbol(named).declarations) ?? [];
    for (const base of declarations.flatMap(basesOf)) types.add(base);
  }
  return undefined;
}

/** The types that a class, an interface, an alias or an object type in an intersection builds on. */
function basesOf(node: ts.Node): readonly ts.TypeNode[] {
  if (isClassOrInterface(node)) return node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  if (ts.isTypeAliasDeclaration(node)) return [node.type];
  return ts.isTypeLiteralNode(node) ? partsOf(node.parent) : [];
}

function partsOf(node: ts.Node): readonly ts.TypeNode[] {
  if (ts.isIntersectionTypeNode(node)) return node.types;
  return ts.isParenthesizedTypeNode(node) ? [node.type] : [];
}

/** `timeout: Millis` takes the description of `Millis`, but only by a bare `@inheritDoc`: most fields are more than their type. */
export function declaredType({ subject }: SourceQuery): Found[] {
  const { compiler } = subject;
  const type = soleTypeOf(subject.node);
  const named = type && symbolNamedBy(compiler.checker, type);
  const symbol = named && compiler.context.resolveAliasedSymbol(named);
  if (!type || !symbol || compiler.isBuiltIn(symbol)) return [];
  const select = ({ description }: Docs): Docs => ({ ...NO_DOCS, description });
  // A type and a value may share a name.
  const namesValue = ts.isIndexedAccessTypeNode(type) || ts.isTypeQueryNode(type);
  const isMeant = ({ node }: Subject): boolean =>
    namesValue
      ? !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)
      : !ts.isVariableDeclaration(node) && !ts.isFunctionLike(node);
  return compiler
    .subjects(symbol)
    .filter((each) => !ts.isModuleDeclaration(each.node) && isMeant(each))
    .map((each) => ({ subject: each, match: byName, select }));
}

/** The type that a variable, property or alias declares: `Millis`, also in `Millis | undefined`. */
function soleTypeOf(node: ts.Node): ts.TypeNode | undefined {
  const isTyped =
    ts.isPropertySignature(node) ||
    ts.isParameter(node) ||
    ts.isTypeAliasDeclaration(node) ||
    // On a getter in a subclass, `@inheritDoc` asks for a parent's docs, even where none is found.
    (ts.isGetAccessor(node) && !(ts.isClassLike(node.parent) && node.parent.heritageClauses));
  const declared = isTyped ? node.type : declaredTypeOf(node);
  return declared && sole(withoutNullish(declared));
}

/** What `Millis`, `Order["id"]` or `typeof send` names. */
function symbolNamedBy(checker: ts.TypeChecker, type: ts.TypeNode): ts.Symbol | undefined {
  if (ts.isIndexedAccessTypeNode(type)) {
    const key = checker.getTypeFromTypeNode(type.indexType);
    return key.isStringLiteral()
      ? checker.getTypeFromTypeNode(type.objectType).getProperty(key.value)
      : undefined;
  }
  if (ts.isTypeQueryNode(type)) return checker.getSymbolAtLocation(type.exprName);
  if (ts.isImportTypeNode(type)) return type.qualifier && checker.getSymbolAtLocation(type.qualifier);
  return ts.isTypeReferenceNode(type) ? checker.getSymbolAtLocation(type.typeName) : undefined;
}

// What lies inside a declaration that has been matched.

import { TypeScript as ts } from "typedoc";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { initializerOf, isClassOrInterface, unwrap } from "../../../analyzer/syntax.js";
import { isReference } from "../../../analyzer/types.js";
import { sole } from "../../../utils/lists.js";
import { hasOwnComment } from "../comments/locate-comments.js";

export function walkInside(built: ts.Node, source: Subject, visitor: MatchVisitor): void {
  if (isClassOrInterface(built) || ts.isEnumDeclaration(built)) {
    visitor.members(built.members, membersOf(source));
    if (isClassOrInterface(built)) walkHeritage(built, source, visitor);
  } else if (ts.isFunctionLike(built)) {
    if (source.signature) walkSignature(built, source.signature, visitor);
  } else {
    walkValue(built, source, visitor);
  }
  zip(typeParametersOf(built), typeParametersOf(source.node), (one, other) =>
    visitor.declaration(one, other),
  );
}

function walkValue(
  built: ts.Node,
  { node, symbol, compiler: { checker } }: Subject,
  visitor: MatchVisitor,
): void {
  const types = typesIn(built);
  const [type] = types;
  if (!type || !types.some(holdsAnything)) return;
  if (typesIn(node).length) {
    zip(types, typesIn(node), (one, other) => walkTypeNodes(one, other, visitor));
    return;
  }
  const isType = symbol && ts.isTypeAliasDeclaration(built);
  const holder = ts.isExportAssignment(node) ? node.expression : node;
  walkInferred(
    type,
    isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeAtLocation(holder),
    visitor,
  );
}

function walkHeritage(
  built: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  source: Subject,
  visitor: MatchVisitor,
): void {
  const node = classOf(source);
  const written = isClassOrInterface(node) ? node.heritageClauses : undefined;
  for (const { token, types } of built.heritageClauses ?? []) {
    const partners = written?.find((clause) => clause.token === token)?.types ?? [];
    if (partners.length !== types.length) continue;
    zip(types, partners, (one, other) => {
      visitor.base(one.expression, other.expression);
      zip(one.typeArguments ?? [], other.typeArguments ?? [], (argument, partner) =>
        walkTypeNodes(argument, partner, visitor),
      );
    });
  }
}

/** Also parameter properties, and those that JavaScript declares by assigning them. */
function membersOf(source: Subject): ts.Node[] {
  const node = classOf(source);
  const listed: readonly ts.Node[] =
    isClassOrInterface(node) || ts.isEnumDeclaration(node) ? node.members : [];
  const unlisted = [...(source.symbol?.members?.values() ?? [])]
    .filter(({ flags }) => flags & ts.SymbolFlags.ClassMember)
    .flatMap(({ declarations }) => declarations ?? []);
  return [...listed, ...unlisted];
}

function classOf({ node }: Subject): ts.Node {
  const initializer = initializerOf(node);
  return initializer && ts.isClassExpression(unwrap(initializer)) ? unwrap(initializer) : node;
}

function typesIn(node: ts.Node): ts.TypeNode[] {
  if (ts.isTypeParameterDeclaration(node))
    return [node.constraint, node.default].flatMap((each) => each ?? []);
  const isTyped =
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isParameter(node) ||
    ts.isTypeAliasDeclaration(node);
  return isTyped && node.type ? [node.type] : [];
}

function typeParametersOf(node: ts.Node): readonly ts.TypeParameterDeclaration[] {
  const isGeneric = isClassOrInterface(node) || ts.isTypeAliasDeclaration(node) || ts.isFunctionLike(node);
  return isGeneric && !ts.isJSDocSignature(node) ? (node.typeParameters ?? []) : [];
}

// A declaration's type may hold members with comments of their own, or name a declaration that is not exported.

/** Takes what a walk finds in a built type, each with its counterpart in the source. */
export interface MatchVisitor {
  readonly compiler: Compiler;
  members(built: readonly ts.Node[], sources: readonly ts.Node[]): void;
  declaration(built: ts.Node, source: ts.Node): void;
  /** What a class or interface extends or implements. */
  base(built: ts.Expression, source: ts.Expression): void;
  /** A name in the built type, and what it may stand for. */
  reference(name: ts.Node, sources: () => readonly (ts.Symbol | undefined)[]): void;
}

/** A type that the source spells out is built as it was written. */
export function walkTypeNodes(built: ts.Node, source: ts.Node, visitor: MatchVisitor): void {
  const { checker } = visitor.compiler;
  if (built.kind !== source.kind) {
    if (ts.isTypeNode(built) && ts.isTypeNode(source))
      walkInferred(built, checker.getTypeFromTypeNode(source), visitor);
    return;
  }
  if (ts.isTypeLiteralNode(built) && ts.isTypeLiteralNode(source)) {
    visitor.members(built.members, source.members);
    return;
  }
  const [name, sourceName] = [nameIn(built), nameIn(source)];
  if (name && sourceName) visitor.reference(name, () => [checker.getSymbolAtLocation(sourceName)]);
  const [children, partners] = [childrenOf(built), childrenOf(source)];
  if (children.length === partners.length)
    zip(children, partners, (child, partner) => walkTypeNodes(child, partner, visitor));
}

/** A type that the compiler has worked out is followed through the source's checker. */
export function walkInferred(built: ts.TypeNode, whole: ts.Type, visitor: MatchVisitor): void {
  const { checker } = visitor.compiler;
  const type = whole.getNonNullableType();
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  if (ts.isParenthesizedTypeNode(built) || ts.isTypeOperatorNode(built)) {
    walkInferred(built.type, type, visitor);
    return;
  }
  if (ts.isUnionTypeNode(built) || ts.isIntersectionTypeNode(built)) {
    for (const part of built.types) walkInferred(part, type, visitor);
  } else if (ts.isTypeLiteralNode(built)) {
    // Nothing says which of a union's objects this is.
    const owner = type.isUnion() ? sole(parts.filter(isObject)) : type;
    if (owner) visitor.members(built.members, memberDeclarationsOf(owner));
  } else if (ts.isFunctionTypeNode(built) || ts.isConstructorTypeNode(built)) {
    const signature = sole(
      ts.isFunctionTypeNode(built) ? type.getCallSignatures() : type.getConstructSignatures(),
    );
    if (signature) walkSignature(built, signature, visitor);
  } else {
    const name = nameIn(built);
    if (name)
      visitor.reference(name, () => [type, ...parts].flatMap((each) => [each.aliasSymbol, each.getSymbol()]));
    const written = ts.isArrayTypeNode(built) ? [built.elementType] : childrenOf(built).filter(ts.isTypeNode);
    const given = type.aliasTypeArguments ?? (isReference(type) ? checker.getTypeArguments(type) : []);
    if (!ts.isImportTypeNode(built))
      zip(written, given, (node, argument) => walkInferred(node, argument, visitor));
  }
}

export function walkSignature(
  built: ts.SignatureDeclarationBase,
  source: ts.Signature,
  visitor: MatchVisitor,
): void {
  const { checker } = visitor.compiler;
  const parameters = built.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  if (parameters.length === source.parameters.length) {
    zip(parameters, source.parameters, (parameter, symbol) => {
      if (!hasOwnComment(parameter) && !(parameter.type && holdsAnything(parameter.type))) return;
      if (symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration))
        visitor.declaration(parameter, symbol.valueDeclaration);
      else if (parameter.type) walkInferred(parameter.type, checker.getTypeOfSymbol(symbol), visitor);
    });
  }
  const written = source.declaration?.type;
  if (built.type && written && ts.isTypeNode(written)) walkTypeNodes(built.type, written, visitor);
  else if (built.type && holdsAnything(built.type)) walkInferred(built.type, source.getReturnType(), visitor);
}

/** Most types are keywords, which spares the checker. */
export function holdsAnything(type: ts.TypeNode): boolean {
  return !ts.isToken(type) && !ts.isLiteralTypeNode(type) && !ts.isThisTypeNode(type);
}

export function zip<One, Other>(
  ones: readonly One[],
  others: readonly Other[],
  visit: (one: One, other: Other) => void,
): void {
  ones.forEach((one, index) => {
    const other = others[index];
    if (other !== undefined) visit(one, other);
  });
}

function memberDeclarationsOf(type: ts.Type): ts.Node[] {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const properties = type.getProperties().flatMap(({ declarations }) => declarations ?? []);
  return [...properties, ...signatures.flatMap(({ declaration }) => declaration ?? [])];
}

function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

function isObject(type: ts.Type): type is ts.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

// Walks a built declaration and its authored counterpart side by side. Its types may have members with comments of
// their own, or name a declaration that is not exported.

import { TypeScript as ts } from "typedoc";
import { startsWithComment } from "../../../analyzer/comments/read-comment.js";
import { isRemapped } from "../../../analyzer/mapped-types.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { initializerOf, isClassOrInterface, unwrap } from "../../../analyzer/syntax.js";
import { isReference } from "../../../analyzer/type-queries.js";
import { sole } from "../../../utils/lists.js";
import { hasOwnComment } from "../comments/locate-comments.js";

/** Takes what a walk finds in a built type, each with its authored counterpart. */
export interface MatchVisitor {
  readonly compiler: Compiler;
  members(built: readonly ts.Node[], authored: readonly ts.Node[]): void;
  declaration(built: ts.Node, authored: ts.Node): void;
  /** What a class or interface extends or implements. */
  base(built: ts.Expression, authored: ts.Expression): void;
  /** A name in the built type, and what it may stand for. */
  reference(name: ts.Node, candidates: () => readonly (ts.Symbol | undefined)[]): void;
}

export function walkInside(built: ts.Node, subject: Subject, visitor: MatchVisitor): void {
  if (isClassOrInterface(built) || ts.isEnumDeclaration(built)) {
    visitor.members(built.members, membersOf(subject));
    if (isClassOrInterface(built)) walkHeritage(built, subject, visitor);
  } else if (ts.isFunctionLike(built)) {
    if (subject.signature) walkSignature(built, subject.signature, visitor);
  } else {
    walkValue(built, subject, visitor);
  }
  zip(typeParametersOf(built), typeParametersOf(subject.node), (one, other) =>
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
  if (!type || !types.some(isWorthWalking)) return;
  if (typesIn(node).length) {
    zip(types, typesIn(node), (one, other) => walkTypeNodes(one, other, visitor));
    return;
  }
  const isType = symbol && ts.isTypeAliasDeclaration(built);
  const typedNode = ts.isExportAssignment(node) ? node.expression : node;
  walkInferred(
    type,
    isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeAtLocation(typedNode),
    visitor,
  );
}

function walkHeritage(
  built: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  subject: Subject,
  visitor: MatchVisitor,
): void {
  const node = classOf(subject);
  const clauses = isClassOrInterface(node) ? node.heritageClauses : undefined;
  for (const { token, types } of built.heritageClauses ?? []) {
    const partners = clauses?.find((clause) => clause.token === token)?.types ?? [];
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
function membersOf(subject: Subject): ts.Node[] {
  const node = classOf(subject);
  const listed: readonly ts.Node[] =
    isClassOrInterface(node) || ts.isEnumDeclaration(node) ? node.members : [];
  const unlisted = [...(subject.symbol?.members?.values() ?? [])]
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

/** An explicit type is built as it was authored, so the two syntax trees line up. */
function walkTypeNodes(built: ts.Node, authored: ts.Node, visitor: MatchVisitor): void {
  const { checker } = visitor.compiler;
  if (built.kind !== authored.kind) {
    if (ts.isTypeNode(built) && ts.isTypeNode(authored))
      walkInferred(built, checker.getTypeFromTypeNode(authored), visitor);
    return;
  }
  if (ts.isTypeLiteralNode(built) && ts.isTypeLiteralNode(authored)) {
    visitor.members(built.members, authored.members);
    return;
  }
  const [name, authoredName] = [nameIn(built), nameIn(authored)];
  if (name && authoredName) visitor.reference(name, () => [checker.getSymbolAtLocation(authoredName)]);
  const [children, partners] = [childrenOf(built), childrenOf(authored)];
  if (children.length === partners.length)
    zip(children, partners, (child, partner) => walkTypeNodes(child, partner, visitor));
}

/** An inferred type has no authored syntax, so it is followed through the checker. */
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
    if (owner) visitor.members(built.members, memberDeclarationsOf(checker, owner));
  } else if (ts.isFunctionTypeNode(built) || ts.isConstructorTypeNode(built)) {
    const signature = sole(
      ts.isFunctionTypeNode(built) ? type.getCallSignatures() : type.getConstructSignatures(),
    );
    if (signature) walkSignature(built, signature, visitor);
  } else {
    const name = nameIn(built);
    if (name)
      visitor.reference(name, () => [type, ...parts].flatMap((each) => [each.aliasSymbol, each.getSymbol()]));
    const argumentNodes = ts.isImportTypeNode(built)
      ? (built.typeArguments ?? [])
      : childrenOf(built).filter(ts.isTypeNode);
    // The compiler spells an alias out where the file cannot name it.
    const isAlias =
      type.aliasSymbol && (!isReference(type) || name?.getText().endsWith(type.aliasSymbol.name));
    const typeArguments = isAlias
      ? type.aliasTypeArguments
      : isReference(type)
        ? checker.getTypeArguments(type)
        : [];
    zip(argumentNodes, typeArguments ?? [], (node, argument) => walkInferred(node, argument, visitor));
  }
}

function walkSignature(
  built: ts.SignatureDeclarationBase,
  authored: ts.Signature,
  visitor: MatchVisitor,
): void {
  const { checker } = visitor.compiler;
  const parameters = built.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  if (parameters.length === authored.parameters.length) {
    zip(parameters, authored.parameters, (parameter, symbol) => {
      if (!hasOwnComment(parameter) && !(parameter.type && isWorthWalking(parameter.type))) return;
      if (symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration))
        visitor.declaration(parameter, symbol.valueDeclaration);
      else if (parameter.type) walkInferred(parameter.type, checker.getTypeOfSymbol(symbol), visitor);
    });
  }
  const returnType = authored.declaration?.type;
  if (built.type && returnType && ts.isTypeNode(returnType)) walkTypeNodes(built.type, returnType, visitor);
  else if (built.type && isWorthWalking(built.type))
    walkInferred(built.type, authored.getReturnType(), visitor);
}

/** `string`, `1` and `this` have nothing to match. Most types are such, and skipping them spares the checker. */
function isWorthWalking(type: ts.TypeNode): boolean {
  return !ts.isToken(type) && !ts.isLiteralTypeNode(type) && !ts.isThisTypeNode(type);
}

function zip<One, Other>(
  ones: readonly One[],
  others: readonly Other[],
  visit: (one: One, other: Other) => void,
): void {
  ones.forEach((one, index) => {
    const other = others[index];
    if (other !== undefined) visit(one, other);
  });
}

function memberDeclarationsOf(checker: ts.TypeChecker, type: ts.Type): ts.Node[] {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  // A member that a mapped type has changed gains no docs. A comment that the compiler has copied must still lose its tags.
  const properties = type
    .getProperties()
    .flatMap((property) =>
      (property.declarations ?? []).filter(
        (node) => startsWithComment(node) || !isRemapped(checker, type, property),
      ),
    );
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

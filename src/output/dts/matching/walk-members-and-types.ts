// Walks a built declaration and its authored counterpart side by side. Its types may have members with comments of
// their own, or name a declaration that is not exported.

import { TypeScript as ts } from "typedoc";
import type { Subject } from "../../../analyzer/subject.js";
import { initializerOf, isClassOrInterface, isJavaScript, unwrap } from "../../../analyzer/syntax.js";
import { zip } from "../../../utils/lists.js";
import { childrenOf, isWorthWalking, type MatchVisitor, nameIn, parametersToWalk } from "./match-visitor.js";
import { walkInferred } from "./walk-inferred-type.js";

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
  return [...listed, ...unlisted, ...inheritedConstructorsOf(subject, listed)];
}

/** For a class in JavaScript that has no constructor, the compiler may print that of its base. */
function inheritedConstructorsOf(
  { node, symbol, compiler }: Subject,
  members: readonly ts.Node[],
): ts.Node[] {
  if (!symbol || !isJavaScript(node) || members.some(ts.isConstructorDeclaration)) return [];
  return compiler.checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .flatMap(({ declaration }) => declaration ?? []);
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

function walkSignature(
  built: ts.SignatureDeclarationBase,
  authored: ts.Signature,
  visitor: MatchVisitor,
): void {
  for (const [parameter, symbol] of parametersToWalk(built, authored)) {
    const { valueDeclaration: declaration } = symbol;
    if (declaration && ts.isParameter(declaration)) visitor.declaration(parameter, declaration);
    else if (parameter.type)
      walkInferred(parameter.type, visitor.compiler.checker.getTypeOfSymbol(symbol), visitor);
  }
  const returnType = authored.declaration?.type;
  if (built.type && returnType && ts.isTypeNode(returnType)) walkTypeNodes(built.type, returnType, visitor);
  else if (built.type && isWorthWalking(built.type))
    walkInferred(built.type, authored.getReturnType(), visitor);
}

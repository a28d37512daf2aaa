// Walks a built declaration and its authored counterpart side by side. Its types may have members with comments of
// their own, or name a declaration that is not exported.

import { TypeScript as ts } from "typedoc";
import { startsWithComment } from "../../../analyzer/comments/read-comment.js";
import { isRemapped } from "../../../analyzer/mapped-types.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { initializerOf, isClassOrInterface, isJavaScript, unwrap } from "../../../analyzer/syntax.js";
import { isReference } from "../../../analyzer/type-queries.js";
import { groupBy, sole, unique } from "../../../utils/lists.js";
import { hasOwnComment } from "../comments/locate-comments.js";
import { keyOf } from "./pair-same-name.js";

/** Takes what a walk finds in a built type, each with its authored counterpart. */
export interface MatchVisitor {
  readonly compiler: Compiler;
  members(built: readonly ts.Node[], authored: readonly ts.Node[]): void;
  /** The same, in a type that the compiler has inferred. The walk goes on into these by itself. */
  inferredMembers(built: readonly ts.Node[], authored: readonly ts.Node[]): void;
  inferredFunction(built: ts.Node, authored: ts.Node): void;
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

/**
 * An inferred type has no authored syntax, so it is followed through the checker. That leads from each printed member
 * and function back to the declaration that it came from.
 */
export function walkInferred(built: ts.TypeNode, whole: ts.Type, visitor: MatchVisitor): void {
  const { checker } = visitor.compiler;
  const type = whole.isUnion() ? whole.getNonNullableType() : whole;
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  if (
    ts.isParenthesizedTypeNode(built) ||
    ts.isTypeOperatorNode(built) ||
    ts.isNamedTupleMember(built) ||
    ts.isOptionalTypeNode(built)
  ) {
    walkInferred(built.type, type, visitor);
  } else if (ts.isUnionTypeNode(built) || ts.isIntersectionTypeNode(built)) {
    for (const part of built.types) walkInferred(part, type, visitor);
  } else if (ts.isTypeLiteralNode(built)) {
    const owner = partPrintedAs(built, type);
    if (owner) walkMembers(built, owner, visitor);
  } else if (ts.isFunctionTypeNode(built) || ts.isConstructorTypeNode(built)) {
    const signature = sole(unique(parts.flatMap((part) => signaturesLike(built, part))));
    const declaration = signature?.declaration;
    if (declaration && !ts.isTypeNode(declaration))
      visitor.inferredFunction(
        built,
        ts.isReturnStatement(declaration.parent) ? declaration.parent : declaration,
      );
    if (signature) walkSignature(built, signature, visitor, true);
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

/** Of a union or intersection, the one part that has just the members of a printed object type. */
function partPrintedAs({ members }: ts.TypeLiteralNode, type: ts.Type): ts.Type | undefined {
  if (!type.isUnionOrIntersection()) return type;
  const outline = (names: string[]): string => unique(names).sort().join();
  const printed = outline(
    members.flatMap((each) => (each.name ? keyOf(each) + (each.questionToken ? "?" : "") : [])),
  );
  const kinds = members.filter(
    (each) => ts.isCallSignatureDeclaration(each) || ts.isConstructSignatureDeclaration(each),
  );
  const namesIn = (part: ts.Type): string[] =>
    part
      .getProperties()
      .flatMap(({ name, flags }) =>
        flags & ts.SymbolFlags.Prototype ? [] : name + (flags & ts.SymbolFlags.Optional ? "?" : ""),
      );
  const fits = (part: ts.Type): boolean =>
    outline(namesIn(part)) === printed &&
    part.getCallSignatures().length + part.getConstructSignatures().length === kinds.length;

  const objects = type.types
    .flatMap((part) => (part.isIntersection() ? part.types : [part]))
    .filter(isObject);
  const found = objects.filter(fits);
  // `typeof Base & { new (): Mixin }`: a class has the name that it is printed by, so it is not the object type.
  const anonymous =
    found.length > 1 ? found.filter((part) => !part.aliasSymbol && !part.isClassOrInterface()) : found;
  return sole(anonymous) ?? (type.isIntersection() ? type : sole(objects));
}

/** The types of the members are those of `owner`, with its type arguments filled in. */
function walkMembers({ members }: ts.TypeLiteralNode, owner: ts.Type, visitor: MatchVisitor): void {
  const { checker } = visitor.compiler;
  visitor.inferredMembers(members, memberDeclarationsOf(checker, owner));
  for (const [key, sameKey] of groupBy(members, keyOf)) {
    const property = owner.getProperty(key);
    const type = property ? checker.getTypeOfSymbol(property) : undefined;
    for (const [index, member] of sameKey.entries()) {
      if (ts.isIndexSignatureDeclaration(member)) {
        const info = sole(checker.getIndexInfosOfType(owner));
        if (info) walkInferred(member.type, info.type, visitor);
      } else if (ts.isPropertySignature(member) || ts.isGetAccessor(member)) {
        if (type && member.type && isWorthWalking(member.type)) walkInferred(member.type, type, visitor);
      } else if (ts.isFunctionLike(member)) {
        const called = member.name ? type?.getNonNullableType() : owner;
        const signatures = called ? signaturesLike(member, called) : [];
        const signature = signatures.length === sameKey.length ? signatures[index] : undefined;
        if (signature) walkSignature(member, signature, visitor, true);
      }
    }
  }
}

function signaturesLike(built: ts.Node, type: ts.Type): readonly ts.Signature[] {
  const isConstructor = ts.isConstructorTypeNode(built) || ts.isConstructSignatureDeclaration(built);
  return isConstructor ? type.getConstructSignatures() : type.getCallSignatures();
}

/** In an inferred type, a return type that was written out may have type arguments filled in, or an alias spelled out. */
function walkSignature(
  built: ts.SignatureDeclarationBase,
  authored: ts.Signature,
  visitor: MatchVisitor,
  isInferred = false,
): void {
  const { checker } = visitor.compiler;
  const parameters = built.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  if (parameters.length === authored.parameters.length) {
    zip(parameters, authored.parameters, (parameter, symbol) => {
      if (!hasOwnComment(parameter) && !(parameter.type && isWorthWalking(parameter.type))) return;
      const declaration =
        symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration)
          ? symbol.valueDeclaration
          : undefined;
      if (declaration && (!isInferred || hasOwnComment(parameter)))
        visitor.declaration(parameter, declaration);
      else if (parameter.type) walkInferred(parameter.type, checker.getTypeOfSymbol(symbol), visitor);
    });
  }
  const returnType = isInferred ? undefined : authored.declaration?.type;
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

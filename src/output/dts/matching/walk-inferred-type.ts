import { TypeScript as ts } from "typedoc";
import { startsWithComment } from "../../../analyzer/comments/read-comment.js";
import { isRemapped } from "../../../analyzer/mapped-types.js";
import { isReference } from "../../../analyzer/type-queries.js";
import { groupBy, sole, unique, zip } from "../../../utils/lists.js";
import { hasOwnComment } from "../comments/locate-comments.js";
import { childrenOf, isWorthWalking, type MatchVisitor, nameIn, parametersToWalk } from "./match-visitor.js";
import { keyOf } from "./pair-same-name.js";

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
  } else if (
    ts.isIntersectionTypeNode(built) &&
    type.isIntersection() &&
    built.types.length === parts.length
  ) {
    // The parts of an intersection keep their order. Those of a union do not.
    zip(built.types, parts, (node, part) => walkInferred(node, part, visitor));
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
  return sole(objects.filter(fits)) ?? (type.isIntersection() ? type : sole(objects));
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
        if (signature) walkSignature(member, signature, visitor);
      }
    }
  }
}

function signaturesLike(built: ts.Node, type: ts.Type): readonly ts.Signature[] {
  const isConstructor = ts.isConstructorTypeNode(built) || ts.isConstructSignatureDeclaration(built);
  return isConstructor ? type.getConstructSignatures() : type.getCallSignatures();
}

/** Even a return type that was written out may have type arguments filled in here, or an alias spelled out. */
function walkSignature(
  built: ts.SignatureDeclarationBase,
  authored: ts.Signature,
  visitor: MatchVisitor,
): void {
  for (const [parameter, symbol] of parametersToWalk(built, authored)) {
    const { valueDeclaration: declaration } = symbol;
    if (declaration && ts.isParameter(declaration) && hasOwnComment(parameter))
      visitor.declaration(parameter, declaration);
    else if (parameter.type)
      walkInferred(parameter.type, visitor.compiler.checker.getTypeOfSymbol(symbol), visitor);
  }
  if (built.type && isWorthWalking(built.type)) walkInferred(built.type, authored.getReturnType(), visitor);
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

function isObject(type: ts.Type): type is ts.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

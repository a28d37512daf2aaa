// A declaration's type may hold members with comments of their own, or name a declaration that is not exported.
import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../source/subject.js";
import { sole } from "../../util/lists.js";
import { hasOwnComment } from "../built/places.js";

/** Takes what a walk finds in a built type, each with its counterpart in the source. */
export interface Finds {
  readonly compiler: Compiler;
  members(built: readonly ts.Node[], sources: readonly ts.Node[]): void;
  declaration(built: ts.Node, source: ts.Node): void;
  /** What a class or interface extends or implements. */
  base(built: ts.Expression, source: ts.Expression): void;
  /** A name in the built type, and what it may stand for. */
  reference(name: ts.Node, sources: () => readonly (ts.Symbol | undefined)[]): void;
}

/** A type that the source spells out is built as it was written. */
export function walkWritten(built: ts.Node, source: ts.Node, finds: Finds): void {
  const { checker } = finds.compiler;
  if (built.kind !== source.kind) {
    if (ts.isTypeNode(built) && ts.isTypeNode(source))
      walkInferred(built, checker.getTypeFromTypeNode(source), finds);
    return;
  }
  if (ts.isTypeLiteralNode(built) && ts.isTypeLiteralNode(source)) {
    finds.members(built.members, source.members);
    return;
  }
  const [name, sourceName] = [nameIn(built), nameIn(source)];
  if (name && sourceName) finds.reference(name, () => [checker.getSymbolAtLocation(sourceName)]);
  const [children, partners] = [childrenOf(built), childrenOf(source)];
  if (children.length === partners.length)
    zip(children, partners, (child, partner) => walkWritten(child, partner, finds));
}

/** A type that the compiler has worked out is followed through the source's checker. */
export function walkInferred(built: ts.TypeNode, whole: ts.Type, finds: Finds): void {
  const { checker } = finds.compiler;
  const type = whole.getNonNullableType();
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  if (ts.isParenthesizedTypeNode(built) || ts.isTypeOperatorNode(built)) {
    walkInferred(built.type, type, finds);
    return;
  }
  if (ts.isUnionTypeNode(built) || ts.isIntersectionTypeNode(built)) {
    for (const part of built.types) walkInferred(part, type, finds);
  } else if (ts.isTypeLiteralNode(built)) {
    // Nothing says which of a union's objects this is.
    const owner = type.isUnion() ? sole(parts.filter(isObject)) : type;
    if (owner) finds.members(built.members, membersOf(owner));
  } else if (ts.isFunctionTypeNode(built) || ts.isConstructorTypeNode(built)) {
    const signature = sole(
      ts.isFunctionTypeNode(built) ? type.getCallSignatures() : type.getConstructSignatures(),
    );
    if (signature) walkSignature(built, signature, finds);
  } else {
    const name = nameIn(built);
    if (name)
      finds.reference(name, () => [type, ...parts].flatMap((each) => [each.aliasSymbol, each.getSymbol()]));
    const written = ts.isArrayTypeNode(built) ? [built.elementType] : childrenOf(built).filter(ts.isTypeNode);
    const given = type.aliasTypeArguments ?? (isReference(type) ? checker.getTypeArguments(type) : []);
    if (!ts.isImportTypeNode(built))
      zip(written, given, (node, argument) => walkInferred(node, argument, finds));
  }
}

export function walkSignature(built: ts.SignatureDeclarationBase, source: ts.Signature, finds: Finds): void {
  const { checker } = finds.compiler;
  const parameters = built.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  if (parameters.length === source.parameters.length) {
    zip(parameters, source.parameters, (parameter, symbol) => {
      if (!hasOwnComment(parameter) && !(parameter.type && holdsAnything(parameter.type))) return;
      if (symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration))
        finds.declaration(parameter, symbol.valueDeclaration);
      else if (parameter.type) walkInferred(parameter.type, checker.getTypeOfSymbol(symbol), finds);
    });
  }
  const written = source.declaration?.type;
  if (built.type && written && ts.isTypeNode(written)) walkWritten(built.type, written, finds);
  else if (built.type && holdsAnything(built.type)) walkInferred(built.type, source.getReturnType(), finds);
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

function membersOf(type: ts.Type): ts.Node[] {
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

function isReference(type: ts.Type): type is ts.TypeReference {
  return isObject(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
}

function isObject(type: ts.Type): type is ts.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

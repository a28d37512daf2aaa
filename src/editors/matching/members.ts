// What lies inside a declaration that has been matched.
import { TypeScript as ts } from "typedoc";
import { initializerOf, isClassOrInterface, unwrap } from "../../source/nodes.js";
import type { Subject } from "../../source/subject.js";
import { holdsAnything, walkInferred, walkSignature, walkWritten, zip, type Finds } from "./types.js";

export function walkInside(built: ts.Node, source: Subject, finds: Finds): void {
  if (isClassOrInterface(built) || ts.isEnumDeclaration(built)) {
    finds.members(built.members, membersOf(source));
    if (isClassOrInterface(built)) walkHeritage(built, source, finds);
  } else if (ts.isFunctionLike(built)) {
    if (source.signature) walkSignature(built, source.signature, finds);
  } else {
    walkValue(built, source, finds);
  }
  zip(typeParametersOf(built), typeParametersOf(source.node), (one, other) => finds.declaration(one, other));
}

function walkValue(built: ts.Node, { node, symbol, compiler: { checker } }: Subject, finds: Finds): void {
  const types = typesIn(built);
  const [type] = types;
  if (!type || !types.some(holdsAnything)) return;
  if (typesIn(node).length) {
    zip(types, typesIn(node), (one, other) => walkWritten(one, other, finds));
    return;
  }
  const isType = symbol && ts.isTypeAliasDeclaration(built);
  const holder = ts.isExportAssignment(node) ? node.expression : node;
  walkInferred(
    type,
    isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeAtLocation(holder),
    finds,
  );
}

function walkHeritage(
  built: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  source: Subject,
  finds: Finds,
): void {
  const node = classOf(source);
  const written = isClassOrInterface(node) ? node.heritageClauses : undefined;
  for (const { token, types } of built.heritageClauses ?? []) {
    const partners = written?.find((clause) => clause.token === token)?.types ?? [];
    if (partners.length !== types.length) continue;
    zip(types, partners, (one, other) => {
      finds.base(one.expression, other.expression);
      zip(one.typeArguments ?? [], other.typeArguments ?? [], (argument, partner) =>
        walkWritten(argument, partner, finds),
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

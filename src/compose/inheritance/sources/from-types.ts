// The sources that a declaration has by a type: one that it satisfies, one that it is declared with, one under `Omit`.

import { TypeScript as ts } from "typedoc";
import { propertyOfType } from "../../../analyzer/heritage.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import { typeOfSymbol } from "../../../analyzer/name-resolution.js";
import type { Compiler } from "../../../analyzer/subject.js";
import {
  declaredTypeOf,
  initializerOf,
  isClassOrInterface,
  isFunctionLiteral,
  unwrap,
} from "../../../analyzer/syntax.js";
import { satisfiedTypeOf } from "../../../analyzer/types.js";
import type { Docs } from "../../../model/docs.js";
import { sole, unique } from "../../../utils/lists.js";
import { InheritLevel } from "../inherit-levels.js";
import { byNameThenPosition, byPosition } from "../match-parameters.js";
import { pairWithParent } from "../pair-overloads.js";
import type { Source, SourceQuery } from "./source.js";

export function satisfiedMember({ subject, level }: SourceQuery): Source[] {
  const { compiler, symbol } = subject;
  const type = satisfiedTypeOf(subject);
  const member = type && symbol && propertyOfType(type, symbol);
  if (!member || isRemapped(compiler, member)) return [];
  const declarations = compiler
    .subjects(member)
    .filter((each) => each !== subject && !isHiddenFrom(subject, each));
  const signatures = (): readonly ts.Signature[] => typeOfSymbol(compiler, member).getCallSignatures();
  const [first, ...equalMatches] = pairWithParent(subject, { declarations, signatures });
  return first ? [{ subject: first, kind: "other", level, match: byPosition, equalMatches }] : [];
}

/** A member of `{ [Key in keyof User]: Validator }` leads to one of `User`, and is not what that describes. */
function isRemapped({ checker }: Compiler, member: ts.Symbol): boolean {
  const [root = member] = checker.getRootSymbols(member);
  const [own, declared] = [member, root].map((each) => checker.getTypeOfSymbol(each).getNonNullableType());
  const isGeneric = ts.findAncestor(
    root.valueDeclaration?.parent,
    (node) => "typeParameters" in node && !!node.typeParameters,
  );
  return (
    !!own &&
    !!declared &&
    !isGeneric &&
    !checker.isTypeAssignableTo(declared, own) &&
    !checker.isTypeAssignableTo(own, declared)
  );
}

/** A function type describes what all functions of its kind take and give, and not what one of them does. */
export function declaredFunctionType({ subject, asks, level }: SourceQuery): Source[] {
  const { node, compiler } = subject;
  if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node)) return [];
  const value = initializerOf(node);
  const typeNode =
    declaredTypeOf(node) ??
    (value && ts.isSatisfiesExpression(value)
      ? value.type
      : ts.getJSDocSatisfiesTag(node)?.typeExpression.type);
  const isLiteral =
    ts.isFunctionDeclaration(node) || (!node.type && value && isFunctionLiteral(unwrap(value)));
  if (!typeNode || !(asks || isLiteral || subject.comment?.hasModifier("@function"))) return [];

  const type = compiler.checker.getTypeFromTypeNode(typeNode);
  const called = sole(type.getCallSignatures())?.declaration;
  if (!type.getCallSignatures().length) return [];
  const written = ts.isTypeReferenceNode(typeNode)
    ? compiler.checker.getSymbolAtLocation(typeNode.typeName)
    : undefined;
  const named = [
    written && compiler.context.resolveAliasedSymbol(written),
    type.aliasSymbol ?? type.getSymbol(),
  ];
  const sources = unique([
    ...(called && !ts.isJSDocSignature(called) ? [compiler.subject(called)] : []),
    ...named.flatMap((each) => compiler.subjects(each)),
  ]);
  const narrow = (docs: Docs): Docs => ({ ...docs, typeParameters: [] });
  return sources
    .filter((each) => !isHiddenFrom(subject, each) && !ts.isModuleDeclaration(each.node))
    .map((each) => ({
      subject: each,
      kind: "other",
      level: asks ? level : InheritLevel.Signature,
      match: byPosition,
      narrow,
    }));
}

/** A member is most often omitted because it is to mean something else, so this counts only if it asks. */
export function omittedMember({ subject, asks, level }: SourceQuery): Source[] {
  const { compiler, symbol, node } = subject;
  if (!asks || !symbol || ts.isSourceFile(node)) return [];
  const declarations = compiler.subjects(omittedFrom(compiler, node.parent, symbol));
  const [first, ...equalMatches] = pairWithParent(subject, {
    declarations: declarations.filter((each) => !isHiddenFrom(subject, each)),
  });
  return first ? [{ subject: first, kind: "other", level, match: byNameThenPosition, equalMatches }] : [];
}

/** The member of this name in the first argument of an `Omit` that a type builds on, however far up. */
function omittedFrom(
  { checker, context }: Compiler,
  owner: ts.Node,
  member: ts.Symbol,
): ts.Symbol | undefined {
  const types = new Set(basesOf(owner));
  for (const type of types) {
    for (const part of partsOf(type)) types.add(part);
    if (!ts.isTypeReferenceNode(type) && !ts.isExpressionWithTypeArguments(type)) continue;
    const named = checker.getSymbolAtLocation(ts.isTypeReferenceNode(type) ? type.typeName : type.expression);
    const [whole] = type.typeArguments ?? [];
    const found =
      whole && named?.name.endsWith("Omit") && propertyOfType(checker.getTypeFromTypeNode(whole), member);
    if (found) return found;
    if (whole) types.add(whole);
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
  return ts.isIntersectionTypeNode(node) ? node.types : ts.isParenthesizedTypeNode(node) ? [node.type] : [];
}

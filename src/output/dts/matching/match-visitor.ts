// What the walks of written and of inferred types have in common.

import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../../analyzer/subject.js";
import { hasOwnComment } from "../comments/locate-comments.js";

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

/** `string`, `1` and `this` have nothing to match. Most types are such, and skipping them spares the checker. */
export function isWorthWalking(type: ts.TypeNode): boolean {
  return !ts.isToken(type) && !ts.isLiteralTypeNode(type) && !ts.isThisTypeNode(type);
}

/** Each parameter of a built signature that has a comment or a type to match, with its authored symbol. */
export function parametersToWalk(
  built: ts.SignatureDeclarationBase,
  authored: ts.Signature,
): [ts.ParameterDeclaration, ts.Symbol][] {
  const parameters = built.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  if (parameters.length !== authored.parameters.length) return [];
  return parameters.flatMap((parameter, index) => {
    const symbol = authored.parameters[index];
    const hasAny = hasOwnComment(parameter) || (parameter.type && isWorthWalking(parameter.type));
    return symbol && hasAny ? [[parameter, symbol]] : [];
  });
}

export function nameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

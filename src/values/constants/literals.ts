import { TypeScript as ts } from "typedoc";
import { primitive, UNDEFINED, type Primitive, type Value } from "../value.js";

const { SyntaxKind } = ts;

const KEYWORDS = new Map<ts.SyntaxKind, Primitive>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
]);

export function literalOf(node: ts.Node): Value | undefined {
  if (ts.isStringLiteralLike(node)) return primitive(node.text);
  if (ts.isNumericLiteral(node)) return primitive(Number(node.text));
  if (ts.isBigIntLiteral(node)) return primitive(BigInt(node.text.slice(0, -1)));
  if (ts.isOmittedExpression(node) || ts.isVoidExpression(node)) return UNDEFINED;
  return KEYWORDS.has(node.kind) ? primitive(KEYWORDS.get(node.kind)) : undefined;
}

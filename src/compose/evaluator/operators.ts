import { TypeScript as ts } from "typedoc";
import type { Primitive } from "./value.js";

const { SyntaxKind: Kind } = ts;

const ON_NUMBERS = new Map<ts.SyntaxKind, (left: number, right: number) => Primitive>([
  [Kind.PlusToken, (left, right) => left + right],
  [Kind.MinusToken, (left, right) => left - right],
  [Kind.AsteriskToken, (left, right) => left * right],
  [Kind.SlashToken, (left, right) => left / right],
  [Kind.PercentToken, (left, right) => left % right],
  [Kind.AsteriskAsteriskToken, (left, right) => left ** right],
  [Kind.LessThanLessThanToken, (left, right) => left << right],
  [Kind.GreaterThanGreaterThanToken, (left, right) => left >> right],
  [Kind.GreaterThanGreaterThanGreaterThanToken, (left, right) => left >>> right],
  [Kind.AmpersandToken, (left, right) => left & right],
  [Kind.BarToken, (left, right) => left | right],
  [Kind.CaretToken, (left, right) => left ^ right],
  [Kind.LessThanToken, (left, right) => left < right],
  [Kind.LessThanEqualsToken, (left, right) => left <= right],
  [Kind.GreaterThanToken, (left, right) => left > right],
  [Kind.GreaterThanEqualsToken, (left, right) => left >= right],
]);

/** For each operator that yields one of its operands, whether that is the left one. */
export const KEEPS_LEFT = new Map<ts.SyntaxKind, (left: Primitive) => boolean>([
  [Kind.QuestionQuestionToken, (left) => left !== undefined && left !== null],
  [Kind.BarBarToken, (left) => Boolean(left)],
  [Kind.AmpersandAmpersandToken, (left) => !left],
]);

/** Gives `undefined` for an operation that is not evaluated, as `applyPrefix` does. */
export function applyBinary(operator: ts.SyntaxKind, left: Primitive, right: Primitive): Primitive {
  if (operator === Kind.EqualsEqualsEqualsToken) return left === right;
  if (operator === Kind.ExclamationEqualsEqualsToken) return left !== right;
  if (typeof left === "number" && typeof right === "number") return ON_NUMBERS.get(operator)?.(left, right);
  const joinsStrings = operator === Kind.PlusToken && (typeof left === "string" || typeof right === "string");
  return joinsStrings ? String(left) + String(right) : undefined;
}

export function applyPrefix(operator: ts.SyntaxKind, operand: Primitive): Primitive {
  if (operator === Kind.ExclamationToken) return !operand;
  if (typeof operand !== "number" && typeof operand !== "bigint") return undefined;
  if (operator === Kind.MinusToken) return -operand;
  if (operator === Kind.TildeToken) return ~operand;
  return operator === Kind.PlusToken ? operand : undefined;
}

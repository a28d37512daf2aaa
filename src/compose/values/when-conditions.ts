import type { Primitive, Value } from "../evaluator/value.js";
import { lookUpValue } from "./look-up-name.js";
import type { TagContext } from "./text-context.js";

interface Condition {
  readonly reference: string;
  readonly isNegated: boolean;
  /** What follows `=` or `!=`. */
  readonly expected: string | undefined;
}

const NAME = String.raw`[^\s=!&|<>()]+`;
const FLAG = new RegExp(String.raw`^(?<not>!?)\s*(?<name>${NAME})$`);
const COMPARISON = new RegExp(
  String.raw`^(?<name>${NAME})\s*(?<not>!?)=(?!=)\s*(?<value>(?:(?!&&|\|\|)[^])*)$`,
);

/** Parses `name`, `!name`, `name=value` or `name!=value`. The value may be in quotes. */
export function parseCondition(text: string): Condition | undefined {
  const { name, not, value } = (FLAG.exec(text.trim()) ?? COMPARISON.exec(text.trim()))?.groups ?? {};
  if (name === undefined) return undefined;
  return { reference: name, isNegated: not === "!", expected: value?.replace(/^(["'])([^]*)\1$/, "$2") };
}

export function conditionHolds(
  tagContext: TagContext,
  { reference, isNegated, expected }: Condition,
): boolean {
  const value = lookUpValue(tagContext, reference);
  // What is not constant cannot be compared, and what is not known is neither true nor false.
  if (value?.kind === "opaque" && !value.isUnset && (value.isUnknown || expected !== undefined)) return false;
  const isMet = value !== undefined && (expected === undefined ? isTrue(value) : equals(value, expected));
  return isMet !== isNegated;
}

function isTrue(value: Value): boolean {
  if (value.kind === "primitive") return Boolean(value.value);
  if (value.kind === "array") return value.items.length > 0;
  return value.kind !== "opaque" || !value.isUnset;
}

function equals(value: Value, expected: string): boolean {
  const isSpelled = (constant: Primitive): boolean =>
    String(constant) === expected || constant === Number(expected || NaN);
  if (value.kind === "primitive") return isSpelled(value.value);
  if (value.kind !== "named") return false;
  return [value.name, value.symbol.name, value.constant ?? value.name].some(isSpelled);
}

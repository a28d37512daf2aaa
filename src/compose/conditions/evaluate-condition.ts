import { type InlineTag, printInlineTag } from "../../model/text.js";
import { mistypedAs } from "../../typedoc/recognize-conditions.js";
import { isSpelled, type Value } from "../evaluator/value.js";
import { storedResultOf } from "../values/from-stored-comments.js";
import { describeValue, lookUpValue } from "../values/look-up-name.js";
import { reportDiagnostic, type TagContext } from "../values/text-context.js";
import { type Condition, parseCondition } from "./parse-condition.js";
import type { Slip } from "./slip.js";
import { checkAgainstNames } from "./slips-by-name.js";
import { checkAgainstType } from "./slips-by-type.js";

/** Whether a `{@when}` holds. One that is a mistake is reported, and never holds. */
export function whenHolds(tagContext: TagContext, tag: InlineTag): boolean {
  const condition = parseCondition(tag.text);
  const result = !isMistake(tagContext, tag) && condition !== undefined && holds(tagContext, tag, condition);
  tagContext.trace?.evaluations.push({
    tag,
    result,
    found: condition && describeValue(tagContext, condition.reference),
  });
  return result;
}

/** Whether a slip withholds the text of a `{@when}`. Any slip is reported. */
export function isMistake(tagContext: TagContext, tag: InlineTag): boolean {
  const mistyped = mistypedAs(tag);
  if (mistyped?.hasWarning) return true;
  const written = mistyped ? `"${mistyped.written}"` : printInlineTag(tag);
  const slip = mistyped ? MISTYPED : slipInTag(tagContext, tag);
  if (!slip) return false;
  const { cause, hint, isLikely, keepsText } = slip;
  const outcome = keepsText ? "Its text is shown." : "Its text is left out.";
  reportDiagnostic(tagContext, tag, `${written} ${cause}. ${outcome}`, hint, isLikely ? "info" : undefined);
  return !keepsText;
}

const MISTYPED: Slip = { cause: "is not a condition", hint: " Did you mean {@when …}?" };

function noCondition({ text }: InlineTag, more = ""): Slip {
  const advice = /[|&,]|\b(and|or)\b/i.test(text)
    ? ' For "and", write one {@when} after another. For "or", write the text once for each.'
    : "";
  return {
    cause: "is not a condition",
    hint: ` Expected name, !name, name=value or name!=value.${advice}${more}`,
  };
}

function slipInTag(tagContext: TagContext, tag: InlineTag): Slip | undefined {
  const condition = parseCondition(tag.text);
  if (!condition) return noCondition(tag);
  // `verbs=GET|HEAD` is one value, where the name has that very value.
  if (condition.mayBeSeveral && !isSpelled(lookUpValue(tagContext, condition.reference), condition.expected))
    return noCondition(tag, " If it is one value, put it in quotes.");
  // In a rewritten declaration file, the names that the comment was checked against may be gone.
  if (storedResultOf(tagContext, tag) !== undefined) return undefined;
  const verdict = checkAgainstType(tagContext, condition) ?? checkAgainstNames(tagContext, condition);
  return verdict === "correct" ? undefined : verdict;
}

function holds(
  tagContext: TagContext,
  tag: InlineTag,
  { reference, isNegated, expected }: Condition,
): boolean {
  const stored = storedResultOf(tagContext, tag);
  if (typeof stored === "boolean") return stored;
  const value = lookUpValue(tagContext, reference);
  // What is not constant cannot be compared, and what is not known is neither true nor false.
  if (value?.kind === "opaque" && !value.isUnset && (value.isUnknown || expected !== undefined)) return false;
  const isMet = expected === undefined ? value !== undefined && isTrue(value) : isSpelled(value, expected);
  return isMet !== isNegated;
}

function isTrue(value: Value): boolean {
  if (value.kind === "primitive") return Boolean(value.value);
  if (value.kind === "array") return value.items.length > 0;
  return value.kind !== "opaque" || !value.isUnset;
}

// The conditions that open an addendum are left to `when-and-into.ts`. This deals with all others.

import { type Origin, originOf, type Part, withOrigin } from "../../model/text-origin.js";
import { isBlank, isCondition, isDirective, printInlineTag, type Text, textPart } from "../../model/text.js";
import { mistypedAs } from "../../typedoc/recognize-conditions.js";
import { reportDiagnostic, type TextContext } from "../values/text-context.js";
import { isMistake, whenHolds } from "./evaluate-condition.js";

/** A field less what its conditions withhold. Nothing, if that is all of it. */
export function withConditionsApplied(textContext: TextContext, field: Text): Text | undefined {
  if (!field.some(isCondition)) return field;
  const text = withoutStrayConditions(textContext, field, opensText);
  const isToApply = (part: Part): boolean => isCondition(part) && !originOf(part)?.isAddendum;
  const failing = text
    .filter(isCondition)
    .filter((tag) => isToApply(tag) && !whenHolds({ ...textContext, origin: originOf(tag) }, tag));
  const kept = failing.reduce((rest, tag) => withheldFrom(textContext, rest, rest.indexOf(tag)), text);
  if (kept.length < field.length && isBlank(kept)) return undefined;
  // An empty part keeps the origin of a tag that has no other text, as in `@deprecated {@when legacy}`.
  return kept.map((part) => (isToApply(part) ? withOrigin(textPart(""), originOf(part)) : part));
}

/** Whether the condition at an index is at the start of an addendum, or of a block tag's text. */
export function opensText(text: Text, index: number): boolean {
  const origin = originAt(text, index);
  const before = text.slice(0, index).filter((part) => originOf(part) === origin && !isDirective(part));
  return takesCondition(origin) && isBlank(before);
}

/** A `@property` is the description of its property, and TypeDoc has made a description of each `@param`. */
function takesCondition(origin: Origin | undefined): boolean {
  return [origin?.isAddendum, origin?.tag, origin?.subject.authored?.isTag, origin?.isFromTypeDoc].some(
    Boolean,
  );
}

/** Reports each condition that is not in its place, and withholds the text that it may have been meant for. */
export function withoutStrayConditions(
  textContext: TextContext,
  text: Text,
  isInPlace: (text: Text, index: number) => boolean = () => false,
): Text {
  const index = text.findIndex((part, at) => isCondition(part) && !isInPlace(text, at));
  const tag = text[index];
  if (!isCondition(tag)) return text;
  const origin = originOf(tag);
  const tagContext = { ...textContext, origin };
  const cause = `${printInlineTag(tag)} works only at the start of an addendum or of a block tag's text.`;
  if (mistypedAs(tag)) isMistake(tagContext, tag);
  else reportDiagnostic(tagContext, tag, cause, " The text that it may be meant for is left out.");

  // In `@addendum The code is 4711. {@when staff}`, it can only be meant for the text before it.
  const isOwn = (part: Part): boolean => originOf(part) === origin;
  const endsText = takesCondition(origin) && isBlank(text.slice(index + 1).filter(isOwn));
  const rest = withheldFrom(textContext, text, endsText ? text.findIndex(isOwn) : index);
  return withoutStrayConditions(textContext, rest, isInPlace);
}

/** Drops the part at `start`, the rest of its author's text, and what that text inherits. */
function withheldFrom({ view }: TextContext, text: Text, start: number): Text {
  if (start < 0) return text;
  const origin = originAt(text, start);
  // In `@remarks Own. {@inheritDoc} More.`, a condition of the parent's does not reach "More."
  const inheritors = new Set([view?.subject, ...text.slice(0, start).map((part) => originOf(part)?.subject)]);
  inheritors.delete(origin?.subject);
  const isWithheld = (part: Part): boolean => {
    const other = originOf(part);
    if (other === origin || !origin) return true;
    if (!other || origin.isAddendum || inheritors.has(other.subject)) return false;
    // An addendum has its own conditions, unless it came into a tag along with a target's description.
    return !other.isAddendum || (other.tag === "@addendum" && other.subject !== origin.subject);
  };
  return text.filter((part, index) => index < start || !isWithheld(part));
}

function originAt(text: Text, index: number): Origin | undefined {
  const part = text[index];
  return part && originOf(part);
}

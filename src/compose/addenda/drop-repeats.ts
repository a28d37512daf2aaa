// Nothing shows twice. This comes last, as `{@value}` may make two texts equal or tell them apart.
import { wordingOf } from "../../model/compare-text.js";
import { isAddendum, type Tag } from "../../model/docs.js";
import { type Text, textPart } from "../../model/text.js";

/** Stands before each addendum that is a paragraph of its own. */
export const ADDENDUM_BREAK = textPart("\n\n");

/** Drops each addendum that repeats a paragraph before it, as where an override has the same one as its parent. */
export function withoutRepeatedAddenda(text: Text): Text {
  const start = text.lastIndexOf(ADDENDUM_BREAK);
  if (start < 0) return text;
  const [before, addendum] = [withoutRepeatedAddenda(text.slice(0, start)), text.slice(start)];
  return delimited(before).includes(delimited(addendum)) ? before : [...before, ...addendum];
}

/** Drops each tag from `{@into}` that equals another tag. What one comment repeats by itself stays, as in TypeDoc. */
export function withoutRepeatedTags(tags: readonly Tag[]): readonly Tag[] {
  const keyOf = ({ tag, name, typeAnnotation, text }: Tag): string =>
    [tag, name, typeAnnotation, wordingOf(text)].join("\0");
  const isRepeat = (each: Tag, index: number): boolean =>
    each.text.some(isAddendum) && tags.slice(0, index).some((earlier) => keyOf(earlier) === keyOf(each));
  return tags.some(isRepeat) ? tags.filter((each, index) => !isRepeat(each, index)) : tags;
}

/** With a blank line at each end, so that only whole paragraphs match. */
function delimited(text: Text): string {
  return `\n\n${wordingOf(text)}\n\n`;
}

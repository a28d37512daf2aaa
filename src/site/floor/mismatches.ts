// Where the text that TypeDoc shows is clearly about something else, and so gives way even to a blank.
import { isSameText, type Slot } from "../../docs/docs.js";
import { hasOwnDescription } from "../../docs/markers.js";
import type { Inheritance } from "../../inheritance/inheritance.js";
import { pairWithParent } from "../../inheritance/sources/pairing.js";
import { isOverload, overloadsOf } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { passageOf } from "../../text/passage.js";
import { sourceText, type Text } from "../../text/text.js";
import { firstOf, unique } from "../../util/lists.js";

/** TypeDoc pairs overloads by order. That is clearly wrong where the parent's differ in what they say, and pair by type. */
export function isAnotherOverload(inheritance: Inheritance, subject: Subject, author: Subject): boolean {
  const [ours, theirs] = [overloadsOf(subject).signatures, overloadsOf(author).signatures];
  const descriptions = theirs
    .filter(hasOwnDescription)
    .map(({ comment }) => sourceText(comment?.summary ?? []));
  if (unique(descriptions).length < 2 || ours.includes(author)) return false;
  if (pairWithParent(subject, { declarations: theirs }).includes(author)) return false;
  const sources = ours.flatMap((each) => inheritance.of(each).plan.sources);
  return sources.some(
    ({ kind, subject: parent, rivals }) => kind === "parent" && isOverload(parent) && !rivals?.length,
  );
}

/** TypeDoc hands out parameters by name or by position, whatever their lists. */
export function isAnotherParameter(
  text: Text,
  slot: Slot,
  ours: readonly Slot[],
  source: readonly Slot[],
): boolean {
  const meant = source.filter((each) => isSameText(each.text, text));
  const isElsewhere = ({ name, text: theirs }: Slot): boolean =>
    name !== slot.name || ours.some((each) => firstOf(each.text, passageOf) === firstOf(theirs, passageOf));
  return meant.length > 0 && meant.every(isElsewhere);
}

// The floor: what TypeDoc alone shows is the last source of each field. It gives way to a blank only where it is
// clearly about something else: another overload, another parameter, or a tag that cannot apply.
import { TypeScript as ts } from "typedoc";
import {
  isAddendum,
  isSameText,
  NO_DOCS,
  summaryOf,
  textsOf,
  withModifiers,
  type Docs,
  type Slot,
  type Tag,
} from "../docs/docs.js";
import { asksToInherit, hasOwnDescription } from "../docs/markers.js";
import type { View } from "../docs/view.js";
import { Grant, grantNeededFor } from "../inheritance/grants.js";
import type { Inheritance, Inherited } from "../inheritance/inheritance.js";
import type { Plan } from "../inheritance/sources/plan.js";
import { isClassLike } from "../source/heritage.js";
import { isOverload, overloadsOf } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { passageOf } from "../text/passage.js";
import { isBlank, isMarker, sourceText, type Text } from "../text/text.js";
import { firstOf, unique } from "../util/lists.js";
import type { Shown } from "./shown.js";

/** Fills what the plugin leaves blank from what TypeDoc shows. */
export function withFloor(inheritance: Inheritance, view: View, docs: Docs, shown: Shown): Docs {
  const { subject, switches } = view;
  const { author } = shown;
  if (!switches.inherit) return withOwnAddenda(shown.docs, author === subject ? NO_DOCS : docs);

  const { plan, isExpanded } = inheritance.of(subject);
  const isTaken = author === subject || textsOf(docs).some((text) => isFrom(author, text));
  if (author && !isTaken && isAnotherOverload(inheritance, subject, author)) return docs;
  // With no comment to say otherwise, TypeDoc's choice of a parent stands, unless pairing made another.
  const standsFirst =
    plan.isUncommented && author !== undefined && !isTaken && !isPaired(author) && !isPaired(subject);

  // TypeDoc copied the author's comment as it was written, perhaps with blanks that the plugin has filled since.
  const origin = plan.main?.subject ?? author ?? baseInSibling(subject, plan);
  const inherited = origin && origin !== subject ? inheritance.of(origin) : undefined;
  const isStale =
    plan.isUncommented &&
    inherited &&
    (!author || asksToInherit(origin) || inherited.own.description.some(isAddendum));
  const last = isStale
    ? { ...shown.docs, description: inherited.docs.description, tags: inherited.docs.tags }
    : shown.docs;

  const pick = (ours: Text, theirs: Text): Text => {
    const usable = theirs.some(isMarker) ? theirs.filter((part) => !isMarker(part)) : theirs;
    return !isBlank(usable) && (standsFirst || isBlank(ours)) ? usable : ours;
  };
  const slots = (ours: readonly Slot[], theirs: readonly Slot[], source: readonly Slot[] = []): Slot[] =>
    ours.map((slot, index) => {
      const text = pick(slot.text, theirs[index]?.text ?? []);
      return text === slot.text || (!standsFirst && isAnotherParameter(text, slot, ours, source))
        ? slot
        : { ...slot, text };
    });
  const applies = ({ tag }: Tag): boolean =>
    plan.isUncommented ||
    !origin ||
    origin === subject ||
    grantNeededFor(tag, subject, origin) < Grant.Verbatim;
  return {
    description: withTarget(inheritance.of(subject), docs, last) ?? pick(docs.description, last.description),
    parameters: isExpanded
      ? docs.parameters
      : slots(docs.parameters, last.parameters, inherited?.docs.parameters),
    typeParameters: slots(docs.typeParameters, last.typeParameters, inherited?.docs.typeParameters),
    tags: standsFirst ? withTags(last.tags, docs.tags) : withTags(docs.tags, last.tags.filter(applies)),
    modifiers:
      author === subject || plan.isUncommented
        ? withModifiers(last.modifiers, docs.modifiers)
        : withModifiers(docs.modifiers, last.modifiers),
  };
}

function withTags(first: readonly Tag[], second: readonly Tag[]): Tag[] {
  const usable = second.filter(({ text }) => !text.some(isMarker));
  const filled = first.map((each) =>
    isBlank(each.text) ? (usable.find(({ tag, text }) => tag === each.tag && !isBlank(text)) ?? each) : each,
  );
  return [...filled, ...usable.filter(({ tag }) => !first.some((each) => each.tag === tag))];
}

/** A bare `@inheritDoc` makes TypeDoc replace the whole comment, and with it the addenda. */
function withOwnAddenda(shown: Docs, { description }: Docs): Docs {
  return description.some(isAddendum)
    ? { ...shown, description: [...shown.description, ...description.filter(isAddendum)] }
    : shown;
}

/** Where TypeDoc got a description from the target and the plugin none, TypeDoc's goes in the marker's place. */
function withTarget({ own, plan }: Inherited, docs: Docs, shown: Docs): Text | undefined {
  const theirs = summaryOf(shown);
  const isGiven = summaryOf(docs).some((part) => !isMarker(part) && !own.description.includes(part));
  const isOwn = theirs.some(isMarker) || sourceText(summaryOf(docs)).includes(sourceText(theirs));
  if (!plan.main?.onSite || isGiven || isOwn) return undefined;
  return own.description.flatMap((part) => (isMarker(part) ? theirs : [part]));
}

/** TypeDoc gives a class with no comment its base's only when it merges the packages, and then with any decorator's text. */
function baseInSibling(subject: Subject, { sources: [first], isUncommented }: Plan): Subject | undefined {
  const base =
    isUncommented && subject.compiler.conversion.isPackage && isClassLike(subject)
      ? first?.subject
      : undefined;
  return base && !base.isInDependency && base.packageName !== subject.packageName ? base : undefined;
}

function isFrom(author: Subject | undefined, text: Text): boolean {
  return text.some((part) => passageOf(part)?.subject === author);
}

function isPaired(subject: Subject): boolean {
  return ts.isAccessor(subject.node) || isOverload(subject);
}

/** TypeDoc pairs overloads by order. That is clearly wrong where the parent's differ in what they say, and pair by type. */
function isAnotherOverload(inheritance: Inheritance, subject: Subject, author: Subject): boolean {
  const [ours, theirs] = [overloadsOf(subject).signatures, overloadsOf(author).signatures];
  const descriptions = theirs
    .filter(hasOwnDescription)
    .map(({ comment }) => sourceText(comment?.summary ?? []));
  const hasPartner = (each: Subject): boolean =>
    inheritance
      .of(each)
      .plan.sources.some(
        ({ kind, subject: parent, rivals }) => kind === "parent" && isOverload(parent) && !rivals?.length,
      );
  return unique(descriptions).length > 1 && !ours.includes(author) && ours.some(hasPartner);
}

/** TypeDoc hands out parameters by name or by position, whatever their lists. */
function isAnotherParameter(text: Text, slot: Slot, ours: readonly Slot[], source: readonly Slot[]): boolean {
  const meant = source.filter((each) => isSameText(each.text, text));
  const isElsewhere = ({ name, text: theirs }: Slot): boolean =>
    name !== slot.name || ours.some((each) => firstOf(each.text, passageOf) === firstOf(theirs, passageOf));
  return meant.length > 0 && meant.every(isElsewhere);
}

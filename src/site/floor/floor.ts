// The floor: what TypeDoc alone shows is the last source of each field.
import { TypeScript as ts } from "typedoc";
import {
  isAddendum,
  summaryOf,
  textsOf,
  withModifiers,
  type Docs,
  type Slot,
  type Tag,
} from "../../docs/docs.js";
import { asksToInherit } from "../../docs/markers.js";
import type { View } from "../../docs/view.js";
import { Grant, grantNeededFor } from "../../inheritance/grants.js";
import type { Inheritance, Inherited } from "../../inheritance/inheritance.js";
import type { Plan } from "../../inheritance/sources/plan.js";
import { isClassLike } from "../../source/heritage.js";
import { isOverload } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { passageOf } from "../../text/passage.js";
import { isBlank, isMarker, sourceText, type Text } from "../../text/text.js";
import type { Shown } from "../shown.js";
import { inSameGroups } from "./groups.js";
import { isAnotherOverload, isAnotherParameter } from "./mismatches.js";

/** Fills what the plugin leaves blank from what TypeDoc shows. */
export function withFloor(
  inheritance: Inheritance,
  { subject, switches }: View,
  docs: Docs,
  shown: Omit<Shown, "layout">,
): Docs {
  if (switches.inherit) return inSameGroups(subject, filled(inheritance, subject, docs, shown), shown.docs);
  // A bare `@inheritDoc` makes TypeDoc replace the whole comment, and with it the addenda.
  const lost = shown.author === subject ? [] : docs.description.filter(isAddendum);
  return lost.length ? { ...shown.docs, description: [...shown.docs.description, ...lost] } : shown.docs;
}

function filled(inheritance: Inheritance, subject: Subject, ours: Docs, shown: Omit<Shown, "layout">): Docs {
  const { author } = shown;
  const { plan, isExpanded } = inheritance.of(subject);
  const isPassedOver = author !== undefined && author !== subject && !quotes(ours, author);
  if (isPassedOver && isAnotherOverload(inheritance, subject, author)) return ours;
  // With no comment to say otherwise, TypeDoc's choice of a parent stands, unless pairing made another.
  const theirsFirst = isPassedOver && plan.isUncommented && !isPaired(author) && !isPaired(subject);

  const origin = plan.main?.subject ?? author ?? baseInSibling(subject, plan);
  const source = origin && origin !== subject ? inheritance.of(origin) : undefined;
  // TypeDoc copied the author's comment as it was written, perhaps with blanks that the plugin has filled since.
  const isStale =
    source &&
    plan.isUncommented &&
    (!author || asksToInherit(origin) || source.own.description.some(isAddendum));
  const theirs = isStale
    ? { ...shown.docs, description: source.docs.description, tags: source.docs.tags }
    : shown.docs;

  const pick = (text: Text, last: Text = []): Text => {
    const usable = last.some(isMarker) ? last.filter((part) => !isMarker(part)) : last;
    return !isBlank(usable) && (theirsFirst || isBlank(text)) ? usable : text;
  };
  const slots = (list: "parameters" | "typeParameters"): Slot[] =>
    ours[list].map((slot, index) => {
      const text = pick(slot.text, theirs[list][index]?.text);
      if (text === slot.text) return slot;
      const isMismatch = !theirsFirst && isAnotherParameter(text, slot, ours[list], source?.docs[list] ?? []);
      return isMismatch ? slot : { ...slot, text };
    });
  const applies = ({ tag }: Tag): boolean =>
    plan.isUncommented ||
    !origin ||
    origin === subject ||
    grantNeededFor(tag, subject, origin) < Grant.Verbatim;
  return {
    description:
      withTarget(inheritance.of(subject), ours, theirs) ?? pick(ours.description, theirs.description),
    parameters: isExpanded ? ours.parameters : slots("parameters"),
    typeParameters: slots("typeParameters"),
    tags: theirsFirst ? withTags(theirs.tags, ours.tags) : withTags(ours.tags, theirs.tags.filter(applies)),
    modifiers:
      author === subject || plan.isUncommented
        ? withModifiers(theirs.modifiers, ours.modifiers)
        : withModifiers(ours.modifiers, theirs.modifiers),
  };
}

function withTags(first: readonly Tag[], second: readonly Tag[]): Tag[] {
  const usable = second.filter(({ text }) => !text.some(isMarker));
  const kept = first.map((each) =>
    isBlank(each.text) ? (usable.find(({ tag, text }) => tag === each.tag && !isBlank(text)) ?? each) : each,
  );
  return [...kept, ...usable.filter(({ tag }) => !first.some((each) => each.tag === tag))];
}

/** Where TypeDoc got a description from the target and the plugin none, TypeDoc's goes in the marker's place. */
function withTarget({ own, plan }: Inherited, docs: Docs, shown: Docs): Text | undefined {
  if (!plan.main?.onSite) return undefined;
  const [ours, theirs] = [summaryOf(docs), summaryOf(shown)];
  const isGiven = ours.some((part) => !isMarker(part) && !own.description.includes(part));
  const isOwn = theirs.some(isMarker) || sourceText(ours).includes(sourceText(theirs));
  return isGiven || isOwn ? undefined : own.description.flatMap((part) => (isMarker(part) ? theirs : [part]));
}

/** TypeDoc gives a class with no comment its base's only when it merges the packages, and then with any decorator's text. */
function baseInSibling(subject: Subject, { sources, isUncommented }: Plan): Subject | undefined {
  if (!isUncommented || !subject.compiler.conversion.isPackage || !isClassLike(subject)) return undefined;
  const base = sources[0]?.subject;
  return base && !base.isInDependency && base.packageName !== subject.packageName ? base : undefined;
}

function quotes(docs: Docs, author: Subject): boolean {
  return textsOf(docs).some((text) => text.some((part) => passageOf(part)?.subject === author));
}

function isPaired(subject: Subject): boolean {
  return ts.isAccessor(subject.node) || isOverload(subject);
}

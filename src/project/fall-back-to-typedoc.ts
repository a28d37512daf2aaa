// The floor: what TypeDoc alone shows is the last source of each field.

import { TypeScript as ts } from "typedoc";
import { isClassLike } from "../analyzer/heritage.js";
import { isOverload, overloadsOf } from "../analyzer/overloads.js";
import type { Subject } from "../analyzer/subject.js";
import { InheritLevel, levelNeededFor } from "../compose/inheritance/inherit-levels.js";
import type { Inheritance, Inherited } from "../compose/inheritance/inheritance.js";
import { pairWithParent } from "../compose/inheritance/pair-overloads.js";
import type { SourceList } from "../compose/inheritance/sources/find-sources.js";
import {
  type Docs,
  isAddendum,
  isSameText,
  type ParameterDocs,
  summaryOf,
  type Tag,
  textsOf,
  withModifiers,
} from "../model/docs.js";
import { asksToInherit, hasOwnDescription } from "../model/inherit-doc-markers.js";
import { originOf } from "../model/text-origin.js";
import { isBlank, isMarker, type Text, toMarkdown } from "../model/text.js";
import type { View } from "../model/view.js";
import { firstOf, unique } from "../utils/lists.js";
import type { TypeDocResult } from "./read-typedoc-result.js";

/** Fills what the plugin leaves blank from what TypeDoc shows. */
export function withFloor(
  inheritance: Inheritance,
  { subject, switches }: View,
  docs: Docs,
  shown: Omit<TypeDocResult, "layout">,
): Docs {
  if (switches.inherit)
    return inSameGroups(subject, fillBlanksFromTypeDoc(inheritance, subject, docs, shown), shown.docs);
  // A bare `@inheritDoc` makes TypeDoc replace the whole comment, and with it the addenda.
  const lost = shown.commentOwner === subject ? [] : docs.description.filter(isAddendum);
  return lost.length ? { ...shown.docs, description: [...shown.docs.description, ...lost] } : shown.docs;
}

function fillBlanksFromTypeDoc(
  inheritance: Inheritance,
  subject: Subject,
  ours: Docs,
  shown: Omit<TypeDocResult, "layout">,
): Docs {
  const { commentOwner } = shown;
  const { sourceList, isExpanded } = inheritance.of(subject);
  const isPassedOver = commentOwner !== undefined && commentOwner !== subject && !quotes(ours, commentOwner);
  if (isPassedOver && isAnotherOverload(inheritance, subject, commentOwner)) return ours;
  // With no comment to say otherwise, TypeDoc's choice of a parent stands, unless pairing made another.
  const theirsFirst =
    isPassedOver && sourceList.isUncommented && !isPaired(commentOwner) && !isPaired(subject);

  const copiedFrom = sourceList.main?.subject ?? commentOwner ?? baseInSibling(subject, sourceList);
  const source = copiedFrom && copiedFrom !== subject ? inheritance.of(copiedFrom) : undefined;
  // TypeDoc copied the author's comment as it was written, perhaps with blanks that the plugin has filled since.
  const isStale =
    source &&
    sourceList.isUncommented &&
    (!commentOwner || asksToInherit(copiedFrom) || source.own.description.some(isAddendum));
  const theirs = isStale
    ? { ...shown.docs, description: source.docs.description, tags: source.docs.tags }
    : shown.docs;

  const pick = (text: Text, last: Text = []): Text => {
    const usable = last.some(isMarker) ? last.filter((part) => !isMarker(part)) : last;
    return !isBlank(usable) && (theirsFirst || isBlank(text)) ? usable : text;
  };
  const slots = (list: "parameters" | "typeParameters"): ParameterDocs[] =>
    ours[list].map((slot, index) => {
      const text = pick(slot.text, theirs[list][index]?.text);
      if (text === slot.text) return slot;
      const isMismatch = !theirsFirst && isAnotherParameter(text, slot, ours[list], source?.docs[list] ?? []);
      return isMismatch ? slot : { ...slot, text };
    });
  const applies = ({ tag }: Tag): boolean =>
    sourceList.isUncommented ||
    !copiedFrom ||
    copiedFrom === subject ||
    levelNeededFor(tag, subject, copiedFrom) < InheritLevel.Verbatim;
  return {
    description:
      withTarget(inheritance.of(subject), ours, theirs) ?? pick(ours.description, theirs.description),
    parameters: isExpanded ? ours.parameters : slots("parameters"),
    typeParameters: slots("typeParameters"),
    tags: theirsFirst ? withTags(theirs.tags, ours.tags) : withTags(ours.tags, theirs.tags.filter(applies)),
    modifiers:
      commentOwner === subject || sourceList.isUncommented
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
function withTarget({ own, sourceList }: Inherited, docs: Docs, shown: Docs): Text | undefined {
  if (!sourceList.main?.onSite) return undefined;
  const [ours, theirs] = [summaryOf(docs), summaryOf(shown)];
  const isGiven = ours.some((part) => !isMarker(part) && !own.description.includes(part));
  const isOwn = theirs.some(isMarker) || toMarkdown(ours).includes(toMarkdown(theirs));
  return isGiven || isOwn ? undefined : own.description.flatMap((part) => (isMarker(part) ? theirs : [part]));
}

/** TypeDoc gives a class with no comment its base's only when it merges the packages, and then with any decorator's text. */
function baseInSibling(subject: Subject, { sources, isUncommented }: SourceList): Subject | undefined {
  if (!isUncommented || !subject.compiler.conversion.isPackage || !isClassLike(subject)) return undefined;
  const base = sources[0]?.subject;
  return base && !base.isInDependency && base.packageName !== subject.packageName ? base : undefined;
}

function quotes(docs: Docs, commentOwner: Subject): boolean {
  return textsOf(docs).some((text) => text.some((part) => originOf(part)?.subject === commentOwner));
}

function isPaired(subject: Subject): boolean {
  return ts.isAccessor(subject.node) || isOverload(subject);
}

// Where the text that TypeDoc shows is clearly about something else, and so gives way even to a blank.

/** TypeDoc pairs overloads by order. That is clearly wrong where the parent's differ in what they say, and pair by type. */
export function isAnotherOverload(
  inheritance: Inheritance,
  subject: Subject,
  commentOwner: Subject,
): boolean {
  const [ours, theirs] = [overloadsOf(subject).signatures, overloadsOf(commentOwner).signatures];
  const descriptions = theirs
    .filter(hasOwnDescription)
    .map(({ comment }) => toMarkdown(comment?.summary ?? []));
  if (unique(descriptions).length < 2 || ours.includes(commentOwner)) return false;
  if (pairWithParent(subject, { declarations: theirs }).includes(commentOwner)) return false;
  const sources = ours.flatMap((each) => inheritance.of(each).sourceList.sources);
  return sources.some(
    ({ kind, subject: parent, equalMatches }) =>
      kind === "parent" && isOverload(parent) && !equalMatches?.length,
  );
}

/** TypeDoc hands out parameters by name or by position, whatever their lists. */
export function isAnotherParameter(
  text: Text,
  slot: ParameterDocs,
  ours: readonly ParameterDocs[],
  source: readonly ParameterDocs[],
): boolean {
  const meant = source.filter((each) => isSameText(each.text, text));
  const isElsewhere = ({ name, text: theirs }: ParameterDocs): boolean =>
    name !== slot.name || ours.some((each) => firstOf(each.text, originOf) === firstOf(theirs, originOf));
  return meant.length > 0 && meant.every(isElsewhere);
}

const GROUPING_TAGS = ["@group", "@category"] as const;

/** TypeDoc files a declaration by the tags of all its signatures. Where one has its own, the others inherit no more. */
export function inSameGroups(subject: Subject, docs: Docs, shown: Docs): Docs {
  const settled: readonly string[] = GROUPING_TAGS.filter(
    (name) =>
      [...docs.tags, ...shown.tags].some(({ tag }) => tag === name) &&
      !subject.comment?.getTag(name) &&
      subject.compiler.subjects(subject.symbol).some(({ comment }) => comment?.getTag(name)),
  );
  if (!settled.length) return docs;
  const others = docs.tags.filter(({ tag }) => !settled.includes(tag));
  return { ...docs, tags: [...others, ...shown.tags.filter(({ tag }) => settled.includes(tag))] };
}

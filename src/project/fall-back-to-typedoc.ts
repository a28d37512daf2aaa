// The floor: what TypeDoc alone shows fills each field that the plugin leaves blank, and wins where the two are unsure.

import { TypeScript as ts } from "typedoc";
import { takesSameTypes } from "../analyzer/compare-overloads.js";
import { isClassLike, parentsOf } from "../analyzer/heritage.js";
import { isOverload, overloadsOf } from "../analyzer/overloads.js";
import type { Subject } from "../analyzer/subject.js";
import { vetoOnTag } from "../compose/inheritance/inherit-levels.js";
import type { Inheritance, Inherited } from "../compose/inheritance/inheritance.js";
import { fitsParent, matchesParentExactly, partnersAmong } from "../compose/inheritance/pair-overloads.js";
import type { SourceList } from "../compose/inheritance/sources/find-sources.js";
import { includesText, isSameText, wordingOf } from "../model/compare-text.js";
import { summaryIn } from "../model/description-tag.js";
import {
  type Docs,
  hasTextFrom,
  isAddendum,
  type ParameterDocs,
  summaryOf,
  type Tag,
  textsOf,
  withModifiers,
} from "../model/docs.js";
import { asksToInherit, hasOwnDescription } from "../model/inherit-doc-markers.js";
import type { Veto } from "../model/rules.js";
import { originOf } from "../model/text-origin.js";
import { isBlank, isMarker, type Text } from "../model/text.js";
import type { Trace } from "../model/trace.js";
import type { View } from "../model/view-from-class.js";
import { firstOf, unique } from "../utils/lists.js";
import { afterSignatureDescription, withOwnTextFirst } from "./own-text-elsewhere.js";
import type { TypeDocComment } from "./read-typedoc-result.js";

/** Fills what the plugin leaves blank from TypeDoc's result. With `inherit` off, that result stands. */
export function fallBackToTypeDoc(
  inheritance: Inheritance,
  { subject, switches }: View,
  docs: Docs,
  typedocResult: TypeDocComment,
  trace?: Trace,
): Docs {
  const theirs = typedocResult.docs;
  if (switches.inherit) {
    const ours = withOwnTextFirst(inheritance.of(subject), subject, docs, typedocResult);
    trace?.holdBack("own-text-elsewhere", docs, ours);
    const filled = mergeWithTypeDoc(inheritance, subject, ours, typedocResult, trace);
    const described = afterSignatureDescription(subject, filled, typedocResult);
    const grouped = inSameGroups(subject, described, theirs);
    trace?.holdBack("own-group", described, grouped);
    return grouped;
  }

  // A bare `@inheritDoc` makes TypeDoc replace the whole comment, and with it the addenda.
  const lost = typedocResult.commentOwner === subject ? [] : docs.description.filter(isAddendum);
  return lost.length ? { ...theirs, description: [...theirs.description, ...lost] } : theirs;
}

/**
 * Merges the plugin's docs (`ours`) with TypeDoc's (`theirs`), field by field. Ours win unless a step says
 * otherwise.
 */
function mergeWithTypeDoc(
  inheritance: Inheritance,
  subject: Subject,
  ours: Docs,
  typedocResult: TypeDocComment,
  trace: Trace | undefined,
): Docs {
  const { commentOwner } = typedocResult;
  const inherited = inheritance.of(subject);
  const { isUncommented, descriptionTarget: target } = inherited.sourceList;

  // 1. Settle who wins, if TypeDoc shows another declaration's comment and the plugin took nothing from that one.
  const ownersDiffer =
    commentOwner !== undefined && commentOwner !== subject && !hasTextFrom(ours, commentOwner);
  if (ownersDiffer && isAnotherOverload(inheritance, subject, commentOwner)) {
    trace?.holdBack("wrong-overload", typedocResult.docs, ours);
    return ours;
  }
  const vetoOnOurs = commentOwner && whyTypeDocWins(subject, inherited, commentOwner, ownersDiffer);
  const theirsWin = vetoOnOurs !== undefined;

  // 2. Find the declaration that TypeDoc copied from, and bring the copy up to date.
  const copiedFrom = target?.subject ?? commentOwner ?? baseInSiblingPackage(subject, inherited.sourceList);
  const source = copiedFrom === subject ? undefined : copiedFrom;
  const sourceDocs = source && inheritance.of(source).docs;
  const theirs =
    source && isUncommented ? refreshCopy(inheritance, source, typedocResult) : typedocResult.docs;

  // 3. Merge each field.
  const mergeParameters = (list: "parameters" | "typeParameters"): ParameterDocs[] =>
    ours[list].map((parameter, index) => {
      const text = pickText(parameter.text, theirs[list][index]?.text ?? [], theirsWin);
      if (text === parameter.text) return parameter;
      const meant = theirsWin
        ? undefined
        : otherParameterWith(text, parameter, ours[list], sourceDocs?.[list] ?? []);
      if (!meant) return { ...parameter, text };
      trace?.holdBackField("wrong-parameter", trace.fieldOf(list, index), meant.text);

      return parameter;
    });
  // Where there is no signature, as in `run: Handler`, a `@param` stays a tag. One under an old name is no second tag.
  const isRenamed = ({ tag, text }: Tag): boolean =>
    tag === "@param" && !isBlank(text) && ours.parameters.some((each) => isSameText(each.text, text));
  const theirTags = theirs.tags.filter((each) => !isRenamed(each));
  // A member with a comment takes no copied tag that cannot apply, such as `@returns` where it returns `void`.
  const canApply = ({ tag, text }: Tag): boolean => {
    const veto = source && !isUncommented ? vetoOnTag(tag, subject, source) : undefined;
    if (veto) trace?.holdBackField(veto, tag, text);
    return !veto;
  };

  const merged: Docs = {
    description:
      withTargetDescription(inherited, ours, theirs) ??
      pickText(ours.description, theirs.description, theirsWin),
    // TypeDoc's result knows only `...args`, not the parameters that it is expanded to.
    parameters: inherited.isExpanded ? ours.parameters : mergeParameters("parameters"),
    typeParameters: mergeParameters("typeParameters"),
    tags: theirsWin
      ? mergeTags(theirTags, ours.tags)
      : inOrderOf(isUncommented ? theirs.tags : [], mergeTags(ours.tags, theirTags.filter(canApply))),
    // Of two release tags, such as `@beta` and `@public`, the one in the first list stays.
    modifiers:
      commentOwner === subject || isUncommented
        ? withModifiers(theirs.modifiers, ours.modifiers)
        : withModifiers(ours.modifiers, theirs.modifiers),
  };
  if (vetoOnOurs) trace?.holdBack(vetoOnOurs, ours, merged);
  return merged;
}

/** Why TypeDoc's text comes before the plugin's. `ownersDiffer` says that the plugin took none from `commentOwner`. */
function whyTypeDocWins(
  subject: Subject,
  { own, sourceList: { isUncommented } }: Inherited,
  commentOwner: Subject,
  ownersDiffer: boolean,
): Veto | undefined {
  // `class C extends A implements B { run() {} }`: TypeDoc and the plugin may take `run` from different parents.
  // TypeDoc's choice stands, except for overloads and accessors, which the plugin pairs by its own rules.
  if (ownersDiffer && isUncommented && !isOverloadOrAccessor(commentOwner) && !isOverloadOrAccessor(subject))
    return "typedoc-parent";
  if (isUncommented && keepsFirstOverload(subject, commentOwner)) return "typedoc-first-overload";
  return ownersDiffer && isCloserOverload(subject, own, commentOwner) ? "typedoc-closer-overload" : undefined;
}

/**
 * Whether TypeDoc copied the comment of the wrong overload. Its `handleInheritedComments` pairs them by order, so a
 * child that lists `read(id: number)` and `read(path: string)` the other way round gets each one's text on the other.
 * That is certain only where the parent's overloads differ in their descriptions, and pairing by type is clear.
 */
function isAnotherOverload(inheritance: Inheritance, subject: Subject, commentOwner: Subject): boolean {
  const [ours, theirs] = [overloadsOf(subject).signatures, overloadsOf(commentOwner).signatures];
  const descriptions = theirs.filter(hasOwnDescription).map(({ comment }) => wordingOf(summaryIn(comment)));
  if (unique(descriptions).length < 2 || ours.includes(commentOwner)) return false;
  if (partnersAmong(subject, theirs).includes(commentOwner)) return false;
  const sources = ours.flatMap((each) => inheritance.of(each).sourceList.sources);
  return sources.some(
    ({ rule, subject: parent, equalMatches }) =>
      rule === "parent" && isOverload(parent) && !equalMatches?.length,
  );
}

/**
 * TypeDoc's `declarationToCommentNodes` gives an overload with no comment that of the first. A parent's text replaces it
 * only if the parameters fit: under `read(path: string)`, for another `read(path: string)` and not for `read(fd: number)`.
 */
function keepsFirstOverload(subject: Subject, commentOwner: Subject): boolean {
  if (commentOwner === subject || commentOwner !== overloadsOf(subject).signatures[0]) return false;
  return !parentsOf(subject).some((parent) => fitsParent(subject, parent));
}

/**
 * `class Vector extends Base implements List {}`: on that page, TypeDoc gives an overload of `Base` the comment of the
 * one in `List`. If that has the very same types, and no parent of `Base` has, it is the better source.
 */
function isCloserOverload(subject: Subject, own: Docs, commentOwner: Subject): boolean {
  return (
    isOverload(subject) &&
    textsOf(own).every((text) => isBlank(text.filter((part) => !isMarker(part)))) &&
    takesSameTypes(subject, commentOwner) &&
    !parentsOf(subject).some((parent) => matchesParentExactly(subject, parent))
  );
}

function isOverloadOrAccessor(subject: Subject): boolean {
  return ts.isAccessor(subject.node) || isOverload(subject);
}

/**
 * `class B extends A {}`, with `A` in another package of the build: TypeDoc copies the comment of `A` only when it
 * merges the packages, and by then that holds the text of `A`'s decorators. So the plugin makes the copy now.
 */
function baseInSiblingPackage(subject: Subject, { sources, isUncommented }: SourceList): Subject | undefined {
  if (!isUncommented || !subject.compiler.conversion.isPackage || !isClassLike(subject)) return undefined;
  const base = sources[0]?.subject;
  return base && !base.isInDependency && base.packageName !== subject.packageName ? base : undefined;
}

/**
 * TypeDoc copies a comment as authored. If that has an `@inheritDoc` or an `@addendum`, or TypeDoc has yet to copy
 * it, the source's description and tags after inheritance stand in for the copy's.
 */
function refreshCopy(inheritance: Inheritance, source: Subject, copy: TypeDocComment): Docs {
  const { own, docs } = inheritance.of(source);
  const isStale = !copy.commentOwner || asksToInherit(source) || own.description.some(isAddendum);
  return isStale ? { ...copy.docs, description: docs.description, tags: docs.tags } : copy.docs;
}

/** A blank never wins, and a marker that TypeDoc left unresolved is no text. */
function pickText(ours: Text, theirs: Text, theirsWin: boolean): Text {
  const usable = theirs.some(isMarker) ? theirs.filter((part) => !isMarker(part)) : theirs;
  return !isBlank(usable) && (theirsWin || isBlank(ours)) ? usable : ours;
}

/**
 * The source's parameter whose text TypeDoc gave to one of ours, if it has another name or its text is on one of ours
 * already. TypeDoc's `copySummaries` goes by position, so `move(to)` would get the text of `from` in `copy(from, to)`.
 */
function otherParameterWith(
  text: Text,
  parameter: ParameterDocs,
  ours: readonly ParameterDocs[],
  source: readonly ParameterDocs[],
): ParameterDocs | undefined {
  const meant = source.filter((each) => isSameText(each.text, text));
  const isElsewhere = ({ name, text: theirs }: ParameterDocs): boolean =>
    name !== parameter.name ||
    ours.some((each) => firstOf(each.text, originOf) === firstOf(theirs, originOf));
  return meant.every(isElsewhere) ? meant[0] : undefined;
}

/**
 * `{@inheritDoc Target}`, where another plugin made `Target`: only TypeDoc gets a description from it, which then
 * goes in the marker's place. Gives nothing if the plugin got one itself, or TypeDoc's adds nothing.
 */
function withTargetDescription({ own, sourceList }: Inherited, ours: Docs, theirs: Docs): Text | undefined {
  if (!sourceList.descriptionTarget?.onSite) return undefined;
  const [ourSummary, theirSummary] = [summaryOf(ours), summaryOf(theirs)];
  const hasInherited = ourSummary.some((part) => !isMarker(part) && !own.description.includes(part));
  const addsNothing = theirSummary.some(isMarker) || includesText(ourSummary, theirSummary);
  if (hasInherited || addsNothing) return undefined;
  return own.description.flatMap((part) => (isMarker(part) ? theirSummary : [part]));
}

/** The preferred tags, each blank one filled from the others, and then the others whose names are missing. */
function mergeTags(preferred: readonly Tag[], others: readonly Tag[]): Tag[] {
  const usable = others.filter(({ text }) => !text.some(isMarker));
  // Of `@see @see A`, TypeDoc has made one list, which is no text for the first.
  const isBlankField = ({ tag }: Tag): boolean =>
    preferred.every((each) => each.tag !== tag || isBlank(each.text));
  const filled = preferred.map((each) =>
    isBlankField(each) ? (usable.find(({ tag, text }) => tag === each.tag && !isBlank(text)) ?? each) : each,
  );
  return [...filled, ...usable.filter(({ tag }) => !preferred.some((each) => each.tag === tag))];
}

/** Keeps TypeDoc's order of tags, with any new ones after them. */
function inOrderOf(theirs: readonly Tag[], tags: readonly Tag[]): readonly Tag[] {
  const names = unique([...theirs, ...tags].map(({ tag }) => tag));
  const isSameList =
    tags.length === theirs.length && tags.every(({ tag }, index) => tag === theirs[index]?.tag);
  return isSameList || !theirs.length
    ? tags
    : tags.toSorted((a, b) => names.indexOf(a.tag) - names.indexOf(b.tag));
}

const GROUPING_TAGS = ["@group", "@category"] as const;

/**
 * TypeDoc's `getGroups` reads the tags of all of a declaration's signatures. So if one overload has its own `@group`,
 * another must not inherit a second, and keeps what TypeDoc gave it. The same goes for `@category`.
 */
function inSameGroups(subject: Subject, ours: Docs, theirs: Docs): Docs {
  const settled: readonly string[] = GROUPING_TAGS.filter(
    (name) =>
      [...ours.tags, ...theirs.tags].some(({ tag }) => tag === name) &&
      !subject.comment?.getTag(name) &&
      subject.compiler.subjects(subject.symbol).some(({ comment }) => comment?.getTag(name)),
  );
  if (!settled.length) return ours;
  const others = ours.tags.filter(({ tag }) => !settled.includes(tag));
  return { ...ours, tags: [...others, ...theirs.tags.filter(({ tag }) => settled.includes(tag))] };
}

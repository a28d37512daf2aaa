import { type Comment, type Reflection, type SignatureReflection } from "typedoc";
import type { Entry, Site } from "../../site/site.js";
import { isClassLike, parentsOf } from "../../source/heritage.js";
import { mentionTest } from "../../source/mentions.js";
import { holdsCall } from "../../source/nodes.js";
import { parametersOf } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { mark, passageOf } from "../../text/passage.js";
import { isBlank, isMarker, sourceText } from "../../text/text.js";
import { isEmpty, keepBlank } from "../../typedoc/blanks.js";
import { ensureComment, hasPart, passedParameters, signatureOf } from "../../typedoc/reflections.js";
import { composerOf, type Composed } from "../composing/compose.js";
import type { Docs } from "../docs/docs.js";
import type { Plan } from "../sources/plan.js";
import { expandRestParameter } from "./rest-parameters.js";
import { writeSlots } from "./write-slots.js";
import { writeTags } from "./write-tags.js";

/** Puts the composed docs on every page where `inherit` is on. */
export function inheritDocs(site: Site): void {
  for (const entry of site.entriesWith("inherit")) {
    if (!mayInherit(entry) || !showsOwnComment(site, entry)) continue;
    const composed = composerOf(site).compose(entry.subject);
    for (const mistake of composed.plan.mistakes) site.mistakes.add(entry.reflection, mistake);
    if (!composed.plan.isUncommented || takesOverFromTypeDoc(site, entry.subject, composed))
      write(site, entry, composed);
  }
}

/** Spares most declarations the reading of their comment. */
function mayInherit({ subject, reflection }: Entry): boolean {
  const { comment } = reflection;
  if (parentsOf(subject).length || holdsCall(subject.node) || comment?.inheritedFromParentDeclaration)
    return true;
  if (!mentionsInheriting(subject.file)) return false;
  const typeParameters =
    reflection.isDeclaration() || reflection.isSignature() ? (reflection.typeParameters ?? []) : [];
  return (
    comment?.blockTags.some(({ tag }) => tag === "@inheritDoc" || tag === "@inheritParams") === true ||
    [reflection, ...typeParameters].some((each) => hasPart(each, isMarker))
  );
}

const mentionsInheriting = mentionTest("@inherit");

/** A page may have its comment from elsewhere, such as an `export` statement. A hidden parent's hides it, as in TypeDoc. */
function showsOwnComment(site: Site, { subject, reflection: { comment } }: Entry): boolean {
  if (site.rules.hides(comment)) return false;
  if (subject.comment) return sourceText(subject.comment.summary) === sourceText(comment?.summary ?? []);
  return comment?.inheritedFromParentDeclaration === true || !comment?.hasVisibleComponent();
}

/**
 * A class with no comment is left to TypeDoc, unless its base is in a sibling package:
 * TypeDoc would copy that comment only after the merge, decorator text and all.
 */
function takesOverFromTypeDoc(site: Site, subject: Subject, { plan }: Composed): boolean {
  const [first] = plan.sources;
  if (!isClassLike(subject)) return first !== undefined || parentsOf(subject).length > 0;
  return (
    site.isPackage &&
    first !== undefined &&
    !first.subject.isInDependency &&
    first.subject.packageName !== subject.packageName
  );
}

function write(site: Site, entry: Entry, { own, docs, plan, isExpanded }: Composed): void {
  const { reflection } = entry;
  const signature = signatureOf(reflection);
  const generic = signature ?? (reflection.isDeclaration() ? reflection : undefined);
  const hadComment = reflection.comment !== undefined;
  const comment = ensureComment(reflection);
  if (plan.isUncommented) clearFallback(comment, own.typeParameters.length ? generic?.typeParameters : []);

  if (docs.description !== own.description) {
    comment.summary = [...docs.description];
    comment.blockTags = comment.blockTags.filter(({ tag }) => tag !== "@inheritDoc" && tag !== "@addendum");
  }
  writeTags(site, comment, own.tags, docs.tags);
  for (const modifier of docs.modifiers.slice(own.modifiers.length))
    site.rules.addModifier(comment, modifier);
  if (plan.isUncommented) recascade(site, reflection, comment);

  if (signature && isExpanded) expandRestParameter(site, entry, signature);
  writeSlots(reflection, {
    tag: "@param",
    reflections: signature && passedParameters(signature),
    own: own.parameters,
    composed: docs.parameters,
  });
  writeSlots(reflection, {
    tag: "@typeParam",
    reflections: generic?.typeParameters,
    own: own.typeParameters,
    composed: docs.typeParameters,
  });
  keepUnmatchedBlank(signature, docs, plan);
  if (signature?.comment && signature !== reflection) dropRepeats(comment, signature.comment);

  if (own.description.some(isMarker)) markRescuedTags(comment, entry.subject);

  const hasParameterText = docs.parameters.some(({ text }) => !isBlank(text));
  if (isEmpty(comment) && !hasParameterText && (!hadComment || plan.isUncommented)) delete reflection.comment;
}

/** At a merge, TypeDoc would give a blank parameter the text of the parent's in the same position. */
function keepUnmatchedBlank(signature: SignatureReflection | undefined, docs: Docs, { sources }: Plan): void {
  const parent = sources.find(({ kind }) => kind === "parent")?.subject;
  passedParameters(signature).forEach((parameter, index) => {
    if (!isBlank(docs.parameters[index]?.text ?? [])) return;
    const name = parent && parametersOf(parent)[index]?.name;
    if (name && parent.comment?.getIdentifiedTag(name, "@param")) keepBlank(parameter);
  });
}

/** TypeDoc has given the member some parent's comment, which may be the wrong overload's or accessor's. */
function clearFallback(comment: Comment, typeParameters: readonly Reflection[] = []): void {
  if (comment.inheritedFromParentDeclaration) for (const each of typeParameters) delete each.comment;
  [comment.summary, comment.blockTags] = [[], []];
  comment.modifierTags.clear();
  // This keeps TypeDoc from warning of a `@param` that the parent could not place either.
  comment.inheritedFromParentDeclaration = true;
}

/** A member takes a modifier such as `@beta` from the class around it. */
function recascade({ rules }: Site, { parent }: Reflection, comment: Comment): void {
  for (const tag of rules.cascaded) if (parent?.comment?.hasModifier(tag)) rules.addModifier(comment, tag);
}

/** TypeDoc alone drops own tags beside `@inheritDoc` without a word, so a dead link in one must not become a new warning. */
function markRescuedTags({ blockTags }: Comment, subject: Subject): void {
  for (const each of blockTags) {
    each.content = each.content.map((part) =>
      passageOf(part) ? part : mark(part, { subject, tag: each.tag, isRescued: true }),
    );
  }
}

/** A wrapper that keeps its argument's type has that function's comment on the signature in its type already. */
function dropRepeats(outer: Comment, inner: Comment): void {
  if (sourceText(outer.summary).includes(sourceText(inner.summary))) inner.summary = [];
  outer.blockTags = outer.blockTags.filter((tag) => !inner.blockTags.some((each) => each.similarTo(tag)));
}

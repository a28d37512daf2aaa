// TypeDoc copies comments once more when it reads projects back from JSON, in `packages` and `merge` mode.

import { Comment, type Reflection, TypeScript as ts } from "typedoc";
import { decoratedParametersOf } from "../../analyzer/decorator-and-wrapper-calls.js";
import { isClassLike, parentsOf } from "../../analyzer/heritage.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import type { Subject } from "../../analyzer/subject.js";
import { isAppendedTo } from "../../compose/addenda/append-from-calls-and-exports.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { byNameThenPosition } from "../../compose/inheritance/match-parameters.js";
import { type Docs, NO_PROPERTIES, type ParameterDocs } from "../../model/docs.js";
import { hasInheritDoc, targetIn } from "../../model/inherit-doc-markers.js";
import { isBlank, isMarker, paragraphs, type Text } from "../../model/text.js";
import type { View } from "../../model/view-from-class.js";
import { parametersFor } from "../../project/parameter-and-property-reflections.js";
import type { CommentLayout } from "../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../project/site-index.js";
import { isEmptyComment, keepBlank } from "../../typedoc/keep-comments-blank.js";
import { findOnSite, isInType, signatureOf } from "../../typedoc/reflections.js";

/**
 * At a merge, TypeDoc would fill a blank from the parent's comment, which may be another overload's or hold a
 * decorator's text.
 */
export function keepBlanks(
  inheritance: Inheritance,
  { subject, switches }: View,
  layout: CommentLayout,
  docs: Docs,
): void {
  const parents = parentsOf(subject).flatMap(({ declarations }) => declarations);
  if (!parents.length) return;
  const isAppended = (parent: Subject): boolean => switches.append && isAppendedTo(parent);
  const inheritsUnasked = switches.inherit && !isClassLike(subject);
  const { main, secondary, signature } = layout;
  const hasDocs = (parent: Subject): boolean =>
    isAppended(parent) || (inheritsUnasked && !!parent.comment && !isHidden(parent));
  if (isEmptyComment(main.comment) && (main.comment || parents.some(hasDocs))) keepBlank(main);
  const isAppendedProperty = (parent: Subject): boolean =>
    !ts.isFunctionLike(parent.node) && isAppended(parent);
  if (
    secondary &&
    !isInType(secondary) &&
    isEmptyComment(secondary.comment) &&
    parents.some(isAppendedProperty)
  )
    keepBlank(secondary);
  if (!signature || ts.isConstructorDeclaration(subject.node)) return;

  parametersFor(docs.parameters, signature).forEach((parameter, index) => {
    const hasText = (parent: Subject): boolean =>
      (inheritsUnasked && !isBlank(inheritance.of(parent).docs.parameters[index]?.text ?? [])) ||
      (isAppended(parent) && decoratedParametersOf(parent).some((each) => each.index === index));
    if (parameter && isEmptyComment(parameter.comment) && parents.some(hasText)) keepBlank(parameter);
  });
}

/**
 * Notes the own text that TypeDoc overwrites when it merges, and returns the function that brings it back. There is
 * no source file to read it from. TypeDoc overwrites it for `@inheritDoc other-package!Target`, and drops own modifiers
 * where it replaces a comment with a parent's that reads the same.
 */
export function noteOwnText(site: SiteIndex): () => void {
  const reflections = site.conversion.settings.addenda.inherit ? Object.values(site.project.reflections) : [];
  const restorers = reflections.map(
    (reflection) => reflection.comment && noteComment(site, reflection, reflection.comment),
  );
  return () => restorers.forEach((restore) => restore?.());
}

function noteComment({ conversion }: SiteIndex, reflection: Reflection, comment: Comment): () => void {
  const target = targetIn(comment);
  if (target)
    return noteTextAroundTarget(
      reflection,
      comment,
      findOnSite(conversion.app.converter, target, reflection)?.found,
    );
  return () => {
    if (reflection.comment && !hasInheritDoc(comment)) reflection.comment.modifierTags = comment.modifierTags;
  };
}

function noteTextAroundTarget(
  reflection: Reflection,
  comment: Comment,
  target: Reflection | undefined,
): () => void {
  const { summary } = comment;
  const afterTag = comment.getTag("@inheritDoc")?.content ?? [];
  const tags = comment.blockTags.filter(
    ({ tag, content }) => (tag === "@remarks" || tag === "@returns") && !isBlank(content),
  );
  const typeParameters =
    reflection.isSignature() || reflection.isDeclaration() ? reflection.typeParameters : [];
  const parameters = reflection.isSignature() ? reflection.parameters : [];
  const ownComments = new Map(
    [...(typeParameters ?? []), ...(parameters ?? [])].map((each) => [each, each.comment]),
  );
  return () => {
    if (comment.summary === summary) return;
    const inherited: Text = comment.summary;
    const merged = summary.some(isMarker)
      ? summary.flatMap((part) => (isMarker(part) ? inherited : [part]))
      : paragraphs(inherited, summary, afterTag);
    comment.summary = [...merged];
    comment.blockTags = [
      ...comment.blockTags.filter(({ tag }) => !tags.some((each) => each.tag === tag)),
      ...tags,
    ];
    if (target) matchParametersAgain(reflection, target);
    for (const [parameter, own] of ownComments) if (own?.hasVisibleComponent()) parameter.comment = own;
  };
}

/** TypeDoc's `copySummaries` has handed out the target's parameters by position. The plugin goes by name first. */
function matchParametersAgain(reflection: Reflection, target: Reflection): void {
  if (!reflection.isSignature()) return;
  const signatures = target.isDeclaration() ? target.getAllSignatures() : [];
  const source =
    signatures[reflection.parent.getAllSignatures().indexOf(reflection)] ??
    signatures[0] ??
    signatureOf(target);
  const toParameterDocs = ({ name, flags, comment }: Reflection): ParameterDocs => ({
    name,
    isRest: flags.isRest,
    text: comment?.summary ?? [],
    properties: NO_PROPERTIES,
  });
  const { parameters = [] } = reflection;
  const matches = byNameThenPosition(
    parameters.map(toParameterDocs),
    source?.parameters?.map(toParameterDocs) ?? [],
  );
  parameters.forEach(
    (parameter, index) =>
      (parameter.comment = new Comment(Comment.cloneDisplayParts(matches[index]?.text ?? []))),
  );
}

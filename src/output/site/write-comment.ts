import { Comment, CommentTag, type Reflection, type TagString } from "typedoc";
import { commentedExportOf } from "../../analyzer/comments/on-export-statements.js";
import type { Subject } from "../../analyzer/subject.js";
import { isSameText, paragraphsIn, wordingOf } from "../../model/compare-text.js";
import { belongsInTag, DESCRIPTION_TAG, withDescriptionInTag } from "../../model/description-tag.js";
import type { Docs, ParameterDocs, Tag } from "../../model/docs.js";
import { asksToInherit, hasInheritDoc } from "../../model/inherit-doc-markers.js";
import { originOf } from "../../model/text-origin.js";
import { isBlank, isCondition, type Text, textPart } from "../../model/text.js";
import type { View } from "../../model/view-from-class.js";
import {
  parametersFor,
  propertyText,
  setPropertyText,
} from "../../project/parameter-and-property-reflections.js";
import { ownerOfComment } from "../../project/read-typedoc-result.js";
import { isEmptyComment, keepBlank } from "../../typedoc/keep-comments-blank.js";
import { PARAMETER_TAGS } from "../../typedoc/modifier-and-exclusion-rules.js";
import { removePluginTags, usesPluginTags } from "../../typedoc/plugin-tags.js";
import { ensureComment } from "../../typedoc/reflections.js";
import type { CommentPartBuilder } from "./comment-part-builder.js";

/** Writes the description, the block tags and the modifiers. */
export function writeComment(builder: CommentPartBuilder, docs: Docs, view: View): void {
  const { app, rules } = builder.site.conversion;
  const { main, secondary } = builder.typedocResult.layout;
  const hadComment = main.comment !== undefined;
  const wasDocumented = main.hasComment();
  const comment = ensureComment(main);

  const names = comment.blockTags.map(({ tag }) => tag);
  const written = belongsInTag(builder.subject, docs.description)
    ? withDescriptionInTag(docs, names.slice(0, Math.max(0, names.indexOf(DESCRIPTION_TAG))))
    : docs;
  writeDescription(builder, written.description);
  writeTags(builder, written);
  if (view.switches.inherit) comment.removeTags("@inheritDoc");
  removePluginTags(comment);
  const { modifiers } = builder.typedocResult.docs;
  // A modifier shows on a declaration or on its signatures, not on both. TypeDoc leaves an `export`'s `@internal` on the
  // former, and its `cascadeModifiers` moves a callable interface's `@alpha` to the latter.
  const others = [secondary, ...(main.isDeclaration() ? (main.signatures ?? []) : [])];
  const isToAdd = (tag: TagString): boolean =>
    rules.keeps(tag) && !others.some((each) => each?.comment?.hasModifier(tag));
  if (docs.modifiers !== modifiers)
    comment.modifierTags = new Set(
      docs.modifiers.filter((tag) => tag !== "@noAddenda" && (modifiers.includes(tag) || isToAdd(tag))),
    );

  // TypeDoc's `validateDocumentation` must not warn of what it would have accepted. A space satisfies it.
  if (wasDocumented && !main.hasComment() && app.options.getValue("validation").notDocumented)
    comment.summary = [textPart(" ")];
  if (isEmptyComment(comment) && !hadComment) delete main.comment;
}

/**
 * A declaration and its signature each have a comment, and the description must not show on both. For a getter that
 * implements a property, `main` is the signature, and TypeDoc has put the property's description on `secondary`.
 * If `secondary` shows all of it, it stays there. If it shows a part, it is emptied, and `main` gets the whole.
 */
function writeDescription(builder: CommentPartBuilder, description: Text): void {
  const { subject } = builder;
  const { main, secondary } = builder.typedocResult.layout;
  const comment = ensureComment(main);
  if (secondary?.comment) {
    const commentOwner = ownerOfComment(subject, secondary.comment);
    const overlap = howMuchIsShownBy(secondary.comment, commentOwner, description, subject);
    // The addenda of an `export` follow the function's own description, on `main`.
    if (commentOwner && commentOwner === commentedExportOf(subject)) removePluginTags(secondary.comment);
    if (overlap === "all" && isBlank(comment.summary)) return;
    // The whole description goes on `main`, which is what themes show.
    if (overlap === "part") {
      secondary.comment.summary = [];
      secondary.comment.removeTags("@inheritDoc");
      removePluginTags(secondary.comment);
      keepBlank(secondary);
    }
  }
  if (builder.differs(description, comment.summary)) comment.summary = builder.parts(description);
}

/** How much of a subject's description another comment shows already. "All" means that it can stand as it is. */
function howMuchIsShownBy(
  comment: Comment,
  commentOwner: Subject | undefined,
  description: Text,
  subject: Subject,
): "none" | "part" | "all" {
  // Only inherited text can be there: not the subject's own, nor what a decorator or wrapper appends.
  const inherited = description.filter(
    (part) => !originOf(part)?.call && originOf(part)?.subject !== subject,
  );
  const [firstParagraph = ""] = paragraphsIn(comment.summary);
  const hasSameOrigin = inherited.some((part) => commentOwner && originOf(part)?.subject === commentOwner);
  const hasSameWords = firstParagraph !== "" && wordingOf(inherited).includes(firstParagraph);
  if (!hasSameOrigin && !hasSameWords) return "none";

  // The description has more, such as an `@addendum`.
  if (inherited.length < description.length) return "part";
  // The comment is as authored, with an `@inheritDoc` or a `{@value}` yet to be filled in.
  if (usesPluginTags(comment) || hasInheritDoc(comment)) return "part";
  if (asksToInherit(subject) || asksToInherit(commentOwner)) return "part";
  // A getter and a setter share one declaration, and the getter may have emptied its comment already.
  return firstParagraph === "" ? "part" : "all";
}

/** Writes the block tags to `main`, except for a `@returns` that TypeDoc has moved to the signature. */
function writeTags(builder: CommentPartBuilder, docs: Docs): void {
  const { main, secondary, returns, signature, typeParameters } = builder.typedocResult.layout;
  const isOnSecondary = ({ tag, text }: Tag): boolean =>
    !main.comment?.getTag(tag) &&
    (secondary?.comment?.getTags(tag).some(({ content }) => isSameText(content, text)) ?? false);
  const tags = [
    // With no reflections to go to, as when a property's type is an alias, these stay tags.
    ...(typeParameters ? [] : docs.typeParameters.flatMap((parameter) => asTags("@typeParam", parameter))),
    ...(signature ? [] : docs.parameters.flatMap((parameter) => asTags("@param", parameter))),
    ...docs.tags.filter(({ tag }) => !PARAMETER_TAGS.includes(tag) || main.comment?.getTag(tag)),
  ];
  const isMoved = ({ tag }: Tag | CommentTag): boolean => tag === "@returns" && returns !== main;
  const comment = ensureComment(main);
  comment.blockTags = toCommentTags(
    builder,
    tags.filter((each) => !isMoved(each) && !isOnSecondary(each)),
    comment.blockTags,
  ).concat(comment.getTags("@inheritDoc"));
  if (returns === main) return;
  const current = returns.comment?.blockTags ?? [];
  const moved = toCommentTags(builder, tags.filter(isMoved), current);
  if (moved[0] !== current.find(isMoved))
    ensureComment(returns).blockTags = [...current.filter((each) => !isMoved(each)), ...moved];
}

function asTags(tag: TagString, { name, text, properties }: ParameterDocs): Tag[] {
  if (name === undefined) return [];
  const ofProperties = [...properties].map(([path, each]) => ({ tag, name: `${name}.${path}`, text: each }));
  return [{ tag, name, text }, ...ofProperties].filter((each) => each.text.length > 0);
}

/**
 * Turns composed tags into TypeDoc's, in the same order. All the tags of one name, such as every `@example`, are
 * decided together: if they need no change, the `current` objects of that name are reused.
 */
function toCommentTags(
  builder: CommentPartBuilder,
  tags: readonly Tag[],
  current: readonly CommentTag[],
): CommentTag[] {
  return tags.flatMap((each) => {
    const { tag, name, typeAnnotation, text } = each;
    const group = tags.filter((other) => other.tag === tag);
    const currentGroup = current.filter((other) => other.tag === tag);
    const index = group.indexOf(each);

    if (needsNoChange(builder, group, currentGroup)) {
      // The two may differ in length, so the last tag takes all that are left.
      return each === group.at(-1) ? currentGroup.slice(index) : currentGroup.slice(index, index + 1);
    }
    // Several `@see` become one list, in the place of the first.
    if (tag === "@see" && group.length > 1) return index === 0 ? [seeList(builder, group)] : [];
    return [Object.assign(new CommentTag(tag, builder.parts(text)), { name, typeAnnotation })];
  });
}

function needsNoChange(
  builder: CommentPartBuilder,
  group: readonly Tag[],
  current: readonly CommentTag[],
): boolean {
  const isEqual =
    group.length === current.length &&
    group.every(
      ({ name, text }, at) => name === current[at]?.name && isSameText(text, current[at]?.content ?? []),
    );
  // TypeDoc put these same tags here, and it or another plugin has since joined, split or removed some. That stays.
  const isInPlace = group.every(({ text }) => builder.isInPlace(text));
  return isEqual || (isInPlace && !current.some(({ content }) => content.some(isCondition)));
}

/** The list that TypeDoc's `mergeSeeTags` would make. */
function seeList(builder: CommentPartBuilder, tags: readonly Tag[]): CommentTag {
  return new CommentTag(
    "@see",
    tags.flatMap(({ text }) => [textPart(" - "), ...builder.parts(text), textPart("\n")]),
  );
}

/** Writes to the reflections of parameters and type parameters. */
export function writeParameters(builder: CommentPartBuilder, { parameters, typeParameters }: Docs): void {
  const { layout } = builder.typedocResult;
  const reflections = layout.signature ? parametersFor(parameters, layout.signature) : [];
  parameters.forEach((parameter, index) => writeParameter(builder, parameter, reflections[index]));
  typeParameters.forEach((parameter, index) =>
    writeParameter(builder, parameter, layout.typeParameters?.[index]),
  );
}

function writeParameter(
  builder: CommentPartBuilder,
  { name, text, properties, tags = [] }: ParameterDocs,
  reflection: Reflection | undefined,
): void {
  if (!reflection) return;
  if (name && reflection.name === "__namedParameters") reflection.name = name;
  if (reflection.comment) removePluginTags(reflection.comment);
  if (builder.differs(text, reflection.comment?.summary ?? [])) {
    // A new comment, as TypeDoc may share the text of one between reflections.
    reflection.comment = Object.assign(reflection.comment?.clone() ?? new Comment(), {
      summary: builder.parts(text),
    });
  }
  if (tags.length) ensureComment(reflection).blockTags.push(...toCommentTags(builder, tags, []));
  for (const [path, each] of properties) {
    const current = propertyText(reflection, path);
    if ((!isBlank(each) || current.some(isCondition)) && builder.differs(each, current))
      setPropertyText(reflection, path, builder.parts(each));
  }
}

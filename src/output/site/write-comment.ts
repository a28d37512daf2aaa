import { Comment, CommentTag, type Reflection, type TagString } from "typedoc";
import { commentedExportOf } from "../../analyzer/comments/on-exports.js";
import { type Docs, isAddendum, isSameText, type ParameterDocs, type Tag } from "../../model/docs.js";
import { asksToInherit, hasMarker } from "../../model/inherit-doc-markers.js";
import { originOf, type Part } from "../../model/text-origin.js";
import { isBlank, type Text, textPart, toMarkdown } from "../../model/text.js";
import type { View } from "../../model/view.js";
import { parametersFor, propertyText, setPropertyText } from "../../project/parameter-reflections.js";
import { ownerOfComment } from "../../project/read-typedoc-result.js";
import { isEmpty, keepBlank } from "../../typedoc/keep-comments-blank.js";
import { removePluginTags, usesPluginTags } from "../../typedoc/plugin-tags.js";
import { ensureComment } from "../../typedoc/reflections.js";
import type { CommentPartBuilder } from "./comment-part-builder.js";

/** Writes the description, the block tags and the modifiers. */
export function writeComment(builder: CommentPartBuilder, docs: Docs, view: View): void {
  const { main } = builder.typedocResult.layout;
  const [before, wasDocumented] = [main.comment, main.hasComment()];
  const comment = ensureComment(main);
  if (
    !isDescriptionShownElsewhere(builder, docs.description) &&
    builder.differs(docs.description, comment.summary)
  )
    comment.summary = builder.parts(docs.description);
  writeTags(builder, docs);
  if (view.switches.inherit) comment.removeTags("@inheritDoc");
  removePluginTags(comment);
  const { modifiers } = builder.typedocResult.docs;
  if (docs.modifiers !== modifiers)
    comment.modifierTags = new Set(
      docs.modifiers.filter(
        (tag) =>
          tag !== "@noAddenda" && (modifiers.includes(tag) || builder.site.conversion.rules.shows(tag)),
      ),
    );

  // `validation.notDocumented` must not warn of what TypeDoc alone accepts, and takes a space for docs.
  if (
    wasDocumented &&
    !main.hasComment() &&
    builder.site.conversion.app.options.getValue("validation").notDocumented
  )
    comment.summary = [textPart(" ")];
  if (isEmpty(comment) && !before) delete main.comment;
}

/**
 * A description stands once on a page. If it is on the twin already and nothing is added to it, it stays there.
 * Otherwise it moves to the holder, which is what themes show.
 */
function isDescriptionShownElsewhere(
  { subject, typedocResult: { layout } }: CommentPartBuilder,
  description: Text,
): boolean {
  const { main, secondary } = layout;
  if (!secondary?.comment) return false;
  const { comment } = secondary;
  const commentOwner = ownerOfComment(subject, comment);
  const isAdded = (part: Part): boolean =>
    originOf(part)?.call !== undefined || (isAddendum(part) && originOf(part)?.subject === subject);
  const inherited = description.filter((part) => !isAdded(part) && originOf(part)?.subject !== subject);
  const [opening = ""] = toMarkdown(comment.summary).split(/\n\s*\n/);
  const isRepeated =
    inherited.some((part) => commentOwner && originOf(part)?.subject === commentOwner) ||
    (opening !== "" && toMarkdown(inherited).includes(opening));
  const isUnfinished = usesPluginTags(comment) || hasMarker(comment);
  // The addenda of an `export` follow the function's own description.
  if (commentOwner && commentOwner === commentedExportOf(subject)) removePluginTags(comment);
  if (!isRepeated) return false;

  const isAsShown = inherited.length === description.length && !isUnfinished && !asksToInherit(subject);
  // A getter may have taken the description off the twin that it shares with its setter.
  if (isAsShown && opening && !asksToInherit(commentOwner)) return isBlank(main.comment?.summary ?? []);
  comment.summary = [];
  comment.removeTags("@inheritDoc");
  removePluginTags(comment);
  keepBlank(secondary);
  return false;
}

/** TypeDoc has moved these to the parameters, or dropped them with a warning. */
const ABOUT_PARAMETERS = ["@param", "@typeParam", "@template", "@this"];

/** Writes the block tags. Those of a name that say what they said stay the same objects. */
export function writeTags(builder: CommentPartBuilder, docs: Docs): void {
  const { main, secondary, returns, signature, typeParameters } = builder.typedocResult.layout;
  const isOnTwin = ({ tag, text }: Tag): boolean =>
    !main.comment?.getTag(tag) &&
    (secondary?.comment?.getTags(tag).some(({ content }) => isSameText(content, text)) ?? false);
  const tags = [
    // With no reflections to go to, as when a property's type is an alias, these stay tags.
    ...(typeParameters ? [] : docs.typeParameters.flatMap((slot) => asTags("@typeParam", slot))),
    ...(signature ? [] : docs.parameters.flatMap((slot) => asTags("@param", slot))),
    ...docs.tags.filter(({ tag }) => !ABOUT_PARAMETERS.includes(tag) || main.comment?.getTag(tag)),
  ];
  const isMoved = ({ tag }: Tag | CommentTag): boolean => tag === "@returns" && returns !== main;
  const comment = ensureComment(main);
  comment.blockTags = toCommentTags(
    builder,
    tags.filter((each) => !isMoved(each) && !isOnTwin(each)),
    comment.blockTags,
  ).concat(comment.getTags("@inheritDoc"));
  if (returns === main) return;
  const now = returns.comment?.blockTags ?? [];
  const moved = toCommentTags(builder, tags.filter(isMoved), now);
  if (moved[0] !== now.find(isMoved))
    ensureComment(returns).blockTags = [...now.filter((each) => !isMoved(each)), ...moved];
}

export function toCommentTags(
  builder: CommentPartBuilder,
  tags: readonly Tag[],
  now: readonly CommentTag[],
): CommentTag[] {
  return tags.flatMap((each) => {
    const [group, existing] = [
      tags.filter(({ tag }) => tag === each.tag),
      now.filter(({ tag }) => tag === each.tag),
    ];
    const index = group.indexOf(each);
    const isSame =
      group.length === existing.length &&
      group.every(
        ({ name, text }, at) => name === existing[at]?.name && isSameText(text, existing[at]?.content ?? []),
      );
    // TypeDoc or another plugin may have joined, split or removed its tags.
    if (isSame || group.every(({ text }) => builder.isInPlace(text)))
      return existing.slice(index, each === group.at(-1) ? undefined : index + 1);
    if (each.tag === "@see" && group.length > 1) return index ? [] : [seeList(builder, group)];
    const { tag, name, typeAnnotation, text } = each;
    return [Object.assign(new CommentTag(tag, builder.parts(text)), { name, typeAnnotation })];
  });
}

/** As TypeDoc does, makes one list of several. */
function seeList(builder: CommentPartBuilder, tags: readonly Tag[]): CommentTag {
  return new CommentTag(
    "@see",
    tags.flatMap(({ text }) => [textPart(" - "), ...builder.parts(text), textPart("\n")]),
  );
}

function asTags(tag: TagString, { name, text, properties }: ParameterDocs): Tag[] {
  const all = [
    { tag, name, text },
    ...[...properties].map(([path, each]) => ({ tag, name: `${name ?? ""}.${path}`, text: each })),
  ];
  return all.filter((each) => name !== undefined && (!isBlank(each.text) || each.text.length));
}

/** Writes to the reflections of parameters and type parameters. */
export function writeParameters(builder: CommentPartBuilder, { parameters, typeParameters }: Docs): void {
  const { layout } = builder.typedocResult;
  const reflections = layout.signature ? parametersFor(parameters, layout.signature) : [];
  parameters.forEach((slot, index) => writeSlot(builder, slot, reflections[index]));
  typeParameters.forEach((slot, index) => writeSlot(builder, slot, layout.typeParameters?.[index]));
}

function writeSlot(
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
  for (const [path, each] of properties)
    if (!isBlank(each) && builder.differs(each, propertyText(reflection, path)))
      setPropertyText(reflection, path, builder.parts(each));
}

import { CommentTag, type TagString } from "typedoc";
import { isSameText, type Docs, type Slot, type Tag } from "../../docs/docs.js";
import { isBlank, plain } from "../../text/text.js";
import { ensureComment } from "../../typedoc/reflections.js";
import type { Pen } from "./pen.js";

/** TypeDoc has moved these to the parameters, or dropped them with a warning. */
const ABOUT_PARAMETERS = ["@param", "@typeParam", "@template", "@this"];

/** Writes the block tags. Those of a name that say what they said stay the same objects. */
export function writeTags(pen: Pen, docs: Docs): void {
  const { holder, twin, returns, signature, typeParameters } = pen.shown.layout;
  const isOnTwin = ({ tag, text }: Tag): boolean =>
    !holder.comment?.getTag(tag) &&
    (twin?.comment?.getTags(tag).some(({ content }) => isSameText(content, text)) ?? false);
  const tags = [
    // With no reflections to go to, as when a property's type is an alias, these stay tags.
    ...(typeParameters ? [] : docs.typeParameters.flatMap((slot) => asTags("@typeParam", slot))),
    ...(signature ? [] : docs.parameters.flatMap((slot) => asTags("@param", slot))),
    ...docs.tags.filter(({ tag }) => !ABOUT_PARAMETERS.includes(tag) || holder.comment?.getTag(tag)),
  ];
  const isMoved = ({ tag }: Tag | CommentTag): boolean => tag === "@returns" && returns !== holder;
  const comment = ensureComment(holder);
  comment.blockTags = commentTagsFor(
    pen,
    tags.filter((each) => !isMoved(each) && !isOnTwin(each)),
    comment.blockTags,
  ).concat(comment.getTags("@inheritDoc"));
  if (returns === holder) return;
  const now = returns.comment?.blockTags ?? [];
  const moved = commentTagsFor(pen, tags.filter(isMoved), now);
  if (moved[0] !== now.find(isMoved))
    ensureComment(returns).blockTags = [...now.filter((each) => !isMoved(each)), ...moved];
}

export function commentTagsFor(pen: Pen, tags: readonly Tag[], now: readonly CommentTag[]): CommentTag[] {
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
    if (isSame || group.every(({ text }) => pen.isInPlace(text)))
      return existing.slice(index, each === group.at(-1) ? undefined : index + 1);
    if (each.tag === "@see" && group.length > 1) return index ? [] : [seeList(pen, group)];
    const { tag, name, typeAnnotation, text } = each;
    return [Object.assign(new CommentTag(tag, pen.parts(text)), { name, typeAnnotation })];
  });
}

/** As TypeDoc does, makes one list of several. */
function seeList(pen: Pen, tags: readonly Tag[]): CommentTag {
  return new CommentTag(
    "@see",
    tags.flatMap(({ text }) => [plain(" - "), ...pen.parts(text), plain("\n")]),
  );
}

function asTags(tag: TagString, { name, text, properties }: Slot): Tag[] {
  const all = [
    { tag, name, text },
    ...[...properties].map(([path, each]) => ({ tag, name: `${name ?? ""}.${path}`, text: each })),
  ];
  return all.filter((each) => name !== undefined && (!isBlank(each.text) || each.text.length));
}

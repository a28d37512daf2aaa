import { CommentTag, type Comment } from "typedoc";
import type { Site } from "../../site/site.js";
import type { Tag } from "../docs/docs.js";

/** The composed tags are the own ones, in order and some of them filled in, with inherited ones of other names between. */
export function writeTags(site: Site, comment: Comment, own: readonly Tag[], composed: readonly Tag[]): void {
  const pending = [...own];
  for (const { tag, name, typeAnnotation, text } of composed) {
    const before = pending[0]?.tag === tag ? pending.shift() : undefined;
    if (before?.text === text || !site.rules.shows(tag)) continue;
    const isAlike = (each: Tag | CommentTag): boolean => each.tag === tag && each.name === name;
    const existing = before && comment.blockTags.filter(isAlike)[own.filter(isAlike).indexOf(before)];
    if (existing) existing.content = [...text];
    else
      insertBefore(comment, pending, Object.assign(new CommentTag(tag, [...text]), { name, typeAnnotation }));
  }
}

function insertBefore({ blockTags }: Comment, following: readonly Tag[], inserted: CommentTag): void {
  const index = blockTags.findIndex(({ tag }) => following.some((each) => each.tag === tag));
  blockTags.splice(index < 0 ? blockTags.length : index, 0, inserted);
}

// TypeDoc's `handleInheritedComments` gives a reflection with no comment a copy of its parent's: when it converts, and
// again whenever it reads JSON back. An empty comment prevents that, but TypeDoc leaves empty comments out of the JSON.

import { type Application, Comment, type Reflection } from "typedoc";
import { readExtraJson, writeExtraJson } from "./extra-json.js";

const blanks = new WeakSet<Reflection>();

/** Keeps TypeDoc from copying a comment to a reflection, should that end up with none of its own. */
export function keepBlank(reflection: Reflection): void {
  reflection.comment ??= new Comment();
  blanks.add(reflection);
}

/** Writes those empty comments to the JSON after all, and knows them again when it is read back. */
export function serializeBlankComments(app: Application): void {
  writeExtraJson(app, (reflection) =>
    blanks.has(reflection) && isEmptyComment(reflection.comment) ? { comment: { summary: [] } } : undefined,
  );
  readExtraJson(app, (reflection, { comment }) => {
    if (comment?.summary.length === 0) blanks.add(reflection);
  });
}

export function isEmptyComment(comment: Comment | undefined): boolean {
  return !comment || (!comment.hasVisibleComponent() && !comment.modifierTags.size);
}

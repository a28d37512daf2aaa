// Where a comment has no text before its tags, its `@description` is its description.
import type { Comment, CommentTag } from "typedoc";
import type { Subject } from "../analyzer/subject.js";
import { firstOf } from "../utils/lists.js";
import type { Docs } from "./docs.js";
import { originOf } from "./text-origin.js";
import { isBlank, isMarker, type Text } from "./text.js";

export const DESCRIPTION_TAG = "@description";

export function descriptionTagOf(comment: Comment | undefined): CommentTag | undefined {
  return comment && isBlank(comment.summary) ? comment.getTag(DESCRIPTION_TAG) : undefined;
}

/** A comment's description, less its addenda. */
export function summaryIn(comment: Comment | undefined): Text {
  return descriptionTagOf(comment)?.content ?? comment?.summary ?? [];
}

/** Whether a description is written as the tag: as the subject's own text is or, if it has none, as what it inherits. */
export function belongsInTag(subject: Subject, description: Text): boolean {
  if (descriptionTagOf(subject.comment)) return true;
  const hasOwnText = subject.comment?.summary.some((part) => !isMarker(part) && !isBlank([part]));
  return !hasOwnText && firstOf(description, originOf)?.tag === DESCRIPTION_TAG;
}

/** The docs as they are written to a comment. `before` has the tags that stand before `@description` there. */
export function withDescriptionInTag(docs: Docs, before: readonly string[]): Docs {
  const index = docs.tags.findLastIndex(({ tag }) => before.includes(tag)) + 1;
  const tags = docs.tags.toSpliced(index, 0, { tag: DESCRIPTION_TAG, text: docs.description });
  return { ...docs, description: [], tags };
}

import type { Comment } from "typedoc";
import type { Subject } from "../source/subject.js";
import { markAll, type Part, type Passage } from "../text/passage.js";
import { contentOf, type Text } from "../text/text.js";

/** A comment's `@addendum`s, ready to follow its description. */
export function addendaIn(comment: Comment, subject: Subject): Part[] {
  return comment
    .getTags("@addendum")
    .flatMap((tag, occurrence) => asAddendum(contentOf(tag), { subject, tag: "@addendum", occurrence }));
}

/**
 * An addendum travels at the end of a description, told apart by its passage, until the page that shows it is known.
 * Only then can its conditions be judged.
 */
export function asAddendum(text: Text, passage: Passage): Part[] {
  return markAll(text, { ...passage, isAddendum: true });
}

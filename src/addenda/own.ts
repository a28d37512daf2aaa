import type { Comment } from "typedoc";
import type { Subject } from "../source/subject.js";
import { markAll, type Part, type Passage } from "../text/passage.js";
import { contentOf, splitAtParagraph, type Text } from "../text/text.js";

/** These tags take a name. A paragraph after one would vanish with it, so it counts as an addendum. */
const NAMING_TAGS = ["@inheritParams", "@wraps"];

/** A comment's `@addendum`s, ready to follow its description. */
export function addendaIn(comment: Comment, subject: Subject): Part[] {
  return comment.blockTags.flatMap((each) => {
    const { tag } = each;
    const text =
      tag === "@addendum"
        ? contentOf(each)
        : NAMING_TAGS.includes(tag)
          ? splitAtParagraph(each.content)[1]
          : [];
    return asAddendum(text, { subject, tag, occurrence: comment.getTags(tag).indexOf(each) });
  });
}

/**
 * An addendum travels at the end of a description, told apart by its passage, until the page that shows it is known.
 * Only then can its conditions be judged.
 */
export function asAddendum(text: Text, passage: Passage): Part[] {
  return markAll(text, { isAddendum: true, ...passage });
}

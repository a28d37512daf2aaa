import type { Comment, CommentTag } from "typedoc";
import { canBeCalled } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { markAll, type Part, type Passage } from "../text/passage.js";
import { contentOf, splitInstruction, type Text } from "../text/text.js";
import { isPluginBlockTag } from "../typedoc/tags.js";

/** A comment's `@addendum`s, ready to follow its description. */
export function addendaIn(comment: Comment, subject: Subject): Part[] {
  return comment.blockTags
    .filter(({ tag }) => isPluginBlockTag(tag))
    .flatMap((each) =>
      asAddendum(proseIn(each, subject), {
        subject,
        tag: each.tag,
        occurrence: comment.getTags(each.tag).indexOf(each),
      }),
    );
}

/** Prose that would vanish with one of the plugin's other tags counts as an addendum too. */
function proseIn(tag: CommentTag, subject: Subject): Text {
  if (tag.tag === "@appends") return canBeCalled(subject) ? [] : contentOf(tag);
  return tag.tag === "@addendum" ? contentOf(tag) : splitInstruction(tag).prose;
}

/**
 * An addendum travels at the end of a description, told apart by its passage, until the page that shows it is known.
 * Only then can its conditions be judged.
 */
export function asAddendum(text: Text, passage: Passage): Part[] {
  return markAll(text, { isAddendum: true, ...passage });
}

import { misspelledTagsIn } from "../mistakes/mistakes.js";
import type { Entry, Site } from "../site/site.js";
import { decoratorsOf } from "../source/nodes.js";

/** A comment between a decorator and its member counts as the member's, if there is none above. */
export function adoptCommentBelowDecorator(site: Site, { subject, reflection }: Entry): void {
  const { append, inherit } = site.switchesAt(reflection);
  if (!(append || inherit) || !decoratorsOf(subject.node).length || !subject.written?.isBelowDecorator)
    return;
  reflection.comment = subject.written.comment.clone();
  // TypeDoc alone never read this comment, so a stale `@param` in it must not become a new warning.
  reflection.comment.inheritedFromParentDeclaration = true;
  for (const mistake of misspelledTagsIn(subject)) site.mistakes.add(reflection, mistake);
}

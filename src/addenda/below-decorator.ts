import { misspelledTagsIn } from "../mistakes/mistakes.js";
import type { Entry, Site } from "../site/site.js";
import { decoratorsOf } from "../source/nodes.js";

/** A comment between a decorator and its member counts as the member's, if there is none above. */
export function adoptCommentBelowDecorator(site: Site, entry: Entry | undefined): void {
  if (!entry || !decoratorsOf(entry.subject.node).length) return;
  const { subject, reflection } = entry;
  const { append, inherit } = site.switchesAt(reflection);
  if (!(append || inherit) || !subject.written?.isBelowDecorator) return;
  reflection.comment = subject.written.comment.clone();
  // TypeDoc alone never read this comment, so a stale `@param` in it must not become a new warning.
  reflection.comment.inheritedFromParentDeclaration = true;
  for (const mistake of misspelledTagsIn(subject)) site.mistakes.add(reflection, mistake);
}

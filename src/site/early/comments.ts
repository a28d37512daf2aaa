// Comments that TypeDoc does not see. It gets them at once, as they may hide their declarations.
import { attempt } from "../../mistakes/faults.js";
import { hasCommentBelowDecorator } from "../../source/comments.js";
import { holdsKept } from "../../source/kept.js";
import type { Compiler } from "../../source/subject.js";
import { memoize } from "../../util/memoize.js";
import type { Page } from "../pages.js";
import { authorOf } from "../shown.js";
import type { Site } from "../site.js";

/** A comment between a decorator and its member counts as the member's, also for hiding it. */
export function adoptCommentBelowDecorator(site: Site, page: Page): void {
  const { subject, reflection } = page;
  if (!hasCommentBelowDecorator(subject.node)) return;
  attempt(subject, () => {
    const { append, inherit } = site.switchesAt(page);
    if (!(append || inherit) || !subject.written?.isBelowDecorator) return;
    reflection.comment = subject.written.comment.clone();
    // TypeDoc alone never read this comment, so a stale `@param` in it must not become a new warning.
    reflection.comment.inheritedFromParentDeclaration = true;
  });
}

/** In a file that was rewritten for editors, the comment that counts is the one that was kept above. */
export function adoptKeptComment(site: Site, page: Page): void {
  const { subject, reflection } = page;
  const { comment } = reflection;
  if (!comment || !rewrittenFilesOf(subject.compiler).has(comment.sourcePath)) return;
  attempt(subject, () => {
    const { append, inherit } = site.switchesAt(page);
    const author = authorOf(subject, comment);
    if (!(append || inherit) || !author?.kept) return;
    reflection.comment = author.comment?.clone();
    if (reflection.comment)
      reflection.comment.inheritedFromParentDeclaration = comment.inheritedFromParentDeclaration;
  });
}

const rewrittenFilesOf = memoize(({ context: { program } }: Compiler): ReadonlySet<string | undefined> => {
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  return new Set(files.filter(holdsKept).map(({ fileName }) => fileName));
});

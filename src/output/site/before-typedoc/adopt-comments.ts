// Comments that TypeDoc does not see. It gets them at once, as they may hide their declarations.

import { hasCommentBelowDecorator } from "../../../analyzer/comments/read-comment.js";
import { hasStoredComments } from "../../../analyzer/comments/stored-comments.js";
import type { Compiler } from "../../../analyzer/subject.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import type { DocumentedReflection } from "../../../project/documented-reflection.js";
import { ownerOfComment } from "../../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { memoize } from "../../../utils/memoize.js";

/** A comment between a decorator and its member counts as the member's, also for hiding it. */
export function adoptCommentBelowDecorator(site: SiteIndex, documented: DocumentedReflection): void {
  const { subject, reflection } = documented;
  if (!hasCommentBelowDecorator(subject.node)) return;
  skipOnFault(subject, () => {
    const { append, inherit } = site.switchesAt(documented);
    if (!(append || inherit) || !subject.authored?.isBelowDecorator) return;
    reflection.comment = subject.authored.comment.clone();
    // TypeDoc alone never read this comment, so a stale `@param` in it must not become a new warning.
    reflection.comment.inheritedFromParentDeclaration = true;
  });
}

/** In a `.d.ts` file that was rewritten for editors, the stored comment counts, not the rewritten one. */
export function adoptStoredComment(site: SiteIndex, documented: DocumentedReflection): void {
  const { subject, reflection } = documented;
  const { comment } = reflection;
  if (!comment || !rewrittenFilesOf(subject.compiler).has(comment.sourcePath)) return;
  skipOnFault(subject, () => {
    const { append, inherit } = site.switchesAt(documented);
    const commentOwner = ownerOfComment(subject, comment);
    if (!(append || inherit) || !commentOwner?.stored) return;
    reflection.comment = commentOwner.comment?.clone();
    if (reflection.comment)
      reflection.comment.inheritedFromParentDeclaration = comment.inheritedFromParentDeclaration;
  });
}

const rewrittenFilesOf = memoize(({ context: { program } }: Compiler): ReadonlySet<string | undefined> => {
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  return new Set(files.filter(hasStoredComments).map(({ fileName }) => fileName));
});

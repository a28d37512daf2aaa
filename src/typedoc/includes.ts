// TypeDoc expands `{@include}` only in comments that sit on a reflection, and offers no public way to expand
// it in any other. A base class or a decorator that is not on the site needs the internal `includePlugin`.
import { dirname } from "node:path";
import type { Comment, Context } from "typedoc";

export function expandIncludes({ converter, project }: Context, comment: Comment): void {
  if (!comment.sourcePath) return;
  const folder = dirname(comment.sourcePath);
  for (const parts of [comment.summary, ...comment.blockTags.map((tag) => tag.content)]) {
    converter.includePlugin.checkIncludeTagsParts(project, folder, parts);
  }
}

import { Comment, CommentTag, type Reflection } from "typedoc";
import { Composer } from "../../../compose/composer.js";
import { type Docs, isAddendum } from "../../../model/docs.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import { isBlank } from "../../../model/text.js";
import { needsComposing } from "../../../project/needs-composing.js";
import type { SiteIndex } from "../../../project/site-index.js";

/**
 * `excludeNotDocumented` and `excludeCategories` act before anything is written, so they are shown what the
 * comments will come to. The function returned puts TypeDoc's own comments back.
 */
export function previewForExclusion(site: SiteIndex): () => void {
  const { options } = site.conversion.app;
  const originals = new Map<Reflection, Comment | undefined>();
  if (options.getValue("excludeNotDocumented") || options.getValue("excludeCategories").length) {
    // Not the composer that writes, as a target may mean something else once TypeDoc has hidden what it hides.
    const composer = new Composer(site);
    for (const documented of site.all()) {
      const { reflection, subject } = documented;
      const docs = skipOnFault(
        subject,
        () =>
          needsComposing(site, composer, subject, documented) &&
          composer.compose(site.viewOf(documented)).docs,
      );
      if (!docs) continue;
      originals.set(reflection, reflection.comment);
      reflection.comment = previewOf(docs, reflection.comment);
    }
  }
  return () => originals.forEach((comment, reflection) => (reflection.comment = comment));
}

/**
 * Only an addendum can remove a declaration: by the category that it gives, or by being all there was and
 * coming to nothing.
 */
function previewOf({ description, tags }: Docs, comment: Comment | undefined): Comment | undefined {
  if (isBlank(description) && !tags.length) {
    const isOnlyAddenda =
      comment?.blockTags.length &&
      comment.blockTags.every(({ tag }) => tag === "@addendum") &&
      !comment.modifierTags.size;
    return isOnlyAddenda && isBlank(comment.summary) ? undefined : comment;
  }
  const preview = comment?.clone() ?? new Comment();
  for (const { tag, text } of tags)
    if (text.some(isAddendum)) preview.blockTags.push(new CommentTag(tag, [...text]));
  return preview;
}

import { Comment, CommentTag, type Reflection } from "typedoc";
import { Composer } from "../../composer/composer.js";
import { isAddendum, type Docs } from "../../docs/docs.js";
import { attempt } from "../../mistakes/faults.js";
import { isBlank } from "../../text/text.js";
import type { Site } from "../site.js";
import { mayChange } from "../writing/write.js";

/**
 * `excludeNotDocumented` and `excludeCategories` act before anything is written, so they are shown what the
 * comments will come to. The function returned puts TypeDoc's own comments back.
 */
export function previewForExclusion(site: Site): () => void {
  const { options } = site.conversion.app;
  const real = new Map<Reflection, Comment | undefined>();
  if (options.getValue("excludeNotDocumented") || options.getValue("excludeCategories").length) {
    // Not the composer that writes, as a target may mean something else once TypeDoc has hidden what it hides.
    const composer = new Composer(site);
    for (const page of site.pages()) {
      const { reflection, subject } = page;
      const docs = attempt(
        subject,
        () => mayChange(site, composer, page) && composer.compose(site.viewOf(page)).docs,
      );
      if (!docs) continue;
      real.set(reflection, reflection.comment);
      reflection.comment = previewOf(docs, reflection.comment);
    }
  }
  return () => real.forEach((comment, reflection) => (reflection.comment = comment));
}

/** Only an addendum can remove a declaration: by the category that it gives, or by being all there was and coming to nothing. */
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

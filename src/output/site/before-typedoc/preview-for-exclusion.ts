import { Comment, CommentTag, type Options, type Reflection, ReflectionKind } from "typedoc";
import type { Subject } from "../../../analyzer/subject.js";
import { isAppendedTo } from "../../../compose/addenda/append-from-calls-and-exports.js";
import { Composer } from "../../../compose/composer.js";
import { type Docs, isAddendum } from "../../../model/docs.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import { isBlank } from "../../../model/text.js";
import { Shortcut } from "../../../project/needs-composing.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { selfAndAncestors } from "../../../typedoc/reflections.js";

/**
 * `excludeNotDocumented` and `excludeCategories` act before anything is written, so they are shown what the
 * comments will come to. The function returned puts TypeDoc's own comments back, and gives the reflections that TypeDoc alone would have removed.
 */
export function previewForExclusion(site: SiteIndex): () => Reflection[] {
  const { options } = site.conversion.app;
  const originals = new Map<Reflection, Comment | undefined>();
  const restored: Reflection[] = [];
  if (options.getValue("excludeNotDocumented") || options.getValue("excludeCategories").length) {
    // Not the composer that writes, as a target may mean something else once TypeDoc has hidden what it hides.
    const composer = new Composer(site);
    const shortcut = new Shortcut(site, composer);
    for (const documented of site.all()) {
      const { reflection, subject } = documented;
      const docs = skipOnFault(
        subject,
        () => shortcut.needsComposing(subject, documented) && composer.compose(site.viewOf(documented)).docs,
      );
      if (!docs || (!reflection.comment && !mayComeBack(composer, subject))) continue;
      const preview = previewOf(docs, reflection.comment);
      if (preview && isExcludedAsUndocumented(options, reflection)) restored.push(reflection);
      originals.set(reflection, reflection.comment);
      reflection.comment = preview;
    }
  }
  return () => {
    originals.forEach((comment, reflection) => (reflection.comment = comment));
    return restored;
  };
}

/** An override may, and so may what a decorator or wrapper documents. `const _sign = sign` was left out on purpose. */
function mayComeBack({ inheritance }: Composer, subject: Subject): boolean {
  const { sources } = inheritance.of(subject).sourceList;
  return (
    subject.comment !== undefined ||
    isAppendedTo(subject) ||
    sources.some(({ rule }) => rule === "parent" || rule === "wrapped")
  );
}

/** As TypeDoc's `CommentPlugin.isHidden` has it. */
function isExcludedAsUndocumented(options: Options, reflection: Reflection): boolean {
  const kinds = options.getValue("excludeNotDocumentedKinds").map((name) => ReflectionKind[name]);
  const isCalled = reflection.kindOf([ReflectionKind.CallSignature, ReflectionKind.ConstructorSignature]);
  return (
    options.getValue("excludeNotDocumented") &&
    reflection.kindOf(kinds) &&
    !reflection.comment &&
    !(isCalled && reflection.parent?.comment) &&
    !selfAndAncestors(reflection).some((each) => each.kindOf(ReflectionKind.TypeLiteral))
  );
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

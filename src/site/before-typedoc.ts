// The few things that TypeDoc must be told before it acts. All else waits until it has finished.
import { Comment, CommentTag, type Reflection } from "typedoc";
import { Composer } from "../composer/composer.js";
import { isAddendum, saysNothing, type Docs } from "../docs/docs.js";
import { asksToInherit, targetIn, targetOf } from "../docs/markers.js";
import type { Inheritance } from "../inheritance/inheritance.js";
import { attempt } from "../mistakes/faults.js";
import { hasCommentBelowDecorator } from "../source/comments.js";
import { holdsKept } from "../source/kept.js";
import { isOverload } from "../source/overloads.js";
import type { Compiler, Subject } from "../source/subject.js";
import { isBlank, isMarker, tidy } from "../text/text.js";
import { isInType } from "../typedoc/reflections.js";
import { memoize } from "../util/memoize.js";
import type { Page } from "./pages.js";
import { authorOf, layoutOf } from "./shown.js";
import type { Site } from "./site.js";
import { mayChange } from "./writing/write.js";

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
    for (const page of site.pages().filter((each) => mayChange(site, composer, each))) {
      const { reflection, subject } = page;
      const docs = attempt(subject, () => composer.compose(site.viewOf(page)).docs);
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

/**
 * TypeDoc follows `@inheritDoc Target` itself where the target is plain. It is not shown the others: it would warn
 * of one that is off the site, pair overloads by order, and throw on a chain that ends in either.
 */
export function withholdTargets(site: Site, { inheritance }: Composer): void {
  const namesTarget = (reflection: Reflection | undefined): boolean => !!targetIn(reflection?.comment);
  const asking = site
    .pages()
    .filter(
      ({ reflection }) =>
        namesTarget(reflection) || (reflection.isSignature() && namesTarget(reflection.parent)),
    );
  const withheld = asking.flatMap(
    (page) =>
      attempt(page.subject, () => {
        const { subject } = page;
        const { holder, twin } = layoutOf(site, page);
        const isLeft = (comment: Comment): boolean =>
          authorOf(subject, comment) === subject && isLeftToTypeDoc(inheritance, subject);
        const comments = site.switchesAt(page).inherit
          ? [holder.comment, isInType(twin) ? undefined : twin?.comment]
          : [];
        return comments.flatMap((comment) =>
          comment && targetIn(comment) && !isLeft(comment) ? [comment] : [],
        );
      }) ?? [],
  );
  for (const comment of withheld) {
    comment.removeTags("@inheritDoc");
    comment.summary = tidy(comment.summary.filter((part) => !isMarker(part)));
  }
}

function isLeftToTypeDoc(inheritance: Inheritance, subject: Subject): boolean {
  const { own, docs, plan } = inheritance.of(subject);
  // The plugin gives no warning about a dependency's comment, so TypeDoc's must stand.
  if (!plan.main)
    return subject.isInDependency && own.description.some((part) => isMarker(part) && targetOf(part));
  const { subject: target, onSite } = plan.main;
  if (!target) return true;
  if (!onSite?.hasComment) return subject.isInDependency && onSite !== undefined && saysNothing(docs);
  // A target that has sources may show a copy of a comment that names a target in its turn.
  const isChain = asksToInherit(target) || inheritance.of(target).plan.sources.length > 0;
  return !isChain && !isOverload(target) && onSite.declarations.length === 1;
}

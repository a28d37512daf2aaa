import type { Comment, Reflection } from "typedoc";
import type { Composer } from "../../composer/composer.js";
import { saysNothing } from "../../docs/docs.js";
import { asksToInherit, targetIn, targetOf } from "../../docs/markers.js";
import type { Inheritance } from "../../inheritance/inheritance.js";
import { attempt } from "../../mistakes/faults.js";
import { isOverload } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { isMarker, tidy } from "../../text/text.js";
import { isInType } from "../../typedoc/reflections.js";
import type { Page } from "../pages.js";
import { authorOf, layoutOf } from "../shown.js";
import type { Site } from "../site.js";

/**
 * TypeDoc follows `@inheritDoc Target` itself where the target is plain. It is not shown the others: it would warn
 * of one that is off the site, pair overloads by order, and throw on a chain that ends in either.
 */
export function withholdTargets(site: Site, { inheritance }: Composer): void {
  const asking = site.pages().filter(({ reflection }) => namesTarget(reflection));
  // All are found before any is changed, as a target's comment has a say in what is withheld.
  const withheld = asking.flatMap(
    (page) => attempt(page.subject, () => withheldOn(site, inheritance, page)) ?? [],
  );
  for (const comment of withheld) {
    comment.removeTags("@inheritDoc");
    comment.summary = tidy(comment.summary.filter((part) => !isMarker(part)));
  }
}

function namesTarget(reflection: Reflection): boolean {
  return !!targetIn(reflection.comment) || (reflection.isSignature() && namesTarget(reflection.parent));
}

function withheldOn(site: Site, inheritance: Inheritance, page: Page): Comment[] {
  if (!site.switchesAt(page).inherit) return [];
  const { subject } = page;
  const { holder, twin } = layoutOf(site, page);
  const isLeft = (comment: Comment): boolean =>
    authorOf(subject, comment) === subject && isLeftToTypeDoc(inheritance, subject);
  return [holder.comment, isInType(twin) ? undefined : twin?.comment]
    .filter((comment) => comment !== undefined)
    .filter((comment) => targetIn(comment) && !isLeft(comment));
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

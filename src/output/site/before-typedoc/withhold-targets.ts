import type { Comment, Reflection } from "typedoc";
import { isOverload } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Composer } from "../../../compose/composer.js";
import type { Inheritance } from "../../../compose/inheritance/inheritance.js";
import { saysNothing } from "../../../model/docs.js";
import { asksToInherit, targetIn, targetOf } from "../../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import { isMarker, normalizeParts } from "../../../model/text.js";
import type { DocumentedReflection } from "../../../project/documented-reflection.js";
import { commentLayoutOf, ownerOfComment } from "../../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { isInType } from "../../../typedoc/reflections.js";

/**
 * TypeDoc follows `@inheritDoc Target` itself where the target is plain. It is not shown the others: it would warn
 * of one that is off the site, pair overloads by order, and throw on a chain that ends in either.
 */
export function withholdTargets(site: SiteIndex, { inheritance }: Composer): void {
  const asking = site.all().filter(({ reflection }) => namesTarget(reflection));
  // All are found before any is changed, as a target's comment has a say in what is withheld.
  const withheld = asking.flatMap(
    (documented) => skipOnFault(documented.subject, () => withheldOn(site, inheritance, documented)) ?? [],
  );
  for (const comment of withheld) {
    comment.removeTags("@inheritDoc");
    comment.summary = normalizeParts(comment.summary.filter((part) => !isMarker(part)));
  }
}

function namesTarget(reflection: Reflection): boolean {
  return !!targetIn(reflection.comment) || (reflection.isSignature() && namesTarget(reflection.parent));
}

function withheldOn(site: SiteIndex, inheritance: Inheritance, documented: DocumentedReflection): Comment[] {
  if (!site.switchesAt(documented).inherit) return [];
  const { subject } = documented;
  const { main, secondary } = commentLayoutOf(site, documented);
  const isLeft = (comment: Comment): boolean =>
    ownerOfComment(subject, comment) === subject && canTypeDocResolveTarget(inheritance, subject);
  return [main.comment, isInType(secondary) ? undefined : secondary?.comment]
    .filter((comment) => comment !== undefined)
    .filter((comment) => targetIn(comment) && !isLeft(comment));
}

function canTypeDocResolveTarget(inheritance: Inheritance, subject: Subject): boolean {
  const { own, docs, sourceList } = inheritance.of(subject);
  // The plugin gives no warning about a dependency's comment, so TypeDoc's must stand.
  if (!sourceList.main)
    return subject.isInDependency && own.description.some((part) => isMarker(part) && targetOf(part));
  const { subject: target, onSite } = sourceList.main;
  if (!target) return true;
  if (!onSite?.hasComment) return subject.isInDependency && onSite !== undefined && saysNothing(docs);
  // A target that has sources may show a copy of a comment that names a target in its turn.
  const isChain = asksToInherit(target) || inheritance.of(target).sourceList.sources.length > 0;
  return !isChain && !isOverload(target) && onSite.declarations.length === 1;
}

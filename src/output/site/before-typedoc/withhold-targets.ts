import type { Comment, Reflection } from "typedoc";
import { isOverload } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Composer } from "../../../compose/composer.js";
import type { Inheritance } from "../../../compose/inheritance/inheritance.js";
import { isEmptyDocs } from "../../../model/docs.js";
import { asksToInherit, targetIn, targetOf } from "../../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import { isMarker, normalizeParts } from "../../../model/text.js";
import type { DocumentedReflection } from "../../../project/documented-reflection.js";
import { commentLayoutOf, ownerOfComment } from "../../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { isInType, signatureOf } from "../../../typedoc/reflections.js";

/**
 * Takes `@inheritDoc Target` out of the comments that TypeDoc's `processInheritDoc` would get wrong. It would warn of
 * a target that is off the site, pair overloads by order, and throw on a chain that ends in either.
 */
export function withholdTargets(site: SiteIndex, { inheritance }: Composer): void {
  if (!site.conversion.settings.addenda.inherit) return;
  // All are found before any is changed, as a target's comment has a say in what is withheld.
  const withheld = site
    .all()
    .filter(({ reflection }) => namesTarget(reflection) || parameterCommentsWithTarget(reflection).length > 0)
    .flatMap(
      (documented) =>
        skipOnFault(documented.subject, () => commentsToWithhold(site, inheritance, documented)) ?? [],
    );

  for (const comment of withheld) {
    comment.removeTags("@inheritDoc");
    comment.summary = normalizeParts(comment.summary.filter((part) => !isMarker(part)));
  }
}

function namesTarget(reflection: Reflection): boolean {
  return !!targetIn(reflection.comment) || (reflection.isSignature() && namesTarget(reflection.parent));
}

function parameterCommentsWithTarget(reflection: Reflection): Comment[] {
  const { parameters = [], typeParameters = [] } = signatureOf(reflection) ?? {};
  return [...parameters, ...typeParameters].flatMap(({ comment }) =>
    comment && targetIn(comment) ? comment : [],
  );
}

function commentsToWithhold(
  site: SiteIndex,
  inheritance: Inheritance,
  documented: DocumentedReflection,
): Comment[] {
  if (!site.switchesAt(documented).inherit) return [];
  const { subject } = documented;
  const { main, secondary } = commentLayoutOf(site, documented);
  const keepsTarget = (comment: Comment): boolean =>
    ownerOfComment(subject, comment) === subject && isLeftToTypeDoc(inheritance, subject);
  const ofDeclaration = [main.comment, isInType(secondary) ? undefined : secondary?.comment]
    .filter((comment) => comment !== undefined)
    .filter((comment) => targetIn(comment) && !keepsTarget(comment));
  // To a parameter, TypeDoc would copy the target's whole comment. It keeps only a target that the plugin cannot read.
  const isUnreadable = (comment: Comment): boolean => {
    const target = inheritance.of(subject).sourceList.targets.get(targetIn(comment) ?? "");
    return target ? !target.subject : subject.isInDependency;
  };
  return [
    ...ofDeclaration,
    ...parameterCommentsWithTarget(documented.reflection).filter((each) => !isUnreadable(each)),
  ];
}

/** Whether TypeDoc gets to see a subject's target: because it will copy the right comment, or give a true warning. */
function isLeftToTypeDoc(inheritance: Inheritance, subject: Subject): boolean {
  const { own, docs, sourceList } = inheritance.of(subject);
  const target = sourceList.descriptionTarget;

  // `{@inheritDoc Missing}`: the plugin warns of it, except in a dependency. There TypeDoc's warning must stand.
  // `@inheritDoc Never fails.` has no target at all, though TypeDoc would take "Never" for one.
  if (!target)
    return subject.isInDependency && own.description.some((part) => isMarker(part) && targetOf(part));

  // Another plugin made the target, or it is in a package yet to be merged in: only TypeDoc can get its text.
  if (!target.subject) return true;

  // `@inheritdoc {Store.read} Never fails.`: TypeDoc would look for "Never".
  if (!sourceList.targets.has(targetIn(subject.comment) ?? "")) return false;
  // The target is not exported, say: TypeDoc would warn that it failed to find it.
  if (!target.onSite) return false;

  // TypeDoc would warn that the target has no comment. That is wanted in a dependency, if the plugin got no text either.
  if (!target.onSite.hasComment) return subject.isInDependency && isEmptyDocs(docs);

  // TypeDoc would look the copied links up by name, from the place of the copy.
  if (!subject.compiler.context.converter.config.useTsLinkResolution) return false;

  // The target inherits in its turn, by a tag or as an override, so its comment may name a target that is withheld.
  if (asksToInherit(target.subject) || inheritance.of(target.subject).sourceList.sources.length > 0)
    return false;

  // `{@inheritDoc read}`, where `read` has several signatures: TypeDoc would pick one by order, not by type.
  return !isOverload(target.subject) && target.onSite.declarations.length === 1;
}

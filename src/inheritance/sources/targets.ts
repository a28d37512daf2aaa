import { ReflectionKind, type Reflection } from "typedoc";
import { findOnSite } from "../../site/links.js";
import type { Site } from "../../site/site.js";
import { ANY_MEANING, memberNamesOf, namesInScope, resolveReference } from "../../source/scope.js";
import type { Subject } from "../../source/subject.js";
import { firstOf } from "../../util/lists.js";
import { didYouMean } from "../../util/nearest.js";

/** The declarations that a target names: in scope at the comment, else on the site, else in TypeScript's own lib. */
export function findTarget(site: Site, subject: Subject, reference: string): readonly Subject[] {
  const declared = findDeclared(site, subject, reference);
  return declared.length ? declared : subject.compiler.subjects(resolveReference(subject, reference));
}

/** Whether a word names a declaration outside TypeScript's own lib. One with a package's name is never prose. */
export function isDeclared(site: Site, subject: Subject, reference: string): boolean {
  return /\w!\w/.test(reference) || findDeclared(site, subject, reference).length > 0;
}

export function suggestTarget(site: Site, subject: Subject, reference: string): string {
  const [, owner, separator = ""] = /^(.+)([.#])[^.#]*$/.exec(reference) ?? [];
  const symbol =
    owner === undefined
      ? undefined
      : (resolveReference(subject, owner) ?? findDeclared(site, subject, owner)[0]?.symbol);
  if (symbol)
    return didYouMean(
      reference,
      memberNamesOf(subject.compiler, symbol).map((name) => `${owner ?? ""}${separator}${name}`),
    );
  const [first = ""] = reference.split(/[.#]/);
  const onSite = site.project.getReflectionsByKind(ReflectionKind.SomeExport).map(({ name }) => name);
  return didYouMean(first, [...namesInScope(subject, ANY_MEANING), ...onSite]);
}

function findDeclared(site: Site, subject: Subject, reference: string): readonly Subject[] {
  const { compiler } = subject;
  const symbol = resolveReference(subject, reference);
  const inScope = symbol && !compiler.isBuiltIn(symbol) ? compiler.subjects(symbol) : [];
  // In `class A { /** {@inheritDoc parse} */ parse() {} }` the author means some other `parse`, if there is one.
  if (inScope.length && !inScope.includes(subject)) return inScope;
  // TypeDoc does not know the project by its package's name yet.
  const local = reference.startsWith(`${subject.packageName ?? ""}!`)
    ? reference.slice(reference.indexOf("!"))
    : reference;
  const from = site.homeOf(subject)?.reflection ?? site.project;
  const found = firstOf([reference, local], (each) => findOnSite(site, each, from));
  const onSite = found ? subjectsShownBy(site, found) : [];
  return onSite.length ? onSite : inScope;
}

function subjectsShownBy(site: Site, found: Reflection): Subject[] {
  const reflection = found.isReference() ? (found.tryGetTargetReflectionDeep() ?? found) : found;
  const signatures = reflection.isDeclaration() ? reflection.getNonIndexSignatures() : [];
  return [...signatures, reflection].flatMap((each) => site.entryOf(each)?.subject ?? []);
}

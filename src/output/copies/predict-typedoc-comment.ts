// A declaration with no comment gets one from TypeDoc, which is the floor of its docs and may even hide it.
// TypeDoc cannot be asked about a comment that is yet to be deleted, so this follows its two ways of finding one.

import { TypeScript as ts } from "typedoc";
import { isClassLike, parentsOf } from "../../analyzer/heritage.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf, typeParameterNamesOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { docsFromComment } from "../../model/docs-from-comment.js";
import type { Docs } from "../../model/docs.js";
import type { SiteLookup } from "../../model/view-from-class.js";
import { firstOf } from "../../utils/lists.js";

interface PredictedComment {
  readonly commentOwner: Subject;
  readonly docs: Docs;
}

/**
 * The comment that TypeDoc ends up with for a subject that has none. If it reads none while converting,
 * `ImplementsPlugin.handleInheritedComments` copies that of a parent on the site.
 */
export function predictComment(site: SiteLookup, subject: Subject): PredictedComment | undefined {
  if (subject.comment || ts.isConstructorDeclaration(subject.node)) return undefined;
  return firstOf(selfAndAncestors(site, subject), commentReadFor);
}

/**
 * The comment that TypeDoc shows above a signature's own: that of the property `run: () => void` which the method
 * `run()` implements, or that of the implementation of overloads.
 */
export function predictDeclarationComment(site: SiteLookup, subject: Subject): PredictedComment | undefined {
  const isProperty = (each: Subject): boolean => each !== subject && !ts.isFunctionLike(each.node);
  return firstOf(selfAndAncestors(site, subject), (each) => {
    if (isProperty(each)) return commentReadFor(each);
    const { implementation } = overloadsOf(each);
    return implementation?.comment && commentReadFor(implementation);
  });
}

/**
 * Whose comment TypeDoc reads, while converting, for a subject that has none: the nearest parent's, or else the
 * first overload's. Follows TypeDoc's `declarationToCommentNodes`.
 */
export function predictCommentOwner(subject: Subject): Subject | undefined {
  const { node } = subject;
  if (subject.comment || isClassLike(subject) || ts.isParameter(node) || ts.isConstructorDeclaration(node))
    return undefined;
  const index = subject.compiler.subjects(subject.symbol).indexOf(subject);
  const inParent = firstOf(parentsOf(subject), ({ declarations }) => {
    if (!ts.isMethodDeclaration(node)) return declarations;
    const sameOverload = declarations[index];
    return sameOverload && [sameOverload];
  });
  const canBeOverloaded = ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node);
  const firstOverload = canBeOverloaded ? overloadsOf(subject).signatures.slice(0, 1) : [];
  return [...(inParent ?? []), ...firstOverload].find(
    ({ authored }) => authored && !authored.isBelowDecorator,
  );
}

function commentReadFor(subject: Subject): PredictedComment | undefined {
  const commentOwner = predictCommentOwner(subject) ?? subject;
  if (!commentOwner.comment) return undefined;
  const origin = { subject: commentOwner, isFromTypeDoc: true };
  const docs = docsFromComment(
    commentOwner.comment,
    origin,
    parametersOf(subject),
    typeParameterNamesOf(subject),
  );
  const tags = docs.tags.filter(({ tag }) => !["@param", "@typeParam", "@template"].includes(tag));
  return { commentOwner, docs: { ...docs, tags } };
}

/** A subject and its ancestors on the site, an interface before a base class. */
function* selfAndAncestors(site: SiteLookup, subject: Subject): Generator<Subject> {
  const pending = [subject];
  const seen = new Set(pending);
  for (let next = pending.shift(); next; next = pending.shift()) {
    yield next;
    const parents = parentsOnSite(site, next).filter((each) => !seen.has(each));
    for (const each of parents) seen.add(each);
    pending.unshift(...parents);
  }
}

function parentsOnSite(site: SiteLookup, subject: Subject): Subject[] {
  const index = overloadsOf(subject).signatures.indexOf(subject);
  const isSameKind = ({ node }: Subject): boolean => !ts.isAccessor(node) || node.kind === subject.node.kind;
  return parentsOf(subject)
    .toSorted((first, second) => Number(second.via.isImplements) - Number(first.via.isImplements))
    .flatMap(({ declarations }) => declarations.filter(isSameKind)[index] ?? [])
    .filter((each) => site.shows(each));
}

// A declaration with no comment gets one from TypeDoc, which is the floor of its page and may even hide it.
// TypeDoc cannot be asked about a comment that is yet to be deleted, so this follows its two ways of finding one.

import { TypeScript as ts } from "typedoc";
import { isClassLike, parentsOf } from "../../analyzer/heritage.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf, typeParameterNamesOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { docsFromComment } from "../../model/docs-from-comment.js";
import type { Docs } from "../../model/docs.js";
import type { SiteLookup } from "../../model/view.js";
import { firstOf } from "../../utils/lists.js";

export interface PredictedComment {
  readonly commentOwner: Subject;
  readonly docs: Docs;
}

/** While converting, TypeDoc reads the nearest parent's comment or the first overload's as if it were the own. */
export function predictCommentOwner(subject: Subject): Subject | undefined {
  const { node } = subject;
  if (subject.comment || isClassLike(subject) || ts.isParameter(node) || ts.isConstructorDeclaration(node))
    return undefined;
  const index = subject.compiler.subjects(subject.symbol).indexOf(subject);
  const inParent = firstOf(parentsOf(subject), ({ declarations }) =>
    ts.isMethodDeclaration(node) ? declarations[index] && [declarations[index]] : declarations,
  );
  const spreads = ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node);
  const first = spreads ? overloadsOf(subject).signatures.slice(0, 1) : [];
  return [...(inParent ?? []), ...first].find(({ authored }) => authored && !authored.isBelowDecorator);
}

/** Failing that, it later copies what a parent on the site shows. */
export function predictComment(site: SiteLookup, subject: Subject): PredictedComment | undefined {
  if (subject.comment || ts.isConstructorDeclaration(subject.node)) return undefined;
  return firstOf(lineOf(site, subject), readBy);
}

/** Above a signature it also shows the comment of a property that this stands for, or of the body behind overloads. */
export function predictDeclarationComment(site: SiteLookup, subject: Subject): PredictedComment | undefined {
  const isProperty = (each: Subject): boolean => each !== subject && !ts.isFunctionLike(each.node);
  return firstOf(lineOf(site, subject), (each) => {
    if (isProperty(each)) return readBy(each);
    const { implementation } = overloadsOf(each);
    return implementation?.comment && readBy(implementation);
  });
}

function readBy(reader: Subject): PredictedComment | undefined {
  const commentOwner = predictCommentOwner(reader) ?? reader;
  if (!commentOwner.comment) return undefined;
  const origin = { subject: commentOwner, isFromTypeDoc: true };
  const docs = docsFromComment(
    commentOwner.comment,
    origin,
    parametersOf(reader),
    typeParameterNamesOf(reader),
  );
  const tags = docs.tags.filter(({ tag }) => !["@param", "@typeParam", "@template"].includes(tag));
  return { commentOwner, docs: { ...docs, tags } };
}

/** A subject and its ancestors on the site, an interface before a base class. */
function* lineOf(site: SiteLookup, subject: Subject): Generator<Subject> {
  const pending = [subject];
  const seen = new Set(pending);
  for (let next = pending.shift(); next; next = pending.shift()) {
    yield next;
    const parents = shownParentsOf(site, next).filter((each) => !seen.has(each));
    for (const each of parents) seen.add(each);
    pending.unshift(...parents);
  }
}

function shownParentsOf(site: SiteLookup, subject: Subject): Subject[] {
  const index = overloadsOf(subject).signatures.indexOf(subject);
  const isAlike = ({ node }: Subject): boolean => !ts.isAccessor(node) || node.kind === subject.node.kind;
  return parentsOf(subject)
    .toSorted((first, second) => Number(second.via.isImplements) - Number(first.via.isImplements))
    .flatMap(({ declarations }) => declarations.filter(isAlike)[index] ?? [])
    .filter((each) => site.shows(each));
}

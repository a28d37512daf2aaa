// A declaration with no comment gets one from TypeDoc, which is the floor of its page and may even hide it.
// TypeDoc cannot be asked about a comment that is yet to be deleted, so this follows its two ways of finding one.
import { TypeScript as ts } from "typedoc";
import type { Docs } from "../docs/docs.js";
import { takeApart } from "../docs/take-apart.js";
import type { SiteIndex } from "../docs/view.js";
import { isClassLike, parentsOf } from "../source/heritage.js";
import { parametersOf, typeParameterNamesOf } from "../source/parameters.js";
import { overloadsOf } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { firstOf } from "../util/lists.js";

export interface Fallback {
  readonly author: Subject;
  readonly docs: Docs;
}

/** While converting, TypeDoc reads the nearest parent's comment or the first overload's as if it were the own. */
export function adoptedBy(subject: Subject): Subject | undefined {
  const { node } = subject;
  if (subject.comment || isClassLike(subject) || ts.isParameter(node) || ts.isConstructorDeclaration(node))
    return undefined;
  const index = subject.compiler.subjects(subject.symbol).indexOf(subject);
  const inParent = firstOf(parentsOf(subject), ({ declarations }) =>
    ts.isMethodDeclaration(node) ? declarations[index] && [declarations[index]] : declarations,
  );
  const spreads = ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node);
  const first = spreads ? overloadsOf(subject).signatures.slice(0, 1) : [];
  return [...(inParent ?? []), ...first].find(({ written }) => written && !written.isBelowDecorator);
}

/** Failing that, it later copies what a parent on the site shows. */
export function fallbackOf(site: SiteIndex, subject: Subject): Fallback | undefined {
  if (subject.comment || ts.isConstructorDeclaration(subject.node)) return undefined;
  return firstOf(lineOf(site, subject), readBy);
}

/** Above a signature it also shows the comment of a property that this stands for, or of the body behind overloads. */
export function headingOf(site: SiteIndex, subject: Subject): Fallback | undefined {
  const isProperty = (each: Subject): boolean => each !== subject && !ts.isFunctionLike(each.node);
  return firstOf(lineOf(site, subject), (each) => {
    if (isProperty(each)) return readBy(each);
    const { implementation } = overloadsOf(each);
    return implementation?.comment && readBy(implementation);
  });
}

function readBy(reader: Subject): Fallback | undefined {
  const author = adoptedBy(reader) ?? reader;
  if (!author.comment) return undefined;
  const origin = { subject: author, isShown: true };
  const docs = takeApart(author.comment, origin, parametersOf(reader), typeParameterNamesOf(reader));
  const tags = docs.tags.filter(({ tag }) => !["@param", "@typeParam", "@template"].includes(tag));
  return { author, docs: { ...docs, tags } };
}

/** A subject and its ancestors on the site, an interface before a base class. */
function* lineOf(site: SiteIndex, subject: Subject): Generator<Subject> {
  const pending = [subject];
  const seen = new Set(pending);
  for (let next = pending.shift(); next; next = pending.shift()) {
    yield next;
    const parents = shownParentsOf(site, next).filter((each) => !seen.has(each));
    for (const each of parents) seen.add(each);
    pending.unshift(...parents);
  }
}

function shownParentsOf(site: SiteIndex, subject: Subject): Subject[] {
  const index = overloadsOf(subject).signatures.indexOf(subject);
  const isAlike = ({ node }: Subject): boolean => !ts.isAccessor(node) || node.kind === subject.node.kind;
  return parentsOf(subject)
    .toSorted((first, second) => Number(second.via.isImplements) - Number(first.via.isImplements))
    .flatMap(({ declarations }) => declarations.filter(isAlike)[index] ?? [])
    .filter((each) => site.shows(each));
}

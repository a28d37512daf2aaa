import { TypeScript as ts } from "typedoc";
import type { Site } from "../../site/site.js";
import { isClassLike, parentsOf, type Heritage } from "../../source/heritage.js";
import { declarationAround } from "../../source/opt-out.js";
import type { Subject } from "../../source/subject.js";
import { runs } from "../../util/lists.js";
import { pairWithParent } from "./pairing.js";

export interface Paired {
  readonly subject: Subject;
  /** Other overloads that the member stands for as well. */
  readonly rivals: readonly Subject[];
  readonly via: Heritage;
}

/** What a subject overrides or implements, in the order of lookup. A hidden parent gives way to its own parents. */
export function pairedParents(site: Site, subject: Subject, isUncommented: boolean): Paired[] {
  // On a member with no comment TypeDoc alone shows the text of a hidden class's member, and that stays.
  const isShownAnyway = isUncommented && !ts.isConstructorDeclaration(subject.node);
  const isHidden = (parent: Subject): boolean =>
    site.hides(parent) || (!isShownAnyway && isInsideHidden(site, parent) && !isInsideHidden(site, subject));
  const found: Paired[] = [];
  const seen = new Set([subject]);
  const pending = directlyPaired(subject);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { subject: parent, via } = next;
    if (seen.has(parent)) continue;
    seen.add(parent);
    if (!isHidden(parent)) found.push(next);
    else if (!isClassLike(parent))
      pending.unshift(...directlyPaired(parent).map((each) => ({ ...each, via })));
  }
  return isUncommented ? inTypeDocOrder(site, found) : found;
}

function isInsideHidden(site: Site, subject: Subject): boolean {
  const around = declarationAround(subject);
  return around !== undefined && (site.hides(around) || isInsideHidden(site, around));
}

function directlyPaired(subject: Subject): Paired[] {
  const paired = parentsOf(subject).flatMap((parent) => {
    const [first, ...rivals] = pairWithParent(subject, parent);
    const { via, declarations } = parent;
    // A constructor goes by name, so any of the base's overloads may document one of its parameters.
    if (ts.isConstructorDeclaration(subject.node))
      return [first ?? [], declarations].flat().map((each) => ({ subject: each, rivals: [], via }));
    return first ? [{ subject: first, rivals, via }] : [];
  });
  if (!paired.some(rankOf)) return paired;
  return runs(paired, ({ via }) => via).flatMap(([, line]) => line.toSorted((a, b) => rankOf(a) - rankOf(b)));
}

/** A mixin's member with no comment would inherit from the mixin's constraint, over the head of the mixin below it. */
function rankOf({ subject }: Paired): number {
  return !subject.comment && ts.findAncestor(subject.container?.node, ts.isFunctionLike) ? 1 : 0;
}

/** Where neither a member nor the one it overrides has a comment, TypeDoc shows that of an interface on the site. */
function inTypeDocOrder(site: Site, parents: Paired[]): Paired[] {
  if (parents.length < 2 || parents[0]?.subject.comment) return parents;
  const first = parents.filter(({ subject, via }) => via.isImplements && site.homeOf(subject));
  return [...first, ...parents.filter((each) => !first.includes(each))];
}

import { TypeScript as ts } from "typedoc";
import { type Heritage, isClassLike, parentsOf } from "../../../analyzer/heritage.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import { isOverload } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { SiteLookup } from "../../../model/view.js";
import { runs } from "../../../utils/lists.js";
import { byName, byPosition, byPositionUnlessShifted, type ParameterMatcher } from "../match-parameters.js";
import { pairWithParent } from "../pair-overloads.js";
import type { Source, SourceQuery } from "./source.js";

interface Paired {
  readonly subject: Subject;
  readonly equalMatches: readonly Subject[];
  readonly via: Heritage;
}

/** What an heir overrides or implements, in the order of lookup. A hidden parent gives way to its own parents. */
export function parents({ subject, isUncommented, level }: SourceQuery, site: SiteLookup): Source[] {
  const found: Paired[] = [];
  const seen = new Set([subject]);
  const pending = directlyPaired(subject);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { subject: parent, via } = next;
    if (seen.has(parent)) continue;
    seen.add(parent);
    if (!isHiddenFrom(subject, parent)) found.push(next);
    else if (!isClassLike(parent))
      pending.unshift(...directlyPaired(parent).map((each) => ({ ...each, via })));
  }
  const match = matcherFor(subject);
  return (isUncommented ? inTypeDocOrder(site, found) : found).map((each) => ({
    ...each,
    kind: "parent",
    level,
    match,
  }));
}

function matcherFor(subject: Subject): ParameterMatcher {
  if (ts.isConstructorDeclaration(subject.node)) return byName;
  return isOverload(subject) ? byPositionUnlessShifted : byPosition;
}

function directlyPaired(subject: Subject): Paired[] {
  const paired = parentsOf(subject).flatMap((parent) => {
    const [first, ...equalMatches] = pairWithParent(subject, parent);
    const { via, declarations } = parent;
    // A constructor goes by name, so any of the base's overloads may document one of its parameters.
    if (ts.isConstructorDeclaration(subject.node))
      return [first ?? [], declarations].flat().map((each) => ({ subject: each, equalMatches: [], via }));
    return first ? [{ subject: first, equalMatches, via }] : [];
  });
  if (paired.length < 2) return paired;
  return runs(paired, ({ via }) => via).flatMap(([, line]) => line.toSorted((a, b) => rankOf(a) - rankOf(b)));
}

/** A mixin's member with no comment would inherit from the mixin's constraint, over the head of the mixin below it. */
function rankOf({ subject }: Paired): number {
  return !subject.comment && ts.findAncestor(subject.container?.node, ts.isFunctionLike) ? 1 : 0;
}

/** Where neither a member nor the one it overrides has a comment, TypeDoc shows that of an interface on the site. */
function inTypeDocOrder(site: SiteLookup, all: Paired[]): Paired[] {
  if (all.length < 2 || all[0]?.subject.comment) return all;
  const first = all.filter(({ subject, via }) => via.isImplements && site.shows(subject));
  return [...first, ...all.filter((each) => !first.includes(each))];
}

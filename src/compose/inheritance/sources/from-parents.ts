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

interface PairedParent {
  readonly subject: Subject;
  readonly equalMatches: readonly Subject[];
  readonly via: Heritage;
}

/**
 * What a subject overrides or implements, in the order of lookup. A `@hidden` member is replaced by its own
 * parents.
 */
export function parentSources({ subject, isUncommented, level }: SourceQuery, site: SiteLookup): Source[] {
  const found: PairedParent[] = [];
  const seen = new Set([subject]);
  const pending = directParents(subject);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { subject: parent, via } = next;
    if (seen.has(parent)) continue;
    seen.add(parent);
    if (!isHiddenFrom(subject, parent)) found.push(next);
    else if (!isClassLike(parent))
      pending.unshift(...directParents(parent).map((each) => ({ ...each, via })));
  }
  const match = matcherFor(subject);
  const ordered = isUncommented ? inTypeDocOrder(site, found) : found;
  return ordered.map((each) => ({ ...each, kind: "parent", level, match }));
}

function directParents(subject: Subject): PairedParent[] {
  const paired = parentsOf(subject).flatMap((parent) => {
    const [first, ...equalMatches] = pairWithParent(subject, parent);
    const { via, declarations } = parent;
    // Constructor parameters match by name, so any of the base's overloads may document one.
    if (ts.isConstructorDeclaration(subject.node))
      return [first ?? [], declarations].flat().map((each) => ({ subject: each, equalMatches: [], via }));
    return first ? [{ subject: first, equalMatches, via }] : [];
  });
  if (paired.length < 2) return paired;
  return runs(paired, ({ via }) => via).flatMap(([, sameVia]) =>
    sameVia.toSorted((a, b) => mixinRank(a) - mixinRank(b)),
  );
}

/**
 * `extends Loud(Timed(Base))`: a `run` with no comment in `Loud` inherits from that mixin's constraint, and
 * would hide the comment in `Timed`. So it sorts last.
 */
function mixinRank({ subject }: PairedParent): number {
  return !subject.comment && ts.findAncestor(subject.container?.node, ts.isFunctionLike) ? 1 : 0;
}

function matcherFor(subject: Subject): ParameterMatcher {
  if (ts.isConstructorDeclaration(subject.node)) return byName;
  return isOverload(subject) ? byPositionUnlessShifted : byPosition;
}

/**
 * `class C extends A implements B { run() {} }`: if `A.run` has no comment either, TypeDoc's
 * `ImplementsPlugin.analyzeImplements` copies that of `B.run`, provided that it is on the site.
 */
function inTypeDocOrder(site: SiteLookup, all: PairedParent[]): PairedParent[] {
  if (all.length < 2 || all[0]?.subject.comment) return all;
  const first = all.filter(({ subject, via }) => via.isImplements && site.shows(subject));
  return [...first, ...all.filter((each) => !first.includes(each))];
}

import { TypeScript as ts } from "typedoc";
import { type Heritage, isClassLike, type Parent, parentsOf } from "../../../analyzer/heritage.js";
import { isOverload, overloadsOf } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { hasOwnDescription } from "../../../model/inherit-doc-markers.js";
import type { SiteLookup } from "../../../model/view-from-class.js";
import { runs, unique } from "../../../utils/lists.js";
import { stricterOf } from "../inherit-levels.js";
import { byName, byPosition, byPositionUnlessShifted, type ParameterMatcher } from "../match-parameters.js";
import { fitsParent, matchesParentExactly, type Pairing, pairWithParent } from "../pair-overloads.js";
import { type Found, pairedIn, type Source, type SourceQuery, vetoOnSecret } from "./source.js";

interface PairedParent extends Pick<Source, "subject" | "equalMatches" | "veto"> {
  readonly via: Heritage;
  readonly parent: Parent;
}

/**
 * What a subject overrides or implements, in the order of lookup. A `@hidden` member is replaced by its own
 * parents.
 */
export function parentSources(query: SourceQuery, site: SiteLookup): Found[] {
  const { subject, isUncommented, hasBareMarker, limit } = query;
  const found: PairedParent[] = [];
  const vetoed: PairedParent[] = [];
  const seen = new Set([subject]);
  const pending = directParents(subject, hasBareMarker);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { subject: parent, via, veto } = next;
    if (veto) vetoed.push(next);
    if (veto || seen.has(parent)) continue;
    seen.add(parent);
    const secret = vetoOnSecret(query, parent);
    (secret ? vetoed : found).push({ ...next, veto: secret });
    if (secret && !isClassLike(parent))
      pending.unshift(...directParents(parent, hasBareMarker).map((each) => ({ ...each, via })));
  }

  const ordered = withExactMatchesFirst(subject, isUncommented ? inTypeDocOrder(site, found) : found);
  return [
    ...ordered.map((each) => ({
      ...each,
      limit: isImitated(each) && !hasBareMarker ? stricterOf(limit, "built-in-interface") : limit,
      match: matcherFor(subject, each.parent),
      comesLast: isReplacedByFirstOverload(each, subject),
    })),
    ...vetoed.map((each) => ({ ...each, match: byPosition })),
  ];
}

function directParents(subject: Subject, takesRemapped: boolean): PairedParent[] {
  const paired = parentsOf(subject).flatMap((parent) => {
    const { via, declarations } = parent;
    const pairing: Pairing =
      parent.isRemapped && !takesRemapped
        ? { partners: declarations, veto: "mapped-type" }
        : pairWithParent(subject, parent);
    // Constructor parameters match by name, so with no clear partner, any of the base's overloads may document one.
    if (ts.isConstructorDeclaration(subject.node) && (pairing.veto || !pairing.partners.length))
      return declarations.map((each) => ({ subject: each, via, parent }));
    return pairedIn(pairing).map((each) => ({ ...each, via, parent }));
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

/** `class Pointer implements MouseEvent` has the shape of the DOM's event, and need not behave as the lib says that does. */
function isImitated({ subject: { compiler, symbol }, via }: PairedParent): boolean {
  return via.isImplements && symbol !== undefined && compiler.isBuiltIn(symbol);
}

/**
 * The child describes its `has(x, y)` and not its `has(point)`. That description replaces the parent's for both if
 * the parent's `has(point)` has no comment either, or if both pair with the same one of the parent's overloads.
 */
function isReplacedByFirstOverload({ subject: partner, parent }: PairedParent, child: Subject): boolean {
  const borrowedBy = (overload: Subject): Subject | undefined => {
    const [first] = overloadsOf(overload).signatures;
    return !overload.comment && isOverload(overload) && hasOwnDescription(first) ? first : undefined;
  };
  const first = borrowedBy(child);
  if (!first || !isOverload(partner)) return false;
  if (borrowedBy(partner)) return true;
  return matchesParentExactly(first, parent) && pairWithParent(first, parent).partners[0] === partner;
}

function matcherFor(subject: Subject, parent: Parent): ParameterMatcher {
  if (ts.isConstructorDeclaration(subject.node)) return byName;

  // `read(fd: number)` under a parent's `read(path: string)`: the place is the same, but the parameter is not.
  return !isOverload(subject) || fitsParent(subject, parent) ? byPositionUnlessShifted : byName;
}

/**
 * `class C extends A implements B { run() {} }`: if `A.run` has no comment either, TypeDoc's
 * `ImplementsPlugin.analyzeImplements` copies that of `B.run`, provided that it is on the site.
 */
function inTypeDocOrder(site: SiteLookup, all: PairedParent[]): PairedParent[] {
  if (all.length < 2 || all[0]?.subject.comment) return all;
  const first = all.filter(({ subject, via }) => via.isImplements && site.shows(subject));
  return unique([...first, ...all]);
}

/** For the overload `end(bucket: number)`, an interface that has just that one comes before a base's sole `end()`. */
function withExactMatchesFirst(subject: Subject, all: PairedParent[]): PairedParent[] {
  if (all.length < 2 || !isOverload(subject)) return all;
  const exact = all.filter(({ parent }) => matchesParentExactly(subject, parent));
  return unique([...exact, ...all]);
}

import { TypeScript as ts } from "typedoc";
import type { Site } from "../site/site.js";
import { isClassLike, parentsOf, type Heritage } from "../source/heritage.js";
import type { Subject } from "../source/subject.js";
import { pairWithParent } from "./pairing.js";

export interface Paired {
  readonly subject: Subject;
  readonly via: Heritage;
}

/** What a subject overrides or implements, in the order of lookup. A hidden parent gives way to its own parents. */
export function pairedParents(site: Site, subject: Subject): Paired[] {
  const found: Paired[] = [];
  const seen = new Set([subject]);
  const pending = directlyPaired(subject);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const { subject: parent, via } = next;
    if (seen.has(parent)) continue;
    seen.add(parent);
    if (!site.hides(parent)) found.push(next);
    else if (!isClassLike(parent))
      pending.unshift(...directlyPaired(parent).map((each) => ({ ...each, via })));
  }
  return subject.comment ? found : inTypeDocOrder(site, found);
}

function directlyPaired(subject: Subject): Paired[] {
  return parentsOf(subject).flatMap((parent) => {
    const paired = pairWithParent(subject, parent);
    // A constructor goes by name, so any of the base's overloads may document one of its parameters.
    const others = ts.isConstructorDeclaration(subject.node) ? parent.declarations : [];
    return [...(paired ? [paired] : []), ...others].map((each) => ({ subject: each, via: parent.via }));
  });
}

/** Where neither a member nor the one it overrides has a comment, TypeDoc shows that of an interface on the site. */
function inTypeDocOrder(site: Site, parents: Paired[]): Paired[] {
  if (parents.length < 2 || parents[0]?.subject.comment) return parents;
  const first = parents.filter(({ subject, via }) => via.isImplements && site.homeOf(subject));
  return [...first, ...parents.filter((each) => !first.includes(each))];
}

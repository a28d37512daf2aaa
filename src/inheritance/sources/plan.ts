import { TypeScript as ts } from "typedoc";
import { wrappingOf } from "../../addenda/wrappers.js";
import type { Mistake } from "../../mistakes/mistakes.js";
import type { Site } from "../../site/site.js";
import { isClassLike, parentsOf, type Heritage } from "../../source/heritage.js";
import { overloadsOf } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { isBlank, isMarker } from "../../text/text.js";
import { summaryOf, type Docs } from "../docs/docs.js";
import { Grant } from "../docs/grants.js";
import { targetOf } from "../docs/markers.js";
import { findNamed, type Named } from "./named.js";
import { pairWithParent } from "./pairing.js";
import { pairedParents, type Paired } from "./parents.js";

/** A declaration whose docs a subject may take over. */
export interface Source {
  readonly subject: Subject;
  readonly kind: "target" | "inheritParams" | "wrapped" | "parent" | "firstOverload";
  readonly grant: Grant;
  /** For a parent, the `extends` or `implements` that leads to it. */
  readonly via: Heritage | undefined;
  /** Overloads that fit just as well. Only what they say too is inherited. */
  readonly rivals: readonly Subject[];
}

/** Where a subject's blanks are filled from, in order. */
export interface Plan extends Pick<Named, "targets" | "deferred"> {
  readonly sources: readonly Source[];
  readonly isUncommented: boolean;
  readonly mistakes: Mistake[];
}

export function planFor(site: Site, subject: Subject, own: Docs, isUncommented = !subject.comment): Plan {
  const { targets, forParameters, deferred, mistakes } = findNamed(site, subject, own);
  const main = own.description.find(isMarker);
  const mainTarget = main && targets.get(targetOf(main));
  // A comment that names its own declaration means the same as a bare tag.
  const isBare = main && (!targetOf(main) || mainTarget === subject);
  const grant = isBare ? Grant.Everything : grantFor(subject, own, isUncommented);

  const wrapping = wrappingOf(site, subject);
  const sources: Source[] = [];
  const add = (
    kind: Source["kind"],
    each: Subject | undefined,
    granted: Grant,
    paired?: Partial<Paired>,
  ): void => {
    if (each && each !== subject)
      sources.push({ kind, subject: each, grant: granted, via: paired?.via, rivals: paired?.rivals ?? [] });
  };
  for (const each of targets.values())
    add("target", each, each === mainTarget ? Grant.Description : Grant.Nothing);
  for (const each of forParameters) add("inheritParams", each, Grant.Parameters);
  if (wrapping.wrapped.length) {
    const declarations = wrapping.wrapped.filter((each) => !site.hides(each));
    const [wrapped, ...rivals] = pairWithParent(subject, { declarations, signatures: () => [] });
    add("wrapped", wrapped, grant > Grant.Description ? Grant.Description : grant, { rivals });
  }
  for (const parent of pairedParents(site, subject, isUncommented))
    add("parent", parent.subject, grant, parent);
  if (isUncommented) add("firstOverload", firstOverloadOf(site, subject), grant);
  return { sources, targets, deferred, isUncommented, mistakes: [...mistakes, ...wrapping.mistakes] };
}

/** What parents may fill in on a comment with no bare `@inheritDoc`. */
function grantFor(subject: Subject, own: Docs, isUncommented: boolean): Grant {
  const isDescribed = !isBlank(summaryOf(own)) || own.description.some(isMarker);
  const { comment, node } = subject;
  const holdsOnlyAddenda =
    !isDescribed &&
    comment?.blockTags.length &&
    comment.blockTags.every(({ tag }) => tag === "@addendum") &&
    !own.modifiers.length;
  if (ts.isConstructorDeclaration(node)) return holdsOnlyAddenda ? Grant.Everything : Grant.Parameters;
  if (isClassLike(subject)) return holdsOnlyAddenda || isUncommented ? Grant.Everything : Grant.Nothing;
  return isDescribed ? Grant.Signature : Grant.Everything;
}

/** TypeDoc gives an overload with no comment that of a parent's in the same position, or else that of the first. */
function firstOverloadOf(site: Site, subject: Subject): Subject | undefined {
  const { signatures } = overloadsOf(subject);
  const [first] = signatures;
  const index = signatures.indexOf(subject);
  const applies =
    index > 0 && (ts.isMethodDeclaration(subject.node) || ts.isFunctionDeclaration(subject.node));
  if (!applies || parentsOf(subject).some(({ declarations }) => declarations[index]?.comment))
    return undefined;
  return first?.comment && !site.hides(first) ? first : undefined;
}

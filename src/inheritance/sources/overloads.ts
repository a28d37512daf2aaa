import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../source/heritage.js";
import { isHidden } from "../../source/hidden.js";
import { overloadsOf } from "../../source/overloads.js";
import { byName } from "../merging/matching.js";
import { fitsParent } from "./pairing.js";
import type { Heir, Source } from "./source.js";

/**
 * TypeDoc gives an overload with no comment that of a parent's in the same position, or else that of the first.
 * A parent's text comes before it only if the parent's parameters fit.
 */
export function spreadOverload(place: "before parents" | "after parents"): (heir: Heir) => Source[] {
  return ({ subject, isUncommented, grant }) => {
    const { signatures } = overloadsOf(subject);
    const [first] = signatures;
    const index = signatures.indexOf(subject);
    const spreads = ts.isMethodDeclaration(subject.node) || ts.isFunctionDeclaration(subject.node);
    if (index < 1 || !spreads || !isUncommented || !first?.comment || isHidden(first)) return [];
    const parents = parentsOf(subject);
    if (parents.some(({ declarations }) => declarations[index]?.comment)) return [];
    const hasFittingParent = parents.some((parent) => fitsParent(subject, parent));
    return hasFittingParent === (place === "after parents")
      ? [{ subject: first, kind: "spread", grant, match: byName }]
      : [];
  };
}

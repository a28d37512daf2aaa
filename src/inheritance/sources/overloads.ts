import { TypeScript as ts } from "typedoc";
import { NO_DOCS, type Docs, type Slot } from "../../docs/docs.js";
import { hasOwnDescription } from "../../docs/markers.js";
import { parentsOf } from "../../source/heritage.js";
import { isHidden } from "../../source/hidden.js";
import { isOverload, overloadsOf } from "../../source/overloads.js";
import { membersOf, parametersOf } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { isBlank } from "../../text/text.js";
import { Grant } from "../grants.js";
import { byName } from "../merging/matching.js";
import { fitsParent } from "./pairing.js";
import type { Heir, Source } from "./source.js";
import { withoutStatus } from "./values.js";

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

/** The first overload with a description of its own. Unasked, a later one takes only what its types show to be the same. */
export function firstOverload({ subject, asks, grant }: Heir): Source[] {
  if (!isOverload(subject)) return [];
  const { signatures } = overloadsOf(subject);
  const first = signatures.find((each) => hasOwnDescription(each) && !isHidden(each));
  if (!first) return [];
  if (asks) return [{ subject: first, kind: "other", grant, match: byName, narrow: withoutStatus }];
  if (signatures.indexOf(first) > signatures.indexOf(subject)) return [];
  return [
    {
      subject: first,
      kind: "other",
      grant: Grant.Description,
      match: byName,
      narrow: (docs) => sharedWith(subject, first, docs),
    },
  ];
}

function sharedWith(heir: Subject, first: Subject, docs: Docs): Docs {
  const { checker } = heir.compiler;
  const textOf = (type: ts.Type | undefined): string | undefined =>
    type && checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const typesOf = ({ signature }: Subject): ts.Type[] =>
    signature?.parameters.map((each) => checker.getTypeOfSymbol(each).getNonNullableType()) ?? [];
  const [ours, theirs] = [typesOf(heir), typesOf(first)];
  const literalsDiffer = ours.some((type, index) => {
    const other = theirs[index];
    return other && (isLiteral(type) || isLiteral(other)) && textOf(type) !== textOf(other);
  });
  const hasSameType = ({ name }: Slot, index: number): boolean =>
    textOf(theirs[index]) === textOf(ours[parametersOf(heir).findIndex((each) => each.name === name)]);
  const returnsSame = textOf(heir.signature?.getReturnType()) === textOf(first.signature?.getReturnType());
  // One that is deprecated alone, and has only its name in common with the first, is an older way to call.
  const isOlderForm =
    isDeprecated(heir) && !isDeprecated(first) && !returnsSame && !docs.parameters.some(hasSameType);
  return {
    ...NO_DOCS,
    description: literalsDiffer || isOlderForm ? [] : docs.description,
    parameters: docs.parameters.filter((slot, index) => !isBlank(slot.text) && hasSameType(slot, index)),
    tags: docs.tags.filter(({ tag }) => tag === "@returns" && returnsSame),
  };
}

function isDeprecated({ comment }: Subject): boolean {
  return comment?.getTag("@deprecated") !== undefined;
}

function isLiteral(type: ts.Type): boolean {
  return (
    !(type.flags & ts.TypeFlags.Boolean) && membersOf(type).every(({ flags }) => flags & ts.TypeFlags.Literal)
  );
}

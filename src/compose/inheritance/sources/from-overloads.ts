import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../../analyzer/heritage.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { isOverload, overloadsOf } from "../../../analyzer/overloads.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import { unionMembersOf } from "../../../analyzer/types.js";
import { type Docs, NO_DOCS, type ParameterDocs } from "../../../model/docs.js";
import { hasOwnDescription } from "../../../model/inherit-doc-markers.js";
import { isBlank } from "../../../model/text.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName } from "../match-parameters.js";
import { fitsParent } from "../pair-overloads.js";
import { withoutStatus } from "./from-initializers.js";
import type { Source, SourceQuery } from "./source.js";

/**
 * TypeDoc gives an overload with no comment that of a parent's in the same position, or else that of the first.
 * A parent's text comes before it only if the parent's parameters fit.
 */
export function spreadOverload(place: "before parents" | "after parents"): (heir: SourceQuery) => Source[] {
  return ({ subject, isUncommented, level }) => {
    const { signatures } = overloadsOf(subject);
    const [first] = signatures;
    const index = signatures.indexOf(subject);
    const spreads = ts.isMethodDeclaration(subject.node) || ts.isFunctionDeclaration(subject.node);
    if (index < 1 || !spreads || !isUncommented || !first?.comment || isHidden(first)) return [];
    const parents = parentsOf(subject);
    if (parents.some(({ declarations }) => declarations[index]?.comment)) return [];
    const hasFittingParent = parents.some((parent) => fitsParent(subject, parent));
    return hasFittingParent === (place === "after parents")
      ? [{ subject: first, kind: "spread", level, match: byName }]
      : [];
  };
}

/** The first overload with a description of its own. Unasked, a later one takes only what its types show to be the same. */
export function firstOverload({ subject, asks, level }: SourceQuery): Source[] {
  if (!isOverload(subject)) return [];
  const { signatures } = overloadsOf(subject);
  const first = signatures.find((each) => hasOwnDescription(each) && !isHidden(each));
  if (!first) return [];
  if (asks) return [{ subject: first, kind: "other", level, match: byName, narrow: withoutStatus }];
  if (signatures.indexOf(first) > signatures.indexOf(subject)) return [];
  return [
    {
      subject: first,
      kind: "other",
      level: InheritLevel.Description,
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
  const hasSameType = ({ name }: ParameterDocs, index: number): boolean =>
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
    !(type.flags & ts.TypeFlags.Boolean) &&
    unionMembersOf(type).every(({ flags }) => flags & ts.TypeFlags.Literal)
  );
}

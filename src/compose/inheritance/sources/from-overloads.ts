import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../../analyzer/heritage.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { isOverload, overloadsOf } from "../../../analyzer/overloads.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import { unionMembersOf } from "../../../analyzer/type-queries.js";
import { type Docs, NO_DOCS, type ParameterDocs } from "../../../model/docs.js";
import { hasOwnDescription } from "../../../model/inherit-doc-markers.js";
import { isBlank } from "../../../model/text.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName } from "../match-parameters.js";
import { fitsParent } from "../pair-overloads.js";
import { withoutStatus } from "./from-initializers.js";
import type { Source, SourceQuery } from "./source.js";

/**
 * TypeDoc's `declarationToCommentNodes` gives an overload with no comment that of the parent's overload in
 * the same position, or else canSpread the first overload's. This finds the spread comment.
 * It is listed twice among the finders. Under a parent `read(path: string)`, a later overload
 * `read(path: string)` puts the parent first, and `read(fd: number)`, which does not fit, the spread comment.
 */
export function spreadOverload(place: "before parents" | "after parents"): (query: SourceQuery) => Source[] {
  return ({ subject, isUncommented, level }) => {
    const { signatures } = overloadsOf(subject);
    const [first] = signatures;
    const index = signatures.indexOf(subject);
    const canSpread = ts.isMethodDeclaration(subject.node) || ts.isFunctionDeclaration(subject.node);
    if (index < 1 || !canSpread || !isUncommented || !first?.comment || isHidden(first)) return [];
    const parents = parentsOf(subject);
    if (parents.some(({ declarations }) => declarations[index]?.comment)) return [];
    const hasFittingParent = parents.some((parent) => fitsParent(subject, parent));
    return hasFittingParent === (place === "after parents")
      ? [{ subject: first, kind: "spread", level, match: byName }]
      : [];
  };
}

/**
 * The first overload with a description of its own. Unless it asks, a later overload takes only what the two
 * share.
 */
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

/** The part of the first overload's docs that the types show to be true of a later one. */
function sharedWith(later: Subject, first: Subject, docs: Docs): Docs {
  const { checker } = later.compiler;
  const textOf = (type: ts.Type | undefined): string | undefined =>
    type && checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const typesOf = ({ signature }: Subject): ts.Type[] =>
    signature?.parameters.map((each) => checker.getTypeOfSymbol(each).getNonNullableType()) ?? [];
  const [ours, theirs] = [typesOf(later), typesOf(first)];
  // `on(event: "open")` and `on(event: "close")` do different things.
  const literalsDiffer = ours.some((type, index) => {
    const other = theirs[index];
    return other && (isLiteral(type) || isLiteral(other)) && textOf(type) !== textOf(other);
  });
  const hasSameType = ({ name }: ParameterDocs, index: number): boolean =>
    textOf(theirs[index]) === textOf(ours[parametersOf(later).findIndex((each) => each.name === name)]);
  const returnsSame = textOf(later.signature?.getReturnType()) === textOf(first.signature?.getReturnType());
  // A deprecated `read(done: Callback): void` after `read(): Promise<string>` is an older way to call, which
  // the description does not fit.
  const isOlderForm =
    isDeprecated(later) && !isDeprecated(first) && !returnsSame && !docs.parameters.some(hasSameType);
  return {
    ...NO_DOCS,
    description: literalsDiffer || isOlderForm ? [] : docs.description,
    parameters: docs.parameters.filter((each, index) => !isBlank(each.text) && hasSameType(each, index)),
    tags: docs.tags.filter(({ tag }) => tag === "@returns" && returnsSame),
  };
}

/** `"open"` or `1 | 2`, but not `boolean`, though to the compiler that is `true | false`. */
function isLiteral(type: ts.Type): boolean {
  return (
    !(type.flags & ts.TypeFlags.Boolean) &&
    unionMembersOf(type).every(({ flags }) => flags & ts.TypeFlags.Literal)
  );
}

function isDeprecated({ comment }: Subject): boolean {
  return comment?.getTag("@deprecated") !== undefined;
}

// Sources among a function's own declarations: its implementation, and its first overload.
import { TypeScript as ts } from "typedoc";
import { doDifferentThings, parameterTypesOf, returnTypeOf } from "../../../analyzer/compare-overloads.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { isOverload, overloadsOf } from "../../../analyzer/overloads.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import { type Docs, NO_DOCS, type ParameterDocs } from "../../../model/docs.js";
import { hasOwnDescription } from "../../../model/inherit-doc-markers.js";
import { codeSpan } from "../../../model/markdown.js";
import { isBlank, toMarkdown } from "../../../model/text.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName } from "../match-parameters.js";
import { withoutStatus } from "./from-initializers.js";
import type { Source, SourceQuery } from "./source.js";

/** Authors often write the `@param` tags once, on the implementation. Its description is for the function as a whole. */
export function implementationOfOverload({ subject, asks, level }: SourceQuery): Source[] {
  const { implementation } = overloadsOf(subject);
  if (!implementation?.comment) return [];
  return [
    { subject: implementation, kind: "other", level: asks ? level : InheritLevel.Parameters, match: byName },
  ];
}

/** The first overload with a description of its own. Unless it asks, a later overload takes only what the two share. */
export function firstOverload({ subject, asks, level }: SourceQuery): Source[] {
  if (!isOverload(subject)) return [];
  const { signatures } = overloadsOf(subject);
  const first = signatures.find(isDescribed);
  if (!first) return [];
  if (asks) return [{ subject: first, kind: "other", level, match: byName, narrow: withoutStatus }];
  if (signatures.indexOf(first) >= signatures.indexOf(subject) || doDifferentThings(subject, first))
    return [];
  const narrow = (docs: Docs): Docs => sharedWith(subject, first, docs);
  return [{ subject: first, kind: "other", level: InheritLevel.Description, match: byName, narrow }];
}

function isDescribed(overload: Subject): boolean {
  return hasOwnDescription(overload) && !isHidden(overload);
}

/** The part of the first overload's docs that the types show to be true of a later one. */
function sharedWith(later: Subject, first: Subject, docs: Docs): Docs {
  const [ours, theirs] = [parameterTypesOf(later), parameterTypesOf(first)];
  const hasSameType = ({ name }: ParameterDocs, index: number): boolean =>
    theirs[index] === ours[parametersOf(later).findIndex((each) => each.name === name)];
  const returnsSame = returnTypeOf(later) === returnTypeOf(first);
  // A deprecated `read(done: Callback): void` after `read(): Promise<string>` is an older way to call.
  const isOlderForm = isDeprecated(later) && !returnsSame && !docs.parameters.some(hasSameType);
  const isUnfit = isOlderForm || describesOnlyItself(first, later) || namesMissingParameter(docs, later);
  return {
    ...NO_DOCS,
    description: isUnfit ? [] : docs.description,
    parameters: docs.parameters.filter((each, index) => !isBlank(each.text) && hasSameType(each, index)),
    tags: docs.tags.filter(({ tag }) => tag === "@returns" && returnsSame),
  };
}

function describesOnlyItself(first: Subject, later: Subject): boolean {
  const { signatures } = overloadsOf(later);
  const descriptionOf = ({ comment }: Subject): string =>
    toMarkdown(comment?.summary ?? []).replace(/\s+/g, " ");
  return (
    // "Reads a colour from its hex code": each constructor makes it from something else.
    ts.isConstructorDeclaration(first.node) ||
    // The later one is its replacement.
    isDeprecated(first) ||
    // "Finds a row by its number", then "Finds a row by its name": this author describes each on its own.
    signatures
      .slice(0, signatures.indexOf(later))
      .some((each) => isDescribed(each) && descriptionOf(each) !== descriptionOf(first))
  );
}

/** "Resolves with `value`" is not true of a later `resolve()`. */
function namesMissingParameter({ description }: Docs, later: Subject): boolean {
  const isMentioned = (name: string): boolean => description.some(({ text }) => text === codeSpan(name).text);
  const isMissing = (name: string): boolean => !parametersOf(later).some((each) => each.name === name);
  const parameters = overloadsOf(later).signatures.flatMap(parametersOf);
  return parameters.some(({ name }) => name && isMentioned(name) && isMissing(name));
}

function isDeprecated({ comment }: Subject): boolean {
  return comment?.getTag("@deprecated") !== undefined;
}

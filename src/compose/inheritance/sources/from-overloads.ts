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
import type { Veto } from "../../../model/rules.js";
import { isBlank, toMarkdown } from "../../../model/text.js";
import { byName } from "../match-parameters.js";
import { WITHOUT_STATUS } from "./from-initializers.js";
import type { Found, Narrowing, SourceQuery } from "./source.js";

/** Authors often write the `@param` tags once, on the implementation. Its description is for the function as a whole. */
export function implementationOfOverload({ subject, asks, limit }: SourceQuery): Found[] {
  const { implementation } = overloadsOf(subject);
  if (!implementation?.comment) return [];
  return [{ subject: implementation, limit: asks ? limit : "whole-function", match: byName }];
}

/** The first overload with a description of its own. Unless it asks, a later overload takes only what the two share. */
export function firstOverload({ subject, asks, limit }: SourceQuery): Found[] {
  if (!isOverload(subject)) return [];
  const { signatures } = overloadsOf(subject);
  const first = signatures.find(isDescribed) ?? signatures.find(hasOwnDescription);
  if (!first || first === subject) return [];
  const source = { subject: first, match: byName };
  if (asks) return [{ ...source, limit, narrowings: [WITHOUT_STATUS] }];
  if (signatures.indexOf(first) > signatures.indexOf(subject)) return [{ ...source, veto: "later-overload" }];
  if (doDifferentThings(subject, first)) return [{ ...source, veto: "different-overload" }];
  return [{ ...source, narrowings: toSharedDocs(subject, first) }];
}

function isDescribed(overload: Subject): boolean {
  return hasOwnDescription(overload) && !isHidden(overload);
}

/** These leave the part of the first overload's docs that the types show to be true of a later one. */
function toSharedDocs(later: Subject, first: Subject): Narrowing[] {
  const hasSameType = ({ name }: ParameterDocs, index: number): boolean =>
    parameterTypesOf(first)[index] ===
    parameterTypesOf(later)[parametersOf(later).findIndex((each) => each.name === name)];
  const returnsSame = (): boolean => returnTypeOf(later) === returnTypeOf(first);
  return [
    // "Reads a colour from its hex code"
    withoutDescription("constructor-overload", () => ts.isConstructorDeclaration(first.node)),
    // A deprecated `read(done: Callback): void` after `read(): Promise<string>` is an older way to call.
    withoutDescription(
      "deprecated-overload",
      ({ parameters }) =>
        isDeprecated(first) || (isDeprecated(later) && !returnsSame() && !parameters.some(hasSameType)),
    ),
    withoutDescription("described-apart", () => areDescribedApart(first, later)),
    withoutDescription("missing-parameter", (docs) => namesMissingParameter(docs, later)),
    {
      veto: "overload-tags",
      narrow: ({ description, parameters, tags }) => ({
        ...NO_DOCS,
        description,
        parameters,
        tags: tags.filter(({ tag }) => tag === "@returns"),
      }),
    },
    {
      veto: "other-type",
      narrow: (docs) => ({
        ...docs,
        parameters: docs.parameters.filter((each, index) => !isBlank(each.text) && hasSameType(each, index)),
        tags: returnsSame() ? docs.tags : [],
      }),
    },
  ];
}

function withoutDescription(veto: Veto, applies: (docs: Docs) => boolean): Narrowing {
  return {
    veto,
    narrow: (docs) => (docs.description.length && applies(docs) ? { ...docs, description: [] } : docs),
  };
}

/** "Finds a row by its number", then "Finds a row by its name": this author describes each overload on its own. */
function areDescribedApart(first: Subject, later: Subject): boolean {
  const { signatures } = overloadsOf(later);
  const descriptionOf = ({ comment }: Subject): string =>
    toMarkdown(comment?.summary ?? []).replace(/\s+/g, " ");
  return signatures
    .slice(0, signatures.indexOf(later))
    .some((each) => isDescribed(each) && descriptionOf(each) !== descriptionOf(first));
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

// Sources among a function's own declarations: its implementation, and its first overload.
import { TypeScript as ts } from "typedoc";
import { doDifferentThings, haveSameParameter, returnSameType } from "../../../analyzer/compare-overloads.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { isOverload, overloadsOf } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { isSameText, wordingOf } from "../../../model/compare-text.js";
import { summaryIn } from "../../../model/description-tag.js";
import { type Docs, NO_DOCS, type ParameterDocs } from "../../../model/docs.js";
import { hasOwnDescription } from "../../../model/inherit-doc-markers.js";
import type { Veto } from "../../../model/rules.js";
import { isBlank } from "../../../model/text.js";
import { unique } from "../../../utils/lists.js";
import { byName } from "../match-parameters.js";
import { WITHOUT_STATUS } from "./from-initializers.js";
import type { Found, Narrowing, SourceQuery } from "./source.js";

/** Authors often write the `@param` tags once, on the implementation. Its description is for the function as a whole. */
export function implementationOfOverload({ subject, asks, limit }: SourceQuery): Found[] {
  const { implementation } = overloadsOf(subject);
  if (!implementation?.comment) return [];
  const narrowings = [withoutRepeatedTagsOf(implementation)];
  return [{ subject: implementation, limit: asks ? limit : "whole-function", match: byName, narrowings }];
}

/** Two `@param until` on an implementation are each for some overloads, and it cannot be told for which. */
export function withoutRepeatedTagsOf({ comment }: Subject): Narrowing {
  const isSingle = (tags: readonly string[], name: string | undefined): boolean => {
    const all = comment?.blockTags.filter((each) => tags.includes(each.tag) && each.name === name) ?? [];
    return unique(all.map(({ content }) => wordingOf(content))).length < 2;
  };
  return {
    veto: "repeated-tag",
    narrow: (docs) => ({
      ...docs,
      parameters: docs.parameters.filter(({ name }) => isSingle(["@param"], name)),
      typeParameters: docs.typeParameters.filter(({ name }) => isSingle(["@typeParam", "@template"], name)),
      tags: docs.tags.filter(({ tag, name }) => tag !== "@returns" || isSingle([tag], name)),
    }),
  };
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
  const hasSameType = ({ name }: ParameterDocs): boolean => haveSameParameter(first, later, name);
  const returnsSame = (): boolean => returnSameType(first, later);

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
        parameters: docs.parameters.filter((each) => !isBlank(each.text) && hasSameType(each)),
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
  return signatures
    .slice(0, signatures.indexOf(later))
    .some((each) => isDescribed(each) && !isSameText(summaryIn(each.comment), summaryIn(first.comment)));
}

function isDeprecated({ comment }: Subject): boolean {
  return comment?.getTag("@deprecated") !== undefined;
}

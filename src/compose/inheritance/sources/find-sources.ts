import { TypeScript as ts } from "typedoc";
import { commentedExportOf } from "../../../analyzer/comments/on-export-statements.js";
import { isClassLike } from "../../../analyzer/heritage.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Diagnostic } from "../../../model/diagnostics.js";
import { type Docs, summaryOf, textsOf } from "../../../model/docs.js";
import { hasOwnDescription, targetOf } from "../../../model/inherit-doc-markers.js";
import type { SourceRule, Veto } from "../../../model/rules.js";
import { isBlank, isMarker } from "../../../model/text.js";
import type { ForEditors, SiteLookup } from "../../../model/view-from-class.js";
import { wrappingOf } from "../../addenda/wrappers.js";
import type { Limit } from "../inherit-levels.js";
import { byName } from "../match-parameters.js";
import {
  droppedImplementation,
  heldFunction,
  heldValue,
  parametersOnFirstOverload,
} from "./from-dropped-comments.js";
import { aliasedValue, factoryResult, wrappedFunction } from "./from-initializers.js";
import { firstOverload, implementationOfOverload } from "./from-overloads.js";
import { parentSources } from "./from-parents.js";
import { findNamedSources, type NamedSources, NO_NAMED_SOURCES } from "./from-tags.js";
import {
  declaredFunctionType,
  declaredType,
  omittedMember,
  satisfiedMember,
  vetoOnFunctionType,
} from "./from-types.js";
import { type Found, type Source, type SourceQuery, vetoOnSecret } from "./source.js";

/** Where a subject's blanks are filled from, in order. */
export interface SourceList extends Omit<NamedSources, "diagnostics"> {
  readonly isUncommented: boolean;
  /** Whether it asks to inherit: by an `@inheritDoc` for its description, or by addenda with no description. */
  readonly asks: boolean;
  readonly diagnostics: Diagnostic[];
}

interface SourceFinder {
  readonly name: SourceRule;
  readonly find: (query: SourceQuery, site: SiteLookup) => Found[];
  /** A veto on all that it may find, which spares the search. */
  readonly veto?: (query: SourceQuery) => Veto | undefined;
}

/** In the order of lookup. The sources that a tag names come before all of these. */
const SOURCE_FINDERS: readonly SourceFinder[] = [
  { name: "export", find: exportStatement },
  { name: "wrapped", find: wrappedFunction },
  { name: "parent", find: parentSources },
  { name: "omitted", find: omittedMember, veto: ({ asks }) => (asks ? undefined : "omitted-member") },
  { name: "implementation", find: implementationOfOverload },
  { name: "first-overload", find: firstOverload },
  { name: "later-parameter", find: parametersOnFirstOverload },
  { name: "alias", find: aliasedValue },
  { name: "held-value", find: heldValue },
  { name: "factory", find: factoryResult },
  { name: "satisfies", find: satisfiedMember },
  { name: "function-type", find: declaredFunctionType, veto: vetoOnFunctionType },
  {
    name: "declared-type",
    find: declaredType,
    veto: ({ hasBareMarker }) => (hasBareMarker ? undefined : "general-type"),
  },
  { name: "dropped-implementation", find: droppedImplementation },
  { name: "held-function", find: heldFunction },
];

/** With `keepsVetoed`, the list also has the sources that a veto keeps back. */
export function findSources(
  site: SiteLookup,
  subject: Subject,
  own: Docs,
  forEditors: ForEditors | undefined,
  keepsVetoed = false,
): SourceList {
  if (!subject.compiler.conversion.settings.addenda.inherit && !keepsVetoed)
    return { ...NO_NAMED_SOURCES, isUncommented: !subject.comment, asks: false, diagnostics: [] };
  const named = findNamedSources(site, subject, own);
  const query = queryFor(subject, own, named, forEditors);

  const sources: Source[] = [];
  const add = (found: Found, rule: SourceRule, veto: Veto | undefined): void => {
    if (keepsVetoed || !veto) sources.push({ ...found, rule, veto });
  };
  // A target may be hidden, as it is named. But not even that puts it in a declaration file which the build kept it from.
  for (const source of named.sources)
    add(source, source.rule, forEditors?.withholds(source.subject, subject) ? "unpublished" : undefined);
  for (const { name, find, veto } of SOURCE_FINDERS) {
    const onAll = veto?.(query);
    for (const found of keepsVetoed || !onAll ? find(query, site) : [])
      if (found.subject !== subject)
        add(found, name, found.veto ?? vetoOnSecret(query, found.subject) ?? onAll);
  }

  return {
    ...named,
    sources: sources.sort((first, second) => Number(!!first.comesLast) - Number(!!second.comesLast)),
    isUncommented: query.isUncommented,
    asks: query.asks || named.descriptionTarget !== undefined,
    diagnostics: [...named.diagnostics, ...wrappingOf(subject).diagnostics],
  };
}

/** Whether a subject would have a source if it had no comment. Any other source takes a tag. */
export function hasImplicitSource(site: SiteLookup, subject: Subject, forEditors?: ForEditors): boolean {
  const query = {
    subject,
    isUncommented: true,
    asks: false,
    hasBareMarker: false,
    forEditors,
    limit: undefined,
  };
  return SOURCE_FINDERS.some(
    ({ find, veto }) => !veto?.(query) && find(query, site).some((each) => !each.veto),
  );
}

function queryFor(
  subject: Subject,
  own: Docs,
  { descriptionTarget }: NamedSources,
  forEditors: ForEditors | undefined,
): SourceQuery {
  const marker = own.description.find(isMarker);
  // `@inheritDoc run` on `run` itself means the same as a bare `@inheritDoc`.
  const isBare = marker !== undefined && (!targetOf(marker) || descriptionTarget?.subject === subject);
  const isDescribed = !isBlank(summaryOf(own));
  const asks = isBare || (!isDescribed && own.description.length > 0);
  const holdsOnlyAddenda =
    asks && !own.modifiers.length && !own.tags.length && textsOf(own).slice(1).every(isBlank);

  const limit = (): Limit => {
    if (isBare || holdsOnlyAddenda) return undefined;
    // A base's description is about the base, so a class and its constructor take it only by asking.
    if (ts.isConstructorDeclaration(subject.node)) return "constructor";
    if (isClassLike(subject)) return "class-or-interface";
    // Editors join the comments of a getter and its setter, so a description on one is that of both.
    if (forEditors && isDescribedByOtherAccessor(subject)) return "described-accessor";
    return isDescribed ? "own-description" : undefined;
  };
  return {
    subject,
    isUncommented: !subject.comment,
    asks,
    hasBareMarker: isBare,
    forEditors,
    limit: limit(),
  };
}

function isDescribedByOtherAccessor(subject: Subject): boolean {
  if (!ts.isAccessor(subject.node) || hasOwnDescription(subject)) return false;
  return subject.compiler.subjects(subject.symbol).some(hasOwnDescription);
}

/**
 * A comment above `export { run }` documents a `run` that has none, as in TypeDoc. The statement's addenda
 * are left out here, since they are appended whether or not `run` has a comment.
 */
function exportStatement({ subject, isUncommented, forEditors }: SourceQuery): Found[] {
  const statement = isUncommented ? commentedExportOf(subject, forEditors !== undefined) : undefined;
  // `/** eslint-env browser */ export { a, b }` describes neither. TypeDoc shows it on both, but editors must not.
  const describesNone =
    forEditors &&
    statement &&
    ts.isExportSpecifier(statement.node) &&
    statement.node.parent.elements.length > 1;
  const select = (docs: Docs): Docs => ({ ...docs, description: describesNone ? [] : summaryOf(docs) });

  return statement ? [{ subject: statement, match: byName, select }] : [];
}

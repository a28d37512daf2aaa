import { TypeScript as ts } from "typedoc";
import { commentedExportOf } from "../../../analyzer/comments/on-export-statements.js";
import { isClassLike } from "../../../analyzer/heritage.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Diagnostic } from "../../../model/diagnostics.js";
import { type Docs, summaryOf, textsOf } from "../../../model/docs.js";
import { hasOwnDescription, targetOf } from "../../../model/inherit-doc-markers.js";
import { isBlank, isMarker } from "../../../model/text.js";
import type { ForEditors, SiteLookup } from "../../../model/view-from-class.js";
import { wrappingOf } from "../../addenda/wrappers.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName } from "../match-parameters.js";
import { droppedImplementation, heldFunction, shorthandLocal } from "./from-dropped-comments.js";
import { aliasedValue, factoryResult, wrappedFunction } from "./from-initializers.js";
import { firstOverload, implementationOfOverload } from "./from-overloads.js";
import { parentSources } from "./from-parents.js";
import { findNamedSources, type NamedSources, NO_NAMED_SOURCES } from "./from-tags.js";
import { declaredFunctionType, declaredType, omittedMember, satisfiedMember } from "./from-types.js";
import { isWithheld, type Source, type SourceQuery } from "./source.js";

/** Where a subject's blanks are filled from, in order. */
export interface SourceList extends Omit<NamedSources, "diagnostics"> {
  readonly isUncommented: boolean;
  readonly diagnostics: Diagnostic[];
}

/** In the order of lookup. The sources that a tag names come before all of these. */
const SOURCE_FINDERS: readonly ((query: SourceQuery, site: SiteLookup) => Source[])[] = [
  exportStatement,
  wrappedFunction,
  parentSources,
  omittedMember,
  implementationOfOverload,
  firstOverload,
  aliasedValue,
  shorthandLocal,
  factoryResult,
  satisfiedMember,
  declaredFunctionType,
  declaredType,
  droppedImplementation,
  heldFunction,
];

export function findSources(
  site: SiteLookup,
  subject: Subject,
  own: Docs,
  forEditors?: ForEditors,
): SourceList {
  if (!subject.compiler.conversion.settings.addenda.inherit)
    return { ...NO_NAMED_SOURCES, isUncommented: !subject.comment, diagnostics: [] };
  const named = findNamedSources(site, subject, own);
  const query = queryFor(subject, own, named, forEditors);
  // A target may be hidden, as it is named. But not even that puts it in a declaration file which the build kept it from.
  const sources = named.sources.filter((source) => !forEditors?.withholds(source.subject, subject));
  const isUsable = (source: Source): boolean =>
    source.subject !== subject && !isWithheld(query, source.subject);
  for (const find of SOURCE_FINDERS) sources.push(...find(query, site).filter(isUsable));
  return {
    ...named,
    sources,
    isUncommented: query.isUncommented,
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
    level: InheritLevel.Everything,
  };
  return SOURCE_FINDERS.some((find) => find(query, site).length > 0);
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

  const level = (): InheritLevel => {
    if (isBare || holdsOnlyAddenda) return InheritLevel.Everything;
    // A base's description is about the base, so a class and its constructor take it only by asking.
    if (ts.isConstructorDeclaration(subject.node)) return InheritLevel.Parameters;
    if (isClassLike(subject)) return InheritLevel.Nothing;
    // Editors join the comments of a getter and its setter, so a description on one is that of both.
    if (forEditors && isDescribedByOtherAccessor(subject)) return InheritLevel.Parameters;
    return isDescribed ? InheritLevel.Signature : InheritLevel.Everything;
  };
  return {
    subject,
    isUncommented: !subject.comment,
    asks,
    hasBareMarker: isBare,
    forEditors,
    level: level(),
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
function exportStatement({ subject, isUncommented, forEditors }: SourceQuery): Source[] {
  const statement = isUncommented ? commentedExportOf(subject, forEditors !== undefined) : undefined;
  const narrow = (docs: Docs): Docs => ({ ...docs, description: summaryOf(docs) });
  return statement
    ? [{ subject: statement, kind: "export", level: InheritLevel.Everything, match: byName, narrow }]
    : [];
}

import { type CommentTag, TypeScript as ts } from "typedoc";
import { locate } from "../../../analyzer/comments/locate-text.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { memberOf } from "../../../analyzer/name-resolution.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Diagnostic } from "../../../model/diagnostics.js";
import { type Docs, NO_DOCS, NO_PROPERTIES, textOfParameter, textsOf } from "../../../model/docs.js";
import { targetOf } from "../../../model/inherit-doc-markers.js";
import { locationOf, originOf } from "../../../model/text-origin.js";
import { isLink, isMarker, referenceOf, splitInstruction, type Text } from "../../../model/text.js";
import type { FoundOnSite, SiteLookup } from "../../../model/view-from-class.js";
import { firstOf } from "../../../utils/lists.js";
import { findTarget, suggestTarget } from "../../targets/find-target.js";
import { signaturesOf } from "../../targets/resolve-reference.js";
import { byName, byNameThenPosition } from "../match-parameters.js";
import { pairWithTarget } from "../pair-overloads.js";
import type { Source } from "./source.js";

/** The sources that a comment names. */
export interface NamedSources {
  readonly sources: readonly Source[];
  /** The targets of `@inheritDoc`, by their authored names. One that was not found is left out. */
  readonly targets: ReadonlyMap<string, NamedTarget>;
  /** The target that the description names. */
  readonly descriptionTarget: NamedTarget | undefined;
  /** The sources that each target of an `@inheritParams` stands for. */
  readonly parameterTargets?: ReadonlyMap<string, readonly Source[]>;
  readonly diagnostics: readonly Diagnostic[];
}

interface NamedTarget {
  /**
   * Undefined if only TypeDoc can give the text: another plugin made the target, or its package is not merged
   * in yet.
   */
  readonly subject: Subject | undefined;
  readonly onSite: FoundOnSite | undefined;
}

export const NO_NAMED_SOURCES: NamedSources = {
  sources: [],
  targets: new Map(),
  descriptionTarget: undefined,
  diagnostics: [],
};

export function findNamedSources(site: SiteLookup, subject: Subject, own: Docs): NamedSources {
  const parameterTags = subject.comment?.getTags("@inheritParams") ?? [];
  const markedFields = textsOf(own).filter((text) => text.some(isMarker));
  if (!parameterTags.length && !markedFields.length) return NO_NAMED_SOURCES;

  const fromMarkers = readMarkers(site, subject, markedFields, own);
  const fromTags = readInheritParams(site, subject, parameterTags);
  return {
    ...fromMarkers,
    parameterTargets: fromTags.parameterTargets,
    sources: [...fromMarkers.sources, ...[...fromTags.parameterTargets.values()].flat()],
    diagnostics: subject.isInDependency ? [] : [...fromMarkers.diagnostics, ...fromTags.diagnostics],
  };
}

/**
 * A target in the description fills other fields too. One elsewhere, as in
 * `@param size - {@inheritDoc Options.size}`, fills only that field.
 */
function readMarkers(site: SiteLookup, subject: Subject, fields: readonly Text[], own: Docs): NamedSources {
  const sources: Source[] = [];
  const targets = new Map<string, NamedTarget>();
  const diagnostics: Diagnostic[] = [];
  let descriptionTarget: NamedTarget | undefined;
  for (const field of fields) {
    const [text = "", second] = field.filter(isMarker).map(targetOf);
    const origin = second === undefined ? undefined : firstOf(field, originOf);
    if (origin)
      diagnostics.push({
        cause: "A field takes only one {@inheritDoc}, so the second is ignored.",
        location: locationOf(origin),
      });
    if (!text) continue;
    const isMain = field === own.description;
    const found = findTarget(site, subject, text);
    // The target may be in another package. TypeDoc turns `invalidLink` off while it converts a package, and
    // `InheritDocPlugin.processInheritDoc` reports what is still missing after the merge.
    if (!found && (!isMain || subject.compiler.conversion.app.options.getValue("validation").invalidLink)) {
      diagnostics.push(targetNotFound(site, subject, "@inheritDoc", text));
      continue;
    }
    const target = { subject: found && pairWithTarget(subject, found.declarations), onSite: found?.onSite };
    targets.set(text, target);
    if (isMain) descriptionTarget = target;
    if (!target.subject || target.subject === subject) continue;
    const source = { subject: target.subject, rule: "target", match: byNameThenPosition } as const;
    const select = selectorFor(subject, own, field, source.subject, found?.parameter);
    sources.push({ ...source, limit: select ? "one-field" : "other-tags", select });
  }
  return { sources, targets, descriptionTarget, diagnostics };
}

/**
 * What a target has for the one field that names it. Where that has a description, the field may take it.
 * Gives nothing if the target is for the whole comment.
 */
function selectorFor(
  subject: Subject,
  own: Docs,
  field: Text,
  target: Subject,
  namedParameter: string | undefined,
): Source["select"] {
  const only = (description: Text = []): Docs => ({ ...NO_DOCS, description });
  // `{@inheritDoc move.target}`
  if (namedParameter) return (docs) => only(textOfParameter(docs, namedParameter));
  if (field === own.description) {
    if (!subject.authored?.isTag) return undefined;
    // The description of a parameter property is a `@param`, and so just one field.
    return (docs) => only(textOfParameter(docs, subject.ownName) ?? docs.description);
  }
  // `@param size - {@inheritDoc Options.size}`
  if (!target.signature || ts.isAccessor(target.node)) return (docs) => docs;
  const name = own.parameters.find(({ text }) => text === field)?.name;
  // `@param onEdit - {@inheritDoc Props.onEdit}` is about the callback, and not about what that is given.
  const isCallback = (docs: Docs): boolean => name === target.ownName && !textOfParameter(docs, name);
  return (docs) => (isCallback(docs) ? only(docs.description) : { ...docs, description: [] });
}

function readInheritParams(
  site: SiteLookup,
  subject: Subject,
  tags: readonly CommentTag[],
): Required<Pick<NamedSources, "parameterTargets" | "diagnostics">> {
  const parameterTargets = new Map<string, Source[]>();
  const diagnostics: Diagnostic[] = [];
  for (const tag of tags) {
    const [text = "", ...others] = wordsIn(splitInstruction(tag).instruction);
    const found = text ? findTarget(site, subject, text) : undefined;
    const target = found && !found.parameter ? pairWithTarget(subject, found.declarations) : undefined;
    if (!target) diagnostics.push(targetNotFound(site, subject, "@inheritParams", text));
    else if (target !== subject) parameterTargets.set(text, parameterSources(subject, target));
    if (others.length)
      diagnostics.push({
        cause: `@inheritParams takes one target, so "${others.join(" ")}" is ignored.`,
        hint: " Repeat the tag for another.",
        location: locate(subject, `@inheritParams ${text}`),
      });
  }
  return { parameterTargets, diagnostics };
}

/** A target may be bare, in backticks, in braces or a link. */
function wordsIn(text: Text): string[] {
  return text.flatMap((part) => (isLink(part) ? referenceOf(part) : (part.text.match(/[^\s`{}|]+/g) ?? [])));
}

/**
 * A function gives its parameters. `@inheritParams Options`, which cannot be called, gives `Options.size` to
 * the parameter `size`, and then its own type parameters and its constructors' parameters.
 */
function parameterSources(child: Subject, target: Subject): Source[] {
  const source = (subject: Subject, select: Source["select"]): Source => ({
    subject,
    rule: "inherit-params",
    match: byName,
    select,
  });

  const parametersOnly = ({ parameters, typeParameters }: Docs): Docs => ({
    ...NO_DOCS,
    parameters,
    typeParameters,
  });
  const { symbol, signature, compiler } = target;
  if (signature || !symbol) return [source(target, parametersOnly)];

  const fromProperties = parametersOf(child).flatMap(({ name }) => {
    const declarations = compiler
      .subjects(name ? memberOf(compiler, symbol, name, true) : undefined)
      .filter((each) => !isHidden(each));
    const asParameter = ({ description: text }: Docs): Docs => ({
      ...NO_DOCS,
      parameters: [{ name, isRest: false, text, properties: NO_PROPERTIES }],
    });
    return declarations.map((each) => source(each, asParameter));
  });
  const constructors = signaturesOf(compiler, symbol, ts.SignatureKind.Construct).filter(
    (each) => !isHidden(each),
  );
  return [...fromProperties, ...[target, ...constructors].map((each) => source(each, parametersOnly))];
}

function targetNotFound(site: SiteLookup, subject: Subject, tag: string, text: string): Diagnostic {
  if (!text) return { cause: `${tag} needs a target.`, hint: "", location: locate(subject, tag) };
  return {
    cause: `The target "${text}" of ${tag} was not found.`,
    hint: suggestTarget(site, subject, text),
    location: locate(subject, `${tag} ${text}`),
  };
}

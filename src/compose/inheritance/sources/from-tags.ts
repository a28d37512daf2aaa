import { TypeScript as ts } from "typedoc";
import { locate } from "../../../analyzer/comments/locate-text.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { memberOf } from "../../../analyzer/name-resolution.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Diagnostic } from "../../../model/diagnostics.js";
import { type Docs, NO_DOCS, NO_PROPERTIES, textsOf } from "../../../model/docs.js";
import { targetOf } from "../../../model/inherit-doc-markers.js";
import { locationOf, originOf } from "../../../model/text-origin.js";
import { isLink, isMarker, referenceOf, splitInstruction, type Text } from "../../../model/text.js";
import type { FoundOnSite, SiteLookup } from "../../../model/view.js";
import { firstOf } from "../../../utils/lists.js";
import { findTarget, suggestTarget } from "../../targets/find-target.js";
import { signaturesOf } from "../../targets/resolve-reference.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName, byNameThenPosition } from "../match-parameters.js";
import { pairWithTarget } from "../pair-overloads.js";
import type { Source } from "./source.js";

/** The sources that a comment names. */
export interface NamedSources {
  readonly sources: readonly Source[];
  /** Those of `@inheritDoc`, by the name as written. One that is left out was not found. */
  readonly targets: ReadonlyMap<string, NamedTarget>;
  /** The description's. */
  readonly main: NamedTarget | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export interface NamedTarget {
  /** None where only TypeDoc can give the text: another plugin made it, or it is in a package yet to be merged in. */
  readonly subject: Subject | undefined;
  readonly onSite: FoundOnSite | undefined;
}

const NONE: NamedSources = { sources: [], targets: new Map(), main: undefined, diagnostics: [] };

export function findNamed(site: SiteLookup, subject: Subject, own: Docs): NamedSources {
  const parameterTags = subject.comment?.getTags("@inheritParams") ?? [];
  const marked = textsOf(own).filter((text) => text.some(isMarker));
  if (!parameterTags.length && !marked.length) return NONE;

  const sources: Source[] = [];
  const targets = new Map<string, NamedTarget>();
  const diagnostics: Diagnostic[] = [];
  const note = (words: string, cause: string, hint = ""): void => {
    diagnostics.push({ cause, hint, location: locate(subject, words) });
  };
  const miss = (tag: string, text: string): void =>
    text
      ? note(
          `${tag} ${text}`,
          `The target "${text}" of ${tag} was not found.`,
          suggestTarget(site, subject, text),
        )
      : note(tag, `${tag} needs a target.`);

  let main: NamedTarget | undefined;
  for (const field of marked) {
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
    // TypeDoc turns this check off while it converts a package, and reports what is still missing after the merge.
    if (!found && (!isMain || subject.compiler.conversion.app.options.getValue("validation").invalidLink)) {
      miss("@inheritDoc", text);
      continue;
    }
    const target = { subject: found && pairWithTarget(subject, found.declarations), onSite: found?.onSite };
    targets.set(text, target);
    if (isMain) main = target;
    if (target.subject && target.subject !== subject)
      sources.push({
        subject: target.subject,
        kind: "target",
        level: isMain ? InheritLevel.Description : InheritLevel.Nothing,
        match: byNameThenPosition,
      });
  }

  for (const tag of parameterTags) {
    const [text = "", ...others] = wordsIn(splitInstruction(tag).instruction);
    const found = text ? findTarget(site, subject, text) : undefined;
    const target = found && pairWithTarget(subject, found.declarations);
    if (!target) miss("@inheritParams", text);
    else if (target !== subject) sources.push(...parameterSources(subject, target));
    if (others.length)
      note(
        `@inheritParams ${text}`,
        `@inheritParams takes one target, so "${others.join(" ")}" is ignored.`,
        " Repeat the tag for another.",
      );
  }
  return { sources, targets, main, diagnostics: subject.isInDependency ? [] : diagnostics };
}

function parameterSources(heir: Subject, target: Subject): Source[] {
  const source = (subject: Subject, narrow: Source["narrow"]): Source => ({
    subject,
    kind: "inheritParams",
    level: InheritLevel.Parameters,
    match: byName,
    narrow,
  });
  const slotsOnly = ({ parameters, typeParameters }: Docs): Docs => ({
    ...NO_DOCS,
    parameters,
    typeParameters,
  });
  const { symbol, signature, compiler } = target;
  if (signature || !symbol) return [source(target, slotsOnly)];

  const fromProperties = parametersOf(heir).flatMap(({ name }) => {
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
  return [...fromProperties, ...[target, ...constructors].map((each) => source(each, slotsOnly))];
}

/** A name may be bare, in backticks, in braces or a link. */
function wordsIn(text: Text): string[] {
  return text.flatMap((part) => (isLink(part) ? referenceOf(part) : (part.text.match(/[^\s`{}|]+/g) ?? [])));
}

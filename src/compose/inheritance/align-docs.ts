import { TypeScript as ts } from "typedoc";
import { isClassLike } from "../../analyzer/heritage.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf, typeParameterNamesOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { haveUnrelatedTypes } from "../../analyzer/unrelated-types.js";
import {
  type Docs,
  mapParameter,
  mapTags,
  NO_DOCS,
  NO_PROPERTIES,
  type ParameterDocs,
} from "../../model/docs.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import type { Veto } from "../../model/rules.js";
import { isMarker, type Text } from "../../model/text.js";
import type { Trace } from "../../model/trace.js";
import { memoize } from "../../utils/memoize.js";
import { areCalledAlike } from "./inherit-levels.js";
import {
  byTypeArguments,
  hasOtherDefault,
  isOtherFlag,
  isRenamed,
  type ParameterMatches,
  renameParameters,
  renamesIn,
  withoutOtherParameters,
} from "./match-parameters.js";
import type { Source } from "./sources/source.js";

/** A source's docs with the parameters in a subject's order, and under its names in code spans. */
export interface AlignedDocs
  extends Pick<Source, "subject" | "rule" | "limit">, Omit<Docs, "parameters" | "typeParameters"> {
  readonly parameters: ParameterMatches;
  readonly typeParameters: ParameterMatches;
  /** The names of the source's parameters and type parameters that the subject has nothing for. */
  readonly missingNames: readonly string[];
}

/** Lines the docs of sources up with those of one subject. */
export class Aligner {
  readonly #child: Subject;
  readonly #own: Docs;
  readonly #trace: Trace | undefined;

  constructor(child: Subject, own: Docs, trace: Trace | undefined) {
    this.#child = child;
    this.#own = own;
    this.#trace = trace;
  }

  align(source: Source, sourceDocs: Docs): AlignedDocs {
    const { subject, rule, limit, select, narrowings = [] } = source;
    const selected = select?.(sourceDocs) ?? sourceDocs;
    const docs = narrowings.reduce((before, { veto, narrow }) => {
      const after = narrow(before);
      this.holdBack(veto, source, before, after);
      return after;
    }, selected);
    const parameters = this.#parametersFrom(source, docs);
    const typeParameters = this.#typeParametersFrom(source, docs);
    if (this.#trace) this.#noteUnpaired(source, selected);

    const renames = new Map([
      ...renamesIn(this.#own.parameters, parameters),
      ...renamesIn(this.#own.typeParameters, typeParameters),
    ]);
    const renamed = (text: Text): Text => renameParameters(text, renames);
    const renamedIn = (matches: ParameterMatches): ParameterMatches =>
      renames.size ? matches.map((parameter) => parameter && mapParameter(parameter, renamed)) : matches;
    return {
      subject,
      rule,
      limit,
      description: renamed(docs.description),
      parameters: renamedIn(parameters),
      typeParameters: renamedIn(typeParameters),
      tags: mapTags(docs.tags, renamed),
      modifiers: docs.modifiers,
      missingNames: this.#namesMissingFrom(source).filter((name) => !renames.has(name)),
    };
  }

  /** Notes in the trace, if there is one, what a veto has taken out of a source's docs. */
  holdBack(veto: Veto, source: Source, before: Docs, after: Docs = NO_DOCS): void {
    const inOwnOrder = (docs: Docs): Docs => ({
      ...docs,
      parameters: withTextOf(this.#own.parameters, source.match(this.#own.parameters, docs.parameters)),
      typeParameters: withTextOf(this.#own.typeParameters, this.#typeParametersFrom(source, docs)),
    });
    this.#trace?.holdBack(veto, inOwnOrder(before), inOwnOrder(after));
  }

  #namesMissingFrom({ subject, rule }: Source): string[] {
    const { parameters, typeParameters } = this.#own;
    const { signature, container } = this.#child;
    // `...args` may stand for any of them.
    if (!signature || parameters.some(({ isRest }) => isRest)) return [];
    const ofClass = container ? typeParameterNamesOf(container) : [];
    const isMissing = (name: string): boolean =>
      !ofClass.includes(name) && ![...parameters, ...typeParameters].some((each) => each.name === name);
    // The first overload's comment may speak of the parameters of the others.
    const spokenOf = rule === "first-overload" ? overloadsOf(subject).signatures : [subject];
    return spokenOf.flatMap(namesOf).filter(isMissing);
  }

  #parametersFrom({ subject, rule, match }: Source, docs: Docs): ParameterMatches {
    const { parameters, description } = this.#own;
    const matches = match(parameters, docs.parameters);
    if (rule !== "inherit-params" && !areCalledAlike(this.#child, subject))
      return this.#keep([], matches, "accessor-call");
    const asksForAll = description.some((part) => isMarker(part) && !targetOf(part));
    if (asksForAll) return matches;
    const { compiler, node } = this.#child;
    // A constructor overrides nothing, so its `options` may be quite other options than the base's.
    const isByNameAlone = rule === "parent" && ts.isConstructorDeclaration(node);
    const isUnrelated = (own: ParameterDocs, match: ParameterDocs): boolean =>
      (isByNameAlone || isRenamed(own, match)) &&
      subject.compiler === compiler &&
      !!own.declaration &&
      !!match.declaration &&
      haveUnrelatedTypes(compiler.checker, own.declaration, match.declaration);
    const vetoes = [
      ["other-default", hasOtherDefault],
      ["other-flag", isOtherFlag],
      ["unrelated-type", isUnrelated],
    ] as const;
    return vetoes.reduce(
      (left, [veto, isOther]) => this.#keep(withoutOtherParameters(parameters, left, isOther), left, veto),
      matches,
    );
  }

  #typeParametersFrom({ via, match }: Source, docs: Docs): ParameterMatches {
    const matcher = via && isClassLike(this.#child) ? byTypeArguments(via) : match;
    return matcher(this.#own.typeParameters, docs.typeParameters);
  }

  /** `constructor(path)` under a base's `constructor(file)`: an author may well expect the text of `file`. */
  #noteUnpaired({ match }: Source, { parameters }: Docs): void {
    const matches = match(this.#own.parameters, parameters);
    const unused = parameters.map((each) => (matches.includes(each) ? undefined : each));
    this.#keep(
      matches,
      matches.map((each, index) => each ?? unused[index]),
      "unpaired-parameter",
    );
  }

  #keep(kept: ParameterMatches, all: ParameterMatches, veto: Veto): ParameterMatches {
    const asDocs = (matches: ParameterMatches): Docs => ({
      ...NO_DOCS,
      parameters: withTextOf(this.#own.parameters, matches),
    });
    this.#trace?.holdBack(veto, asDocs(all), asDocs(kept));
    return kept;
  }
}

const namesOf = memoize((subject: Subject) => [
  ...parametersOf(subject).flatMap(({ name }) => name ?? []),
  ...typeParameterNamesOf(subject),
]);

function withTextOf(own: readonly ParameterDocs[], matches: ParameterMatches): ParameterDocs[] {
  return own.map((parameter, index) => {
    const { text = [], properties = NO_PROPERTIES } = matches[index] ?? {};
    return { ...parameter, text, properties };
  });
}

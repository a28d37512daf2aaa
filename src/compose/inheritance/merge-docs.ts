import type { Subject } from "../../analyzer/subject.js";
import { isSameText, wordingOf } from "../../model/compare-text.js";
import {
  type Docs,
  isAddendum,
  nameOfTag,
  type ParameterDocs,
  propertiesFrom,
  summaryOf,
  type Tag,
  withModifiers,
} from "../../model/docs.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import { codeSpan, contentOfSpan, isCodeSpan } from "../../model/markdown.js";
import type { Veto } from "../../model/rules.js";
import { originOf, type Part, withOrigin } from "../../model/text-origin.js";
import { type InlineTag, isBlank, isMarker, type Text, toMarkdown } from "../../model/text.js";
import type { Trace } from "../../model/trace.js";
import { firstOf, unique } from "../../utils/lists.js";
import type { AlignedDocs } from "./align-docs.js";
import { InheritLevel, levelNeededFor, vetoAt, vetoOnTag } from "./inherit-levels.js";
import { textForTag } from "./match-tags.js";
import type { SourceList } from "./sources/find-sources.js";

/** These are blanks when empty. Any other tag means something even then, as `@deprecated` does. */
const FILLED_WHEN_EMPTY = ["@returns", "@remarks"];

/** One field of the docs that are being filled. */
interface Field {
  /** For the trace. */
  readonly name: string;
  /** A source's text for it. */
  readonly read: (source: AlignedDocs) => Text | undefined;
  /** What keeps a source from filling it where it is blank. A marker overrules that. */
  readonly vetoOn: (source: AlignedDocs, text: Text) => Veto | undefined;
}

/** Fills one subject's docs from those of its sources. A field that gets nothing stays the same object. */
export class Merger {
  readonly #subject: Subject;
  readonly #sources: readonly AlignedDocs[];
  readonly #targets: SourceList["targets"];
  readonly #asks: boolean;
  readonly #trace: Trace | undefined;

  constructor(
    subject: Subject,
    sources: readonly AlignedDocs[],
    { targets, asks }: SourceList,
    trace?: Trace,
  ) {
    this.#subject = subject;
    this.#sources = sources;
    this.#targets = targets;
    this.#asks = asks;
    this.#trace = trace;
  }

  merge(own: Docs): Docs {
    return {
      description: this.#description(own),
      parameters: own.parameters.map((each, index) =>
        this.#parameter(each, own.parameters, "parameters", index),
      ),
      typeParameters: own.typeParameters.map((each, index) =>
        this.#parameter(each, own.typeParameters, "typeParameters", index),
      ),
      tags: this.#tags(own.tags),
      modifiers: this.#modifiers(own.modifiers),
    };
  }

  /** The rule for every field: own text wins, a marker takes the source's text, and so may a blank. */
  #fill(own: Text, field: Field): Text {
    const marker = own.find(isMarker);
    if (marker)
      return own.flatMap((part) => {
        if (part === marker) return this.#replacementFor(marker, { ...field, vetoOn: () => undefined });
        return isMarker(part) ? [] : [part];
      });
    if (!isBlank(own)) return own;
    const vetoOn: Field["vetoOn"] = (source, text) =>
      field.vetoOn(source, text) ?? this.#vetoOnText(source, field.name, text);
    return this.#firstText(this.#sources, { ...field, vetoOn }) ?? own;
  }

  /** "Resolves with `value`" is not true of `resolve()`. */
  #vetoOnText({ rule, missingNames }: AlignedDocs, field: string, text: Text): Veto | undefined {
    if (this.#asks || rule === "inherit-params" || !missingNames.length) return undefined;
    // An implementation's description is about the whole function, in all its forms.
    if (rule === "dropped-implementation" && field === "description") return undefined;
    const isMissing = (part: Part): boolean => isCodeSpan(part) && missingNames.includes(contentOfSpan(part));
    return text.some(isMissing) ? "missing-parameter" : undefined;
  }

  #firstText(sources: readonly AlignedDocs[], { name, read, vetoOn }: Field): Text | undefined {
    return firstOf(sources, (source) => {
      const text = read(source);
      return text && !isBlank(text) && this.#takes(source, name, text, vetoOn(source, text))
        ? text
        : undefined;
    });
  }

  /** Whether a source's text goes into a field. The trace gets the answer, and the reason. */
  #takes(source: AlignedDocs, field: string, text: Text, veto: Veto | undefined): boolean {
    if (veto) this.#trace?.holdBackField(veto, field, text);
    else this.#trace?.taken.set(field, source);
    return !veto;
  }

  #replacementFor(marker: InlineTag, field: Field): Text {
    const name = targetOf(marker);
    const target = this.#targets.get(name);
    // `{@inheritDoc Missing}` leaves the name, as code.
    if (name && !target) return [withOrigin(codeSpan(name), originOf(marker))];
    // A target with no declaration, such as one that another plugin made, is left for TypeDoc to copy.
    if (target && !target.subject) return [{ ...marker, tag: "@inheritDoc" }];
    // A bare `{@inheritDoc}` takes from any source but a target that is named for some other field alone.
    if (!target || target.subject === this.#subject) {
      const vetoOn: Field["vetoOn"] = ({ limit }) => (limit === "one-field" ? limit : undefined);
      return this.#firstText(this.#sources, { ...field, vetoOn }) ?? [];
    }

    const named = this.#sources.filter(
      ({ rule, subject }) => rule === "target" && subject === target.subject,
    );
    // `@param size - {@inheritDoc Options.size}`
    const read: Field["read"] = ({ limit, description }) => (limit === "one-field" ? description : []);
    return this.#firstText(named, field) ?? this.#firstText(named, { ...field, read }) ?? [];
  }

  #description(own: Docs): Text {
    const field: Field = {
      name: "description",
      read: ({ description }) => description,
      vetoOn: ({ limit }) => vetoAt(InheritLevel.Description, limit),
    };
    if (own.description.some(isMarker)) return this.#fill(own.description, field);

    // A comment with only `@addendum Slow.` is still blank, and its addenda follow the inherited text.
    const summary = summaryOf(own);
    const filled = this.#fill(summary, field);
    if (filled === summary) return own.description;
    const veto = vetoOnDescription(filled, own);
    if (!veto)
      return own.description.some(isAddendum) ? [...filled, ...own.description.filter(isAddendum)] : filled;
    this.#trace?.holdBackField(veto, field.name, filled);
    return own.description;
  }

  #parameter(
    parameter: ParameterDocs,
    siblings: readonly ParameterDocs[],
    list: "parameters" | "typeParameters",
    index: number,
  ): ParameterDocs {
    const field = this.#trace?.fieldOf(list, index) ?? "";
    const matchIn = (source: AlignedDocs): ParameterDocs | undefined => source[list][index];
    const vetoOn = ({ limit }: AlignedDocs): Veto | undefined => vetoAt(InheritLevel.Parameters, limit);
    const theirs = this.#sources
      .filter((source) => !vetoOn(source))
      .map(matchIn)
      .filter((each) => each !== undefined);

    // `@param options.limit` is a field of its own, whether the subject or only a source has it.
    const nested = [parameter, ...theirs].filter(({ properties }) => properties.size);
    const paths = nested.length ? unique(nested.flatMap(({ properties }) => [...properties.keys()])) : [];
    return {
      // `run({ limit })` takes the name of `run(options)`, unless another parameter has it.
      name:
        parameter.name ??
        firstOf(theirs, ({ name }) => (siblings.some((each) => each.name === name) ? undefined : name)),
      isRest: parameter.isRest,
      declaration: parameter.declaration,
      initializer: parameter.initializer ?? theirs[0]?.initializer,
      text: this.#fill(parameter.text, { name: field, read: (source) => matchIn(source)?.text, vetoOn }),
      properties: propertiesFrom(
        paths.map((path) => [
          path,
          this.#fill(parameter.properties.get(path) ?? [], {
            name: `${field}.${path}`,
            read: (source) => matchIn(source)?.properties.get(path),
            vetoOn,
          }),
        ]),
      ),
    };
  }

  #tags(own: readonly Tag[]): Tag[] {
    const vetoOn = (tag: string, { subject, limit }: AlignedDocs): Veto | undefined =>
      vetoOnTag(tag, this.#subject, subject) ?? vetoAt(levelNeededFor(tag, this.#subject), limit);
    const tags = own.map((each) => {
      if (!each.text.some(isMarker) && !FILLED_WHEN_EMPTY.includes(each.tag)) return each;
      const text = this.#fill(each.text, {
        name: each.tag,
        read: (source) => textForTag(each, source.tags),
        vetoOn: (source) => vetoOn(each.tag, source),
      });
      return text === each.text ? each : { ...each, text };
    });

    // Tags of one name come from one place: an own `@throws` keeps out all of a source's.
    for (const source of this.#sources) {
      const isInherited = (theirs: Tag): boolean =>
        !tags.some(({ tag }) => tag === theirs.tag) &&
        !(FILLED_WHEN_EMPTY.includes(theirs.tag) && isBlank(theirs.text)) &&
        this.#takes(
          source,
          nameOfTag(theirs),
          theirs.text,
          vetoOn(theirs.tag, source) ?? this.#vetoOnText(source, theirs.tag, theirs.text),
        );

      for (const inherited of source.tags.filter(isInherited))
        tags.splice(indexFor(inherited, source.tags, tags), 0, inherited);
    }
    return tags;
  }

  #modifiers(own: Docs["modifiers"]): Docs["modifiers"] {
    const { rules } = this.#subject.compiler.conversion;
    const inherited = this.#sources.flatMap(({ limit, modifiers }) => (limit ? [] : modifiers));
    return withModifiers(
      own,
      inherited.filter((tag) => rules.keeps(tag)),
    );
  }
}

function vetoOnDescription(inherited: Text, own: Docs): Veto | undefined {
  if (isReplacedByReturnsTag(inherited, own)) return "own-returns";
  return isInOwnTag(inherited, own) ? "in-own-tag" : undefined;
}

/** A comment with only `@returns The radius.` does not inherit the description "Returns the size." */
function isReplacedByReturnsTag(inherited: Text, own: Docs): boolean {
  return (
    !own.description.length &&
    own.tags.some(({ tag, text }) => tag === "@returns" && !isBlank(text) && !text.some(isMarker)) &&
    /^Returns\b/.test(toMarkdown(inherited))
  );
}

/** A sentence on the line after `@deprecated since 8` is part of that tag, though it was meant as the description. */
function isInOwnTag(inherited: Text, own: Docs): boolean {
  const endsInIt = (text: Text): boolean =>
    toMarkdown(text).includes("\n") &&
    wordingOf(text).endsWith(wordingOf(inherited)) &&
    !isSameText(text, inherited);
  return own.tags.some(({ text }) => endsInIt(text));
}

/** Keeps the source's order: a `@remarks` that precedes its `@example` goes before an own `@example`. */
function indexFor(inherited: Tag, theirs: readonly Tag[], ours: readonly Tag[]): number {
  const later = theirs.slice(theirs.indexOf(inherited) + 1).filter(({ tag }) => tag !== inherited.tag);
  const index = ours.findIndex(({ tag }) => later.some((each) => each.tag === tag));
  return index < 0 ? ours.length : index;
}

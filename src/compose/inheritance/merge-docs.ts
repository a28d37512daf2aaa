import { TypeScript as ts } from "typedoc";
import { rawTextAfterTag } from "../../analyzer/comments/locate-text.js";
import { isClassLike } from "../../analyzer/heritage.js";
import type { Subject } from "../../analyzer/subject.js";
import {
  type Docs,
  isAddendum,
  mapParameter,
  mapTags,
  type ParameterDocs,
  propertiesFrom,
  summaryOf,
  type Tag,
  withModifiers,
} from "../../model/docs.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import { codeSpan } from "../../model/markdown.js";
import { originOf, withOrigin } from "../../model/text-origin.js";
import {
  type InlineTag,
  isBlank,
  isLink,
  isMarker,
  paragraphs,
  type Text,
  toMarkdown,
  trimStart,
} from "../../model/text.js";
import { firstOf, unique } from "../../utils/lists.js";
import { areCalledAlike, InheritLevel, levelNeededFor } from "./inherit-levels.js";
import {
  byTypeArguments,
  type ParameterMatches,
  renameParameters,
  renamesIn,
  withoutOtherParameters,
} from "./match-parameters.js";
import type { SourceList } from "./sources/find-sources.js";
import type { Source } from "./sources/source.js";

/** A source's docs with the parameters in a subject's order, and under its names in code spans. */
export interface AlignedDocs
  extends Pick<Source, "subject" | "kind" | "level">, Omit<Docs, "parameters" | "typeParameters"> {
  readonly parameters: ParameterMatches;
  readonly typeParameters: ParameterMatches;
}

export function alignDocs(child: Subject, own: Docs, source: Source, sourceDocs: Docs): AlignedDocs {
  const { subject, kind, level, match, via, narrow } = source;
  const docs = narrow?.(sourceDocs) ?? sourceDocs;
  const matches =
    kind === "inheritParams" || areCalledAlike(child, subject) ? match(own.parameters, docs.parameters) : [];
  const asksForAll = own.description.some((part) => isMarker(part) && !targetOf(part));
  const parameters = asksForAll ? matches : withoutOtherParameters(own.parameters, matches);
  const typeParameters = (via && isClassLike(child) ? byTypeArguments(via) : match)(
    own.typeParameters,
    docs.typeParameters,
  );
  const renames = new Map([
    ...renamesIn(own.parameters, parameters),
    ...renamesIn(own.typeParameters, typeParameters),
  ]);
  const renamed = (text: Text): Text => renameParameters(text, renames);
  const renamedIn = (matches: ParameterMatches): ParameterMatches =>
    renames.size ? matches.map((parameter) => parameter && mapParameter(parameter, renamed)) : matches;
  return {
    subject,
    kind,
    level,
    description: renamed(docs.description),
    parameters: renamedIn(parameters),
    typeParameters: renamedIn(typeParameters),
    tags: mapTags(docs.tags, renamed),
    modifiers: docs.modifiers,
  };
}

/** These are blanks when empty. Any other tag means something even then, as `@deprecated` does. */
const FILLED_WHEN_EMPTY = ["@returns", "@remarks"];

/** Reads one field from a source's docs. */
type FieldReader = (source: AlignedDocs) => Text | undefined;

/** Fills one subject's docs from those of its sources. A field that gets nothing stays the same object. */
export class Merger {
  readonly #subject: Subject;
  readonly #sources: readonly AlignedDocs[];
  readonly #targets: SourceList["targets"];

  constructor(subject: Subject, sources: readonly AlignedDocs[], sourceList: SourceList) {
    this.#subject = subject;
    this.#sources = sources;
    this.#targets = sourceList.targets;
  }

  merge(own: Docs): Docs {
    return {
      description: this.#description(own),
      parameters: this.#parameters(own.parameters, ({ parameters }) => parameters),
      typeParameters: this.#parameters(own.typeParameters, ({ typeParameters }) => typeParameters),
      tags: this.#tags(own.tags),
      modifiers: this.#modifiers(own.modifiers),
    };
  }

  /** The rule for every field: own text wins, a marker takes the source's text, and so may a blank. */
  #field(own: Text, read: FieldReader, levelNeeded: (source: AlignedDocs) => InheritLevel): Text {
    const marker = own.find(isMarker);
    if (marker)
      return own.flatMap((part) => {
        if (part === marker) return this.#replacementFor(marker, read);
        return isMarker(part) ? [] : [part];
      });
    if (!isBlank(own)) return own;
    const allowed = this.#sources.filter((source) => source.level >= levelNeeded(source));
    return firstText(allowed, read) ?? own;
  }

  #replacementFor(marker: InlineTag, read: FieldReader): Text {
    const name = targetOf(marker);
    const target = this.#targets.get(name);
    // `{@inheritDoc Missing}` leaves the name, as code.
    if (name && !target) return [withOrigin(codeSpan(name), originOf(marker))];
    // A target with no declaration, such as one that another plugin made, is left for TypeDoc to copy.
    if (target && !target.subject) return [{ ...marker, tag: "@inheritDoc" }];
    // A bare `{@inheritDoc}` takes from any source but a target that is named for some other field alone.
    if (!target || target.subject === this.#subject) {
      const usable = this.#sources.filter(
        ({ kind, level }) => kind !== "target" || level > InheritLevel.Nothing,
      );
      return firstText(usable, read) ?? [];
    }
    const named = this.#sources.filter(
      ({ kind, subject }) => kind === "target" && subject === target.subject,
    );
    // `@param size - {@inheritDoc Options.size}`: a target that cannot be called gives its description.
    const descriptionOfValue: FieldReader = ({ subject, description }) =>
      subject.signature && !ts.isAccessor(subject.node) ? [] : description;
    return firstText(named, read) ?? firstText(named, descriptionOfValue) ?? [];
  }

  #description(own: Docs): Text {
    const fill = (text: Text): Text =>
      this.#field(
        text,
        ({ description }) => description,
        () => InheritLevel.Description,
      );
    if (own.description.some(isMarker)) return fill(own.description);
    // A comment with only `@addendum Slow.` is still blank, and its addenda follow the inherited text.
    const summary = summaryOf(own);
    const filled = fill(summary);
    if (filled === summary || isReplacedByReturnsTag(filled, own) || isInOwnTag(filled, own))
      return own.description;
    return own.description.some(isAddendum) ? [...filled, ...own.description.filter(isAddendum)] : filled;
  }

  #parameters(
    own: readonly ParameterDocs[],
    matchesIn: (source: AlignedDocs) => ParameterMatches,
  ): ParameterDocs[] {
    return own.map((parameter, index) =>
      this.#parameter(parameter, own, (source) => matchesIn(source)[index]),
    );
  }

  #parameter(
    parameter: ParameterDocs,
    siblings: readonly ParameterDocs[],
    matchIn: (source: AlignedDocs) => ParameterDocs | undefined,
  ): ParameterDocs {
    const theirs = this.#sources
      .filter(({ level }) => level >= InheritLevel.Parameters)
      .map(matchIn)
      .filter((each) => each !== undefined);
    const fill = (text: Text, read: (match: ParameterDocs | undefined) => Text | undefined): Text =>
      this.#field(
        text,
        (source) => read(matchIn(source)),
        () => InheritLevel.Parameters,
      );
    // `@param options.limit` is a field of its own, whether the subject or only a source has it.
    const nested = [parameter, ...theirs].filter(({ properties }) => properties.size);
    const paths = nested.length ? unique(nested.flatMap(({ properties }) => [...properties.keys()])) : [];
    return {
      // `run({ limit })` takes the name of `run(options)`, unless another parameter has it.
      name:
        parameter.name ??
        firstOf(theirs, ({ name }) => (siblings.some((each) => each.name === name) ? undefined : name)),
      isRest: parameter.isRest,
      initializer: parameter.initializer ?? theirs[0]?.initializer,
      text: fill(parameter.text, (match) => match?.text),
      properties: propertiesFrom(
        paths.map((path) => [
          path,
          fill(parameter.properties.get(path) ?? [], (match) => match?.properties.get(path)),
        ]),
      ),
    };
  }

  #tags(own: readonly Tag[]): Tag[] {
    const levelNeeded = (tag: string, source: AlignedDocs): InheritLevel =>
      levelNeededFor(tag, this.#subject, source.subject);
    const tags = own.map((each) => {
      const isFillable = each.text.some(isMarker) || FILLED_WHEN_EMPTY.includes(each.tag);
      const read: FieldReader = (source) => textFor(each, source.tags);
      const text = isFillable
        ? this.#field(each.text, read, (source) => levelNeeded(each.tag, source))
        : each.text;
      return text === each.text ? each : { ...each, text };
    });
    // Tags of one name come from one place: an own `@throws` keeps out all of a source's.
    for (const source of this.#sources) {
      const isInherited = ({ tag, text }: Tag): boolean =>
        !tags.some((each) => each.tag === tag) &&
        source.level >= levelNeeded(tag, source) &&
        !(FILLED_WHEN_EMPTY.includes(tag) && isBlank(text));
      for (const inherited of source.tags.filter(isInherited))
        tags.splice(indexFor(inherited, source.tags, tags), 0, inherited);
    }
    return tags;
  }

  #modifiers(own: Docs["modifiers"]): Docs["modifiers"] {
    const { rules } = this.#subject.compiler.conversion;
    const inherited = this.#sources.flatMap(({ level, modifiers }) =>
      level >= InheritLevel.Everything ? modifiers : [],
    );
    return withModifiers(
      own,
      inherited.filter((tag) => rules.keeps(tag)),
    );
  }
}

function firstText(sources: readonly AlignedDocs[], read: FieldReader): Text | undefined {
  return sources.map(read).find((text) => text && !isBlank(text));
}

/** What a source's tags give to an own tag. `@throws {Locked} {@inheritDoc}` takes only the text for that error. */
function textFor(own: Tag, theirs: readonly Tag[]): Text {
  const error = errorNamedBy(own);
  const tags = theirs.filter((each) => each.tag === own.tag && (!error || errorNamedBy(each) === error));
  // In `@throws {@link Locked} {@inheritDoc}`, the link is there already.
  const withoutLink = (text: Text): Text =>
    error && isLink(own.text[0]) && isLink(text[0]) ? trimStart(text.slice(1)) : text;
  return paragraphs(...tags.map(({ text }) => withoutLink(text)));
}

/** `Locked`, in `@throws {Locked}` or `@throws {@link Locked}`. TypeDoc's parser drops the first, so this reads the file. */
function errorNamedBy({ tag, text }: Tag): string | undefined {
  const origin = tag === "@throws" ? firstOf(text, originOf) : undefined;
  if (origin?.tag !== tag) return undefined;
  const rawText = rawTextAfterTag(origin.subject, tag, origin.occurrence);
  const [, linked, typed] = /^\s*\{\s*(?:@link\w*\s+([^\s|}]+)|([^@\s}][^}]*))/.exec(rawText) ?? [];
  return linked ?? typed?.trim();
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
  return own.tags.some(({ text }) => toMarkdown(text).endsWith(`\n${toMarkdown(inherited)}`));
}

/** Keeps the source's order: a `@remarks` that precedes its `@example` goes before an own `@example`. */
function indexFor(inherited: Tag, theirs: readonly Tag[], ours: readonly Tag[]): number {
  const later = theirs.slice(theirs.indexOf(inherited) + 1).filter(({ tag }) => tag !== inherited.tag);
  const index = ours.findIndex(({ tag }) => later.some((each) => each.tag === tag));
  return index < 0 ? ours.length : index;
}

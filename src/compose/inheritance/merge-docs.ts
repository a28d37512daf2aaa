import { TypeScript as ts } from "typedoc";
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
import { type InlineTag, isBlank, isMarker, paragraphs, type Text, toMarkdown } from "../../model/text.js";
import { firstOf, unique } from "../../utils/lists.js";
import { areCalledAlike, InheritLevel, levelNeededFor } from "./inherit-levels.js";
import { byTypeArguments, type ParameterMatches, renameParameters, renamesIn } from "./match-parameters.js";
import type { SourceList } from "./sources/find-sources.js";
import type { Source } from "./sources/source.js";

/** An own tag of another kind says something even when it is empty, as `@deprecated` does. */
const FILLED_WHEN_EMPTY = ["@returns", "@remarks"];

/** Fills one subject's docs from what its sources offer. A field that gets nothing stays the same object. */
export class Merger {
  readonly #subject: Subject;
  readonly #offers: readonly AlignedDocs[];
  readonly #plan: SourceList;

  constructor(subject: Subject, offers: readonly AlignedDocs[], sourceList: SourceList) {
    this.#subject = subject;
    this.#offers = offers;
    this.#plan = sourceList;
  }

  merge(own: Docs): Docs {
    return {
      description: this.#description(own),
      parameters: this.#slots(own.parameters, ({ parameters }) => parameters),
      typeParameters: this.#slots(own.typeParameters, ({ typeParameters }) => typeParameters),
      tags: this.#tags(own.tags),
      modifiers: this.#modifiers(own.modifiers),
    };
  }

  /** The one rule for every field: own text wins, a marker takes the source's text, and a blank takes it if granted. */
  #field(
    own: Text,
    pick: (offer: AlignedDocs) => Text | undefined,
    needed: (offer: AlignedDocs) => InheritLevel,
  ): Text {
    const marker = own.find(isMarker);
    if (marker)
      return own.flatMap((part) =>
        part === marker ? this.#replacementFor(marker, pick) : isMarker(part) ? [] : [part],
      );
    return (
      (isBlank(own)
        ? firstText(
            this.#offers.filter((offer) => offer.level >= needed(offer)),
            pick,
          )
        : undefined) ?? own
    );
  }

  #replacementFor(marker: InlineTag, pick: (offer: AlignedDocs) => Text | undefined): Text {
    const text = targetOf(marker);
    const target = this.#plan.targets.get(text);
    if (text && !target) return [withOrigin(codeSpan(text), originOf(marker))];
    // Only TypeDoc can give this one.
    if (target && !target.subject) return [{ ...marker, tag: "@inheritDoc" }];
    if (!target || target.subject === this.#subject)
      return (
        firstText(
          this.#offers.filter(({ kind, level }) => kind !== "target" || level > InheritLevel.Nothing),
          pick,
        ) ?? []
      );
    const named = this.#offers.filter(({ kind, subject }) => kind === "target" && subject === target.subject);
    const asValue = ({ subject, description }: AlignedDocs): Text =>
      subject.signature && !ts.isAccessor(subject.node) ? [] : description;
    return firstText(named, pick) ?? firstText(named, asValue) ?? [];
  }

  #description(own: Docs): Text {
    if (own.description.some(isMarker))
      return this.#field(
        own.description,
        ({ description }) => description,
        () => InheritLevel.Description,
      );
    // An own `@returns` replaces a description that only says what is returned.
    const isReplaced = (text: Text): boolean =>
      !own.description.length &&
      own.tags.some(({ tag, text }) => tag === "@returns" && !isBlank(text) && !text.some(isMarker)) &&
      /^Returns\b/.test(toMarkdown(text));
    const summary = summaryOf(own);
    const filled = this.#field(
      summary,
      ({ description }) => description,
      () => InheritLevel.Description,
    );
    if (filled === summary || isReplaced(filled)) return own.description;
    return own.description.some(isAddendum) ? [...filled, ...own.description.filter(isAddendum)] : filled;
  }

  #slots(
    own: readonly ParameterDocs[],
    matchesIn: (offer: AlignedDocs) => ParameterMatches,
  ): ParameterDocs[] {
    return own.map((slot, index) => this.#slot(slot, own, (offer) => matchesIn(offer)[index]));
  }

  #slot(
    slot: ParameterDocs,
    siblings: readonly ParameterDocs[],
    matchIn: (offer: AlignedDocs) => ParameterDocs | undefined,
  ): ParameterDocs {
    const theirs = this.#offers
      .filter(({ level }) => level >= InheritLevel.Parameters)
      .map(matchIn)
      .filter((each) => each !== undefined);
    const fill = (text: Text, pick: (match: ParameterDocs | undefined) => Text | undefined): Text =>
      this.#field(
        text,
        (offer) => pick(matchIn(offer)),
        () => InheritLevel.Parameters,
      );
    const nested = [slot, ...theirs].filter(({ properties }) => properties.size);
    const paths = nested.length ? unique(nested.flatMap(({ properties }) => [...properties.keys()])) : [];
    return {
      name:
        slot.name ??
        firstOf(theirs, ({ name }) => (siblings.some((each) => each.name === name) ? undefined : name)),
      isRest: slot.isRest,
      text: fill(slot.text, (match) => match?.text),
      properties: propertiesFrom(
        paths.map((path) => [
          path,
          fill(slot.properties.get(path) ?? [], (match) => match?.properties.get(path)),
        ]),
      ),
    };
  }

  #tags(own: readonly Tag[]): Tag[] {
    const needed = (tag: string, offer: AlignedDocs): InheritLevel =>
      levelNeededFor(tag, this.#subject, offer.subject);
    const tags = own.map((each) => {
      const isOpen = each.text.some(isMarker) || FILLED_WHEN_EMPTY.includes(each.tag);
      const pick = (offer: AlignedDocs): Text =>
        paragraphs(...offer.tags.filter(({ tag }) => tag === each.tag).map(({ text }) => text));
      const text = isOpen ? this.#field(each.text, pick, (offer) => needed(each.tag, offer)) : each.text;
      return text === each.text ? each : { ...each, text };
    });
    for (const offer of this.#offers) {
      const isTaken = ({ tag, text }: Tag): boolean =>
        !tags.some((each) => each.tag === tag) &&
        offer.level >= needed(tag, offer) &&
        !(FILLED_WHEN_EMPTY.includes(tag) && isBlank(text));
      for (const taken of offer.tags.filter(isTaken))
        tags.splice(placeFor(taken, offer.tags, tags), 0, taken);
    }
    return tags;
  }

  #modifiers(own: Docs["modifiers"]): Docs["modifiers"] {
    const { rules } = this.#subject.compiler.conversion;
    const offered = this.#offers.flatMap(({ level, modifiers }) =>
      level >= InheritLevel.Everything ? modifiers : [],
    );
    return withModifiers(
      own,
      offered.filter((tag) => rules.shows(tag)),
    );
  }
}

/** An inherited tag stays ahead of those that it is ahead of at the source. */
function placeFor(taken: Tag, theirs: readonly Tag[], ours: readonly Tag[]): number {
  const later = theirs.slice(theirs.indexOf(taken) + 1).filter(({ tag }) => tag !== taken.tag);
  const index = ours.findIndex(({ tag }) => later.some((each) => each.tag === tag));
  return index < 0 ? ours.length : index;
}

function firstText(
  offers: readonly AlignedDocs[],
  pick: (offer: AlignedDocs) => Text | undefined,
): Text | undefined {
  return offers.map(pick).find((text) => text && !isBlank(text));
}

/** A source's docs in a subject's terms: its parameters in the subject's order, and under the subject's names. */
export interface AlignedDocs
  extends Pick<Source, "subject" | "kind" | "level">, Omit<Docs, "parameters" | "typeParameters"> {
  readonly parameters: ParameterMatches;
  readonly typeParameters: ParameterMatches;
}

export function alignDocs(heir: Subject, own: Docs, source: Source, whole: Docs): AlignedDocs {
  const { subject, kind, level, match, via, narrow } = source;
  const docs = narrow?.(whole) ?? whole;
  const parameters =
    kind === "inheritParams" || areCalledAlike(heir, subject) ? match(own.parameters, docs.parameters) : [];
  const typeParameters = (via && isClassLike(heir) ? byTypeArguments(via) : match)(
    own.typeParameters,
    docs.typeParameters,
  );
  const renames = new Map([
    ...renamesIn(own.parameters, parameters),
    ...renamesIn(own.typeParameters, typeParameters),
  ]);
  const renamed = (text: Text): Text => renameParameters(text, renames);
  const inSlots = (matches: ParameterMatches): ParameterMatches =>
    renames.size ? matches.map((slot) => slot && mapParameter(slot, renamed)) : matches;
  return {
    subject,
    kind,
    level,
    description: renamed(docs.description),
    parameters: inSlots(parameters),
    typeParameters: inSlots(typeParameters),
    tags: mapTags(docs.tags, renamed),
    modifiers: docs.modifiers,
  };
}

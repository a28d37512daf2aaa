import { TypeScript as ts } from "typedoc";
import {
  isAddendum,
  propertiesFrom,
  summaryOf,
  withModifiers,
  type Docs,
  type Slot,
  type Tag,
} from "../../docs/docs.js";
import { targetOf } from "../../docs/markers.js";
import type { Subject } from "../../source/subject.js";
import { codeSpan } from "../../text/markdown.js";
import { mark, passageOf } from "../../text/passage.js";
import { isBlank, isMarker, paragraphs, sourceText, type InlineTag, type Text } from "../../text/text.js";
import { firstOf, unique } from "../../util/lists.js";
import { Grant, grantNeededFor } from "../grants.js";
import type { Plan } from "../sources/plan.js";
import type { Matches } from "./matching.js";
import type { Offer } from "./offers.js";

/** An own tag of another kind says something even when it is empty, as `@deprecated` does. */
const FILLED_WHEN_EMPTY = ["@returns", "@remarks"];

/** Fills one subject's docs from what its sources offer. A field that gets nothing stays the same object. */
export class Merger {
  readonly #subject: Subject;
  readonly #offers: readonly Offer[];
  readonly #plan: Plan;

  constructor(subject: Subject, offers: readonly Offer[], plan: Plan) {
    this.#subject = subject;
    this.#offers = offers;
    this.#plan = plan;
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
  #field(own: Text, pick: (offer: Offer) => Text | undefined, needed: (offer: Offer) => Grant): Text {
    const marker = own.find(isMarker);
    if (marker)
      return own.flatMap((part) =>
        part === marker ? this.#replacementFor(marker, pick) : isMarker(part) ? [] : [part],
      );
    return (
      (isBlank(own)
        ? firstText(
            this.#offers.filter((offer) => offer.grant >= needed(offer)),
            pick,
          )
        : undefined) ?? own
    );
  }

  #replacementFor(marker: InlineTag, pick: (offer: Offer) => Text | undefined): Text {
    const text = targetOf(marker);
    const target = this.#plan.targets.get(text);
    if (text && !target) return [mark(codeSpan(text), passageOf(marker))];
    // Only TypeDoc can give this one.
    if (target && !target.subject) return [{ ...marker, tag: "@inheritDoc" }];
    if (!target || target.subject === this.#subject)
      return (
        firstText(
          this.#offers.filter(({ kind, grant }) => kind !== "target" || grant > Grant.Nothing),
          pick,
        ) ?? []
      );
    const named = this.#offers.filter(({ kind, subject }) => kind === "target" && subject === target.subject);
    const asValue = ({ subject, description }: Offer): Text =>
      subject.signature && !ts.isAccessor(subject.node) ? [] : description;
    return firstText(named, pick) ?? firstText(named, asValue) ?? [];
  }

  #description(own: Docs): Text {
    if (own.description.some(isMarker))
      return this.#field(
        own.description,
        ({ description }) => description,
        () => Grant.Description,
      );
    // An own `@returns` replaces a description that only says what is returned.
    const isReplaced = (text: Text): boolean =>
      !own.description.length &&
      own.tags.some(({ tag, text }) => tag === "@returns" && !isBlank(text) && !text.some(isMarker)) &&
      /^Returns\b/.test(sourceText(text));
    const summary = summaryOf(own);
    const filled = this.#field(
      summary,
      ({ description }) => description,
      () => Grant.Description,
    );
    if (filled === summary || isReplaced(filled)) return own.description;
    return own.description.some(isAddendum) ? [...filled, ...own.description.filter(isAddendum)] : filled;
  }

  #slots(own: readonly Slot[], matchesIn: (offer: Offer) => Matches): Slot[] {
    return own.map((slot, index) => this.#slot(slot, own, (offer) => matchesIn(offer)[index]));
  }

  #slot(slot: Slot, siblings: readonly Slot[], matchIn: (offer: Offer) => Slot | undefined): Slot {
    const theirs = this.#offers
      .filter(({ grant }) => grant >= Grant.Parameters)
      .map(matchIn)
      .filter((each) => each !== undefined);
    const fill = (text: Text, pick: (match: Slot | undefined) => Text | undefined): Text =>
      this.#field(
        text,
        (offer) => pick(matchIn(offer)),
        () => Grant.Parameters,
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
    const needed = (tag: string, offer: Offer): Grant => grantNeededFor(tag, this.#subject, offer.subject);
    const tags = own.map((each) => {
      const isOpen = each.text.some(isMarker) || FILLED_WHEN_EMPTY.includes(each.tag);
      const pick = (offer: Offer): Text =>
        paragraphs(...offer.tags.filter(({ tag }) => tag === each.tag).map(({ text }) => text));
      const text = isOpen ? this.#field(each.text, pick, (offer) => needed(each.tag, offer)) : each.text;
      return text === each.text ? each : { ...each, text };
    });
    for (const offer of this.#offers) {
      const isTaken = ({ tag, text }: Tag): boolean =>
        !tags.some((each) => each.tag === tag) &&
        offer.grant >= needed(tag, offer) &&
        !(FILLED_WHEN_EMPTY.includes(tag) && isBlank(text));
      for (const taken of offer.tags.filter(isTaken))
        tags.splice(placeFor(taken, offer.tags, tags), 0, taken);
    }
    return tags;
  }

  #modifiers(own: Docs["modifiers"]): Docs["modifiers"] {
    const { rules } = this.#subject.compiler.conversion;
    const offered = this.#offers.flatMap(({ grant, modifiers }) =>
      grant >= Grant.Everything ? modifiers : [],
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

function firstText(offers: readonly Offer[], pick: (offer: Offer) => Text | undefined): Text | undefined {
  return offers.map(pick).find((text) => text && !isBlank(text));
}

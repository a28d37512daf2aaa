import type { Settings } from "../../options/settings.js";
import type { Subject } from "../../source/subject.js";
import { codeSpan } from "../../text/markdown.js";
import { mark, passageOf } from "../../text/passage.js";
import { isBlank, isMarker, paragraphs, type InlineTag, type Text } from "../../text/text.js";
import { RELEASE_TAGS } from "../../typedoc/comment-rules.js";
import { firstOf, unique } from "../../util/lists.js";
import { propertiesFrom, summaryOf, type Docs, type Slot, type Tag } from "../docs/docs.js";
import { Grant, grantNeededFor } from "../docs/grants.js";
import { targetOf } from "../docs/markers.js";
import type { Plan } from "../sources/plan.js";
import type { Matches } from "./matching.js";
import type { Offer } from "./offers.js";

/** An own tag of another kind says something even when it is empty, as `@deprecated` does. */
const FILLED_WHEN_EMPTY = ["@returns", "@remarks"];

/** Fills one subject's docs from what its sources offer. A field that gets nothing stays the same object. */
export class Merger {
  readonly #subject: Subject;
  readonly #offers: readonly Offer[];
  readonly #settings: Settings;
  readonly #plan: Plan;

  constructor(subject: Subject, offers: readonly Offer[], settings: Settings, plan: Plan) {
    this.#subject = subject;
    this.#offers = offers;
    this.#settings = settings;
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
    const target = targetOf(marker);
    const { deferred, targets } = this.#plan;
    if (marker === deferred) return [{ ...marker, tag: "@inheritDoc" }];
    const found = targets.get(target);
    if (target && !found) return [mark(codeSpan(target), passageOf(marker))];
    const isBare = !found || found === this.#subject;
    const isMeant = ({ kind, grant, subject }: Offer): boolean =>
      isBare ? kind !== "target" || grant > Grant.Nothing : kind === "target" && subject === found;
    return firstText(this.#offers.filter(isMeant), pick) ?? [];
  }

  #description(own: Docs): Text {
    const pick = ({ description }: Offer): Text => description;
    if (own.description.some(isMarker)) return this.#field(own.description, pick, () => Grant.Description);
    const summary = summaryOf(own);
    const filled = this.#field(summary, pick, () => Grant.Description);
    return filled === summary ? own.description : [...filled, ...own.description.slice(summary.length)];
  }

  #slots(own: readonly Slot[], matchesIn: (offer: Offer) => Matches): Slot[] {
    const granted = this.#offers.filter(({ grant }) => grant >= Grant.Parameters);
    return own.map((slot, index) => {
      const theirs = granted.flatMap((offer) => matchesIn(offer)[index] ?? []);
      const fill = (text: Text, pick: (match: Slot) => Text | undefined): Text =>
        this.#field(
          text,
          (offer) => {
            const match = matchesIn(offer)[index];
            return match && pick(match);
          },
          () => Grant.Parameters,
        );
      const paths = unique(
        [slot, ...theirs]
          .filter(({ properties }) => properties.size)
          .flatMap(({ properties }) => [...properties.keys()]),
      );
      const properties = paths.map(
        (path) =>
          [path, fill(slot.properties.get(path) ?? [], (match) => match.properties.get(path))] as const,
      );
      const name =
        slot.name ??
        firstOf(theirs, ({ name }) => (own.some((each) => each.name === name) ? undefined : name));
      return {
        name,
        isRest: slot.isRest,
        text: fill(slot.text, ({ text }) => text),
        properties: propertiesFrom(properties),
      };
    });
  }

  #tags(own: readonly Tag[]): Tag[] {
    const needed = (tag: string, offer: Offer): Grant =>
      grantNeededFor(tag, this.#subject, offer.subject, this.#settings);
    const tags = own.map((each) => {
      const isOpen = each.text.some(isMarker) || FILLED_WHEN_EMPTY.includes(each.tag);
      const pick = (offer: Offer): Text =>
        paragraphs(...offer.tags.filter(({ tag }) => tag === each.tag).map(({ text }) => text));
      return isOpen
        ? { ...each, text: this.#field(each.text, pick, (offer) => needed(each.tag, offer)) }
        : each;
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
    const all = unique([
      ...own,
      ...this.#offers.flatMap(({ grant, modifiers }) => (grant >= Grant.Everything ? modifiers : [])),
    ]);
    const release = all.find((tag) => RELEASE_TAGS.has(tag));
    return all.filter((tag) => own.includes(tag) || tag === release || !RELEASE_TAGS.has(tag));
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

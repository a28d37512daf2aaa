import type { TagString } from "typedoc";
import { passageOf } from "../../text/passage.js";
import { isBlank, sourceText, type Text } from "../../text/text.js";

/** A comment taken apart into the fields that are inherited one by one. Plain data, never changed in place. */
export interface Docs {
  /** With any addenda at its end. */
  readonly description: Text;
  readonly parameters: readonly Slot[];
  readonly typeParameters: readonly Slot[];
  readonly tags: readonly Tag[];
  readonly modifiers: readonly TagString[];
}

/** A parameter or type parameter. */
export interface Slot {
  /** A destructured parameter has one only if a `@param` gives it. */
  readonly name: string | undefined;
  readonly isRest: boolean;
  readonly text: Text;
  /** From `@param options.limit`, by the path after the first dot. */
  readonly properties: ReadonlyMap<string, Text>;
}

/** Shared, as few slots have any. */
export const NO_PROPERTIES: Slot["properties"] = new Map();

export interface Tag {
  readonly tag: TagString;
  readonly name?: string;
  readonly typeAnnotation?: string;
  readonly text: Text;
}

export function propertiesFrom(entries: readonly (readonly [string, Text])[]): Slot["properties"] {
  return entries.length ? new Map(entries) : NO_PROPERTIES;
}

/** A description less its addenda. */
export function summaryOf({ description }: Docs): Text {
  return description.filter((part) => !passageOf(part)?.isAddendum);
}

/** The text of every field. */
export function textsOf({ description, parameters, typeParameters, tags }: Docs): Text[] {
  const texts = [description];
  for (const { text, properties } of [...parameters, ...typeParameters])
    texts.push(text, ...properties.values());
  return [...texts, ...tags.map(({ text }) => text)];
}

export function saysNothing(docs: Docs): boolean {
  return (
    isBlank(docs.description) && !docs.tags.length && !docs.modifiers.length && textsOf(docs).every(isBlank)
  );
}

/** The first docs, less each parameter and tag on which the second differ. */
export function commonTo(first: Docs, second: Docs): Docs {
  const isSame = (one: Text, other: Text): boolean => sourceText(one) === sourceText(other);
  return {
    ...first,
    parameters: first.parameters.map((slot, index) =>
      isSame(slot.text, second.parameters[index]?.text ?? slot.text)
        ? slot
        : { ...slot, text: [], properties: NO_PROPERTIES },
    ),
    tags: first.tags.filter(({ tag, text }) =>
      second.tags.some((each) => each.tag === tag && isSame(each.text, text)),
    ),
  };
}

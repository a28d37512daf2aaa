import type { TagString, TypeScript as ts } from "typedoc";
import type { Subject } from "../analyzer/subject.js";
import { PARAMETER_TAGS, RELEASE_TAGS } from "../typedoc/modifier-and-exclusion-rules.js";
import { unique } from "../utils/lists.js";
import { isSameText } from "./compare-text.js";
import { originOf, type Part } from "./text-origin.js";
import { isBlank, type Text } from "./text.js";

/** A comment taken apart into the fields that are inherited one by one. Plain data, never changed in place. */
export interface Docs {
  /** With any addenda at its end. */
  readonly description: Text;
  readonly parameters: readonly ParameterDocs[];
  readonly typeParameters: readonly ParameterDocs[];
  readonly tags: readonly Tag[];
  readonly modifiers: readonly TagString[];
}

/** A parameter or type parameter. */
export interface ParameterDocs {
  /** A destructured parameter has one only if a `@param` gives it. */
  readonly name: string | undefined;
  readonly isRest: boolean;
  /** The code of its default or, if it has none, that of the parameter which it inherits from. */
  readonly initializer?: string;
  /** Where its type is declared. */
  readonly declaration?: ts.ParameterDeclaration;
  readonly text: Text;
  /** From `@param options.limit`, by the path after the first dot. */
  readonly properties: ReadonlyMap<string, Text>;
  /** What a parameter's decorators send to block tags. */
  readonly tags?: readonly Tag[];
}

export interface Tag {
  readonly tag: TagString;
  readonly name?: string;
  readonly typeAnnotation?: string;
  readonly text: Text;
}

export const NO_DOCS: Docs = { description: [], parameters: [], typeParameters: [], tags: [], modifiers: [] };

/** Shared, as few parameters have any. */
export const NO_PROPERTIES: ParameterDocs["properties"] = new Map();

export function propertiesFrom(entries: readonly (readonly [string, Text])[]): ParameterDocs["properties"] {
  return entries.length ? new Map(entries) : NO_PROPERTIES;
}

/** A description less its addenda. */
export function summaryOf({ description }: Docs): Text {
  return description.some(isAddendum) ? description.filter((part) => !isAddendum(part)) : description;
}

export function isAddendum(part: Part): boolean {
  return originOf(part)?.isAddendum === true;
}

export function mapParameter(parameter: ParameterDocs, edit: (text: Text) => Text): ParameterDocs {
  const text = edit(parameter.text);
  const tags = parameter.tags && mapTags(parameter.tags, edit);
  if (text === parameter.text && tags === parameter.tags && !parameter.properties.size) return parameter;
  const properties = propertiesFrom([...parameter.properties].map(([path, each]) => [path, edit(each)]));
  return { ...parameter, text, tags, properties };
}

/** What the edit leaves alone stays the same object, so that the output can tell that it is unchanged. */
export function mapTags(tags: readonly Tag[], edit: (text: Text, tag: TagString) => Text): readonly Tag[] {
  const edited = tags.map((each) => {
    const text = edit(each.text, each.tag);
    return text === each.text ? each : { ...each, text };
  });
  return edited.every((each, index) => each === tags[index]) ? tags : edited;
}

/** The text of every field. */
export function textsOf({ description, parameters, typeParameters, tags }: Docs): Text[] {
  const texts = [description];
  for (const { text, properties } of parameters)
    texts.push(text, ...(properties.size ? properties.values() : []));
  for (const { text } of typeParameters) texts.push(text);
  for (const { text } of tags) texts.push(text);
  return texts;
}

export function hasTextFrom(docs: Docs, commentOwner: Subject): boolean {
  return textsOf(docs).some((text) => text.some((part) => originOf(part)?.subject === commentOwner));
}

export function textOfParameter({ parameters }: Docs, name: string): Text | undefined {
  return parameters.find((each) => each.name === name)?.text;
}

/** `run({ limit })` may have no name for its parameter, which then goes by its position. */
export function nameOfParameter(parameter: ParameterDocs | undefined, index: number): string {
  return parameter?.name ?? `#${index + 1}`;
}

/** The docs with a name for each parameter, as in `named`. A `@param` that names no parameter is known by its name too. */
export function withParameterNames(docs: Docs, named: Docs): Docs {
  const parameters = docs.parameters.map((each, index) => ({
    ...each,
    name: nameOfParameter(named.parameters[index], index),
  }));
  return { ...docs, parameters, tags: docs.tags.map((each) => ({ ...each, tag: nameOfTag(each) })) };
}

export function nameOfTag({ tag, name }: Tag): TagString {
  return name && PARAMETER_TAGS.includes(tag) ? `${tag} ${name}` : tag;
}

/** Each field under the name that the report gives it. */
export function fieldsOf({ description, parameters, typeParameters, tags }: Docs): [string, Text][] {
  const ofTags = (all: readonly Tag[] = []): [string, Text][] => all.map(({ tag, text }) => [tag, text]);
  const ofParameters = (tag: string, list: readonly ParameterDocs[]): [string, Text][] =>
    list.flatMap(({ name = "", text, properties, tags: sent }) => [
      [`${tag} ${name}`, text],
      ...[...properties].map(([path, each]): [string, Text] => [`${tag} ${name}.${path}`, each]),
      ...ofTags(sent),
    ]);
  return [
    ["description", description],
    ...ofParameters("@param", parameters),
    ...ofParameters("@typeParam", typeParameters),
    ...ofTags(tags),
  ];
}

export function isEmptyDocs(docs: Docs): boolean {
  return (
    isBlank(docs.description) && !docs.tags.length && !docs.modifiers.length && textsOf(docs).every(isBlank)
  );
}

/** The first docs, less each parameter and tag on which the second differ. */
export function commonTo(first: Docs, second: Docs): Docs {
  return {
    ...first,
    parameters: first.parameters.map((parameter, index) =>
      isSameText(parameter.text, second.parameters[index]?.text ?? parameter.text)
        ? parameter
        : { ...parameter, text: [], properties: NO_PROPERTIES },
    ),
    tags: first.tags.filter(({ tag, text }) =>
      second.tags.some((each) => each.tag === tag && isSameText(each.text, text)),
    ),
  };
}

/** Adds modifiers, but no second release tag. */
export function withModifiers(own: readonly TagString[], more: readonly TagString[]): readonly TagString[] {
  if (!more.length) return own;
  const all = unique([...own, ...more]);
  const release = all.find((tag) => RELEASE_TAGS.has(tag));
  return all.filter((tag) => own.includes(tag) || tag === release || !RELEASE_TAGS.has(tag));
}

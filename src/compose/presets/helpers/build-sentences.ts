import type {
  TemplateAddendum,
  TemplateText,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { isIdentifier } from "../../../utils/regexp.js";
import { type Given, isConstant, stringOf } from "./read-arguments.js";

/** More values than this are not spelled out. */
const MAX_CHOICES = 12;

export function code(text: string): TemplateText {
  return { code: text };
}

/** A name that is given as a string, as code. */
export function nameIn(value: Given): TemplateText {
  const name = stringOf(value);
  return name ? code(name) : undefined;
}

/** A constant in full, as it is sent or stored: `"1"` and `1` differ, and an enum member is its value. */
export function literal(value: TemplateValue): TemplateText {
  return isConstant(value) ? code(sourceOf(value)) : value;
}

function sourceOf(value: Given): string {
  if (value?.kind === "array") return `[${value.items.map(sourceOf).join(", ")}]`;
  if (value?.kind === "object") {
    const keyOf = (name: string): string => (isIdentifier(name) ? name : JSON.stringify(name));
    const entries = Object.entries(value.properties).map(
      ([name, each]) => `${keyOf(name)}: ${sourceOf(each)}`,
    );
    return entries.length ? `{ ${entries.join(", ")} }` : "{}";
  }
  const constant = value?.kind === "constant" ? value.value : undefined;
  return typeof constant === "string" ? JSON.stringify(constant) : String(constant);
}

/** Code compares with an enum's member, so that is named too. */
export function defaultsTo(value: Given): TemplateText {
  if (!value || !isConstant(value)) return undefined;
  const isMember = value.kind === "constant" && value.name !== undefined;
  return ["Defaults to ", isMember ? [value, " (", literal(value), ")"] : literal(value), "."];
}

/** `a`, `a and b`, or `a, b and c`. */
export function list(phrases: readonly TemplateText[], conjunction = "and"): TemplateText[] {
  const items = nonEmpty(phrases);
  return items.map((item, index) => [
    index ? (index < items.length - 1 ? ", " : ` ${conjunction} `) : "",
    item,
  ]);
}

/** Sentences, as one paragraph. */
export function paragraph(...sentences: TemplateText[]): TemplateAddendum {
  const text = nonEmpty(sentences).map((sentence, index) => [index ? " " : "", sentence]);
  return text.length ? { text } : undefined;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function group(name: string): TemplateAddendum {
  return { into: "group", text: name };
}

/** The values that an enum, an array or an object holds: `"short"` or `"long"`. */
export function choices(collection: TemplateValue): TemplateText {
  const values = valuesIn(collection);
  const hasKeys = collection.kind === "enum" || collection.kind === "object";
  if (!values.length || values.length > MAX_CHOICES)
    return [hasKeys ? "one of the values of " : "one of ", collection];
  const spelled = list(values.map(literal), "or");
  return collection.kind === "enum" ? [spelled, " (", collection, ")"] : spelled;
}

function valuesIn(collection: TemplateValue): readonly TemplateValue[] {
  if (collection.kind === "array")
    return collection.items.map((item) => item ?? { kind: "unknown", source: "undefined" });
  let values: Given[] = [];
  if (collection.kind === "enum") values = Object.values(collection.members);
  if (collection.kind === "object" && collection.isComplete) values = Object.values(collection.properties);
  return values.every((value) => value?.kind === "constant") ? values : [];
}

/** Drops the phrases that are left out, such as the `false` of `isUnique && "unique"`. */
export function nonEmpty(phrases: readonly TemplateText[]): TemplateText[] {
  return phrases.filter(Boolean);
}

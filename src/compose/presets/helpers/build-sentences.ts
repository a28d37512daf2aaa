import type {
  TemplateAddendum,
  TemplateText,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { type Given, stringOf } from "./read-arguments.js";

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

/** A constant as it would be written in JSON, so that `"1"` and `1` differ. */
export function literal(value: TemplateValue): TemplateText {
  if (value.kind !== "constant") return value;
  return code(typeof value.value === "string" ? JSON.stringify(value.value) : String(value.value));
}

/** `a`, `a and b`, or `a, b and c`. */
export function list(phrases: readonly TemplateText[], conjunction = "and"): TemplateText[] {
  const items = said(phrases);
  return items.map((item, index) => [
    index ? (index < items.length - 1 ? ", " : ` ${conjunction} `) : "",
    item,
  ]);
}

/** Sentences, as one paragraph. */
export function paragraph(...sentences: TemplateText[]): TemplateAddendum {
  const text = said(sentences).map((sentence, index) => [index ? " " : "", sentence]);
  return text.length ? { text } : undefined;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function group(name: string): TemplateAddendum {
  return { into: "group", text: name };
}

/** The values that an enum, an array or an object offers: `"short"` or `"long"`. */
export function choices(source: TemplateValue): TemplateText {
  const values = valuesIn(source);
  const hasKeys = source.kind === "enum" || source.kind === "object";
  if (!values.length || values.length > MAX_CHOICES)
    return [hasKeys ? "one of the values of " : "one of ", source];
  const spelled = list(values.map(literal), "or");
  return source.kind === "enum" ? [spelled, " (", source, ")"] : spelled;
}

function valuesIn(source: TemplateValue): readonly TemplateValue[] {
  if (source.kind === "array")
    return source.items.map((item) => item ?? { kind: "unknown", source: "undefined" });
  const isWhole = source.kind === "object" && source.isComplete;
  const values = Object.values(source.kind === "enum" ? source.members : isWhole ? source.properties : {});
  return values.every((value) => value?.kind === "constant") ? values : [];
}

/** Drops what a test found nothing to say of. */
export function said(phrases: readonly TemplateText[]): TemplateText[] {
  return phrases.filter(Boolean);
}

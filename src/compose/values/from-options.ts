import type { Conversion } from "../../analyzer/conversion-settings.js";
import { firstNameIn, type InlineTag, isPluginTag, type Text } from "../../model/text.js";
import type { Settings } from "../../options/read-settings.js";
import type { AddendaOptions, AddendaValue } from "../../options/types.js";
import { memoize } from "../../utils/memoize.js";
import { array, object, primitive, type Value } from "../evaluator/value.js";

type Values = ReadonlyMap<string, Value>;

/** `addendaValues`, with `addendaDefine` laid over it. */
export const configuredValues = memoize(({ addendaValues, addendaDefine }: Settings): Values =>
  addendaDefine.reduce((values, define) => {
    const [, name = "", text = "true"] = /^([^=]*)(?:=([^]*))?$/.exec(define) ?? [];
    return withValue(values, name.trim().split("."), parseDefinedValue(text.trim()));
  }, propertiesOf(addendaValues)),
);

/** The names that tags start from, also in text that is left out. An option's name that is not among them does nothing. */
export const namesUsedIn = memoize((_: Conversion) => new Set<string>());

export function noteNamesUsed(conversion: Conversion, text: Text): void {
  // Each word of `{@when not staff}` counts, as that gets a warning already.
  const namesIn = (tag: InlineTag): string[] =>
    tag.tag === "@when" ? tag.text.split(/[\s!=.|&,"']+/) : [firstNameIn(tag)];
  for (const part of text)
    if (isPluginTag(part)) namesIn(part).forEach((name) => namesUsedIn(conversion).add(name));
}

export function optionThatGives({ addendaDefine }: Settings, name: string): keyof AddendaOptions {
  const isDefined = addendaDefine.some((define) => define.split(/[\s=.]/)[0] === name);
  return isDefined ? "addendaDefine" : "addendaValues";
}

/** Reads `true`, `false` and numbers as such. A number keeps its spelling, as it may be a version such as `2.10`. */
function parseDefinedValue(text: string): Value {
  if (/^(true|false)$/i.test(text)) return primitive(text.toLowerCase() === "true");
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  return isNumber ? { kind: "primitive", value: Number(text), spelling: text } : primitive(text);
}

function withValue(values: Values, [key = "", ...path]: readonly string[], value: Value): Values {
  const old = values.get(key);
  const inner = old?.kind === "object" ? old.properties : new Map<string, Value>();
  return new Map(values).set(key, path.length ? object(withValue(inner, path, value)) : value);
}

function propertiesOf(record: object): Values {
  return new Map(
    Object.entries(record).map(([key, value]: [string, AddendaValue]) => [key, fromJson(value)]),
  );
}

function fromJson(value: AddendaValue): Value {
  if (typeof value !== "object" || value === null) return primitive(value);
  return Array.isArray(value) ? array(value.map(fromJson)) : object(propertiesOf(value));
}

import type { Settings } from "../options/settings.js";
import type { AddendaValue } from "../options/types.js";
import { memoize } from "../util/memoize.js";
import { array, object, primitive, type Primitive, type Value } from "./value.js";

type Values = ReadonlyMap<string, Value>;

/** `addendaValues`, with `addendaDefine` laid over it. */
export const configuredValues = memoize(({ addendaValues, addendaDefine }: Settings): Values =>
  addendaDefine.reduce((values, define) => {
    const [, name = "", text = "true"] = /^([^=]*)(?:=([^]*))?$/.exec(define) ?? [];
    return withValue(values, name.trim().split("."), primitive(readWord(text)));
  }, propertiesOf(addendaValues)),
);

/** Reads `true`, `false` and numbers as such. A version such as `2.10` would not survive that, so it stays text. */
export function readWord(text: string): Primitive {
  if (text === "true" || text === "false") return text === "true";
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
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

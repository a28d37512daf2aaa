import type { Application, JSONOutput, Reflection } from "typedoc";
import type { AddendaValue } from "../options/types.js";
import { readExtraJson, writeExtraJson } from "../typedoc/extra-json.js";
import { isUndefined, literalSyntax, type Value } from "../values/value.js";

/** One entry of `decorators` on a declaration or parameter in TypeDoc's JSON. */
export interface ListedDecorator {
  name: string;
  /** By parameter name. What JSON cannot hold is given as its name or its source text. */
  arguments: Record<string, AddendaValue>;
}

type WithDecorators = Partial<JSONOutput.Reflection> & { decorators?: ListedDecorator[] };

/** The lists by the reflection that they belong to. */
export const listedDecorators = new WeakMap<Reflection, ListedDecorator[]>();

/** Writes `decorators` into the JSON, and reads it back when projects are merged. */
export function storeDecorators(app: Application): void {
  writeExtraJson(app, (reflection) =>
    listedDecorators.has(reflection) ? { decorators: listedDecorators.get(reflection) } : undefined,
  );
  readExtraJson(app, (reflection, { decorators }: WithDecorators) => {
    if (Array.isArray(decorators)) listedDecorators.set(reflection, decorators);
  });
}

export function toJsonRecord(values: Iterable<readonly [string, Value]>): Record<string, AddendaValue> {
  return Object.fromEntries(
    [...values].filter(([, value]) => !isUndefined(value)).map(([key, value]) => [key, toJson(value)]),
  );
}

function toJson(value: Value): AddendaValue {
  if (value.kind === "array") return value.items.map(toJson);
  if (value.kind === "object") return toJsonRecord(value.properties);
  if (value.kind === "primitive") {
    const held = value.value ?? null;
    if (typeof held !== "bigint" && (typeof held !== "number" || Number.isFinite(held))) return held;
  }
  return [...literalSyntax(value)].join("");
}

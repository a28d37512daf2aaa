import { ReflectionKind, type Application, type JSONOutput, type Reflection } from "typedoc";
import { callsOn } from "../addenda/applied.js";
import { isListed } from "../addenda/decorator-lists.js";
import type { Docs } from "../docs/docs.js";
import type { AddendaValue } from "../options/types.js";
import { decoratedParametersOf, type Call } from "../source/calls.js";
import { readExtraJson, writeExtraJson } from "../typedoc/extra-json.js";
import { bindingsOf } from "../values/names/arguments.js";
import { isUndefined, literalSyntax, type Value } from "../values/value.js";
import type { Page } from "./pages.js";
import { parametersFor } from "./parameters.js";
import type { Layout } from "./shown.js";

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

/** Notes the listed decorators of a page and of its parameters. */
export function noteDecorators(
  { subject, reflection }: Page,
  { signature }: Layout,
  { parameters }: Docs,
): void {
  const note = (
    holder: Reflection | undefined,
    calls: readonly Call[],
    others: ListedDecorator[] = [],
  ): void => {
    const listed = calls.filter(isListed).map(describe);
    if (holder && listed.length) listedDecorators.set(holder, [...others, ...listed]);
  };
  const declaration = reflection.isSignature() ? reflection.parent : reflection;
  // Overloads share their decorators, but a getter and a setter each have their own.
  note(
    declaration,
    callsOn(subject),
    reflection.kindOf(ReflectionKind.SetSignature) ? listedDecorators.get(declaration) : [],
  );
  for (const { index, decorators } of decoratedParametersOf(subject))
    note(signature && parametersFor(parameters, signature)[index], decorators);
}

function describe(call: Call): ListedDecorator {
  return {
    name: call.callee.name,
    arguments: toJsonRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
  };
}

function toJsonRecord(values: Iterable<readonly [string, Value]>): Record<string, AddendaValue> {
  return Object.fromEntries(
    [...values].filter(([, value]) => !isUndefined(value)).map(([key, value]) => [key, toJson(value)]),
  );
}

function toJson(value: Value): AddendaValue {
  if (value.kind === "array") return value.items.map(toJson);
  if (value.kind === "object" && value.openSource === undefined) return toJsonRecord(value.properties);
  if (value.kind === "primitive") {
    const held = value.value ?? null;
    if (typeof held !== "bigint" && (typeof held !== "number" || Number.isFinite(held))) return held;
  }
  return [...literalSyntax(value)].join("");
}

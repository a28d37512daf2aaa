import { TypeScript as ts } from "typedoc";
import { readCallAt, signatureCalled, type Call, type Within } from "../source/calls.js";
import { isTransparent } from "../source/nodes.js";
import { parametersIn } from "../source/parameters.js";
import { returningFunctionOf } from "../source/returning.js";
import { memoize } from "../util/memoize.js";
import { argumentsFor, expressionsIn, type Placed } from "../values/names/expressions.js";
import { templateOf } from "./templates.js";
import type { Wraps } from "./wraps-tag.js";

/** A decorator that takes effect: one that is written on a declaration, or one that such a decorator is made of. */
interface InEffect {
  readonly call: Call;
  /** False inside a decorator that has a text of its own, which speaks for all of it. */
  readonly isHeard: boolean;
}

/** These decorators, each followed by those that it returns or combines. */
export function withParts(calls: readonly Call[]): Call[] {
  return calls.flatMap(inEffectWith).map(({ call }) => call);
}

/** Those among {@link withParts} whose text is shown. */
export function heardAmong(calls: readonly Call[]): Call[] {
  return calls
    .flatMap(inEffectWith)
    .filter(({ isHeard }) => isHeard)
    .map(({ call }) => call);
}

const inEffectWith = memoize((call: Call): readonly InEffect[] =>
  ts.isDecorator(call.node) ? expand(call, true, []) : [{ call, isHeard: true }],
);

function expand(call: Call, isHeard: boolean, outer: readonly Call[]): InEffect[] {
  const template = templateOf(call);
  const [wraps] = template?.wraps ?? [];
  const path = [...outer, call];
  const parts = (wraps ? combinedBy(call, wraps) : returnedBy(call))
    .flatMap((placed) => expressionsIn(call.compiler, placed))
    .flatMap(({ node, within }) => {
      const part = readCallAt(call.compiler, call.node, node);
      return part ? { ...part, within } : [];
    })
    .filter(
      (part) =>
        !path.some(({ expression, within }) => expression === part.expression && within === part.within),
    );
  const arePartsHeard = isHeard && (!template || wraps !== undefined);
  return [{ call, isHeard }, ...parts.flatMap((part) => expand(part, arePartsHeard, path))];
}

function combinedBy(call: Call, { parameter }: Wraps): Placed[] {
  const parameters = parametersIn(signatureCalled(call));
  const index = /^\d+$/.test(parameter)
    ? Number(parameter)
    : parameters.findIndex(({ name }) => name === parameter);
  if (!call.expression || index < 0) return [];
  const given = argumentsFor(call.expression.arguments, index, parameters[index]?.isRest ?? false);
  return given.map((node) => ({ node, within: call.within }));
}

function returnedBy(call: Call): Placed[] {
  const body = call.expression && returningFunctionOf(call.callee.symbol);
  if (!body || isCalledAgain(call.expression)) return [];
  for (let outer: Within | undefined = call.within; outer; outer = outer.call.within)
    if (outer.body === body) return [];
  return [{ node: body.returned, within: { call, body } }];
}

/** In `@make("GET")("/cats")`, what `make` returns is not yet a decorator. */
function isCalledAgain(node: ts.Node): boolean {
  const { parent } = node;
  return isTransparent(parent)
    ? isCalledAgain(parent)
    : ts.isCallExpression(parent) && parent.expression === node;
}

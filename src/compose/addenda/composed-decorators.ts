import { TypeScript as ts } from "typedoc";
import {
  type Call,
  type EnclosingCall,
  readCallAt,
  returningFunctionOf,
  signatureCalled,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { parametersIn } from "../../analyzer/parameters.js";
import type { Compiler } from "../../analyzer/subject.js";
import { initializerOf, isTransparent, unwrap } from "../../analyzer/syntax.js";
import { memoize } from "../../utils/memoize.js";
import { evaluate } from "../evaluator/evaluate.js";
import { isConstant } from "../evaluator/names-and-properties.js";
import { frameOf } from "../values/from-arguments.js";
import { templateOf, type Wraps } from "./templates.js";

/** A decorator that takes effect: one that is written on a declaration, or one that such a decorator is made of. */
interface InEffect {
  readonly call: Call;
  /** False inside a decorator that has a text of its own, which speaks for all of it. */
  readonly appends: boolean;
}

/** An expression, and the call whose body it stands in. */
interface ScopedExpression {
  readonly node: ts.Expression;
  readonly enclosing: EnclosingCall | undefined;
}

/** These decorators, each followed by those that it returns or combines. */
export function withComponents(calls: readonly Call[]): Call[] {
  return calls.flatMap(inEffectWith).map(({ call }) => call);
}

/** The same calls as {@link withComponents}, but with the stacked decorators from the bottom up, as they are applied. */
export function inOrderApplied(calls: readonly Call[]): Call[] {
  return withComponents(calls.toReversed());
}

/** Those among {@link withComponents} whose text is shown. */
export function appendingAmong(calls: readonly Call[]): Call[] {
  return calls
    .flatMap(inEffectWith)
    .filter(({ appends }) => appends)
    .map(({ call }) => call);
}

const inEffectWith = memoize((call: Call): readonly InEffect[] =>
  ts.isDecorator(call.node) ? expand(call, true, []) : [{ call, appends: true }],
);

function expand(call: Call, appends: boolean, outer: readonly Call[]): InEffect[] {
  const template = templateOf(call);
  const [wraps] = template?.wraps ?? [];
  const path = [...outer, call];
  const components = (wraps ? combinedBy(call, wraps) : returnedBy(call))
    .flatMap((scoped) => expressionsIn(call.compiler, scoped))
    .flatMap(({ node, enclosing }) => {
      const component = readCallAt(call.compiler, call.node, node);
      return component ? { ...component, enclosing } : [];
    })
    // A decorator may be made of itself.
    .filter((component) => !path.some((each) => isSameCall(each, component)));
  const componentsAppend = appends && (!template || wraps !== undefined);
  return [{ call, appends }, ...components.flatMap((each) => expand(each, componentsAppend, path))];
}

function isSameCall(a: Call, b: Call): boolean {
  return a.expression === b.expression && a.enclosing === b.enclosing;
}

/** In `applyDecorators(A(), B())`, the arguments that `@wraps` names. */
function combinedBy(call: Call, { parameter }: Wraps): ScopedExpression[] {
  const parameters = parametersIn(signatureCalled(call));
  const index = /^\d+$/.test(parameter)
    ? Number(parameter)
    : parameters.findIndex(({ name }) => name === parameter);
  if (!call.expression || index < 0) return [];
  const given = argumentsFor(call.expression.arguments, index, parameters[index]?.isRest ?? false);
  return given.map((node) => ({ node, enclosing: call.enclosing }));
}

/** For `@Admin()`, after `const Admin = () => Roles("admin")`, this is `Roles("admin")`. */
function returnedBy(call: Call): ScopedExpression[] {
  const body = call.expression && returningFunctionOf(call.callee.symbol);
  if (!body || isCalledAgain(call.expression)) return [];
  for (let outer: EnclosingCall | undefined = call.enclosing; outer; outer = outer.call.enclosing)
    if (outer.body === body) return [];
  return [{ node: body.returned, enclosing: { call, body } }];
}

/** In `@make("GET")("/cats")`, what `make` returns is not yet a decorator. */
function isCalledAgain(node: ts.Node): boolean {
  const { parent } = node;
  return isTransparent(parent)
    ? isCalledAgain(parent)
    : ts.isCallExpression(parent) && parent.expression === node;
}

/** The expressions that one stands for, through arrays, spreads, parameters and conditions that are constant. */
function expressionsIn(
  compiler: Compiler,
  start: ScopedExpression,
  path: readonly ts.Node[] = [],
): ScopedExpression[] {
  const { enclosing } = start;
  const node = unwrap(start.node);
  const next = path.includes(node) ? [] : stepFrom(compiler, { node, enclosing });
  return next?.flatMap((each) => expressionsIn(compiler, each, [...path, node])) ?? [{ node, enclosing }];
}

/** One step of {@link expressionsIn}. Gives `undefined` for an expression that stands for itself. */
function stepFrom(compiler: Compiler, { node, enclosing }: ScopedExpression): ScopedExpression[] | undefined {
  const inSameScope = (nodes: readonly ts.Expression[]): ScopedExpression[] =>
    nodes.map((each) => ({ node: each, enclosing }));
  if (ts.isSpreadElement(node)) return inSameScope([node.expression]);
  if (ts.isArrayLiteralExpression(node)) return inSameScope(node.elements);
  if (ts.isConditionalExpression(node)) {
    const test = evaluate(compiler, node.condition, frameOf({ enclosing }));
    return inSameScope(test.kind === "primitive" ? [test.value ? node.whenTrue : node.whenFalse] : []);
  }
  const symbol = ts.isIdentifier(node) ? compiler.checker.getSymbolAtLocation(node) : undefined;
  const declaration = symbol && compiler.context.resolveAliasedSymbol(symbol).valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isParameter(declaration)) return passedTo(declaration, enclosing);
  const value = isConstant(declaration) ? initializerOf(declaration) : undefined;
  return value && ts.isArrayLiteralExpression(unwrap(value)) ? inSameScope([value]) : undefined;
}

function passedTo(
  parameter: ts.ParameterDeclaration,
  enclosing: EnclosingCall | undefined,
): ScopedExpression[] {
  const index = enclosing?.body.parameters.indexOf(parameter) ?? -1;
  if (!enclosing || index < 0) return [];
  const given = argumentsFor(
    enclosing.call.expression?.arguments ?? [],
    index,
    ts.isRestParameter(parameter),
  );
  return given.map((node) => ({ node, enclosing: enclosing.call.enclosing }));
}

/** The arguments for the parameter at `index`. After a spread, as in `f(...list, a)`, positions are unknown. */
function argumentsFor(args: readonly ts.Expression[], index: number, isRest: boolean): ts.Expression[] {
  const isShifted = args.slice(0, isRest ? index : index + 1).some(ts.isSpreadElement);
  return isShifted ? [] : args.slice(index, isRest ? undefined : index + 1);
}

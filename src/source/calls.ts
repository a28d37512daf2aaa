import { TypeScript as ts } from "typedoc";
import { sole } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { calleeAt, type Callee } from "./callees.js";
import { decoratorsOf, initializerOf, unwrap } from "./nodes.js";
import { overloadsOf } from "./overloads.js";
import type { ReturningFunction } from "./returning.js";
import type { Compiler, Subject } from "./subject.js";

/** One use of a decorator or a wrapper function. */
export interface Call {
  readonly compiler: Compiler;
  /** The decorator, or the wrapper's call expression. */
  readonly node: ts.Decorator | ts.CallExpression;
  /** Missing on a decorator that is used without parentheses. */
  readonly expression: ts.CallExpression | undefined;
  readonly callee: Callee;
  /** For a decorator that another one returns, where it is written. `node` is still the one that is applied. */
  readonly within?: Within;
}

/** A function's body, in one call of it. */
export interface Within {
  readonly call: Call;
  readonly body: ReturningFunction;
}

export interface DecoratedParameter {
  /** Its place among the parameters that a caller passes. */
  readonly index: number;
  readonly decorators: readonly Call[];
}

/** The decorators of a declaration, from top to bottom. */
export const decoratorCallsOf = memoize((subject: Subject): readonly Call[] =>
  decoratorCallsOn(subject.compiler, decoratedNodeOf(subject)),
);

export function decoratedParametersOf(subject: Subject): DecoratedParameter[] {
  const node = decoratedNodeOf(subject);
  if (!ts.isFunctionLike(node)) return [];
  const first = node.parameters[0]?.name;
  const skipped = first && ts.isIdentifier(first) && first.text === "this" ? 1 : 0;
  return node.parameters
    .filter((parameter) => decoratorsOf(parameter).length)
    .map((parameter) => ({
      index: node.parameters.indexOf(parameter) - skipped,
      decorators: decoratorCallsOn(subject.compiler, parameter),
    }));
}

/** Where a subject's decorators are written: an overload's are on the implementation. */
export function decoratedNodeOf(subject: Subject): ts.Node {
  return (overloadsOf(subject).implementation ?? subject).node;
}

/** The overload that a call picks. */
export const signatureCalled = memoize(
  ({ compiler, node, expression, callee }: Call) =>
    sole(callee.signatures) ?? compiler.checker.getResolvedSignature(expression ?? node),
);

export function readCall(compiler: Compiler, node: ts.Decorator | ts.CallExpression): Call | undefined {
  return readCallAt(compiler, node, ts.isDecorator(node) ? node.expression : node);
}

/** Reads an expression as a call that `node` leads to. */
export function readCallAt(compiler: Compiler, node: Call["node"], written: ts.Expression): Call | undefined {
  let target = unwrap(written);
  let expression: ts.CallExpression | undefined;
  const followed = new Set<ts.Symbol>();
  for (;;) {
    while (ts.isCallExpression(target)) [expression, target] = [target, unwrap(target.expression)];
    const callee = calleeAt(compiler, target);
    const meaning =
      callee && !followed.has(callee.symbol) ? meaningOf(compiler, callee.symbol, expression) : undefined;
    if (!callee || !meaning) return callee && { compiler, node, expression, callee };
    followed.add(callee.symbol);
    target = meaning;
  }
}

/** Reads `slow(load)`, after `const slow = delay(500)`, as `delay(500)(load)`. */
export function readCurriedCall({ compiler, node, callee: { symbol } }: Call): Call | undefined {
  const initializer = symbol.valueDeclaration && initializerOf(symbol.valueDeclaration);
  const value = initializer && unwrap(initializer);
  const first = value && ts.isCallExpression(value) ? readCall(compiler, value) : undefined;
  return first && { ...first, node };
}

/** The same calls each time, so that what is worked out for one is kept. */
export function decoratorCallsOn(compiler: Compiler, node: ts.Node): readonly Call[] {
  return decoratorsOf(node).flatMap((decorator) => decoratorCalls(compiler)(decorator) ?? []);
}

const decoratorCalls = memoize((compiler: Compiler) =>
  memoize((node: ts.Decorator) => readCall(compiler, node)),
);

/** What `const again = retry` or `const patient = retry(10)` stands for, unless it has a template of its own. */
function meaningOf(
  compiler: Compiler,
  { valueDeclaration }: ts.Symbol,
  call: ts.CallExpression | undefined,
): ts.Expression | undefined {
  const initializer = valueDeclaration && initializerOf(valueDeclaration);
  if (!initializer) return undefined;
  const value = unwrap(initializer);
  const isAlias =
    ts.isIdentifier(value) || ts.isPropertyAccessExpression(value) || (ts.isCallExpression(value) && !call);
  if (!isAlias) return undefined;
  const { comment } = compiler.subject(valueDeclaration);
  return (comment?.getTag("@appends") ?? comment?.getTag("@wraps")) ? undefined : value;
}

import { TypeScript as ts } from "typedoc";
import { sole } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { calleeAt, type Callee } from "./callees.js";
import { decoratorsOf, initializerOf, unwrap } from "./nodes.js";
import { overloadsOf } from "./overloads.js";
import type { Compiler, Subject } from "./subject.js";

/** One use of a decorator or a wrapper function. */
export interface Call {
  readonly compiler: Compiler;
  /** The decorator, or the wrapper's call expression. */
  readonly node: ts.Decorator | ts.CallExpression;
  /** Missing on a decorator that is used without parentheses. */
  readonly expression: ts.CallExpression | undefined;
  readonly callee: Callee;
}

/** The decorators of a declaration, from top to bottom. */
export const decoratorCallsOf = memoize((subject: Subject): readonly Call[] => {
  const decorated = overloadsOf(subject).implementation ?? subject;
  // A parameter property's decorators belong to the parameter.
  return ts.isParameter(decorated.node) ? [] : callsOn(subject.compiler, decorated.node);
});

export function hasParameterDecorators(subject: Subject): boolean {
  const { node } = overloadsOf(subject).implementation ?? subject;
  return ts.isFunctionLike(node) && node.parameters.some((each) => decoratorsOf(each).length);
}

export function parameterDecoratorCallsOf(subject: Subject, index: number): readonly Call[] {
  const { node } = overloadsOf(subject).implementation ?? subject;
  const parameters = ts.isFunctionLike(node) ? node.parameters : undefined;
  const first = parameters?.[0]?.name;
  const startsWithThis = first && ts.isIdentifier(first) && first.text === "this";
  return callsOn(subject.compiler, parameters?.[startsWithThis ? index + 1 : index]);
}

/** The overload that a call picks. */
export const signatureCalled = memoize(
  ({ compiler, node, expression, callee }: Call) =>
    sole(callee.signatures) ?? compiler.checker.getResolvedSignature(expression ?? node),
);

export function readCall(compiler: Compiler, node: ts.Decorator | ts.CallExpression): Call | undefined {
  let target = ts.isDecorator(node) ? unwrap(node.expression) : node;
  let expression: ts.CallExpression | undefined;
  const followed = new Set<ts.Symbol>();
  for (;;) {
    while (ts.isCallExpression(target)) [expression, target] = [target, unwrap(target.expression)];
    const callee = calleeAt(compiler, target);
    const preset =
      callee && !followed.has(callee.symbol) ? presetOf(compiler, callee.symbol, expression) : undefined;
    if (!callee || !preset) return callee && { compiler, node, expression, callee };
    followed.add(callee.symbol);
    target = preset;
  }
}

/** Reads `slow(load)`, after `const slow = delay(500)`, as `delay(500)(load)`. */
export function readCurriedCall({ compiler, node, callee: { symbol } }: Call): Call | undefined {
  const initializer = symbol.valueDeclaration && initializerOf(symbol.valueDeclaration);
  const value = initializer && unwrap(initializer);
  const first = value && ts.isCallExpression(value) ? readCall(compiler, value) : undefined;
  return first && { ...first, node };
}

function callsOn(compiler: Compiler, node: ts.Node | undefined): Call[] {
  return decoratorsOf(node)
    .map((decorator) => readCall(compiler, decorator))
    .filter((call) => call !== undefined);
}

/** What `const again = retry` or `const patient = retry(10)` stands for, unless it has a template of its own. */
function presetOf(
  compiler: Compiler,
  { valueDeclaration }: ts.Symbol,
  call: ts.CallExpression | undefined,
): ts.Expression | undefined {
  const initializer = valueDeclaration && initializerOf(valueDeclaration);
  if (!initializer) return undefined;
  const value = unwrap(initializer);
  const isPreset =
    ts.isIdentifier(value) || ts.isPropertyAccessExpression(value) || (ts.isCallExpression(value) && !call);
  if (!isPreset) return undefined;
  const { comment } = compiler.subject(valueDeclaration);
  return (comment?.getTag("@appends") ?? comment?.getTag("@wraps")) ? undefined : value;
}

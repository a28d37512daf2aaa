import { TypeScript as ts } from "typedoc";
import { mistakeIn, type Mistake } from "../mistakes/mistakes.js";
import type { Site } from "../site/site.js";
import { readCall, signatureCalled, type Call } from "../source/calls.js";
import { initializerOf, isFunctionLiteral, unwrap } from "../source/nodes.js";
import { overloadsOf } from "../source/overloads.js";
import { parametersIn, parametersOf } from "../source/parameters.js";
import type { Compiler, Subject } from "../source/subject.js";
import { sole } from "../util/lists.js";
import { expectedOneOf } from "../util/nearest.js";
import { templateOf, type Template } from "./templates.js";

/** The wrapper calls in a declaration's initializer, as in `memo(delay(price, 5))`. */
export interface Wrapping {
  /** From the inside out. */
  readonly calls: readonly Call[];
  /** The declarations of what is innermost, if every call on the way says `@wraps`. */
  readonly wrapped: readonly Subject[];
  readonly mistakes: readonly Mistake[];
}

const NOT_WRAPPED: Wrapping = { calls: [], wrapped: [], mistakes: [] };

export function wrappingOf(site: Site, { compiler, node }: Subject): Wrapping {
  const initializer = initializerOf(node);
  if (!initializer || !ts.isCallExpression(unwrap(initializer))) return NOT_WRAPPED;
  const calls: Call[] = [];
  const mistakes: Mistake[] = [];
  let isDeclared = true;
  let inner: ts.Expression | undefined = unwrap(initializer);
  while (inner && ts.isCallExpression(inner)) {
    const call = readCall(compiler, inner);
    const template = call && templateOf(site, call);
    if (!call || !template) break;
    calls.unshift(call);
    isDeclared &&= template.wraps !== undefined;
    const argument: ts.Expression | undefined = template.wraps
      ? wrappedArgument(call, inner, template.wraps, mistakes)
      : soleFunctionArgument(compiler, inner);
    inner = argument && withoutBind(argument);
  }
  return {
    calls,
    mistakes,
    wrapped: calls.length && isDeclared && inner ? declarationsOf(compiler, inner) : [],
  };
}

/** Every wrapper call around a declaration, also those of a wrapped declaration that it wraps again. */
export function wrapperCallsOf(site: Site, subject: Subject): Call[] {
  const calls: Call[] = [];
  const chain = new Set([subject]);
  for (const each of chain) {
    const wrapping = wrappingOf(site, each);
    calls.unshift(...wrapping.calls);
    const next = sole(wrapping.wrapped);
    if (next && !site.hides(next)) chain.add(next);
  }
  return calls;
}

function wrappedArgument(
  call: Call,
  node: ts.CallExpression,
  { parameter, passage }: NonNullable<Template["wraps"]>,
  mistakes: Mistake[],
): ts.Expression | undefined {
  const lists = [parametersIn(signatureCalled(call)), passage.option ? [] : parametersOf(passage.subject)];
  const positions = lists.map((list) => list.findIndex(({ name }) => name === parameter));
  const position = /^\d+$/.test(parameter) ? Number(parameter) : positions.find((index) => index >= 0);
  // In `const later = delay(20)(price)` the function is given to the last call of several.
  if (position !== undefined) return call.expression?.arguments[position];
  const last =
    node === call.expression
      ? -1
      : parametersIn(call.compiler.checker.getResolvedSignature(node)).findIndex(
          ({ name }) => name === parameter,
        );
  if (last >= 0) return node.arguments[last];

  const names = call.callee.signatures.flatMap(parametersIn).flatMap(({ name }) => name ?? []);
  const cause = parameter
    ? `@wraps names "${parameter}", which is not a parameter of ${call.callee.name}.`
    : "@wraps needs the name of a parameter.";
  if (!names.includes(parameter))
    mistakes.push(mistakeIn(passage, "@wraps", cause, expectedOneOf(parameter, [...new Set(names)])));
  return undefined;
}

function soleFunctionArgument({ checker }: Compiler, node: ts.CallExpression): ts.Expression | undefined {
  return sole(
    node.arguments.filter((argument) => checker.getTypeAtLocation(argument).getCallSignatures().length),
  );
}

/** `this.save.bind(this)` is still `save`. */
function withoutBind(written: ts.Expression): ts.Expression {
  const node = unwrap(written);
  const callee = ts.isCallExpression(node) && node.arguments.length === 1 ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "bind"
    ? unwrap(callee.expression)
    : node;
}

function declarationsOf(compiler: Compiler, node: ts.Expression): readonly Subject[] {
  if (isFunctionLiteral(node) || ts.isClassExpression(node)) return [compiler.subject(node)];
  const symbol = compiler.checker.getSymbolAtLocation(node);
  const declaration = symbol && compiler.context.resolveAliasedSymbol(symbol).valueDeclaration;
  return declaration ? overloadsOf(compiler.subject(declaration)).signatures : [];
}

import { TypeScript as ts } from "typedoc";
import {
  type Call,
  readCall,
  readCurriedCall,
  signatureCalled,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersIn, parametersOf } from "../../analyzer/parameters.js";
import type { Compiler, Subject } from "../../analyzer/subject.js";
import { initializerOf, isFunctionLiteral, unwrap, withoutAssign } from "../../analyzer/syntax.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { firstOf, sole } from "../../utils/lists.js";
import { checkWraps, type Template, templateOf, type Wraps } from "./templates.js";

/** The wrapper calls in a declaration's initializer, as in `memo(delay(price, 5))`. */
export interface Wrapping {
  /** From the inside out. */
  readonly calls: readonly Call[];
  /** The declarations of what is innermost, if every call on the way says `@wraps`. */
  readonly wrapped: readonly Subject[];
  readonly diagnostics: readonly Diagnostic[];
}

const NOT_WRAPPED: Wrapping = { calls: [], wrapped: [], diagnostics: [] };

export function wrappingOf({ compiler, node }: Subject): Wrapping {
  const initializer = initializerOf(node);
  if (!initializer || !ts.isCallExpression(unwrap(initializer))) return NOT_WRAPPED;
  const calls: Call[] = [];
  const diagnostics: Diagnostic[] = [];
  let isDeclared = true;
  let inner: ts.Expression | undefined = withoutAssign(initializer);
  while (inner && ts.isCallExpression(inner)) {
    const [call, template] = templateCall(compiler, inner) ?? [];
    if (!call || !template) break;
    const [wraps] = template.wraps;
    const given = (node: ts.CallExpression): ts.Expression | undefined =>
      wraps ? wrappedArgument(call, node, wraps) : soleFunctionArgument(compiler, node);
    // `once(load)("x")` calls the wrapped function, and `size()` reads what `input(16)` made. Neither wraps anything.
    if (call.expression && call.expression !== inner && (given(call.expression) || !inner.arguments.length))
      break;
    calls.unshift(call);
    diagnostics.push(...checkWraps(template.wraps, call.callee.name, call.callee.signatures));
    isDeclared &&= wraps !== undefined;
    const argument = given(inner);
    inner = argument && withoutBind(argument);
  }
  return {
    calls,
    diagnostics,
    wrapped: calls.length && isDeclared && inner ? declarationsOf(compiler, inner) : [],
  };
}

/** Every wrapper call around a declaration, also those of a wrapped declaration that it wraps again. */
export function wrapperCallsOf(subject: Subject): Call[] {
  const calls: Call[] = [];
  const chain = new Set([subject]);
  for (const each of chain) {
    const wrapping = wrappingOf(each);
    calls.unshift(...wrapping.calls);
    const next = sole(wrapping.wrapped);
    if (next && !isHidden(next)) chain.add(next);
  }
  return calls;
}

function templateCall(compiler: Compiler, node: ts.CallExpression): [Call, Template] | undefined {
  const applyDirectives = readCall(compiler, node);
  return firstOf([applyDirectives, applyDirectives && readCurriedCall(applyDirectives)], (call) => {
    const template = call && templateOf(call);
    return template && [call, template];
  });
}

/** In `delay(20)(price)` the function is given to the last call of several. */
function wrappedArgument(
  call: Call,
  node: ts.CallExpression,
  { parameter, origin }: Wraps,
): ts.Expression | undefined {
  const isFirst = node === call.expression;
  if (/^\d+$/.test(parameter)) return isFirst ? node.arguments[Number(parameter)] : undefined;
  const lists = isFirst
    ? [parametersIn(signatureCalled(call)), origin.option ? [] : parametersOf(origin.subject)]
    : [parametersIn(call.compiler.checker.getResolvedSignature(node))];
  return firstOf(lists, (list) => {
    const index = list.findIndex(({ name }) => name === parameter);
    // What combines several things is not any one of them.
    return list[index]?.isRest ? sole(node.arguments.slice(index)) : node.arguments[index];
  });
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

/** An alias with no comment of its own, as in `const fetchOne = load` or `{ load }`, stands for what it names. */
function declarationsOf(compiler: Compiler, node: ts.Expression): readonly Subject[] {
  if (isFunctionLiteral(node) || ts.isClassExpression(node)) return [compiler.subject(node)];
  const chain = new Set([declarationOf(compiler, compiler.checker.getSymbolAtLocation(node))]);
  for (const each of chain) {
    const next = each && !each.comment ? declarationOf(compiler, aliasedBy(each)) : undefined;
    if (next) chain.add(next);
  }
  const last = [...chain].at(-1);
  return last ? overloadsOf(last).signatures : [];
}

function aliasedBy({ node, compiler: { checker } }: Subject): ts.Symbol | undefined {
  const initializer = initializerOf(node);
  const value = initializer && withoutBind(initializer);
  const isName = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
  return isName ? checker.getSymbolAtLocation(value) : checker.getShorthandAssignmentValueSymbol(node);
}

function declarationOf(compiler: Compiler, symbol: ts.Symbol | undefined): Subject | undefined {
  const declaration = symbol && compiler.context.resolveAliasedSymbol(symbol).valueDeclaration;
  return declaration && compiler.subject(declaration);
}

import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../analyzer/aliases.js";
import {
  type Call,
  readCall,
  readCurriedCall,
  signatureCalled,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { isHiddenFrom } from "../../analyzer/hidden-declarations.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersIn, parametersOf } from "../../analyzer/parameters.js";
import type { Compiler, Subject } from "../../analyzer/subject.js";
import {
  initializerOf,
  isFunctionLiteral,
  unwrap,
  withoutBind,
  withoutObjectAssign,
} from "../../analyzer/syntax.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { firstOf, sole } from "../../utils/lists.js";
import { checkWraps, hasTemplates, type Template, templateOf, type Wraps } from "./templates.js";

/** The wrapper calls in a declaration's initializer, as in `memo(delay(price, 5))`. */
interface Wrapping {
  /** From the inside out. */
  readonly calls: readonly Call[];
  /** The declarations of what is innermost, if every call on the way says `@wraps`. */
  readonly wrapped: readonly Subject[];
  readonly diagnostics: readonly Diagnostic[];
}

const NOT_WRAPPED: Wrapping = { calls: [], wrapped: [], diagnostics: [] };

/** One wrapper call, such as the `delay(price, 5)` in `memo(delay(price, 5))`. */
interface Wrapper {
  readonly call: Call;
  readonly declaresWraps: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** What it wraps, if that can be told: `price`. */
  readonly argument: ts.Expression | undefined;
}

/**
 * The wrappers in a subject's initializer, and the function inside them. A wrapper is a function with a template:
 * `@appends` or `@wraps`, in its comment or in the config.
 */
export function wrappingOf({ compiler, node }: Subject): Wrapping {
  const initializer = initializerOf(node);
  if (!initializer || !ts.isCallExpression(unwrap(initializer)) || !hasTemplates(compiler))
    return NOT_WRAPPED;
  const outsideIn = wrappersIn(compiler, withoutObjectAssign(initializer));
  const innermost = outsideIn.at(-1)?.argument;
  const inheritsDocs = innermost && outsideIn.every(({ declaresWraps }) => declaresWraps);
  return {
    calls: outsideIn.map(({ call }) => call).reverse(),
    wrapped: inheritsDocs ? declarationsOf(compiler, innermost) : [],
    diagnostics: outsideIn.flatMap(({ diagnostics }) => diagnostics),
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
    if (next && !isHiddenFrom(subject, next)) chain.add(next);
  }
  return calls;
}

/** Goes from each wrapper to its argument, and stops at the first expression that is no wrapper call. */
function wrappersIn(compiler: Compiler, node: ts.Expression | undefined): Wrapper[] {
  const wrapper = node && ts.isCallExpression(node) ? readWrapper(compiler, node) : undefined;
  return wrapper ? [wrapper, ...wrappersIn(compiler, wrapper.argument)] : [];
}

function readWrapper(compiler: Compiler, node: ts.CallExpression): Wrapper | undefined {
  const found = callWithTemplate(compiler, node);
  if (!found) return undefined;
  const { call, template } = found;
  const [wraps] = template.wraps;
  const argumentIn = (expression: ts.CallExpression): ts.Expression | undefined =>
    wraps ? argumentNamedBy(wraps, call, expression) : soleFunctionArgument(compiler, expression);

  // In a chain such as `delay(20)(price)`, `call.expression` is the first call and `node` is the last.
  if (call.expression && call.expression !== node) {
    // `once(load)("x")` calls a function that is already wrapped.
    if (argumentIn(call.expression)) return undefined;
    // `size()`, after `size = input(16)`, only reads what `input` made.
    if (!node.arguments.length) return undefined;
  }

  const diagnostics = checkWraps(template.wraps, call.callee.name, call.callee.signatures);
  const argument = argumentIn(node);
  return {
    call,
    declaresWraps: wraps !== undefined,
    diagnostics,
    argument: argument && withoutBind(argument),
  };
}

/** `slow(load)`, after `const slow = delay(500)`, takes the template of `delay` if `slow` has none. */
function callWithTemplate(
  compiler: Compiler,
  node: ts.CallExpression,
): { call: Call; template: Template } | undefined {
  const direct = readCall(compiler, node);
  return firstOf([direct, direct && readCurriedCall(direct)], (call) => {
    const template = call && templateOf(call);
    return template && { call, template };
  });
}

/** The argument that `@wraps` names. A position, as in `@wraps 0`, counts only in the first call of a chain. */
function argumentNamedBy(
  { parameter, origin }: Wraps,
  call: Call,
  node: ts.CallExpression,
): ts.Expression | undefined {
  const isFirstCall = node === call.expression;
  if (/^\d+$/.test(parameter)) return isFirstCall ? node.arguments[Number(parameter)] : undefined;
  const lists = isFirstCall
    ? [parametersIn(signatureCalled(call)), origin.option ? [] : parametersOf(origin.subject)]
    : [parametersIn(call.compiler.checker.getResolvedSignature(node))];
  return firstOf(lists, (list) => {
    const index = list.findIndex(({ name }) => name === parameter);
    // `compose(a, b)` with `@wraps` on its rest parameter is neither `a` nor `b`.
    return list[index]?.isRest ? sole(node.arguments.slice(index)) : node.arguments[index];
  });
}

function soleFunctionArgument({ checker }: Compiler, node: ts.CallExpression): ts.Expression | undefined {
  return sole(
    node.arguments.filter((argument) => checker.getTypeAtLocation(argument).getCallSignatures().length),
  );
}

/** An alias with no comment of its own, as in `const fetchOne = load` or `{ load }`, stands for what it names. */
function declarationsOf(compiler: Compiler, node: ts.Expression): readonly Subject[] {
  if (isFunctionLiteral(node) || ts.isClassExpression(node)) return [compiler.subject(node)];
  const symbol = compiler.checker.getSymbolAtLocation(node);
  const declaration = symbol && compiler.context.resolveAliasedSymbol(symbol).valueDeclaration;
  const chain = new Set(declaration ? [compiler.subject(declaration)] : []);
  for (const each of chain) {
    const [next] = (each.comment ? undefined : aliasOf(each)?.declarations) ?? [];
    if (next) chain.add(next);
  }
  const last = [...chain].at(-1);
  return last ? overloadsOf(last).signatures : [];
}

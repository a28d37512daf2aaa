import { TypeScript as ts } from "typedoc";
import { firstOf, sole, unique } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import { aliasChain } from "./name-resolution.js";
import { overloadsOf } from "./overloads.js";
import type { Compiler, Subject } from "./subject.js";
import { decoratorsOf, initializerOf, isFunctionLiteral, unwrap } from "./syntax.js";

/** One use of a decorator or a wrapper function. */
export interface Call {
  readonly compiler: Compiler;
  /** The decorator, or the wrapper's call expression. */
  readonly node: ts.Decorator | ts.CallExpression;
  /** Missing on a decorator that is used without parentheses. */
  readonly expression: ts.CallExpression | undefined;
  readonly callee: Callee;
  /** For `retry(3)` in `const patient = () => retry(3)`, the call of `patient`. `node` is still `@patient()`. */
  readonly enclosing?: EnclosingCall;
}

/** A decorator or wrapper function, as one file has imported it. */
export interface Callee {
  readonly symbol: ts.Symbol;
  readonly name: string;
  /** The package that declares it, and each that passes it on. */
  readonly packages: readonly string[];
  /** Each `package#name`, then each `name`, by which an option can mean it. */
  readonly keys: readonly string[];
  readonly signatures: readonly ts.Signature[];
}

/** A function's body, in one call of it. */
export interface EnclosingCall {
  readonly call: Call;
  readonly body: ReturningFunction;
}

/** A function that does nothing but return one expression, at most after naming some constants. */
export interface ReturningFunction {
  readonly parameters: readonly ts.ParameterDeclaration[];
  readonly returned: ts.Expression;
}

interface DecoratedParameter {
  /** Its place among the parameters that a caller passes. */
  readonly index: number;
  readonly decorators: readonly Call[];
}

/** The decorators of a declaration, from top to bottom. */
export function decoratorCallsOf(subject: Subject): readonly Call[] {
  return decoratorCallsOn(subject.compiler, decoratedNodeOf(subject));
}

export function decoratedParametersOf(subject: Subject): DecoratedParameter[] {
  const node = decoratedNodeOf(subject);
  if (!ts.isFunctionLike(node)) return [];
  const first = node.parameters[0]?.name;
  const thisOffset = first && ts.isIdentifier(first) && first.text === "this" ? 1 : 0;
  return node.parameters
    .filter((parameter) => decoratorsOf(parameter).length)
    .map((parameter) => ({
      index: node.parameters.indexOf(parameter) - thisOffset,
      decorators: decoratorCallsOn(subject.compiler, parameter),
    }));
}

/** Where a subject's decorators are written: an overload's are on the implementation. */
export function decoratedNodeOf(subject: Subject): ts.Node {
  return (overloadsOf(subject).implementation ?? subject).node;
}

/** Returns the same `Call` objects each time, so that they can be keys of caches. */
export function decoratorCallsOn(compiler: Compiler, node: ts.Node): readonly Call[] {
  return decoratorsOf(node).flatMap((decorator) => decoratorCalls(compiler)(decorator) ?? []);
}

const decoratorCalls = memoize((compiler: Compiler) =>
  memoize((node: ts.Decorator) => readCall(compiler, node)),
);

/** The overload that a call picks. */
export function signatureCalled({ compiler, node, expression, callee }: Call): ts.Signature | undefined {
  return sole(callee.signatures) ?? compiler.checker.getResolvedSignature(expression ?? node);
}

export function readCall(compiler: Compiler, node: ts.Decorator | ts.CallExpression): Call | undefined {
  return readCallAt(compiler, node, ts.isDecorator(node) ? node.expression : node);
}

/** Reads an expression as a call that `node` leads to. */
export function readCallAt(compiler: Compiler, node: Call["node"], start: ts.Expression): Call | undefined {
  let target = unwrap(start);
  let expression: ts.CallExpression | undefined;
  const followed = new Set<ts.Symbol>();
  for (;;) {
    // In `delay(500)(load)`, the call that counts is the innermost: `delay(500)`.
    while (ts.isCallExpression(target)) {
      expression = target;
      target = unwrap(target.expression);
    }
    const callee = calleeAt(compiler, target);
    if (!callee) return undefined;
    const { symbol } = callee;
    const aliased = followed.has(symbol) ? undefined : aliasedExpressionOf(compiler, symbol, expression);
    if (!aliased) return { compiler, node, expression, callee };
    followed.add(symbol);
    target = aliased;
  }
}

/** What `const again = retry` or `const patient = retry(10)` stands for, unless it has a template of its own. */
function aliasedExpressionOf(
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

/** Reads `slow(load)`, after `const slow = delay(500)`, as `delay(500)(load)`. */
export function readCurriedCall({ compiler, node, callee: { symbol } }: Call): Call | undefined {
  const initializer = symbol.valueDeclaration && initializerOf(symbol.valueDeclaration);
  const value = initializer && unwrap(initializer);
  const first = value && ts.isCallExpression(value) ? readCall(compiler, value) : undefined;
  return first && { ...first, node };
}

function calleeAt(compiler: Compiler, target: ts.Expression): Callee | undefined {
  const local = compiler.checker.getSymbolAtLocation(target);
  const callee = local && calleesOf(compiler)(local);
  const owner =
    callee && ts.isPropertyAccessExpression(target) ? calleeAt(compiler, target.expression) : undefined;
  if (!callee || !owner) return callee;
  // For `input.required()`, the key `input.required` is more specific than `required`, so it comes first.
  const qualified = owner.keys.map((key) => `${key}.${callee.name}`);
  return {
    ...callee,
    keys: [...qualified, ...owner.packages.map((name) => `${name}#${callee.name}`), ...callee.keys],
  };
}

const calleesOf = memoize((compiler: Compiler) =>
  memoize((local: ts.Symbol): Callee | undefined => {
    const { checker, context } = compiler;
    const symbol = context.resolveAliasedSymbol(local);
    if (checker.isUnknownSymbol(symbol)) return undefined;
    const chain = aliasChain(checker, local);
    const exported = chain.filter((each) => !moduleImportedBy(each));
    const declared = compiler.subjects(symbol)[0]?.name.split(".").at(-1);
    const names = unique([declared, ...exported.map(({ name }) => name)]).filter(isName);
    // `export *` leaves no link in the chain, so an import stands for the module that it names.
    const owners = chain.map((each) => {
      const specifier = moduleImportedBy(each);
      return (specifier && checker.getSymbolAtLocation(specifier)) ?? each;
    });
    const packages = unique(owners.flatMap((each) => packageNames(context.createSymbolId(each).packageName)));
    return {
      symbol,
      name: names[0] ?? local.name,
      packages,
      keys: [...packages.flatMap((name) => names.map((each) => `${name}#${each}`)), ...names],
      signatures: checker.getTypeOfSymbol(symbol).getCallSignatures(),
    };
  }),
);

function moduleImportedBy({ declarations }: ts.Symbol): ts.Node | undefined {
  const [node] = declarations ?? [];
  if (!node || !ts.isImportEqualsDeclaration(node))
    return ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  return ts.isExternalModuleReference(node.moduleReference)
    ? node.moduleReference.expression
    : node.moduleReference;
}

function isName(name: string | undefined): name is string {
  return name !== undefined && !["default", "export=", "(anonymous)"].includes(name);
}

/** `@types/lodash` also stands for `lodash`, and `@types/a__b` for `@a/b`. */
function packageNames(name: string): string[] {
  const [, typed] = /^@types\/(.+)/.exec(name) ?? [];
  return typed ? [typed.includes("__") ? `@${typed.replace("__", "/")}` : typed, name] : [name];
}

/** The same object each time, so that a decorator which is made of itself can be told. */
export const returningFunctionOf = memoize(({ declarations = [] }: ts.Symbol) =>
  firstOf(declarations, (node) => returningFunctionAt(initializerOf(node) ?? node)),
);

export function returningFunctionAt(value: ts.Node): ReturningFunction | undefined {
  const node = ts.isExpression(value) ? unwrap(value) : value;
  const isFunction =
    isFunctionLiteral(node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  const returned = isFunction && node.body && returnedBy(node.body);
  if (!returned) return undefined;
  const parameters = node.parameters.filter(({ name }) => name.getText() !== "this");
  return { parameters, returned: unwrap(returned) };
}

function returnedBy(body: ts.ConciseBody): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const last = body.statements.find((each) => !declaresConstants(each));
  return last && ts.isReturnStatement(last) ? last.expression : undefined;
}

function declaresConstants(node: ts.Statement): boolean {
  return ts.isVariableStatement(node) && (node.declarationList.flags & ts.NodeFlags.Const) !== 0;
}

import { TypeScript as ts } from "typedoc";
import { sole, unique } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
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

export interface Callee {
  readonly symbol: ts.Symbol;
  readonly name: string;
  /** Each `package#name`, then each `name`, by which an option can mean it. */
  readonly keys: readonly string[];
  readonly signatures: readonly ts.Signature[];
}

/** The decorators of a declaration, from top to bottom. */
export const decoratorCallsOf = memoize((subject: Subject): readonly Call[] => {
  const decorated = overloadsOf(subject).implementation ?? subject;
  // A parameter property's decorators belong to the parameter.
  return ts.isParameter(decorated.node) ? [] : callsOn(subject.compiler, decorated.node);
});

export function parameterDecoratorCallsOf(subject: Subject, index: number): readonly Call[] {
  const { node } = overloadsOf(subject).implementation ?? subject;
  const parameters = ts.isFunctionLike(node)
    ? node.parameters.filter(({ name }) => name.getText() !== "this")
    : [];
  return callsOn(subject.compiler, parameters[index]);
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

function callsOn(compiler: Compiler, node: ts.Node | undefined): Call[] {
  return decoratorsOf(node).flatMap((decorator) => readCall(compiler, decorator) ?? []);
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

function calleeAt(compiler: Compiler, target: ts.Expression): Callee | undefined {
  const written = compiler.checker.getSymbolAtLocation(target);
  const callee = written && calleesOf(compiler)(written);
  const owner =
    callee && ts.isPropertyAccessExpression(target) ? calleeAt(compiler, target.expression) : undefined;
  if (!callee || !owner) return callee;
  // `input.required` says more than `required`.
  return { ...callee, keys: [...owner.keys.map((key) => `${key}.${callee.name}`), ...callee.keys] };
}

const calleesOf = memoize((compiler: Compiler) =>
  memoize((written: ts.Symbol): Callee | undefined => {
    const { checker, context } = compiler;
    const symbol = context.resolveAliasedSymbol(written);
    if (checker.isUnknownSymbol(symbol)) return undefined;
    const exported = aliasChain(checker, written).filter((each) => !isImport(each));
    const declared = compiler.subjects(symbol)[0]?.name.split(".").at(-1);
    const names = unique([declared, ...exported.map(({ name }) => name)]).filter(isName);
    const packages = unique(
      exported.flatMap((each) => packageNames(context.createSymbolId(each).packageName)),
    );
    const keys = [...packages.flatMap((name) => names.map((each) => `${name}#${each}`)), ...names];
    return {
      symbol,
      name: names[0] ?? written.name,
      keys,
      signatures: checker.getTypeOfSymbol(symbol).getCallSignatures(),
    };
  }),
);

/** The symbol as imported, each re-export on the way, and the declaration. */
function aliasChain(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const chain = new Set([symbol]);
  for (const each of chain) {
    const next = each.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(each) : undefined;
    if (next) chain.add(next);
  }
  return [...chain];
}

function isImport({ declarations }: ts.Symbol): boolean {
  return (
    declarations?.some(
      (node) =>
        ts.isImportSpecifier(node) ||
        ts.isImportClause(node) ||
        ts.isNamespaceImport(node) ||
        ts.isImportEqualsDeclaration(node),
    ) ?? false
  );
}

function isName(name: string | undefined): name is string {
  return name !== undefined && !["default", "export=", "(anonymous)"].includes(name);
}

/** `@types/lodash` also stands for `lodash`, and `@types/a__b` for `@a/b`. */
function packageNames(name: string): string[] {
  const [, typed] = /^@types\/(.+)/.exec(name) ?? [];
  return typed ? [typed.includes("__") ? `@${typed.replace("__", "/")}` : typed, name] : [name];
}

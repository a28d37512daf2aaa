import { TypeScript as ts } from "typedoc";
import { unique } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import type { Compiler } from "./subject.js";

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

export function calleeAt(compiler: Compiler, target: ts.Expression): Callee | undefined {
  const written = compiler.checker.getSymbolAtLocation(target);
  const callee = written && calleesOf(compiler)(written);
  const owner =
    callee && ts.isPropertyAccessExpression(target) ? calleeAt(compiler, target.expression) : undefined;
  if (!callee || !owner) return callee;
  // `input.required` says more than `required`.
  const qualified = owner.keys.map((key) => `${key}.${callee.name}`);
  return {
    ...callee,
    keys: [...qualified, ...owner.packages.map((name) => `${name}#${callee.name}`), ...callee.keys],
  };
}

const calleesOf = memoize((compiler: Compiler) =>
  memoize((written: ts.Symbol): Callee | undefined => {
    const { checker, context } = compiler;
    const symbol = context.resolveAliasedSymbol(written);
    if (checker.isUnknownSymbol(symbol)) return undefined;
    const chain = aliasChain(checker, written);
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
      name: names[0] ?? written.name,
      packages,
      keys: [...packages.flatMap((name) => names.map((each) => `${name}#${each}`)), ...names],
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

import { TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import type { Compiler, Subject } from "./subject.js";
import { nameNodeOf } from "./syntax.js";

export const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

/** What a name means at a node, seen through any import. */
export function resolveName(
  { checker, context }: Compiler,
  at: ts.Node,
  name: string,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  const found = checker.resolveName(name, at, meaning, false);
  const symbol = found && context.resolveAliasedSymbol(checker.getExportSymbolOfSymbol(found));
  return symbol && !checker.isUnknownSymbol(symbol) ? symbol : undefined;
}

/** An export of a namespace, a member of an enum, or a property of a class or variable: a static one first. */
export function memberOf(
  { checker, context }: Compiler,
  owner: ts.Symbol,
  name: string,
  instanceOnly = false,
): ts.Symbol | undefined {
  if (name === "constructor") return owner.members?.get(ts.InternalSymbolName.Constructor);
  const exported =
    owner.flags & ts.SymbolFlags.Module ? checker.tryGetMemberInModuleExports(name, owner) : undefined;
  const among = (type: ts.Type): ts.Symbol | undefined =>
    type
      .getNonNullableType()
      .getProperties()
      .find((each) => each.name === name || isSymbolNamed(each, name));
  const onValue = (): ts.Symbol | undefined => among(checker.getTypeOfSymbol(owner));
  const onInstance = (): ts.Symbol | undefined => among(checker.getDeclaredTypeOfSymbol(owner));
  const member = instanceOnly ? (onInstance() ?? onValue()) : (exported ?? onValue() ?? onInstance());
  return member && context.resolveAliasedSymbol(member);
}

/** The checker calls `[Symbol.iterator]` something like `__@iterator@12`, so its code is compared instead. */
function isSymbolNamed({ name, valueDeclaration }: ts.Symbol, code: string): boolean {
  return (
    name.startsWith("__@") &&
    valueDeclaration !== undefined &&
    nameNodeOf(valueDeclaration)?.getText() === code
  );
}

/** The type of a value, or the type that a type's name stands for. */
export function typeOfSymbol({ checker }: Compiler, symbol: ts.Symbol): ts.Type {
  const isValue = symbol.flags & ts.SymbolFlags.Value;
  return (
    isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol)
  ).getNonNullableType();
}

export function memberNamesOf({ checker }: Compiler, owner: ts.Symbol): string[] {
  const members = [checker.getTypeOfSymbol(owner), checker.getDeclaredTypeOfSymbol(owner)].flatMap((type) =>
    type.getProperties(),
  );
  return members.map(({ name }) => name);
}

/** The names that the project declares or imports at a subject, to suggest one. */
export function namesInScope(subject: Subject, meaning: ts.SymbolFlags): string[] {
  const { compiler } = subject;
  return symbolsInScope(compiler)(scopeOfComment(subject))
    .filter(({ flags }) => flags & (meaning | ts.SymbolFlags.Alias | ts.SymbolFlags.ExportValue))
    .map(({ name }) => name);
}

const symbolsInScope = memoize((compiler: Compiler) =>
  memoize((scope: ts.Node) =>
    compiler.checker
      .getSymbolsInScope(scope, ANY_MEANING | ts.SymbolFlags.Alias)

      .filter((symbol) => !compiler.isBuiltIn(symbol)),
  ),
);

/** Where a subject's comment stands. The subject's own parameters and locals are not in scope there. */
export function scopeOfComment({ node }: Subject): ts.Node {
  return ts.isSourceFile(node) ? node : node.parent;
}

/** The symbol as imported, each re-export on the way, and the declaration. */
export function aliasChain(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const chain = new Set([symbol]);
  for (const each of chain) {
    const next = each.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(each) : undefined;
    if (next) chain.add(next);
  }
  return [...chain];
}

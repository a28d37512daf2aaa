import { TypeScript as ts } from "typedoc";
import { sole, unique } from "../util/lists.js";
import type { Compiler, Subject } from "./subject.js";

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

/** Follows `a.b`, `A#b` or `package!a` from where a subject's comment is written, as the compiler does for a link. */
export function resolveReference(subject: Subject, reference: string): ts.Symbol | undefined {
  const { compiler, container } = subject;
  const [, packageName, path = ""] = /^(?:(.+)!)?([^]*)$/.exec(reference) ?? [];
  const [first = "", ...steps] = path.split(/(?=[.#])/);
  const inScope = packageName
    ? exportOfPackage(compiler, packageName, first)
    : resolveName(compiler, outside(subject), first, ANY_MEANING);
  const sibling = packageName ? undefined : container?.symbol && memberOf(compiler, container.symbol, first);
  const start = inScope && !(sibling && compiler.isBuiltIn(inScope)) ? inScope : sibling;
  return steps.reduce(
    (owner, step) => owner && memberOf(compiler, owner, step.slice(1), step.startsWith("#")),
    start,
  );
}

/** The one thing of this name that a package exports, among the files that the program has loaded. */
function exportOfPackage(
  { checker, context }: Compiler,
  packageName: string,
  name: string,
): ts.Symbol | undefined {
  const exported = context.program.getSourceFiles().flatMap((file) => {
    const module = checker.getSymbolAtLocation(file);
    const symbol = module && checker.tryGetMemberInModuleExports(name, module);
    return symbol && context.createSymbolId(module).packageName === packageName
      ? context.resolveAliasedSymbol(symbol)
      : [];
  });
  return sole(unique(exported));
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
  const onValue = (): ts.Symbol | undefined =>
    checker
      .getTypeOfSymbol(owner)
      .getProperties()
      .find((each) => each.name === name);
  const onInstance = (): ts.Symbol | undefined => checker.getDeclaredTypeOfSymbol(owner).getProperty(name);
  const member = instanceOnly ? (onInstance() ?? onValue()) : (exported ?? onValue() ?? onInstance());
  return member && context.resolveAliasedSymbol(member);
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
  const symbols = compiler.checker.getSymbolsInScope(outside(subject), meaning | ts.SymbolFlags.Alias);
  return symbols.filter((symbol) => !compiler.isBuiltIn(symbol)).map(({ name }) => name);
}

/** Where a subject's comment stands. The subject's own parameters and locals are not in scope there. */
export function outside({ node }: Subject): ts.Node {
  return ts.isSourceFile(node) ? node : node.parent;
}

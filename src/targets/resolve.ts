import { TypeScript as ts } from "typedoc";
import { nameNodeOf } from "../source/nodes.js";
import { ANY_MEANING, memberOf, outside, resolveName } from "../source/scope.js";
import type { Compiler, Subject } from "../source/subject.js";
import { sole, unique } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import type { Reference, Step } from "./reference.js";

const TYPE_KEYWORDS = ["interface", "type"];

/** What a reference means to the compiler, from where a subject's comment is written. */
export function symbolsAt(subject: Subject, { module, steps }: Reference): ts.Symbol[] {
  const [first] = steps;
  const starts = module
    ? inModule(subject, module, first?.name)
    : first
      ? inScope(subject, first, module === "")
      : [];
  return starts.flatMap((start) => follow(subject.compiler, start, steps) ?? []);
}

/** Goes on from what the first step names. */
export function follow(compiler: Compiler, start: ts.Symbol, steps: readonly Step[]): ts.Symbol | undefined {
  return steps.slice(1).reduce<ts.Symbol | undefined>((owner, { name, isInstance }, index) => {
    const isOfType = TYPE_KEYWORDS.includes(steps[index]?.keyword ?? "");
    return owner && memberOf(compiler, owner, name, isInstance || isOfType);
  }, start);
}

/** As for a link, a name in scope comes before a sibling member, unless only TypeScript's own lib declares it. */
function inScope(subject: Subject, { name, isInstance }: Step, isGlobal: boolean): ts.Symbol[] {
  const { compiler, container } = subject;
  const outer = resolveName(compiler, outside(subject), name, ANY_MEANING);
  const sibling = isGlobal
    ? undefined
    : container?.symbol && memberOf(compiler, container.symbol, name, isInstance);
  return (outer && compiler.isBuiltIn(outer) ? [sibling, outer] : [outer, sibling]).filter(
    (each) => each !== undefined,
  );
}

/** What the module exports comes first, then what the project's entry points do, then anything else in the package. */
function inModule({ compiler, file }: Subject, specifier: string, name: string | undefined): ts.Symbol[] {
  const { checker, context, entryModules } = compiler;
  const packageName = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  const isInPackage = (module: ts.Symbol): boolean =>
    context.createSymbolId(module).packageName === packageName;
  const imported = importedModule(compiler, specifier, file);
  const modules = [...(imported ? [imported] : []), ...entryModules.filter(isInPackage)];
  if (name === undefined) return modules;
  const exported = modules.flatMap((module) => checker.tryGetMemberInModuleExports(name, module) ?? []);
  const elsewhere = sole(namesByPackage(compiler)(packageName ?? "").get(name));
  return unique(
    [...exported, ...(elsewhere ? [elsewhere] : [])].map((each) => context.resolveAliasedSymbol(each)),
  );
}

export function importedModule(
  compiler: Compiler,
  specifier: string,
  from: ts.SourceFile,
): ts.Symbol | undefined {
  const {
    checker,
    context: { program },
  } = compiler;
  const options = program.getCompilerOptions();
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    from.fileName,
    options,
    ts.sys,
    resolutionsOf(compiler),
    undefined,
    from.impliedNodeFormat,
  );
  const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  return file
    ? checker.getSymbolAtLocation(file)
    : checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
}

const resolutionsOf = memoize(({ context: { program } }: Compiler) =>
  ts.createModuleResolutionCache(program.getCurrentDirectory(), (name) => name, program.getCompilerOptions()),
);

/** For a package, what its files in the program declare at their top level, exported or not. */
const namesByPackage = memoize(({ checker, context }: Compiler) => {
  const packages = new Map<string, Map<string, ts.Symbol[]>>();
  return (packageName: string): ReadonlyMap<string, ts.Symbol[]> => {
    const names = packages.get(packageName) ?? new Map<string, ts.Symbol[]>();
    if (packages.has(packageName)) return names;
    packages.set(packageName, names);
    for (const file of context.program.getSourceFiles()) {
      const module = checker.getSymbolAtLocation(file);
      if (!module || context.createSymbolId(module).packageName !== packageName) continue;
      const declared = file.statements
        .flatMap(namesDeclaredBy)
        .flatMap((name) => checker.getSymbolAtLocation(name) ?? []);
      for (const symbol of [...checker.getExportsOfModule(module), ...declared])
        names.set(
          symbol.name,
          unique([...(names.get(symbol.name) ?? []), context.resolveAliasedSymbol(symbol)]),
        );
    }
    return names;
  };
});

function namesDeclaredBy(statement: ts.Statement): ts.Node[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declarations.flatMap((each) => nameNodeOf(each) ?? []);
}

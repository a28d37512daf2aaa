import { TypeScript as ts } from "typedoc";
import type { Conversion } from "../../../analyzer/conversion-settings.js";
import { type Compiler, compilerAt } from "../../../analyzer/subject.js";
import { isDependency, isJavaScript } from "../../../analyzer/syntax.js";
import { firstOf, groupBy, unique } from "../../../utils/lists.js";
import { memoize } from "../../../utils/memoize.js";
import { exportNamesOf, exportsOf } from "./module-exports.js";
import { hasNearerSource } from "./rule-out-other-sources.js";

/** A build may trim the exports that have one of these tags. */
const TRIMMED_TAG = /^(internal|alpha|beta|experimental|hidden|ignore|private)$/;

export interface SourceModule {
  readonly compiler: Compiler;
  readonly file: ts.SourceFile;
  /** A script has none. */
  readonly symbol: ts.Symbol | undefined;
  readonly isEntry: boolean;
}

interface Candidate {
  readonly module: SourceModule;
  /** How many segments the two paths have in common at their ends. */
  readonly likeness: number;
  /** How many of the built file's exports it has. */
  readonly shared: number;
}

/**
 * For each built file, the module that it was built from: one with a like path and the same exports, or an entry
 * point of which it has all the exports. There are several only if nothing tells them apart.
 */
export function modulesOfFiles(
  built: ts.Program,
  conversion: Conversion,
): Map<ts.SourceFile, SourceModule[]> {
  const modules = modulesOf(conversion);
  const entries = modules.filter(({ isEntry }) => isEntry);
  const byPathEnd = groupBy(
    modules.flatMap((module) => pathEndsOf(module.file).map((end) => ({ end, module }))),
    ({ end }) => end,
  );
  const found = built.getSourceFiles().map((file) => {
    const checker = built.getTypeChecker();
    const symbol = checker.getSymbolAtLocation(file);
    const names = symbol && new Set(exportsOf(checker, symbol).keys());
    const candidatesAmong = (all: readonly SourceModule[]): Candidate[] =>
      unique(all).flatMap((module) => asCandidate(module, file, names) ?? []);
    // The longest end of the path that finds any. There may be thousands of files that share just `index`.
    const namesakes =
      firstOf(pathEndsOf(file), (end) => {
        const fitting = candidatesAmong(byPathEnd.get(end)?.map(({ module }) => module) ?? []);
        return fitting.length ? fitting : undefined;
      }) ?? [];
    const hasAllNames = namesakes.some(({ shared, likeness }) => shared === names?.size && likeness > 1);
    const others = hasAllNames
      ? []
      : entries.filter((entry) => !namesakes.some(({ module }) => module === entry));
    return { file, names, candidates: [...namesakes, ...candidatesAmong(others)] };
  });

  // `browser/client` is not built from `node/client`, where that has a file of its own.
  const closest = new Map<SourceModule, number>();
  for (const { module, likeness } of found.flatMap(({ candidates }) => candidates))
    closest.set(module, Math.max(likeness, closest.get(module) ?? 0));
  const isClosest = ({ module, likeness }: Candidate): boolean =>
    !likeness || likeness === closest.get(module);

  return new Map(
    found.map(({ file, names, candidates }) => {
      const best = bestBy(candidates.filter(isClosest), [
        ({ shared }) => shared,
        ({ likeness }) => likeness,
        ({ module }) => Number(exportsNoMore(module, names)),
        ({ module }) => Number(module.isEntry),
        ({ module, likeness }) => likeness && -module.file.fileName.split("/").length,
      ]);
      return [file, best.map(({ module }) => module)];
    }),
  );
}

function modulesOf(conversion: Conversion): SourceModule[] {
  const entries = new Map(
    conversion.entryModules.map((symbol): [unknown, ts.Symbol] => [symbol.valueDeclaration, symbol]),
  );
  const files = conversion.context.programs.flatMap((program) =>
    program
      .getSourceFiles()
      .filter(
        (file) => entries.has(file) || !(isDependency(file) || program.isSourceFileDefaultLibrary(file)),
      ),
  );
  // Two programs may each have the same file.
  return [...groupBy(files, ({ fileName }) => fileName).values()].flatMap((copies) => {
    const file = copies.find((each) => entries.has(each)) ?? copies[0];
    const compiler = compilerAt(conversion, file);
    if (!file || !compiler) return [];
    return {
      compiler,
      file,
      symbol: entries.get(file) ?? moduleSymbolOf(compiler.checker, file),
      isEntry: entries.has(file),
    };
  });
}

/** The checker gives a CommonJS file's symbol only for an import of it, or by the scope that it opens. */
function moduleSymbolOf(checker: ts.TypeChecker, file: ts.SourceFile): ts.Symbol | undefined {
  const commonJs = (): ts.Symbol | undefined =>
    checker.resolveName("exports", file, ts.SymbolFlags.Value, true);
  return checker.getSymbolAtLocation(file) ?? (isJavaScript(file) ? commonJs() : undefined);
}

/** `names` are the built file's exports. A script has none, and matches only a script with a like path. */
function asCandidate(
  module: SourceModule,
  file: ts.SourceFile,
  names: ReadonlySet<string> | undefined,
): Candidate | undefined {
  const { symbol } = module;
  const likeness = likenessOf(file, module.file);
  if (!symbol || !names) return !symbol && !names && likeness ? { module, likeness, shared: 0 } : undefined;
  const shared = countShared(names, exportNamesOfModule(module));
  const fits = likeness ? shared || !names.size : shared > names.size / 2 && exportsNoMore(module, names);
  return fits && !hasNearerSource(file.fileName, module.file.fileName, likeness)
    ? { module, likeness, shared }
    : undefined;
}

const exportNamesOfModule = memoize(
  ({ compiler, symbol }: SourceModule) => new Set(symbol && exportNamesOf(compiler.checker, symbol)),
);

/** Goes through the smaller set, as an `index.d.ts` with thousands of exports may have thousands of namesakes. */
function countShared(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  return one.size > other.size ? countShared(other, one) : [...one].filter((name) => other.has(name)).length;
}

/** The segments of a path, last first and without the extension. A bundler may name `a/index` just `a`. */
function reversedPathsOf({ fileName }: ts.SourceFile): string[][] {
  const steps = fileName
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, "")
    .split("/")
    .reverse();
  return steps[0] === "index" ? [steps, steps.slice(1)] : [steps];
}

/** `a/b`, then `b`, and so on for each spelling, with the longest first. */
function pathEndsOf(file: ts.SourceFile): string[] {
  const ends = reversedPathsOf(file).flatMap((steps) => steps.map((_, index) => steps.slice(0, index + 1)));
  // `index` alone says less than the name of its folder.
  const rank = (steps: readonly string[]): number => steps.length - (steps[0] === "index" ? 0.5 : 0);
  return ends
    .toSorted((first, second) => rank(second) - rank(first))
    .map((steps) => steps.toReversed().join("/"));
}

function likenessOf(built: ts.SourceFile, module: ts.SourceFile): number {
  const lengths = reversedPathsOf(built).flatMap((one) =>
    reversedPathsOf(module).map((other) => {
      const differsAt = one.findIndex((step, index) => step !== other[index]);
      return differsAt < 0 ? one.length : differsAt;
    }),
  );
  return Math.max(...lengths);
}

function exportsNoMore(module: SourceModule, names: ReadonlySet<string> | undefined): boolean {
  return certainExportsOf(module).every((name) => names?.has(name));
}

/** The exports that every build of a module has. */
const certainExportsOf = memoize(({ compiler: { checker, context }, symbol }: SourceModule): string[] => {
  const mayBeMissing = (node: ts.Node): boolean =>
    node.getSourceFile().isDeclarationFile ||
    ts.getJSDocTags(node).some(({ tagName }) => TRIMMED_TAG.test(tagName.text));
  const isSure = ({ declarations }: ts.Symbol): boolean => declarations?.some(mayBeMissing) === false;
  return [...(symbol ? exportsOf(checker, symbol) : [])]
    .filter(([, exported]) => isSure(exported) && isSure(context.resolveAliasedSymbol(exported)))
    .map(([name]) => name);
});

/** Those with the highest first score, among them those with the highest second, and so on. */
function bestBy(candidates: Candidate[], scores: ((candidate: Candidate) => number)[]): Candidate[] {
  return scores.reduce((left, scoreOf) => {
    if (left.length < 2) return left;
    const best = Math.max(...left.map(scoreOf));
    return left.filter((each) => scoreOf(each) === best);
  }, candidates);
}

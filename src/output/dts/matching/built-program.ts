import { TypeScript as ts } from "typedoc";
import { WITHOUT_JSDOC } from "../../../analyzer/comments/trivia.js";

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.Latest,
  noLib: true,
  types: [],
};

/**
 * A program of the built files and nothing else, from their texts by path. It is asked only what names mean among
 * those files, so it needs no library, no dependency and no disk.
 */
export function programOf(texts: ReadonlyMap<string, string>): ts.Program {
  const host: ts.CompilerHost = {
    jsDocParsingMode: WITHOUT_JSDOC.jsDocParsingMode,
    fileExists: (path) => texts.has(path),
    readFile: (path) => texts.get(path),
    getSourceFile(path, options) {
      const text = texts.get(path);
      return text === undefined ? undefined : ts.createSourceFile(path, text, options);
    },
    writeFile: () => undefined,
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  return ts.createProgram([...texts.keys()], OPTIONS, host);
}

/** Sees through imports and exports. One that leads out of the built files gives nothing. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations?.length ? checker.getExportSymbolOfSymbol(target) : undefined;
}

import { TypeScript as ts } from "typedoc";
import { memoize } from "../../utils/memoize.js";
import { isOverload } from "../overloads.js";
import type { Compiler, Subject } from "../subject.js";
import { exportStatementOf } from "../syntax.js";
import { mentionsTag } from "./mentioned-tags.js";
import { startsWithComment } from "./read-comment.js";
import { commentsBefore, isDocComment } from "./trivia.js";

/**
 * The `export { name }`, `export * as name` or `export default name` by which the entry points export a
 * declaration, if that has a comment. With `ifSole`, only if they export it under no other name.
 */
export function commentedExportOf(subject: Subject, ifSole = false): Subject | undefined {
  const { compiler, container } = subject;
  if (container || !commentedExports(compiler).size || !subject.symbol) return undefined;
  const found = commentedExports(compiler).get(subject.symbol);
  // The comment speaks of the function as a whole, not of each overload.
  return found && (found.isSole || !ifSole) && !isOverload(subject)
    ? compiler.subject(found.specifier)
    : undefined;
}

/** `export { a }; export { a as b }`: as in TypeDoc's `convertAlias`, the first export counts and `b` only refers to it. */
const commentedExports = memoize(({ checker, context, entryModules }: Compiler) => {
  const isAlias = ({ flags }: ts.Symbol): number => flags & ts.SymbolFlags.Alias;
  const all = entryModules.flatMap((module) => checker.getExportsOfModule(module));
  const exports = new Set(all.toSorted((first, second) => isAlias(first) - isAlias(second)));
  const seen = new Set<ts.Symbol>();
  const commented = new Map<ts.Symbol, { specifier: ts.Node; isSole: boolean }>();
  for (const exported of exports) {
    const symbol = context.resolveAliasedSymbol(exported);
    const earlier = commented.get(symbol);
    if (earlier) earlier.isSole = false;
    if (seen.has(symbol)) continue;
    seen.add(symbol);
    const specifier = exported.declarations?.find((each) => statementOf(each));
    const statement = specifier && statementOf(specifier);
    if (statement && startsWithComment(statement)) commented.set(symbol, { specifier, isSole: true });
    if (symbol.flags & ts.SymbolFlags.Module)
      checker.getExportsOfModule(symbol).forEach((each) => exports.add(each));
  }
  return commented;
});

function statementOf(node: ts.Node): ts.Node | undefined {
  return ts.isExportAssignment(node) && ts.isIdentifier(node.expression) ? node : exportStatementOf(node);
}

/** The doc comment that deprecates one name in an `export { … }`: its own, or that of the statement. */
export function deprecatingCommentOf(specifier: ts.Node): string | undefined {
  const file = specifier.getSourceFile();
  if (!ts.isExportSpecifier(specifier) || !mentionsTag(file, "@deprecated")) return undefined;
  return [specifier, specifier.parent.parent]
    .flatMap(
      (node) => commentsBefore(file.text, node).findLast((range) => isDocComment(file.text, range)) ?? [],
    )
    .map(({ pos, end }) => file.text.slice(pos, end))
    .find((comment) => comment.includes("@deprecated"));
}

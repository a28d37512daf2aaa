// What TypeDoc takes for prose, though a compiler, a bundler or a linter acts on it.
import { TypeScript as ts } from "typedoc";
import type { Subject } from "../../source/subject.js";
import { memoize } from "../../util/memoize.js";

/** As in `@type{string}` and `@deprecated: use another`, but not in a package's name. */
const STRAY_TAG = /(^|\s)@\w+[^\w\s/-]/;
const ANNOTATION = /[@#]__[A-Z_]+__/;
const DIRECTIVE =
  /^\s*(#(end)?region|@ts-|(eslint|oxlint|tslint|deno-lint|biome|prettier|dprint)[-:]|(istanbul|[cv]8) ignore)/m;

/** Whether there is one after the head of a block. */
export function hidesInstruction(text: string, head: number): boolean {
  const rest = text.slice(head).replace(/(`+)[^]*?\1/g, "code");
  const headGoesOn = head > 0 && /^\s*(,|\{(?!@))/.test(rest);
  return headGoesOn || [STRAY_TAG, ANNOTATION, DIRECTIVE].some((pattern) => pattern.test(rest));
}

/** The compiler counts a link as a use, so under `noUnusedLocals` a file may not compile without it. */
export function holdsImportInUse({ file, compiler }: Subject, text: string): boolean {
  if (!compiler.context.program.getCompilerOptions().noUnusedLocals) return false;
  const links = [...text.matchAll(/\{@link(?:code|plain)?\s+([\p{ID_Continue}$]+)/gu)];
  return links.some(([, name = ""]) => importsUnusedByCode(file).has(name));
}

const importsUnusedByCode = memoize((file: ts.SourceFile): Set<string> => {
  const [imported, used] = [new Set<string>(), new Set<string>()];
  const collect = (names: Set<string>, node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (ts.isPropertyAccessExpression(node)) collect(names, node.expression);
    else if (ts.isQualifiedName(node)) collect(names, node.left);
    else node.forEachChild((child) => collect(names, child));
  };
  for (const statement of file.statements) {
    const isPassedOn = ts.isExportDeclaration(statement) && statement.moduleSpecifier;
    if (!isPassedOn) collect(ts.isImportDeclaration(statement) ? imported : used, statement);
  }
  return new Set([...imported].filter((name) => !used.has(name)));
});

// What TypeDoc takes for prose, though a compiler, a bundler or a linter acts on it.
import { TypeScript as ts } from "typedoc";
import type { Subject } from "../../source/subject.js";
import { memoize } from "../../util/memoize.js";
import type { Headed } from "./heads.js";

/** As in `@type{string}` and `@deprecated: use another`, but not in a package's name. */
const STRAY_TAG = /(^|\s)@\w+[^\w\s/-]/;
const ANNOTATION = /[@#]__[A-Z_]+__/;
const DIRECTIVE =
  /^\s*(#(end)?region|@ts-|(eslint|oxlint|tslint|deno-lint|biome|prettier|dprint)[-:]|(istanbul|[cv]8) ignore)/m;

/** Whether the text that follows the head of a piece must stay. */
export function isActedOn(subject: Subject, piece: Headed): boolean {
  const text = piece.text.slice(piece.head);
  const prose = text.replace(/(`+)[^]*?\1/g, "code");
  const headGoesOn = piece.head > 0 && /^\s*(,|\{(?!@))/.test(prose);
  return (
    headGoesOn ||
    [STRAY_TAG, ANNOTATION, DIRECTIVE].some((pattern) => pattern.test(prose)) ||
    holdsCompilerTag(subject, piece) ||
    holdsImportInUse(subject, text)
  );
}

/** The compiler finds tags in code blocks too, and `stripInternal` looks for its word anywhere. */
function holdsCompilerTag({ node }: Subject, { start, end, text }: Headed): boolean {
  const tags = ts
    .getJSDocCommentsAndTags(node)
    .flatMap((each) => (ts.isJSDoc(each) ? (each.tags ?? []) : each));
  const isInside = ({ pos }: ts.Node): boolean => pos > start && pos < end;
  return text.includes("@internal") || tags.some((tag) => isInside(tag) && !ts.isJSDocUnknownTag(tag));
}

/** The compiler counts a link as a use, so under `noUnusedLocals` a file may not compile without it. */
function holdsImportInUse({ file, compiler }: Subject, text: string): boolean {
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

// Some text in a comment is prose to TypeDoc, but a compiler, a bundler or a linter acts on it.

import { TypeScript as ts } from "typedoc";
import { endOfBrackets } from "../../../analyzer/comments/raw-blocks.js";
import type { Subject } from "../../../analyzer/subject.js";
import { maskCode } from "../../../typedoc/lex-raw-comment.js";
import { memoize } from "../../../utils/memoize.js";
import type { BlockRange } from "./locate-blocks.js";

export interface BlockWithHead extends BlockRange {
  /** The length of its head, such as `@param {string} name` in JavaScript, which must stay when its text goes. */
  readonly head: number;
}

/** The tags that speak of a signature's parts. With no text, they say nothing that the signature does not. */
export const SIGNATURE_TAG = /^@(param|typeParam|template|returns)$/;

/**
 * How much of a block tag declares something, and so must stay when its text goes.
 * In JavaScript the compiler reads types, optional parameters and type parameters from there.
 */
export function headLength(piece: BlockRange, all: readonly BlockRange[], isJavaScript: boolean): number {
  const { tag, text } = piece;
  if (!tag || (SIGNATURE_TAG.test(tag) && !isJavaScript)) return 0;
  const tagEnd = text.search(/\s|$/);
  const typeEnd = endOfGroup(text, tagEnd, "{");
  if (tag !== "@param" && tag !== "@template") return typeEnd > tagEnd ? typeEnd : 0;
  // A tag with no type still holds the place of those after it, which a destructured parameter is found by.
  const declares = (each: BlockRange): boolean =>
    each.tag === "@param" && /^@param\s+(\S+\s+)?(\[|\{(?!@))/.test(each.text);
  if (tag === "@param" && !all.some(declares)) return 0;
  const bracketEnd = endOfGroup(text, typeEnd, "[");
  if (bracketEnd > typeEnd) return bracketEnd;
  const name = /^\s*\S+/.exec(text.slice(typeEnd))?.[0] ?? "";
  return typeEnd + name.length;
}

/** The end of a pair of brackets that opens at `from`, or `from` if none does. */
function endOfGroup(text: string, from: number, open: string): number {
  const start = text.length - text.slice(from).trimStart().length;
  if (text[start] !== open || /^.\s*@/.test(text.slice(start))) return from;
  return endOfBrackets(text, start) ?? text.length;
}

/** As in `@type{string}` and `@deprecated: use another`, but not in a package's name. */
const STRAY_TAG = /(^|\s)@\w+[^\w\s/-]/;
const ANNOTATION = /[@#]__[A-Z_]+__/;
const DIRECTIVE =
  /^\s*(#(end)?region|@ts-|(eslint|oxlint|tslint|deno-lint|biome|prettier|dprint)[-:]|(istanbul|[cv]8) ignore)/m;

/** Whether the text that follows the head of a piece must stay. */
export function isActedOn(subject: Subject, piece: BlockWithHead): boolean {
  const text = piece.text.slice(piece.head);
  const prose = maskCode(text);
  // `@template T, U` and `@param name {string}` go on declaring after the head.
  const headGoesOn = piece.head > 0 && /^\s*(,|\{(?!@))/.test(prose);
  return (
    headGoesOn ||
    [STRAY_TAG, ANNOTATION, DIRECTIVE].some((pattern) => pattern.test(prose)) ||
    hasCompilerTag(subject, piece) ||
    linksToUnusedImport(subject, text)
  );
}

/** The compiler finds tags in code blocks too, and `stripInternal` looks for its word anywhere. */
function hasCompilerTag({ node }: Subject, { start, end, text }: BlockWithHead): boolean {
  const tags = ts
    .getJSDocCommentsAndTags(node)
    .flatMap((each) => (ts.isJSDoc(each) ? (each.tags ?? []) : each));
  const isInside = ({ pos }: ts.Node): boolean => pos > start && pos < end;
  return text.includes("@internal") || tags.some((tag) => isInside(tag) && !ts.isJSDocUnknownTag(tag));
}

/** The compiler counts a link as a use, so under `noUnusedLocals` a file may not compile without it. */
function linksToUnusedImport({ file, compiler }: Subject, text: string): boolean {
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
    const isReExport = ts.isExportDeclaration(statement) && statement.moduleSpecifier;
    if (!isReExport) collect(ts.isImportDeclaration(statement) ? imported : used, statement);
  }
  return new Set([...imported].filter((name) => !used.has(name)));
});

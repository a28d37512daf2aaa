import { TypeScript as ts } from "typedoc";
import type { Edit } from "../../files/edits.js";
import type { Facts } from "../../source/facts.js";
import { commentsBefore, isDocComment, keep, keptBefore, keptIn, type Kept } from "../../source/kept.js";
import { isAboutFile } from "../comments/in-source.js";

/** Comments about a file or a type of their own, which the compiler leaves above whatever comes next. */
const STRAY_COMMENT = /@(license|preserve|copyright|file|fileoverview|import|typedef|callback)(?![\w-])/;
const DIRECTIVE = /^\/[/*]+\s*@ts-(ignore|expect-error)/;

/** Where a declaration's doc comment stands in a built file, or would. */
export interface Place {
  /** What an edit replaces: the comment, with any that an earlier run kept above it. */
  readonly start: number;
  readonly end: number;
  /** The comment as it was built. Empty if there was none. */
  readonly original: string;
}

/** `isOwn` tells the declaration's own comment from one that only looks like a stray. */
export function placeOf(node: ts.Node, isOwn: (comment: string) => boolean): Place | undefined {
  const file = node.getSourceFile();
  const { text } = file;
  const host = hostOf(node);
  const comments = commentsBefore(text, host);
  const places = placesAmong(text, comments, keptBefore(host, file));
  if (ts.isSourceFile(node)) return places.find(({ original }) => isAboutFile(original));

  const last = places.at(-1);
  const isStray = ({ original }: Place): boolean =>
    isAboutFile(original) || (STRAY_COMMENT.test(original) && !isOwn(original));
  if (last && !isStray(last)) return last;
  // A directive speaks of the next line.
  const directive = comments.slice(-1).find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)));
  const start = withIndent(text, directive?.pos ?? host.getStart());
  return { start, end: start, original: "" };
}

/** The edits that undo all that an earlier run did to a file. */
export function restoring(file: ts.SourceFile): Edit[] {
  return keptIn(file)
    .map((kept) => placeOfKept(file.text, kept))
    .map(({ start, end, original }) => ({ start, end, text: original }));
}

/** A doc comment must begin a line. The plain one before it sees to that, wherever the declaration stands. */
export function replace(text: string, { start, end, original }: Place, comment: string, facts: Facts): Edit {
  const lineStart = lineStartAt(text, start);
  const indent = /^[ \t]*/.exec(text.slice(lineStart, text.indexOf("\n", start) + 1 || undefined))?.[0] ?? "";
  const both = [...keep(original, facts), ...comment.split("\n")].join(`\n${indent}`);
  if (original) return { start, end, text: both };
  return { start, end, text: start === lineStart ? `${indent}${both}\n` : `${both}\n${indent}` };
}

function placesAmong(text: string, comments: readonly ts.CommentRange[], kept: readonly Kept[]): Place[] {
  return comments
    .filter((range) => isDocComment(text, range))
    .map((range) => {
      const rewritten = kept.find(({ replacement }) => replacement.pos === range.pos);
      const { pos: start, end } = range;
      return rewritten ? placeOfKept(text, rewritten) : { start, end, original: text.slice(start, end) };
    });
}

function placeOfKept(text: string, { range, original, replacement }: Kept): Place {
  if (original) return { start: range.pos, end: replacement.end, original };
  const start = withIndent(text, range.pos);
  const next = replacement.end + text.slice(replacement.end).search(/\S|$/);
  return { start, end: start === lineStartAt(text, start) ? withIndent(text, next) : next, original };
}

function hostOf(node: ts.Node): ts.Node {
  if (ts.isModuleDeclaration(node) && ts.isModuleDeclaration(node.parent)) return hostOf(node.parent);
  if (ts.isExportSpecifier(node)) return node.parent.parent;
  const isFirstVariable =
    ts.isVariableDeclaration(node) &&
    ts.isVariableDeclarationList(node.parent) &&
    node.parent.declarations[0] === node;
  return isFirstVariable ? node.parent.parent : node;
}

/** The start of the line, if nothing else comes before a position. Whole lines then move, which suits any map. */
function withIndent(text: string, position: number): number {
  const lineStart = lineStartAt(text, position);
  return text.slice(lineStart, position).trim() ? position : lineStart;
}

function lineStartAt(text: string, position: number): number {
  return position && text.lastIndexOf("\n", position - 1) + 1;
}

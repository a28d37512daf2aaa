import { TypeScript as ts } from "typedoc";
import type { Edit } from "../../files/edits.js";
import type { Facts } from "../../source/facts.js";
import { commentsBefore, isDocComment } from "../../source/gaps.js";
import { keep, keptAmong, keptIn, type Kept } from "../../source/kept.js";
import { isAboutFile } from "../comments/in-source.js";

/** Comments about a file or a type of their own, which the compiler leaves above whatever comes next. */
const STRAY_COMMENT = /@(license|preserve|copyright|file|fileoverview|import|typedef|callback)(?![\w-])/;
const DIRECTIVE = /^\/[/*]+\s*@ts-(ignore|expect-error)/;
const INDENT = /[ \t]*/y;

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
  const { text } = node.getSourceFile();
  const host = hostOf(node);
  const comments = commentsBefore(text, host);
  const places = placesAmong(text, comments);
  if (ts.isSourceFile(node)) return places.find(({ original }) => isAboutFile(original));

  const last = places.at(-1);
  if (last && !isAboutFile(last.original) && (!isStray(last) || isOwn(last.original))) return last;
  // A directive speaks of the next line.
  const directive = comments.slice(-1).find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)));
  const start = withIndent(text, directive?.pos ?? host.getStart());
  return { start, end: start, original: "" };
}

/** The doc comments among those of one gap between tokens. */
export function placesAmong(text: string, comments: readonly ts.CommentRange[]): Place[] {
  return comments.flatMap((range, index) => {
    if (!isDocComment(text, range)) return [];
    const [kept, { pos: start, end }] = [keptAmong(text, comments, index), range];
    return kept ? placeOfKept(text, kept) : { start, end, original: text.slice(start, end) };
  });
}

export function isStray({ original }: Place): boolean {
  return STRAY_COMMENT.test(original);
}

/** Editors read a parameter's comment on any line. */
export function hasOwnComment(parameter: ts.Node): boolean {
  const { text } = parameter.getSourceFile();
  return placesAmong(text, commentsBefore(text, parameter)).some(({ original }) => original);
}

/** The edits that undo all that an earlier run did to a file. */
export function restoring(file: ts.SourceFile): Edit[] {
  return keptIn(file)
    .map((kept) => placeOfKept(file.text, kept))
    .map(({ start, end, original }) => ({ start, end, text: original }));
}

/** A doc comment must begin a line. The plain one before it sees to that, wherever the declaration stands. */
export function replace(text: string, { start, end, original }: Place, comment: string, facts: Facts): Edit {
  const lineStart = (INDENT.lastIndex = lineStartAt(text, start));
  const indent = INDENT.exec(text)?.[0] ?? "";
  const both = [...keep(original, facts), comment.replaceAll("\n", `\n${indent}`)].join(`\n${indent}`);
  if (original) return { start, end, text: both };
  return { start, end, text: start === lineStart ? `${indent}${both}\n` : `${both}\n${indent}` };
}

function placeOfKept(text: string, { range, original, replacement }: Kept): Place {
  if (original) return { start: range.pos, end: replacement.end, original };
  const start = withIndent(text, range.pos);
  const next = replacement.end + text.slice(replacement.end).search(/\S|$/);
  return { start, end: start === lineStartAt(text, start) ? withIndent(text, next) : next, original };
}

function hostOf(node: ts.Node): ts.Node {
  if (ts.isModuleDeclaration(node) && ts.isModuleDeclaration(node.parent)) return hostOf(node.parent);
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

import { TypeScript as ts } from "typedoc";
import { mentionsTag } from "../../../analyzer/comments/mentioned-tags.js";
import {
  printStoredComment,
  type StoredComment,
  storedCommentAmong,
  storedCommentsIn,
  type StoredData,
} from "../../../analyzer/comments/stored-comments.js";
import { commentsBefore, isDocComment, triviaIn } from "../../../analyzer/comments/trivia.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Edit } from "../../../utils/text-edits.js";
import { containsComment, SPENT_TAGS } from "./parse-blocks.js";

/** Comments about a file or a type of their own, which the compiler leaves above whatever comes next. */
const STRAY_COMMENT = /@(license|preserve|copyright|file|fileoverview|import|typedef|callback)(?![\w-])/;
const DIRECTIVE = /^\/[/*]+\s*@ts-(ignore|expect-error)/;
const FILE_COMMENT = /(?<=[\s*])@(packageDocumentation|module)(?=[\s*])/;
const TAG_TO_EVALUATE = new RegExp([String.raw`\{\s*@(value|inherit[Dd]oc)`, ...SPENT_TAGS].join("|"));
const INDENT = /[ \t]*/y;

/** Where a declaration's doc comment stands in a built file, or would. */
export interface BuiltComment {
  /** What an edit replaces: the comment, with any stored comment above it. */
  readonly start: number;
  readonly end: number;
  /** The comment as it was built. Empty if there was none. */
  readonly original: string;
}

/** `isOwn` tells the declaration's own comment from one that only looks like a stray. */
export function builtCommentOf(node: ts.Node, isOwn: (comment: string) => boolean): BuiltComment | undefined {
  const { text } = node.getSourceFile();
  const host = hostOf(node);
  const comments = commentsBefore(text, host);
  const locations = builtCommentsAmong(text, comments);
  if (ts.isSourceFile(node)) return locations.find(({ original }) => isAboutFile(original));

  const last = locations.at(-1);
  if (last && !isAboutFile(last.original) && (!isStray(last) || isOwn(last.original))) return last;
  // `// @ts-ignore` applies to the next line, so a new comment goes above it.
  const directive = comments.slice(-1).find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)));
  const start = withIndent(text, directive?.pos ?? host.getStart());
  return { start, end: start, original: "" };
}

/** The doc comments in the trivia between two tokens. */
function builtCommentsAmong(text: string, comments: readonly ts.CommentRange[]): BuiltComment[] {
  return comments.flatMap((range, index) => {
    if (!isDocComment(text, range)) return [];
    const stored = storedCommentAmong(text, comments, index);
    const { pos: start, end } = range;
    return stored ? rangeOfStored(text, stored) : { start, end, original: text.slice(start, end) };
  });
}

function isStray({ original }: BuiltComment): boolean {
  return STRAY_COMMENT.test(original);
}

function isAboutFile(comment: string): boolean {
  return FILE_COMMENT.test(comment);
}

/** Editors read a parameter's comment on any line. */
export function hasOwnComment(parameter: ts.Node): boolean {
  const { text } = parameter.getSourceFile();
  return builtCommentsAmong(text, commentsBefore(text, parameter)).some(({ original }) => original);
}

/** The edits that undo all that an earlier run did to a file. */
export function restoringEdits(file: ts.SourceFile): Edit[] {
  return storedCommentsIn(file)
    .map((stored) => rangeOfStored(file.text, stored))
    .map(({ start, end, original }) => ({ start, end, text: original }));
}

/** Puts in the stored comment and then the new one, which so begins a line, as a doc comment must. */
export function replaceComment(
  text: string,
  { start, end, original }: BuiltComment,
  comment: string,
  data: StoredData,
): Edit {
  const lineStart = lineStartAt(text, start);
  INDENT.lastIndex = lineStart;
  const indent = INDENT.exec(text)?.[0] ?? "";
  const both = [...printStoredComment(original, data), comment.replaceAll("\n", `\n${indent}`)].join(
    `\n${indent}`,
  );
  if (original) return { start, end, text: both };
  return { start, end, text: start === lineStart ? `${indent}${both}\n` : `${both}\n${indent}` };
}

function rangeOfStored(text: string, { range, original, replacement }: StoredComment): BuiltComment {
  if (original) return { start: range.pos, end: replacement.end, original };
  const start = withIndent(text, range.pos);
  const next = replacement.end + text.slice(replacement.end).search(/\S|$/);
  return { start, end: start === lineStartAt(text, start) ? withIndent(text, next) : next, original };
}

/** The node that the comment stands before: the statement, for `const a` and for the `B` of `namespace A.B`. */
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

/** The raw text of a subject's doc comment. One that is documented by a tag, such as `@property`, has none. */
export function rawCommentOf({ authored, stored, node, file: { text } }: Subject): string | undefined {
  if (stored) return stored.original || undefined;
  const host = authored?.host;
  if (!host || authored.isTag || host.flags & ts.NodeFlags.JSDoc) return undefined;
  return commentsBefore(text, host)
    .filter((range) => isDocComment(text, range))
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => isAboutFile(comment) === ts.isSourceFile(node));
}

/** A comment on no declaration: on a union's member, on an `export`, or a leftover `@typedef`. */
export interface StandaloneComment {
  readonly location: BuiltComment;
  readonly node: ts.Node;
  /** The nearest subject around it, in whose scope its values are looked up. */
  readonly subject: Subject;
}

/** The standalone comments with a tag to evaluate. `matchedStarts` are the comments of matched declarations. */
export function standaloneCommentsIn(
  file: ts.SourceFile,
  subjects: ReadonlyMap<ts.Node, Subject>,
  matchedStarts: ReadonlySet<number | undefined>,
): StandaloneComment[] {
  if (!mentionsTag(file, "@value", "@inheritDoc", "@inheritdoc", ...SPENT_TAGS)) return [];
  return [...triviaIn(file)].flatMap(([position, { comments, node }]) =>
    builtCommentsAmong(file.text, comments).flatMap((location) => {
      if (matchedStarts.has(location.start) || !TAG_TO_EVALUATE.test(location.original)) return [];
      // A declaration that could not be matched is left alone, with all that is in it.
      const around = selfAndAncestors(node.pos === position && isStray(location) ? node.parent : node);
      const owner = around.find((each) => subjects.has(each) || isDeclaration(each));
      const subject = owner && subjects.get(owner);
      return subject && containsComment(subject.file, location.original) ? { location, node, subject } : [];
    }),
  );
}

function selfAndAncestors(node: ts.Node): ts.Node[] {
  return ts.isSourceFile(node) ? [node] : [node, ...selfAndAncestors(node.parent)];
}

function isDeclaration(node: ts.Node): boolean {
  if (ts.isExportDeclaration(node) || ts.isExportAssignment(node) || ts.isImportDeclaration(node))
    return false;
  return ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node);
}

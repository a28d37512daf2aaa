import { TypeScript as ts } from "typedoc";
import { mentionsTag } from "../../../analyzer/comments/mentioned-tags.js";
import { isAboutFile } from "../../../analyzer/comments/raw-blocks.js";
import {
  hasUnknownStoredComment,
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
const TAG_TO_EVALUATE = new RegExp([String.raw`\{\s*@(value|when|inherit[Dd]oc)`, ...SPENT_TAGS].join("|"));
/** The space before the end of a comment is no indent. A second run may find a line that starts so. */
const INDENT = /[ \t]*?(?= ?\*\/|[^ \t])/y;

/** Where a declaration's doc comment stands in a built file, or would. */
export interface BuiltComment {
  /** What an edit replaces: the comment, with any stored comment above it. */
  readonly start: number;
  readonly end: number;
  /** The comment as it was built. Empty if there was none. */
  readonly original: string;
}

/**
 * `isOwn` tells the declaration's own comment from one that only looks like a stray. Gives nothing for a comment that
 * a later release has rewritten in a form of its own.
 */
export function builtCommentOf(
  node: ts.Node,
  isOwn: (comment: string) => boolean,
  host = hostOf(node),
): BuiltComment | undefined {
  const { text } = node.getSourceFile();
  const comments = commentsBefore(text, host);
  if (hasUnknownStoredComment(text, comments)) return undefined;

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

/** Whether a node was built with a doc comment, on any line. */
export function hasOwnComment(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  return builtCommentsAmong(text, commentsBefore(text, node)).some(({ original }) => original);
}

/** The edits that undo all that an earlier run did to a file. */
export function restoringEdits(file: ts.SourceFile): Edit[] {
  return storedCommentsIn(file)
    .map((stored) => rangeOfStored(file.text, stored))
    .map(({ start, end, original }) => ({ start, end, text: original }));
}

/**
 * `const { go, back } = router` is built as one statement with two variables, which each need a comment of their own.
 * The statement's comment is about them all.
 */
export function hostFor(node: ts.Node, subject: Subject): ts.Node {
  const host = hostOf(node);
  if (!ts.isBindingElement(subject.node) || !ts.isVariableStatement(host)) return host;
  const isShared = host.declarationList.declarations.length > 1 || hasOwnComment(node) || hasOwnComment(host);
  return isShared ? node : host;
}

/** Puts in the stored comment and then the new one, which so begins a line, as any but a parameter's must. */
export function replaceComment(
  text: string,
  { start, end, original }: BuiltComment,
  comment: string,
  data: StoredData,
  isInline = false,
): Edit {
  const lineStart = lineStartAt(text, start);
  INDENT.lastIndex = lineStart;
  const indent = INDENT.exec(text)?.[0] ?? "";
  const gap = isInline ? " " : `\n${indent}`;
  const both = [...printStoredComment(original, data), comment.replaceAll("\n", `\n${indent}`)].join(gap);
  if (original) return { start, end, text: both };
  return { start, end, text: start === lineStart ? `${indent}${both}\n` : both + gap };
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
  if (!mentionsTag(file, "@value", "@when", "@inheritDoc", "@inheritdoc", ...SPENT_TAGS)) return [];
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

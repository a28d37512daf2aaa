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
import { holdsComment, SPENT_TAGS } from "./parse-blocks.js";

/** Comments about a file or a type of their own, which the compiler leaves above whatever comes next. */
const STRAY_COMMENT = /@(license|preserve|copyright|file|fileoverview|import|typedef|callback)(?![\w-])/;
const DIRECTIVE = /^\/[/*]+\s*@ts-(ignore|expect-error)/;
const INDENT = /[ \t]*/y;

/** Where a declaration's doc comment stands in a built file, or would. */
export interface BuiltComment {
  /** What an edit replaces: the comment, with any that an earlier run kept above it. */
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
  const places = builtCommentsAmong(text, comments);
  if (ts.isSourceFile(node)) return places.find(({ original }) => isAboutFile(original));

  const last = places.at(-1);
  if (last && !isAboutFile(last.original) && (!isStray(last) || isOwn(last.original))) return last;
  // A directive speaks of the next line.
  const directive = comments.slice(-1).find(({ pos, end }) => DIRECTIVE.test(text.slice(pos, end)));
  const start = withIndent(text, directive?.pos ?? host.getStart());
  return { start, end: start, original: "" };
}

/** The doc comments among those of one gap between tokens. */
export function builtCommentsAmong(text: string, comments: readonly ts.CommentRange[]): BuiltComment[] {
  return comments.flatMap((range, index) => {
    if (!isDocComment(text, range)) return [];
    const [kept, { pos: start, end }] = [storedCommentAmong(text, comments, index), range];
    return kept ? rangeOfStored(text, kept) : { start, end, original: text.slice(start, end) };
  });
}

export function isStray({ original }: BuiltComment): boolean {
  return STRAY_COMMENT.test(original);
}

/** Editors read a parameter's comment on any line. */
export function hasOwnComment(parameter: ts.Node): boolean {
  const { text } = parameter.getSourceFile();
  return builtCommentsAmong(text, commentsBefore(text, parameter)).some(({ original }) => original);
}

/** The edits that undo all that an earlier run did to a file. */
export function restoringEdits(file: ts.SourceFile): Edit[] {
  return storedCommentsIn(file)
    .map((kept) => rangeOfStored(file.text, kept))
    .map(({ start, end, original }) => ({ start, end, text: original }));
}

/** A doc comment must begin a line. The plain one before it sees to that, wherever the declaration stands. */
export function replaceComment(
  text: string,
  { start, end, original }: BuiltComment,
  comment: string,
  data: StoredData,
): Edit {
  const lineStart = (INDENT.lastIndex = lineStartAt(text, start));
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

const FILE_COMMENT = /(?<=[\s*])@(packageDocumentation|module)(?=[\s*])/;

/** The doc comment of a subject, to the letter. One that is documented by a tag in another's comment has none. */
export function rawCommentOf({ authored, stored, node, file: { text } }: Subject): string | undefined {
  if (stored) return stored.original || undefined;
  const host = authored?.host;
  const isAnothers =
    host &&
    host !== node &&
    (ts.isClassLike(host) || ts.isInterfaceDeclaration(host) || ts.isConstructorDeclaration(host));
  if (!host || isAnothers || host.flags & ts.NodeFlags.JSDoc) return undefined;
  return commentsBefore(text, host)
    .filter((range) => isDocComment(text, range))
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => isAboutFile(comment) === ts.isSourceFile(node));
}

export function isAboutFile(comment: string): boolean {
  return FILE_COMMENT.test(comment);
}

// A comment may stand where no declaration does: on a union's member, on an `export`, or as a `@typedef` left over.

const SPENT_TAG = new RegExp([String.raw`\{\s*@value`, ...SPENT_TAGS].join("|"));

export interface StandaloneComment {
  readonly place: BuiltComment;
  readonly node: ts.Node;
  /** The nearest source around it, in whose scope its values are looked up. */
  readonly subject: Subject;
}

/** Those with tags of the plugin's, and not at the `taken` places of matched declarations. */
export function standaloneCommentsIn(
  file: ts.SourceFile,
  subjects: ReadonlyMap<ts.Node, Subject>,
  taken: ReadonlySet<number | undefined>,
): StandaloneComment[] {
  if (!mentionsTag(file, "@value", ...SPENT_TAGS)) return [];
  return [...triviaIn(file)].flatMap(([position, { comments, node }]) =>
    builtCommentsAmong(file.text, comments).flatMap((place) => {
      if (taken.has(place.start) || !SPENT_TAG.test(place.original)) return [];
      // A declaration that could not be matched is left alone, with all that is in it.
      const around = outwards(node.pos === position && isStray(place) ? node.parent : node);
      const holder = around.find((each) => subjects.has(each) || isDeclaration(each));
      const subject = holder && subjects.get(holder);
      return subject && holdsComment(subject.file, place.original) ? { place, node, subject } : [];
    }),
  );
}

function outwards(node: ts.Node): ts.Node[] {
  return ts.isSourceFile(node) ? [node] : [node, ...outwards(node.parent)];
}

function isDeclaration(node: ts.Node): boolean {
  if (ts.isExportDeclaration(node) || ts.isExportAssignment(node) || ts.isImportDeclaration(node))
    return false;
  return ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node);
}

// When the plugin rewrites a doc comment in a `.d.ts` file, it stores the original just above, in plain comments. The
// next run starts from those, and so does a package that builds on the file. Either of the first two may be missing:
//
//   /* addenda: The original text. */
//   /* addenda {"appended":[{"text":"Retries 3 times."}]} */
//   /** The replacement, which editors show. */

import { TypeScript as ts } from "typedoc";
import { memoize } from "../../utils/memoize.js";
import { isDocComment, triviaIn, WITHOUT_JSDOC } from "./trivia.js";

const ANY_OPENING = "/* addenda";
const OPENING = "/* addenda:";
const DATA_OPENING = "/* addenda {";
/** Marks a doc comment that was added where there was none, if there is no stored data to mark it. */
const NO_ORIGINAL = "/* addenda */";

export interface StoredComment {
  /** The first of the plain comments. */
  readonly range: ts.CommentRange;
  /** The doc comment as it was, or nothing if there was none. */
  readonly original: string;
  readonly data: StoredData;
  /** The doc comment that took its place. */
  readonly replacement: ts.CommentRange;
}

/**
 * What a comment needs from the authored code. A declaration file has no decorators, no initializers and no private
 * constants.
 */
export interface StoredData {
  /** What decorators and wrappers append, with their arguments filled in. */
  readonly appended?: readonly Appended[];
  /** What each `{@value}` printed and whether each `{@when}` held, by the tag as it is written. */
  readonly results?: Readonly<Record<string, string | boolean>>;
  /** Read in place of the original: it holds text from sources that the file may not reach, with `{@value}` unevaluated. */
  readonly comment?: string;
  /** Whether to read the replacement itself. It stands in for `comment` when nothing is left to evaluate. */
  readonly isFinal?: boolean;
}

export interface Appended {
  /** Markdown, with any inline tags that a subclass may answer differently. */
  readonly text: string;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** The plain comments that store a doc comment, each to go on a line of its own. */
export function printStoredComment(original: string, data: StoredData): string[] {
  const json = printStoredData(data);
  const comments = [original && OPENING + original.slice("/**".length), json && `/* addenda ${json} */`];
  return original || json ? comments.filter(Boolean) : [NO_ORIGINAL];
}

/** JSON that a comment can hold. Empty if there is nothing to say. */
function printStoredData({ appended = [], results = {}, comment, isFinal = false }: StoredData): string {
  const json = JSON.stringify({
    appended: appended.length ? appended : undefined,
    results: Object.keys(results).length ? results : undefined,
    comment,
    isFinal: isFinal || undefined,
  });
  // Nothing in it may end the comment, or look like the start of a doc comment to a tool that only scans.
  return json === "{}"
    ? ""
    : json
        .replaceAll("*/", "*\\/")
        .replaceAll("/**", "/\\u002a*")
        .replace(/[\u2028\u2029]/g, "\\n");
}

/** The stored comment for the doc comment at an index, among the comments between two tokens. */
export function storedCommentAmong(
  text: string,
  comments: readonly ts.CommentRange[],
  index: number,
): StoredComment | undefined {
  const commentAt = (at: number, ...openings: string[]): ts.CommentRange | undefined => {
    const comment = comments[at];
    return comment && openings.some((opening) => text.startsWith(opening, comment.pos)) ? comment : undefined;
  };
  const json = commentAt(index - 1, DATA_OPENING);
  const range = commentAt(index - (json ? 2 : 1), OPENING, NO_ORIGINAL) ?? json;
  const replacement = comments[index];
  if (!range || !replacement || !isDocComment(text, replacement) || hasUnknownStoredComment(text, comments))
    return undefined;
  const hasOriginal = text.startsWith(OPENING, range.pos);
  return {
    range,
    original: hasOriginal ? `/**${text.slice(range.pos + OPENING.length, range.end)}` : "",
    data: (json && storedDataAt(text, json)) ?? {},
    replacement,
  };
}

/** A later release may store something else. The doc comment after it is then used as it stands. */
export function hasUnknownStoredComment(text: string, comments: readonly ts.CommentRange[]): boolean {
  const isKnown = (range: ts.CommentRange): boolean =>
    text.startsWith(DATA_OPENING, range.pos)
      ? storedDataAt(text, range) !== undefined
      : [OPENING, NO_ORIGINAL].some((opening) => text.startsWith(opening, range.pos));
  return comments.some((range) => text.startsWith(ANY_OPENING, range.pos) && !isKnown(range));
}

function storedDataAt(text: string, { pos, end }: ts.CommentRange): StoredData | undefined {
  const data = parseJson(text.slice(pos + DATA_OPENING.length - 1, end - "*/".length));
  return isStoredData(data) ? data : undefined;
}

/** The file may come from any package, so each key and value is checked. */
function isStoredData(data: unknown): data is StoredData {
  const isAppended = (each: unknown): boolean =>
    hasOnly(each, { text: (text) => typeof text === "string", parameter: Number.isInteger }) &&
    Object.hasOwn(each, "text");
  const isResult = (each: unknown): boolean => typeof each === "string" || typeof each === "boolean";
  return hasOnly(data, {
    appended: (list) => Array.isArray(list) && list.every(isAppended),
    results: (record) => isObject(record) && Object.values(record).every(isResult),
    comment: (comment) => typeof comment === "string" && isOneDocComment(comment),
    isFinal: (flag) => typeof flag === "boolean",
  });
}

function hasOnly(value: unknown, checks: Record<string, (property: unknown) => boolean>): value is object {
  return (
    isObject(value) &&
    Object.entries(value).every(([key, each]) => Object.hasOwn(checks, key) && checks[key]?.(each))
  );
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function isOneDocComment(text: string): boolean {
  return text.startsWith("/**") && text.indexOf("*/") === text.length - "*/".length;
}

export const hasStoredComments = memoize(
  ({ isDeclarationFile, text }: ts.SourceFile) => isDeclarationFile && text.includes(ANY_OPENING),
);

/** The stored comments of a file, in order. */
export function storedCommentsIn(file: ts.SourceFile): StoredComment[] {
  if (!hasStoredComments(file)) return [];
  return [...triviaIn(file).values()].flatMap(({ comments }) =>
    comments.flatMap((_, index) => storedCommentAmong(file.text, comments, index) ?? []),
  );
}

/** The same node in a copy of its file where the stored comments are doc comments again, so that TypeDoc can parse them. */
export function restoredNodeOf(node: ts.Node): ts.Node | undefined {
  return triviaIn(restoredFileOf(node.getSourceFile())).get(node.pos)?.node;
}

/** Padded with spaces, so that nodes keep their positions. */
const restoredFileOf = memoize((file: ts.SourceFile): ts.SourceFile => {
  const pieces: string[] = [];
  let position = 0;
  for (const { range, original, data, replacement } of storedCommentsIn(file)) {
    const comment = (data.comment ?? original).padStart(range.end - range.pos);
    const blank = file.text.slice(range.pos + comment.length, replacement.end).replace(/[^\r\n]/g, " ");
    pieces.push(file.text.slice(position, range.pos), comment, blank);
    position = replacement.end;
  }
  return ts.createSourceFile(file.fileName, pieces.join("") + file.text.slice(position), WITHOUT_JSDOC, true);
});

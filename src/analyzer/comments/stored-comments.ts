// A doc comment that is rewritten for editors is kept, just above, as a plain comment. The next run starts from
// that one, and so does a package that builds on the file.

import { TypeScript as ts } from "typedoc";
import { memoize } from "../../utils/memoize.js";
import { isDocComment, triviaIn, WITHOUT_JSDOC } from "./trivia.js";

const OPENING = "/* addenda:";
const DATA_OPENING = "/* addenda {";
/** Marks a comment that was added where there was none, unless its facts do. */
const NOTHING = "/* addenda */";

export interface StoredComment {
  /** The first of the plain comments. */
  readonly range: ts.CommentRange;
  /** The doc comment as it was, or nothing if there was none. */
  readonly original: string;
  readonly data: StoredData;
  /** The doc comment that took its place. */
  readonly replacement: ts.CommentRange;
}

/** The plain comments that keep a doc comment, each for a line of its own. */
export function printStoredComment(original: string, data: StoredData): string[] {
  const json = printStoredData(data);
  const comments = [original && OPENING + original.slice("/**".length), json && `/* addenda ${json} */`];
  return original || json ? comments.filter(Boolean) : [NOTHING];
}

/** What is kept for the doc comment at an index, among the comments of one gap between tokens. */
export function storedCommentAmong(
  text: string,
  comments: readonly ts.CommentRange[],
  index: number,
): StoredComment | undefined {
  const opening = (at: number, ...words: string[]): ts.CommentRange | undefined =>
    words.some((word) => comments[at] && text.startsWith(word, comments[at].pos)) ? comments[at] : undefined;
  const data = opening(index - 1, DATA_OPENING);
  const first = opening(index - (data ? 2 : 1), OPENING, NOTHING);
  const [range, replacement] = [first ?? data, comments[index]];
  if (!range || !replacement || !isDocComment(text, replacement)) return undefined;
  const hasOriginal = text.startsWith(OPENING, range.pos);
  return {
    range,
    original: hasOriginal ? `/**${text.slice(range.pos + OPENING.length, range.end)}` : "",
    data: data ? parseStoredData(text.slice(data.pos + DATA_OPENING.length - 1, data.end - "*/".length)) : {},
    replacement,
  };
}

export const hasStoredComments = memoize(
  ({ isDeclarationFile, text }: ts.SourceFile) => isDeclarationFile && text.includes("/* addenda"),
);

/** All that is kept in a file, in order. */
export function storedCommentsIn(file: ts.SourceFile): StoredComment[] {
  if (!hasStoredComments(file)) return [];
  return [...triviaIn(file).values()].flatMap(({ comments }) =>
    comments.flatMap((_, index) => storedCommentAmong(file.text, comments, index) ?? []),
  );
}

/** TypeDoc parses only doc comments. This is the node's twin in a file that has the kept ones back, at the same places. */
export function restoredNodeOf(node: ts.Node): ts.Node | undefined {
  return triviaIn(restored(node.getSourceFile())).get(node.pos)?.node;
}

const restored = memoize((file: ts.SourceFile): ts.SourceFile => {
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

/**
 * What the source knew about a comment, and a declaration file does not: it has no decorators, no initializers and
 * no private constants.
 */
export interface StoredData {
  /** What decorators and wrappers append, with their arguments filled in. */
  readonly appended?: readonly Appended[];
  /** What each `{@value}` printed and whether each `{@when}` held, by the tag as it is written. */
  readonly results?: Readonly<Record<string, string | boolean>>;
  /** The comment to read, with the text of sources that may be out of the file's reach, and its values still open. */
  readonly comment?: string;
  /** Whether the rewritten comment will do for that, as it has nothing to leave open. */
  readonly isFinal?: boolean;
}

export interface Appended {
  /** Markdown, with any inline tags that a subclass may answer differently. */
  readonly text: string;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** JSON that a comment can hold. Empty if there is nothing to say. */
export function printStoredData({
  appended = [],
  results = {},
  comment,
  isFinal = false,
}: StoredData): string {
  const json = JSON.stringify({
    appended: appended.length ? appended : undefined,
    results: Object.keys(results).length ? results : undefined,
    comment,
    isFinal: isFinal || undefined,
  });
  return json === "{}" ? "" : json.replaceAll("*/", "*\\/").replace(/[\u2028\u2029]/g, "\\n");
}

/** The file may be anyone's, so what is not as expected counts for nothing. */
export function parseStoredData(json: string): StoredData {
  const { appended, results, comment, isFinal } = Object.fromEntries(entriesOf(parse(json)));
  const isResult = (entry: [string, unknown]): entry is [string, string | boolean] =>
    typeof entry[1] === "string" || typeof entry[1] === "boolean";
  return {
    appended: entriesOf(appended).flatMap(([, each]) => {
      const { text, parameter } = Object.fromEntries(entriesOf(each));
      return typeof text === "string"
        ? { text, parameter: typeof parameter === "number" ? parameter : undefined }
        : [];
    }),
    results: Object.fromEntries(entriesOf(results).filter(isResult)),
    comment: typeof comment === "string" && isOneDocComment(comment) ? comment : undefined,
    isFinal: isFinal === true,
  };
}

function isOneDocComment(text: string): boolean {
  return text.startsWith("/**") && text.indexOf("*/") === text.length - "*/".length;
}

function parse(json: string): unknown {
  try {
    return json ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value ? Object.entries(value) : [];
}

// A doc comment that is rewritten for editors is kept, just above, as a plain comment. The next run starts from
// that one, and so does a package that builds on the file.
import { TypeScript as ts } from "typedoc";
import { memoize } from "../util/memoize.js";
import { parseFacts, printFacts, type Facts } from "./facts.js";
import { gapsIn, isDocComment } from "./gaps.js";
import { WITHOUT_JSDOC } from "./parsing.js";

const OPENING = "/* addenda:";
const FACTS = "/* addenda {";
/** Marks a comment that was added where there was none, unless its facts do. */
const NOTHING = "/* addenda */";

export interface Kept {
  /** The first of the plain comments. */
  readonly range: ts.CommentRange;
  /** The doc comment as it was, or nothing if there was none. */
  readonly original: string;
  readonly facts: Facts;
  /** The doc comment that took its place. */
  readonly replacement: ts.CommentRange;
}

/** The plain comments that keep a doc comment, each for a line of its own. */
export function keep(original: string, facts: Facts): string[] {
  const json = printFacts(facts);
  const comments = [original && OPENING + original.slice("/**".length), json && `/* addenda ${json} */`];
  return original || json ? comments.filter(Boolean) : [NOTHING];
}

/** What is kept for the doc comment at an index, among the comments of one gap between tokens. */
export function keptAmong(
  text: string,
  comments: readonly ts.CommentRange[],
  index: number,
): Kept | undefined {
  const opening = (at: number, ...words: string[]): ts.CommentRange | undefined =>
    words.some((word) => comments[at] && text.startsWith(word, comments[at].pos)) ? comments[at] : undefined;
  const facts = opening(index - 1, FACTS);
  const first = opening(index - (facts ? 2 : 1), OPENING, NOTHING);
  const [range, replacement] = [first ?? facts, comments[index]];
  if (!range || !replacement || !isDocComment(text, replacement)) return undefined;
  const hasOriginal = text.startsWith(OPENING, range.pos);
  return {
    range,
    original: hasOriginal ? `/**${text.slice(range.pos + OPENING.length, range.end)}` : "",
    facts: facts ? parseFacts(text.slice(facts.pos + FACTS.length - 1, facts.end - "*/".length)) : {},
    replacement,
  };
}

export const holdsKept = memoize(
  ({ isDeclarationFile, text }: ts.SourceFile) => isDeclarationFile && text.includes("/* addenda"),
);

/** All that is kept in a file, in order. */
export function keptIn(file: ts.SourceFile): Kept[] {
  if (!holdsKept(file)) return [];
  return [...gapsIn(file).values()].flatMap(({ comments }) =>
    comments.flatMap((_, index) => keptAmong(file.text, comments, index) ?? []),
  );
}

/** TypeDoc parses only doc comments. This is the node's twin in a file that has the kept ones back, at the same places. */
export function asKept(node: ts.Node): ts.Node | undefined {
  return gapsIn(restored(node.getSourceFile())).get(node.pos)?.node;
}

const restored = memoize((file: ts.SourceFile): ts.SourceFile => {
  const pieces: string[] = [];
  let position = 0;
  for (const { range, original, facts, replacement } of keptIn(file)) {
    const comment = (facts.comment ?? original).padStart(range.end - range.pos);
    const blank = file.text.slice(range.pos + comment.length, replacement.end).replace(/[^\r\n]/g, " ");
    pieces.push(file.text.slice(position, range.pos), comment, blank);
    position = replacement.end;
  }
  return ts.createSourceFile(file.fileName, pieces.join("") + file.text.slice(position), WITHOUT_JSDOC, true);
});

// A doc comment that is rewritten for editors is kept, just above, as a plain comment. The next run starts from
// that one, and so does a package that builds on the file.
import { TypeScript as ts } from "typedoc";
import { memoize } from "../util/memoize.js";
import { parseFacts, printFacts, type Facts } from "./facts.js";

const OPENING = "/* addenda:";
/** Stands above a comment that was added where there was none. */
const NOTHING = "/* addenda */";
const FACTS = "/* addenda {";

export interface Kept {
  readonly range: ts.CommentRange;
  /** The doc comment as it was, or nothing if there was none. */
  readonly original: string;
  readonly facts: Facts;
  /** The doc comment that took its place. */
  readonly replacement: ts.CommentRange;
}

/** The plain comments that keep a doc comment, one for each line. */
export function keep(original: string, facts: Facts): string[] {
  const json = printFacts(facts);
  return [
    original ? OPENING + original.slice("/**".length) : NOTHING,
    ...(json ? [`/* addenda ${json} */`] : []),
  ];
}

/** What is kept above a node. The comment of its file may be among it. */
export function keptBefore(node: ts.Node, file: ts.SourceFile): Kept[] {
  const { text } = file;
  const comments = holdsKept(file) ? commentsBefore(text, node) : [];
  return comments.flatMap((range, index) => {
    const isEmpty = text.startsWith(NOTHING, range.pos);
    if (!isEmpty && !text.startsWith(OPENING, range.pos)) return [];
    const next = comments[index + 1];
    const json =
      next && text.startsWith(FACTS, next.pos)
        ? text.slice(next.pos + FACTS.length - 1, next.end - "*/".length)
        : "";
    const replacement = json ? comments[index + 2] : next;
    if (!replacement || !isDocComment(text, replacement)) return [];
    const original = isEmpty ? "" : `/**${text.slice(range.pos + OPENING.length, range.end)}`;
    return { range, original, facts: parseFacts(json), replacement };
  });
}

export const holdsKept = memoize(
  ({ isDeclarationFile, text }: ts.SourceFile) => isDeclarationFile && text.includes("/* addenda"),
);

/** All that is kept in a file, in order. */
export function keptIn(file: ts.SourceFile): Kept[] {
  return holdsKept(file) ? [...nodesByPosition(file).values()].flatMap((node) => keptBefore(node, file)) : [];
}

/** TypeDoc parses only doc comments. This is the node's twin in a file that has the kept ones back, at the same places. */
export function asKept(node: ts.Node): ts.Node | undefined {
  return nodesByPosition(restored(node.getSourceFile())).get(node.pos);
}

/** All comments between a node and the token before it, also on that token's line. */
export function commentsBefore(text: string, { pos }: ts.Node): ts.CommentRange[] {
  const sameLine = pos ? ts.getTrailingCommentRanges(text, pos) : undefined;
  return [...(sameLine ?? []), ...(ts.getLeadingCommentRanges(text, pos) ?? [])];
}

export function isDocComment(text: string, { pos }: ts.CommentRange): boolean {
  return text.startsWith("/**", pos) && !text.startsWith("/**/", pos);
}

const restored = memoize((file: ts.SourceFile): ts.SourceFile => {
  let text = "";
  for (const { range, original, replacement } of keptIn(file)) {
    const blank = file.text.slice(range.end, replacement.end).replace(/[^\r\n]/g, " ");
    text += file.text.slice(text.length, range.pos) + original.padStart(range.end - range.pos) + blank;
  }
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(file.fileName, text + file.text.slice(text.length), options, true);
});

/** Nodes that start together share their comments, so the outermost serves for all. */
const nodesByPosition = memoize((file: ts.SourceFile): Map<number, ts.Node> => {
  const nodes = new Map<number, ts.Node>();
  const visit = (node: ts.Node): void => {
    if (!nodes.has(node.pos)) nodes.set(node.pos, node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  return nodes;
});

// Comments as ranges of a file's text, whether or not the compiler ties them to a declaration.

import { TypeScript as ts } from "typedoc";
import { memoize } from "../../utils/memoize.js";

/** The space between two tokens. */
interface Trivia {
  readonly comments: readonly ts.CommentRange[];
  /** The outermost node that follows or, before a mere `|` or `}`, the one around it. */
  readonly node: ts.Node;
}

const COMMENT_AHEAD = /\s*[/#]/y;

/** All comments between a node and the token before it, also on that token's line. */
export function commentsBefore(text: string, { pos }: Pick<ts.Node, "pos">): ts.CommentRange[] {
  if (!hasCommentAt(text, pos)) return [];
  const sameLine = pos ? ts.getTrailingCommentRanges(text, pos) : undefined;
  return [...(sameLine ?? []), ...(ts.getLeadingCommentRanges(text, pos) ?? [])];
}

export function isDocComment(text: string, { pos }: ts.CommentRange): boolean {
  return text.startsWith("/**", pos) && !text.startsWith("/**/", pos);
}

/** The trivia of a file that hold a comment, in order, by start position. */
export const triviaIn = memoize((file: ts.SourceFile): ReadonlyMap<number, Trivia> => {
  const trivia = new Map<number, Trivia>();
  const note = (pos: number, node: ts.Node): void => {
    if (hasCommentAt(file.text, pos)) trivia.set(pos, { comments: commentsBefore(file.text, { pos }), node });
  };
  const visit = (node: ts.Node): void => {
    if (node.pos !== node.parent.pos || node.parent === file) note(node.pos, node);
    ts.forEachChild(node, visit);
    note(node.end, node.parent);
  };
  ts.forEachChild(file, visit);
  return trivia;
});

function hasCommentAt(text: string, position: number): boolean {
  COMMENT_AHEAD.lastIndex = position;
  return COMMENT_AHEAD.test(text);
}

/** For a file whose comments are read as text. Before 5.3, TypeScript always parses them. */
export const WITHOUT_JSDOC: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: Object.hasOwn(ts, "JSDocParsingMode") ? ts.JSDocParsingMode.ParseNone : undefined,
};

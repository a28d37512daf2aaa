import { TypeScript as ts } from "typedoc";
import { WITHOUT_JSDOC } from "./parsing.js";

/** The doc comment before a node, on the line on which the token before it ends. The compiler does not count it as leading. */
export function sameLineComment(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  return ts.getTrailingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
}

/** TypeDoc parses only leading comments. This is a node led by the same comment, at the same place in a file of the same name. */
export function withLeadingComment(node: ts.Node, { pos, end }: ts.CommentRange): ts.Node {
  const { fileName, text } = node.getSourceFile();
  const alone = text.slice(0, pos).replace(/[^\r\n]/g, " ") + text.slice(pos, end);
  return ts.createSourceFile(fileName, alone, WITHOUT_JSDOC, true).endOfFileToken;
}

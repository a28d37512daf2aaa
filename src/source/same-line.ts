import { TypeScript as ts } from "typedoc";

/** The doc comment before a node, on the line on which the token before it ends. The compiler does not count it as leading. */
export function sameLineComment(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  return ts.getTrailingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
}

/** TypeDoc parses only leading comments. This is a node led by the same comment, at the same place in a file of the same name. */
export function withLeadingComment(node: ts.Node, { pos, end }: ts.CommentRange): ts.Node {
  const { fileName, text } = node.getSourceFile();
  const alone = text.slice(0, pos).replace(/[^\r\n]/g, " ") + text.slice(pos, end);
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(fileName, alone, options, true).endOfFileToken;
}

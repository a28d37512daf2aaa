import { TypeScript as ts } from "typedoc";
import type { Written } from "../../source/comments.js";
import { sameLineComment } from "../../source/same-line.js";
import { identityOf } from "../../typedoc/comment-identity.js";
import type { Range } from "./outline.js";

export interface CommentRange extends Range {
  /** Whether TypeDoc would read an earlier comment if this one were gone. */
  readonly coversAnother: boolean;
}

/** How the comments open that TypeDoc reads, by its `commentStyle`. */
const OPENINGS: Readonly<Record<string, RegExp>> = {
  jsdoc: /^\/\*\*/,
  block: /^\/\*/,
  line: /^\/\//,
  "triple-slash": /^\/\/\/(?!\/)/,
  all: /^\//,
};

/** Where a declaration's comment stands, unless it is a tag in another's, or other declarations have a share in it. */
export function rangeOf(
  { comment, host, isBelowDecorator }: Written,
  style: string,
): CommentRange | undefined {
  if (identityOf(comment) === undefined) return undefined;
  if (ts.isJSDocSignature(host)) return rangeOfOverload(host);
  if (ts.isVariableStatement(host) && host.declarationList.declarations.length > 1) return undefined;
  if (ts.isSourceFile(host) || host.flags & ts.NodeFlags.JSDoc) return undefined;

  const { text } = host.getSourceFile();
  const sameLine = isBelowDecorator ? sameLineComment(host) : undefined;
  const all = [...(sameLine ? [sameLine] : []), ...(ts.getLeadingCommentRanges(text, host.pos) ?? [])];
  const read = all.filter(({ pos, end }) => OPENINGS[style]?.test(text.slice(pos, end)));
  const last = read.at(-1);
  if (!last || /@(overload|typedef|callback)\b/.test(text.slice(last.pos, last.end))) return undefined;
  if (last.kind === ts.SyntaxKind.MultiLineCommentTrivia)
    return { start: last.pos, end: last.end, coversAnother: read.length > 1 };
  // TypeDoc joins line comments, and its choice among several kinds is not worth guessing.
  const isOneRun = all.every((each) => each.kind === last.kind && read.includes(each));
  return isOneRun ? { start: (all[0] ?? last).pos, end: last.end, coversAnother: false } : undefined;
}

/** In JavaScript. The last comment before a function is also that of its implementation. */
function rangeOfOverload({ parent: { parent: comment } }: ts.JSDocSignature): CommentRange | undefined {
  const isShared =
    !ts.isJSDoc(comment) ||
    comment.tags?.filter(ts.isJSDocOverloadTag).length !== 1 ||
    comment.parent.getChildren().findLast(ts.isJSDoc) === comment;
  return isShared ? undefined : { start: comment.pos, end: comment.end, coversAnother: false };
}

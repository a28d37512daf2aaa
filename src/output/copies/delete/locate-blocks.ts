import { TypeScript as ts } from "typedoc";
import { type AuthoredComment, sameLineComment } from "../../../analyzer/comments/read-comment.js";
import { identityOf } from "../../../typedoc/internals/comment-identity.js";
import { blankMargins, tagsIn } from "../../../typedoc/lex-raw-comment.js";

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The description, or one block tag. */
export type BlockKey = string;

/** A modifier, or a stretch of one block with no space at its ends. A modifier may stand in the middle of a block. */
export interface BlockRange extends Range {
  /** A modifier has none. */
  readonly block: BlockKey | undefined;
  /** The tag that it opens with, as TypeDoc spells it. */
  readonly tag: string | undefined;
  /** Its raw text, with spaces for the stars or slashes down the side. */
  readonly text: string;
}

/** Splits a comment's raw text at its block tags and modifiers. */
export function locateBlocks(
  code: string,
  comment: Range,
  isModifier: (tag: string) => boolean,
): BlockRange[] {
  const content = blankMargins(code.slice(comment.start, comment.end));
  const pieces: BlockRange[] = [];
  const counts = new Map<string, number>();
  let from = 0;
  let block = blockKeyOf();
  let openingTag: string | undefined;
  const closeAt = (end: number, owner: BlockKey | undefined): void => {
    const text = content.slice(from, end).trim();
    const start = comment.start + content.indexOf(text, from);
    if (text) pieces.push({ start, end: start + text.length, block: owner, tag: openingTag, text });
    [from, openingTag] = [end, undefined];
  };

  for (const { tag, index, isInline } of tagsIn(content)) {
    if (isInline) continue;
    closeAt(index, block);
    openingTag = tag === "@return" ? "@returns" : tag;
    const occurrence = counts.get(openingTag) ?? 0;
    counts.set(openingTag, occurrence + 1);
    if (isModifier(tag)) closeAt(index + tag.length, undefined);
    else block = blockKeyOf(openingTag, occurrence);
  }
  closeAt(content.length, block);
  return pieces;
}

/** Names a block as an `Origin` does: by its tag, and which of the tags of that name it is. */
export function blockKeyOf(tag = "description", occurrence = 0): BlockKey {
  return `${tag} ${occurrence}`;
}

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

/**
 * Where a declaration's comment stands, as TypeDoc's `discoverComment` finds it. Gives nothing if it is a tag in
 * another's comment (`@property`), or if other declarations share it (`const a = 1, b = 2`).
 */
export function rangeOf(
  { comment, host, isBelowDecorator }: AuthoredComment,
  style: string,
): CommentRange | undefined {
  if (identityOf(comment) === undefined) return undefined;
  if (ts.isJSDocSignature(host)) return rangeOfOverload(host);
  if (ts.isVariableStatement(host) && host.declarationList.declarations.length > 1) return undefined;
  if (ts.isSourceFile(host) || host.flags & ts.NodeFlags.JSDoc) return undefined;

  const { text } = host.getSourceFile();
  const sameLine = isBelowDecorator ? sameLineComment(host) : undefined;
  const all = [...(sameLine ? [sameLine] : []), ...(ts.getLeadingCommentRanges(text, host.pos) ?? [])];
  const readable = all.filter(({ pos, end }) => OPENINGS[style]?.test(text.slice(pos, end)));
  const last = readable.at(-1);
  if (!last || /@(overload|typedef|callback)\b/.test(text.slice(last.pos, last.end))) return undefined;
  if (last.kind === ts.SyntaxKind.MultiLineCommentTrivia)
    return { start: last.pos, end: last.end, coversAnother: readable.length > 1 };
  // TypeDoc joins line comments, and its choice among several kinds is not worth guessing.
  const isOneRun = all.every((each) => each.kind === last.kind && readable.includes(each));
  return isOneRun ? { start: (all[0] ?? last).pos, end: last.end, coversAnother: false } : undefined;
}

/** An `@overload` comment in JavaScript. The last one before a function is also that of its implementation. */
function rangeOfOverload({ parent: { parent: comment } }: ts.JSDocSignature): CommentRange | undefined {
  const isShared =
    !ts.isJSDoc(comment) ||
    comment.tags?.filter(ts.isJSDocOverloadTag).length !== 1 ||
    comment.parent.getChildren().findLast(ts.isJSDoc) === comment;
  return isShared ? undefined : { start: comment.pos, end: comment.end, coversAnother: false };
}

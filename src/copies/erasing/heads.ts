import type { Piece } from "./outline.js";

export interface Headed extends Piece {
  /** The length of what must stay when its text goes. */
  readonly head: number;
}

/** The tags that speak of a signature's parts. With no text, they say nothing that the signature does not. */
export const SIGNATURE_TAG = /^@(param|typeParam|template|returns)$/;

/**
 * How much of a block tag declares something, and so must stay when its text goes.
 * In JavaScript the compiler reads types, optional parameters and type parameters from there.
 */
export function headLength(piece: Piece, all: readonly Piece[], isJavaScript: boolean): number {
  const { tag, text } = piece;
  if (!tag || (SIGNATURE_TAG.test(tag) && !isJavaScript)) return 0;
  const tagEnd = text.search(/\s|$/);
  const typeEnd = endOfGroup(text, tagEnd, "{", "}");
  if (tag !== "@param" && tag !== "@template") return typeEnd > tagEnd ? typeEnd : 0;
  // A tag with no type still holds the place of those after it, which a destructured parameter is found by.
  const declares = (each: Piece): boolean =>
    each.tag === "@param" && /^@param\s+(\S+\s+)?(\[|\{(?!@))/.test(each.text);
  if (tag === "@param" && !all.some(declares)) return 0;
  const bracketEnd = endOfGroup(text, typeEnd, "[", "]");
  return bracketEnd > typeEnd ? bracketEnd : typeEnd + (/^\s*\S+/.exec(text.slice(typeEnd))?.[0].length ?? 0);
}

/** The end of a pair of brackets that opens at `from`, or `from` if none does. */
function endOfGroup(text: string, from: number, open: string, close: string): number {
  const start = text.length - text.slice(from).trimStart().length;
  if (text[start] !== open || /^.\s*@/.test(text.slice(start))) return from;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/(["'`])(?:\\.|[^\\])*?\1|[[\]{}]/g)) {
    if (token === open) depth++;
    if (token === close && !--depth) return start + index + 1;
  }
  return text.length;
}

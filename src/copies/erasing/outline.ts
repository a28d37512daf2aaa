// The blocks of a parsed comment, found again in its source.
import { tagsIn } from "../../typedoc/tag-positions.js";

/** The description, or one block tag. */
export type Block = string;

/** Names a block as a passage does: by its tag, and which of the tags of that name it is. */
export function blockAt(tag = "description", occurrence = 0): Block {
  return `${tag} ${occurrence}`;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A modifier, or a stretch of one block with no space at its ends. A modifier may stand in the middle of a block. */
export interface Piece extends Range {
  /** A modifier has none. */
  readonly block: Block | undefined;
  /** The tag that it opens with, as TypeDoc spells it. */
  readonly tag: string | undefined;
  /** Its source, with spaces for the stars or slashes down the side. */
  readonly text: string;
}

export function outline(source: string, comment: Range, isModifier: (tag: string) => boolean): Piece[] {
  const bare = withoutMargins(source.slice(comment.start, comment.end));
  const pieces: Piece[] = [];
  const counts = new Map<string, number>();
  let [from, block] = [0, blockAt()];
  let opening: string | undefined;
  const closeAt = (end: number, owner: Block | undefined): void => {
    const text = bare.slice(from, end).trim();
    const start = comment.start + bare.indexOf(text, from);
    if (text) pieces.push({ start, end: start + text.length, block: owner, tag: opening, text });
    [from, opening] = [end, undefined];
  };

  for (const { tag, index, isInline } of tagsIn(bare)) {
    if (isInline) continue;
    closeAt(index, block);
    opening = tag === "@return" ? "@returns" : tag;
    const occurrence = counts.get(opening) ?? 0;
    counts.set(opening, occurrence + 1);
    if (isModifier(tag)) closeAt(index + tag.length, undefined);
    else block = blockAt(opening, occurrence);
  }
  closeAt(bare.length, block);
  return pieces;
}

/** Puts spaces for the marks that make it a comment, so that positions stay. */
function withoutMargins(comment: string): string {
  const blank = (marks: string): string => " ".repeat(marks.length);
  if (comment.startsWith("//")) return comment.replace(/^[ \t]*\/+/gm, blank);
  const inside = comment.replace(/\*\/$/, blank).replace(/^\/\*\*?/, blank);
  // In a comment with no stars down its side, a star opens a list item.
  return /^[^\n]*\n\s*\*/.test(inside) ? inside.replace(/^[ \t]*\*/gm, blank) : inside;
}

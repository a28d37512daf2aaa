// Two texts are the same if they read the same, wherever their authors have wrapped the lines.
import { isCodeBlock, unwrapLines } from "./markdown.js";
import { printInlineTag, type Text, withoutNameAsLabel } from "./text.js";

/** What a text says, as a string to compare. One blank line stands between paragraphs, and none within. */
export function wordingOf(text: Text): string {
  const parts = text.map((part) => {
    if (part.kind === "inline-tag") return printInlineTag(withoutNameAsLabel(part));
    const lines = part.text.replaceAll("\r", "");
    // White space counts in a code block, so it is hidden from `unwrapLines`.
    return isCodeBlock(part) ? lines.replace(/\s/g, encodeURIComponent) : lines;
  });
  return unwrapLines(parts.join("").trim()).replace(/\s*\n\s*\n/g, "\n\n");
}

export function isSameText(first: Text, second: Text): boolean {
  return first === second || wordingOf(first) === wordingOf(second);
}

export function includesText(whole: Text, piece: Text): boolean {
  return wordingOf(whole).includes(wordingOf(piece));
}

export function paragraphsIn(text: Text): string[] {
  return wordingOf(text).split("\n\n");
}

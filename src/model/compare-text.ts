// Two texts are the same if they read the same, wherever their authors have wrapped the lines.
import { isCodeBlock, unwrapLines } from "./markdown.js";
import type { Part } from "./text-origin.js";
import { isBlank, printInlineTag, type Text, withoutNameAsLabel } from "./text.js";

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
  // Most texts that are compared are copies of one another, or one is blank.
  const isCopy =
    first.length === second.length && first.every((part, index) => isSamePart(part, second[index]));
  return isCopy || (isBlank(first) === isBlank(second) && wordingOf(first) === wordingOf(second));
}

function isSamePart(first: Part, second: Part | undefined): boolean {
  const tagOf = (part: Part): string => (part.kind === "inline-tag" ? part.tag : part.kind);
  return first.text === second?.text && tagOf(first) === tagOf(second);
}

export function includesText(whole: Text, piece: Text): boolean {
  return wordingOf(whole).includes(wordingOf(piece));
}

export function paragraphsIn(text: Text): string[] {
  return wordingOf(text).split("\n\n");
}

// A value is printed as Markdown for a paragraph. This makes it read the same wherever else it stands.

import {
  escapeAttribute,
  escapeMarkdown,
  hasMarkup,
  toReference,
  unescapeMarkdown,
} from "../../model/escape-markdown.js";
import { codeSpan, contentOfSpan, isCodeSpan } from "../../model/markdown.js";
import { originOf, type Part, withOrigin } from "../../model/text-origin.js";
import { isLink, labelOf, type Text, textPart } from "../../model/text.js";
import { findPlaces, type Place, placeholderFor } from "./find-places.js";

/** A part of the author's Markdown, or a printed value. */
export type Piece = Part | { readonly printed: Text };

/** Joins the pieces. With `isPlain`, the whole text is one that is never rendered as Markdown. */
export function withValuesFitted(pieces: readonly Piece[], isPlain: boolean): Text {
  const places = isPlain ? undefined : findPlaces(pieces.map(markdownOf).join(""));
  const text: Part[] = [];
  pieces.forEach((piece, index) => {
    const place = places ? (places.get(index) ?? "paragraph") : "plain text";
    if (!("printed" in piece))
      text.push(isCutAddress(pieces, index) ? withOrigin(textPart(piece.text), originOf(piece)) : piece);
    else for (const part of piece.printed) append(text, withOrigin(FIT[place](part), originOf(part)), place);
  });
  return text;
}

/** TypeDoc takes the content of these tags as a name, and does not render it as Markdown. */
export function takesName(tag: string): boolean {
  return tag === "@group" || tag === "@category";
}

/** In `<a href="{@value url}">`, TypeDoc takes what is beside the value, even nothing, for the path of a file. */
function isCutAddress(pieces: readonly Piece[], index: number): boolean {
  const piece = pieces[index];
  if (!piece || "printed" in piece || piece.kind !== "relative-link") return false;
  return [pieces[index - 1], pieces[index + 1]].some((each) => each && "printed" in each);
}

function markdownOf(piece: Piece, index: number): string {
  if ("printed" in piece) return placeholderFor(index);
  return piece.kind === "inline-tag" ? "link" : piece.text;
}

const FIT: Record<Place, (part: Part) => Part> = {
  paragraph: (part) => part,
  "table cell": inTableCell,
  "HTML block": inHtmlBlock,
  "quoted attribute": (part) => textPart(escapeAttribute(plainTextOf(part))),
  "unquoted attribute": (part) =>
    textPart(escapeAttribute(plainTextOf(part)).replace(/[ ()=]/g, toReference)),
  "bare URL": (part) => textPart(percentEncoded(plainTextOf(part))),
  "plain text": (part) => textPart(plainTextOf(part)),
};

function plainTextOf(part: Part): string {
  if (isLink(part)) return labelOf(part);
  return isCodeSpan(part) ? contentOfSpan(part) : unescapeMarkdown(part.text);
}

/** A bar ends the cell even within code. Parsers differ on a backslash before the one that escapes it. */
function inTableCell(part: Part): Part {
  if (!isCodeSpan(part)) return part;
  return part.text.includes("\\|") ? inHtmlBlock(part) : { ...part, text: part.text.replaceAll("|", "\\|") };
}

function inHtmlBlock(part: Part): Part {
  const plain = plainTextOf(part);
  // An address becomes no link here, so it can stay as it is if it has no markup.
  const isBare = !hasMarkup(plain);
  if (isCodeSpan(part)) return textPart(`<code>${isBare ? plain : escapeMarkdown(plain)}</code>`);
  return part.kind === "text" && isBare ? textPart(plain) : part;
}

function percentEncoded(text: string): string {
  return text.replace(/[^\w.:/?&=#%+@,;~-]/gu, (character) =>
    [...Buffer.from(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`)
      .join(""),
  );
}

/** Keeps a value from making markup together with what is before it. */
function append(text: Part[], part: Part, place: Place): void {
  const last = text.at(-1);
  // Two code spans that touch would be read as one, backticks and all.
  if (last && isCodeSpan(last) && isCodeSpan(part))
    text.splice(-1, 1, withOrigin(codeSpan(contentOfSpan(last) + contentOfSpan(part)), originOf(part)));
  // `Promise<{@value type}>` is no HTML, and `[1]{@value note}` is no link.
  else if (place !== "plain text" && place !== "bare URL" && part.kind === "text")
    text.push({ ...part, text: part.text.replace(markupAfter(last), toReference) });
  else text.push(part);
}

function markupAfter(part: Part | undefined): RegExp {
  const character = part?.kind === "text" ? part.text.at(-1) : undefined;
  if (character === "<") return /^[a-z/!?]/i;
  return character === "]" ? /^[(:]/ : /(?!)/;
}

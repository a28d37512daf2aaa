// Text is escaped with character references, such as `&#42;` for `*`. A backslash works only in a Markdown paragraph.
// A reference also works in HTML, in a link's address and in MDX, whatever another plugin has escaped on the way.

import MarkdownIt from "markdown-it";
import { once } from "../utils/memoize.js";

/** Reads Markdown as TypeDoc's default theme does. A build that prints no value does not pay for making it. */
export const markdownParser = once(() => new MarkdownIt({ html: true, linkify: true }));

/** In `user_id`, `C#` and `lib@2`, the sign is no markup. */
const MARKUP = /[\\`*[\]<>&~|{}]|(?<![\p{L}\p{N}])[_#@]|_(?![\p{L}\p{N}])|!$/gu;
/** At the start of a line, these make a list, a heading's underline or, in MDX, a statement. */
const BLOCK_MARKUP = /(?<=^ ?)(?=(?:[-+]|\d+[.)]|import|export)(?: |$)|(?:[-=]|:-)[-=: ]*$)./g;
const LINK_MARKUP = /[:.@](?=\S)|\/(?=\/)/g;
/** What could end an attribute, or the comment or table cell around it. */
const ATTRIBUTE_MARKUP = /[\\`<>&"'|{}]|\*(?=\/)|(?<![\p{L}\p{N}/])@/gu;

const NAMES = new Map(Object.entries({ "<": "lt", ">": "gt", "&": "amp", '"': "quot" }));

export function toReference(character: string): string {
  return `&${NAMES.get(character) ?? `#${character.codePointAt(0) ?? 0}`};`;
}

/** Markdown that renders as the given text and nothing else. */
export function escapeMarkdown(text: string): string {
  // Line breaks and indentation are markup too, and a browser shows them as one space anyway.
  const line = text.replace(/[ \t\r\n]+/g, " ");
  const escaped = line.replace(MARKUP, toReference).replace(BLOCK_MARKUP, toReference);
  return hasAddress(escaped) ? escaped.replace(LINK_MARKUP, toReference) : escaped;
}

/** Whether some of it would become a link, in GitHub's Markdown or in TypeDoc's. The latter looks between references. */
function hasAddress(markdown: string): boolean {
  if (!/[.:]\S|\/\//.test(markdown)) return false;
  if (/www\.|:\/\/|\S@\S+\./i.test(markdown)) return true;
  return markdown.split(/&#?\w+;/).some((piece) => markdownParser().linkify.test(piece));
}

/** Whether a text would need an escape in the middle of a line. */
export function hasMarkup(text: string): boolean {
  return text.search(MARKUP) >= 0;
}

export function escapeAttribute(text: string): string {
  return text.replace(ATTRIBUTE_MARKUP, toReference);
}

/** Undoes backslashes too, which authors write, and which stored comments may have. */
export function unescapeMarkdown(markdown: string): string {
  return markdownParser().utils.unescapeAll(markdown);
}

/** The same paragraph, easier to read unrendered: `\{id\}` for `&#123;id&#125;`. */
export function withBackslashes(markdown: string): string {
  return markdown.replace(/&(?:#\d+|lt|gt|amp);/g, (reference) => {
    const character = unescapeMarkdown(reference);
    return /^[!-/:-@[-`{-~]$/.test(character) ? `\\${character}` : reference;
  });
}

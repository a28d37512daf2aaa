// Markdown is parsed here with a word in the place of each value, to see what that word has become part of.

import type { Token } from "markdown-it";
import { markdownParser } from "../../model/escape-markdown.js";

/** Where a value stands in Markdown. */
export type Place =
  | "paragraph"
  | "table cell"
  /** `<summary>{@value x}</summary>`, on a line of its own */
  | "HTML block"
  /** `<a href="{@value x}">` */
  | "quoted attribute"
  /** `<td width={@value x}>`, `[guide]({@value x})` */
  | "unquoted attribute"
  /** `https://example.com/{@value x}` */
  | "bare URL"
  /** An indented code block, or a name such as that of a `@group`. Nothing there is unescaped. */
  | "plain text";

/** It opens with a digit, so that `<{@value x}>` is not read as a tag. */
const PLACEHOLDER = /0addenda(\d+)x/g;

export function placeholderFor(index: number): string {
  return `0addenda${index}x`;
}

/** Text with none of these is all paragraphs, and need not be parsed. */
const MAY_HAVE_OTHER_PLACE = /[<|\t]|\][(:]|:\/\/|~~~| {4}/;

/** The place of each placeholder, by its index. One that is left out is in a paragraph. */
export function findPlaces(markdown: string): Map<number, Place> {
  const places = new Map<number, Place>();
  if (!MAY_HAVE_OTHER_PLACE.test(markdown)) return places;
  const note = (text: string | null, placeAfter: (before: string) => Place): void => {
    for (const { 1: index, index: offset, input } of text?.matchAll(PLACEHOLDER) ?? [])
      if (!places.has(Number(index))) places.set(Number(index), placeAfter(input.slice(0, offset)));
  };
  const visit = (token: Token, previous: Token | undefined, inText: Place): void => {
    if (!isAutolink(token)) note(token.attrGet("href") ?? token.attrGet("src"), () => "unquoted attribute");
    note(token.attrGet("title"), () => "quoted attribute");
    const inChildren = previous?.type === "td_open" || previous?.type === "th_open" ? "table cell" : inText;
    if (token.children) token.children.forEach((each, index, all) => visit(each, all[index - 1], inChildren));
    else if (token.type.startsWith("html_")) note(token.content, placeInHtml);
    else if (token.type !== "text") note(token.content, () => "plain text");
    // The parser takes `{@value name}.md` for an address too, which it need not be.
    else
      note(token.content, (before) => (isAutolink(previous) && before.includes(":") ? "bare URL" : inText));
  };
  const env: { references?: Record<string, { href: string }> } = {};
  const tokens = markdownParser().parse(markdown.trimStart(), env);
  tokens.forEach((token, index) => visit(token, tokens[index - 1], "paragraph"));
  for (const { href } of Object.values(env.references ?? {})) note(href, () => "unquoted attribute");
  return places;
}

function isAutolink(token: Token | undefined): boolean {
  return token?.type === "link_open" && token.info === "auto";
}

const IN_TAG = /<[a-z](?:[^<>"']|"[^"]*"|'[^']*')*(?<quoted>"[^"]*|'[^']*)?$/i;

function placeInHtml(before: string): Place {
  const tag = IN_TAG.exec(before);
  if (!tag) return "HTML block";
  return tag.groups?.quoted ? "quoted attribute" : "unquoted attribute";
}

// TypeDoc's parsed comments hold no positions, so this finds their tags and code in the raw text, as its `lexBlockComment` would.

interface FoundTag {
  /** As it is written. */
  readonly tag: string;
  readonly index: number;
  readonly isInline: boolean;
}

const ESCAPE = /\\[{}@`]/;
const CODE_BLOCK = /(?<=^[ \t]*)(?<fence>`{3,})(?!`)(?:(?:\\[^]|[^\\])*?(?<!`)\k<fence>(?!`)|[^]*)/;
/** Backticks that nothing closes are text. */
const CODE_SPAN = /(?<ticks>`+)(?!`)(?:(?:\\[^]|(?!\n\s*\n)[^\\])*?(?<!`)\k<ticks>(?!`))?/;
const INLINE_TAG = /\{\s*(?<inline>@[a-z][a-z\d-]*)(?=[\s}])[^}]*/;
const BLOCK_TAG = /(?<=^|[\s}`])(?<block>@[a-z][a-z\d-]*)(?![^\s}])/;
const TOKEN = new RegExp(
  [ESCAPE, CODE_BLOCK, CODE_SPAN, INLINE_TAG, BLOCK_TAG].map(({ source }) => source).join("|"),
  "gim",
);

/** The tags in a comment's text, which must be without its margins. */
export function tagsIn(text: string): FoundTag[] {
  return [...text.matchAll(TOKEN)].flatMap(({ index, groups: { inline, block } = {} }) => {
    const tag = inline ?? block;
    return tag === undefined ? [] : { tag, index, isInline: inline !== undefined };
  });
}

/** Puts backticks in the place of all that is code, so that positions stay. The text must be without its margins. */
export function maskCode(text: string): string {
  return text.replace(TOKEN, (token) => (token.startsWith("`") ? "`".repeat(token.length) : token));
}

/** The text of a comment, less its margins: the marks that open and close it, and the stars or slashes down its side. */
export function withoutMargins(comment: string): string {
  return replaceMargins(comment, () => "").replace(/\r\n?/g, "\n");
}

/** Puts spaces in the place of the margins, so that positions stay. */
export function blankMargins(comment: string): string {
  return replaceMargins(comment, (margin) => " ".repeat(margin.length));
}

function replaceMargins(comment: string, replacement: (margin: string) => string): string {
  if (/^\s*\/\//.test(comment)) return comment.replace(/^[ \t]*\/+ ?/gm, replacement);
  const inside = comment.replace(/\*\/(?=\s*$)/, replacement).replace(/(?<=^\s*)\/\*\*?/, replacement);
  // In a comment with no stars down its side, a star opens a list item.
  const [, indent = "", first] = /[\r\n]([^\S\r\n]*)(\S)/.exec(inside) ?? [];
  const side = first === "*" ? String.raw`*\* ?` : `{0,${indent.length}}`;
  return inside.replace(new RegExp(String.raw`(?<=[\r\n])[^\S\r\n]${side}`, "g"), replacement);
}

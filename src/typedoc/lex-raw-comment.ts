// TypeDoc's parsed comments hold no positions, so this finds their tags in the raw text, as its `lexBlockComment` would.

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

/** The tags in a comment's text, which must be without the stars down its side. */
export function tagsIn(text: string): FoundTag[] {
  return [...text.matchAll(TOKEN)].flatMap(({ index, groups: { inline, block } = {} }) => {
    const tag = inline ?? block;
    return tag === undefined ? [] : { tag, index, isInline: inline !== undefined };
  });
}

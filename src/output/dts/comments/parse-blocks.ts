// A comment as raw text, cut at each block tag. What composing leaves unchanged is copied from here, since
// TypeDoc's parser drops types, defaults, escapes and excluded tags.

import type { TypeScript as ts } from "typedoc";
import { tagsIn } from "../../../typedoc/lex-raw-comment.js";
import { memoize } from "../../../utils/memoize.js";

/** The description, or a block tag with its content. */
export interface Block {
  /** Empty for the description. */
  readonly tag: string;
  /** The raw text, with the tag and without the stars down the left side. */
  readonly rawText: string;
}

/** The plugin's tags that have done their work once the docs are composed. */
export const SPENT_TAGS = ["@addendum", "@inheritParams", "@returnType", "@noAddenda"];

const ALIASES = new Map([
  ["@return", "@returns"],
  ["@inheritdoc", "@inheritDoc"],
]);

/** The description comes first, even if it is empty. What follows a modifier belongs to the block before it. */
export function blocksOf(comment: string, modifiers: ReadonlySet<string>): Block[] {
  const text = withoutStars(comment);
  let current = { tag: "", rawText: "" };
  const blocks = [current];
  let position = 0;
  for (const { tag, index, isInline } of tagsIn(text)) {
    if (isInline) continue;
    current.rawText += text.slice(position, index);
    position = index + tag.length;
    const next = { tag: ALIASES.get(tag) ?? tag, rawText: tag };
    blocks.push(next);
    if (!modifiers.has(tag)) current = next;
  }
  current.rawText += text.slice(position);
  return blocks.map(({ tag, rawText }) => ({ tag, rawText: rawText.trim() }));
}

function withoutStars(comment: string): string {
  const [first = "", ...lines] = comment.slice("/**".length, -"*/".length).split(/\r\n?|\n/);
  const margin = /^(\s*)(\*?)/.exec(lines.find((line) => line.trim()) ?? "");
  const side = margin?.[2] ? /^\s*\* ?/ : new RegExp(`^\\s{0,${margin?.[1]?.length ?? 0}}`);
  return [first, ...lines.map((line) => line.replace(side, ""))].join("\n");
}

/** Whether two lists hold the same block objects, in any order. */
export function areSameBlocks(first: readonly Block[], second: readonly Block[]): boolean {
  return first.length === second.length && first.every((block) => second.includes(block));
}

export function inlineTagsIn({ rawText }: Block): string[] {
  return rawText.includes("{") ? tagsIn(rawText).flatMap(({ tag, isInline }) => (isInline ? tag : [])) : [];
}

export function includesFile(block: Block): boolean {
  return inlineTagsIn(block).some((tag) => tag.startsWith("@include"));
}

/** A doc comment, with no indent. */
export function printComment(blocks: readonly Block[]): string {
  // A directive to the compiler counts only on a comment's last line.
  const isDirective = ({ tag }: Block): number => Number(tag === "@ts-ignore" || tag === "@ts-expect-error");
  const hasDirective = blocks.some(isDirective);
  const ordered = hasDirective
    ? blocks.toSorted((first, second) => isDirective(first) - isDirective(second))
    : blocks;
  const text = ordered
    .map(({ rawText }) => rawText)
    .filter(Boolean)
    .join("\n");
  if (!text.includes("\n")) return text ? `/** ${text} */` : "/** */";
  const lines = text.replaceAll("\n", "\n * ").replace(/^ \* $/gm, " *");
  return `/**\n * ${lines}${hasDirective ? "" : "\n"} */`;
}

/** Whether two comments differ only in their layout, which a build may change. */
export function isSameComment(first: string, second: string): boolean {
  return (
    first === second || (first !== "" && second !== "" && withoutLayout(first) === withoutLayout(second))
  );
}

export function containsComment(file: ts.SourceFile, comment: string): boolean {
  return fileWithoutLayout(file).includes(withoutLayout(comment));
}

const fileWithoutLayout = memoize(({ text }: ts.SourceFile) => withoutLayout(text));

function withoutLayout(comment: string): string {
  return comment.replace(/[\s*]+/g, "");
}

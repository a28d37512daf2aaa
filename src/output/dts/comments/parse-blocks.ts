import type { TypeScript as ts } from "typedoc";
import type { Block } from "../../../analyzer/comments/raw-blocks.js";
import { tagsIn } from "../../../typedoc/lex-raw-comment.js";
import { memoize } from "../../../utils/memoize.js";

/** The plugin's tags that have done their work once the docs are composed. */
export const SPENT_TAGS = ["@addendum", "@inheritParams", "@returnType", "@noAddenda"];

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
  const ordered = blocks.toSorted((first, second) => isDirective(first) - isDirective(second));

  return printText(
    ordered
      .map(({ rawText }) => rawText)
      .filter(Boolean)
      .join("\n"),
  );
}

/** A doc comment around raw text, with no indent. */
export function printText(text: string): string {
  if (!text.includes("\n")) return text ? `/** ${text} */` : "/** */";
  const lines = text.replaceAll("\n", "\n * ").replace(/^ \* $/gm, " *");
  const endsInDirective = /^@ts-(ignore|expect-error).*$(?![^])/m.test(text);
  return `/**\n * ${lines}${endsInDirective ? "" : "\n"} */`;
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

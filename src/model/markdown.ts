import type { CommentDisplayPart } from "typedoc";

export function codeSpan(text: string): CommentDisplayPart {
  const content = text.replace(/\s*[\r\n]\s*/g, " ") || '""';
  const longestRun = (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = /^`|`$|^ .*[^ ].* $/.test(content) ? " " : "";
  return { kind: "code", text: fence + padding + content + padding + fence };
}

export function isCodeBlock({ kind, text }: CommentDisplayPart): boolean {
  return kind === "code" && text.trimStart().startsWith("```") && text.includes("\n");
}

export function isCodeSpan(part: CommentDisplayPart): boolean {
  return part.kind === "code" && !isCodeBlock(part);
}

export function contentOfSpan({ text }: CommentDisplayPart): string {
  return text.replace(/^(`+)([^]*)\1$/, "$2").replace(/^ (.*[^ ].*) $/, "$1");
}

/** Removes the indentation that the lines after the first share, as in a template string. */
export function dedent(text: string): string {
  const [first = "", ...lines] = text.split(/\r?\n/);
  const margin = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [first, ...lines.map((line) => line.slice(margin))].join("\n").trim();
}

/** White space that Markdown shows as one space. A line end before a list item, a quote or a heading is not. */
const SOFT_BREAK = /(?<![\s\\]) ?\n[ \t]*(?![\s>#|=]|[-*+]\s|\d+[.)]\s|---)|(?<=\S) {2,}(?=\S)/g;

/** The same Markdown, wherever its author has wrapped the lines. */
export function unwrapLines(markdown: string): string {
  return markdown.includes("\n") || markdown.includes("  ") ? markdown.replace(SOFT_BREAK, " ") : markdown;
}

// The compiler knows no Markdown: `*/` ends a comment anywhere, and `@` after a space starts a tag, even in code.

/** Shows as nothing. It stands in for a backslash in code, where that would show. */
export const JOINER = "\u200d";

/** The compiler counts two more characters as white space than JavaScript does. */
const TAG_IN_TEXT = /(?<=^|[\s\u0085\u200b*{}`])@/g;
const TAG_IN_CODE = /(?<=[\s\u0085\u200b])@|(?<=\{)@(?=link)/g;
const MAY_BE_ODD = /[\r\u2028\u2029\ud800-\udfff]/;

/** Markdown that renders the same, and is all text to the compiler and to TypeDoc. */
export function escapeText(markdown: string): string {
  return asLines(markdown).replaceAll("*/", "*\\/").replace(TAG_IN_TEXT, "\\@");
}

/** The same for a code span or block, with its backticks. */
export function escapeCode(code: string): string {
  return asLines(code).replaceAll("*/", `*${JOINER}/`).replace(TAG_IN_CODE, `${JOINER}@`);
}

/** With one kind of line end, and nothing that a file cannot hold. */
function asLines(text: string): string {
  if (!MAY_BE_ODD.test(text)) return text;
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(/\p{Surrogate}/gu, "\ufffd");
}

import { isCodeBlock } from "../../../model/markdown.js";
import type { Part } from "../../../model/text-origin.js";
import { normalizeParts, type Text, textPart } from "../../../model/text.js";

/** The compiler takes a brace after one of these tags for the start of a type. */
const TAKES_TYPE = /^@(throws|exception|type|this|enum|satisfies|implements|extends|augments)$/;
const NAME_AS_LABEL = /^(\S+) \| \1$/;
const IS_NAMED = /^@(param|typeParam|template|property|prop) /;

/** The source of a block that reads back as the text. `head` is its tag, with any type and name. */
export function printBlock(head: string, text: Text): string {
  const parts = normalizeParts(
    text.map((part) => (part.kind === "relative-link" ? textPart(part.text) : part)),
  );
  const body = parts.map(printPart).join("");
  if (!head || !body) return head + body;
  if (parts[0] && isCodeBlock(parts[0])) return `${head}\n${body}`;
  if (IS_NAMED.test(head)) return `${head} - ${body}`;
  if (head.startsWith("@example")) return `${head}\n${body}`;
  if (!/^[\u0085\u200b]*\{/.test(body)) return `${head} ${body}`;
  // Editors do not show the type of a `@returns`, so one can stand in the way.
  if (head === "@returns") return `${head} {*} ${body}`;
  return `${head} ${TAKES_TYPE.test(head) ? JOINER : ""}${body}`;
}

function printPart(part: Part): string {
  if (part.kind === "inline-tag") {
    const content = part.text.replace(/\s+/g, " ").replace(NAME_AS_LABEL, "$1");
    return `{${`${part.tag} ${escapeCode(content)}`.trim()}}`;
  }
  return part.kind === "code" ? escapeCode(part.text) : escapeText(part.text);
}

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

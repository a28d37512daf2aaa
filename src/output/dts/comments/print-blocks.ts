// The compiler knows no Markdown: `*/` ends a comment anywhere, and `@` after a space starts a tag, even in code.

import { isCodeBlock } from "../../../model/markdown.js";
import type { Part } from "../../../model/text-origin.js";
import { normalizeParts, type Text, textPart, withoutNameAsLabel } from "../../../model/text.js";
import { unfencedTextOf } from "../../../project/text-as-written.js";

/** The compiler takes a brace after one of these tags for the start of a type. */
const TAKES_TYPE = /^@(throws|exception|type|this|enum|satisfies|implements|extends|augments)$/;

const IS_NAMED = /^@(param|typeParam|template|property|prop) /;

/** The zero-width joiner. It escapes where a backslash would show, as in code. */
const JOINER = "\u200d";

/** The compiler counts two more characters as white space than JavaScript does. */
const TAG_IN_TEXT = /(?<=^|[\s\u0085\u200b*{}`])@/g;
const TAG_IN_CODE = /(?<=[\s\u0085\u200b])@|(?<=\{)@(?=link)/g;
const NEEDS_NORMALIZING = /[\r\u2028\u2029\ud800-\udfff]/;

/** The raw text of a block that parses back to `text`. `head` is its tag, with any type and name. */
export function printBlock(head: string, text: Text): string {
  const unfenced =
    head.startsWith("@example") || head.startsWith("@default") ? unfencedTextOf(text) : undefined;
  if (unfenced !== undefined) return head.replace(/\s[^]*/, "") + unfenced;
  const parts = normalizeParts(
    text.map((part) => (part.kind === "relative-link" ? textPart(part.text) : part)),
  );
  // Editors show `@default` as code, where a backslash is no escape.
  const isCode = head === "@default";
  const body = parts.map((part) => printPart(part, isCode)).join("");
  if (!head || !body) return head + body;
  if (parts[0] && isCodeBlock(parts[0])) return `${head}\n${body}`;
  if (isCode && body.startsWith("@")) return `${head} ${JOINER}${body}`;
  if (IS_NAMED.test(head)) return `${head} - ${body}`;
  if (head.startsWith("@example")) return `${head}\n${body}`;
  if (!/^[\u0085\u200b]*\{/.test(body)) return `${head} ${body}`;
  // `@returns {@link A}`: editors take the brace for a type and hide it, so a dummy type goes first.
  if (head === "@returns") return `${head} {*} ${body}`;
  return `${head} ${TAKES_TYPE.test(head) ? JOINER : ""}${body}`;
}

function printPart(part: Part, isCode: boolean): string {
  if (part.kind === "inline-tag") {
    const content = withoutNameAsLabel(part).text;
    return `{${`${part.tag} ${escapeCode(content)}`.trim()}}`;
  }
  return isCode || part.kind === "code" ? escapeCode(part.text) : escapeText(part.text);
}

/** Markdown that renders the same, and is all text to the compiler and to TypeDoc. */
function escapeText(markdown: string): string {
  return normalizeCharacters(markdown).replaceAll("*/", "*\\/").replace(TAG_IN_TEXT, "\\@");
}

/** The same for a code span or block, with its backticks. */
function escapeCode(code: string): string {
  return normalizeCharacters(code).replaceAll("*/", `*${JOINER}/`).replace(TAG_IN_CODE, `${JOINER}@`);
}

/** With one kind of line end, and nothing that a file cannot hold. */
function normalizeCharacters(text: string): string {
  if (!NEEDS_NORMALIZING.test(text)) return text;
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(/\p{Surrogate}/gu, "\ufffd");
}

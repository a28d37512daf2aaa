import { isCodeBlock } from "../../text/markdown.js";
import type { Part } from "../../text/passage.js";
import { plain, tidy, type Text } from "../../text/text.js";
import { escapeCode, escapeText, JOINER } from "./escape.js";

/** The compiler takes a brace after one of these tags for the start of a type. */
const TAKES_TYPE = /^@(throws|exception|type|this|enum|satisfies|implements|extends|augments)$/;
const NAME_AS_LABEL = /^(\S+) \| \1$/;
const IS_NAMED = /^@(param|typeParam|template|property|prop) /;

/** The source of a block that reads back as the text. `head` is its tag, with any type and name. */
export function printBlock(head: string, text: Text): string {
  const parts = tidy(text.map((part) => (part.kind === "relative-link" ? plain(part.text) : part)));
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

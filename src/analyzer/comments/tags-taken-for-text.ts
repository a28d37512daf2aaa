import { maskCode, withoutMargins } from "../../typedoc/lex-raw-comment.js";
import { TAGS } from "../../typedoc/plugin-tags.js";
import type { Subject } from "../subject.js";
import { rawCommentOf } from "./raw-blocks.js";

/** `{@when: staff}` is left to `recognize-conditions.ts`, as it must also withhold its text. */
const NAMES = Object.values(TAGS)
  .flat()
  .filter((tag) => tag !== "@when");
const WITH_COLON = new RegExp(String.raw`(?<=^|\s|(?<!\\)\{)(?:${NAMES.join("|")})(?=:)`, "g");

/** The parser takes `@addendum: Not at noon.` for text, and does not warn. */
export function tagsWithColonIn(subject: Subject): string[] {
  const comment = rawCommentOf(subject);
  return comment?.match(WITH_COLON) ? (maskCode(withoutMargins(comment)).match(WITH_COLON) ?? []) : [];
}

/** Nor does it read a `{@value size}` between backticks. Gives what is in the braces. */
export function valueTagsInBackticks({ comment }: Subject): string[] {
  const parts = comment ? [comment.summary, ...comment.blockTags.map(({ content }) => content)].flat() : [];
  return parts.flatMap(({ kind, text }) =>
    kind === "code" ? (/^`[^`]*\{@value ([^}]+)\}/.exec(text)?.[1] ?? []) : [],
  );
}

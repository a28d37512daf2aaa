import type { TypeScript as ts } from "typedoc";
import { maskCode, withoutMargins } from "../../typedoc/lex-raw-comment.js";
import { TAGS } from "../../typedoc/plugin-tags.js";
import { memoize } from "../../utils/memoize.js";
import type { Subject } from "../subject.js";
import { mentionsTag } from "./mentioned-tags.js";
import { rawCommentOf } from "./raw-blocks.js";

/** `{@when: staff}` is left to `recognize-conditions.ts`, as it must also withhold its text. */
const NAMES = Object.values(TAGS)
  .flat()
  .filter((tag) => tag !== "@when");
const WITH_COLON = new RegExp(String.raw`(?<=^|\s|(?<!\\)\{)(?:${NAMES.join("|")})(?=:)`, "g");

const IN_BACKTICKS = /^`[^`]*\{@value ([^}]+)\}/;

const hasColon = memoize(({ text }: ts.SourceFile) => NAMES.some((tag) => text.includes(`${tag}:`)));

/** The parser takes `@addendum: Not at noon.` for text, and does not warn. */
export function tagsWithColonIn(subject: Subject): string[] {
  const comment = hasColon(subject.file) ? rawCommentOf(subject) : undefined;
  return comment ? (maskCode(withoutMargins(comment)).match(WITH_COLON) ?? []) : [];
}

/** Nor does it read a `{@value size}` between backticks. Gives what is in the braces. */
export function valueTagsInBackticks({ comment, file }: Subject): string[] {
  if (!mentionsTag(file, "@value")) return [];
  const parts = comment ? [comment.summary, ...comment.blockTags.map(({ content }) => content)].flat() : [];
  return parts.flatMap(({ kind, text }) => (kind === "code" ? (IN_BACKTICKS.exec(text)?.[1] ?? []) : []));
}

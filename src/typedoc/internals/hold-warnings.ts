// Five of TypeDoc's warnings are false where the plugin composes the docs. No option turns them off, so they are
// picked out of the log by their text, and held until it is known whether they are true. Some others are reworded.

import { resolve } from "node:path";
import { i18n, type Logger } from "typedoc";
import { firstOf } from "../../utils/lists.js";
import { escapePattern } from "../../utils/regexp.js";
import { suggestTag } from "../plugin-tags.js";
import { withoutConditions } from "../recognize-conditions.js";

export type HeldWarning =
  /** That `@inheritDoc` will overwrite own text, or does nothing inside a block tag. */
  | { readonly kind: "overwrite"; readonly file: string; readonly line: number }
  /** That a `@param` names no parameter. It may name one that a rest parameter stands for. */
  | { readonly kind: "unused"; readonly signature: string; readonly parameter: string };

/** Stand-ins for a message's arguments, which `patternOf` turns into capture groups. */
const [FIRST, SECOND] = ["\u0001", "\u0002"];

/** Starts to hold them back. The function returned stops that, and logs those that turn out to be true. */
export function holdWarnings(logger: Logger): (isTrue: (warning: HeldWarning) => boolean) => void {
  const overwrites = [
    i18n.inline_inheritdoc_should_not_appear_in_block_tag_in_comment_at_0(FIRST),
    i18n.content_in_summary_overwritten_by_inheritdoc_in_comment_at_0(FIRST),
    i18n.content_in_remarks_block_overwritten_by_inheritdoc_in_comment_at_0(FIRST),
    i18n.content_in_returns_block_overwritten_by_inheritdoc_in_comment_at_0(FIRST),
  ].map((text) => patternOf(text, String.raw`(?<first>.+):(?<second>\d+)`));
  const unused = patternOf(i18n.signature_0_has_unused_param_with_name_1(FIRST, SECOND), "(?<first>.+)");

  const read = (message: string): HeldWarning | undefined => {
    // In a language that lacks its translation, a warning is just its key, with no place.
    const match = firstOf(overwrites, (pattern) => pattern.exec(message) ?? undefined);
    const { first = "", second = "" } = (match ?? unused.exec(message))?.groups ?? {};
    if (match) return { kind: "overwrite", file: resolve(first), line: Number(second) };
    return first ? { kind: "unused", signature: first, parameter: second } : undefined;
  };

  const held: [string, HeldWarning][] = [];
  const warn = Reflect.get(logger, "warn");
  logger.warn = (message: string, ...place: unknown[]) => {
    const warning = read(message);
    if (warning) held.push([message, warning]);
    else if (!isAboutConditionInTitle(message, place))
      Reflect.apply(warn, logger, [withSuggestedTag(message) ?? message, ...place]);
  };
  return (isTrue) => {
    logger.warn = warn;
    for (const [message, warning] of held) if (isTrue(warning)) logger.warn(message);
  };
}

/** A warning about an unknown tag, with the plugin's tag that was meant. Nothing for any other message. */
export function withSuggestedTag(message: string): string | undefined {
  const [tag = ""] = /@[\w-]+/.exec(message) ?? [];
  const isInline = message === i18n.unknown_inline_tag_0(tag);
  const hint = isInline || message === i18n.unknown_block_tag_0(tag) ? suggestTag(tag, isInline) : "";
  return hint ? `${message}.${hint}` : undefined;
}

/** `@example {@when staff} Opening the till`: the parser warns of any brace in a title. */
function isAboutConditionInTitle(message: string, [position, file]: readonly unknown[]): boolean {
  if (message !== i18n.example_tag_literal_name() || typeof position !== "number") return false;
  const [title = ""] = hasText(file) ? file.text.slice(position).split("\n", 1) : [];
  return title !== "" && !/[{}`@]/.test(withoutConditions(title));
}

function hasText(file: unknown): file is { text: string } {
  return typeof file === "object" && file !== null && "text" in file && typeof file.text === "string";
}

function patternOf(text: string, first: string): RegExp {
  return new RegExp(`^${escapePattern(text).replace(FIRST, first).replace(SECOND, "(?<second>.+)")}$`);
}

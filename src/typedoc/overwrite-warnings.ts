// TypeDoc's parser warns that `@inheritDoc` will overwrite own text, or does nothing inside a block tag. With the
// plugin that is false. No option turns those four warnings off, so they are picked out of the log by their text.
import { resolve } from "node:path";
import { i18n, type Logger } from "typedoc";
import { firstOf } from "../util/lists.js";
import { escapePattern } from "../util/patterns.js";

const PLACE = "\0";

/** Holds the four warnings back. The function returned stops that, and logs those that turn out to be true. */
export function holdOverwriteWarnings(
  logger: Logger,
  isTrueAt: (file: string, line: number) => boolean,
): () => void {
  const patterns = [
    i18n.inline_inheritdoc_should_not_appear_in_block_tag_in_comment_at_0(PLACE),
    i18n.content_in_summary_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
    i18n.content_in_remarks_block_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
    i18n.content_in_returns_block_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
  ].map((text) => new RegExp(`^${escapePattern(text).replace(PLACE, String.raw`(.+):(\d+)`)}$`));

  const held: { message: string; file: string; line: number }[] = [];
  const warn = Reflect.get(logger, "warn");
  logger.warn = (message: string, ...place: unknown[]) => {
    // In a language that lacks its translation, a warning is just its key, with no place.
    const [match, file = "", line] = firstOf(patterns, (pattern) => pattern.exec(message) ?? undefined) ?? [];
    if (match) held.push({ message, file: resolve(file), line: Number(line) });
    else Reflect.apply(warn, logger, [message, ...place]);
  };
  return () => {
    logger.warn = warn;
    for (const { message, file, line } of held) if (isTrueAt(file, line)) logger.warn(message);
  };
}

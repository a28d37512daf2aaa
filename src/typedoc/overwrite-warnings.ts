// TypeDoc's parser warns that `@inheritDoc` will overwrite own text, or does nothing inside a block tag. With the
// plugin that is false. No option turns those four warnings off, so they are picked out of the log by their text.
import { resolve } from "node:path";
import { i18n, type Logger } from "typedoc";
import { firstOf } from "../util/lists.js";
import { escapePattern } from "../util/patterns.js";

interface Held {
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

const PLACE = "\0";

export class OverwriteWarnings {
  #held: Held[] = [];
  #restore: (() => void) | undefined;

  /** Holds the four warnings back until {@link stop}. */
  hold(logger: Logger): void {
    const patterns = [
      i18n.inline_inheritdoc_should_not_appear_in_block_tag_in_comment_at_0(PLACE),
      i18n.content_in_summary_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
      i18n.content_in_remarks_block_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
      i18n.content_in_returns_block_overwritten_by_inheritdoc_in_comment_at_0(PLACE),
    ].map((text) => new RegExp(`^${escapePattern(text).replace(PLACE, String.raw`(.+):(\d+)`)}$`));

    const warn = Reflect.get(logger, "warn");
    this.#restore = () => (logger.warn = warn);
    logger.warn = (message: string, ...place: unknown[]) => {
      const [, file, line] = firstOf(patterns, (pattern) => pattern.exec(message) ?? undefined) ?? [];
      if (file) this.#held.push({ message, file: resolve(file), line: Number(line) });
      else Reflect.apply(warn, logger, [message, ...place]);
    };
  }

  /** Stops holding, and returns those held warnings for which the plugin turned out to be off. */
  stop(isOffAt: (file: string, line: number) => boolean = () => false): string[] {
    const held = this.#held;
    this.#restore?.();
    [this.#held, this.#restore] = [[], undefined];
    return held.filter(({ file, line }) => isOffAt(file, line)).map(({ message }) => message);
  }
}

import type { Logger } from "typedoc";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { ShownDocs } from "../../project/review/shown-docs.js";
import { unique } from "../../utils/lists.js";
import { explain } from "./explanation.js";
import { findExplained, findUndeclared, suggestExplained } from "./find-explained.js";

/** Acts on `addendaExplain`, over one conversion or over all the packages of one build. */
export class ExplainWriter {
  readonly #found = new Set<string>();
  /** With the sentence that suggests another name, if there is one. */
  readonly #notFound = new Map<string, string>();

  write(shown: ShownDocs): void {
    const { settings, app } = shown.site.conversion;
    for (const target of unique(settings.addendaExplain.map((each) => each.trim()))) {
      const lines = linesFor(shown, target);
      if (lines) {
        this.#found.add(target);
        app.logger.info([`Addenda explains ${target}:`, ...lines].join("\n"));
      } else if (!this.#notFound.get(target)) this.#notFound.set(target, suggestExplained(shown, target));
    }
  }

  /** Reports the targets that no package has, and starts afresh. */
  flush(logger: Logger): void {
    for (const [target, hint] of this.#notFound)
      if (!this.#found.has(target))
        logger.error(`The target "${target}" of addendaExplain was not found.${hint}`);
    this.#found.clear();
    this.#notFound.clear();
  }
}

function linesFor(shown: ShownDocs, target: string): string[] | undefined {
  const all = findExplained(shown, target);
  if (all.length) return all.flatMap((each) => skipOnFault(each.subject, () => explain(shown, each)) ?? []);
  if (!findUndeclared(shown.site, target)) return undefined;
  return [`${target} is on the site, but no source file declares it. It has only what TypeDoc gives it.`];
}

import { EntryPointStrategy, type Logger } from "typedoc";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";
import { entriesAboutCode, entriesOfValues, type Entry } from "./match-entries.js";

/** Names each key, tag or name in an option that matched nothing: in one conversion, or in any package of one build. */
export class UnmatchedWriter {
  readonly #matched = new Set<string>();
  readonly #endings = new Map<string, string>();

  gatherFromCode(site: SiteIndex, composed: readonly ComposedReflection[]): void {
    this.#add(entriesAboutCode(site, composed));
  }

  /** A readme may read a value too. In `merge` mode, the comments that read it were converted by an earlier run. */
  gatherValues({ conversion }: SiteIndex): void {
    if (conversion.app.options.getValue("entryPointStrategy") !== EntryPointStrategy.Merge)
      this.#add(entriesOfValues(conversion));
  }

  /** Logs them, and starts afresh. It is not certain that any is a mistake, so none is a warning. */
  flush(logger: Logger): void {
    for (const [name, ending] of this.#endings)
      if (!this.#matched.has(name)) logger.info(`Addenda: ${name} ${ending}`);
    this.#matched.clear();
    this.#endings.clear();
  }

  #add(entries: readonly Entry[]): void {
    for (const { name, isMatched, ending } of entries) {
      if (isMatched) this.#matched.add(name);
      if (this.#matched.has(name)) continue;
      // In `packages` mode, a suggestion from any package is worth having, and a framework need be installed in only one.
      const [known, next] = [this.#endings.get(name), ending()];
      if (!known || known.includes("not installed") || next.endsWith("?")) this.#endings.set(name, next);
    }
  }
}

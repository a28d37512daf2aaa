import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Application, RendererEvent } from "typedoc";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection, Copy } from "../../project/types-shared-by-writers.js";
import { counted, messageOf, relativePath } from "../../utils/log-messages.js";
import { changesOn, copyRow, typeChanges } from "./build-rows.js";
import { UseCounter } from "./count-uses.js";
import type { AddendaReport, ReportedChange, ReportedCopy } from "./types.js";

/** Gathers the report over one conversion, or over all the packages of one build, and writes it. */
export class ReportWriter {
  readonly #app: Application;
  readonly #gathered = new Map<string, AddendaReport>();
  #flushed = new Map<string, AddendaReport>();
  /** By the path of the report. */
  readonly #uses = new Map<string, UseCounter>();

  constructor(app: Application) {
    this.#app = app;
    // The renderer empties its output directory first, and the report may be in there.
    app.renderer.on(RendererEvent.END, () =>
      this.#flushed.forEach((report, path) => this.#write(path, report)),
    );
  }

  gather(site: SiteIndex, composed: readonly ComposedReflection[], newCopies: readonly Copy[]): void {
    const path = site.conversion.settings.addendaReport;
    if (!path) return;
    const uses = this.#uses.get(path) ?? new UseCounter();
    this.#uses.set(path, uses);
    uses.add(site, composed);
    const { changes = [], copies = [] } = this.#gathered.get(path) ?? {};
    this.#gathered.set(path, {
      version: 1,
      changes: sortedAndUnique([
        ...changes,
        ...composed.flatMap((documented) => changesOn(site, documented)),
        ...typeChanges(site),
      ]),
      copies: sortedAndUnique([...copies, ...newCopies.map((copy) => copyRow(site, copy))]),
      ...uses.counts(),
    });
  }

  /** Writes what was gathered, and starts afresh. */
  flush(): void {
    this.#flushed = new Map(this.#gathered);
    this.#gathered.clear();
    this.#uses.clear();
    for (const [path, report] of this.#flushed) {
      if (this.#write(path, report))
        this.#app.logger.info(`Addenda: ${totalsOf(report)}. The report is at ${relativePath(path)}`);
    }
  }

  #write(path: string, report: AddendaReport): boolean {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${JSON.stringify(report, undefined, 2)}\n`);
      return true;
    } catch (error) {
      this.#app.logger.error(`Could not write the addendaReport to ${path}: ${messageOf(error)}`);
      this.#flushed.delete(path);
      return false;
    }
  }
}

/** Sorts by code unit rather than by locale, and drops repeats, such as one decorator's text on several overloads. */
function sortedAndUnique<Row extends ReportedCopy>(rows: readonly Row[]): Row[] {
  const keyOf = (row: Row): string =>
    [row.target, row.field, row.file, String(row.line).padStart(9), JSON.stringify(row)].join("\0");
  const byKey = new Map(rows.map((row) => [keyOf(row), row]));
  return [...byKey].sort(([first], [second]) => (first < second ? -1 : 1)).map(([, row]) => row);
}

function totalsOf({ changes, copies }: AddendaReport): string {
  const count = (kind: ReportedChange["kind"]): number =>
    changes.filter((change) => change.kind === kind).length;
  return [
    `${count("inherit")} inherited`,
    `${count("append")} appended`,
    counted(count("returnType"), "return type"),
    counted(copies.length, "copy", "copies"),
  ].join(", ");
}

import type { Application } from "typedoc";
import { printLocation } from "../../analyzer/comments/locate-text.js";
import { DiagnosticLog } from "../../model/diagnostics.js";
import { locationOf } from "../../model/text-origin.js";
import type { Settings } from "../../options/read-settings.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { Copy } from "../../project/types-shared-by-writers.js";
import { isWatching } from "../../typedoc/internals/watch-mode.js";
import { hasFailed, onRunEnd } from "../../typedoc/on-run-end.js";
import { editFiles } from "../../utils/edit-files.js";
import { groupBy } from "../../utils/lists.js";
import { counted, relativePath } from "../../utils/log-messages.js";
import type { Edit } from "../../utils/text-edits.js";
import { type CopiedComment, findCopies } from "./find-copies.js";

/** What is to be deleted from one file. It holds no compiler object, so each package's program can be freed. */
interface PendingFile {
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly comments: number;
  readonly copies: number;
  /** Whether `addendaDeclarations` brings the text back to editors. */
  readonly reachesEditors: boolean;
}

/** Acts on `addendaCopies`, over one conversion or over all the packages of one build. */
export class CopyWriter {
  readonly #app: Application;
  /** By path. There is none unless this run is to delete. */
  #pending: Map<string, PendingFile> | undefined;

  constructor(app: Application) {
    this.#app = app;
    onRunEnd(app, () => this.#deletePending());
  }

  /** Warns of the copies, or schedules their deletion for the end of the run. Returns them for the report. */
  gather(site: SiteIndex): Copy[] {
    const { settings, isPackage } = site.conversion;
    if (!isPackage) this.#pending = undefined;
    const isIgnored = settings.addendaCopies === "ignore";
    const comments = isIgnored && !settings.addendaReport ? [] : findCopies(site);
    const copies = comments.flatMap((each) => each.copies);
    const isDeleting = settings.addendaCopies === "delete";
    if (isDeleting && !isWatching(this.#app)) this.#schedule(comments, settings);
    else if (!isIgnored) this.#report(copies, settings.addendaCopies === "error");
    if (isDeleting && isWatching(this.#app))
      this.#app.logger.info("Addenda deletes no copies in watch mode, and warns of them instead.");
    return copies;
  }

  #report(copies: readonly Copy[], isError: boolean): void {
    const log = new DiagnosticLog();
    for (const copy of copies)
      log.warn(this.#app.logger, { cause: warningFor(copy), location: copy.location, isError });
  }

  #schedule(found: readonly CopiedComment[], settings: Settings): void {
    const reachesEditors = settings.addendaDeclarations.length > 0;
    this.#pending ??= new Map();
    for (const [{ fileName, text }, comments] of groupBy(found, ({ subject }) => subject.file)) {
      this.#pending.set(fileName, {
        text,
        edits: comments.flatMap(({ edits }) => edits),
        comments: comments.length,
        copies: comments.flatMap(({ copies }) => copies).length,
        reachesEditors,
      });
    }
  }

  #deletePending(): void {
    const { logger } = this.#app;
    const pending = this.#pending;
    this.#pending = undefined;
    if (!pending) return;
    if (hasFailed(this.#app)) {
      logger.info(
        `Addenda deleted no copies, as the run has ${logger.hasErrors() ? "errors" : "warnings that count as errors"}.`,
      );
      return;
    }
    const done: PendingFile[] = [];
    for (const [path, file] of pending) {
      const failure = editFiles({ path, ...file });
      if (failure) logger.warn(`addendaCopies: ${relativePath(path)} was left alone: ${failure.cause}.`);
      else done.push(file);
    }
    logger.info(totalsOf(done));
  }
}

function warningFor({ documented: { subject }, field, origin }: Copy): string {
  const place = printLocation(locationOf(origin));
  return `The ${field} of ${subject.name} is a copy of what it inherits from ${origin.subject.name} (${place}).`;
}

function totalsOf(files: readonly PendingFile[]): string {
  const scope = "It looked only at declarations on the site.";
  if (!files.length) return `Addenda deleted no copies. ${scope}`;
  const sum = (key: "copies" | "comments"): number => files.reduce((total, file) => total + file[key], 0);
  const totals = `${counted(sum("copies"), "copy", "copies")} from ${counted(sum("comments"), "comment")} in ${counted(files.length, "file")}`;
  const advice = " Editors will not show all of that text until your build sets addendaDeclarations.";
  return `Addenda deleted ${totals}. ${scope}${files.every(({ reachesEditors }) => reachesEditors) ? "" : advice}`;
}

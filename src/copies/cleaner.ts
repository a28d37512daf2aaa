import type { Application } from "typedoc";
import type { Edit } from "../files/edits.js";
import { editFiles } from "../files/files.js";
import { MistakeLog } from "../mistakes/mistakes.js";
import type { Site } from "../site/site.js";
import { lineOf } from "../source/locations.js";
import { locationOf } from "../text/passage.js";
import { hasFailed, onRunEnd } from "../typedoc/run-end.js";
import { isWatching } from "../typedoc/watching.js";
import { counted } from "../util/counted.js";
import { groupBy } from "../util/lists.js";
import { shownPath } from "../util/paths.js";
import { copiesOn, type Copy } from "./find.js";

/** What is to be deleted from one file. It holds nothing of the compiler's, as many packages may be yet to come. */
interface Pending {
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly comments: number;
  readonly copies: number;
  /** Whether `addendaDeclarations` brings the text back to editors. */
  readonly reachesEditors: boolean;
}

/** Acts on `addendaCopies`, over one conversion or over all the packages of one build. */
export class Cleaner {
  readonly #app: Application;
  /** By path. There is none unless this run is to delete. */
  #pending: Map<string, Pending> | undefined;

  constructor(app: Application) {
    this.#app = app;
    onRunEnd(app, () => this.#delete());
  }

  gather(site: Site): void {
    const { settings, isPackage } = site.conversion;
    if (!isPackage) this.#pending = undefined;
    if (settings.addendaCopies === "ignore") return;
    if (settings.addendaCopies === "warn" || isWatching(this.#app)) this.#warn(site);
    else this.#plan(site);
  }

  #warn(site: Site): void {
    const log = new MistakeLog();
    for (const copy of copiesOn(site).flatMap(({ copies }) => copies))
      log.warn(this.#app.logger, { cause: warningFor(copy), location: copy.location });
  }

  #plan(site: Site): void {
    const reachesEditors = site.conversion.settings.addendaDeclarations.length > 0;
    this.#pending ??= new Map();
    for (const [{ fileName, text }, comments] of groupBy(copiesOn(site), ({ subject }) => subject.file)) {
      this.#pending.set(fileName, {
        text,
        edits: comments.flatMap(({ edits }) => edits),
        comments: comments.length,
        copies: comments.flatMap(({ copies }) => copies).length,
        reachesEditors,
      });
    }
  }

  #delete(): void {
    const { logger } = this.#app;
    const pending = this.#pending;
    this.#pending = undefined;
    if (!pending) return;
    if (hasFailed(this.#app)) {
      logger.info("Addenda deleted no copies, as the run has errors.");
      return;
    }
    const done: Pending[] = [];
    for (const [path, file] of pending) {
      const refusal = editFiles({ path, ...file });
      if (refusal) logger.warn(`addendaCopies: ${shownPath(path)} was left alone: ${refusal.cause}.`);
      else done.push(file);
    }
    logger.info(totalsOf(done));
  }
}

function warningFor({ page: { subject }, field, source }: Copy): string {
  const location = locationOf(source);
  const place = `${shownPath(location.file.fileName)}:${lineOf(location)}`;
  return `The ${field} of ${subject.name} is a copy of what it inherits from ${source.subject.name} (${place}).`;
}

function totalsOf(files: readonly Pending[]): string {
  if (!files.length) return "Addenda deleted no copies.";
  const sum = (key: "copies" | "comments"): number => files.reduce((total, file) => total + file[key], 0);
  const totals = `${counted(sum("copies"), "copy", "copies")} from ${counted(sum("comments"), "comment")} in ${counted(files.length, "file")}`;
  const advice = " Editors will not show all of that text until your build sets addendaDeclarations.";
  return `Addenda deleted ${totals}.${files.every(({ reachesEditors }) => reachesEditors) ? "" : advice}`;
}

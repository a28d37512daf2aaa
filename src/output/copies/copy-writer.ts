import type { Application } from "typedoc";
import { printLocation } from "../../analyzer/comments/locate-text.js";
import { DiagnosticLog } from "../../model/diagnostics.js";
import { locationOf } from "../../model/text-origin.js";
import type { Settings } from "../../options/read-settings.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { Copy } from "../../project/types-shared-by-writers.js";
import { isWatching } from "../../typedoc/internals/watch-mode.js";
import { hasFailed, onRunEnd } from "../../typedoc/on-run-end.js";
import { removeStaleDraftsBeside } from "../../utils/draft.js";
import { editFiles } from "../../utils/edit-files.js";
import { groupBy } from "../../utils/lists.js";
import { counted, relativePath } from "../../utils/log-messages.js";
import type { Edit } from "../../utils/text-edits.js";
import { type CopiedComment, findCopies } from "./find-copies.js";
import { ownPackagesOf, packagesOnSite } from "./hand-written-files.js";

/** What is to be deleted from one file. It holds no compiler object, so each package's program can be freed. */
interface PendingFile {
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly comments: number;
  readonly partialComments: number;
  readonly copies: number;
  /** Whether `addendaDeclarations` brings the text back to editors. */
  readonly reachesEditors: boolean;
}

/** Acts on `addendaCopies`, over one conversion or over all the packages of one build. */
export class CopyWriter {
  readonly #app: Application;
  /** By path. There is none unless this run is to delete. */
  #pending: Map<string, PendingFile> | undefined;
  #gitFailure: string | undefined;
  readonly #onSite = new Set<string>();
  /** In `packages` mode, a package that one passes over may have a turn of its own. */
  readonly #searched = new Set<string>();

  constructor(app: Application) {
    this.#app = app;
    onRunEnd(app, () => this.#finish());
  }

  /** Warns of the copies, or schedules their deletion for the end of the run. Returns them for the report. */
  gather(site: SiteIndex): Copy[] {
    const { settings, isPackage } = site.conversion;
    if (!isPackage) this.#reset();
    const isIgnored = settings.addendaCopies === "ignore";
    if (isIgnored && !settings.addendaReport) return [];
    const { comments, gitFailure } = findCopies(site);
    const copies = comments.flatMap((each) => each.copies);
    if (isIgnored) return copies;
    this.#gitFailure ??= gitFailure;
    for (const name of packagesOnSite(site)) this.#onSite.add(name);
    for (const name of ownPackagesOf(site)) this.#searched.add(name);

    const isDeleting = settings.addendaCopies === "delete";
    if (isDeleting && !isWatching(this.#app)) this.#schedule(comments, settings);
    else this.#report(copies, settings.addendaCopies === "error");
    if (isDeleting && isWatching(this.#app))
      this.#app.logger.info("Addenda deletes no copies in watch mode, and warns of them instead.");
    return copies;
  }

  #report(copies: readonly Copy[], isError: boolean): void {
    const log = new DiagnosticLog();
    for (const copy of copies)
      log.warn(this.#app.logger, {
        cause: warningFor(copy),
        location: copy.location,
        level: isError ? "error" : undefined,
      });
  }

  #schedule(found: readonly CopiedComment[], settings: Settings): void {
    const reachesEditors = settings.addendaDeclarations.length > 0;
    this.#pending ??= new Map();
    for (const [{ fileName, text }, comments] of groupBy(found, ({ subject }) => subject.file)) {
      this.#pending.set(fileName, {
        text,
        edits: comments.flatMap(({ edits }) => edits),
        comments: comments.length,
        partialComments: comments.filter(({ isPartial }) => isPartial).length,
        copies: comments.flatMap(({ copies }) => copies).length,
        reachesEditors,
      });
    }
  }

  #finish(): void {
    const others = [...this.#onSite].filter((name) => !this.#searched.has(name)).sort();
    const passedOver = `passed over ${others.length > 1 ? "the packages" : "the package"} ${others.join(", ")}`;
    const scope = `It looked only at declarations on the site${others.length ? `, and ${passedOver}` : ""}.`;
    if (this.#pending)
      this.#app.logger.info(this.#whyNotToDelete() ?? totalsOf(this.#delete(this.#pending), scope));
    else if (others.length)
      this.#app.logger.info(`Addenda looked for copies only in your own sources, and ${passedOver}.`);
    this.#reset();
  }

  #whyNotToDelete(): string | undefined {
    if (hasFailed(this.#app))
      return `Addenda deleted no copies, as the run has ${this.#app.logger.hasErrors() ? "errors" : "warnings that count as errors"}.`;
    return (
      this.#gitFailure &&
      `Addenda deleted no copies, as git could not tell which files it ignores: ${this.#gitFailure}`
    );
  }

  /** Gives the files that were edited. */
  #delete(pending: ReadonlyMap<string, PendingFile>): PendingFile[] {
    removeStaleDraftsBeside([...pending.keys()]);
    return [...pending].flatMap(([path, file]) => {
      const failure = editFiles({ path, ...file });
      if (failure)
        this.#app.logger.warn(`addendaCopies: ${relativePath(path)} was left alone: ${failure.cause}.`);
      return failure ? [] : file;
    });
  }

  #reset(): void {
    this.#pending = undefined;
    this.#gitFailure = undefined;
    this.#onSite.clear();
    this.#searched.clear();
  }
}

function warningFor({ documented: { subject }, field, origin }: Copy): string {
  const place = printLocation(locationOf(origin));
  return `The ${field} of ${subject.name} is a copy of what it inherits from ${origin.subject.name} (${place}).`;
}

function totalsOf(files: readonly PendingFile[], scope: string): string {
  if (!files.length) return `Addenda deleted no copies. ${scope}`;
  const sum = (key: "copies" | "comments" | "partialComments"): number =>
    files.reduce((total, file) => total + file[key], 0);
  const sentences = [
    `Addenda deleted ${counted(sum("copies"), "copy", "copies")} from ${counted(sum("comments"), "comment")} in ${counted(files.length, "file")}.`,
    sum("partialComments") > 0 &&
      `That left ${counted(sum("partialComments"), "comment")} half empty, which addendaWholeCopies would have kept whole.`,
    scope,
    files.some(({ reachesEditors }) => !reachesEditors) &&
      "Editors will not show all of that text until your build sets addendaDeclarations.",
  ];
  return sentences.filter(Boolean).join(" ");
}

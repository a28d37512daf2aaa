import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Application, Options } from "typedoc";
import type { ShownDocs } from "../../project/review/shown-docs.js";
import { originOfOption } from "../../typedoc/internals/option-origins.js";
import { hasFailed, onRunEnd } from "../../typedoc/on-run-end.js";
import { removeStaleDraftsBeside } from "../../utils/draft.js";
import { editFiles, readText } from "../../utils/edit-files.js";
import { counted, messageOf, relativePath } from "../../utils/log-messages.js";
import { Comparison, type Differences } from "./compare.js";
import { parseSnapshot, printSnapshot } from "./file-format.js";
import { recordComposed } from "./record-composed.js";
import { recordNearCopies, recordRepeated } from "./record-repeats.js";
import type { Snapshot } from "./types.js";

const MOST_PRINTED = 20;

/** A snapshot that is to be written. It holds no compiler object, so each package's program can be freed. */
interface PendingFile {
  /** What the file holds now, if it is there. */
  readonly stored: string | undefined;
  readonly text: string;
}

/** Acts on `addendaSnapshot` and `addendaUpdate`, over one conversion or over all the packages of one build. */
export class SnapshotWriter {
  readonly #app: Application;
  readonly #rootOptions: Options;
  /** By path. */
  readonly #pending = new Map<string, PendingFile>();
  readonly #paths = new Set<string>();
  #isUpdating = false;

  constructor(app: Application) {
    this.#app = app;
    this.#rootOptions = app.options;
    onRunEnd(app, () => this.#writePending());
  }

  /** Compares the docs with the snapshot. An update is written at the end of the run, if that has no errors. */
  gather(shown: ShownDocs): void {
    const { logger } = this.#app;
    const { addendaSnapshot, addendaUpdate } = shown.site.conversion.settings;
    this.#isUpdating ||= addendaUpdate;
    if (!addendaSnapshot) return;
    if (!this.#paths.size) this.#pending.clear();
    const fromPackage = this.#pathFromPackage();
    const path =
      fromPackage === undefined ? addendaSnapshot : resolve(this.#app.options.packageDir ?? "", fromPackage);
    const about = (words: string): string => `addendaSnapshot: ${relativePath(path)} ${words}`;
    const command = `To update it, run: ${this.#commandFor(fromPackage ?? relativePath(path))}`;

    let stored: { text?: string; snapshot?: Snapshot };
    try {
      if (this.#paths.has(path)) throw new Error("is named by two packages. Give a path inside the package");
      this.#paths.add(path);
      stored = read(path);
    } catch (error) {
      logger.error(about(`${messageOf(error)}.`));
      return;
    }
    if (!stored.snapshot && !addendaUpdate) {
      logger.error(
        about(`is missing. To write it, run: ${this.#commandFor(fromPackage ?? relativePath(path))}`),
      );
      return;
    }

    const current = {
      composed: recordComposed(shown),
      repeated: recordRepeated(shown),
      nearlySame: recordNearCopies(shown),
    };
    if (addendaUpdate) this.#pending.set(path, { stored: stored.text, text: printSnapshot(current) });
    if (!stored.snapshot) return;
    const differences = new Comparison(shown).run(stored.snapshot, current);
    const { blank, leftBehind, other } = differences;
    const count = blank.length + leftBehind.length + other.length;
    if (!count) logger.info(about("matches the docs."));
    else if (addendaUpdate) {
      // All of them, as no later run can tell.
      for (const message of [...blank.map((print) => print()), ...leftBehind]) logger.info(message);
      logger.info(about(`${totalsOf(differences)}.`));
    } else {
      const messages = [...blank.slice(0, MOST_PRINTED).map((print) => print()), ...leftBehind, ...other];
      for (const message of messages.slice(0, MOST_PRINTED)) logger.error(message);
      logger.error(
        about(
          `${totalsOf(differences)}${count > MOST_PRINTED ? `; the first ${MOST_PRINTED} are above` : ""}. ${command}`,
        ),
      );
    }
  }

  /** Starts afresh, at the end of a build. */
  flush(): void {
    if (this.#isUpdating && !this.#paths.size)
      this.#app.logger.error(
        "addendaUpdate has nothing to write: set addendaSnapshot to the path of a file.",
      );
    this.#isUpdating = false;
    this.#paths.clear();
  }

  /** In `packages` mode, a path that is set at the root starts from each package. */
  #pathFromPackage(): string | undefined {
    const { options } = this.#app;
    const isFromRoot = options.packageDir !== undefined && !options.isSet("addendaSnapshot");
    const value = isFromRoot ? originOfOption(this.#rootOptions, "addendaSnapshot")?.value : undefined;
    return typeof value === "string" ? value : undefined;
  }

  #commandFor(path: string): string {
    const { options } = this.#app;
    const flag = (name: string, value: string): string =>
      ` --${name} ${/\s/.test(value) ? `"${value}"` : value}`;
    const config = this.#rootOptions.isSet("options")
      ? flag("options", relativePath(this.#rootOptions.getValue("options")))
      : "";
    const isSetByPackage = options.packageDir !== undefined && options.isSet("addendaSnapshot");
    return `typedoc${config} --emit none${isSetByPackage ? "" : flag("addendaSnapshot", path)} --addendaUpdate`;
  }

  #writePending(): void {
    const { logger } = this.#app;
    const hasErrors = this.#pending.size > 0 && hasFailed(this.#app);
    removeStaleDraftsBeside([...this.#pending.keys()]);
    for (const [path, file] of this.#pending) {
      const failure = hasErrors ? undefined : write(path, file);
      const name = `addendaSnapshot: ${relativePath(path)}`;
      if (hasErrors)
        logger.info(`${name} was not written, as the run has errors, or warnings that count as errors.`);
      else if (failure) logger.error(`${name} could not be written: ${failure}.`);
      else if (file.text !== file.stored?.replaceAll("\r\n", "\n")) logger.info(`${name} was written.`);
    }
    this.#pending.clear();
  }
}

/** An empty file counts as missing. Throws if there is any other that is no snapshot. */
function read(path: string): { text?: string; snapshot?: Snapshot } {
  let text: string | undefined;
  try {
    text = existsSync(path) ? readText(path) : undefined;
  } catch (error) {
    throw new Error(`could not be read: ${messageOf(error)}`, { cause: error });
  }
  return { text, snapshot: text?.trim() ? parseSnapshot(text) : undefined };
}

/** Gives the cause if it fails. A file that is there keeps its line ends and its encoding. */
function write(path: string, { stored = "", text }: PendingFile): string | undefined {
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path))
      return editFiles({ path, text: stored, edits: [{ start: 0, end: stored.length, text }] })?.cause;
    writeFileSync(path, text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function totalsOf({ blank, leftBehind, other }: Differences): string {
  const totals = [
    `${counted(blank.length, "field")} now blank`,
    `${counted(leftBehind.length, "repeated description")} left behind`,
    counted(other.length, "other change"),
  ];
  return `differs from the docs: ${totals.join(", ")}`;
}

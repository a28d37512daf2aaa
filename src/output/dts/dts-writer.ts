import { existsSync, realpathSync } from "node:fs";
import { type Logger, normalizePath } from "typedoc";
import type { SiteIndex } from "../../project/site-index.js";
import { removeStaleDrafts } from "../../utils/draft.js";
import {
  editFiles,
  failureFrom,
  type FileEdits,
  readText,
  type WriteFailure,
} from "../../utils/edit-files.js";
import { groupBy } from "../../utils/lists.js";
import { counted, relativePath } from "../../utils/log-messages.js";
import { DtsCommentBuilder } from "./comments/comment-builder.js";
import { restoringEdits } from "./comments/locate-comments.js";
import { findMapOf, type MapLocation } from "./find-declaration-map.js";
import { type ConfiguredPath, configuredPathsOf, inputsOf, isWithin } from "./find-files.js";
import { programOf } from "./matching/built-program.js";
import { DeclarationMatches } from "./matching/match-declarations.js";
import { Rewriter } from "./rewriter.js";
import { type DeclarationFileEdits, withMap } from "./update-declaration-maps.js";

/** Writes the composed docs into the built declaration files that `addendaDeclarations` names. */
export class DtsWriter {
  /** For each file that was matched in this build, how many of its comments changed. */
  readonly #counts = new Map<string, number>();
  /** The declaration files that the packages so far have read. */
  readonly #inputs = new Set<string>();

  write(site: SiteIndex): void {
    const { conversion } = site;
    const { logger, converter } = conversion.app;
    const configured = configuredPathsOf(conversion);
    removeStaleDrafts(configured.flatMap(({ folders }) => folders));
    const inputs = inputsOf(conversion);
    const paths = configured.flatMap(({ files }) => files).filter((file) => !inputs.has(file));
    const matches = new DeclarationMatches(programOf(readFiles(paths, logger)), conversion);
    const builder = new DtsCommentBuilder(site, matches);
    const rewriter = new Rewriter(matches, builder, converter.config.modifierTags);

    const files = [...rewriter.declarations.keys()].map((file) => ({
      file,
      map: findMapOf(file.fileName, file.text),
    }));
    // `index.d.cts` may be a copy of `index.d.ts`, and name the same map. That must be moved only once.
    const byMap = groupBy(files, ({ file, map }) =>
      map && "path" in map ? realpathSync.native(map.path) : file,
    );
    for (const sharing of byMap.values()) {
      const edited = sharing.map(({ file }) => ({
        path: file.fileName,
        text: file.text,
        edits: rewriter.editsTo(file),
        restoring: restoringEdits(file),
      }));
      const isWritten = rewrite(edited, sharing[0]?.map, configured, logger);
      for (const file of edited) this.#counts.set(file.path, isWritten ? countChanges(file) : 0);
    }
    for (const each of configured) this.#reportProblems(each, inputs, logger);
    for (const input of inputs) this.#inputs.add(input);
  }

  /** Logs the totals of a build, and starts afresh. */
  flush(logger: Logger): void {
    const counts = [...this.#counts.values()].filter(Boolean);
    const comments = counted(
      counts.reduce((sum, count) => sum + count, 0),
      "comment",
    );
    if (this.#counts.size)
      logger.info(`Addenda rewrote ${comments} in ${counted(counts.length, "declaration file")}.`);
    this.#counts.clear();
    this.#inputs.clear();
  }

  #reportProblems(
    { path, files, unreadable }: ConfiguredPath,
    inputs: ReadonlySet<string>,
    logger: Logger,
  ): void {
    const message = (words: string): string => `addendaDeclarations: ${relativePath(path)} ${words}.`;
    // A built file is an input too if the package imports itself by name.
    const read = files.filter((file) => inputs.has(file));
    if (read.length && read.length < files.length) {
      const listed = [...read.slice(0, 3).map(relativePath), ...(read.length > 3 ? ["…"] : [])].join(", ");
      logger.info(
        message(`holds ${counted(read.length, "file")} that TypeDoc reads, and so does not write: ${listed}`),
      );
    }
    for (const [folder, cause] of unreadable)
      logger.error(`addendaDeclarations: the folder ${relativePath(folder)} cannot be read: ${cause}.`);
    if (unreadable.size) return;
    if (!files.length && /[*?{]/.test(relativePath(path)))
      logger.error(message("looks like a glob, which this option does not take. Name a folder or a file"));
    else if (!existsSync(path))
      logger.error(
        message("holds no declaration file, as it does not exist. Fix the path, or build them first"),
      );
    else if (!files.length) logger.error(message("holds no declaration file. Build them first"));
    else if (read.length === files.length)
      logger.error(
        message(
          "holds only files that TypeDoc reads as its input. If they are built, exclude them in tsconfig.json",
        ),
      );
    else if (!files.some((file) => this.#counts.has(file)))
      logger.error(message("holds no declaration that matches the entry points"));
    else if (files.some((file) => this.#counts.get(file) && this.#inputs.has(file)))
      logger.warn(
        message("was rewritten after another package had read it. List its package earlier in entryPoints"),
      );
  }
}

function readFiles(paths: readonly string[], logger: Logger): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of paths) {
    const failure = failureOf(path, () => void texts.set(path, readText(path)));
    if (failure) report(logger, path, failure);
  }
  return texts;
}

/** Edits the files that have one map, and the map: all or none. Reports it and gives false if they are left alone. */
function rewrite(
  files: readonly DeclarationFileEdits[],
  map: MapLocation | undefined,
  configured: readonly ConfiguredPath[],
  logger: Logger,
): boolean {
  const changed = files.filter(({ edits, restoring }) => edits.length || restoring.length);
  const [first] = changed;
  if (!first) return true;
  const failure = failureOf(first.path, () => {
    if (!map) return editFiles(first);
    const owner = ownerOfMap(map, files) ?? first;
    const [declarations, mapEdits] = withMap(owner, map);
    const others = files.filter((each) => each !== owner);
    if (!mapEdits?.edits.length) return editFiles(declarations, ...others);
    const isConfigured = configured.some((each) => isWithin(each, mapEdits.path));
    return isConfigured
      ? editFiles(declarations, mapEdits, ...others)
      : { path: mapEdits.path, cause: "it is outside the named paths" };
  });
  if (failure) for (const { path } of changed) report(logger, path, failure);
  return !failure;
}

/** The file that a map is named after. Throws if that is there and is not rewritten, as the map could then suit only one. */
function ownerOfMap(
  map: MapLocation,
  files: readonly DeclarationFileEdits[],
): DeclarationFileEdits | undefined {
  const path = "path" in map ? map.path.replace(/\.map$/, "") : "";
  if (!/\.d\.[cm]?ts$/.test(path) || !existsSync(path)) return undefined;
  const real = normalizePath(realpathSync.native(path));
  const owner = files.find((file) => file.path === real);
  if (!owner) throw new Error(`it names the map of ${relativePath(path)}, which is not rewritten with it`);
  return owner;
}

function countChanges({ text, edits }: FileEdits): number {
  const withoutCarriageReturns = (lines: string): string => lines.replaceAll("\r", "");
  return edits.filter(
    ({ start, end, text: next }) =>
      withoutCarriageReturns(text.slice(start, end)) !== withoutCarriageReturns(next),
  ).length;
}

function failureOf(path: string, work: () => WriteFailure | undefined): WriteFailure | undefined {
  try {
    return work();
  } catch (error) {
    return failureFrom(path, error);
  }
}

/** A build must not go on to publish a file that could not be written. One that is unsafe to edit is as it was built. */
function report(logger: Logger, file: string, { path, cause, isRefused, replaced }: WriteFailure): void {
  const reason =
    path === file
      ? `: ${cause}`
      : `, because of ${path.endsWith(".map") ? "its map " : ""}${relativePath(path)}: ${cause}`;
  const fate = replaced?.includes(file)
    ? "was rewritten, but no longer fits its map. Build it again"
    : "was left alone";
  logger[isRefused ? "error" : "warn"](`addendaDeclarations: ${relativePath(file)} ${fate}${reason}.`);
}

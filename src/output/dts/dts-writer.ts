import type { Logger, TypeScript as ts } from "typedoc";
import type { Composer } from "../../compose/composer.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/writer-results.js";
import { editFiles, readText, type WriteFailure } from "../../utils/edit-files.js";
import { counted, messageOf, relativePath } from "../../utils/log-messages.js";
import type { Edit } from "../../utils/text-edits.js";
import { DtsCommentBuilder } from "./comments/comment-builder.js";
import { restoringEdits } from "./comments/locate-comments.js";
import { type ConfiguredPath, configuredPathsOf, inputsOf, isWithin } from "./find-files.js";
import { programOf } from "./matching/built-program.js";
import { DeclarationMatches } from "./matching/match-declarations.js";
import { Rewriter } from "./rewriter.js";
import { withMap } from "./update-declaration-maps.js";

/** Writes the composed docs into the built declaration files that `addendaDeclarations` names. */
export class DtsWriter {
  /** For each file that was matched in this build, how many of its comments changed. */
  readonly #counts = new Map<string, number>();
  /** The declaration files that the packages so far have read. */
  readonly #inputs = new Set<string>();

  write(site: SiteIndex, composer: Composer, reflections: readonly ComposedReflection[]): void {
    const { conversion } = site;
    const { logger, converter } = conversion.app;
    const configured = configuredPathsOf(conversion);
    const inputs = inputsOf(conversion);
    const paths = configured.flatMap(({ files }) => files).filter((file) => !inputs.has(file));
    const matches = new DeclarationMatches(programOf(readFiles(paths, logger)), conversion);
    const builder = new DtsCommentBuilder(site, composer, reflections, matches);
    const rewriter = new Rewriter(matches, builder, converter.config.modifierTags);

    for (const file of rewriter.declarations.keys()) {
      const count = rewrite(file, rewriter.editsTo(file), configured, logger);
      this.#counts.set(file.fileName, count);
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

  #reportProblems({ path, files }: ConfiguredPath, inputs: ReadonlySet<string>, logger: Logger): void {
    const message = (words: string): string => `addendaDeclarations: ${relativePath(path)} ${words}.`;
    // A built file is an input too if the package imports itself by name.
    const read = files.filter((file) => inputs.has(file));
    if (read.length && read.length < files.length) {
      const listed = [...read.slice(0, 3).map(relativePath), ...(read.length > 3 ? ["…"] : [])].join(", ");
      logger.info(
        message(`holds ${counted(read.length, "file")} that TypeDoc reads, and so does not write: ${listed}`),
      );
    }
    if (!files.length) logger.error(message("holds no declaration file. Build them first"));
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
    if (failure) warn(logger, path, failure);
  }
  return texts;
}

/** Applies the edits, restores every other stored comment, and returns the number of comments that changed. */
function rewrite(
  file: ts.SourceFile,
  wanted: readonly Edit[],
  configured: readonly ConfiguredPath[],
  logger: Logger,
): number {
  const { fileName: path, text } = file;
  const restoring = restoringEdits(file);
  const edits = [...new Map([...restoring, ...wanted].map((edit) => [edit.start, edit])).values()];
  if (!edits.length) return 0;
  const failure = failureOf(path, () => {
    const [declarations, map] = withMap({ path, text, edits, restoring });
    if (!map?.edits.length) return editFiles(declarations);
    const isConfigured = configured.some((each) => isWithin(each, map.path));
    return isConfigured
      ? editFiles(declarations, map)
      : { path: map.path, cause: "it is outside the named paths" };
  });
  if (failure) warn(logger, path, failure);
  const isChange = ({ start, end, text: next }: Edit): boolean =>
    text.slice(start, end).replaceAll("\r", "") !== next.replaceAll("\r", "");
  return failure ? 0 : edits.filter(isChange).length;
}

function failureOf(path: string, work: () => WriteFailure | undefined): WriteFailure | undefined {
  try {
    return work();
  } catch (error) {
    return { path, cause: messageOf(error) };
  }
}

function warn(logger: Logger, file: string, { path, cause }: WriteFailure): void {
  const reason = path === file ? `: ${cause}` : `, because of its map ${relativePath(path)}: ${cause}`;
  logger.warn(`addendaDeclarations: ${relativePath(file)} was left alone${reason}.`);
}

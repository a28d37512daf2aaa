import { realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { normalizePath, type Logger, type TypeScript as ts } from "typedoc";
import type { Composer } from "../composer/composer.js";
import { editFiles, readText, type Refusal } from "../files/files.js";
import type { Edit } from "../files/edits.js";
import type { Site } from "../site/site.js";
import type { WrittenPage } from "../site/writing/write.js";
import type { Conversion } from "../source/conversion.js";
import { groupBy } from "../util/lists.js";
import { withMap } from "./built/maps.js";
import { declarationFilesAt, isWithin } from "./built/paths.js";
import { restoring } from "./built/places.js";
import { programOf } from "./built/program.js";
import { Matches } from "./matching/matches.js";
import { Rewriter } from "./rewriter.js";
import { Wording } from "./wording.js";

/** One of the option's paths. */
interface Named {
  readonly path: string;
  readonly files: readonly string[];
}

/** Writes the composed docs into the built declaration files that `addendaDeclarations` names. */
export function writeDeclarations(site: Site, composer: Composer, pages: readonly WrittenPage[]): void {
  const { conversion } = site;
  const { logger, converter } = conversion.app;
  const named = conversion.settings.addendaDeclarations.map((path) => find(conversion, path));
  const inputs = inputsOf(conversion);
  const built = programOf(
    textsAt(
      named.flatMap(({ files }) => files).filter((file) => !inputs.has(file)),
      logger,
    ),
  );
  const matches = new Matches(built, conversion);
  const rewriter = new Rewriter(
    matches,
    new Wording(site, composer, pages, matches),
    converter.config.modifierTags,
  );
  const nodes = groupBy(matches.subjects.keys(), (node) => node.getSourceFile().fileName);

  for (const { path, files } of named) {
    if (files.some((file) => nodes.has(file))) continue;
    const cause = !files.length
      ? "holds no declaration file. Build them first"
      : files.every((file) => inputs.has(file))
        ? "holds only files that TypeDoc reads as its input. If they are built, exclude them in tsconfig.json"
        : "holds no declaration that matches the entry points";
    logger.error(`addendaDeclarations: ${shown(path)} ${cause}.`);
  }

  const counts = built
    .getSourceFiles()
    .filter(({ fileName }) => nodes.has(fileName))
    .map((file) => {
      const edits = nodes.get(file.fileName)?.flatMap((node) => rewriter.editFor(node) ?? []) ?? [];
      return rewrite(file, edits, named, logger);
    })
    .filter(Boolean);
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (nodes.size)
    logger.info(
      `Addenda rewrote ${counted(total, "comment")} in ${counted(counts.length, "declaration file")}.`,
    );
}

/** TypeDoc's own paths start from the config file, or on the command line from the current folder. */
function find({ configPath, isPackage }: Conversion, given: string): Named {
  const at = (folder: string): Named => {
    const path = resolve(folder, given);
    return { path, files: declarationFilesAt(path) };
  };
  const beside = at(dirname(configPath));
  const here = isPackage || beside.files.length ? beside : at(".");
  return here.files.length ? here : beside;
}

function inputsOf({ context }: Conversion): Set<string> {
  const files = context.programs
    .flatMap((program) => program.getSourceFiles())
    .filter((file) => file.isDeclarationFile);
  return new Set(files.map(({ fileName }) => normalizePath(realpathSync(fileName))));
}

function textsAt(paths: readonly string[], logger: Logger): Map<string, string> {
  const texts = new Map<string, string>();
  for (const path of paths) {
    const refusal = refusalOf(path, () => void texts.set(path, readText(path)));
    if (refusal) warn(logger, path, refusal);
  }
  return texts;
}

/** Gives the number of comments that changed. */
function rewrite(
  file: ts.SourceFile,
  wanted: readonly Edit[],
  named: readonly Named[],
  logger: Logger,
): number {
  const { fileName: path, text } = file;
  const undone = restoring(file);
  const edits = [...new Map([...undone, ...wanted].map((edit) => [edit.start, edit])).values()];
  const refusal = refusalOf(path, () => {
    const files = withMap({ path, text, edits, restoring: undone });
    const outside = files
      .slice(1)
      .find(
        (map) =>
          map.edits.length && !named.some((each) => each.files.length && isWithin(each.path, map.path)),
      );
    return outside ? { path: outside.path, cause: "it is outside the named paths" } : editFiles(...files);
  });
  if (refusal) warn(logger, path, refusal);
  const isChange = ({ start, end, text: next }: Edit): boolean =>
    text.slice(start, end).replaceAll("\r", "") !== next.replaceAll("\r", "");
  return refusal ? 0 : edits.filter(isChange).length;
}

function refusalOf(path: string, work: () => Refusal | undefined): Refusal | undefined {
  try {
    return work();
  } catch (error) {
    return { path, cause: error instanceof Error ? error.message : String(error) };
  }
}

function warn(logger: Logger, file: string, { path, cause }: Refusal): void {
  const reason = path === file ? `: ${cause}` : `, because of its map ${shown(path)}: ${cause}`;
  logger.warn(`addendaDeclarations: ${shown(file)} was left alone${reason}.`);
}

function shown(path: string): string {
  return normalizePath(relative(process.cwd(), path)) || ".";
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

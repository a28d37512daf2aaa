import { existsSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { normalizePath } from "typedoc";
import type { Conversion } from "../../analyzer/conversion-settings.js";
import { originOfOption } from "../../typedoc/internals/option-origins.js";
import { messageOf } from "../../utils/log-messages.js";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** One of the paths in `addendaDeclarations`. */
export interface ConfiguredPath {
  readonly path: string;
  /** The real paths of its declaration files. */
  readonly files: readonly string[];
  /** The real paths of the folders that were looked in or, for a file, of the one that it is in. */
  readonly folders: readonly string[];
  /** Why some could not be read, by their paths. */
  readonly unreadable: ReadonlyMap<string, string>;
}

/**
 * A path starts from the config file that gives it, or on the command line from the current directory. If no declaration
 * file is there, the main config file and the current directory are tried, from which earlier releases started.
 */
export function configuredPathsOf({ settings, configPath, isPackage, app }: Conversion): ConfiguredPath[] {
  const origin = originOfOption(app.options, "addendaDeclarations")?.directory ?? dirname(configPath);
  const fallbacks = isPackage ? [] : [dirname(configPath), process.cwd()];
  return settings.addendaDeclarations.map((given) => {
    const first = configuredPathAt(resolve(origin, given));
    const others = first.files.length
      ? []
      : fallbacks.map((start) => configuredPathAt(resolve(start, given)));
    return others.find(({ files }) => files.length) ?? first;
  });
}

/** The real paths of the declaration files that TypeDoc reads. */
export function inputsOf({ context }: Conversion): Set<string> {
  const files = context.programs
    .flatMap((program) => program.getSourceFiles())
    .filter((file) => file.isDeclarationFile && existsSync(file.fileName));
  return new Set(files.map(({ fileName }) => normalizePath(realpathSync.native(fileName))));
}

/** Whether a declaration map may be written: it is in a configured directory, or beside a configured file. */
export function isWithin({ path, files }: ConfiguredPath, map: string): boolean {
  if (!files.length) return false;
  const real = realpathSync.native(path);
  const relativePath = relative(
    statSync(real).isDirectory() ? real : dirname(real),
    realpathSync.native(map),
  );
  return !isAbsolute(relativePath) && relativePath.split(sep)[0] !== "..";
}

/** Symbolic links within it are not followed. */
function configuredPathAt(path: string): ConfiguredPath {
  const files: string[] = [];
  const folders: string[] = [];
  const unreadable = new Map<string, string>();
  const visit = (each: string, kind: Pick<Stats, "isFile" | "isDirectory">): void => {
    if (kind.isFile() && DECLARATION_FILE.test(each)) files.push(normalizePath(each));
    if (!kind.isDirectory()) return;
    folders.push(each);
    try {
      for (const entry of readdirSync(each, { withFileTypes: true }))
        if (entry.name !== "node_modules") visit(join(each, entry.name), entry);
    } catch (error) {
      unreadable.set(each, messageOf(error));
    }
  };
  if (existsSync(path)) visit(realpathSync.native(path), statSync(path));
  return { path, files: files.sort(), folders: folders.length ? folders : files.map(dirname), unreadable };
}

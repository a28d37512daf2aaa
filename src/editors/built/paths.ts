import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { normalizePath } from "typedoc";
import { unique } from "../../util/lists.js";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** The real paths of the declaration files that a path names. Links are not followed out of a folder. */
export function declarationFilesAt(path: string): string[] {
  if (!existsSync(path)) return [];
  const real = realpathSync(path);
  const files = statSync(real).isDirectory() ? filesIn(real) : [real];
  return unique(files.filter((file) => DECLARATION_FILE.test(file)).map(normalizePath)).sort();
}

/** Whether a declaration map may be written: it is in a folder that is named, or beside a file that is. */
export function isWithin(named: string, file: string): boolean {
  const real = realpathSync(named);
  const way = relative(statSync(real).isDirectory() ? real : dirname(real), realpathSync(file));
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : filesIn(path);
    return entry.isFile() ? path : [];
  });
}

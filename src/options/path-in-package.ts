import { dirname, extname, relative, resolve } from "node:path";
import type { Options } from "typedoc";
import type { AddendaOptions } from "./types.js";

/**
 * Where a path option leads for the package that is being converted. TypeDoc has resolved a path that is set at the
 * root: from the config file or, on the command line, from the current directory. It starts from each package instead.
 */
export function pathInPackage(
  path: string,
  name: keyof AddendaOptions,
  current: Options,
  root: Options,
): string {
  if (current.packageDir === undefined || current.isSet(name)) return path;
  const fromEach = [configDirectoryOf(root), process.cwd()].map((start) => relative(start, path));
  const [nearest = path] = fromEach.toSorted((first, second) => first.length - second.length);
  return resolve(current.packageDir, nearest);
}

export function configDirectoryOf(options: Options): string {
  const given = options.getValue("options");
  return options.packageDir ?? resolve(extname(given) ? dirname(given) : given);
}

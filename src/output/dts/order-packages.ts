// A package reads another through its declaration files, so those must be rewritten first. TypeDoc converts packages
// in the order of `entryPoints`, and has no hook between expanding that list and converting.

import { realpathSync } from "node:fs";
import { posix } from "node:path";
import { Application, EntryPointStrategy, normalizePath, type Options, TypeScript as ts } from "typedoc";

/** Patterns that the compiler expands as TypeDoc does. */
const PLAIN_PATTERN = /^[^!()[\]{}\\]*$/;
const DEPENDENCY_KEYS = ["dependencies", "peerDependencies", "optionalDependencies", "devDependencies"];

/** In `packages` mode, puts each package after those that it builds on. */
export function orderPackages(app: Application): void {
  app.on(Application.EVENT_BOOTSTRAP_END, ({ options }) => {
    const directories = needsOrder(options)
      ? packageDirectoriesOf(options.getValue("entryPoints"))
      : undefined;
    if (directories) options.setValue("entryPoints", inBuildOrder(directories));
  });
}

function needsOrder(options: Options): boolean {
  const { addendaDeclarations = options.getValue("addendaDeclarations") } =
    options.getValue("packageOptions");
  const isOrderVisible = !options.getValue("sortEntryPoints") && options.getValue("emit") !== "none";
  const isWorkspace = options.getValue("entryPointStrategy") === EntryPointStrategy.Packages;
  return isWorkspace && addendaDeclarations.length > 0 && !isOrderVisible;
}

/** Predicts TypeDoc's `expandPackages`. Returns nothing where the result might differ. */
function packageDirectoriesOf(patterns: readonly string[]): string[] | undefined {
  const directories: string[] = [];
  for (const pattern of patterns) {
    const found = PLAIN_PATTERN.test(pattern) ? packagesAt(pattern) : [];
    if (!found.length || !found.every(isPlainDirectory)) return undefined;
    for (const directory of found) {
      const workspaces = workspacesIn(directory);
      const inside = workspaces
        ? packageDirectoriesOf(workspaces.map((each) => posix.join(directory, each)))
        : [directory];
      if (!inside) return undefined;
      directories.push(...inside);
    }
  }
  return directories;
}

function packagesAt(pattern: string): string[] {
  const root = pattern.replace(/\/[^/]*[*?].*/, "");
  const manifests = ts.sys.readDirectory(root, [".json"], [], [`${pattern}/package.json`]);
  return manifests.map((path) => posix.dirname(path));
}

function isPlainDirectory(directory: string): boolean {
  return PLAIN_PATTERN.test(directory) && normalizePath(realpathSync(directory)) === directory;
}

function workspacesIn(directory: string): string[] | undefined {
  const listed = field(jsonAt(directory, "package.json"), "workspaces");
  const patterns = Array.isArray(listed) ? listed : field(listed, "packages");
  return Array.isArray(patterns) ? patterns.map(String) : undefined;
}

function inBuildOrder(directories: readonly string[]): string[] {
  const byName = new Map(
    directories.map((directory) => [field(jsonAt(directory, "package.json"), "name"), directory]),
  );
  const seen = new Set<string>();
  const ordered: string[] = [];
  const visit = (directory: string | undefined): void => {
    if (!directory || seen.has(directory) || !directories.includes(directory)) return;
    seen.add(directory);
    for (const name of dependenciesOf(directory)) visit(byName.get(name));
    referencesOf(directory).forEach(visit);
    ordered.push(directory);
  };
  directories.forEach(visit);
  return ordered;
}

function dependenciesOf(directory: string): string[] {
  const manifest = jsonAt(directory, "package.json");
  return DEPENDENCY_KEYS.flatMap((key) => Object.keys(field(manifest, key) ?? {}));
}

function referencesOf(directory: string): string[] {
  const references = field(jsonAt(directory, "tsconfig.json"), "references");
  const paths = Array.isArray(references) ? references.map((each) => String(field(each, "path"))) : [];
  return paths.map((path) => posix.join(directory, path).replace(/\/([^/]*\.json)?$/, ""));
}

function jsonAt(directory: string, name: string): unknown {
  return ts.readConfigFile(posix.join(directory, name), (path) => ts.sys.readFile(path)).config;
}

function field(json: unknown, key: string): unknown {
  return typeof json === "object" && json ? Reflect.get(json, key) : undefined;
}

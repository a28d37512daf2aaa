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
    const folders = needsOrder(options) ? foldersOf(options.getValue("entryPoints")) : undefined;
    if (folders) options.setValue("entryPoints", inBuildOrder(folders));
  });
}

function needsOrder(options: Options): boolean {
  const { addendaDeclarations = options.getValue("addendaDeclarations") } =
    options.getValue("packageOptions");
  const showsOrder = !options.getValue("sortEntryPoints") && options.getValue("emit") !== "none";
  const isWorkspace = options.getValue("entryPointStrategy") === EntryPointStrategy.Packages;
  return isWorkspace && addendaDeclarations.length > 0 && !showsOrder;
}

/** Nothing, unless these are sure to be the packages that TypeDoc would find. */
function foldersOf(patterns: readonly string[]): string[] | undefined {
  const folders: string[] = [];
  for (const pattern of patterns) {
    const found = PLAIN_PATTERN.test(pattern) ? packagesAt(pattern) : [];
    if (!found.length || !found.every(isPlainFolder)) return undefined;
    for (const folder of found) {
      const workspaces = workspacesIn(folder);
      const inside = workspaces ? foldersOf(workspaces.map((each) => posix.join(folder, each))) : [folder];
      if (!inside) return undefined;
      folders.push(...inside);
    }
  }
  return folders;
}

function packagesAt(pattern: string): string[] {
  const root = pattern.replace(/\/[^/]*[*?].*/, "");
  const manifests = ts.sys.readDirectory(root, [".json"], [], [`${pattern}/package.json`]);
  return manifests.map((path) => posix.dirname(path));
}

function isPlainFolder(folder: string): boolean {
  return PLAIN_PATTERN.test(folder) && normalizePath(realpathSync(folder)) === folder;
}

function workspacesIn(folder: string): string[] | undefined {
  const listed = field(jsonAt(folder, "package.json"), "workspaces");
  const patterns = Array.isArray(listed) ? listed : field(listed, "packages");
  return Array.isArray(patterns) ? patterns.map(String) : undefined;
}

function inBuildOrder(folders: readonly string[]): string[] {
  const byName = new Map(folders.map((folder) => [field(jsonAt(folder, "package.json"), "name"), folder]));
  const [seen, ordered] = [new Set<string>(), new Array<string>()];
  const visit = (folder: string | undefined): void => {
    if (!folder || seen.has(folder) || !folders.includes(folder)) return;
    seen.add(folder);
    for (const name of dependenciesOf(folder)) visit(byName.get(name));
    referencesOf(folder).forEach(visit);
    ordered.push(folder);
  };
  folders.forEach(visit);
  return ordered;
}

function dependenciesOf(folder: string): string[] {
  const manifest = jsonAt(folder, "package.json");
  return DEPENDENCY_KEYS.flatMap((key) => Object.keys(field(manifest, key) ?? {}));
}

function referencesOf(folder: string): string[] {
  const references = field(jsonAt(folder, "tsconfig.json"), "references");
  const paths = Array.isArray(references) ? references.map((each) => String(field(each, "path"))) : [];
  return paths.map((path) => posix.join(folder, path).replace(/\/([^/]*\.json)?$/, ""));
}

function jsonAt(folder: string, name: string): unknown {
  return ts.readConfigFile(posix.join(folder, name), (path) => ts.sys.readFile(path)).config;
}

function field(json: unknown, key: string): unknown {
  return typeof json === "object" && json ? Reflect.get(json, key) : undefined;
}

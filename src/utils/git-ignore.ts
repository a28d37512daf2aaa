import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "./lists.js";
/** Those of the paths that git ignores. None where there is no repository, or no git. */
export function ignoredByGit(paths: readonly string[]): Set<string> {
  const files = paths
    .filter((path) => existsSync(path))
    .map((path) => ({ path, real: realpathSync.native(path) }));
  const ignored = [...groupBy(files, ({ real }) => repositoryOf(dirname(real)))].flatMap(
    ([cwd, inRepository]) => {
      if (cwd === undefined) return [];
      const input = inRepository.map(({ real }) => real).join("\0");
      const run = spawnSync("git", ["check-ignore", "--stdin", "-z"], {
        cwd,
        input,
        encoding: "utf8",
        maxBuffer: Infinity,
      });
      const listed = new Set(run.error ? [] : run.stdout.split("\0"));
      return inRepository.filter(({ real }) => listed.has(real));
    },
  );
  return new Set(ignored.map(({ path }) => path));
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

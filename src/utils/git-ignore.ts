import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "./lists.js";
import { codeOf } from "./log-messages.js";

/** Those of the paths that git ignores: none where there is no repository, or no git. `failure` is why git cannot tell. */
export function ignoredByGit(paths: readonly string[]): { ignored: Set<string>; failure?: string } {
  const files = paths
    .filter((path) => existsSync(path))
    .map((path) => ({ path, real: realpathSync.native(path) }));
  const ignored = new Set<string>();
  for (const [cwd, inRepository] of groupBy(files, ({ real }) => repositoryOf(dirname(real)))) {
    if (cwd === undefined) continue;
    const input = inRepository.map(({ real }) => real).join("\0");
    const options = { cwd, input, encoding: "utf8", maxBuffer: Infinity } as const;
    const { status, error, stdout, stderr } = spawnSync("git", ["check-ignore", "--stdin", "-z"], options);
    if (codeOf(error) === "ENOENT") break;
    // It exits with 1 if no path is ignored.
    if (status !== 0 && (status !== 1 || /^(fatal|error):/m.test(stderr)))
      return { ignored, failure: firstLineOf(stderr) || (error?.message ?? "it was stopped") };
    const listed = new Set(stdout.split("\0"));
    for (const { path, real } of inRepository) if (listed.has(real)) ignored.add(path);
  }
  return { ignored };
}

/** There is none if git could not be started. */
function firstLineOf(output: string | null): string {
  return output?.trim().split(/\r?\n/)[0] ?? "";
}

function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

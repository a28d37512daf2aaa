import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { convertIn } from "./build.js";
import { writeFiles, writeProject } from "./project.js";

/** The explanation of one target, from a run's log. */
export function explanationOf({ infos }, target) {
  const found = infos.filter((message) => message.startsWith(`[info] Addenda explains ${target}:\n`));
  expect(found, target).to.have.length(1);
  return found[0];
}

/** A project whose snapshot has just been written. */
export async function recorded(source, options) {
  const folder = writeProject(source, { addendaSnapshot: "docs.md", ...options });
  const path = join(folder, "docs.md");
  const run = (changed, overrides) => {
    if (changed) writeFiles(typeof changed === "string" ? { "src/index.ts": changed } : changed, folder);
    return convertIn(folder, overrides);
  };
  const first = await run(undefined, { addendaUpdate: true });
  expect(first.errors).to.deep.equal([]);
  const text = () => readFileSync(path, "utf8");
  return {
    folder,
    text,
    save: (content) => writeFileSync(path, content),
    rows: () =>
      text()
        .split("\n")
        .filter((line) => line.includes(" · ")),
    /** Each takes new sources, if there are any. */
    compare: (changed, overrides) => run(changed, overrides),
    update: (changed, overrides) => run(changed, { addendaUpdate: true, ...overrides }),
  };
}

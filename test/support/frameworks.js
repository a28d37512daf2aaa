// An application in test/integration/presets is run by its framework, which reports what it makes of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { unescapeMarkdown } from "../../dist/model/escape-markdown.js";
import { convertIn } from "./build.js";
import { run } from "./npm.js";
import { ROOT, writeProject } from "./project.js";

const APPLICATIONS = join(ROOT, "test/integration/presets");
const TSC = `node "${join(ROOT, "node_modules/typescript/bin/tsc")}"`;

export const COMPILER_OPTIONS = {
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  useDefineForClassFields: false,
  lib: ["es2022", "dom", "esnext.disposable"],
  rootDir: "src",
  outDir: "built",
};

/** Gives the site that a preset makes of its application, and what the application's judge printed. `source` replaces the application. */
export async function judged(preset, packages, { source, compile = TSC } = {}) {
  const read = (name) => readFileSync(join(APPLICATIONS, name), "utf8");
  const folder = writeProject(
    {
      "package.json": { name: "sample", version: "1.0.0", type: "module" },
      "src/index.ts": source ?? read(`${preset}.ts`),
      "judge.js": read(`${preset}.judge.js`),
    },
    { addendaPresets: [preset], excludeExternals: true, compilerOptions: COMPILER_OPTIONS },
  );
  run(`npm install --ignore-scripts --legacy-peer-deps ${packages}`, folder);
  run(compile, folder);
  run("node judge.js", folder);
  const site = await convertIn(folder);
  expect([...site.errors, ...site.warnings]).to.deep.equal([]);
  return { site, verdict: JSON.parse(readFileSync(join(folder, "verdict.json"), "utf8")) };
}

/** A description as it reads, with no escapes or link targets. */
export function textOf(site, path) {
  return unescapeMarkdown((site.description(path) ?? "").replace(/\[([^\]`]*)\]\(#.*?\)/g, "$1"));
}

/** `Class.member` for each member of each class on the site. */
export function membersOn(site) {
  return site.project.children.flatMap(({ name, children = [] }) =>
    children.map((member) => `${name}.${member.name}`),
  );
}

/** A test for each version of a framework: its current major one, and the one before. `versions` has the packages of each. */
export function inVersions(preset, versions, check, options) {
  for (const [version, packages] of Object.entries(versions))
    it(`agrees with ${preset} ${version}`, async () => {
      const { site, verdict } = await judged(preset, packages, options);
      check(site, verdict);
    });
}

/** The first group of each match. */
export function found(text, pattern) {
  return [...text.matchAll(pattern)].map(([, match]) => match);
}

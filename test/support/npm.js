import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ROOT, writeFiles } from "./project.js";

const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const NPM_SETTINGS = {
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

export const DEPENDENCIES = Object.keys(MANIFEST.dependencies);
export const PEER_RANGE = MANIFEST.peerDependencies.typedoc;

/** Runs a command line in a folder, and gives its output. The test fails if the command does. */
export function run(command, cwd) {
  const env = { ...process.env, ...NPM_SETTINGS };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  expect(status, `${command}\n${stdout}${stderr}`).to.equal(0);
  return stdout + stderr;
}

/** `name@version` for each of these dependencies of the project. */
export function asDeveloped(...names) {
  const versions = { ...MANIFEST.dependencies, ...MANIFEST.devDependencies };
  return names.map((name) => `"${name}@${versions[name]}"`).join(" ");
}

/** A new folder with the project's files as they are now, less all that git ignores. */
export function copyOfProject() {
  const folder = writeFiles({});
  const files = run("git ls-files --cached --others --exclude-standard -z", ROOT).split("\0");
  const deleted = run("git ls-files --deleted -z", ROOT).split("\0");
  for (const file of files.filter((each) => !deleted.includes(each)))
    cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

let tarball;

/** The path of the tarball that `npm pack` makes. */
export function packed() {
  if (!tarball) {
    const folder = writeFiles({});
    run(`npm pack --pack-destination "${folder}"`, ROOT);
    tarball = join(folder, readdirSync(folder)[0]);
  }
  return tarball;
}

import { execSync } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { COMPILER_OPTIONS, PLUGIN, ROOT, writeFiles } from "../test/support/project.js";
import { chain, families } from "./generate.js";

const CACHE = join(ROOT, ".cache/bench");
const WITH_PLUGIN = ["--plugin", PLUGIN];

/** Each input makes its projects, and gives the run of TypeDoc alone and the run with the plugin. */
export const INPUTS = {
  "three.js typings": () => library("@types/three", "0.187.0", "Three.d.ts"),
  "RxJS sources": () => library("rxjs", "7.8.2", "index.ts"),
  "200 classes": () => generated("200", (byHand) => families(200, byHand)),
  "2,000 classes": () => generated("2000", (byHand) => families(2000, byHand)),
  "Chain 100 deep": () => generated("chain", (byHand) => chain(100, byHand)),
  "RxJS, addenda off": () => library("rxjs", "7.8.2", "index.ts", [...WITH_PLUGIN, "--addenda", "false"]),
  "RxJS, no plugin in either run": () => library("rxjs", "7.8.2", "index.ts", []),
};

function library(name, version, entry, flags = WITH_PLUGIN) {
  const folder = join(CACHE, `${name.replace(/\W/g, "")}-${version}`);
  if (!existsSync(join(folder, "src"))) {
    // A library's sources may need compiler options of their own to compile.
    project(folder, {}, entry, true);
    execSync(`npm install --silent --ignore-scripts ${name}@${version}`, { cwd: folder });
    cpSync(join(folder, "node_modules", name, "src"), join(folder, "src"), { recursive: true });
  }
  return { alone: { folder, flags: [] }, plugin: { folder, flags } };
}

function generated(name, filesOf) {
  const [byHand, tagged] = [true, false].map((isByHand) => {
    const folder = join(CACHE, `${name}-${isByHand ? "by-hand" : "tagged"}`);
    rmSync(folder, { recursive: true, force: true });
    return project(folder, filesOf(isByHand), "index.ts");
  });
  return {
    alone: { folder: byHand, flags: [] },
    plugin: { folder: tagged, flags: WITH_PLUGIN },
    isSameSite: true,
  };
}

function project(folder, files, entry, skipErrorChecking = false) {
  const entryPoints = [`src/${entry}`];
  const options = {
    entryPoints,
    skipErrorChecking,
    disableSources: true,
    readme: "none",
    logLevel: "Error",
  };
  return writeFiles(
    {
      ...files,
      "package.json": { name: "sample", private: true },
      "tsconfig.json": {
        compilerOptions: { ...COMPILER_OPTIONS, lib: ["es2022", "dom"] },
        files: entryPoints,
      },
      "typedoc.json": options,
    },
    folder,
  );
}

import { execSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILER_OPTIONS, PLUGIN, ROOT, writeFiles } from "../test/support/project.js";
import { chain, decoratedClass, families, indexFiles, overloads } from "./generate.js";

const CACHE = join(ROOT, ".cache/bench");
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const WITH_PLUGIN = ["--plugin", PLUGIN];

const RXJS = ["rxjs", "7.8.2", "index.ts"];

/** `prepare` makes an input's projects, and gives the run of TypeDoc alone and the run with the plugin. Noisier inputs get more rounds. */
export const INPUTS = [
  { name: "three.js typings", rounds: 21, prepare: () => library("@types/three", "0.187.0", "Three.d.ts") },
  { name: "RxJS sources", rounds: 11, prepare: () => library(...RXJS) },
  { name: "200 classes", rounds: 21, prepare: () => generated("200", (byHand) => families(200, byHand)) },
  { name: "2,000 classes", rounds: 21, prepare: () => generated("2000", (byHand) => families(2000, byHand)) },
  { name: "Chain 100 deep", rounds: 11, prepare: () => generated("chain", (byHand) => chain(100, byHand)) },
  {
    name: "RxJS, addenda off",
    rounds: 9,
    prepare: () => library(...RXJS, [...WITH_PLUGIN, "--addenda", "false"]),
  },
  { name: "RxJS, no plugin in either run", rounds: 9, prepare: () => library(...RXJS, []) },
];

/** Here both runs have the plugin, and the second has one more option. */
export const OPTION_INPUTS = [
  {
    name: "three.js sources, declarations",
    rounds: 11,
    prepare: () => declarations(threeSources()),
  },
  ...[200, 2000].map((count) => ({
    name: `${count.toLocaleString("en")} classes, declarations`,
    rounds: 11,
    prepare: () => declarations(generated(String(count), (byHand) => families(count, byHand)).plugin),
  })),
  {
    name: "three.js typings, snapshot",
    rounds: 11,
    prepare: () => snapshot(library("@types/three", "0.187.0", "Three.d.ts").plugin),
  },
  { name: "three.js sources, snapshot", rounds: 11, prepare: () => snapshot(threeSources()) },
  // Each of these comes in two sizes, to show that time grows in line with the input.
  ...[200, 2000].map((count) => ({
    name: `${count.toLocaleString("en")} classes, snapshot`,
    rounds: 5,
    prepare: () => snapshot(generated(String(count), (byHand) => families(count, byHand)).plugin),
  })),
  ...[500, 2000].map((count) => ({
    name: `${count.toLocaleString("en")} index files, declarations`,
    rounds: 5,
    prepare: () => declarations(generated(`index-${count}`, () => indexFiles(count)).plugin),
  })),
  ...[60, 240].map((count) => ({
    name: `${count} overloads, copies`,
    rounds: 5,
    prepare: () => copies(generated(`overloads-${count}`, () => overloads(count)).plugin),
  })),
  ...[100, 400].map((depth) => ({
    name: `Chain ${depth} deep, copies`,
    rounds: 5,
    prepare: () => copies(generated(`chain-${depth}`, () => chain(depth, true)).plugin),
  })),
];

const FRAMEWORKS = {
  typeorm: "typeorm@1.1.4",
  "class-validator": "class-validator@0.15.1",
  nestjs: "@nestjs/common@12.7.2 rxjs@7.8.2",
  angular: "@angular/core@22.3.4 rxjs@7.8.2",
  lit: "lit@3.3.3",
};

/** Both runs have the plugin, and the second has a preset. */
export const PRESET_INPUTS = Object.keys(FRAMEWORKS).flatMap((name) =>
  [
    [500, 1],
    [60, 50],
  ].map(([members, subclasses]) => ({
    name: `${name} preset, ${members} members, ${subclasses} subclass${subclasses > 1 ? "es" : ""}`,
    rounds: 3,
    prepare: () => preset(name, decoratedClass(name, members, subclasses)),
  })),
);

function preset(name, source) {
  const folder = project(join(CACHE, `preset-${name}`), { "src/index.ts": source }, "index.ts", true);
  const compilerOptions = { ...COMPILER_OPTIONS, experimentalDecorators: true };
  writeFiles({ "tsconfig.json": { compilerOptions, files: ["src/index.ts"] } }, folder);
  if (!existsSync(join(folder, "node_modules")))
    execSync(`npm install --silent --ignore-scripts --no-save ${FRAMEWORKS[name]}`, { cwd: folder });
  const flags = [...WITH_PLUGIN, "--excludeExternals"];
  return [
    { folder, flags },
    { folder, flags: [...flags, "--addendaPresets", name] },
  ];
}

/** Each run but the first reads the snapshot, compares it and prints it again. */
function snapshot({ folder, flags }) {
  rmSync(join(folder, "docs.snapshot.md"), { force: true });
  return [
    { folder, flags },
    { folder, flags: [...flags, "--addendaSnapshot", "docs.snapshot.md", "--addendaUpdate"] },
  ];
}

function copies({ folder, flags }) {
  // This repository ignores the cache, and ignored files have no copies.
  execSync("git init --quiet", { cwd: folder });
  return [
    { folder, flags },
    { folder, flags: [...flags, "--addendaCopies", "warn"] },
  ];
}

/** TypeDoc stops with an error at the `~` in one `@typedef`'s name. */
function threeSources() {
  const { plugin } = library("three", "0.187.0", "Three.js");
  const path = join(plugin.folder, "src/geometries/ExtrudeGeometry.js");
  writeFileSync(path, readFileSync(path, "utf8").replaceAll("ExtrudeGeometry~", "ExtrudeGeometry"));
  return plugin;
}

/** Each run starts from the files as they were built, with their maps. */
function declarations({ folder, flags }) {
  const [built, dist] = [join(folder, "built"), join(folder, "dist")];
  const emit = [
    "--declaration",
    "--declarationMap",
    "--emitDeclarationOnly",
    "--noCheck",
    "--rootDir",
    "src",
  ];
  if (!existsSync(built)) spawnSync(process.execPath, [TSC, ...emit, "--outDir", built], { cwd: folder });
  const reset = () => {
    rmSync(dist, { recursive: true, force: true });
    cpSync(built, dist, { recursive: true });
  };
  return [
    { folder, flags },
    { folder, flags: [...flags, "--addendaDeclarations", "dist"], reset },
  ];
}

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
        compilerOptions: { ...COMPILER_OPTIONS, lib: ["es2022", "dom"], allowJs: entry.endsWith(".js") },
        files: entryPoints,
      },
      "typedoc.json": options,
    },
    folder,
  );
}

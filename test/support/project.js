import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PLUGIN = join(ROOT, "dist/index.js");
export const TYPEDOC = join(ROOT, "node_modules/typedoc/bin/typedoc");

export const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  lib: ["es2022", "esnext.decorators"],
  types: [],
  skipLibCheck: true,
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "addenda-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Writes files, given as text, bytes or JSON, to a folder. A new folder lasts until the process ends. */
export function writeFiles(files, folder = mkdtempSync(join(scratch, "project-"))) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Writes a project. `source` is the text of `src/index.ts`, or files by path; the rest are TypeDoc's options. */
export function writeProject(source, { compilerOptions, ...options } = {}) {
  return writeFiles({
    "package.json": { name: "sample", version: "1.0.0" },
    "tsconfig.json": {
      compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions },
      include: ["src", "packages"],
    },
    "typedoc.json": { entryPoints: ["src/index.ts"], readme: "none", disableSources: true, ...options },
    ...(typeof source === "string" ? { "src/index.ts": source } : source),
  });
}

/** The files of a package in `node_modules` that has only typings. */
export function dependency(name, typings) {
  return {
    [`node_modules/${name}/package.json`]: { name, version: "1.0.0", types: "index.d.ts" },
    [`node_modules/${name}/index.d.ts`]: typings,
  };
}

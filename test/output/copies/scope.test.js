import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, convertIn, expectMessages } from "../../support/build.js";
import { deleteCopies } from "../../support/copies.js";
import { writeProject } from "../../support/project.js";

const CLOCK = "export interface Clock {\n/** Waits. @param ms - How long. */\nsleep(ms: number): void }\n";
const copy = (name, body = " {}") =>
  `class ${name} implements Clock {\n/** Waits. @param ms - How long. */\nsleep(ms: number)${body} }\n`;

describe("copies are deleted", () => {
  it("only from the package's own hand-written sources", async () => {
    const file = (name, header = "") =>
      `${header}import type { Clock } from "../src/index.js";\nexport ${copy(name)}`;
    const others = {
      "src/ignored.ts": file("Ignored"),
      "src/generated.ts": file("Generated", "/* @generated */\n"),
      "src/stub.ts": file("Stub", "// Made by a tool.\n// DO NOT EDIT.\n"),
      "src/native.d.ts": `import type { Clock } from "./index.js";\nexport declare ${copy("Native", ": void")}`,
      "packages/sibling.ts": file("Sibling"),
    };
    const exports = Object.keys(others).map(
      (path) => `export * from "../${path.replace(/(\.d)?\.ts$/, ".js")}";\n`,
    );
    const folder = writeProject({
      ...others,
      ".gitignore": "ignored.ts\n",
      "packages/package.json": { name: "sibling" },
      "src/index.ts": `${exports.join("")}${CLOCK}export ${copy("Own")}`,
    });
    execFileSync("git", ["init", "--quiet"], { cwd: folder });
    const site = await convertIn(folder, { addendaCopies: "delete" });
    expect(site.infos.join()).to.include(
      "2 copies from 1 comment in 1 file. It looked only at declarations on the site, and passed over",
    );
    for (const [path, text] of Object.entries(others))
      expect(readFileSync(join(folder, path), "utf8"), path).to.equal(text);
  });

  it("in each package that has an entry point", async () => {
    const inPackage = (name) => ({
      [`src/${name}/package.json`]: { name },
      [`src/${name}/index.ts`]: `${CLOCK}export ${copy("Own")}`,
    });
    const folder = writeProject({ ...inPackage("a"), ...inPackage("b") });
    const site = await convertIn(folder, {
      entryPoints: ["a", "b"].map((name) => join(folder, "src", name, "index.ts")),
      addendaCopies: "delete",
    });
    expect(site.infos.join()).to.include("from 2 comments in 2 files");
  });

  it("only where they are sure to come back in editors", async () => {
    const { copies } = await deleteCopies(
      `${CLOCK}export const Anonymous = ${copy("")};
      /** @internal */
      export interface Core {\n/** Starts. */\nstart(): void }
      export class App implements Core {\n/** Starts. */\nstart() {} }
      export interface Bound {\n/** Binds. @param this - The owner. */\nbind(this: Bound): void }
      export class Rope implements Bound {\n/** Ties. @param this - The owner. */\nbind(this: Bound) {} }
      /** The width. */
      export function width(): number;
      /** The width. */
      export function width(value: number): void;
      export function width() { return 0; }`,
      { excludeInternal: false },
    );
    expect(copies).to.deep.equal([]);
  });

  it("whole or not at all, with addendaWholeCopies", async () => {
    const partial = [
      copy("Own").replace("Waits.", "Naps."),
      copy("Tagged").replace("long.", "long. @override"),
    ];
    const source = [CLOCK, ...[copy("Whole"), ...partial].map((each) => `export ${each}`)].join("");
    const { copies, read } = await deleteCopies(source, { addendaWholeCopies: true });
    expect(copies).to.have.members(["Whole.sleep description", "Whole.sleep @param ms"]);
    for (const each of partial) expect(read()).to.include(each);
  });

  it("by no run with warnings that count as errors, and the log says so", async () => {
    const site = await attempt(`${CLOCK}/** {@link Gone} */\nexport ${copy("Own")}`, {
      addendaCopies: "delete",
      treatWarningsAsErrors: true,
    });
    expect(site.infos.join()).to.include("deleted no copies, as the run has warnings that count as errors");
  });
});

describe('addendaCopies: "error"', () => {
  it("gives an error for each copy, and for nothing else", async () => {
    const site = await attempt(`${CLOCK}/** {@link Gone} */\nexport ${copy("Own")}`, {
      addendaCopies: "error",
    });
    expectMessages(
      site.errors,
      ["index.ts:6", "description of Own.sleep"],
      ["index.ts:6", "@param ms of Own.sleep"],
    );
    expectMessages(site.warnings, ["Gone"]);
  });
});

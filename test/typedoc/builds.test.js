import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { attempt, build, convertIn, expectMessages, inFolder } from "../support/build.js";
import { monorepo } from "../support/fixtures.js";
import { PLUGIN, TYPEDOC, writeFiles, writeProject } from "../support/project.js";

const CORE = `
  /** @appends Cached in {@value place}. */
  export function cached(...args: any[]): any {}
  /** Sends one. */
  export function send(): void {}
  /** A store. */
  @cached
  export class Store {
    /**
     * Reads, as {@link send} writes.
     * @param key - What to read.
     * @returns This {@link Store}.
     */
    @cached read(key: string): Store { return this; }
    @cached bare(): void {}
    /** Closes. @alpha */
    close(): void {}
  }`;

const APP = `
  import { cached, Store } from "core";
  export class Web extends Store {
    /** @addendum Slow. */
    override read(url: string): Web { return this; }
    override bare(): void {}
    /** @beta */
    override close(): void {}
    @cached own(): void {}
  }
  /**
   * Posts. {@inheritDoc core!send}
   * @returns Mine.
   */
  export function post(): number { return 0; }`;

function expectComposed(site) {
  expect(site.docs("app.Web.read")).to.deep.equal({
    description: "Reads, as [send](#core.send) writes. ¶ Slow.",
    "@param url": "What to read.",
    "@returns": "This [Web](#app.Web).",
  });
  expect(site.description("app.Web")).to.equal("A store.");
  expect(site.docs("app.Web.bare")).to.deep.equal({});
  expect(site.docs("app.Web.close")).to.deep.equal({ description: "Closes.", modifiers: "@beta" });
  expect(site.description("app.Web.own")).to.equal("Cached in memory.");
  expect(site.docs("app.post")).to.deep.equal({ description: "Posts. Sends one.", "@returns": "Mine." });
}

const VALUES = { addendaValues: { place: "memory" } };

describe("the packages strategy", () => {
  it("inherits from a sibling's source, with the options at the root", async () => {
    expectComposed(await build(...monorepo({ core: CORE, app: APP }, VALUES)));
  });

  it("inherits from a sibling's built typings", async () => {
    const [files, options] = monorepo(
      { core: CORE, app: APP },
      VALUES,
      (name) => `../${name}/dist/index.d.ts`,
    );
    const folder = writeProject(files, options);
    const core = join(folder, "packages/core");
    ts.createProgram([join(core, "src/index.ts")], {
      declaration: true,
      emitDeclarationOnly: true,
      outDir: join(core, "dist"),
      types: [],
    }).emit();
    const site = await convertIn(folder);
    expect(site.warnings).to.deep.equal([]);
    expectComposed(site);
  });

  it("lets a package set its own options", async () => {
    const [files, options] = monorepo({ core: CORE, app: APP }, VALUES);
    const site = await build(
      { ...files, "packages/app/typedoc.json": { addendaValues: { place: "Redis" } } },
      options,
    );
    expect([site.description("core.Store.bare"), site.description("app.Web.own")]).to.deep.equal([
      "Cached in memory.",
      "Cached in Redis.",
    ]);
  });

  it("warns once of a target that is in no package, and keeps the text", async () => {
    const site = await attempt(
      ...monorepo({ a: "/** Mine. {@inheritDoc b!nope} */ export const a = 0;", b: "export const b = 0;" }),
    );
    expectMessages(site.warnings, ["b!nope"]);
    expect(site.description("a.a")).to.include("Mine.");
  });

  it("matches by name the parameters of a target in a package that is not imported", async () => {
    const site = await build(
      ...monorepo({
        core: "/** Copies.\n@param from - The source.\n@param to - The sink. */\nexport function copy(from: string, to: string) {}",
        app: "/** @inheritDoc core!copy Also logs. */\nexport function move(to: string, from: string) {}",
      }),
    );
    expect(site.docs("app.move")).to.deep.equal({
      description: "Copies. ¶ Also logs.",
      "@param to": "The sink.",
      "@param from": "The source.",
    });
  });

  it("warns once of a mistake that several packages meet", async () => {
    const user = `import { cached } from "core";\nexport class A { @cached m() {} }`;
    const site = await attempt(...monorepo({ core: CORE, one: user, two: user }));
    expectMessages(site.warnings, ['Unknown value "place"']);
  });

  it("leaves a parameter blank that matches none of its parent's", async () => {
    const site = await build(
      ...monorepo({
        a: `export class Base {\n/** Adds.\n@param x - X.\n@param y - Y. */\nadd(x: number, y: number) {} }
      export class Sub extends Base { add(...all: number[]) {} }`,
        b: "export const b = 0;",
      }),
    );
    expect(site.docs("a.Sub.add")).to.deep.equal({ description: "Adds." });
  });
});

describe("the merge strategy", () => {
  it("gives the same docs from JSON, however often it is read back", async () => {
    let site = await build(...monorepo({ core: CORE, app: APP }, VALUES));
    for (let round = 0; round < 2; round++) {
      const folder = writeFiles({
        "all.json": site.json(),
        "typedoc.json": { entryPoints: ["all.json"], entryPointStrategy: "merge", name: "all" },
      });
      site = await convertIn(folder);
      expectComposed(site);
    }
  });
});

const TWO_FILES = {
  "src/base.ts": `/** @appends Old note. */ export function note(...args: any[]): any {}\nexport class Base {\n/** Old text. */\nrun() {} }`,
  "src/index.ts": `import { Base, note } from "./base";\nexport class Sub extends Base {\n/** @addendum Own. */\n@note override run() {} }`,
};
const EDITED = { "src/base.ts": TWO_FILES["src/base.ts"].replaceAll("Old", "New") };
const EXPAND = { entryPoints: ["src"], entryPointStrategy: "expand" };

describe("one application", () => {
  it("converts again from the files as they are then, and leaves the logger as it was", async () => {
    const first = await build(TWO_FILES, EXPAND);
    const { warn } = first.app.logger;
    expect(first.description("index.Sub.run")).to.equal("Old text. ¶ Own. ¶ Old note.");
    writeFiles(EDITED, first.folder);
    const { result: project, log } = await inFolder(first.folder, () => first.app.convert());
    expect(Object.assign(first, { project }).description("index.Sub.run")).to.equal(
      "New text. ¶ Own. ¶ New note.",
    );
    expect([log.warnings, first.app.logger.warn]).to.deep.equal([[], warn]);
  });

  it("updates what depends on an edited base and decorator, with --watch", async () => {
    const cwd = writeProject(TWO_FILES, { plugin: [PLUGIN], json: "out.json", validation: false });
    const child = spawn(process.execPath, [TYPEDOC, "--watch", "--preserveWatchOutput"], {
      cwd,
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const nextOutput = async () => {
      for (let log = ""; !/json (generated|written)/i.test(log);) log += await once(child.stdout, "data");
      return readFileSync(join(cwd, "out.json"), "utf8");
    };
    try {
      expect(await nextOutput()).to.include(String.raw`Old text.\n\nOwn.\n\nOld note.`);
      writeFiles(EDITED, cwd);
      expect(await nextOutput())
        .to.include(String.raw`New text.\n\nOwn.\n\nNew note.`)
        .and.not.include("Old");
    } finally {
      // TypeDoc watches in a process of its own, so the whole group must go.
      process.kill(-child.pid);
    }
  });
});

import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { convertIn, expectMessages } from "../../support/build.js";
import { codeIn, Editor, filesIn, rewrite, rewriteIn } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";
import { COMPILER_OPTIONS, dependency, writeFiles } from "../../support/project.js";

const CORE = `
  const SECONDS = 30;
  ${decorator("retry(times: number)", "Tried {@value times} times in {@value $class}.").replace("declare", "export declare")}
  export class Client {
    readonly limit: number = 10;
    /**
     * Sends at most {@value limit}.
     * @param body - What to send.
     * @addendum Waits {@value SECONDS} s.
     * @addendum {@when limit=10} The usual.
     */
    send(body: string) {}
    /** Polls. */
    @retry(3) poll() {}
    /** Pings. */
    @retry(2) ping() {}
    @retry(4) bare() {}
  }`;

const APP = `
  import { Client, retry } from "core";
  export class Mailer extends Client {
    readonly limit: number = 99;
    /** @addendum By mail. */
    send(letter: string) {}
    poll() {}
    bare() {}
    /** Retries. */
    @retry(5) again() {}
  }
  export class Plain extends Client {
    send(body: string) {}
  }`;

/** `app` builds on `core`, and comes before it in the alphabet. */
function workspace(core = CORE, options = {}) {
  const packageOf = (name, source, uses) => ({
    [`packages/${name}/package.json`]: { name, version: "1.0.0", types: "dist/index.d.ts" },
    [`packages/${name}/tsconfig.json`]: {
      compilerOptions: {
        ...COMPILER_OPTIONS,
        composite: true,
        declarationMap: true,
        rootDir: "src",
        outDir: "dist",
      },
      references: uses.map((each) => ({ path: `../${each}` })),
    },
    [`packages/${name}/src/index.ts`]: source,
  });
  const folder = writeFiles({
    "package.json": { name: "root", workspaces: ["packages/*"] },
    "typedoc.json": {
      entryPoints: ["packages/*"],
      entryPointStrategy: "packages",
      packageOptions: { entryPoints: ["src/index.ts"], disableSources: true },
      readme: "none",
      ...options,
    },
    ...packageOf("core", core, []),
    ...packageOf("app", APP, ["core"]),
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(folder, "packages/core"), join(folder, "node_modules/core"), "junction");
  return folder;
}

/** `tsc --build`. */
function build(folder) {
  const host = ts.createSolutionBuilderHost(ts.sys, undefined, ({ messageText }) => expect.fail(messageText));
  ts.createSolutionBuilder(host, [join(folder, "packages/app")], {}).build();
  return folder;
}

const walk = (folder) => rewriteIn(build(folder), { entry: "packages/app/dist/index.js" });

describe("a workspace that is built with tsc --build", () => {
  let first;
  before(async () => (first = await walk(workspace())));

  it("loses nothing where one package builds on another's rewritten files", () => {
    const expected = {
      "Mailer.send": {
        description: "Sends at most 99. ¶ Waits 30 s. ¶ By mail.",
        "@param letter": "What to send.",
      },
      "Plain.send": {
        description: "Sends at most 10. ¶ Waits 30 s. ¶ The usual.",
        "@param body": "What to send.",
      },
      "Mailer.poll": { description: "Polls." },
      "Mailer.again": { description: "Retries. ¶ Tried 5 times in Mailer." },
    };
    for (const [path, docs] of Object.entries(expected)) {
      expect(first.site.docs(`app.${path}`), path).to.deep.equal(docs);
      expect(first.docs(`new ${path.replace(".", "().")}()`), path).to.deep.equal(docs);
    }
    expect(first.site.description("app.Mailer.ping")).to.equal("Pings. ¶ Tried 2 times in Mailer.");
    expect(first.site.docs("app.Mailer.bare")).to.deep.equal({});
    expect(first.description("new Mailer().bare()")).to.equal("[//]: #");
  });

  it("has one line in the log", () => {
    expect(first.site.infos.filter((line) => line.includes("Addenda"))).to.deep.equal([
      "[info] Addenda rewrote 9 comments in 2 declaration files.",
    ]);
  });

  it("gives the same after each edit and an incremental build as from a clean build", async () => {
    const edits = [
      // The compiler leaves both declaration files as they are,
      ["@retry(3)", "@retry(7)"],
      // writes a new map alone,
      ["const SECONDS = 30;", "\n\nconst SECONDS = 45;"],
      // and writes the first package's file alone.
      ["What to send.", "The message."],
    ];
    let core = CORE;
    for (const edit of edits) {
      core = core.replace(...edit);
      build(writeFiles({ "packages/core/src/index.ts": core }, first.folder));
      const site = await convertIn(first.folder, { addendaDeclarations: ["dist"] });
      const folder = build(workspace(core));
      const asBuilt = codeIn(filesIn(folder));
      const clean = await convertIn(folder, { addendaDeclarations: ["dist"] });
      expect(filesIn(first.folder)).to.deep.equal(filesIn(folder));
      expect(codeIn(filesIn(first.folder))).to.deep.equal(asBuilt);
      expect(site.json()).to.deep.equal(clean.json());
    }
    const editor = new Editor(join(first.folder, "packages/app/dist/index.js"));
    expect(editor.docs("new Mailer().send()")).to.deep.equal({
      description: "Sends at most 99. ¶ Waits 45 s. ¶ By mail.",
      "@param letter": "The message.",
    });
  });

  it("is put in order by package.json too, under the root's workspaces", async () => {
    const folder = build(workspace(CORE, { entryPoints: ["."] }));
    const { compilerOptions } = JSON.parse(readFileSync(join(folder, "packages/app/tsconfig.json"), "utf8"));
    const manifest = { name: "app", version: "1.0.0", dependencies: { core: "1.0.0" } };
    writeFiles(
      { "packages/app/tsconfig.json": { compilerOptions }, "packages/app/package.json": manifest },
      folder,
    );
    const editor = await rewriteIn(folder, { entry: "packages/app/dist/index.js" });
    expect(editor.description("new Plain().send()")).to.include("Waits 30 s.");
  });

  it("gets a warning if the packages could not be put in order", async () => {
    const folder = build(workspace(CORE, { entryPoints: ["packages/*[pe]"] }));
    const { warnings } = await convertIn(folder, { addendaDeclarations: ["dist"] });
    expectMessages(
      warnings.filter((line) => line.includes("addendaDeclarations")),
      ["packages/core/dist", "earlier in entryPoints"],
    );
  });
});

describe("a package that installs rewritten files", () => {
  it("has the text whose sources were not published", async () => {
    const { rewritten } = await rewrite({
      "src/note.md": "From a file.",
      "src/index.ts": `
        /**
         * From a helper.
         * @param size - How big.
         */
        function helper(size: number) {}
        export class Base {
          name = "base";
          /** {@include ./note.md} */
          read() {}
          /** {@include ./note.md} For {@value name}. */
          open() {}
          /** @inheritDoc helper */
          grow(size: number) {}
          /**
           * @inheritDoc helper
           * @addendum For {@value name}.
           */
          shrink(size: number) {}
        }`,
    });
    const editor = await rewrite({
      ...dependency("base", rewritten["dist/index.d.ts"]),
      "src/index.ts": `import { Base } from "base";
        export class Sub extends Base {
          name = "sub";
          /** @addendum Too. */
          read() {}
          open() {}
          grow(by: number) {}
          shrink(by: number) {}
        }`,
    });
    const expected = {
      read: { description: "From a file. ¶ Too." },
      open: { description: "From a file. For sub." },
      grow: { description: "From a helper.", "@param by": "How big." },
      shrink: { description: "From a helper. ¶ For sub.", "@param by": "How big." },
    };
    const names = Object.keys(expected);
    expect(Object.fromEntries(names.map((name) => [name, editor.site.docs(`Sub.${name}`)]))).to.deep.equal(
      expected,
    );
    expect(Object.fromEntries(names.map((name) => [name, editor.docs(`new Sub().${name}()`)]))).to.deep.equal(
      expected,
    );
  });
});

import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { convertIn, expectMessages } from "../../support/build.js";
import { codeIn, compile, Editor, filesIn, rewrite, rewriteIn } from "../../support/editor.js";
import { sectionsOf } from "../../support/manual.js";
import { writeFiles, writeProject } from "../../support/project.js";

const base = (text) =>
  `export class Lamp {\n  /**\n   * ${text}\n   * @param level - How bright.\n   */\n  dim(level: number) {}\n}\n`;
const SOURCES = {
  "src/lamp.ts": base("Dims it."),
  "src/index.ts": `import { Lamp } from "./lamp.js";\nexport { Lamp };\nexport class Torch extends Lamp {\n  /** @addendum Slowly. */\n  dim(level: number) {}\n  off() {}\n}\n`,
};
const DIMS = { description: "Dims it. ¶ Slowly.", "@param level": "How bright." };

const built = (options) => compile(writeProject(SOURCES, options));
const run = (folder, ...paths) => convertIn(folder, { addendaDeclarations: paths });
const editFiles = (folder, edit) =>
  writeFiles(
    Object.fromEntries(Object.entries(filesIn(folder)).map(([path, text]) => [path, edit(text, path)])),
    folder,
  );

describe("a declaration file", () => {
  it("is rewritten as the manual shows", async () => {
    const { blocks } = sectionsOf("docs/editors.md").find(
      ({ title }) => title === "What a rewritten file has",
    );
    const { rewritten, site } = await rewrite(blocks["ts src/index.ts"]);
    const unindented = (text) => text.replace(/^ +/gm, "");
    expect(unindented(rewritten["dist/index.d.ts"])).to.include(unindented(blocks["ts dist/index.d.ts"]));
    expect(site.infos).to.include(blocks.text.trim());
  });

  it("is counted in one line of the log", async () => {
    const folder = built();
    expect((await run(folder, "dist")).infos).to.include(
      "[info] Addenda rewrote 1 comment in 1 declaration file.",
    );
    expect((await run(folder, "dist")).infos).to.include(
      "[info] Addenda rewrote 0 comments in 0 declaration files.",
    );
  });

  it("keeps its line ends and byte-order mark, and says the same with them", async () => {
    const windows = (text, path) => (path.endsWith(".map") ? text : `\uFEFF${text.replaceAll("\n", "\r\n")}`);
    const sources = Object.fromEntries(
      Object.entries(SOURCES).map(([path, text]) => [path, windows(text, path)]),
    );
    const folder = editFiles(compile(writeProject(sources)), windows);
    const [clean, saved] = [(await rewrite(SOURCES)).rewritten, (await rewriteIn(folder)).rewritten];
    expect(saved["dist/index.d.ts"]).to.equal(windows(clean["dist/index.d.ts"], ""));
  });

  it("keeps an inline map right", async () => {
    const folder = built();
    const map = Buffer.from(filesIn(folder)["dist/index.d.ts.map"]).toString("base64");
    editFiles(folder, (text) => text.replace("=index.d.ts.map", `=data:application/json;base64,${map}`));
    rmSync(join(folder, "dist/index.d.ts.map"));
    expect((await rewriteIn(folder)).docs("new Torch().dim()")).to.deep.equal(DIMS);
  });

  it("gets its comments back from a build that removes them", async () => {
    const editor = await rewriteIn(compile(writeProject(SOURCES), { removeComments: true }));
    expect(editor.docs("new Torch().dim()")).to.deep.equal(DIMS);
  });

  it("is brought up to date when its parent's text changes, or has nothing more to give", async () => {
    const { folder } = await rewrite({
      ...SOURCES,
      "src/index.ts": SOURCES["src/index.ts"].replace(/.*@addendum.*\n/, ""),
    });
    for (const lamp of [base("Turns it down."), "export class Lamp { dim(level: number) {} }"]) {
      const stale = Object.entries(filesIn(folder)).filter(([path]) => path.startsWith("dist/index"));
      const clean = (await rewriteIn(compile(writeFiles({ "src/lamp.ts": lamp }, folder)))).rewritten;
      writeFiles(Object.fromEntries(stale), folder);
      expect((await rewriteIn(folder)).rewritten).to.deep.equal(clean);
    }
  });

  it("gets a right map where the compiler wrote a new one and left the file", async () => {
    const { folder, built: asBuilt, rewritten } = await rewrite(SOURCES);
    writeFiles({ "dist/index.d.ts.map": asBuilt["dist/index.d.ts.map"] }, folder);
    expect(codeIn(filesIn(folder))).not.to.deep.equal(codeIn(asBuilt));
    await run(folder, "dist");
    expect(filesIn(folder)).to.deep.equal(rewritten);
  });

  it("is left alone, with a warning, if it is not valid UTF-8 or its map cannot be kept right", async () => {
    const harms = {
      "not valid UTF-8": (files) => ({
        "dist/index.d.ts": Buffer.concat([
          // Early in a file, TypeScript 5.4 takes such a byte for the sign of a binary.
          Buffer.from(`// ${" ".repeat(256)}\xe9\n`, "latin1"),
          Buffer.from(files["dist/index.d.ts"]),
        ]),
      }),
      "not a plain source map": () => ({ "dist/index.d.ts.map": "{}" }),
      "outside the named paths": (files) => ({
        "dist/index.d.ts": files["dist/index.d.ts"].replace("=index.d.ts.map", "=../index.map"),
        "index.map": files["dist/index.d.ts.map"],
      }),
    };
    for (const [cause, harm] of Object.entries(harms)) {
      const folder = built();
      const before = readFileSync(join(writeFiles(harm(filesIn(folder)), folder), "dist/index.d.ts"));
      expectMessages((await run(folder, "dist")).warnings, ["dist/index.d.ts was left alone", cause]);
      expect(readFileSync(join(folder, "dist/index.d.ts"))).to.deep.equal(before);
    }
  });
});

describe("a path in addendaDeclarations", () => {
  it("may be one file, and no other is written", async () => {
    const folder = built();
    const before = filesIn(folder);
    writeFiles({ "dist/copy/index.d.ts": before["dist/index.d.ts"] }, folder);
    await run(folder, "dist/index.d.ts");
    expect(new Editor(join(folder, "dist/index.js")).docs("new Torch().dim()")).to.deep.equal(DIMS);
    expect(filesIn(folder)["dist/copy/index.d.ts"]).to.equal(before["dist/index.d.ts"]);
  });

  it("does not lead out of its folder by a symbolic link", async () => {
    const folder = built();
    const outside = writeFiles({ "index.d.ts": filesIn(folder)["dist/index.d.ts"] });
    const before = readFileSync(join(outside, "index.d.ts"), "utf8");
    symlinkSync(outside, join(folder, "dist/linked"), "junction");
    await run(folder, "dist");
    expect(readFileSync(join(outside, "index.d.ts"), "utf8")).to.equal(before);
  });

  it("starts from the config file that gives it", async () => {
    const folder = built();
    writeFiles(
      { "config/docs.json": { entryPoints: ["../src/index.ts"], addendaDeclarations: ["../dist"] } },
      folder,
    );
    await convertIn(folder, { options: "config/docs.json" });
    expect(filesIn(folder)["dist/index.d.ts"]).to.include("Dims it.");
  });

  it("starts from a config file that another extends, or else from that other", async () => {
    for (const path of ["../dist", "dist"]) {
      const config = { entryPoints: ["src/index.ts"], extends: ["./config/base.json"] };
      const folder = writeFiles(
        { "typedoc.json": config, "config/base.json": { addendaDeclarations: [path] } },
        built(),
      );
      await convertIn(folder);
      expect(filesIn(folder)["dist/index.d.ts"], path).to.include("Dims it.");
    }
  });

  it("may hold a file that TypeDoc reads, which is named and left alone", async () => {
    const typings = "/** @addendum Mine. */\nexport declare const hand: number;";
    const folder = writeFiles(
      { "dist/hand.d.ts": typings, "src/use.ts": 'import "../dist/hand.js";' },
      built(),
    );
    const { site, rewritten } = await rewriteIn(folder);
    expect(rewritten["dist/hand.d.ts"]).to.equal(typings);
    expect(site.infos.join()).to.include("1 file that TypeDoc reads, and so does not write: dist/hand.d.ts");
  });

  it("is an error if it has no declaration file, only inputs, or nothing that matches", async () => {
    const typings = "/** @addendum Mine. */\nexport declare const other: number;";
    const folder = writeFiles({ "src/types/hand.d.ts": typings, "vendor/other.d.ts": typings }, built());
    expectMessages(
      (await run(folder, "lib", "src", "vendor")).errors,
      ["lib holds no declaration file"],
      ["src holds only files that TypeDoc reads"],
      ["vendor holds no declaration that matches"],
    );
    for (const path of ["src/types/hand.d.ts", "vendor/other.d.ts"])
      expect(readFileSync(join(folder, path), "utf8")).to.equal(typings);
  });
});

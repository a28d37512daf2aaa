import { expect } from "chai";
import { convertIn, expectMessages } from "../../support/build.js";
import { codeIn, compile, filesIn, rewriteIn } from "../../support/editor.js";
import { writeFiles, writeProject } from "../../support/project.js";

const lamp = (
  text,
) => `export class Lamp {\n/** ${text} @param level - How bright. */\ndim(level: number) {} }
  export class Torch extends Lamp { dim(level: number) {} }\n`;
const NO_MAPS = { declarationMap: false };

describe("a file with the same names that is built from other sources", () => {
  /** Builds another platform's source apart, and puts the result in `dist/browser`. */
  async function expectLeftAlone(other, files, emit) {
    const apart = filesIn(compile(writeProject(other), emit));
    const folder = compile(writeProject({ "src/index.ts": lamp("Dims."), ...files }), emit);
    const moved = Object.entries(apart).map(([path, text]) => [
      path.replace("dist", "dist/browser"),
      text.replace("../src/index.ts", "../../web/main.ts"),
    ]);
    const { built, rewritten } = await rewriteIn(writeFiles(Object.fromEntries(moved), folder));
    expect(rewritten["dist/browser/index.d.ts"]).to.equal(built["dist/browser/index.d.ts"]);
    expect(rewritten["dist/index.d.ts"]).not.to.equal(built["dist/index.d.ts"]);
  }

  it("is known by its map", () => expectLeftAlone(lamp("Dims."), { "web/main.ts": lamp("Dims.") }));
  it("is known by its comments", () => expectLeftAlone(lamp("Fades."), {}, NO_MAPS));
  it("is known by having none", () => expectLeftAlone(lamp("").replace(/\/\*.*\*\//, ""), {}, NO_MAPS));
  it("is known by a source of its own", () =>
    expectLeftAlone(lamp("Dims."), { "src/browser.ts": "export {};" }, NO_MAPS));

  it("is not one that is only a second build", async () => {
    const folder = compile(writeProject(lamp("Dims.")), NO_MAPS);
    const { rewritten } = await rewriteIn(
      writeFiles({ "dist/cjs/index.d.ts": filesIn(folder)["dist/index.d.ts"] }, folder),
    );
    expect(rewritten["dist/cjs/index.d.ts"]).to.equal(rewritten["dist/index.d.ts"]).and.to.include("addenda");
  });
});

describe("a map that two files name", () => {
  function builtTwice() {
    const folder = compile(writeProject(lamp("Dims.")));
    return writeFiles({ "dist/index.d.cts": filesIn(folder)["dist/index.d.ts"] }, folder);
  }

  it("is moved once", async () => {
    // This checks where the map leads from each token of `index.d.ts`.
    const { rewritten } = await rewriteIn(builtTwice());
    expect(rewritten["dist/index.d.cts"]).to.equal(rewritten["dist/index.d.ts"]).and.to.include("addenda");
  });

  it("keeps both as they are if only the copy is named", async () => {
    const folder = builtTwice();
    const built = filesIn(folder);
    const site = await convertIn(folder, { addendaDeclarations: ["dist/index.d.cts"] });
    expectMessages(site.warnings, ["index.d.cts was left alone", "map of dist/index.d.ts"]);
    expect(filesIn(folder)).to.deep.equal(built);
  });
});

describe("a chunk that two entry points share", () => {
  it("keeps what the run for the first wrote, through the run for the second", async () => {
    const folder = writeProject({
      "src/a.ts": lamp("Dims."),
      "src/b.ts": lamp("Fades.").replace(/Lamp|Torch/g, "Big$&"),
    });
    const built = filesIn(compile(folder, NO_MAPS));
    const files = {
      "dist/chunk.d.ts": built["dist/a.d.ts"] + built["dist/b.d.ts"],
      "dist/a.d.ts": 'export { Lamp, Torch } from "./chunk.js";',
      "dist/b.d.ts": 'export { BigLamp, BigTorch } from "./chunk.js";',
    };
    writeFiles(files, folder);
    for (const name of ["a", "b"]) {
      writeFiles(
        { [`${name}.json`]: { compilerOptions: { strict: true, types: [] }, files: [`src/${name}.ts`] } },
        folder,
      );
      await convertIn(folder, {
        tsconfig: `${name}.json`,
        entryPoints: [`src/${name}.ts`],
        addendaDeclarations: ["dist"],
      });
    }
    expect(filesIn(folder)["dist/chunk.d.ts"].match(/addenda/g)).to.have.length(2);
    expect(codeIn(filesIn(folder))).to.deep.equal(codeIn(files));
  });
});

describe("in merge mode", () => {
  it("one line names each option that can do nothing", async () => {
    const first = await convertIn(writeProject(lamp("Dims.")));
    const options = { entryPointStrategy: "merge", entryPoints: ["site.json"], readme: "none", name: "all" };
    const folder = writeFiles({ "site.json": first.json(), "typedoc.json": options });
    const linesOf = async (more) =>
      (await convertIn(folder, more)).infos.filter((line) => line.includes("merge"));
    expectMessages(await linesOf({ addendaDeclarations: ["dist"], addendaCopies: "error" }), [
      "addendaDeclarations, addendaCopies",
    ]);
    expect(await linesOf({ addendaDefine: ["a"] })).to.deep.equal([]);
  });
});

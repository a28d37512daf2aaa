// Each of these fails if TypeDoc changes something that the plugin relies on, and that is not in its public API.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Application } from "typedoc";
import { declareOptions } from "../../dist/options/declare.js";
import { identityOf } from "../../dist/typedoc/internals/comment-identity.js";
import { originOfOption } from "../../dist/typedoc/internals/option-origins.js";
import { TAGS } from "../../dist/typedoc/plugin-tags.js";
import { attempt, build, expectMessages, inFolder, withoutPlugin } from "../support/build.js";
import { monorepo } from "../support/fixtures.js";
import { ROOT, writeProject } from "../support/project.js";

describe("TypeDoc's warnings that @inheritDoc overwrites", () => {
  const SOURCE = `
    /** Theirs. */
    export function a(): void {}
    /**
     * Mine. {@inheritDoc a}
     * @remarks Mine. {@inheritDoc}
     * @returns Mine.
     */
    export function b(): number { return 0; }`;

  for (const lang of ["en", "de", "ja", "zh"]) {
    it(`are all four held back, in ${lang}`, async () => {
      expect((await withoutPlugin(SOURCE, { lang })).warnings).to.have.length(4);
      expect((await build(SOURCE, { lang })).description("b")).to.equal("Mine. Theirs.");
    });
  }

  it("do not take the true one about a second tag with them", async () => {
    const site = await attempt(
      "/** A. */ export const a = 0;\n/** {@inheritDoc a} {@inheritDoc a} */ export const b = 0;",
    );
    expectMessages(site.warnings, ["At most one"]);
  });
});

describe("TypeDoc's warning of an unused @param", () => {
  const SOURCE = `
    /** @param size - How big. */
    function make(size: number): void {}
    /**
     * @inheritParams make
     * @param size - How small.
     */
    export function shrink(...args: Parameters<typeof make>): void {}`;

  for (const lang of ["en", "zh"]) {
    it(`is held back for a parameter that a rest parameter stands for, in ${lang}`, async () => {
      expect((await withoutPlugin(SOURCE, { lang })).warnings.join()).to.include("size");
      expect((await build(SOURCE, { lang })).docs("shrink")).to.deep.equal({ "@param size": "How small." });
    });
  }
});

describe("the identity of a comment", () => {
  it("is shared by TypeDoc's copies of it, and by no other", async () => {
    const site = await withoutPlugin(`
      export class A {\n/** Same. */\nx = 0;\n/** Same. */\ny = 0; }
      export class B extends A { override x = 1; }`);
    const [original, other, copy] = ["A.x", "A.y", "B.x"].map((path) => identityOf(site.find(path).comment));
    expect(copy).to.be.a("number").and.to.equal(original).and.not.to.equal(other);
  });
});

describe("the parser's log and file registry", () => {
  it("can be swapped for a comment that TypeDoc has not read, whose file is entered once it is shown", async () => {
    const site = await build({
      "src/shown.png": "picture",
      "src/unshown.png": "picture",
      "src/lib.ts": `/** ![Shown](./shown.png) @example ![Unshown](./unshown.png) @misspelt */ export function lib() {}`,
      "src/index.ts": `import { lib } from "./lib";\n/** {@inheritDoc lib} */ export function own() {}`,
    });
    expect(Object.values(site.json().files.entries).filter((path) => path.endsWith(".png"))).to.deep.equal([
      "src/shown.png",
    ]);
  });
});

describe("a context that keeps its program", () => {
  it("converts a type after TypeDoc has let go of the checker", async () => {
    const site = await build(`
      function wait(until: Date[]): void {}
      /** @inheritParams wait */
      export function rest(...args: Parameters<typeof wait>): void {}`);
    expect(site.signature("rest").parameters.map(({ name, type }) => `${name}: ${type}`)).to.deep.equal([
      "until: Date[]",
    ]);
  });
});

describe("the file registry", () => {
  it("forgets what TypeDoc took for a path beside a value, and keeps a file that is linked", async () => {
    const site = await build(
      {
        "src/plan.png": "",
        "src/index.ts": '/** <a href="{@value url}">Guide</a> ![Plan](./plan.png) */ export const a = 0;',
      },
      { addendaValues: { url: "https://a.example" } },
    );
    expect(Object.values(site.json().files.entries)).to.have.members(["src/index.ts", "src/plan.png"]);
  });
});

describe("TypeDoc's include plugin", () => {
  it("expands {@include} in a comment that is on no reflection", async () => {
    const site = await build({
      "src/lib/note.md": "From a file.",
      "src/lib/hidden.ts": "/** {@include ./note.md} */ export function hidden() {}",
      "src/index.ts": `import { hidden } from "./lib/hidden";\n/** {@inheritDoc hidden} */ export function shown() {}`,
    });
    expect(site.description("shown")).to.equal("From a file.");
  });
});

describe("a context for joined projects", () => {
  it("prints values in the root's readme and documents", async () => {
    const [files, options] = monorepo(
      { a: "export const a = 0;", b: "export const b = 0;" },
      { addendaValues: { place: "memory" } },
    );
    const { project } = await build(
      { ...files, "README.md": "In {@value place}.", "guide.md": "Also {@value place}." },
      { ...options, readme: "README.md", projectDocuments: ["guide.md"] },
    );
    expect([project.readme, project.documents[0].content]).to.deep.equal(
      ["In memory.", "Also memory."].map((text) => [{ kind: "text", text }]),
    );
  });
});

describe("the origin of an option", () => {
  it("is the directory of the config file that gives it, beside the value as it was given", async () => {
    const base = { "config/base.json": { addendaSnapshot: "../docs.md" } };
    const folder = writeProject(
      { "src/index.ts": "export {};", ...base },
      { extends: ["./config/base.json"] },
    );
    const { result } = await inFolder(folder, () =>
      Application.bootstrapWithPlugins({ plugin: [({ options }) => declareOptions(options)] }),
    );
    expect(originOfOption(result.options, "addendaSnapshot")).to.deep.equal({
      value: "../docs.md",
      directory: join(folder, "config"),
    });
  });
});

describe("the parser's list of tags", () => {
  const SOURCE =
    "/** Mine. @inheritDoc\n@addendum {@when x} {@value x}\n@returnType {string} */ export function f(): any {}";
  const expectParsed = (site) =>
    expect([site.description("f"), site.returnType("f")]).to.deep.equal(["Mine. ¶ true", "string"]);

  it("takes the plugin's, whatever the project's own lists say", async () => {
    expectParsed(
      await build(SOURCE, {
        addendaDefine: ["x"],
        blockTags: [],
        inlineTags: [],
        modifierTags: [],
        preservedTypeAnnotationTags: [],
      }),
    );
  });

  it("takes the plugin's, beside a tsdoc.json", async () => {
    const $schema = "https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json";
    expectParsed(
      await build({ "src/index.ts": SOURCE, "tsdoc.json": { $schema } }, { addendaDefine: ["x"] }),
    );
  });

  it("is what the shipped tsdoc.json says", () => {
    const { tagDefinitions } = JSON.parse(readFileSync(join(ROOT, "tsdoc.json"), "utf8"));
    const registered = Object.entries(TAGS).flatMap(([kind, tags]) => tags.map((tag) => `${kind} ${tag}`));
    expect(tagDefinitions.map(({ syntaxKind, tagName }) => `${syntaxKind} ${tagName}`)).to.deep.equal(
      registered,
    );
  });
});

// Each of these fails if TypeDoc changes something that the plugin relies on, and that is not in its public API.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { TAGS } from "../../dist/typedoc/tags.js";
import { attempt, build, expectMessages, withoutPlugin } from "../support/build.js";
import { monorepo } from "../support/fixtures.js";
import { ROOT } from "../support/project.js";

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

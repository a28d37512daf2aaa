import { expect } from "chai";
import { build } from "../../support/build.js";
import { rewrite, rewriteIn } from "../../support/editor.js";
import { dependency, writeProject } from "../../support/project.js";

const fileOf = (editor) => editor.rewritten["dist/index.d.ts"];
const JAVASCRIPT = { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true } };
/** The lines of a file's last doc comment. */
const lastComment = (editor) =>
  fileOf(editor)
    .match(/\/\*\*[^]*?\*\//g)
    .at(-1)
    .split("\n")
    .map((line) => line.replace(/^\s*(\/\*\*|\*\/|\*) ?| \*\/$/g, ""))
    .filter(Boolean);

describe("text in a declaration file", () => {
  it("is inherited as its author wrote it", async () => {
    const lines = [
      "Waits.",
      "@param limit - -1 means none.",
      "@param flag - --force skips it.",
      "@default 40",
      "@throws {RangeError} If it is too long.",
      "@example <caption>Briefly</caption>",
      "wait(limit);",
      "@example",
      "```ts",
      "wait(2);",
      "```",
    ];
    const editor = await rewrite(`
      export interface Queue {\n/**\n${lines.map((line) => ` * ${line}`).join("\n")}\n */\nwait(limit: number, flag: string): void }
      export class Slow implements Queue { wait(most: number, flag: string) {} }`);
    expect(lastComment(editor)).to.deep.equal(lines.with(1, "@param most - -1 means none."));
  });

  it("keeps its order, and two examples that differ only in their captions, when the comment gains a tag", async () => {
    const own = [
      "Mine.",
      "@see {@link A.apply}",
      "@example <caption>One</caption>",
      "run();",
      "@example <caption>Two</caption>",
      "run();",
      "@param b - Second.",
    ];
    const editor = await rewrite(`
      export class A { apply() {}\n/** @param a - First.\n@returns It. */\nrun(a: 1, b: 2) { return 1; } }
      export class B extends A {\n/**\n${own.map((line) => ` * ${line}`).join("\n")}\n */\nrun(a: 1, b: 2) { return 1; } }`);
    expect(lastComment(editor)).to.deep.equal([
      ...own.slice(0, -1),
      "@param a - First.",
      "@param b - Second.",
      "@returns It.",
    ]);
  });

  it("has no name from a modifier in its description", async () => {
    const source =
      "/**\n * The mixer.\n * @namespace mixer\n * @addendum It is shared.\n */\nexport const mixer = { mute() {} };";
    const editor = await rewrite({ "src/index.js": source }, JAVASCRIPT);
    expect(editor.docs("mixer")).to.deep.equal({
      description: "The mixer. ¶ It is shared.",
      "@namespace": "mixer",
    });
  });

  it("has an own @param once, whatever its type and default hold", async () => {
    const tags = ['@param {{ a: "}" }} options - All.', "@param {object} [options.a={x:[1], y:2}] - One."];
    const source = `export class A {\n/** @param {number} x - Far. */\nrun(x, options) {} }
      export class B extends A {\n/**\n * Mine.\n * @param {number} x\n * ${tags.join("\n * ")}\n */\nrun(x, options) { return 1; } }`;
    const editor = await rewrite({ "src/index.js": source }, { ...JAVASCRIPT, validation: false });
    expect(lastComment(editor)).to.deep.equal(["Mine.", "@param {number} x - Far.", ...tags]);
  });

  it("keeps the class's docs where a constructor gains its first comment", async () => {
    const editor = await rewrite(`
      export class Shape {\n/** @param size - How big. */\nconstructor(size: number) {} }
      /** A disc.\n@see The manual. */
      export class Disc extends Shape { constructor(size: number) { super(size); } }`);
    expect(lastComment(editor)).to.deep.equal(["A disc.", "@param size - How big.", "@see The manual."]);
  });

  it("does not come from a comment above a list of exports", async () => {
    const { built, rewritten } = await rewrite({
      "src/index.ts": '/** eslint-env browser */\nexport { A, B } from "./all.js";',
      "src/all.ts": "export class A {}\nexport class B {}",
    });
    expect(rewritten).to.deep.equal(built);
  });
});

describe("a @param on the first overload that only a later one takes", () => {
  it("goes to that one, with the description", async () => {
    const editor = await rewrite(
      `/** Gets or sets the width.\n@param value - The new width. */
      export function width(): number;
      export function width(value: number): void;
      export function width() { return 0; }`,
      { logLevel: "Error" },
    );
    expect(editor.docs("width(1)")).to.deep.equal({
      description: "Gets or sets the width.",
      "@param value": "The new width.",
    });
  });
});

describe("a @deprecated that a bundler dropped from an export", () => {
  const bundle = (comment) =>
    writeProject({
      "src/scale.ts": `export function weigh() {}\n${comment}\nexport { weigh as getWeight };`,
      "src/index.ts": 'export { weigh, getWeight } from "./scale.js";',
      "dist/index.d.ts": "declare function weigh(): void;\nexport { weigh as getWeight, weigh };\n",
    });

  it("comes back on that name alone", async () => {
    const editor = await rewriteIn(bundle("/** Old. @deprecated Use {@link weigh}. */"));
    expect(editor.isStruckThrough("getWeight()")).to.equal(true);
    expect(fileOf(editor)).to.match(/@deprecated Use \{@link weigh\}\. \*\/\s*weigh as getWeight, weigh }/);
  });
});

describe("a stored comment in a form that this release does not know", () => {
  const FORMS = [
    '/* addenda {"version":2} */',
    "/* addenda v2 abc */",
    '/* addenda: Old. */\n/* addenda {"results":[1]} */',
    "/* addenda {oops} */",
  ];
  const typings = (form) => `export declare class Task {\n${form}\n/** Runs twice. */\nrun(): void }`;

  it("is passed over, and the doc comment is used as it stands", async () => {
    for (const form of FORMS) {
      const source =
        'import { Task } from "tasks";\nexport class Job extends Task {\n/** @addendum Now. */\nrun() {} }';
      const site = await build(
        { ...dependency("tasks", typings(form)), "src/index.ts": source },
        { validation: false },
      );
      expect(site.description("Job.run"), form).to.equal("Runs twice. ¶ Now.");
    }
  });

  it("is left alone by a run", async () => {
    const source = "export class Task {\n/** Runs. @addendum Twice. */\nrun() {} }";
    const { built, rewritten } = await rewriteIn(
      writeProject({ "src/index.ts": source, "dist/index.d.ts": typings(FORMS[0]) }),
    );
    expect(rewritten).to.deep.equal(built);
  });
});

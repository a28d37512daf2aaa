import { expect } from "chai";
import { convertIn } from "../../support/build.js";
import { deleteCopies } from "../../support/copies.js";
import { dependency, writeProject } from "../../support/project.js";

/** Puts each comment on a line of its own, where TypeDoc reads it. */
const copiesIn = async (source, options) =>
  (await deleteCopies(source.replaceAll("/**", "\n/**"), options)).copies;

describe("a copy", () => {
  it("is found along a chain, and its source is where the text stays", async () => {
    const { copies, read } = await deleteCopies(`
      export class C extends (class {} as typeof B) {\n/** Goes. */\ngo() {} }
      export interface A {\n/** Goes. */\ngo(): void; }
      export class B implements A {\n/** Goes. */\ngo() {} }`);
    expect(copies).to.deep.equal(["B.go description", "C.go description"]);
    expect(JSON.parse(read("report.json")).copies.map(({ source }) => source)).to.deep.equal([
      "A.go",
      "A.go",
    ]);
  });

  it("may be of a renamed parameter, a type parameter, a property or a tag that is inherited", async () => {
    const comment = (name) =>
      `@typeParam T - A kind.\n@param ${name} - Holds \`${name}\`.\n@param ${name}.n - A number.\n@note One.\n@note Two. */`;
    const source = `
      export class A { /** Goes.\n${comment("a")} go<T>(a: { n: T }) {} }
      export class B extends A { /** Own.\n${comment("b")} go<T>(b: { n: T }) {} }`;
    const blockTags = ["@typeParam", "@param", "@note"];
    expect(await copiesIn(source, { blockTags, addendaInheritTags: ["@note"] })).to.have.members(
      ["@typeParam T", "@param b", "@param b.n", "@note"].map((field) => `B.go ${field}`),
    );
  });

  it("may be of a named target's text", async () => {
    expect(
      await copiesIn(`
        /** Goes. @param a - A. */ export function go(a: number) {}
        export class Job {\n/** Runs. @inheritParams go\n@param a - A. */ run(a: number) {} }`),
    ).to.deep.equal(["Job.run @param a"]);
  });

  it("is never a tag that tools act on, nor one of the plugin's", async () => {
    const comment =
      "/** Goes.\n@deprecated Old.\n@group G\n@category C\n@addendum More.\n@appends Text.\n@returnType string\n@beta */";
    const { copies, read } = await deleteCopies(
      `export class A {\n${comment} go(): unknown { return 0; } }
       export class B extends A {\n${comment} go(): unknown { return 0; } }`,
      { addendaInheritTags: ["@deprecated", "@group", "@category"] },
    );
    expect(copies).to.deep.equal([]);
    expect(read().split(comment)).to.have.length(3);
  });

  const NO_COPIES = {
    "a description whose deletion would bring in more": `
      export class A { /** Goes. @example go() */ go() {} }
      export class B extends A { /** Goes. */ go() {} }`,
    "one that would bring in a deprecation": `
      export class A { /** Goes. @deprecated */ go() {} }
      export class B extends A { /** Goes. */ go() {} }`,
    "a class's description, which is not inherited unasked": `
      /** A thing. */ export class A {}
      /** A thing. */ export class B extends A {}`,
    "a marker": `
      export class A { /** Goes. */ go() {} }
      export class B extends A { /** {@inheritDoc} */ go() {} }`,
    "text whose link leads elsewhere": `
      export class A { /** See {@link stop}. */ go() {} stop() {} }
      export class B extends A { /** See {@link stop}. */ go() {} stop() {} }`,
    "text whose dead link would become code": `
      interface A { /** See {@link Gone}. */ go(): void }
      export class B implements A { /** See {@link Gone}. */ go() {} }`,
    "text that Markdown reads another way": `
      export class A { /** Goes:\n * - far */ go() {} }
      export class B extends A { /** Goes: - far */ go() {} }`,
    "text that a value happens to give": `
      export class A { tries = 3; /** Tries {@value tries} times. */ go() {} }
      export class B extends A { /** Tries 3 times. */ go() {} }`,
    "text in which the return type would be renamed": `
      export class Shape { /** Goes. @returns A Shape. */ go(): Shape { return this; } }
      export class Oval extends Shape { /** Own. @returns A Shape. */ go(): Oval { return this; } }`,
    "a comment that a subclass would no longer show": `
      export class A { /** Goes. */ go() {} }
      export class B extends A { /** Goes. */ go() {} }
      export interface I { /** Leaves. */ go(): void }
      export class C extends B implements I { go() {} }`,
    "a comment that keeps a hidden parent's from hiding the member": `
      export class A { /** Goes. */ go() {} }
      export class B extends A { /** @hidden */ go() {} }
      export class C extends B { /** Goes. */ go() {} }`,
    "a comment that keeps a parent's from making the member protected": `
      export class A { /** Goes. @protected */ go() {} }
      export class B extends A { /** Goes. */ go() {} }`,
    "a @param that also documents a property": `
      export class A { /** @param n - A number. */ constructor(n: number) {} }
      export class B extends A { /** @param n - A number. */ constructor(public n: number) { super(n); } }`,
    "text that a bundler acts on": `
      export class A { /** Goes. @__NO_SIDE_EFFECTS__ */ go() {} }
      export class B extends A { /** Goes. @__NO_SIDE_EFFECTS__ */ go() {} }`,
    "text on a cycle": `
      export class A { /** Goes. @inheritParams C.go @param n - A number. */ go(n: number) {} }
      export class B extends A { /** Goes. @param n - A number. */ go(n: number) {} }
      export class C extends B { /** Goes. @param n - A number. */ go(n: number) {} }`,
    "text under @noAddenda": `
      export class A { /** Goes. */ go() {} }
      /** @noAddenda */ export class B extends A { /** Goes. */ go() {} }`,
  };
  for (const [title, source] of Object.entries(NO_COPIES))
    it(`is not ${title}`, async () => {
      expect(await copiesIn(source, { validation: false })).to.deep.equal([]);
    });

  it("may be a setter's description, beside a getter that asks for the same", async () => {
    expect(
      await copiesIn(`
        export interface A { /** Its size. */ size: number }
        export class B implements A { /** @inheritDoc */ get size() { return 0; } /** Its size. */ set size(n) {} }`),
    ).to.deep.equal(["B.size description"]);
  });

  it("is found on an overload, and on nothing else beyond classes", async () => {
    const copies = await copiesIn(`
      /** Reads. @param path - Where. */ export function read(path: string): string;
      /** Reads. @param path - Where. @param n - How much. */ export function read(path: string, n: number): string;
      export function read() { return ""; }
      /** Goes. @param n - How far. */ export function go(n: number) {}
      /** Goes. */ export const run = go;
      export interface Api { /** Stops. */ stop(): void }
      export const api = { /** Stops. */ stop() {} } satisfies Api;
      function make() { /** Counts. */ return () => 1; }
      /** Counts. */ export const count = make();
      export type Handler = { /** @param id - Which. */ (id: string): void };
      /** Handles. @function @param id - Which. */ export const handle: Handler = (id) => {};
      export interface Narrow extends Omit<Api, "stop"> { /** Stops. */ stop(): never }`);
    expect(copies).to.have.members(["read description", "read @param path"]);
  });

  it("may be the @param of a property that inherits the same", async () => {
    expect(
      await copiesIn(`
        export class A { /** @param n - A number. */ constructor(public n: number) {} }
        export class B extends A { /** @param n - A number. */ constructor(public n: number) { super(n); } }`),
    ).to.deep.equal(["B.constructor @param n"]);
  });

  it("is not all that keeps an import from noUnusedLocals", async () => {
    const files = (code) => ({
      "src/a.ts": "export type Road = 0;\nexport class A {\n/** Takes a {@link Road}. */\ngo() {} }",
      "src/index.ts": `import { A, type Road } from "./a.js";\nexport * from "./a.js";
        export class B extends A {\n/** Takes a {@link Road}. */\ngo() {} ${code} }`,
    });
    const options = { compilerOptions: { noUnusedLocals: true } };
    expect((await deleteCopies(files(""), options)).copies).to.deep.equal([]);
    expect((await deleteCopies(files("road?: Road;"), options)).copies).to.deep.equal(["B.go description"]);
  });

  it("is not all that keeps a member from excludeNotDocumented", async () => {
    const source = `
      /** A. */ export class A { /** Makes it. @param n - A number. */ constructor(n: number) {} }
      /** B. */ export class B extends A { /** @param n - A number. */ constructor(n: number) { super(n); } }`;
    expect(await copiesIn(source)).to.deep.equal(["B.constructor @param n"]);
    expect(await copiesIn(source, { excludeNotDocumented: true })).to.deep.equal([]);
  });

  it("may be of a dependency's text, but is never in a dependency", async () => {
    const typings = `export class A {\n/** Goes. */\ngo(): void; }\nexport class B extends A {\n/** Goes. */\ngo(): void; }`;
    const { copies, read } = await deleteCopies({
      ...dependency("lib", typings),
      "src/index.ts": `import { A } from "lib";\nexport { B } from "lib";\nexport class C extends A {\n/** Goes. */\ngo() {} }`,
    });
    expect(copies).to.deep.equal(["C.go description"]);
    expect(read("node_modules/lib/index.d.ts")).to.equal(typings);
  });
});

describe("own text that a template function would append", () => {
  it("is no copy", async () => {
    const source = `declare function note(...target: unknown[]): void;
      export class A {\n/** Goes. */\n@note go() {} }`;
    const folder = writeProject(source);
    const site = await convertIn(folder, {
      addendaCopies: "warn",
      addendaTemplates: { note: () => "Goes." },
    });
    expect([site.description("A.go"), site.warnings]).to.deep.equal(["Goes.", []]);
  });
});

import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { dependency } from "../../support/project.js";

describe("a target", () => {
  it("is the interface, for one of its own call signatures", async () => {
    const site = await build(`
      interface Ways {
        /** {@inheritDoc Load:interface} */
        (path: string): void;
        /** {@inheritDoc Load:interface} */
        (id: number): void;
      }
      /** Loads a file. */
      export interface Load extends Ways {}`);
    expect(["Load#0", "Load#1"].map((path) => site.description(path))).to.deep.equal([
      "Loads a file.",
      "Loads a file.",
    ]);
  });

  it("may be on the site without being in scope, in any form that TypeDoc takes", async () => {
    const site = await build({
      "src/codec.ts": `
        /** Reads text. */
        export function read(text: string): void;
        /** Reads a count. */
        export function read(count: number): void;
        export function read(input: unknown): void {}
        export class Tape {
          /** Winds one tape. */
          wind(): void {}
          /** Winds all tapes. */
          static wind(): void {}
          /** The length. */
          get length(): number { return 0; }
        }`,
      "src/index.ts": `
        export * from "./codec";
        /** {@inheritDoc read:1} */
        export function byIndex(): void {}
        /** {@inheritDoc read} */
        export function byType(n: number): void {}
        /** {@inheritDoc Tape#wind} */
        export function instance(): void {}
        /** {@inheritDoc Tape.wind} */
        export function statics(): void {}
        /** {@inheritDoc Tape.length} */
        export const length = 0;`,
    });
    const descriptions = ["byIndex", "byType", "instance", "statics", "length"].map((name) =>
      site.description(name),
    );
    expect(descriptions).to.deep.equal([
      "Reads a count.",
      "Reads a count.",
      "Winds one tape.",
      "Winds all tapes.",
      "The length.",
    ]);
  });

  it("may be unexported, hidden, in a dependency, or inherit in its turn", async () => {
    const site = await build({
      ...dependency("maths", "/** Rounds down. */ export declare function floor(): void;"),
      "src/index.ts": `
        import * as maths from "maths";
        /** Secret sum. @hidden */
        export function sum(): void {}
        /** {@inheritDoc maths.floor} Twice. */
        function twice(): void {}
        /** {@inheritDoc sum} */
        export function add(): void {}
        /** {@inheritDoc twice} */
        export const low = (): void => {};`,
    });
    expect([site.docs("add"), site.docs("low")]).to.deep.equal([
      { description: "Secret sum." },
      { description: "Rounds down. Twice." },
    ]);
  });

  it("gives parameters by name, then by position where that is safe", async () => {
    const site = await build(`
      /**
       * Copies \`from\` to \`to\`.
       * @param from - The original.
       * @param to - The copy.
       */
      export function copy(from: string, to: string): void {}
      /** {@inheritDoc copy} */
      export function swapped(to: string, from: string): void {}
      /** {@inheritDoc copy} */
      export function renamed(source: string, to: string): void {}
      /** {@inheritDoc copy} */
      export function shifted(to: string, mode: string): void {}
      /** {@inheritDoc copy} */
      export function shorter(path: string): void {}`);
    const description = "Copies `from` to `to`.";
    expect(site.docs("swapped")).to.deep.equal({
      description,
      "@param to": "The copy.",
      "@param from": "The original.",
    });
    expect(site.docs("renamed")).to.include({
      description: "Copies `source` to `to`.",
      "@param source": "The original.",
    });
    expect(site.docs("shifted")).to.deep.equal({ description, "@param to": "The copy." });
    expect(site.docs("shorter")).to.deep.equal({ description });
  });

  it("gives only parameters, by name, to @inheritParams, and the first wins", async () => {
    const site = await build(`
      /**
       * First.
       * @typeParam T - First's T.
       * @param a - First's a.
       * @returns First's.
       */
      function first<T>(a: T): T { return a; }
      /**
       * @param a - Second's a.
       * @param b - Second's b.
       */
      function second(a: 1, b: 2): void {}
      /**
       * @inheritParams {@link first}
       * @inheritParams \`second\`
       */
      export function both<T>(b: 2, a: T, c: 3): T { return a; }`);
    expect(site.docs("both")).to.deep.equal({
      "@typeParam T": "First's T.",
      "@param a": "First's a.",
      "@param b": "Second's b.",
    });
  });

  it("is named in a warning, with the nearest name, when it is not found", async () => {
    const site = await attempt(`
      export class Lamp { light(): void {} }
      /** Mine. {@inheritDoc Lamp.ligth} */
      export function a(): void {}
      /**
       * Mine too.
       * @inheritParams Lump
       */
      export function b(): void {}`);
    expectMessages(
      site.warnings,
      ["index.ts:3:", "Lamp.ligth", '"Lamp.light"'],
      ["index.ts:7:", "Lump", '"Lamp"'],
    );
    expect([site.description("a"), site.description("b")]).to.deep.equal(["Mine. `Lamp.ligth`", "Mine too."]);
  });

  it("is warned of once, with the whole cycle, when it leads back", async () => {
    const site = await attempt(`
      /** Rock. {@inheritDoc paper} */
      export function rock(): void {}
      /** Paper. {@inheritDoc scissors} */
      export function paper(): void {}
      /** Scissors. {@inheritDoc rock} */
      export function scissors(): void {}`);
    expectMessages(site.warnings, ["index.ts:2:", "rock -> paper -> scissors -> rock"]);
    expect(site.description("scissors")).to.equal("Scissors.");
    expect(site.description("rock")).to.equal("Rock. Paper. Scissors.");
  });

  it("works in a comment on an export statement, and keeps the own text there", async () => {
    const site = await build(`
      /** Sorts. */
      export function sort(): void {}
      const limit = 1;
      /** {@inheritDoc sort} Outer. */
      export { limit };`);
    expect(site.description("limit")).to.equal("Sorts. Outer.");
  });

  it("works on every kind of declaration", async () => {
    const site = await build(`
      /** Shared. */
      const text = 0;
      /** {@inheritDoc text} A. */
      export type Alias = string;
      /** {@inheritDoc text} B. */
      export enum Choice {
        /** {@inheritDoc text} C. */
        One,
      }
      /** {@inheritDoc text} D. */
      export namespace Space { export const x = 0; }
      export type Shape = {
        /** {@inheritDoc text} E. */
        side: number;
      };
      /**
       * {@inheritDoc text} F.
       * @function
       */
      export const bound = Math.max.bind(null, 0) as (n: number) => number;`);
    const paths = ["Alias", "Choice", "Choice.One", "Space", "Shape.side", "bound"];
    expect(paths.map((path) => site.description(path))).to.deep.equal(
      [..."ABCDEF"].map((letter) => `Shared. ${letter}.`),
    );
  });

  it("may start with the name of the project's own package, or of a library", async () => {
    const site = await build({
      ...dependency("lib", "/** From afar. */\nexport function far(): void;\nexport const other: 1;"),
      "src/index.ts": `import { other } from "lib";
      /** Parses. */
      export function parse() {}
      /** {@inheritDoc sample!parse} */
      export function a() {}
      /** @inheritDoc lib!far And near. */
      export function b() {}`,
    });
    expect([site.description("a"), site.description("b")]).to.deep.equal([
      "Parses.",
      "From afar. ¶ And near.",
    ]);
  });

  it("is the value for a value and the type for a type, where both have the name and are off the site", async () => {
    const site = await build(`
    /** The type. */
    interface Foo {}
    /** The value. */
    const Foo = 0;
    /** {@inheritDoc Foo} */
    export const v = Foo;
    /** {@inheritDoc Foo} */
    export type T = string;`);
    expect([site.description("v"), site.description("T")]).to.deep.equal(["The value.", "The type."]);
  });

  it("of @inheritParams may be followed by a paragraph, which stays, but not by another name", async () => {
    const site = await attempt(`
    /** @param x - X. */
    function f(x: number) {}
    /**
     * Own.
     * @inheritParams f g
     *
     * More.
     */
    export function a(x: number) {}`);
    expectMessages(site.warnings, ["index.ts:6:", "takes one target", '"g"']);
    expect(site.docs("a")).to.deep.equal({ description: "Own. ¶ More.", "@param x": "X." });
  });
});

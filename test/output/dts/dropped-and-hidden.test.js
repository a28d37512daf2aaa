import { expect } from "chai";
import { build } from "../../support/build.js";
import { rewrite } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";
import { dependency } from "../../support/project.js";

const fileOf = (editor) => editor.rewritten["dist/index.d.ts"];

describe("docs that the compiler drops come back", () => {
  it("from an implementation, on each overload that has no description", async () => {
    const editor = await rewrite(`
      /** @deprecated Pass text. */
      export function parse(text: number): number;
      /** Parses text. */
      export function parse(text: string): number;
      /**
       * Parses a number.
       * @param text - What to parse.
       * @returns The number.
       * @example parse("1")
       */
      export function parse(text: unknown) { return 0; }`);
    expect(editor.docs("parse(1)")).to.deep.equal({
      description: "Parses a number.",
      "@param text": "What to parse.",
      "@returns": "The number.",
      "@deprecated": "Pass text.",
    });
    expect(editor.docs('parse("")')).to.deep.equal({
      description: "Parses text.",
      "@param text": "What to parse.",
    });
  });

  it("from the locals that a hook or a store returns", async () => {
    const stores =
      "export interface Store<Id, State, Actions> { (): State & Actions; id: Id }\nexport declare function define<Id extends string, All>(id: Id, setup: () => All): Store<Id, Pick<All, keyof All & 'items'>, Omit<All, 'items'>>;";
    const editor = await rewrite({
      ...dependency("stores", stores),
      "src/index.ts": `import { define } from "stores";
        export function useCounter() {
          /** How many so far. @deprecated Use size. */
          const count = 0;
          return { count };
        }
        export const useBasket = define("basket", () => {
          /** What was picked. */
          const items: string[] = [];
          /** Empties it. */
          function clear() {}
          return { items, clear };
        });`,
    });
    expect(editor.docs("useCounter().count")).to.deep.equal({
      description: "How many so far.",
      "@deprecated": "Use size.",
    });
    expect(["items", "clear"].map((name) => editor.description(`useBasket().${name}`))).to.deep.equal([
      "What was picked.",
      "Empties it.",
    ]);
  });

  it("from a function behind bind, or behind a wrapper that appends", async () => {
    const editor = await rewrite(`
      /** Reads. */
      function read(path: string) {}
      /** @appends Timed. */
      declare function timed<F>(fn: F): F;
      declare function not<F>(fn: F): F;
      export const bound = read.bind(null);
      export const slow = timed(read);
      export const other = not(read);`);
    expect(["bound", "slow"].map((name) => editor.description(name))).to.deep.equal([
      "Reads.",
      "Reads. ¶ Timed.",
    ]);
    expect(fileOf(editor)).to.match(/;\s*export declare const other/);
  });

  it("from a @callback in JavaScript, with no empty tag", async () => {
    const source =
      "/**\n * @callback Done\n * Called at the end.\n * @param {number} n - Count.\n * @returns {void}\n */\nexport {};";
    const editor = await rewrite(
      { "src/index.js": source },
      { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true } },
    );
    expect(editor.docs("let done: Done")).to.deep.equal({
      description: "Called at the end.",
      "@param": "n - Count.",
    });
  });

  it("under removeComments, less private remarks, and also for a package that builds on the file", async () => {
    const source =
      "export class Task {\n/** Runs. @param fast - In a hurry. @privateRemarks A stopgap. */\nrun(fast: boolean) {} }";
    const file = fileOf(await rewrite(source, { compilerOptions: { removeComments: true } }));
    expect(file).not.to.include("stopgap");
    const site = await build(
      {
        ...dependency("tasks", file),
        "src/index.ts":
          'import { Task } from "tasks";\nexport class Job extends Task {\n/** @addendum Once. */\nrun(quick: boolean) {} }',
      },
      { validation: false },
    );
    expect(site.docs("Job.run")).to.deep.equal({
      description: "Runs. ¶ Once.",
      "@param quick": "In a hurry.",
    });
  });
});

describe("a quoted note", () => {
  it("reaches editors, and a package that builds on the file, though the note is not built", async () => {
    const editor = await rewrite(`/** Not safe. */
      interface Note {}
      export class List {\n/** Adds. @addendum {@inheritDoc Note} */\nadd() {} }
      export type Mode =
        /** {@inheritDoc Note} */
        | "fast"
        | "safe";`);
    expect(editor.description("new List().add")).to.equal("Adds. ¶ Not safe.");
    expect(fileOf(editor)).to.match(/\/\*\* Not safe\. \*\/\s*"fast"/);
    const site = await build(
      {
        ...dependency("lists", fileOf(editor)),
        "src/index.ts": 'import { List } from "lists";\nexport class Fast extends List { add() {} }',
      },
      { validation: false },
    );
    expect(site.description("Fast.add")).to.equal("Adds. ¶ Not safe.");
  });
});

describe("nothing hidden is published", () => {
  it("no value, argument, file or note that only dropped text uses", async () => {
    const editor = await rewrite(
      {
        "src/staff.md": "secret1",
        "src/index.ts": `const SPARE = "secret2";
          /** secret3 */
          interface Note {}
          ${decorator("key(name: string)", "{@when staff} The key is {@value name}.", "{@when never} secret4")}
          export class Client {
            static staff = false;
            /**
             * Connects.
             * @addendum {@when staff} {@include ./staff.md}
             * @addendum {@when staff} Use {@value host}, or {@inheritDoc Note}
             * @addendum {@when never} Use {@value SPARE}.
             * @addendum {@into privateRemarks} Or {@value SPARE}.
             * @privateRemarks Or {@value SPARE}.
             * @see {@value host}
             */
            @key("secret5") connect() {}
          }
          /** @inheritDoc Draft */
          export function open() {}
          /** Opens. @addendum {@when never} secret6 */
          interface Draft {}`,
      },
      { addendaValues: { host: "secret7" }, excludeTags: ["@see"] },
    );
    expect(editor.description("new Client().connect")).to.equal("Connects.");
    expect(fileOf(editor)).not.to.match(/secret\d/);
  });

  it("no text that stripInternal took out, even where it is named", async () => {
    const source = `
      export interface Base {\n/** Starts. */\nstart(): void }
      export class Engine implements Base {
        /** secret @internal */
        start() {}
        // @internal
        /** secret */
        stop() {}
      }
      /** @internal */
      export namespace Tools {\n/** secret */\nexport function fix() {} }
      export class Turbo extends Engine {
        start() {}
        stop() {}
        /** {@inheritDoc Tools.fix} Mends. @addendum {@inheritDoc Tools.fix} */
        mend() {}
      }`;
    const options = { excludeInternal: false, skipErrorChecking: true };
    const stripped = await rewrite(source, { ...options, compilerOptions: { stripInternal: true } });
    expect(fileOf(stripped)).not.to.include("secret");
    expect(["start", "mend"].map((name) => stripped.description(`new Turbo().${name}`))).to.deep.equal([
      "Starts.",
      "Mends.",
    ]);
    expect((await rewrite(source, options)).description("new Turbo().mend")).to.include("secret");
  });

  it("no line comment from off the site", async () => {
    const editor = await rewrite(
      `export class Task {\n// Runs.\nrun() {}\n// secret\nprotected patch() {} }`,
      { commentStyle: "all", excludeProtected: true },
    );
    expect([editor.description("new Task().run"), fileOf(editor).includes("secret")]).to.deep.equal([
      "Runs.",
      false,
    ]);
  });
});

describe("what TypeDoc fills in by itself", () => {
  it("is not written", async () => {
    const { built, rewritten } = await rewrite(`
      /** A shape. */
      export class Shape {\n/** In any unit. */\nget size() { return 0; }\nset size(value) {} }
      export class Circle extends Shape {\n/** In metres. */\nget size() { return 0; }\nset size(value) {} }
      /** The width. */
      export function width(): number;
      export function width(value: number): void;
      export function width() { return 0; }
      function shut() {}
      /** @deprecated Use shut. */
      export { shut as stop };
      export { shut };`);
    expect(rewritten).to.deep.equal(built);
  });

  it("nor is a group, an empty tag, or a type that stands after a parameter's name", async () => {
    const editor = await rewrite(`
      export class A {\n/** Waits.\n@param ms {number} How long.\n@group Time\n@throws */\nwait(ms: number) {} }
      export class B extends A {\n/** @addendum Briefly.\n@event */\nwait(ms: number) {} }`);
    expect(editor.docs("new B().wait(1)")).to.deep.equal({
      description: "Waits. ¶ Briefly.",
      "@param ms": "How long.",
      "@event": "",
    });
  });
});

describe("an override that editors would not find the parent of", () => {
  it("gets its text written out", async () => {
    const mixin =
      "export declare function Timed<B extends new (...args: any[]) => {}>(base: B): { new (...args: any[]): {\n/** Ticks. */\ntick(): void } } & B;";
    const editor = await rewrite(
      {
        ...dependency("mixins", mixin),
        "src/index.ts": `import { Timed } from "mixins";
          export interface Bag {\n/** Walks it. */\n[Symbol.iterator](): Iterator<string> }
          export class Sack extends Timed(Object) implements Bag { [Symbol.iterator]() { return [""].values(); } tick() {} }`,
      },
      { validation: false },
    );
    expect(fileOf(editor).split("class Sack")[1]).to.include("Walks it.").and.to.include("Ticks.");
  });
});

describe("an override of an `@internal` member", () => {
  it("gets its text, but is not marked as internal itself", async () => {
    const editor = await rewrite(`
      export interface Canvas {
        /**
         * Draws a frame.
         * @param count - How many.
         * @internal
         */
        draw(count: number): void;
      }
      export class Flat implements Canvas { draw(frames: number) {} }`);
    expect(editor.docs("new Flat().draw(1)")).to.include({ "@param frames": "How many." });
    expect(fileOf(editor).match(/@internal/g)).to.have.length(1);
  });
});

describe("a comment that is written onto an overload", () => {
  it("keeps the tags that editors showed there from the first overload", async () => {
    const editor = await rewrite(`
      /**
       * Waits.
       * @param time - How long.
       * @see The manual.
       */
      export function wait(time: number): void;
      export function wait(time: number, force: boolean): void;
      export function wait() {}`);
    expect(editor.docs("wait(1, true)")).to.deep.equal({
      description: "Waits.",
      "@param time": "How long.",
      "@see": "The manual.",
    });
  });

  it("has no bundler's annotation as text, and no backticks within code", async () => {
    const editor = await rewrite(
      `
      export function flip(value: boolean, options?: object): void;
      export function flip(value: number): void;
      /**
       * Flips the {@link Gone | \`on\` state}.
       * @param options
       *
       * @__NO_SIDE_EFFECTS__
       */
      export function flip(value: unknown, options?: object) {}`,
      { validation: false },
    );
    expect(editor.docs("flip(true)")).to.deep.equal({ description: "Flips the `on state`." });
  });
});

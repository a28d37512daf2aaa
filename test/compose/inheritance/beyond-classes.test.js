import { expect } from "chai";
import { build, withoutPlugin } from "../../support/build.js";
import { dependency } from "../../support/project.js";

const TRIM = `
  /**
   * Cuts off the ends.
   * @param text - What to cut.
   * @returns What is left.
   */`;
const TRIM_DOCS = {
  description: "Cuts off the ends.",
  "@param text": "What to cut.",
  "@returns": "What is left.",
};

function buildJavaScript(source) {
  return build(
    { "src/index.js": source },
    { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true, checkJs: true, noEmit: true } },
  );
}

describe("a member of an object that satisfies a type", () => {
  const TOOL = `export interface Tool {${TRIM}\ntrim(text: string): string;\n/** Its label. */\nlabel: string }`;

  it("inherits as an implementation does", async () => {
    const site = await build(`${TOOL}
      export const knife = {
        trim(line) { return line; },
        /** Always the same. */
        label: "knife",
      } as const satisfies Tool;`);
    expect(site.docs("knife.trim")).to.deep.equal({
      description: "Cuts off the ends.",
      "@param line": "What to cut.",
      "@returns": "What is left.",
    });
    expect(site.description("knife.label")).to.equal("Always the same.");
  });

  it("takes the one member of a union that fits, and nothing through a mapped type", async () => {
    const site = await build(`
      export interface Round { kind: "round";\n/** Across. */\nsize: number }
      export interface Square { kind: "square";\n/** Of a side. */\nsize: number }
      export const tile = { kind: "square", size: 1 } satisfies Round | Square;
      export const checks = { size: (size: number) => size > 0 } satisfies { [Key in keyof Round]?: (value: Round[Key]) => boolean };`);
    expect([site.description("tile.size"), site.description("checks.size")]).to.deep.equal([
      "Of a side.",
      undefined,
    ]);
  });

  it("takes the overload that it fits, and none if it stands for several", async () => {
    const site = await build(
      `export interface Finder {
        /** By name. */
        find(name: string): void;
        /** By place. */
        find(row: number, column: number): void;
      }
      export const grid = { find(row: number, column: number) {} } satisfies Finder;
      export const all = { find(...args: any[]) {} } satisfies Finder;`,
      { skipErrorChecking: true },
    );
    expect([site.description("grid.find"), site.description("all.find")]).to.deep.equal([
      "By place.",
      undefined,
    ]);
  });

  it("is what the type says it is for, whichever function it holds", async () => {
    const site = await build(`
      /** Does nothing. */
      function noop(): void {}
      export interface Hooks {\n/** Called at the end. */\ndone(): void }
      export const hooks = { done: noop } satisfies Hooks;`);
    expect(site.find("hooks.done").comment.summary[0].text).to.equal("Called at the end.");
  });
});

describe("a later overload", () => {
  it("takes the first one's description, and the parameters and result that have the same type", async () => {
    const site = await build(`${TRIM}
      export function trim(text: string): string;
      /** @param most - How much at most. */
      export function trim(text: string, most: number): string;
      /** @since 2 */
      export function trim(text: string[]): string[];
      export function trim(text: unknown): unknown { return text; }`);
    expect(site.docs("trim#1")).to.deep.equal({ ...TRIM_DOCS, "@param most": "How much at most." });
    expect(site.docs("trim#2")).to.deep.equal({ description: "Cuts off the ends.", "@since": "2" });
  });

  it("takes no description from the overload for another literal", async () => {
    const site = await build(`export interface Door {
      /** When it opens. */
      on(event: "open"): void;
      on(event: "shut"): void;
    }`);
    expect(site.description("Door.on#1")).to.equal(undefined);
  });

  it("takes no description if it alone is deprecated, and shares no parameter or result", async () => {
    const site = await build(`
      /** Swaps the halves of a pair. */
      export function swap(pair: [string, number]): [number, string];
      /** @deprecated */
      export function swap(pair: [string, number], isDeep: boolean): unknown[];
      /** @deprecated */
      export function swap(list: string[]): string[];
      export function swap(what: unknown): unknown { return what; }`);
    expect([site.description("swap#1"), site.description("swap#2")]).to.deep.equal([
      "Swaps the halves of a pair.",
      undefined,
    ]);
  });

  it("takes everything when it asks, from the first that is described and not hidden", async () => {
    const site = await build(`
      /** Secret. @hidden */
      export function trim(text: symbol): string;
      ${TRIM}
      export function trim(text: string): string;
      /** @addendum Each line. */
      export function trim(text: string[]): string[];
      export function trim(text: unknown): unknown { return text; }`);
    expect(site.docs("trim#1")).to.deep.equal({
      ...TRIM_DOCS,
      description: "Cuts off the ends. ¶ Each line.",
    });
  });
});

describe("a function whose variable has a declared type", () => {
  it("takes parameters and @returns, and the description only when it asks", async () => {
    const site = await build(`${TRIM}
      export type Cutter = (text: string) => string;
      /** Cuts the left. @function */
      export const left: Cutter = (text) => text;
      /** @function @inheritDoc */
      export const both: Cutter = (text) => text;`);
    expect(site.docs("left")).to.deep.equal({ ...TRIM_DOCS, description: "Cuts the left." });
    expect(site.docs("both")).to.deep.equal(TRIM_DOCS);
  });
});

describe("another name for a function", () => {
  it("has its docs, in every way of writing it", async () => {
    const site = await build(`${TRIM}
      function trim(text: string): string { return text; }
      const tools = { trim };
      export const plain = trim;
      export const member = tools.trim;
      export const { trim: taken } = tools;
      export const extended = Object.assign(trim, { sharp: true });
      export const kit = { trim, again: plain };`);
    for (const path of ["plain", "member", "taken", "extended", "kit.trim", "kit.again"])
      expect(site.docs(path), path).to.deep.equal(TRIM_DOCS);
  });

  it("is not deprecated with it, and keeps its own description", async () => {
    const site = await build(`
      /** A knife. @since 1 @deprecated Use another name. */
      export class Old {}
      export const Plain = Old;
      /** A blade. */
      export const Described = Old;`);
    expect(site.docs("Plain")).to.deep.equal({ description: "A knife.", "@since": "1" });
    expect(site.docs("Described")).to.deep.equal({ description: "A blade." });
  });

  it("gains nothing if it declares a type or can be set", async () => {
    const source = `
      /** Does nothing. */
      function noop(): void {}
      /** @since 2 */
      export const typed: () => void = noop;
      export class Job {
        /** @since 2 */
        onError = noop;
      }`;
    expect((await build(source)).json()).to.deep.equal((await withoutPlugin(source)).json());
  });

  it("follows a chain through files and packages, and ends a cycle quietly", async () => {
    const site = await build(
      {
        ...dependency("cutlery", `${TRIM}\nexport declare function trim(text: string): string;`),
        "src/near.ts": `import * as cutlery from "cutlery";\nexport const near = cutlery.trim;`,
        "src/index.ts": `import { near } from "./near";
          /** @addendum Far away. */ export const far = near;
          /** @addendum Egg. */ export const egg = hen;
          /** @addendum Hen. */ export const hen = egg;`,
      },
      { skipErrorChecking: true },
    );
    expect(site.docs("far")).to.deep.equal({ ...TRIM_DOCS, description: "Cuts off the ends. ¶ Far away." });
    expect(site.description("egg")).to.match(/Egg\.$/);
  });
});

describe("another name for a value", () => {
  it("inherits only when it asks", async () => {
    const site = await build(`
      /** The longest wait. */
      const LIMIT = 5;
      export const silent = LIMIT;
      /** @addendum In seconds. */
      export const asking = LIMIT;`);
    expect([site.description("silent"), site.description("asking")]).to.deep.equal([
      undefined,
      "The longest wait. ¶ In seconds.",
    ]);
  });
});

describe("a function that a factory returns", () => {
  const FACTORY = `
    /** Makes a cutter. */
    function cutter(blade: string) {${TRIM}\nreturn (text: string): string => text + blade; }`;

  it("has the comment above the only return, also under another name", async () => {
    const site = await build(`${FACTORY}
      /** @function */
      export const trim = cutter("steel");
      /** @function @addendum Again. */
      export const strip = trim;`);
    expect(site.docs("trim")).to.deep.equal(TRIM_DOCS);
    expect(site.description("strip")).to.equal("Cuts off the ends. ¶ Again.");
  });

  it("has none where there are two", async () => {
    const site = await build(`
      function pick(isLeft: boolean) {
        if (isLeft) return () => "left";
        /** Goes right. */
        return () => "right";
      }
      export const go = pick(true);`);
    expect(site.docs("go")).to.deep.equal({});
  });
});

describe("a member declared again after Omit", () => {
  it("inherits only when it asks", async () => {
    const site = await build(`
      export interface Row {\n/** The key. */\nid: number;\n/** When it was made. */\nmade: Date }
      export interface Sent extends Omit<Row, "id" | "made"> {
        id: string;
        /** @addendum As text. */
        made: string;
      }
      export type Draft = Omit<Row, "id"> & {\n/** @inheritDoc */\nid?: number };`);
    expect(["Sent.id", "Sent.made", "Draft.id"].map((path) => site.description(path))).to.deep.equal([
      undefined,
      "When it was made. ¶ As text.",
      "The key.",
    ]);
  });
});

describe("an addendum on an export statement", () => {
  it("adds to what is exported", async () => {
    const site = await build({
      "src/trim.ts": `${TRIM}\nexport function trim(text: string): string { return text; }`,
      "src/index.ts": `/** @addendum Also for lines. */\nexport { trim } from "./trim";`,
    });
    expect(site.docs("trim")).to.deep.equal({
      ...TRIM_DOCS,
      description: "Cuts off the ends. ¶ Also for lines.",
    });
  });
});

describe("@inheritParams with a target that cannot be called", () => {
  it("takes its properties by name", async () => {
    const site = await build(`
      interface Page {\n/** How many rows. */\nrows: number;\n/** Secret. @hidden */\nkey: string }
      /** @inheritParams Page */
      export function list(key: string, rows: number): void {}`);
    expect(site.docs("list")).to.deep.equal({ "@param rows": "How many rows." });
  });
});

describe("in JavaScript", () => {
  it("@satisfies gives the type's members", async () => {
    const site = await buildJavaScript(`
      /**
       * @typedef {object} Tool
       * @property {string} label - Its label.
       */
      /** @satisfies {Tool} */
      export const knife = { label: "knife" };`);
    expect(site.description("knife.label")).to.equal("Its label.");
  });

  it("@type gives the parameters and result of a @callback", async () => {
    const site = await buildJavaScript(`
      /**
       * @callback Cutter
       * @param {string} text - What to cut.
       * @returns {string} What is left.
       */
      /**
       * Cuts off the ends.
       * @type {Cutter}
       */
      export function trim(text) { return text; }`);
    expect(site.docs("trim")).to.deep.equal(TRIM_DOCS);
  });

  it("a later @overload takes from the first", async () => {
    const site = await buildJavaScript(`
      /**
       * Cuts off the ends.
       * @overload
       * @param {string} text - What to cut.
       * @returns {string} What is left.
       */
      /**
       * @overload
       * @param {string} text
       * @param {number} most - How much at most.
       * @returns {string}
       */
      /** @param {string} text @param {number} [most] */
      export function trim(text, most) { return text.slice(most); }`);
    expect(site.docs("trim#1")).to.deep.equal({ ...TRIM_DOCS, "@param most": "How much at most." });
  });
});

import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { DECORATOR } from "../../support/fixtures.js";
import { dependency } from "../../support/project.js";

const WRAPPERS = `
  /**
   * Weighs a parcel.
   * @param id - Its number.
   * @returns Grams.
   * @example weigh(1)
   */
  function weigh(id: number): number { return 0; }
  /**
   * @wraps task
   * @appends Waits {@value ms} ms.
   */
  declare function later<A extends unknown[], R>(task: (...args: A) => R, ms: number): (...args: A) => Promise<R>;
  /**
   * @wraps fn
   * @appends Remembered.
   */
  declare function once<F>(fn: F): F;
  /** @appends Logged. */
  declare function logged<A extends unknown[]>(fn: (...args: A) => unknown): (...args: A) => void;
  declare function not<A extends unknown[]>(fn: (...args: A) => unknown): (...args: A) => boolean;`;

const WEIGH = { "@param id": "Its number.", "@returns": "Grams." };

describe("a wrapper", () => {
  const docsOf = async (declaration, path = "w") => (await build(`${WRAPPERS}\n${declaration}`)).docs(path);

  it("hands on the docs of what it wraps, and appends from the inside out", async () => {
    const docs = await docsOf("export const w = once(later(weigh, 5));");
    expect(docs).to.deep.equal({ ...WEIGH, description: "Weighs a parcel. ¶ Waits 5 ms. ¶ Remembered." });
  });

  it("repeats nothing when it keeps its argument's type", async () => {
    const docs = await docsOf("export const w = once(weigh);");
    expect(docs).to.include({ ...WEIGH, description: "Weighs a parcel. ¶ Remembered." });
  });

  it("follows a name that is wrapped in its turn", async () => {
    const docs = await docsOf("const slow = later(weigh, 5); export const w = once(slow);");
    expect(docs).to.deep.equal({ ...WEIGH, description: "Weighs a parcel. ¶ Waits 5 ms. ¶ Remembered." });
  });

  it("gives way to own text", async () => {
    const docs = await docsOf("/**\nMine.\n@param id - My number.\n*/ export const w = later(weigh, 5);");
    expect(docs).to.deep.equal({ ...WEIGH, description: "Mine. ¶ Waits 5 ms.", "@param id": "My number." });
  });

  it("works on a variable that is shown as a function", async () => {
    expect(await docsOf("/** @function */ export const w = later(weigh, 5);")).to.deep.equal({
      ...WEIGH,
      description: "Weighs a parcel. ¶ Waits 5 ms.",
    });
    expect(await docsOf("/** Mine. @function */ export const w = later(weigh, 5);")).to.deep.equal({
      ...WEIGH,
      description: "Mine. ¶ Waits 5 ms.",
    });
  });

  it("works on a class property, a bound method and a default export", async () => {
    const source = `export class Scale {
      /** Zeroes it. */
      protected tare(): void {}
      reset = later(this.tare.bind(this), 1);
    }
    export default later(weigh, 2);`;
    expect((await docsOf(source, "Scale.reset")).description).to.equal("Zeroes it. ¶ Waits 1 ms.");
    expect((await docsOf(source, "default")).description).to.equal("Weighs a parcel. ¶ Waits 2 ms.");
  });

  it("hands on nothing without @wraps", async () => {
    expect(await docsOf("export const w = logged(later(weigh, 5));")).to.deep.equal({
      description: "Waits 5 ms. ¶ Logged.",
    });
    expect(await docsOf("export const w = not(later(weigh, 5));")).to.deep.equal({});
    expect(await docsOf("export const w = once(not(weigh));")).to.deep.equal({ description: "Remembered." });
  });

  it("is warned of once when @wraps names no parameter", async () => {
    const site = await attempt(`
      /** @wraps fun */
      declare function wrap<F>(fn: F): F;
      export const a = wrap(() => 1), b = wrap(() => 2);`);
    expectMessages(site.warnings, ["index.ts:2:", '"fun"', '"fn"']);
  });

  describe("in an indirect form", () => {
    const WRAPPERS = `
    /** @wraps fn
     * @appends Once. */
    declare function once<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;
    /** @wraps fn
     * @appends After {@value ms}. */
    declare function delay(ms: number): <F>(fn: F) => () => void;
    /** Loads. */
    declare function load(key: string): number;`;

    it("is found through a preset, and finds its argument through an alias", async () => {
      const site = await build(`${WRAPPERS}
      const slow = delay(500), alias = load, all = { load };
      export const a = slow(load), b = once(alias), c = once(all.load);`);
      expect(["a", "b", "c"].map((name) => site.description(name))).to.deep.equal([
        "Loads. ¶ After 500.",
        "Loads. ¶ Once.",
        "Loads. ¶ Once.",
      ]);
    });

    it("says nothing of what a call of the wrapped function returns", async () => {
      const site = await build(`${WRAPPERS}
      const first = once(load);
      export const a = once(load)("x"), b = first("x");`);
      expect([site.docs("a"), site.docs("b")]).to.deep.equal([{}, {}]);
    });

    it("takes the overload that its result stands for", async () => {
      const site = await build(`${WRAPPERS}
      /** By id. */
      declare function find(id: number): void;
      /** By name. */
      declare function find(name: string): void;
      export const a = once(find);`);
      expect(site.description("a")).to.equal("By name. ¶ Once.");
    });
  });

  it("is checked for a position out of range, a second @wraps and a misspelled tag, applied or just on the site", async () => {
    const site = await attempt(`
    /** @wraps 3 */
    export declare function far(fn: () => void): number;
    /**
     * @wraps fn
     * @wraps other
     */
    export declare function twice(fn: () => void, other: () => void): number;
    /** @apends Text. */
    declare function slip(fn: () => void): number;
    export const a = twice(() => {}, () => {}), b = slip(() => {});`);
    expectMessages(
      site.warnings,
      ["index.ts:2:", '"3"'],
      ["index.ts:6:", "only one"],
      ["index.ts:9:", "@apends"],
    );
  });

  it("gets no warning in a library that means something else by @wraps", async () => {
    const site = await build({
      ...dependency("lib", "/** @wraps XMLHttpRequest */\nexport function client(url: string): number;"),
      "src/index.ts": `import { client } from "lib";\nexport const api = client("x");`,
    });
    expect(site.docs("api")).to.deep.equal({});
  });
});

describe("addendaTemplates", () => {
  const FILES = {
    ...dependency("kit", `export declare function Input(alias?: string): ${DECORATOR};`),
    ...dependency(
      "@types/slow",
      "export declare function defer<A extends unknown[]>(func: (...args: A) => void): (...args: A) => void;",
    ),
    "src/index.ts": `
      import { Input as In } from "kit";
      import { defer } from "slow";
      declare function Input(): ${DECORATOR};
      export class Slider { @In("v") value = 0; @Input() local = 0; }
      /** Saves. */
      function save(): void {}
      export const later = defer(save);`,
  };

  it("go by name, and by package before that", async () => {
    const site = await build(FILES, {
      addendaTemplates: {
        Input: "Any input.",
        "kit#Input": ["Kit's, as {@value alias}.", "See {@link Slider}."],
      },
    });
    expect([site.description("Slider.value"), site.description("Slider.local")]).to.deep.equal([
      "Kit's, as v. ¶ See [Slider](#Slider).",
      "Any input.",
    ]);
  });

  it("know a package by the name that it is imported under", async () => {
    const site = await build(FILES, {
      addendaTemplates: { "slow#defer": { wraps: "func", appends: "Later." } },
    });
    expect(site.description("later")).to.equal("Saves. ¶ Later.");
  });

  it("are named in a warning about their text", async () => {
    const site = await attempt(FILES, {
      addendaTemplates: { "kit#Input": "{@value alais}", defer: { wraps: "fn" } },
    });
    expectMessages(
      site.warnings,
      ["index.ts:5:", 'addendaTemplates "kit#Input"', '"alias"'],
      ["index.ts:8:", 'addendaTemplates "defer"', "func"],
    );
  });

  it("know a decorator by a package that passes it on with export *", async () => {
    const site = await build(
      {
        ...dependency("core", "export function property(...args: any[]): any;"),
        ...dependency("lit", 'export * from "core";'),
        "src/index.ts": `import { property } from "lit"; import * as lit from "lit";
        export class A { @property a = 0; @lit.property b = 0; }`,
      },
      { addendaTemplates: { "lit#property": "Reactive." } },
    );
    expect([site.description("A.a"), site.description("A.b")]).to.deep.equal(["Reactive.", "Reactive."]);
  });
});

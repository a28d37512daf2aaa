import { expect } from "chai";
import { attempt, build, expectMessages } from "../support/build.js";
import { DECORATOR } from "../support/fixtures.js";
import { dependency } from "../support/project.js";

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
      private tare(): void {}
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
});

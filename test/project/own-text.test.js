import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, build, withoutPlugin } from "../support/build.js";
import { decorator } from "../support/fixtures.js";

const CODEC = `export interface Codec {\n/** Encodes. @param text - Any text. */\nencode(text: string): number;\n/** In seconds. */\nwait: number }\n`;

describe("own text outside the comment wins over inherited text", () => {
  it("in a @property", async () => {
    const site = await build(`${CODEC}/** @property wait - In milliseconds. */
      export const slow = { wait: 5 } satisfies Partial<Codec>;`);
    expect(site.description("slow.wait")).to.equal("In milliseconds.");
  });

  it("in a @param for a property", async () => {
    const site = await build(`${CODEC}/** @param options.wait - In milliseconds. */
      export function run(options = { wait: 5 } satisfies Partial<Codec>) {}`);
    expect(site.docs("run")).to.deep.equal({ "@param options.wait": "In milliseconds." });
  });

  it("on the function that a member holds", async () => {
    const site = await build(`${CODEC}/** Counts letters. @param text - ASCII only. */
      function count(text: string) { return 0; }
      export const ascii = { encode: count } satisfies Partial<Codec>;`);
    expect(site.docs("ascii.encode")).to.deep.equal({
      description: "Encodes. ¶ Counts letters.",
      "@param text": "ASCII only.",
    });
  });

  it("on a call signature", async () => {
    const site = await build(`${CODEC}export interface Ascii extends Codec {
      encode: {\n/** @param text - ASCII only. */\n(text: string): number } }`);
    expect(site.signature("Ascii.encode").parameters[0].comment.summary[0].text).to.equal("ASCII only.");
  });

  it("on an export, which no other name of the function takes", async () => {
    const site = await build({
      "src/check.ts": "export interface Check { (): void }\nexport declare const check: Check;",
      "src/index.ts": `import { check, type Check } from "./check";
        /** Kept for old callers. */
        export { check };
        export type { Check };
        export const test = check;`,
    });
    expect([site.description("check"), site.description("test")]).to.deep.equal([
      "Kept for old callers.",
      undefined,
    ]);
  });
});

describe("a hidden getter that TypeDoc shows as a property", () => {
  it("keeps its comment hidden", async () => {
    const site = await build(`class Box { set size(value: number) {} }
      const Sized = <Base extends new (...args: any[]) => object>(base: Base) => class extends base {
        /** Secret. @hidden */
        get size() { return 1; }
      };
      export class Cube extends Sized(Box) {}`);
    expect(site.docs("Cube.size")).to.deep.equal({});
  });
});

describe("addenda follow a description that TypeDoc finds by itself", () => {
  const READ = "/** Reads. @param path - Where. */\nfunction read(path: string) {}\n";

  it("behind a wrapper with no @wraps", async () => {
    const site = await build(`${READ}declare function trace<F>(fn: F): F;
      /** @appends Timed. */
      declare function timed<F>(fn: F): F;
      /** @addendum Traced. */
      export const a = trace(read);
      export const b = timed(read);
      /** @addendum Traced. @function */
      export const c = trace(read);`);
    const docs = (text) => ({ description: `Reads. ¶ ${text}`, "@param path": "Where." });
    expect(["a", "b", "c"].map((name) => site.docs(name))).to.deep.equal(
      ["Traced.", "Timed.", "Traced."].map(docs),
    );
  });

  it("behind bind, also where that gives any", async () => {
    const source = `${READ}/** @addendum Bound. */\nexport const a = read.bind(null);`;
    for (const strictBindCallApply of [true, false])
      expect((await build(source, { compilerOptions: { strictBindCallApply } })).description("a")).to.equal(
        "Reads. ¶ Bound.",
      );
  });
});

describe("nothing shows twice", () => {
  it("not a parameter's tag under two names", async () => {
    const site = await build(`export type Task<Args extends unknown[]> = (...args: Args) => void;
      export interface A {\n/** @param data - The data. */\nsave(data: string): void }
      export declare class B implements A { save: Task<[string]> }`);
    expect(site.docs("B.save")).to.deep.equal({ "@param args": "The data." });
  });

  it("not a description that has slipped into an own tag", async () => {
    const site = await build(`export class A {\n/** The pages. */\npages = 0 }
      export class B extends A {\n/**\n * @deprecated since 8\n * The pages.\n */\npages = 1 }`);
    expect(site.docs("B.pages")).to.deep.equal({ "@deprecated": "since 8 The pages." });
  });

  it("be it an addendum or a tag", async () => {
    const site =
      await build(`${decorator("old(name: string)", "{@into deprecated} Use {@value name}.", "{@into throws} If shut.", "{@into throws} If full.")}
      export class A {\n/** Runs. @addendum Slowly. */\nrun() {} }
      export class B extends A {
        /**
         * @addendum Slowly.
         * @deprecated Use go.
         * @throws If shut.
         */
        @old("go") run() {}
      }`);
    expect(site.docs("B.run")).to.deep.equal({
      description: "Runs. ¶ Slowly.",
      "@deprecated": "Use go.",
      "@throws": "If shut. ¶ If full.",
    });
  });
});

describe("under excludeNotDocumented", () => {
  const options = {
    excludeNotDocumented: true,
    validation: { notDocumented: true },
    requiredToBeDocumented: ["Method", "Property", "Parameter"],
  };

  it("an override comes back with no new warning, and another name or overload does not", async () => {
    const source = `interface Key { id: string }
      /** Signs. */
      function sign(key: Key) {}
      export const _sign = sign;
      /** A table. */
      export interface Table {\n/** Gets. */\nget(): void;\nget(key: Key): void }
      class A {\n/** Opens. */\nopen(key: Key, mode: string): { size: number } { return { size: 0 }; } }
      interface Other { open(key: Key, mode: string): unknown }
      class Silent {}
      /** B. */
      export class B extends Silent implements Other, A { open(key: Key, mode: string) { return { size: 0 }; } }`;
    const [alone, site] = [await withoutPlugin(source, options), await attempt(source, options)];
    expect(alone.find("B.open")).to.equal(undefined);
    expect([
      site.description("B.open"),
      site.find("_sign"),
      site.find("Table.get").signatures.length,
    ]).to.deep.equal(["Opens.", undefined, 1]);
    expect(site.warnings).to.deep.equal(alone.warnings);
  });
});

describe("the report", () => {
  it("has no change for what TypeDoc alone shows", async () => {
    const site = await build(
      `export class A {
        /**
         * Runs.
         * @param options - How.
         * @param options.fast - Skip checks.
         * @param label - A name.
         * @see one
         * @see two
         */
        run(options: { fast: boolean }, label: string) {}
      }
      export class B extends A { run(options: { fast: boolean }, label: string) {} }
      export class C extends A {\n/** Own. @param options - Own. @param options.fast - Own. */\nrun(options: { fast: boolean }, label: string) {} }
      /** Stops. @param now - At once. */
      function stop(now: boolean) {}
      export const halt = stop;
      export const all = { stop };`,
      { addendaReport: "report.json" },
    );
    const { changes } = JSON.parse(readFileSync(join(site.folder, "report.json"), "utf8"));
    expect(changes.map(({ target, field }) => `${target} ${field}`)).to.deep.equal(["C.run @param label"]);
  });
});

describe("a modifier shows once", () => {
  it("on the signature of a callable interface", async () => {
    const site = await build(`interface Base { id: 1 }
      /** Events. @alpha */
      export interface Events extends Base { (event: "add"): void }`);
    const [events] = site.json().children;
    expect([events, ...events.signatures].map(({ comment }) => comment.modifierTags)).to.deep.equal([
      undefined,
      ["@alpha"],
    ]);
  });

  it("on the declaration, if it is on an `export`", async () => {
    const site = await build({
      "src/index.ts": '/** @internal Used by adapters. */\nexport { make } from "./make";',
      "src/make.ts": "export function make() {}",
    });
    expect(JSON.stringify(site.json()).match(/@internal/g)).to.have.length(1);
  });
});

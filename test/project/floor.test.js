import { expect } from "chai";
import { attempt, build, expectMessages, withoutPlugin } from "../support/build.js";

/** Builds with and without the plugin, and expects the same JSON and warnings. */
async function expectUnchanged(source, options) {
  const [alone, composed] = [await withoutPlugin(source, options), await attempt(source, options)];
  expect(composed.json()).to.deep.equal(alone.json());
  expect(composed.warnings).to.have.members(alone.warnings);
  return composed;
}

describe("installing the plugin", () => {
  it("builds a mixin whose class has a constructor", async () => {
    const site = await build(`
      export function Timed<B extends new (...args: any[]) => {}>(Base: B) {
        return class extends Base {
          /** Starts the clock. */
          constructor(...args: any[]) { super(...args); }
          /** Seconds so far. */
          elapsed(): number { return 0; }
        };
      }
      export class Race extends Timed(Object) {
        constructor() { super(); }
        override elapsed(): number { return 1; }
      }`);
    expect(site.description("Race.elapsed")).to.equal("Seconds so far.");
  });

  it("publishes nothing of a hidden overload", async () => {
    const site = await build(`
      export class Door {
        /** Picks the lock. @hidden */
        open(pick: symbol): void;
        /** Turns the key. */
        open(key: string): void;
        open(code: number): void;
        open(how: unknown): void {}
      }
      /** {@inheritDoc Door.open} */
      export function unlock(pick: symbol): void {}`);
    expect(site.description("unlock")).to.equal("Turns the key.");
    expect(JSON.stringify(site.json())).not.to.include("Picks");
  });

  it("keeps what TypeDoc shows on an accessor with no documented partner", async () => {
    const site = await expectUnchanged(`
      export class Lamp {
        /** How bright it is. */
        get level(): number { return 0; }
        set level(to: number) {}
      }
      export class Torch extends Lamp {
        override set level(to: number) {}
      }`);
    expect(site.description("Torch.level")).to.equal("How bright it is.");
  });

  it("keeps an overload's text where TypeDoc takes the right one from a hidden interface", async () => {
    const site = await build(
      `export interface Base { at(index: number): void; at(when: Date): void }
      /** @internal */
      export interface Inner extends Base {
        /** By index. */
        at(index: number): void;
        /** By date. */
        at(when: Date): void;
      }
      export class Log implements Inner {
        at(index: number): void;
        at(when: Date): void;
        at(where: unknown): void {}
      }`,
      { excludeInternal: true, validation: false },
    );
    expect(site.description("Log.at#1")).to.equal("By date.");
  });

  it("moves no member that has a group of its own on another signature", async () => {
    const site = await build(
      `
      interface Sized {
        /** How many. @group Counts */
        size: number;
      }
      export interface Bag extends Sized {
        /** @since 2 */
        get size(): number;
        /** @group Limits */
        set size(to: number);
      }`,
      { validation: false },
    );
    expect(site.description("Bag.size#0")).to.equal("How many.");
    expect(site.find("Bag").groups.map(({ title }) => title)).to.deep.equal(["Limits"]);
  });

  it("finds a parent's docs on its export and in @property", async () => {
    const site = await build(`
      function sweep(): void {}
      /** Sweeps up. */
      export { sweep };
      /** {@inheritDoc sweep} */
      export function tidy(): void {}
      /** @property width - How wide. */
      export interface Box { width: number }
      export class Crate implements Box {
        /** @since 2 */
        width = 1;
      }`);
    expect([site.description("tidy"), site.description("Crate.width")]).to.deep.equal([
      "Sweeps up.",
      "How wide.",
    ]);
  });

  it("leaves no trace of a comment that is read but not shown", async () => {
    const site = await expectUnchanged({
      "src/plan.png": "picture",
      "src/base.ts": `export class Base {
        /** See ![the plan](./plan.png), [this](./missing.md) and {@link Nowhere}. @misspelt */
        run(): void {}
      }`,
      "src/index.ts": `import { Base } from "./base";
        export class Sub extends Base {
          /** Runs in its own way. */
          override run(): void {}
        }`,
    });
    expect(JSON.stringify(site.json().files)).not.to.include("plan.png");
  });

  it("still gives TypeDoc's warning of a @param that names no parameter", async () => {
    const site = await expectUnchanged(
      "/** @param gone - Was here. */ export function run(here: number): void {}",
    );
    expectMessages(site.warnings, ["gone", "not used"]);
  });
});

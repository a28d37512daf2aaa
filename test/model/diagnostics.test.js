import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { attempt, build, expectMessages } from "../support/build.js";
import { DECORATOR, decorator } from "../support/fixtures.js";
import { PLUGIN, TYPEDOC, writeProject } from "../support/project.js";

describe("a mistake", () => {
  it("is warned of once, at its own line, however many pages show it", async () => {
    const site = await attempt(`${decorator("retry(times: number)", "Fine.", "Tried {@value tims} times.")}
      export class A {
        /**
         * Holds {@value 1 byts}
         * and {@value size bytes kb}.
         */
        @retry(1) a() {}
        @retry(2) b() {}
        size = 1;
      }
      export class B extends A { override a() {} }
      export class C extends B {}`);
    expectMessages(
      site.warnings,
      ["index.ts:3:", '"tims"', 'Did you mean "times"?'],
      ["index.ts:9:", 'Unknown value "1"'],
      ["index.ts:9:", '"byts"', 'Did you mean "bytes"?'],
      ["index.ts:10:", '"kb"', '"si"'],
    );
  });

  it("is not warned of where it plays no part in the site", async () => {
    const site = await build(`${decorator("unused()", "{@value nope}")}
      /** {@value nope} {@inheritDoc nope} */
      function unexported() {}
      export class A {
        /**
         * {@value nope} {@inheritDoc nope}
         * @returnType Nope
         * @hidden
         */
        @unused() hidden() {}
        /** {@value nope} */
        private secret() {}
      }`);
    expect(site.find("A").children.map(({ name }) => name)).to.deep.equal(["constructor"]);
  });

  it("gets TypeDoc's warning when it is a misspelled tag, also on a decorator that is off the site", async () => {
    const site = await attempt(`
      /** @Appends Cached. */
      declare const cached: ${DECORATOR};
      export class A {
        /** @Addendum Fast. */
        @cached a() {}
      }`);
    expectMessages(site.warnings, ["index.ts:2:", "@Appends"], ["index.ts:5:", "@Addendum"]);
  });

  it("fails the build only with treatWarningsAsErrors", () => {
    const cwd = writeProject("/** {@value nope} */ export const x = 0;", { plugin: [PLUGIN], emit: "none" });
    const statusWith = (...flags) => spawnSync(process.execPath, [TYPEDOC, ...flags], { cwd }).status;
    expect(statusWith()).to.equal(0);
    expect(statusWith("--treatWarningsAsErrors")).to.be.above(0);
  });

  it("is placed on its own line, not on one that reads the same", async () => {
    const site = await attempt(`/**
    * Write \`{@value nope}\`
    * to get {@value nope}.
    * @addendum {@when a} Fine.
    * @addendum Wrong {@when a} here.
    */ export const x = 0;`);
    expectMessages(site.warnings, ["index.ts:3:", "nope"], ["index.ts:5:", "{@when a}"]);
  });

  it("is a tag for functions on something else, and its text stays", async () => {
    const site = await attempt(`export class A {
    /** Items. @appends Sorted. */
    items = [1];
    /** @returnType string */
    size = 1;
    /** @inheritParams A */
    name = "";
  }`);
    expectMessages(
      site.warnings,
      ["index.ts:2:", "@addendum?"],
      ["index.ts:4:", "A.size"],
      ["index.ts:6:", "A.name"],
    );
    expect(site.description("A.items")).to.equal("Items. ¶ Sorted.");
  });

  it("is not prose after a tag's name or type, which stays", async () => {
    const site = await build(`
    /** @returnType string
     *
     * Gives the name. */
    export declare function a(): unknown;
    /** Limits calls.
     * @wraps fn
     * Later ones do nothing. */
    export declare function once<F>(fn: F): F;`);
    expect([site.returnType("a"), site.description("a"), site.description("once")]).to.deep.equal([
      "string",
      "Gives the name.",
      "Limits calls. ¶ Later ones do nothing.",
    ]);
  });
});

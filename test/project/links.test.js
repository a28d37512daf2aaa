import { expect } from "chai";
import { attempt, build, expectMessages } from "../support/build.js";
import { DECORATOR } from "../support/fixtures.js";

describe("a link in text from elsewhere", () => {
  const FILES = {
    "src/base/kiln.ts": `
      export function cool(): void {}
      function secret(): void {}
      export class Kiln {
        heat = 0;
        /** Then {@link cool | cools}, by {@link heat}, {@link secret} and {@link https://example.com | the book}. ![](./kiln.svg) {@include ./safety.md} */
        fire(): void {}
      }
      /** @appends See {@link cool}. */
      export declare const hot: ${DECORATOR};`,
    "src/base/kiln.svg": "<svg/>",
    "src/base/safety.md": "Wear gloves.",
  };
  const INDEX = `
    import { hot, Kiln } from "./base/kiln";
    export function cool(): void {}
    export function secret(): void {}
    export class Small extends Kiln {
      /** @inheritDoc */
      @hot override fire(): void {}
    }`;

  it("means what it meant at its source", async () => {
    const site = await build(
      {
        ...FILES,
        "src/index.ts": `${INDEX} export { Kiln, cool as chill } from "./base/kiln";`.replace(
          "export function secret(): void {}",
          "",
        ),
      },
      { validation: false },
    );
    expect(site.description("Small.fire")).to.equal(
      "Then [cools](#chill), by [heat](#Kiln.heat), `secret` and [the book](https://example.com). ![](./kiln.svg) Wear gloves. ¶ See [cool](#chill).",
    );
    expect(Object.values(site.json().files.entries)).to.include("src/base/kiln.svg");
  });

  it("becomes code, and never leads to another declaration of that name, when its source is off the site", async () => {
    const site = await build({ ...FILES, "src/index.ts": INDEX }, { validation: { notExported: false } });
    expect(site.description("Small.fire")).to.equal(
      "Then `cools`, by [heat](#Small.heat), `secret` and [the book](https://example.com). ![](./kiln.svg) Wear gloves. ¶ See `cool`.",
    );
  });

  it("follows externalSymbolLinkMappings", async () => {
    const source = `
      class A {
        /** Gives a {@link !Promise}. */
        get(): void {}
      }
      export class B extends A {
        /** @inheritDoc */
        override get(): void {}
      }`;
    const site = await build(source, {
      validation: { notExported: false },
      externalSymbolLinkMappings: { global: { Promise: "https://example.com/p" } },
    });
    expect(site.description("B.get")).to.include("(https://example.com/p)");
  });
});

describe("a dead link in an own addendum", () => {
  it("gets TypeDoc's warning, as any own link does", async () => {
    const site = await attempt("/** @addendum See {@link Nowhere}. */ export function f(): void {}");
    expectMessages(site.warnings, ["Nowhere"]);
  });
});

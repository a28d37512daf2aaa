import { expect } from "chai";
import { build } from "../../support/build.js";

describe("a parameter's default", () => {
  it("is a value in its function's text, also when destructured", async () => {
    const site = await build(`
      /** Tries {@value times} times, {@value pause duration} apart. */
      export function retry(times = 3, { pause = 2 * 1000 } = {}): void {}`);
    expect(site.description("retry")).to.equal("Tries 3 times, 2 s apart.");
  });

  it("comes before a class's property only in the parameter's own text", async () => {
    const site = await build(`export class List {
      readonly limit = 100;
      /**
       * Holds {@value limit}.
       * @param limit - By default {@value limit}.
       */
      page(limit = 10): void {}
    }`);
    expect(site.docs("List.page")).to.deep.equal({
      description: "Holds 100.",
      "@param limit": "By default 10.",
    });
  });

  it("is the override's own in inherited text", async () => {
    const site = await build(`
      export class Base {\n/** @param limit - By default {@value limit}. */\npage(limit = 10): void {} }
      export class Sub extends Base {\n/** @inheritDoc */\noverride page(most = 20): void {} }`);
    expect(site.docs("Sub.page")).to.deep.equal({ "@param most": "By default 20." });
  });
});

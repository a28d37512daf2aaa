import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["angular"], {
  a: [
    "@angular/core",
    `${declared("Directive Pipe Input")} export declare function input(...args: any[]): () => 1;`,
  ],
});

describe("the angular preset", () => {
  it("names no alias that is not known", () => check({ "@a.Input(unknown)": "Input." }));

  it("reads the inputs that a directive lists, and takes no reading of a signal for an input", async () => {
    const site = await siteOf(`@a.Directive({ inputs: ["a", "b: c", { name: "d", alias: "e" }] })
      export class C { size = a.input(1); first = this.size(); }`);
    expect(textOf(site, "C")).to.equal("Has the inputs `[a]`, `[c]` and `[e]`.");
    expect(site.docs("C.first")).to.deep.equal({});
  });

  it("leaves a member in the group that its comment names", async () => {
    const site = await siteOf(`export class C {
      /** @group Props */
      @a.Input() own = 0;
      @a.Input() other = 0;
    }`);
    const groups = site
      .find("C")
      .groups.map(({ title, children }) => [title, ...children.map(({ name }) => name)]);
    expect(groups).to.have.deep.members([
      ["Constructors", "constructor"],
      ["Inputs", "other"],
      ["Props", "own"],
    ]);
  });
});

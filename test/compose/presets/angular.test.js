import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["angular"], {
  a: [
    "@angular/core",
    `${declared("Directive Pipe Input Output model")} export declare function input(...args: any[]): () => 1;`,
  ],
});

const textsOf = (site, ...paths) => paths.map((path) => textOf(site, path));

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

  it("reads the top one of repeated decorators", () =>
    check({ '@a.Input("top") @a.Input({ alias: "low", required: true })': "Input, bound as `[top]`." }));

  it("says nothing of a class whose decorator is repeated", async () => {
    const site =
      await siteOf(`@a.Directive({ selector: "a", inputs: ["size"] }) @a.Directive({ selector: "b" })
      export class C { size = 1; }`);
    expect(textsOf(site, "C", "C.size")).to.deep.equal(["", ""]);
  });

  it("describes and groups the members that a list names, unless they have a decorator", async () => {
    const site = await siteOf(`
      @a.Directive({ inputs: [{ name: "tone", alias: "shade", required: true }, "size: old"], outputs: ["closed: gone"] })
      export class C { tone = ""; @a.Input("scale") size = 1; closed = {}; clicks = 0; }`);
    expect(textsOf(site, "C", "C.tone", "C.size", "C.closed", "C.clicks")).to.deep.equal([
      "Has the inputs `[shade]` and `[scale]`. Has the output `(gone)`.",
      "Required input, bound as `[shade]`.",
      "Input, bound as `[scale]`.",
      "Output, bound as `(gone)`.",
      "",
    ]);
    expect(site.find("C").groups.map(({ title }) => title)).to.include.members(["Inputs", "Outputs"]);
  });

  it("follows what a subclass renames, redeclares and takes over", async () => {
    const site = await siteOf(`
      @a.Directive() export class Base {
        @a.Input({ required: true }) value = 0;
        @a.Input("max") limit = 0;
        @a.Input() step = 0;
        @a.Input() size: unknown;
        open = a.model();
      }
      @a.Directive({ inputs: ["value: amount"] }) export class Sub extends Base {
        override limit = 9;
        @a.Input("step") stride = 0;
        override size = a.input(1, { alias: "scale" });
        @a.Output() openChange = {};
      }
      @a.Directive({ inputs: unknown }) export class Vague extends Base { @a.Input() own = 0; }`);
    expect(
      textsOf(site, "Base.value", "Sub.value", "Sub.limit", "Sub.step", "Sub.size", "Sub.open"),
    ).to.deep.equal([
      "Required input, bound as `[value]`.",
      "Input, bound as `[amount]`.",
      "Input, bound as `[max]`.",
      "",
      "Input, bound as `[scale]`.",
      "Input, bound as `[open]`.",
    ]);
    expect(textsOf(site, "Vague.value", "Vague.own")).to.deep.equal(["Input.", "Input, bound as `[own]`."]);
  });
});

import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["lit"], {
  l: ["@lit/reactive-element", declared("customElement property state")],
});

describe("the lit preset", () => {
  it("names no attribute that is not known", () =>
    check({
      "@l.property(unknown)": "",
      "@l.property({ attribute: false })": "Has no attribute.",
      '@l.property({ attribute: "a", reflect: unknown })': "Set by the attribute `a`.",
    }));

  it("says nothing of `state: true`, whose effect depends on the kind of decorators", () =>
    check({ "@l.property({ state: true })": "" }));

  it("lets an attribute set a function only through a converter", () =>
    check(
      {
        "@l.property()": "",
        "@l.property({ converter: { toAttribute: String } })": "",
        '@l.property({ attribute: "a", converter: () => String })': "Set by the attribute `a`.",
        '@l.property({ attribute: "b", converter: { fromAttribute: () => String } })':
          "Set by the attribute `b`.",
      },
      { member: "?: () => string;" },
    ));

  it("follows the decorator that is applied last", () =>
    check({
      '@l.property({ attribute: "a" }) @l.property({ reflect: true })': "Set by the attribute `a`.",
      "@l.state() @l.property()": "Has no attribute.",
      '@l.property({ attribute: "b" }) @l.state()': "Set by the attribute `b`.",
    }));

  it("says that repeated decorators reflect only where Lit 2 and 3 agree", () =>
    check({
      "@l.property({ reflect: true }) @l.property()": "Set by the attribute `m0`.",
      "@l.property({ reflect: true }) @l.property({ reflect: true })":
        "Set by, and reflected to, the attribute `m1`.",
      "@l.state() @l.property({ reflect: true })": "",
    }));

  it("lets an attribute set only the last property that has it", () =>
    check({
      '@l.property({ attribute: "a", reflect: true })': "Reflected to the attribute `a`.",
      '@l.property({ attribute: "a", type: String })': "",
      '@l.property({ attribute: "a" })': "Set by the attribute `a`.",
    }));

  it("keeps a base's options for a member that is redeclared with no decorator", async () => {
    const site = await siteOf(`
      export class Base {
        @l.property({ reflect: true }) size = 1;
        @l.property({ reflect: true }) set tone(value: string) {}
      }
      @l.customElement("x-y") export class Sub extends Base {
        override size = 2;
        override set tone(value: string) {}
      }`);
    expect(textOf(site, "Sub.size")).to.equal("Set by, and reflected to, the attribute `size`.");
    expect(textOf(site, "Sub.tone")).to.equal("Set by the attribute `tone`.");
  });

  it("says nothing of a property that has only a getter", async () => {
    const site = await siteOf(
      "export class Dial { @l.property({ reflect: true }) get reading() { return 0; } }",
    );
    expect(site.docs("Dial.reading")).to.deep.equal({});
  });
});

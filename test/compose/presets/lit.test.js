import { declared, withPresets } from "../../support/presets.js";

const { check } = withPresets(["lit"], { l: ["@lit/reactive-element", declared("property")] });

describe("the lit preset", () => {
  it("names no attribute that is not known", () =>
    check({
      "@l.property(unknown)": "",
      "@l.property({ attribute: false })": "Has no attribute.",
      '@l.property({ attribute: "a", reflect: unknown })': "Set by the attribute `a`.",
    }));
});

import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";

function sourceWith(comment) {
  return `
    /** A valve. */
    export class Valve {
      /**
       * Opens it.
       * @typeParam T - The fluid.
       * @param turns - How far.
       * @returns The flow.
       * @throws If stuck.
       */
      open<T>(turns: number): T[] { return []; }
    }
    /**
     * Drains it.
     * @param turns - Until empty.
     */
    export function drain(turns: number): void {}
    export class Tap extends Valve {
      /**\n${comment}\n*/
      override open<T>(turns: number): T[] { return []; }
    }`;
}

const docsWith = async (comment) => (await build(sourceWith(comment))).docs("Tap.open");

describe("block @inheritDoc", () => {
  const descriptions = {
    "Mine.\n@inheritDoc": "Opens it. ¶ Mine.",
    "@inheritDoc\nAlso drips.": "Opens it. ¶ Also drips.",
    "@inheritDoc\ndrain it first.": "Opens it. ¶ drain it first.",
    "@inheritDoc\nSlowly.": "Opens it. ¶ Slowly.",
    "@inheritDoc Error output is kept.": "Opens it. ¶ Error output is kept.",
    "@inheritDoc [Beta] - may change.": "Opens it. ¶ [Beta] - may change.",
    "@inheritDoc Uses `turns` only.": "Opens it. ¶ Uses `turns` only.",
    "@inheritDoc See {@link drain}.": "Opens it. ¶ See [drain](#drain).",
    "@inheritDoc drain": "Drains it.",
    "@inheritDoc drain Then rinses.": "Drains it. ¶ Then rinses.",
    "@inheritDoc\ndrain": "Drains it.",
    "Before.\n@inheritDoc drain\nAfter.\n@addendum Last.": "Drains it. ¶ Before. ¶ After. ¶ Last.",
  };
  for (const [comment, description] of Object.entries(descriptions)) {
    it(`reads ${JSON.stringify(comment)}`, async () => {
      expect((await docsWith(comment)).description).to.equal(description);
    });
  }

  it("keeps own tags, and makes no new warning of a dead link in one", async () => {
    const docs = await docsWith("@inheritDoc\n@returns A trickle.\n@see {@link Nowhere}");
    expect(docs).to.include({ description: "Opens it.", "@returns": "A trickle.", "@see": "`Nowhere`" });
  });

  it("is dropped without a word when there is nothing to inherit", async () => {
    const site = await build("/** Mine. @inheritDoc */ export function alone(): void {}");
    expect(site.docs("alone")).to.deep.equal({ description: "Mine." });
  });

  for (const prose of [
    "[MDN](https://developer.mozilla.org) has more.",
    "[docs](https://example.com) say so.",
    "Also - also.",
  ]) {
    it(`keeps prose whole that the parser cuts into: ${prose}`, async () => {
      const site = await build(`
      export class Base {\n/** Runs. */\nrun() {} }
      export class Below extends Base {\n/** @inheritDoc\n * ${prose} */\nrun() {} }
      export class Beside extends Base {\n/** @inheritDoc ${prose} */\nrun() {} }`);
      expect([site.description("Below.run"), site.description("Beside.run")]).to.deep.equal([
        `Runs. ¶ ${prose}`,
        `Runs. ¶ ${prose}`,
      ]);
    });
  }
});

describe("inline {@inheritDoc}", () => {
  it("puts the same field of the source in its place", async () => {
    const docs = await docsWith(
      `
      Gently. {@inheritDoc} Then waits.
      @typeParam T - {@inheritDoc} Not gas.
      @param turns - {@inheritDoc} At most 3.
      @returns Half of it. {@inheritdoc}
      @throws {@inheritDoc} Or frozen.`.replace(/^ +/gm, ""),
    );
    expect(docs).to.deep.equal({
      description: "Gently. Opens it. Then waits.",
      "@typeParam T": "The fluid. Not gas.",
      "@param turns": "How far. At most 3.",
      "@returns": "Half of it. The flow.",
      "@throws": "If stuck. Or frozen.",
    });
  });

  it("reaches a tag that an own description would not inherit", async () => {
    expect(await docsWith("Mine.\n@throws {@inheritDoc}")).to.include({
      description: "Mine.",
      "@throws": "If stuck.",
    });
  });

  it("takes a target for one field alone", async () => {
    const docs = await docsWith("@param turns - {@inheritDoc drain}");
    expect(docs).to.include({ description: "Opens it.", "@param turns": "Until empty." });
  });

  it("warns of a second one in a field", async () => {
    const site = await attempt(sourceWith("@param turns - {@inheritDoc} and {@inheritDoc drain}."));
    expectMessages(site.warnings, ["index.ts:", "only one"]);
    expect(site.docs("Tap.open")["@param turns"]).to.equal("How far. and .");
  });
});

import { expect } from "chai";
import { withPresets } from "../../support/presets.js";

const { siteOf } = withPresets(["lodash"], {
  _: [
    "lodash",
    `export declare function debounce<T>(func: T, wait?: number): T; export declare function throttle(wait: number, func?: () => void): any; export declare function chain(run: () => void): { debounce(wait: number): () => void };`,
  ],
});

describe("the lodash preset", () => {
  it("passes docs through, and leaves a namesake alone", async () => {
    const site = await siteOf(`/** Saves. */ function save() {}
      export const soon = _.debounce(save, unknown); export const chained = _.chain(save).debounce(5);
      export const more = Object.assign(_.debounce(save, 5), { size: 1 }); export const curried = _.throttle(5);`);
    expect(["soon", "more", "chained", "curried"].map((name) => site.description(name))).to.deep.equal([
      "Saves. ¶ Debounced.",
      "Saves. ¶ Debounced with a wait of 5 ms.",
      undefined,
      undefined,
    ]);
  });
});

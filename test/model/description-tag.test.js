import { expect } from "chai";
import { OptionDefaults } from "typedoc";
import { build } from "../support/build.js";
import { filesIn, rewrite } from "../support/editor.js";

const OPTIONS = { blockTags: [...OptionDefaults.blockTags, "@description"] };
const BASE =
  "export class A {\n/** @description Boils.\n@param heat - How hot.\n@since 1 */ boil(heat: number) {} }";
const override = (comment) =>
  `${BASE}\nexport class B extends A {\n/** ${comment} */ boil(heat: number) {} }`;
const SIGNATURE = { "@param heat": "How hot." };

describe("`@description`", () => {
  for (const [comment, expected] of [
    ["@addendum Fast.", { "@description": "Boils. ¶ Fast.", "@since": "1" }],
    ["@description Mine.", { "@description": "Mine." }],
    ["@description Mine.\n@addendum Fast.", { "@description": "Mine. ¶ Fast." }],
    ["@description {@inheritDoc} Mine.", { "@description": "Boils. Mine.", "@since": "1" }],
    ["@inheritDoc\n@description Mine.", { "@description": "Boils. ¶ Mine.", "@since": "1" }],
    ["Mine. {@inheritDoc}", { description: "Mine. Boils.", "@since": "1" }],
    ["Mine.\n@description More.", { description: "Mine.", "@description": "More." }],
  ])
    it(`is the description for "${comment.replace("\n", " ")}"`, async () => {
      const site = await build(override(comment), OPTIONS);
      expect(site.docs("B.boil")).to.deep.equal({ ...SIGNATURE, ...expected });
    });

  it("keeps its place among the tags", async () => {
    const site = await build(override("@since 2\n@description Mine.\n@addendum Fast.\n@see A"), OPTIONS);
    const { blockTags } = site.signature("B.boil").comment;
    expect(blockTags.map(({ tag }) => tag)).to.deep.equal(["@since", "@description", "@see"]);
  });

  it("stays a tag in a declaration file where the author wrote it", async () => {
    const { folder } = await rewrite(override("@description Mine.\n@addendum Fast."), OPTIONS);
    expect(filesIn(folder)["dist/index.d.ts"]).to.match(
      /\* @description Mine\.\s+\*\s+\* Fast\.\s+\* @param heat/,
    );
  });
});

import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";

const functionWith = (...lines) => `/**\n${lines.join("\n")}\n*/\nexport function f(): number { return 0; }`;

describe("{@into}", () => {
  it("adds to @returns, @remarks and @deprecated, and makes a new tag of any other", async () => {
    const tags = ["returns", "remarks", "deprecated", "throws"];
    const site = await build(
      functionWith(...tags.flatMap((tag) => [`@${tag} Own.`, `@addendum {@into ${tag}} More.`])),
    );
    expect(site.signature("f").comment.blockTags.map(({ tag }) => tag)).to.deep.equal([
      "@returns",
      "@remarks",
      "@deprecated",
      "@throws",
      "@throws",
    ]);
    expect(site.docs("f")).to.deep.equal(Object.fromEntries(tags.map((tag) => [`@${tag}`, "Own. ¶ More."])));
  });

  it("deprecates, with or without text", async () => {
    const site = await build(functionWith("@addendum {@into @deprecated}"));
    expect(site.find("f").isDeprecated()).to.equal(true);
  });

  it("names a group with the value as it is, unescaped", async () => {
    const site = await build(
      `${decorator("filed(name: string)", "{@into group} {@value name}")} export class C { @filed("I/O & *more*") run() {} }`,
    );
    expect(site.find("C").groups.map(({ title }) => title)).to.include("I/O & *more*");
  });

  it("drops text for a tag that is excluded", async () => {
    expect(
      (await build(functionWith("Own.", "@addendum {@into privateRemarks} Secret."))).docs("f"),
    ).to.deep.equal({ description: "Own." });
  });
});

describe("a mistaken directive", () => {
  const mistakes = {
    "@addendum {@into depreciated} Kept.": ["depreciated", '"deprecated"'],
    "@addendum {@into param} Kept.": ["{@into param}"],
    "{@into remarks} Kept.": ["{@into remarks}", "at the start"],
  };
  for (const [line, words] of Object.entries(mistakes)) {
    it(`keeps the text of ${line}`, async () => {
      const site = await attempt(functionWith(line));
      expectMessages(site.warnings, ["index.ts:2:", ...words]);
      expect(site.docs("f")).to.deep.equal({ description: "Kept." });
    });
  }
});

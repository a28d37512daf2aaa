import { expect } from "chai";
import { build } from "../../support/build.js";
import { rewrite } from "../../support/editor.js";
import { renderSite } from "../../support/html.js";
import { classWith, expectedFor, PLACES, randomStrings, readHtml } from "../../support/places.js";

describe("a random value reads the same in the default theme", () => {
  const strings = randomStrings(300);
  for (const [name, place] of Object.entries(PLACES))
    it(name, async () => {
      const pages = await renderSite(await build(classWith(place[0], strings)));
      strings.forEach((text, index) => {
        const html = pages.commentOf("classes/C.html", `m${index}`).replace(/<button.*?<\/button>/, "");
        expect(readHtml(html, place[2]), text).to.deep.equal(expectedFor(place, text));
      });
    });
});

describe("a value", () => {
  const shown = async (text, value) =>
    (await build(`/** ${text} */ export const a = 0;`, { addendaValues: { value } })).description("a");

  it("is escaped only where it must be", async () => {
    const plain = "user_id is -5, in C#: see (a) lib@2 or user.profile";
    expect(await shown("{@value value}", plain)).to.equal(plain);
  });

  it("may be the address of a link, or part of one", async () => {
    const url = "https://a.example/x_y?a=1&b=(2)";
    expect(await shown('<a href="{@value value}">a</a>', url)).to.equal(
      `<a href="${url.replace("&", "&amp;")}">a</a>`,
    );
    expect(await shown("[a]({@value value})", "https://a.example/(b c)")).to.equal(
      "[a](https://a.example/&#40;b&#32;c&#41;)",
    );
    expect(await shown("See https://a.example/{@value value}", "b c")).to.equal(
      "See https://a.example/b%20c",
    );
  });

  it("is not escaped in a @default, which editors show as code", async () => {
    const editor = await rewrite(`const PATH = "@shop/{id}_*";
      /** @default {@value PATH} */ export let path = PATH;`);
    expect(editor.docs("path")["@default"].replace("\u200d", "")).to.equal("@shop/{id}_*");
  });

  it("keeps its place in what a decorator appends, for a package that builds on rewritten files", async () => {
    const { rewritten } = await rewrite(classWith("Run:\n\n    npm {@value text}", ["a*b"]));
    expect(rewritten["dist/index.d.ts"]).to.include('"text":"Run:\\n\\n    npm a*b"');
  });
});

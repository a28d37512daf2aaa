import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { FORMATS } from "../dist/compose/values/formats.js";
import { TAGS } from "../dist/typedoc/plugin-tags.js";
import { build } from "./support/build.js";
import { examplesIn, expectAsPrinted, projectOf, textOf } from "./support/manual.js";
import { ROOT } from "./support/project.js";
import { recorded } from "./support/review.js";

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

describe("the manual", () => {
  for (const page of ["README.md", ...PAGES]) {
    // An integration test runs those that install a library first.
    for (const example of examplesIn(page).filter(
      ({ blocks }) => page === "README.md" || !blocks.sh?.includes("npm install"),
    )) {
      it(`is right in ${page}, "${example.title}"`, () => expectAsPrinted(example, projectOf(example)));
    }
  }

  it("shows a real snapshot and explanation in the README", async () => {
    const [example] = examplesIn("README.md");
    const snapshot = await recorded(example.blocks.ts);
    const { infos } = await snapshot.compare(undefined, { addendaExplain: ["HttpStore.remove"] });
    const [row, explanation] = [...textOf("README.md").matchAll(/^```text\n([^]*?)^```/gm)].map(
      ([, text]) => text,
    );
    expect(snapshot.text()).to.include(row);
    expect(infos.join("\n")).to.include(explanation.replace(/^(?=.)/gm, "  "));
  });

  it("lists every page in the README, and on its own site", () => {
    expect(JSON.parse(textOf("typedoc.json")).projectDocuments).to.have.members(PAGES);
    expect(PAGES.filter((page) => !textOf("README.md").includes(`(${page})`))).to.deep.equal([]);
  });

  it("has a heading for each tag, with where it may stand and an example", () => {
    const documented = examplesIn("docs/tags.md").map(({ title }) => title);
    expect(documented).to.have.members([...Object.values(TAGS).flat(), "@inheritDoc"]);
    expect(textOf("docs/tags.md").match(/^\*\*It may stand\*\*/gm)).to.have.length(documented.length);
  });

  it("has every option and format", async () => {
    const { options } = (await build("export {};")).app;
    const names = options.getDeclarations().map(({ name }) => name);
    const listed = [...textOf("docs/options.md").matchAll(/^\| `(addenda\w*)`/gm)].map(([, name]) => name);
    expect(listed).to.have.members(names.filter((name) => name.startsWith("addenda")));
    const shown = [...textOf("docs/values.md").matchAll(/^\| `Formats\.(\w+)`/gm)].map(([, name]) => name);
    expect(shown).to.have.members([...FORMATS.keys()]);
  });
});

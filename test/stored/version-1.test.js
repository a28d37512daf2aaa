// The JSON files in `version-1` were written by commit d6dd5a1, from the two packages beside them. Never write them again.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { convertIn } from "../support/build.js";
import { ROOT, writeFiles } from "../support/project.js";

const STORED = join(ROOT, "test/stored/version-1");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function copyOfStored() {
  const folder = writeFiles({});
  cpSync(STORED, folder, { recursive: true });
  return folder;
}

function merge(...entryPoints) {
  return convertIn(copyOfStored(), { entryPoints, entryPointStrategy: "merge", name: "tea", readme: "none" });
}

describe("TypeDoc JSON of version 1", () => {
  it("merges into what version 1 made of it", async () => {
    const site = await merge("kettle.json", "teapot.json");
    expect([...site.errors, ...site.warnings]).to.deep.equal([]);
    expect(site.json()).to.deep.equal(readJson(STORED, "merged.json"));
  });

  it("keeps its text, blanks, links and decorators when it is read back again", async () => {
    const site = await merge("merged.json");
    expect(site.docs("teapot.Teapot.boil")).to.include({
      description: "Boils `litres` of water. ¶ Then steeps. ¶ Gives up after 1 s.",
      "@returns": "This [Teapot](#teapot.Teapot).",
    });
    expect(site.docs("teapot.Teapot.click")).to.deep.equal({});
    expect(site.description("teapot.Teapot.pour")).to.include("[descale](#kettle.descale)");
    expect(JSON.stringify(site.json())).to.include(
      '"decorators":[{"name":"timeout","arguments":{"wait":1000}}]',
    );
  });
});

describe("a report of version 1", () => {
  it("is still what the same source gives, in each key that it has", async () => {
    const folder = copyOfStored();
    await convertIn(folder, {
      options: "teapot/typedoc.json",
      tsconfig: "teapot/tsconfig.json",
      addendaReport: "today.json",
    });
    expect(readJson(folder, "today.json")).to.deep.include(readJson(STORED, "report.json"));
  });
});

// `snapshot-1/docs.snapshot.md` is in version 1 of the format, from the sources beside it. Never write it again.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { convertIn } from "../support/build.js";
import { ROOT, writeFiles, writeProject } from "../support/project.js";

function storedProject() {
  const folder = writeProject("", { addendaSnapshot: "docs.snapshot.md" });
  cpSync(join(ROOT, "test/stored/snapshot-1"), folder, { recursive: true });
  return folder;
}

describe("a snapshot of version 1", () => {
  it("matches the docs that it was made from", async () => {
    const site = await convertIn(storedProject());
    expect(site.errors).to.deep.equal([]);
    expect(site.infos).to.include("[info] addendaSnapshot: docs.snapshot.md matches the docs.");
  });

  it("gives the whole of a long text that went blank", async () => {
    const folder = storedProject();
    const source = readFileSync(join(folder, "src/index.ts"), "utf8");
    writeFiles({ "src/index.ts": source.replace(/\/\*\*\n +\* Brews[^]*?\*\//, "") }, folder);
    const [first] = (await convertIn(folder)).errors;
    expect(first).to.include("is now blank").and.include("```ts ↵ pot.brew(3); ↵ ```");
  });
});

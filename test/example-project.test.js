import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { compile, rewriteIn } from "./support/editor.js";
import { readPages } from "./support/html.js";
import { ROOT, TYPEDOC, writeFiles } from "./support/project.js";

function buildExample(config) {
  const out = writeFiles({});
  const { status, stderr } = spawnSync(
    process.execPath,
    [TYPEDOC, "--options", join(ROOT, "example-project", config), "--out", out],
    { encoding: "utf8" },
  );
  expect([stderr, status]).to.deep.equal(["", 0]);
  const pages = readPages(out);
  const squash = (html) => pages.textOf(html).replace(/\s+/g, " ").trim();
  return {
    description: (owner, name) => squash(pages.commentOf(`classes/${owner}.html`, name)),
    member: (owner, name) => squash(pages.memberOf(`classes/${owner}.html`, name)),
    page: (path) => squash(pages.page(path)),
  };
}

describe("the example's HTML", () => {
  it("has the composed text with the changes on", () => {
    const { description, member, page } = buildExample("typedoc.json");
    expect(description("HttpStore", "read")).to.equal(
      "Reads the value under a key. Sends one GET request. Tried up to 3 times. Waits 2 s before each new try.",
    );
    expect(description("HttpStore", "write")).to.equal(
      "Puts body under a key, in place of any other. Tried up to 2 times.",
    );
    expect(description("HttpStore", "ping")).to.equal("Checks that the server answers. It reads no key.");
    expect(description("HttpStore", "has")).to.equal(
      "Tells whether a key has a value. This downloads the whole value.",
    );
    expect(description("Store", "has")).to.equal("Tells whether a key has a value.");
    expect(member("HttpStore", "write")).to.include("If the value contains <script> or <iframe>.");
    expect(member("HttpStore", "within")).to.include("An HttpStore that sees only those keys.");
    expect(page("functions/openMemoryStore.html")).to.include("openMemoryStore(): Store");
  });

  it("has TypeDoc's own text with the changes off", () => {
    const { description, member, page } = buildExample("typedoc.off.json");
    expect(member("HttpStore", "read")).not.to.match(/Reads the value|GET|Tried/);
    expect(description("HttpStore", "write")).to.equal("Puts value under a key, in place of any other.");
    expect(description("HttpStore", "ping")).to.equal("Checks that the server answers.");
    expect(member("HttpStore", "within")).to.include("A Store that sees only those keys.");
    expect(page("functions/openMemoryStore.html")).to.include("openMemoryStore(): MemoryStore");
  });
});

describe("the example's declaration files", () => {
  it("give editors the composed text", async () => {
    const folder = writeFiles({ "package.json": { name: "pantry", type: "module" } });
    for (const path of ["src", "tsconfig.json"])
      cpSync(join(ROOT, "example-project", path), join(folder, path), { recursive: true });
    const entryPoints = [join(folder, "src/index.ts")];
    const editor = await rewriteIn(compile(folder), { entryPoints, disableSources: true });
    expect(editor.docs("new HttpStore().write()")).to.include({
      description: "Puts `body` under a key, in place of any other. ¶ Tried up to 2 times.",
      "@param body": "The text to keep.",
    });
    expect(editor.isStruckThrough('new HttpStore("").fetch("")')).to.equal(true);
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { textOf } from "./support/manual.js";
import { ROOT } from "./support/project.js";

/** For each file in `src`, those that it imports. */
const IMPORTS = new Map(
  readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"))
    .map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(join(ROOT, "src", file), "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, ".ts")),
    ]),
);

describe("the source", () => {
  it("has at most nine entries at its top", () => {
    expect(readdirSync(join(ROOT, "src"))).to.have.length.at.most(9);
  });

  it("has no writer that imports another", () => {
    const writerOf = (file) => /^output\/(\w+)\//.exec(file)?.[1];
    const across = [...IMPORTS].flatMap(([file, imports]) =>
      imports
        .filter((each) => writerOf(file) && each.startsWith("output/") && writerOf(each) !== writerOf(file))
        .map((each) => `${file} -> ${each}`),
    );
    expect(across).to.deep.equal([]);
  });

  it("has a dts writer that knows nothing of what the site shows", () => {
    const reached = new Set([...IMPORTS.keys()].filter((file) => file.startsWith("output/dts/")));
    for (const file of reached) for (const each of IMPORTS.get(file)) reached.add(each);
    const ofSite = [
      "project/types-shared-by-writers.ts",
      "project/read-typedoc-result.ts",
      "project/fall-back-to-typedoc.ts",
    ];
    expect([...IMPORTS.keys()]).to.include.members(ofSite);
    expect(ofSite.filter((file) => reached.has(file))).to.deep.equal([]);
  });

  it("has each file that the architecture names, and no early step or internal that it leaves out", () => {
    const text = textOf("docs/architecture.md");
    const files = [...IMPORTS.keys()];
    const named = [...text.matchAll(/`(?:src\/)?([\w/-]+\.ts)`/g)].map(([, path]) => `/${path}`);
    expect(named.filter((path) => !files.some((file) => `/${file}`.endsWith(path)))).to.deep.equal([]);
    const listed = files.filter((file) => /\/(before-typedoc|internals)\//.test(file));
    expect(listed.filter((file) => !named.some((path) => `/${file}`.endsWith(path)))).to.deep.equal([]);
  });

  it("imports only from folders that come later in the architecture's table", () => {
    const order = [...textOf("docs/architecture.md").matchAll(/^\| `src\/([\w.-]+)`/gm)].map(
      ([, name]) => name,
    );
    const rankOf = (file) => order.indexOf(file.split("/")[0]);
    const upward = [...IMPORTS].flatMap(([file, imports]) =>
      imports
        .filter((each) => rankOf(file) < 0 || rankOf(each) < rankOf(file))
        .map((each) => `${file} -> ${each}`),
    );
    expect(upward.slice(0, 20)).to.deep.equal([]);
  });

  it("has no cycle of imports", () => {
    // Takes away the files that import nothing which is left. A cycle is what remains.
    const left = new Set(IMPORTS.keys());
    for (let size = Infinity; left.size < size;) {
      size = left.size;
      for (const file of left) if (!IMPORTS.get(file).some((each) => left.has(each))) left.delete(file);
    }
    expect([...left]).to.deep.equal([]);
  });
});

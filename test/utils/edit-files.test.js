import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import fc from "fast-check";
import ts from "typescript";
import { applyEdits } from "../../dist/utils/text-edits.js";
import { editFiles, readText } from "../../dist/utils/edit-files.js";
import { ROOT, writeFiles } from "../support/project.js";

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const fileWith = (content) => join(writeFiles({ "a.ts": content }), "a.ts");
const beside = (path) => fs.readdirSync(join(path, ".."));
const prepending = (path, text = "new ") => ({
  path,
  text: readText(path),
  edits: [{ start: 0, end: 0, text }],
});
const onPosix = process.platform === "win32" ? it.skip : it;

/** Runs something while a function of `fs` is replaced by one that gets the original. */
function withFs(name, replace, run) {
  const original = fs[name];
  fs[name] = replace(original);
  syncBuiltinESMExports();
  try {
    return run();
  } finally {
    fs[name] = original;
    syncBuiltinESMExports();
  }
}

/** Prepends much text to a file in another process, after a line of shell and a line of JavaScript. */
function editInProcess(path, shell, setup = "") {
  const script = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    import { editFiles, readText } from "${pathToFileURL(join(ROOT, "dist/utils/edit-files.js"))}";
    ${setup};
    syncBuiltinESMExports();
    const [, path] = process.argv;
    const edits = [{ start: 0, end: 0, text: "x".repeat(100_000) }];
    console.log(editFiles({ path, text: readText(path), edits })?.cause);`;
  const command = [process.execPath, "--input-type=module", "-e", script, path];
  return spawnSync("sh", ["-c", `${shell}; exec "$@"`, "sh", ...command], { encoding: "utf8" });
}

describe("edits", () => {
  it("apply in any order, an insertion before a replacement at the same place", () => {
    const edits = [
      { start: 4, end: 5, text: "" },
      { start: 1, end: 3, text: "$&" },
      { start: 1, end: 1, text: "+" },
    ];
    expect(applyEdits("abcdef", edits)).to.equal("a+$&df");
  });

  it("take the line end of the place where they go", () => {
    const edits = [0, 3, 6, 9].map((start) => ({ start, end: start, text: "1\n2\r\n" }));
    expect(applyEdits("a\r\nbb\nc\r\nd", edits)).to.equal(
      "1\r\n2\r\na\r\n1\n2\nbb\n1\r\n2\r\nc\r\n1\r\n2\r\nd",
    );
  });

  it("must not overlap or leave the text", () => {
    const edit = (start, end) => ({ start, end, text: "" });
    for (const edits of [[edit(0, 2), edit(1, 3)], [edit(2, 1)], [edit(0, 4)], [edit(-1, 0)]])
      expect(() => applyEdits("abc", edits)).to.throw(RangeError);
  });
});

describe("editing files", () => {
  for (const [name, encode] of Object.entries(ENCODINGS))
    it(`reads ${name} as the compiler does, and keeps every other byte`, () => {
      const text = fc
        .string({ unit: fc.constantFrom(..."a é€😀\r\n\uFFFD\uFEFF") })
        .map((each) => `;${each}`);
      const property = fc.property(text, text, (before, after) => {
        const path = fileWith(encode(`${before}old${after}`));
        expect(readText(path)).to.equal(ts.sys.readFile(path));
        const edits = [{ start: before.length, end: before.length + 3, text: "né" }];
        expect(editFiles({ path, text: readText(path), edits })).to.equal(undefined);
        expect(fs.readFileSync(path)).to.deep.equal(encode(`${before}né${after}`));
        expect(beside(path)).to.deep.equal(["a.ts"]);
      });
      fc.assert(property, { seed: 20_260_101, numRuns: 25 });
    });

  it("leaves a file alone whose bytes are not valid", () => {
    for (const [bytes, cause] of [
      [Buffer.from("// café", "latin1"), "it is not valid UTF-8"],
      [Buffer.from([0xfe, 0xff, 0, 0x61, 0]), "it is not valid UTF-16"],
      [Buffer.from([0xff, 0xfe, 0x61, 0, 0x61]), "it is not valid UTF-16"],
    ]) {
      const path = fileWith(bytes);
      expect(editFiles(prepending(path))).to.deep.equal({ path, cause });
      expect(fs.readFileSync(path)).to.deep.equal(bytes);
    }
  });

  it("leaves a file alone that has changed since it was read, even during the writing", () => {
    const path = fileWith("old");
    const refusal = { path, cause: "it has changed since it was read" };
    const stale = prepending(path);
    fs.writeFileSync(path, "odd");
    expect(editFiles(stale)).to.deep.equal(refusal);
    const saving = () => () => fs.writeFileSync(path, "saved");
    expect(withFs("fsyncSync", saving, () => editFiles(prepending(path)))).to.deep.equal(refusal);
    expect([readText(path), beside(path)]).to.deep.equal(["saved", ["a.ts"]]);
  });

  it("does not bring back a file that is gone", () => {
    const path = fileWith("old");
    const stale = prepending(path);
    fs.rmSync(path);
    expect(editFiles(stale).cause).to.include("ENOENT");
    expect(beside(path)).to.deep.equal([]);
  });

  it("does not touch a file with nothing to change", () => {
    const path = fileWith("old");
    const { ino, mtimeMs } = fs.statSync(path);
    expect(editFiles({ path, text: "old", edits: [{ start: 0, end: 1, text: "o" }] })).to.equal(undefined);
    expect(fs.statSync(path)).to.include({ ino, mtimeMs });
  });

  it("replaces none of the files that belong together if one cannot be", () => {
    const [good, bad] = [fileWith("old"), fileWith(Buffer.from([0xe9]))];
    expect(editFiles(prepending(good), prepending(bad)).path).to.equal(bad);
    expect([readText(good), beside(good)]).to.deep.equal(["old", ["a.ts"]]);
  });

  onPosix("keeps the mode and the owner, and a symbolic link stays a link", () => {
    const path = fileWith("old");
    const link = join(writeFiles({}), "link.ts");
    fs.symlinkSync(path, link);
    fs.chmodSync(path, 0o767);
    if (process.getuid() === 0) fs.chownSync(path, 1234, 1234);
    const { mode, uid, gid } = fs.statSync(path);
    expect(editFiles(prepending(link))).to.equal(undefined);
    expect([readText(path), fs.readlinkSync(link)]).to.deep.equal(["new old", path]);
    expect(fs.statSync(path)).to.include({ mode, uid, gid });
  });

  onPosix("leaves a read-only file alone, unless root asks", () => {
    const path = fileWith("old");
    fs.chmodSync(path, 0o444);
    const isRoot = process.getuid() === 0;
    expect(editFiles(prepending(path))?.cause.slice(0, 6)).to.equal(isRoot ? undefined : "EACCES");
    expect([readText(path), fs.statSync(path).mode & 0o777]).to.deep.equal([
      isRoot ? "new old" : "old",
      0o444,
    ]);
  });

  onPosix("leaves the old file, and nothing else, when there is no room for the new one", () => {
    const path = fileWith("old");
    expect(editInProcess(path, "ulimit -f 1").stdout).to.include("EFBIG");
    expect([readText(path), beside(path)]).to.deep.equal(["old", ["a.ts"]]);
  });

  onPosix("leaves the old file when the process is killed half way", () => {
    const path = fileWith("old");
    const dying = `fs.writeFileSync = (file) => { fs.writeSync(file, "x"); process.kill(process.pid, "SIGKILL"); }`;
    expect(editInProcess(path, ":", dying).signal).to.equal("SIGKILL");
    expect(readText(path)).to.equal("old");
  });
});

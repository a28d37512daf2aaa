import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, convertIn, expectMessages } from "../../support/build.js";
import { monorepo } from "../../support/fixtures.js";
import { PLUGIN, TYPEDOC, writeProject } from "../../support/project.js";
import { recorded } from "../../support/review.js";

const SENTENCE = "Gives the number of items in it.";
const family = (comment, own = "") =>
  `export class A {\n${comment} size() {} }\nexport class B extends A {\n${own} size() {} }`;
const SOURCE = family("/** Counts. */");
const TOTALS = [
  "addendaSnapshot: docs.md differs",
  "typedoc --emit none --addendaSnapshot docs.md --addendaUpdate",
];

describe("comparing with a snapshot", () => {
  it("passes if nothing has changed, however the file was saved", async () => {
    const snapshot = await recorded(SOURCE);
    const windows = snapshot.text().replaceAll("\n", "\r\n");
    for (const saved of [`\uFEFF${windows}`, Buffer.from(`\uFEFF${windows}`, "utf16le"), windows.trimEnd()]) {
      snapshot.save(saved);
      expect((await snapshot.compare()).errors).to.deep.equal([]);
    }
    snapshot.save(windows);
    await snapshot.update(family("/** Measures. */"));
    expect(snapshot.text()).to.equal(windows.replace("Counts.", "Measures."));
  });

  it("reports a change with both texts, and writes nothing", async () => {
    const snapshot = await recorded(SOURCE);
    const before = snapshot.text();
    const { errors } = await snapshot.compare(family("/** Measures. */"));
    expectMessages(errors, ["description of B.size", '"Counts."', '"Measures."'], TOTALS);
    expect(snapshot.text()).to.equal(before);
  });

  it("reports each overload that went blank", async () => {
    const source = (one, other) => `
      export interface A {
${one}\nread(key: string): void;\n${other}\nread(key: number): void }
      export declare class B implements A { read(key: number): void; read(key: string): void }`;
    const snapshot = await recorded(source("/** By name. */", "/** By number. */"));
    expectMessages(
      (await snapshot.compare(source("", ""))).errors,
      ["B.read(key: string)", "is now blank", '"By name." (from A.read)', "restore the text"],
      ["B.read(key: number)", "is now blank", '"By number."'],
      [...TOTALS, "2 fields now blank"],
    );
  });

  it("says which rule holds back text that is still there, and what brings it", async () => {
    const comment = "/** Counts.\n@example size() */";
    const snapshot = await recorded(family(comment));
    const { errors } = await snapshot.compare(family(comment, "/** Mine. */"));
    expect(errors[0])
      .to.include("@example of B.size")
      .and.include('"own-description"')
      .and.include("@example {@inheritDoc}");
  });

  it("takes no removed member or renamed parameter for a blank", async () => {
    const source = (member) =>
      `export class A {\n/** @param a - It. */ run(a: 1) {} }\nexport declare class B implements Partial<A> { ${member} }`;
    const snapshot = await recorded(source("run(a: 1): void"));
    for (const member of ["", "run(b: 1): void"])
      expect((await snapshot.compare(source(member))).errors.at(-1)).to.include("0 fields now blank");
  });

  it("names the places that a change left behind, but not a copy that was deleted", async () => {
    const source = (first, copy) =>
      `${family(`/** ${first} */`, copy)}\n/** ${SENTENCE} */ export function size() {}`;
    const snapshot = await recorded(source(SENTENCE, `/** ${SENTENCE} */`));
    const deleted = await snapshot.compare(source(SENTENCE, ""));
    expect(deleted.errors.at(-1)).to.include("0 fields now blank, 0 repeated descriptions left behind");
    const reworded = await snapshot.compare(source("Counts.", ""));
    expect(reworded.errors[0]).to.include("changed on A.size, and left behind on size.");
  });

  it("prints twenty differences, the worst first, and all of the worst in an update", async () => {
    const source = (blanked, reworded) =>
      Array.from({ length: 44 }, (_, index) =>
        family(index < 22 ? reworded : blanked).replace(/\b[AB]\b/g, `$&${index}`),
      ).join("\n");
    const snapshot = await recorded(source("/** One. */", "/** Two. */"));
    const { errors } = await snapshot.compare(source("", "/** Three. */"));
    expect(errors.map((each) => each.includes("is now blank"))).to.deep.equal([
      ...Array(20).fill(true),
      false,
    ]);
    expect(errors.at(-1)).to.include("22 fields now blank").and.include("22 other changes");
    const updated = await snapshot.update();
    expect([
      updated.errors,
      updated.infos.filter((each) => each.includes("is now blank")).length,
    ]).to.deep.equal([[], 22]);
    expect((await snapshot.compare()).errors).to.deep.equal([]);
  });

  it("fails the command", () => {
    const cwd = writeProject(SOURCE, { plugin: [PLUGIN], addendaSnapshot: "new/docs.md", emit: "none" });
    const run = (...flags) => spawnSync(process.execPath, [TYPEDOC, ...flags], { cwd, encoding: "utf8" });
    const missing = run();
    expect(missing.stderr).to.include("new/docs.md is missing").and.include("--addendaUpdate");
    expect([missing.status > 0, run("--addendaUpdate").status, run().status]).to.deep.equal([true, 0, 0]);
  });
});

describe("a snapshot file", () => {
  const FAULTS = {
    "merge marker on line 12": (text) =>
      text.replace("B.size", "<<<<<<< HEAD\n=======\n>>>>>>> main\nB.size"),
    "version 2 of the format": (text) => text.replace("version 1", "version 2"),
    "is not a snapshot": (text) => `# My notes\n\n${text}`,
    "is damaged: it lacks a line": (text) => text.slice(0, text.indexOf("Counts")),
    "line 12 is not a row": (text) => text.replace(" · description", ""),
    "the long text that line 12 names": (text) => text.replace("A.size", "A.size #123abc"),
  };
  for (const [words, spoil] of Object.entries(FAULTS)) {
    it(`is an error, and is not overwritten, with "${words}"`, async () => {
      const snapshot = await recorded(SOURCE);
      const spoiled = spoil(snapshot.text());
      snapshot.save(spoiled);
      for (const site of [await snapshot.compare(), await snapshot.update()])
        expectMessages(site.errors, ["docs.md", words]);
      expect(snapshot.text()).to.equal(spoiled);
    });
  }

  it("is not written by a run with errors", async () => {
    const snapshot = await recorded(SOURCE);
    const before = snapshot.text();
    await snapshot.update(family("/** {@link Gone} */"), { treatWarningsAsErrors: true });
    await snapshot.update(family("/** Other. */"), { addendaExplain: ["Nothing"] });
    expect(snapshot.text()).to.equal(before);
  });

  it("must be named for an update, and must not be a folder", async () => {
    expectMessages((await attempt(SOURCE, { addendaUpdate: true })).errors, [
      "addendaUpdate",
      "set addendaSnapshot",
    ]);
    expectMessages((await attempt(SOURCE, { addendaSnapshot: "src" })).errors, ["src could not be read"]);
  });

  it("is each package's own", async () => {
    const folder = writeProject(
      ...monorepo({ a: SOURCE, b: family("/** Other. */") }, { addendaSnapshot: "etc/docs.md" }),
    );
    expect((await convertIn(folder, { addendaUpdate: true })).errors).to.deep.equal([]);
    const textIn = (name) => readFileSync(join(folder, "packages", name, "etc/docs.md"), "utf8");
    expect([
      textIn("a").includes("Counts."),
      textIn("b").includes("Other."),
      existsSync(join(folder, "etc")),
    ]).to.deep.equal([true, true, false]);
    expect((await convertIn(folder)).errors).to.deep.equal([]);
    expectMessages((await convertIn(folder, { addendaSnapshot: "../docs.md", addendaUpdate: true })).errors, [
      "named by two packages",
    ]);
  });
});

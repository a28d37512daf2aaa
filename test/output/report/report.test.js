import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, build, expectMessages, inFolder } from "../../support/build.js";
import { monorepo } from "../../support/fixtures.js";

const reportOf = ({ folder }, path = "report.json") => JSON.parse(readFileSync(join(folder, path), "utf8"));
const OPTIONS = { addendaReport: "report.json" };

const SOURCE = `/** @appends Cached. */
declare function cached(...args: any[]): any;
export class Shape {
  /**
   * Scales it.
   * @param by - The factor.
   * @returns A new Shape.
   */
  scale(by: number): Shape { return this; }
}
export class Oval extends Shape {
  /** @addendum Keeps the centre. */
  @cached override scale(factor: number): Oval { return this; }
  /** @returnType Shape */
  plain(): unknown { return 0; }
}
export class Star extends Shape {
  /**
   * Scales
   * it.
   * @param by - Its own words.
   * @returns A new Star.
   */
  override scale(by: number): Star { return this; }
}`;

describe("the report", () => {
  it("lists each change and each copy with its place, and the log has the totals", async () => {
    const site = await build(SOURCE, OPTIONS);
    const row = (target, field, kind, source, line) => ({
      target,
      field,
      ...(kind && { kind }),
      source,
      file: "src/index.ts",
      line,
    });
    expect(reportOf(site)).to.deep.equal({
      version: 1,
      templates: {},
      presets: {},
      changes: [
        row("Oval.plain", "type", "returnType", "Oval.plain", 14),
        row("Oval.scale", "@param factor", "inherit", "Shape.scale", 6),
        row("Oval.scale", "@returns", "inherit", "Shape.scale", 7),
        row("Oval.scale", "@returns", "returnType", "Shape.scale", 7),
        row("Oval.scale", "description", "append", "cached", 1),
        row("Oval.scale", "description", "inherit", "Shape.scale", 5),
        row("Oval.scale", "description", "append", "Oval.scale", 12),
      ],
      copies: [
        row("Star.scale", "@returns", undefined, "Shape.scale", 22),
        row("Star.scale", "description", undefined, "Shape.scale", 19),
      ],
    });
    expect(site.infos.filter((line) => line.includes("Addenda"))).to.deep.equal([
      "[info] Addenda: 3 inherited, 2 appended, 2 return types, 2 copies. The report is at report.json",
    ]);
  });

  it("lists copies whose deletion leaves the site the same", async () => {
    const without = SOURCE.replace("   * Scales\n   * it.\n", "").replace("   * @returns A new Star.\n", "");
    expect((await build(without)).docs("Star.scale")).to.deep.equal((await build(SOURCE)).docs("Star.scale"));
  });

  it("does not list a description whose deletion would bring in more", async () => {
    const site = await build(
      SOURCE.replace("@returns A new Shape.", "@returns A new Shape.\n@throws If flat."),
      OPTIONS,
    );
    expect(reportOf(site).copies.map(({ field }) => field)).to.deep.equal(["@returns"]);
  });

  it("covers every package of a monorepo", async () => {
    const packages = {
      a: "/** @addendum A. */ export const a = 0;",
      b: "/** @addendum B. */ export const b = 0;",
    };
    const site = await build(...monorepo(packages, OPTIONS));
    expect(reportOf(site).changes.map(({ target, file }) => `${target} ${file}`)).to.deep.equal([
      "a.a packages/a/src/index.ts",
      "b.b packages/b/src/index.ts",
    ]);
    expect(site.infos.filter((line) => line.includes("Addenda"))).to.have.length(1);
  });

  it("outlasts the cleaning of the output folder", async () => {
    const site = await build(SOURCE, { addendaReport: "docs/report.json" });
    await inFolder(site.folder, () => site.app.generateDocs(site.project, "docs"));
    expect(reportOf(site, "docs/report.json").version).to.equal(1);
  });

  it("is an error that names its path when it cannot be written", async () => {
    expectMessages((await attempt(SOURCE, { addendaReport: "package.json/report.json" })).errors, [
      "addendaReport",
      "package.json/report.json",
    ]);
  });

  it("is not mentioned unless it is asked for", async () => {
    expect((await build(SOURCE)).infos.join()).not.to.include("Addenda");
  });

  it("lists no copy whose deletion would change the site", async () => {
    const site = await build(
      `
    export class Root {\n/** Goes. */\ngo() {} run() {} }
    export class Mid extends Root { go() {} }
    export interface Other {\n/** Leaves. */\ngo(): void; }
    export class Leaf extends Mid implements Other {\n/** Goes. */\ngo() {}\n/** @addendum Only here. */\nrun() {} }`,
      OPTIONS,
    );
    expect(reportOf(site).copies).to.deep.equal([]);
  });

  it("does not take credit for what TypeDoc inherits with inherit off", async () => {
    const site = await build(
      `
    export class Base {\n/** Goes.\n@returns A number. */\ngo() { return 0; } }
    export class Sub extends Base {\n/** @inheritDoc */\ngo() { return 1; } }`,
      { ...OPTIONS, addenda: { inherit: false } },
    );
    expect(reportOf(site).changes).to.deep.equal([]);
  });
});

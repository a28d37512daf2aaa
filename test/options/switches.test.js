import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, build, expectMessages, withoutPlugin } from "../support/build.js";
import { decorator } from "../support/fixtures.js";
import { PLUGIN, TYPEDOC, writeProject } from "../support/project.js";

function source(tag = "") {
  return `${decorator("logged()", "Logged.")}
    export class Shape {
      /**
       * Grows by {@value step}.
       * @param by - How much.
       * @returns A Shape.
       * @addendum Never shrinks.
       */
      grow(by: number): Shape { return this; }
      step = 2;
    }
    /** ${tag} */
    export class Star extends Shape {
      /**
       * Grows points.
       * @addendum Sharp.
       * @returnType unknown
       */
      @logged() override grow(by: number): Star { return this; }
    }
    /** ${tag} */
    export class Oval extends Shape { override grow(by: number): Oval { return this; } }`;
}

const observe = (site) => ({
  own: site.description("Star.grow"),
  parameter: site.docs("Star.grow")["@param by"],
  type: site.returnType("Star.grow"),
  inherited: site.description("Oval.grow"),
  returns: site.returns("Oval.grow"),
});
const ON = {
  own: "Grows points. ¶ Sharp. ¶ Logged.",
  parameter: "How much.",
  type: "unknown",
  inherited: "Grows by 2. ¶ Never shrinks.",
  returns: "An Oval.",
};
const WITHOUT = {
  append: { own: "Grows points.", inherited: "Grows by 2." },
  inherit: { parameter: undefined },
  returnTypes: { type: "Star", returns: "A Shape." },
};
const OFF = Object.assign({}, ...Object.values(WITHOUT));

describe("the switches", () => {
  it("are all on by default", async () => expect(observe(await build(source()))).to.deep.equal(ON));

  for (const [flag, changes] of Object.entries(WITHOUT)) {
    it(`turn ${flag} off alone`, async () => {
      expect(observe(await build(source(), { addenda: { [flag]: false } }))).to.deep.equal({
        ...ON,
        ...changes,
      });
    });
  }

  it("turn everything off, but the tags still vanish and values still print", async () => {
    const site = await build(source("@noAddenda"), { addenda: false });
    expect(observe(site)).to.deep.equal(OFF);
    expect(JSON.stringify(site.json())).not.to.match(/@(addendum|appends|returnType|value|noAddenda)/);
  });

  it("turn everything off inside a class with @noAddenda", async () => {
    const site = await build(source("@noAddenda"));
    expect(observe(site)).to.deep.equal(OFF);
    expect(site.description("Shape.grow")).to.equal(ON.inherited);
  });

  it("turn everything off inside a module with @noAddenda", async () => {
    expect(observe(await build(`/**\n@module\n@noAddenda\n*/\n${source()}`))).to.deep.equal(OFF);
  });

  it("work on the command line", () => {
    const folder = writeProject(
      "/** Logs in. @addendum {@when staff} By badge. */ export function login() {}",
    );
    const run = (...flags) => {
      const { status } = spawnSync(
        process.execPath,
        [TYPEDOC, "--plugin", PLUGIN, "--json", "out.json", "--addendaDefine", "staff", ...flags],
        { cwd: folder },
      );
      return [status, readFileSync(join(folder, "out.json"), "utf8").includes("By badge.")];
    };
    expect([run(), run("--addenda", "false"), run("--addenda.append", "false")]).to.deep.equal([
      [0, true],
      [0, false],
      [0, false],
    ]);
  });

  describe("with inherit off", () => {
    const overwriting = (tag) => `
      /** Theirs. */
      export function a(): void {}
      /**
       * Mine. {@inheritDoc a}
       * ${tag}
       */
      export function b(): void {}`;

    it("leave @inheritDoc to TypeDoc, warning and all", async () => {
      const { warnings } = await withoutPlugin(overwriting(""));
      expect(warnings).to.have.length(1);
      for (const site of [
        await attempt(overwriting(""), { addenda: false }),
        await attempt(overwriting("@noAddenda")),
      ]) {
        expect([site.description("b"), site.warnings]).to.deep.equal(["Theirs.", warnings]);
      }
    });

    it("keep an addendum that TypeDoc would overwrite", async () => {
      const site = await attempt(overwriting("@addendum Kept."), { addenda: { inherit: false } });
      expectMessages(site.warnings, ["overwritten"]);
      expect(site.description("b")).to.equal("Theirs. ¶ Kept.");
    });
  });
});

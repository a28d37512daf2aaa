import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Application, Converter } from "typedoc";
import { load } from "../../../dist/index.js";
import { attempt, build, convertIn, expectMessages } from "../../support/build.js";
import { monorepo } from "../../support/fixtures.js";
import { PLUGIN, TYPEDOC, writeFiles, writeProject } from "../../support/project.js";

const CLOCK = "export interface Clock {\n/** Waits.\n@param ms - How long. */\nsleep(ms: number): void; }\n";
const COPY = "/** Waits.\n@param ms - How long. */\n";
const FAKE = `export class Fake implements Clock {\n${COPY}sleep(ms: number) {} }\n`;
const SOURCE = CLOCK + FAKE;
const DELETE = { addendaCopies: "delete" };

const read = ({ folder }, path = "src/index.ts") => readFileSync(join(folder, path), "utf8");
const logOf = ({ infos }) => infos.filter((line) => line.includes("Addenda"));
const withListener = (listen) => convertIn(writeProject(SOURCE, DELETE), { plugin: [load, listen] });

describe("addendaCopies", () => {
  it("does nothing unless it is set", async () => {
    const site = await build(SOURCE);
    expect([read(site), logOf(site)]).to.deep.equal([SOURCE, []]);
  });

  it("warns of each copy, with its place and its source", async () => {
    const site = await attempt(SOURCE, { addendaCopies: "warn" });
    expectMessages(
      site.warnings,
      ["index.ts:6:", "The description of Fake.sleep", "Clock.sleep (src/index.ts:2)"],
      ["index.ts:7:", "The @param ms of Fake.sleep", "Clock.sleep (src/index.ts:3)"],
    );
    expect(read(site)).to.equal(SOURCE);
  });

  it("deletes, logs the totals, and says what editors need", async () => {
    const site = await build(SOURCE, DELETE);
    expect(read(site)).to.equal(SOURCE.replace(FAKE, FAKE.replace(COPY, "")));
    expectMessages(logOf(site), [
      "Addenda deleted 2 copies from 1 comment in 1 file.",
      "addendaDeclarations",
    ]);
    expect(logOf(await convertIn(site.folder))).to.deep.equal([
      "[info] Addenda deleted no copies. It looked only at declarations on the site.",
    ]);
  });

  it("deletes nothing in a run that has errors, however late they come", async () => {
    const site = await withListener((app) =>
      app.on(Application.EVENT_VALIDATE_PROJECT, () => app.logger.error("Late.")),
    );
    expect(read(site)).to.equal(SOURCE);
    expectMessages(logOf(site), ["deleted no copies", "errors"]);
  });

  it("deletes nothing if warnings count as errors", async () => {
    const source = `${SOURCE}/** {@link Gone} */\nexport const a = 0;`;
    for (const option of ["treatWarningsAsErrors", "treatValidationWarningsAsErrors"])
      expect(read(await attempt(source, { ...DELETE, [option]: true }))).to.equal(source);
  });

  it("waits for the outputs that the command is to write", function () {
    if (!Application.EVENT_GENERATE_OUTPUTS_END) this.skip();
    const folder = writeProject(SOURCE, { ...DELETE, plugin: [PLUGIN] });
    const run = (json) => spawnSync(process.execPath, [TYPEDOC, "--json", json], { cwd: folder }).status;
    expect([run("package.json/out.json"), read({ folder })]).to.deep.equal([5, SOURCE]);
    expect([run("out.json"), read({ folder }).length]).to.deep.equal([0, SOURCE.length - COPY.length]);
  });

  it("warns instead in watch mode", async () => {
    const site = await attempt(SOURCE, { ...DELETE, watch: true });
    expect([read(site), site.warnings.length]).to.deep.equal([SOURCE, 2]);
  });

  it("warns instead in a script that watches, which only a private field of TypeDoc's tells", () => {
    const folder = writeProject(SOURCE, { ...DELETE, plugin: [PLUGIN] });
    const script = `
      import { Application } from ${JSON.stringify(import.meta.resolve("typedoc"))};
      const app = await Application.bootstrapWithPlugins();
      await app.convertAndWatch(async (project) => {
        app.validate(project);
        process.exit(app.logger.warningCount);
      });`;
    const { status } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: folder });
    expect([read({ folder }), status]).to.deep.equal([SOURCE, 2]);
  });

  it("leaves a file alone that is saved during the run", async () => {
    const saved = `// Saved.\n${SOURCE}`;
    const site = await withListener(({ converter }) =>
      converter.on(Converter.EVENT_END, () => writeFiles({ "src/index.ts": saved }, ".")),
    );
    expectMessages(site.warnings, ["src/index.ts", "changed since it was read"]);
    expect(read(site)).to.equal(saved);
  });

  it("leaves a file alone that is not valid UTF-8, and goes on with the others", async () => {
    // TypeScript 5.4 takes a file with such a byte near its start for binary.
    const bytes = Buffer.from(`export * from "./b.js";\n${SOURCE}${"\n".repeat(256)}// café`, "latin1");
    const other = SOURCE.replaceAll("Clock", "Timer").replace("Fake", "Other");
    const site = await attempt({ "src/index.ts": bytes, "src/b.ts": other }, DELETE);
    expectMessages(site.warnings, ["src/index.ts", "not valid UTF-8"]);
    expect(readFileSync(join(site.folder, "src/index.ts"))).to.deep.equal(bytes);
    expectMessages(logOf(site), ["2 copies from 1 comment in 1 file"]);
  });

  it("leaves a declaration alone at which the plugin fails, and goes on with the others", async () => {
    const breakCompiler = ({ programs: [program] }) => {
      const checker = program.getTypeChecker();
      const { getSignatureFromDeclaration } = checker;
      checker.getSignatureFromDeclaration = (node) => {
        if (node.parent.name?.text === "Broken") throw new Error("Out of order");
        return getSignatureFromDeclaration(node);
      };
    };
    const listen = ({ converter }) => converter.on(Converter.EVENT_RESOLVE_END, breakCompiler, 100);
    const broken = FAKE.replace("Fake", "Broken");
    const site = await convertIn(writeProject(SOURCE + broken, DELETE), { plugin: [load, listen] });
    expect(read(site)).to.equal(CLOCK + FAKE.replace(COPY, "") + broken);
    expectMessages(logOf(site), ["Addenda skipped", "Out of order"], ["2 copies from 1 comment"]);
  });

  describe("in packages mode", () => {
    const heir = `import type { Clock } from "a";\nexport { Fake as First } from "a";\n${FAKE}`;
    const packages = (b = heir) => monorepo({ a: SOURCE, b }, DELETE);
    const lengths = (site) => ["a", "b"].map((name) => read(site, `packages/${name}/src/index.ts`).length);

    it("deletes from every package at the end, and logs once", async () => {
      const site = await build(...packages());
      expect(lengths(site)).to.deep.equal([SOURCE.length - COPY.length, heir.length - COPY.length]);
      expectMessages(logOf(site), ["4 copies from 2 comments in 2 files"]);
    });

    it("leaves a package alone that says so, though another exports its class", async () => {
      const [files, options] = packages();
      const site = await build({ ...files, "packages/a/typedoc.json": { addendaCopies: "ignore" } }, options);
      expect(lengths(site)).to.deep.equal([SOURCE.length, heir.length - COPY.length]);
    });

    it("deletes nothing if a later package does not compile", async () => {
      const site = await attempt(...packages("export const b: string = 0;"));
      expect(site.errors).not.to.deep.equal([]);
      expect(read(site, "packages/a/src/index.ts")).to.equal(SOURCE);
    });
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { declared, withPresets } from "../../support/presets.js";
import { ROOT } from "../../support/project.js";

const { siteOf, check } = withPresets(["nestjs", "class-validator", "typeorm"], {
  n: ["@nestjs/common", declared("UseGuards") + declared("applyDecorators", "...decorators: any[]")],
  v: ["class-validator", declared("MinLength MaxLength", "first: any, validationOptions?: any")],
  t: ["typeorm", declared("Entity Column")],
});

describe("a preset", () => {
  it("imports nothing of the plugin's but its public types and general utilities", () => {
    const folder = join(ROOT, "src/compose/presets");
    const imports = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .flatMap((name) => [
        ...readFileSync(join(folder, name), "utf8").matchAll(
          /^import (type )?[^;]*from "(?!\.\/|\.\.\/helpers\/)(?:\.\.\/)*(.*)";/gm,
        ),
      ])
      .filter(([, , path]) => !path.startsWith("utils/"))
      .map(([, type, path]) => `${type}${path}`);
    expect([...new Set(imports)]).to.have.members([
      "type options/types.js",
      "type options/template-function-types.js",
    ]);
  });

  it("gives way to the user's template for a key, and keeps the rest", () =>
    check(
      { "@v.MinLength(2) @v.MaxLength(5)": "Not short. ¶ Must have at most 5 characters." },
      { addendaTemplates: { MinLength: "Not short." } },
    ));

  it("says nothing of a decorator that is only kept in a variable", async () => {
    const site = await siteOf(
      `export const Id = t.Column("uuid"); export const Admin = n.applyDecorators(n.UseGuards(unknown)); export class C { @Id id = ""; }`,
    );
    expect([site.docs("Id"), site.docs("Admin"), site.description("C.id")]).to.deep.equal([
      {},
      {},
      "A non-null `uuid` column.",
    ]);
  });

  it("has its groups before TypeDoc's, unless `groupOrder` is set", async () => {
    const source = `@t.Entity() export class C { @t.Column() id = ""; isDirty = false; save() {} }`;
    const titlesWith = async (options) =>
      (await siteOf(source, options)).find("C").groups.map(({ title }) => title);
    expect(await titlesWith()).to.deep.equal(["Columns", "Constructors", "Properties", "Methods"]);
    expect((await titlesWith({ groupOrder: ["Methods", "*"] }))[0]).to.equal("Methods");
  });

  it("is counted in the report, and says so if it matched nothing", async () => {
    const site = await siteOf(
      `export class A { @t.Column() id = ""; @t.Column() name = ""; } export class B extends A {}`,
      { addendaPresets: ["typeorm", "nestjs", "lit"], addendaReport: "report.json" },
    );
    expect(JSON.parse(readFileSync(join(site.folder, "report.json"), "utf8")).presets).to.deep.equal({
      lit: 0,
      nestjs: 0,
      typeorm: 2,
    });
    expect(site.infos.filter((line) => line.includes("preset"))).to.deep.equal([
      "[info] Addenda: the nestjs preset matched nothing on the site.",
      "[info] Addenda: the lit preset matched nothing, as lit is not installed.",
    ]);
  });
});

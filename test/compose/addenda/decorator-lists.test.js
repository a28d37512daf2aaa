import { expect } from "chai";
import { build, convertIn } from "../../support/build.js";
import { DECORATOR, monorepo } from "../../support/fixtures.js";
import { writeFiles } from "../../support/project.js";

const SOURCE = `
  export enum Role { Admin }
  /** Guards a route. */
  export declare function guard(role: Role, options?: object, strict?: boolean): ${DECORATOR};
  declare const logged: ${DECORATOR};
  declare function key(secret: string): ${DECORATOR};
  export class Api {
    @guard(Role.Admin, { paths: ["/a"], since: Date.now() }) @logged @key("hunter2") wipe(): void {}
    @guard(Role.Admin) level = 0;
  }
  export class Keeps extends Api {}
  export class Overrides extends Api { override wipe(): void {} }`;

const OPTIONS = { addendaListDecorators: ["guard", "logged"] };
const WIPE = [
  { name: "guard", arguments: { role: "Role.Admin", options: { paths: ["/a"], since: "Date.now()" } } },
  { name: "logged", arguments: {} },
];
const memberIn = (json, owner, name) =>
  json.children.find((each) => each.name === owner).children.find((each) => each.name === name);

describe("addendaListDecorators", () => {
  it("gives a section with arguments and links, and one of uses", async () => {
    const site = await build(SOURCE, OPTIONS);
    expect(site.docs("Api.wipe")["@decorators"]).to.equal(
      '- [guard](#guard) `(Role.Admin, { paths: ["/a"], since: Date.now() })` - `logged`',
    );
    expect(site.docs("guard")["@usedBy"]).to.equal("- [Api.level](#Api.level) - [Api.wipe](#Api.wipe)");
    expect(site.docs("Overrides.wipe")).to.deep.equal({});
  });

  it("puts the listed ones in the JSON, and no others", async () => {
    const json = (await build(SOURCE, OPTIONS)).json();
    expect(memberIn(json, "Api", "wipe").decorators).to.deep.equal(WIPE);
    expect(JSON.stringify(json)).not.to.include("hunter2");
  });

  it("lists all for *, and none with append off", async () => {
    expect(
      memberIn((await build(SOURCE, { addendaListDecorators: ["*"] })).json(), "Api", "wipe").decorators,
    ).to.have.length(3);
    expect(
      JSON.stringify((await build(SOURCE, { ...OPTIONS, addenda: { append: false } })).json()),
    ).not.to.match(/decorators|usedBy/);
  });

  it("survives being read back, and does not spread to an override then", async () => {
    const first = await build(SOURCE, OPTIONS);
    const folder = writeFiles({
      "api.json": first.json(),
      "typedoc.json": { entryPoints: ["api.json"], entryPointStrategy: "merge", name: "all" },
    });
    const merged = await convertIn(folder);
    expect(memberIn(merged.json(), "Api", "wipe").decorators).to.deep.equal(WIPE);
    for (const path of ["guard", "Api.wipe", "Keeps.wipe", "Overrides.wipe"])
      expect(merged.docs(path)).to.deep.equal(first.docs(path));
  });

  it("links a use to a decorator in another package, and back", async () => {
    const packages = {
      core: `export declare const timed: ${DECORATOR};`,
      app: `import { timed } from "core"; export class Job { @timed run() {} }`,
    };
    const site = await build(...monorepo(packages, { addendaListDecorators: ["core#timed"] }));
    expect(site.docs("app.Job.run")).to.deep.equal({ "@decorators": "- [timed](#core.timed)" });
    expect(site.docs("core.timed")).to.deep.equal({ "@usedBy": "- [Job.run](#app.Job.run)" });
  });

  it("keeps a @usedBy that the author wrote", async () => {
    const site = await build(
      `/** @usedBy The billing team. */\nexport declare function mark(...args: any[]): any;\nexport class A { @mark m() {} }`,
      { addendaListDecorators: ["*"], blockTags: ["@usedBy"] },
    );
    expect(site.docs("mark")["@usedBy"]).to.equal("The billing team. ¶ - [A.m](#A.m)");
  });
});

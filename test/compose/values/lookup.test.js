import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";

describe("a value's name", () => {
  it("is looked up in arguments, class, defines, values and constants, in that order", async () => {
    const site = await build(
      `const a = "constant", b = a, c = a, d = a, e = a;
      ${decorator("show(a: string)", "{@value a} {@value b} {@value c} {@value d} {@value e}")}
      export class C {
        static a = "class";
        b = "class";
        @show("argument") run() {}
      }`,
      { addendaDefine: ["a=define", "b=define", "c=define"], addendaValues: { c: "value", d: "value" } },
    );
    expect(site.description("C.run")).to.equal("argument class define value constant");
  });

  it("reaches arguments by position, default, rest, spread and destructuring", async () => {
    const site = await build(`
      /** @appends {@value 0} {@value tries} {@value wait} {@value 2.wait} {@value rest} {@value rest.length} {@value 9} */
      function retry(name: string, tries = 3, { wait = 10 }: { wait?: number } = {}, ...rest: number[]) { return (...args: any[]) => {}; }
      const PAIR = ["b", 4] as const;
      export class C {
        @retry("a") a() {}
        @retry(...PAIR, { wait: 1 }, 5, 6) b() {}
        @retry("c", undefined, {}) c() {}
      }`);
    expect([..."abc"].map((name) => site.description(`C.${name}`))).to.deep.equal([
      "a 3 10 10 `[]` 0 `undefined`",
      "b 4 1 1 `[5, 6]` 2 `undefined`",
      "c 3 10 10 `[]` 0 `undefined`",
    ]);
  });

  it("may be an option that a call leaves out, but not one that the type lacks", async () => {
    const site =
      await attempt(`${decorator("cache(options?: { ttl?: number })", "{@value options.ttl} {@value options.tll}")}
      export class C { @cache() a() {} @cache({ ttl: 5 }) b() {} }`);
    expectMessages(site.warnings, ["index.ts:2:", "options.tll", '"ttl"']);
    expect([site.description("C.a"), site.description("C.b")]).to.deep.equal([
      "`undefined` `options.tll`",
      "5 `options.tll`",
    ]);
  });

  it("is filled again for each subclass, in every field", async () => {
    const site = await build(`
      /** Rows of {@value table}. */
      export abstract class Model {
        static table = "models";
        abstract readonly key: string;
        /**
         * {@value $class}.{@value $name} by {@value key}.
         * @param id - In {@value table}.
         * @returns {@value $returns}
         * @returnType this
         */
        find(id: number): unknown { return 0; }
      }
      export class User extends Model {
        static override table = "users";
        get key() { return "email"; }
      }
      export class Admin extends User { override find(id: number): string { return ""; } }`);
    expect(site.description("User")).to.equal("Rows of users.");
    expect(["Model", "User", "Admin"].map((name) => Object.values(site.docs(`${name}.find`)))).to.deep.equal([
      ["Model.find by `key`.", "In models.", "`Model`"],
      ["User.find by email.", "In users.", "`User`"],
      ["Admin.find by email.", "In users.", "`string`"],
    ]);
  });

  it("means the constant in scope where the text is written", async () => {
    const site = await build({
      "src/base.ts": `const SIZE = 1; export class Base {\n/** Holds {@value SIZE}. */\nfill() {} }`,
      "src/index.ts": `import { Base } from "./base"; export { Base }; const SIZE = 2;
        export class Sub extends Base {\n/** @addendum Or {@value SIZE}. */\noverride fill() {} }`,
    });
    expect(site.description("Sub.fill")).to.equal("Holds 1. ¶ Or 2.");
  });

  it("leads on to the arguments of a class's decorator", async () => {
    const site =
      await build(`${decorator("controller(prefix: string)")} ${decorator("get(path: string)", "{@value controller.prefix}/{@value path}")}
      @controller("cats") export class Cats { @get("all") list() {} }`);
    expect(site.description("Cats.list")).to.equal("cats/all");
  });

  it("is filled in a readme and in a document", async () => {
    const files = {
      "src/index.ts": "export const x = 0;",
      "README.md": "Version {@value version}.",
      "guide.md": "For {@value version}.",
    };
    const { project } = await build(files, {
      readme: "README.md",
      projectDocuments: ["guide.md"],
      addendaDefine: ["version=2.10"],
    });
    expect([project.readme, project.documents[0].content].map(([{ text }]) => text)).to.deep.equal([
      "Version 2.10.",
      "For 2.10.",
    ]);
  });

  for (const name of [
    "constructor",
    "__proto__",
    "toString",
    "name",
    "Math.PI",
    "helper",
    "settings.constructor",
  ]) {
    it(`is unknown when it is ${name}`, async () => {
      const site = await attempt(
        `function helper() {}\nexport class C {\n/** {@value ${name}} */\nrun() {} }`,
        { addendaValues: { settings: {} } },
      );
      expectMessages(site.warnings, ["index.ts:3:", `Unknown value "${name}"`]);
      expect(site.description("C.run")).to.equal(`\`${name}\``);
    });
  }

  it("is a class's property however the class gives it its value, and the config's only if it gives none", async () => {
    const members = {
      Parameter: "constructor(readonly size = 2) {}",
      Passed: "constructor(readonly size: number) {}",
      Assigned: "size: number; constructor() { this.size = 2; }",
      Later: "size?: number; grow() { this.size = 2; }",
      Block: "static size: number; static { this.size = 2; }",
      Getter: "get size() { const two = 2; return two; }",
      Folded: "static readonly ONE = 1; static readonly size = this.ONE * 2;",
      Unset: "size?: number;",
    };
    const classes = Object.entries(members).map(
      ([name, text]) => `export class ${name} { ${text} @sized() m() {} }`,
    );
    const site = await build(
      `${decorator("sized()", "{@value size}")}${classes.join("\n")}
    export class Again extends Parameter { declare size: number; }`,
      { addendaValues: { size: 9 } },
    );
    const shown = [...Object.keys(members), "Again"].map((name) => site.description(`${name}.m`));
    expect(shown).to.deep.equal(["2", "`size`", "2", "`size`", "2", "`size`", "2", "9", "2"]);
  });

  it("is any name that a parameter is destructured into, or a label of its tuple", async () => {
    const site = await build(`
    /** @appends {@value age} {@value deep} {@value second} {@value others} {@value ttl} */
    function tuned(
      { "max-age": age = 4, nest: { deep = 1 } = {}, ...others }: any,
      [, second]: number[],
      ...rest: [ttl: number]
    ): any {}
    export class A { second = 0; @tuned({ "max-age": 9, x: 1 }, [1, 2], 60) m() {} }`);
    expect(site.description("A.m")).to.equal("9 1 2 `{ x: 1 }` 60");
  });

  it("is a constant where an export or a member of a union has the comment", async () => {
    const site = await build({
      "src/z.ts": "export const z = 0;",
      "src/index.ts": `
      const K = 5;
      /** Named {@value K}. */
      export { z } from "./z";
      /** All {@value K}. */
      export * as all from "./z";
      export type U =
        /** Member {@value K}. */
        | "a"
        | "b";`,
    });
    expect([site.description("z"), site.description("all")]).to.deep.equal(["Named 5.", "All 5."]);
    expect(site.find("U").type.elementSummaries[0]).to.deep.equal([{ kind: "text", text: "Member 5." }]);
  });

  it("is a number however addendaDefine spells it, and keeps that spelling", async () => {
    const site = await build(
      "/** {@value half percent} {@value big bytes si} {@value version}\n@addendum {@when zero} Never. */ export const a = 0;",
      { addendaDefine: ["half=0.50", "big=1e6", "version=2.10", "zero=0.0"] },
    );
    expect(site.description("a")).to.equal("50% 1 MB 2.10");
  });

  it("follows what a subclass's constructor does to a property", async () => {
    const site = await build(`
    export class Base {
      wait = 100;
      constructor(public label = "base") {}
      /** {@value label} {@value wait} */
      m() {}
      slow() { this.wait = 1; }
    }
    export class Plain extends Base {}
    export class Kid extends Base { constructor() { super("kid"); this.wait = 500; } }
    export class Maybe extends Base { constructor(x: boolean) { super(); if (x) this.wait = 500; } }`);
    const shown = ["Base", "Plain", "Kid", "Maybe"].map((name) => site.description(`${name}.m`));
    expect(shown).to.deep.equal(["base 100", "base 100", "`label` 500", "`label` `wait`"]);
  });
});

describe("{@when}", () => {
  const conditions = {
    on: true,
    "!on": false,
    off: false,
    unknown: false,
    "!unknown": true,
    "unknown=1": false,
    "unknown!=1": true,
    constructor: false,
    "tier=gold": true,
    "tier = 'gold'": true,
    "tier!=gold": false,
    "count=3": true,
    "db.kind=sql": true,
    "db.pool": true,
    "level=High": true,
    "level=Level.High": true,
    "level=Low": false,
    computed: true,
    omitted: false,
    none: false,
    unset: true,
  };
  let site;
  before(async () => {
    const appends = Object.keys(conditions).map((condition, index) => `{@when ${condition}} <${index}>`);
    site = await build(
      `enum Level { Low, High }
      ${decorator("d(level: Level, computed: number, none: string[], omitted?: string)", ...appends)}
      export class C {
        static unset: boolean;
        @d(Level.High, Date.now(), []) run() {}
      }`,
      {
        addendaValues: { off: true, unset: true, count: 3, db: { kind: "sql" } },
        addendaDefine: ["on", "off=false", "tier=gold", "db.pool=4"],
      },
    );
  });
  Object.entries(conditions).forEach(([condition, holds], index) => {
    it(`finds ${condition} ${holds}`, () =>
      expect(site.description("C.run").includes(`<${index}>`)).to.equal(holds));
  });
});

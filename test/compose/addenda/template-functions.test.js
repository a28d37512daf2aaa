import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, build, convertIn, expectMessages } from "../../support/build.js";
import { COMPILER_OPTIONS, writeFiles, writeProject } from "../../support/project.js";

const MARKS = `export type Mark = (...target: any[]) => void;
declare function mark(first?: unknown, ...others: unknown[]): Mark;
declare function other(size?: number): Mark;
/** @appends Audited. */
declare function audit(): Mark;
`;

function withTemplates(source, addendaTemplates) {
  const folder = writeProject(MARKS + source, { compilerOptions: { experimentalDecorators: true } });
  return convertIn(folder, { addendaTemplates });
}

async function usesIn(source) {
  const uses = [];
  const site = await withTemplates(source, { mark: (use) => void uses.push(structuredClone(use)) });
  expect([...site.errors, ...site.warnings]).to.deep.equal([]);
  return uses;
}

const constant = (value) => ({ kind: "constant", value });

describe("a template function", () => {
  it("tells each kind of argument apart", async () => {
    const [{ args, named }] = await usesIn(`
      enum Level { Low, High = "high" }
      class User { photos = 0; }
      declare function settings(): object;
      export class C {
        @mark(2 * 3, undefined, Level.High, Level, User, () => User, (user: User) => user.photos, [null],
          { a: 1 }, { ...settings(), b: "b" }, settings(), () => "now()") m() {}
      }`);
    const high = { ...constant("high"), name: "Level.High" };
    expect(args).to.deep.equal([
      constant(6),
      undefined,
      high,
      { kind: "enum", name: "Level", members: { Low: { ...constant(0), name: "Level.Low" }, High: high } },
      { kind: "declaration", name: "User" },
      { kind: "declaration", name: "User" },
      { kind: "declaration", name: "User.photos" },
      { kind: "array", items: [constant(null)] },
      { kind: "object", properties: { a: constant(1) }, isComplete: true },
      { kind: "object", properties: { b: constant("b") }, isComplete: false },
      { kind: "unknown", source: "settings()" },
      { kind: "unknown", source: '() => "now()"', returns: constant("now()") },
    ]);
    expect(named).to.deep.equal({ first: args[0], others: { kind: "array", items: args.slice(1) } });
  });

  it("gets what a member overrides, its class's members and mixins, and the kind of its type", async () => {
    const [{ declaration, classes, declaredIn }] = await usesIn(`
    declare function Loose<T>(base: T): T;
    export class Root { @other(1) tags?: string[]; }
    export class Base extends Root { @other(2) override tags?: string[] = []; }
    export class Heir extends Loose(Base) {
      static count = 0;
      @mark() override tags?: string[] = [];
      format: (() => string) | null = null;
      constructor(readonly size: number, plain: number) { super(); }
    }`);
    expect(declaration.overrides.map(({ decorators }) => decorators[0].args)).to.deep.equal([
      [constant(2)],
      [constant(1)],
    ]);
    expect(
      classes[0].members.map(({ name, isArray, isFunction }) => [name, isArray, isFunction]),
    ).to.deep.equal([
      ["tags", true, false],
      ["format", false, true],
      ["size", false, false],
    ]);
    expect([declaredIn.name, ...classes[0].mixins.map(({ name }) => name)]).to.deep.equal(["Heir", "Loose"]);
  });

  it("gets the order in which decorators are applied", async () => {
    const [{ declaration }] = await usesIn(`export class C { @mark() @other() @audit() run() {} }`);
    expect(declaration.decorators.map(({ order }) => order)).to.deep.equal([2, 1, 0]);
  });

  it("speaks on a member from its class, and links to it", async () => {
    const site = await withTemplates(
      `export class Base { size = 0; } @mark() export class Marked extends Base { own = 0; } export class Heir extends Marked {}`,
      {
        mark: ({ declaration }) => [
          { text: "Watched.", member: "size" },
          { text: ["Has ", declaration.members, "."] },
        ],
      },
    );
    expect(
      ["Base.size", "Marked.size", "Heir.size", "Marked.own"].map((path) => site.description(path)),
    ).to.deep.equal([undefined, "Watched.", "Watched.", undefined]);
    expect(site.description("Marked")).to.equal("Has [own](#Marked.own).");
  });

  it("links to an inherited member on the page of the class that inherits it", async () => {
    const site = await withTemplates(
      `class Base<T> { find(id: T) {} count() {} } @mark() export class Cats extends Base<string> {} @mark() export class Dogs extends Base<number> {}`,
      { mark: ({ classes }) => ({ text: classes[1].members }) },
    );
    expect(site.description("Dogs")).to.equal("[find](#Dogs.find)[count](#Dogs.count)");
  });

  it("cannot speak on a member from another member", async () => {
    const site = await withTemplates(`export class C { @mark() run() {} }`, {
      mark: () => ({ text: "Watched.", member: "run" }),
    });
    expect(site.errors.join()).to.include("only a class's decorator can");
  });

  it("gets the declaration, its method and the classes of each page", async () => {
    const uses = await usesIn(`
      @other(1) export class Base { @audit() run(@mark() @other(2) id: string) {} }
      export class Heir extends Base {}
      export class Service { constructor(@mark() readonly log: string) {} }
      export const wrapped = mark(() => {});`);
    const outline = ({ kind, name, decorators }) =>
      [kind, name, ...decorators.map((each) => `@${each.name}`)].join(" ");
    const seen = uses.map(
      ({ declaration, method, classes, isInherited }) =>
        [declaration, method ?? [], classes].flat().map(outline).join(", ") +
        (isInherited ? ", inherited" : ""),
    );
    expect([...new Set(seen)]).to.have.members([
      "parameter id @mark @other, method run @audit, class Base @other",
      "parameter id @mark @other, method run @audit, class Heir, class Base @other, inherited",
      "parameter log @mark, constructor constructor, class Service",
      "property log @mark, class Service",
      "variable wrapped",
    ]);
  });

  it("gets source text on one line, whatever the line ends", async () => {
    const [{ args }] = await usesIn("export class C { @mark(Number(1,\n  ), Number(1,\r\n\t)) m() {} }");
    expect(args.map(({ source }) => source)).to.deep.equal(["Number(1, )", "Number(1, )"]);
  });

  it("is told whether a declaration may be left out", async () => {
    const uses = await usesIn(`export class C {
      @mark() a?: string;
      @mark() b = 0;
      run(@mark() c: number, @mark() d = 1, @mark() e?: number) {}
    }`);
    const optional = uses.filter(({ declaration }) => declaration.isOptional);
    expect([...new Set(optional.map(({ declaration }) => declaration.name))]).to.have.members([
      "a",
      "d",
      "e",
    ]);
  });

  it("prints strings and values as text, and only Markdown as Markdown", async () => {
    const site = await withTemplates(
      `export class User {} export class C { @mark("*a* {@link C}", () => User, 90000) m() {} }`,
      {
        mark: ({ args: [text, user] }) => [
          `Raw ${text.value}`,
          {
            text: [
              text,
              ", ",
              user,
              ", ",
              { code: "`x`" },
              false,
              [{ markdown: " **for** {@value 2 duration}" }],
            ],
          },
          { into: "throws", text: "If <busy>." },
          { into: "group", text: "A & B" },
          undefined,
        ],
      },
    );
    const escaped = "&#42;a&#42; &#123;&#64;link C&#125;";
    expect(site.description("C.m")).to.equal(
      `Raw ${escaped} ¶ ${escaped}, [User](#User), \`\` \`x\` \`\` **for** 1 min 30 s`,
    );
    expect(site.docs("C.m")["@throws"]).to.equal("If &lt;busy&gt;.");
    expect(site.groupOf("C.m")).to.equal("A & B");
  });

  it("folds its peers, may come first, and repeats nothing", async () => {
    const fold = ({ peers }) => [
      "Said already.",
      { text: peers.map(({ name }) => name).join(" and "), first: true },
    ];
    const site = await withTemplates(
      `export class C {\n/** Said\n * already */ @audit() @mark() @other() m() {} }`,
      { mark: fold, other: { appends: fold } },
    );
    expect(site.description("C.m")).to.equal("Said already ¶ mark and other ¶ Audited.");
  });

  it("holds for each package when it is set at the root, and is counted over all", async () => {
    const files = (name) => ({
      [`${name}/package.json`]: { name, version: "1.0.0" },
      [`${name}/tsconfig.json`]: { compilerOptions: COMPILER_OPTIONS },
      [`${name}/index.ts`]: `${MARKS}export class C { @mark("${name}") m() {} }`,
    });
    const config = `export default {
      entryPointStrategy: "packages",
      entryPoints: ["a", "b"],
      packageOptions: { entryPoints: ["index.ts"], disableSources: true },
      addendaReport: "report.json",
      addendaTemplates: { mark: ({ args }) => "In " + args[0].value },
    };`;
    const folder = writeFiles({
      "package.json": { name: "root" },
      "typedoc.config.mjs": config,
      ...files("a"),
      ...files("b"),
    });
    const site = await convertIn(folder);
    expect([...site.errors, ...site.warnings]).to.deep.equal([]);
    expect([site.description("a.C.m"), site.description("b.C.m")]).to.deep.equal(["In a", "In b"]);
    const { templates } = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
    expect(templates).to.deep.equal({ mark: 2 });
  });

  it("is not harmed by another that changes its data", async () => {
    const site = await withTemplates(
      `export class A { @mark("a", "b") m() {} } export class B extends A {}`,
      { mark: ({ args }) => args.shift().value },
    );
    expect([site.description("A.m"), site.description("B.m")]).to.deep.equal(["a", "a"]);
  });

  for (const [what, template, cause] of [
    ["throws", () => JSON.parse("{"), "JSON"],
    ["returns a promise", async () => "Late.", "Promise"],
    ["returns a field that does not exist", () => ({ text: "a", frist: true }), 'Did you mean "first"?'],
    ["returns something that is not text", () => ({ text: [{ cod: "a" }] }), "cod"],
  ]) {
    it(`is an error with the key and the place if it ${what}`, async () => {
      const site = await withTemplates(`export class C {\n/** Runs. */\n@mark() @audit() m() {} }`, {
        mark: template,
      });
      expectMessages(site.errors, ["src/index.ts:8:", 'addendaTemplates "mark"', cause]);
      expect(site.description("C.m")).to.equal("Runs. ¶ Audited.");
    });
  }
});

describe("the report's templates", () => {
  it("count each use once, and a mistyped key as 0", async () => {
    const source = `${MARKS}declare function later(run: () => void): () => void;
      const both = () => mark();
      export class A { m(): void; m(a: 1): void; @mark() m(a?: 1) {} @both() n(@mark() a: string) {} }
      export class B extends A {}
      export const a = later(() => {});
      export const b = later(a);`;
    const addendaTemplates = { mark: "Marked.", marc: "Never.", later: { wraps: "run" } };
    const site = await build(source, {
      addendaTemplates,
      addendaPresets: ["lit"],
      addendaReport: "report.json",
      compilerOptions: { experimentalDecorators: true },
    });
    const { templates } = JSON.parse(readFileSync(join(site.folder, "report.json"), "utf8"));
    expect(Object.entries(templates)).to.deep.equal([
      ["later", 2],
      ["marc", 0],
      ["mark", 3],
    ]);
  });
});

describe("addendaPresets", () => {
  it("names the nearest preset for an unknown one", async () => {
    const { errors } = await attempt("export {};", { addendaPresets: ["nest"] });
    expect(errors.join()).to.include(
      'In the addendaPresets option, "nest" is not a preset. Did you mean "nestjs"?',
    );
  });
});

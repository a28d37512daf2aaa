import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { decorator, monorepo } from "../../support/fixtures.js";
import { explanationOf } from "../../support/review.js";

const explain = async (source, target, options) =>
  explanationOf(await build(source, { addendaExplain: [target], ...options }), target);

const CHAIN = `export class Store {
  /**
   * Reads.
   * @param key - Which.
   * @example read(1)
   */
  read(key: number) {}
}
export class Cache extends Store {
  /** Reads from memory. */
  read(key: number) {}
}
export class Warm extends Cache {
  read(id: number) {}
}
export class Cold extends Warm {}`;

describe("addendaExplain", () => {
  it("gives each piece with its place, and a veto further up the chain", async () => {
    expect(
      (await explain(CHAIN, "Warm.read")).split("\n").map((line) => line.replace(/": .*|on: A .*/, "")),
    ).to.deep.equal([
      "[info] Addenda explains Warm.read:",
      "Warm.read, at src/index.ts:14",
      "  description",
      '    "Reads from memory."',
      "      It is written on Cache.read, at src/index.ts:10.",
      '      The rule is "parent',
      "  @param id",
      '    "Which."',
      "      It is written on Store.read, at src/index.ts:4.",
      "      It comes by way of Cache.read.",
      '      The rule is "parent',
      "  @example is blank.",
      "    Store.read has text for it, at src/index.ts:5.",
      '      The rule "own-description" held it back from Cache.read, which this inherits from: A member with its own description inherits only parameters, @returns and addendaInheritTags.',
      "      To get it, add this line to the comment of Warm.read: @example {@inheritDoc Store.read}",
    ]);
  });

  it("leaves the site as it is", async () => {
    const [plain, explained] = [
      await build(CHAIN),
      await build(CHAIN, { addendaExplain: ["Cold.read", "Cache"] }),
    ];
    expect(explained.json()).to.deep.equal(plain.json());
  });

  it("says where each value comes from", async () => {
    const text = await explain(
      `const LIMIT = 5;
      ${decorator("retry(times: number)", "{@value times} {@value LIMIT} {@value size} {@value host} {@value $name} {@value tries}", "{@when staff} Secret.", "{@when nobody} No.")}
      export class Client {
        size = 0;
        constructor() {
          this.size = 7;
        }
        @retry(3) run(tries = 2) {}
      }`,
      "Client.run",
      { addendaValues: { host: "a", staff: true }, addendaDefine: ["staff=false"] },
    );
    for (const words of [
      "times is 3, from the arguments of retry, at src/index.ts:14.",
      "LIMIT is 5, from the declaration of LIMIT, at src/index.ts:1.",
      "size is 7, from the property Client.size, at src/index.ts:12.",
      'host is "a", from the option addendaValues.',
      "tries is 2, from the default of a parameter, at src/index.ts:14.",
      "{@when staff} at src/index.ts:4 is false, so its text is left out.\n      staff is false, from the option addendaDefine.",
      "{@when nobody} at src/index.ts:5 is false, so its text is left out.\n      No value has that name.",
    ])
      expect(text).to.include(words);
    expect(text).not.to.include("Secret");
  });

  it("takes a target in any syntax, on the site or off it", async () => {
    const files = {
      "src/index.ts": `import "./inner"; export class Box {\n/** Of all. */ static open() {}\n/** Of one. */ open() {} }
        /** One. */ export function f(a: 1): void;\n/** Two. */ export function f(a: 2): void; export function f(a: number) {}
        export { f as g };`,
      "src/inner.ts": "class Inner {\n/** Inside. */ run() {} } export {};",
    };
    const expected = {
      "Box#open": ["Of one."],
      "Box.(open:static)": ["Of all."],
      "Box.open": ["Of all.", "Of one."],
      "Box.open (static)": ["Of all."],
      "f:1": ["Two."],
      "(f:1)": ["One."],
      g: ["One.", "Two."],
      "Inner.run": ["Inside."],
      "sample!Inner#run": ["Inside."],
      "Box.constructor": [],
    };
    const site = await build(files, { addendaExplain: Object.keys(expected) });
    for (const [target, texts] of Object.entries(expected))
      expect(
        [...explanationOf(site, target).matchAll(/^ +"(.*)"$/gm)].map(([, text]) => text),
        target,
      ).to.have.members(texts);
  });

  it("gives the line of the tag that describes a parameter property", async () => {
    const source =
      "export class Box {\n/** Makes one.\n@param size - How big. */ constructor(public size: number) {} }";
    expect(await explain(source, "Box.size")).to.include("It is written on Box.size, at src/index.ts:3.");
  });

  it("says how the hover differs", async () => {
    const text = await explain("/** A base. */ export class A {} export class B extends A {}", "B");
    expect(text).to.match(/"A base\."[^]*for editors differs:\n {4}description is blank/);
  });

  it("works with everything switched off, and says so", async () => {
    const text = await explain(CHAIN, "Cache.read", { addenda: false });
    expect(text).to.include("Switched off by the addenda option").and.include("switch inheriting on");
  });

  it("names the nearest declaration for a target that is not found", async () => {
    const site = await attempt(`${CHAIN} class Inner { run() {} }`, {
      addendaExplain: ["Cach.read", "Inner.rnu"],
    });
    expectMessages(
      site.errors,
      ['"Cach.read" of addendaExplain', '"Cache.read"'],
      ['"Inner.rnu"', '"Inner.run"'],
    );
  });

  it("finds a target in any one package", async () => {
    const packages = { a: "/** First. */ export const one = 1;", b: "export const two = 2;" };
    const site = await attempt(...monorepo(packages, { addendaExplain: ["one", "three"] }));
    expect(explanationOf(site, "one")).to.include('"First."');
    expectMessages(site.errors, ['"three"']);
  });
});

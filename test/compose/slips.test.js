import { expect } from "chai";
import { attempt, build, convertIn, expectMessages } from "../support/build.js";
import { decorator, monorepo } from "../support/fixtures.js";
import { writeProject } from "../support/project.js";

const linesOf = ({ infos }) => infos.filter((line) => line.includes("Addenda"));

describe("@appends", () => {
  const lamp = (method) => `export class Lamp {\n/** Turns it on. */ ${method} }
    export class Dim extends Lamp {\n/** @appends At half power. */ ${method} }`;

  for (const method of ["light() {}", "light(level: number) { return level; }", "async light() {}"])
    it(`is a mistake on ${method}, and its text stays`, async () => {
      const site = await attempt(lamp(method));
      expectMessages(site.warnings, ["index.ts:4:", "Dim.light is neither", "@addendum"]);
      expect(site.description("Dim.light")).to.equal("Turns it on. ¶ At half power.");
    });

  it("gets a line on what could be applied, but is not, and does not look it", async () => {
    const site = await build(`${lamp("light(room: object) {}")}
      /** @appends Rounded. */ export function add(a: number, b: number) { return a + b; }`);
    expectMessages(linesOf(site), ["index.ts:4", "Dim.light is not applied"], ["add is not applied"]);
  });

  it("is in its place on a decorator, a factory, a wrapper, and what an initializer calls", async () => {
    const site = await build(`
      /** @appends Sealed. */ export function sealed(target: Function) {}
      /** @appends Tried. */ export function retry(times: number) { return () => {}; }
      /** @appends Once. */ export function once<Fn>(fn: Fn) { return fn; }
      export class Settings {
        /** @appends Set by {@value key}. */ read(key: string) { return key; }
      }
      export const port = new Settings().read("PORT");`);
    expect([linesOf(site), site.description("port")]).to.deep.equal([[], "Set by PORT."]);
  });
});

describe("a mistyped tag", () => {
  const SLIPS = {
    "@addendun Text.": "Did you mean @addendum?",
    "@returntype string": "Did you mean @returnType?",
    "@noaddenda": "Did you mean @noAddenda?",
    "{@valeu size}": "Did you mean {@value …}?",
    "@value size": "Did you mean {@value …}?",
    "{@addendum Text.}": "Did you mean @addendum, without braces?",
    "@addendum: Text.": "With a colon after it, @addendum is no tag",
    "{@value: size}": "With a colon after it, @value is no tag",
  };
  for (const [line, words] of Object.entries(SLIPS))
    it(`gets one warning as ${line}`, async () => {
      const site = await attempt(`/**\n * Runs.\n * ${line}\n */\nexport function run() {}`);
      expectMessages(site.warnings, ["index.ts:3:", words]);
    });

  it("is told in the comment of a decorator that is not on the site", async () => {
    const site = await attempt(`/** @appends: Logged. */ declare function logged(...args: any[]): any;
      export class Job { @logged run() {} }`);
    expectMessages(site.warnings, ["index.ts:1:", "colon"]);
  });

  it("gets a line as a value between backticks, and as a target with prose after it", async () => {
    const site = await build(`/** Waits \`{@value TIMEOUT}\`. */ export function parseDate() {}
      /** @inheritDoc parseData Never throws. */ export function tryParse() {}
      /** @inheritDoc Never throws. */ export function other() {}`);
    expectMessages(
      linesOf(site),
      ["index.ts:1", "between backticks"],
      ["index.ts:2", '"parseData"', '"parseDate"'],
    );
  });

  it("is not one in code, or with an escape", async () => {
    await build("/** Write `@addendum:` or \\@wraps: so. */ export const a = 0;");
  });
});

describe("@inheritParams", () => {
  const post = (
    tags,
    parameters,
  ) => `/** @param street - Where it goes. */ export function post(street: string) {}
    /** @param time - When. */ export function plan(time: number) {}
    /** Posts. ${tags} */ export function today(${parameters}) {}`;

  it("is a mistake if it fills nothing while a parameter is blank", async () => {
    const site = await attempt(
      post("@inheritParams plan\n@inheritParams post", "address: string, time: number"),
    );
    expectMessages(site.warnings, ["index.ts:4:", "@inheritParams post fills nothing", '"address"']);
  });

  it("says so if its target is in TypeScript's own lib", async () => {
    const site = await attempt(`interface Dates {\n/** When. */ time: number }
      /** @inheritParams Date */ export function plan(time: number) {}`);
    expectMessages(site.warnings, ["fills nothing", "own lib", '"Dates"']);
  });

  it("is none if it fills one, or if none is blank", async () => {
    await build(post("@inheritParams post", "street: string, other: number"));
    await build(post("@inheritParams post\n@param address - Where.", "address: string"));
  });
});

describe("a template function that prints an argument's wrapper", () => {
  it("gets a warning, and publishes nothing of it", async () => {
    const folder = writeProject(`${decorator("wait(ms: number)")} export class Job { @wait(5) run() {} }`);
    const site = await convertIn(folder, {
      addendaTemplates: { wait: ({ args }) => [`Waits ${args[0]} ms.`, { text: ["For ", args[0], " ms."] }] },
    });
    expectMessages(site.warnings, ['addendaTemplates "wait"', "[object Object]", ".value"]);
    expect(site.description("Job.run")).to.equal("For 5 ms.");
  });
});

describe("a decorator whose text is likely not what was meant", () => {
  const applied = (comment) => `/** ${comment} */ declare function retry(times: number): any;
    export class Job { @retry(3) run() {} }`;

  it("gets a line for an @addendum that is shown nowhere", async () => {
    expectMessages(linesOf(await build(applied("@addendum Tried again."))), [
      "index.ts:1",
      "Did you mean @appends?",
    ]);
    expect(
      linesOf(await build(applied("@addendum Tried again.").replace("declare", "export declare"))),
    ).to.deep.equal([]);
  });

  it("gets a line for a placeholder in another syntax", async () => {
    const site = await build(
      applied("@appends Tried ${times} times, at /{times} or `{times}`, not {other}."),
    );
    expectMessages(linesOf(site), ["index.ts:1", "${times}", "{@value times}"]);
  });

  it("gets a line for a function that prints a field which an argument lacks", async () => {
    const addendaTemplates = { retry: ({ args }) => `Tried ${args[0].number} times.` };
    const site = await convertIn(writeProject(applied("")), { addendaTemplates });
    expectMessages(linesOf(site), ["index.ts:2", 'addendaTemplates "retry"', 'printed "undefined"']);
  });

  it("gets a line for a function that never returns anything", async () => {
    const linesWith = async (retry) =>
      linesOf(await convertIn(writeProject(applied("")), { addendaTemplates: { retry } }));
    expectMessages(await linesWith(() => {}), ['"retry" in addendaTemplates', "lack a return"]);
    expect(await linesWith(() => false)).to.deep.equal([]);
  });
});

describe("what matched nothing in an option", () => {
  const SOURCE = `${decorator("throttle(ms: number)")}
    export class Socket {
      /**
       * Opens.
       * @throws If it is busy.
       * @addendum {@when !region} Anywhere.
       * @addendum {@when staff} On {@value host}.
       */
      @throttle(5) open(): Socket { return this; }
    }`;

  it("gets one line, with the nearest name", async () => {
    const site = await build(SOURCE, {
      addendaTemplates: { throtle: "Slowly.", "lodash#throttle": "Slowly." },
      addendaListDecorators: ["Throttle"],
      addendaInheritTags: ["@throw"],
      addendaReturnTypes: { Sockte: "string" },
      addendaDefine: ["hots=a"],
      addendaValues: { unread: 1 },
    });
    expectMessages(
      linesOf(site),
      ['"throtle" in addendaTemplates matched nothing', 'Did you mean "throttle"?'],
      ['"lodash#throttle" in addendaTemplates', 'Did you mean "sample#throttle"?'],
      ['"Throttle" in addendaListDecorators', 'Did you mean "throttle"?'],
      ['"@throw" in addendaInheritTags', 'Did you mean "@throws"?'],
      ['"Sockte" in addendaReturnTypes', 'Did you mean "Socket"?'],
      ['"hots" in addendaDefine', 'Did you mean "host"?'],
      ['"unread" in addendaValues'],
    );
  });

  it("is not what matched, even in text that is left out", async () => {
    const site = await build(SOURCE, {
      addendaTemplates: { throttle: "Slowly." },
      addendaListDecorators: ["throttle"],
      addendaInheritTags: ["@throws"],
      addendaReturnTypes: { Socket: "string" },
      addendaDefine: ["host=a", "region"],
    });
    expect(linesOf(site)).to.deep.equal([]);
  });

  it("is not what is switched off", async () => {
    const options = { addenda: false, addendaTemplates: { throttle: "Slowly." }, addendaDefine: ["other"] };
    expect(linesOf(await build(SOURCE, options))).to.deep.equal([]);
  });

  it("is not what matched in one of several packages", async () => {
    const options = { addendaTemplates: { throttle: "Slowly.", other: "No." }, addendaDefine: ["region"] };
    const site = await build(
      ...monorepo({ a: "export const a = 0;", b: SOURCE, c: "export const c = 0;" }, options),
    );
    expectMessages(linesOf(site), ['"other" in addendaTemplates']);
  });
});

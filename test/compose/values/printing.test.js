import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";
import { renderSite } from "../../support/html.js";

const CONSTANTS = `
  export enum Level { Low, High }
  export class Limits { static readonly MAX = 4 * 5; static loose = 1; }
  namespace Units { export const KB = 1 << 10; }
  const BASE = { port: 80, tags: ["a", "b"] } as const;
  const { port, tags: [firstTag] } = BASE;
  const FROZEN = Object.freeze({ on: true });
  declare const FROM_TYPINGS: { readonly size: 3 };
  const NOTHING: number | null = null;
  let changing = 1;
  function helper() {}`;

/** Checks what a template prints for each argument. One build holds them all. */
function itPrints(template, expectations) {
  let site;
  const sources = Object.keys(expectations);
  before(async () => {
    const members = sources.map((source, index) => `@show(${source}) m${index} = 0;`).join("\n");
    site = await build(
      `${CONSTANTS}\n${decorator("show(value?: unknown)", template)}\nexport class C {\n${members}\n}`,
    );
  });
  sources.forEach((source, index) => {
    it(`prints ${source.slice(0, 60) || "no argument"}`, () =>
      expect(site.description(`C.m${index}`)).to.equal(expectations[source]));
  });
}

describe("{@value}", () => {
  describe("folds constants", () =>
    itPrints("{@value value}", {
      "(2 + 3) * 4 ** 2 % 7": "3",
      "-1_000.5": "-1000.5",
      "!0": "true",
      "10n": "10",
      "`v${1 + 1}-${Level.High}` + 0": "v2-10",
      "Limits.MAX / 8": "2.5",
      "Units.KB": "1024",
      'BASE.tags[1] + BASE["port"]': "b80",
      "port + firstTag": "80a",
      "BASE.tags.length": "2",
      "(FROZEN.on satisfies boolean) ? 1 : 2": "1",
      "FROM_TYPINGS.size": "3",
      "(NOTHING as unknown) ?? 7": "7",
      Infinity: "Infinity",
    }));

  describe("prints each kind of value", () =>
    itPrints("{@value value}", {
      '{ ...BASE, port: 81, "a-b": null, port2: port, level: Level.Low }':
        '`{ port: 81, tags: ["a", "b"], "a-b": null, port2: 80, level: Level.Low }`',
      "[0, ...BASE.tags, {}]": '`[0, "a", "b", {}]`',
      [`["${"x".repeat(200)}"]`]: `\`["${"x".repeat(118)}…\``,
      "Level.High": "[Level.High](#Level.High)",
      Limits: "[Limits](#Limits)",
      helper: "`helper`",
      String: "`String`",
      "changing + 1": "`changing + 1`",
      "Limits.loose": "`Limits.loose`",
      "{ a: 1, b: helper() }": "`{ a: 1, b: helper() }`",
      "() => `a`": "`` () => `a` ``",
      "/a+/g": "`/a+/g`",
      "": "`undefined`",
    }));

  describe("code", () =>
    itPrints("{@value value code}", {
      '"a`b``c"': "```a`b``c```",
      5: "`5`",
      "Level.Low": "[Level.Low](#Level.Low)",
    }));

  describe("markdown", () =>
    itPrints("{@value value markdown}", {
      '"**Bold**, {@link Limits} and {@value port}."': "**Bold**, [Limits](#Limits) and 80.",
      "`\n    One.\n\n    Two.\n  `": "One. ¶ Two.",
      '"{@value value markdown}"': "&#123;&#64;value value markdown&#125;",
      5: "5",
    }));

  describe("list", () =>
    itPrints("{@value value list}", {
      '["a"]': "a",
      '["a", "b"]': "a and b",
      '["*", 2, Level.Low]': "&#42;, 2, and [Level.Low](#Level.Low)",
      "[]": "`[]`",
      '"text"': "text",
    }));

  describe("percent", () =>
    itPrints("{@value value percent} {@value value percent 2}", {
      0.1565: "16% 15.65%",
      12: "1200% 1200.00%",
      '"half"': "half half",
    }));

  describe("bytes", () =>
    itPrints("{@value value bytes}, {@value value bytes si}", {
      0: "0 B, 0 B",
      1000: "1000 B, 1 kB",
      86247: "84.23 KiB, 86.25 kB",
      1048575: "1 MiB, 1.05 MB",
      NaN: "NaN, NaN",
    }));

  describe("duration", () =>
    itPrints("{@value value duration}", {
      0: "0 ms",
      0.5: "0.5 ms",
      1500: "1 s 500 ms",
      90000: "1 min 30 s",
      90000000: "1 d 1 h",
      "-2000": "-2 s",
    }));

  it("fits into a URL, a table's cell and the code before it", async () => {
    const site = await build(
      `export class A {
      /** https://x.dev/{@value path} */
      url() {}
      /** {@value path code}{@value bar code} */
      code() {}
      /**
       * | a | b |
       * |---|---|
       * | {@value bar code} | {@value bar} |
       */
      table() {}
    }`,
      { addendaValues: { path: "user_id.json <b>", bar: "a|b" } },
    );
    const pages = await renderSite(site);
    const html = (name) => pages.commentOf("classes/A.html", name);
    expect(html("url")).to.include('href="https://x.dev/user_id.json%20%3Cb%3E"');
    expect(html("code")).to.include("<code>user_id.json &lt;b&gt;a|b</code>");
    expect(html("table")).to.include("<td><code>a|b</code></td>\n<td>a|b</td>");
  });

  it("leaves no tag of the plugin's in a string that it prints as Markdown", async () => {
    const site = await attempt("/** {@value text markdown} */ export const a = 0;", {
      addendaValues: { text: "Hi {@inheritDoc} {@include ./none.md} {@when x} Secret." },
    });
    expectMessages([...site.errors, ...site.warnings], ["{@when x} works only"]);
    expect(site.description("a")).to.equal("Hi `{@inheritDoc}` `{@include ./none.md}`");
  });
});

describe("a constant past the limits", () => {
  const chain = (length, first, next) =>
    Array.from(
      { length },
      (_, index) => `const c${index}: any = ${index ? next(`c${index - 1}`) : first};`,
    ).join("\n");
  const valueOf = (length, first, next) =>
    attempt(`${chain(length, first, next)}\n/** {@value c${length - 1}} */ export const shown = 0;`);

  it("is not one of 200 steps", async () => {
    const site = await valueOf(201, "0", (last) => `${last} + 1`);
    expect([site.description("shown"), site.warnings]).to.deep.equal(["200", []]);
  });

  const limits = {
    "a long chain": [202, "0", (last) => `${last} + 1`, "200 steps"],
    "a long chain of names": [500, "0", (last) => last, "200 steps"],
    "a doubling string": [60, '"ab"', (last) => `${last} + ${last}`, "million"],
    "a doubling spread": [60, "[1]", (last) => `[...${last}, ...${last}]`, "million"],
    "a doubling tree": [60, "1", (last) => `{ a: ${last}, b: ${last} }`, "million"],
  };
  for (const [name, [length, first, next, limit]] of Object.entries(limits)) {
    it(`is warned of, and prints as its source: ${name}`, async () => {
      const site = await valueOf(length, first, next);
      expectMessages(site.warnings, [`index.ts:${length + 1}:`, limit]);
      expect(site.description("shown")).to.equal(`\`${next(`c${length - 2}`)}\``);
    });
  }

  it("is not one that refers to itself", async () => {
    const site = await build(
      "const a: any = b + 1, b: any = a + 1;\n/** {@value a} */ export const shown = 0;",
      { skipErrorChecking: true },
    );
    expect(site.description("shown")).to.equal("`b + 1`");
  });
});

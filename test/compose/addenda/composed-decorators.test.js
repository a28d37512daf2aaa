import { expect } from "chai";
import { build } from "../../support/build.js";

const MARKS = `export type Mark = (...target: any[]) => void;
/** @appends Role {@value name}. */
declare function role(name: unknown): Mark;
/** @appends Audited. */
declare function audit(): Mark;
/** @appends Sealed. */
declare const sealed: Mark;
/**
 * @appends {@when options.nullable} May be null.
 * @appends {@when !options.nullable} Never null.
 */
declare function column(options?: { nullable?: boolean }): Mark;
/** @wraps marks */
declare function all(...marks: Mark[]): Mark;
declare function settings(): { nullable: boolean };
declare const flag: boolean;
`;

/** The description that each use gives a member. */
async function said(helpers, uses, options) {
  const members = uses.map((use, index) => `${use} m${index}() {}`).join("\n");
  const site = await build(`${MARKS}${helpers}\nexport class C {\n${members}\n}`, options);
  return uses.map((_, index) => site.description(`C.m${index}`) ?? "");
}

async function check(helpers, expected, options) {
  const uses = Object.keys(expected);
  const texts = await said(helpers, uses, options);
  expect(Object.fromEntries(uses.map((use, index) => [use, texts[index]]))).to.deep.equal(expected);
}

describe("a decorator made of decorators", () => {
  it("follows arguments through defaults, patterns, rests, constants and several levels", () =>
    check(
      `const one = (who = "staff") => role(who);
      function two({ area, level = 1 }: { area: string; level?: number }) { const name = \`\${area}\${level + 1}\`; return one(name); }
      const rest = (...names: string[]) => role(names[1]);
      const passed = (...args: [string]) => one(...args);
      class Marks { static admin() { return one("admin"); } }`,
      {
        "@one()": "Role staff.",
        '@one("a") @one("b")': "Role a. ¶ Role b.",
        '@two({ area: "x" })': "Role x2.",
        '@rest("a", "b")': "Role b.",
        '@passed("c")': "Role c.",
        "@Marks.admin()": "Role admin.",
      },
    ));

  it("fills its own names into what is not constant", () =>
    check(
      `declare function guard(...args: unknown[]): unknown;
      declare const limit: number;
      const plain = (name: string) => role(guard(name, (name: string) => name));
      function named(options?: { open?: boolean }) { const open = options?.open; const made = guard({ open }); return role(made); }
      const twice = (count: number) => role(guard(count * 2, count));
      const upper = (name: string) => role(name.toUpperCase());`,
      {
        '@plain("jwt")': 'Role `guard("jwt", (name: string) => name)`.',
        "@named({ open: true })": "Role `guard({ open: true })`.",
        "@named(settings() as {})": "Role `guard({ open: settings()?.open })`.",
        "@twice(limit + 1)": "Role `guard((limit + 1) * 2, limit + 1)`.",
        '@upper("a")': 'Role `"a".toUpperCase()`.',
      },
    ));

  it("tells an option that is left out from one that is not known", () =>
    check(
      `type Options = { nullable?: boolean };
      const picked = (options?: Options) => column({ nullable: options?.nullable });
      const spread = (options: Options = {}) => column({ nullable: true, ...options });
      const orElse = (options: Options) => column({ nullable: options.nullable ?? false });
      const whole = (options?: Options) => column(options ?? { nullable: true });`,
      {
        "@picked()": "Never null.",
        "@picked({})": "Never null.",
        "@picked({ nullable: true })": "May be null.",
        "@picked(settings())": "",
        "@spread()": "May be null.",
        "@spread({ nullable: false })": "Never null.",
        "@spread(settings())": "",
        "@orElse(settings())": "",
        "@whole({})": "Never null.",
        "@whole()": "May be null.",
      },
    ));

  it("takes the parts of a combination from arrays, spreads, parameters and constant choices", () =>
    check(
      `const common = [audit(), sealed];
      const both = all(role("a"), audit());
      const also = (mark: Mark) => all(mark, audit());
      const choice = (on: boolean) => all(on ? audit() : sealed, ...(on ? [role("b")] : []));
      /** @wraps list */
      declare function each(label: string, list: Mark[]): Mark;`,
      {
        "@all(...common)": "Audited. ¶ Sealed.",
        "@both": "Role a. ¶ Audited.",
        "@also(also(sealed))": "Sealed. ¶ Audited.",
        "@choice(true)": "Audited. ¶ Role b.",
        "@choice(false)": "Sealed.",
        "@choice(flag)": "",
        '@each("x", [sealed])': "Sealed.",
      },
    ));

  it("says nothing where more than a return decides, and ends where it refers to itself", () =>
    check(
      `function branch(on: boolean) { if (on) return audit(); return sealed; }
      function changed(name: string) { name += "!"; return role(name); }
      const maker = (_kind: string) => role;
      const loop = (count: number): Mark => all(audit(), loop(count + 1));
      const self: Mark = all(sealed, self);`,
      {
        "@branch(true)": "",
        '@changed("a")': "",
        '@(maker("a")("b"))': "",
        "@loop(0)": "Audited.",
        "@self": "Sealed.",
      },
      { skipErrorChecking: true },
    ));

  it("is silenced by a text or a template of its own, while conditions still see its parts", () =>
    check(
      `/** @appends For staff. */
      const staff = () => all(role("staff"), audit());
      const quiet = () => audit();
      /** @appends {@when !audit} Leaves no trace. */
      declare function secret(): Mark;`,
      {
        "@staff()": "For staff.",
        "@quiet()": "",
        "@secret() @staff()": "For staff.",
        "@secret()": "Leaves no trace.",
      },
      { addendaTemplates: { quiet: [] } },
    ));

  it("does not take the docs of the first of several things that it combines", async () => {
    const site = await build(
      `${MARKS}/** Logs. */ declare const log: Mark; export const both = all(log, sealed);`,
    );
    expect(site.docs("both")).to.deep.equal({});
  });
});

describe("a value that is not constant", () => {
  it("leaves an object literal known property by property", () =>
    check("declare const key: string; declare const list: [] | [{ nullable: true }];", {
      "@column({ ...settings(), nullable: true })": "May be null.",
      "@column({ ...settings(), nullable: false })": "Never null.",
      "@column({ ...{ nullable: true }, ...settings() })": "",
      "@column({ ...{ ...settings() } })": "",
      "@column({ [key]: true })": "",
      "@column({ nullable: flag })": "May be null.",
      "@column(...list)": "",
      "@role({ a: 1, ...settings() })": "Role `{ a: 1, ...settings() }`.",
    }));

  it("is neither equal nor unequal to anything", () =>
    check(
      `/**
        * @appends {@when on=true} On.
        * @appends {@when on!=true} Off.
        */
      declare function toggle(on: boolean): Mark;`,
      { "@toggle(flag)": "", "@toggle(false)": "Off." },
    ));

  it("is cut when long, and linked when it is a variable on the site", async () => {
    const long = `String("${"x".repeat(200)}")`;
    const helpers = `export const SHOWN = Symbol(); const HIDDEN = Symbol(); const token = (value: unknown) => role(value);`;
    await check(helpers, {
      [`@role(${long})`]: `Role \`${long.slice(0, 120)}…\`.`,
      "@role(SHOWN)": "Role [SHOWN](#SHOWN).",
      "@token(SHOWN)": "Role [SHOWN](#SHOWN).",
      "@role(HIDDEN)": "Role `HIDDEN`.",
      "/** {@value SHOWN} and {@value HIDDEN} */\n": "[SHOWN](#SHOWN) and `Symbol()`",
    });
  });
});

import { expect } from "chai";
import { attempt, build } from "../support/build.js";
import { decorator } from "../support/fixtures.js";

const SOURCE = `${decorator("备注(文本: string, größe: number)", "{@value 文本 markdown}", "{@when größe} {@value größe bytes}")}
export class Форма {
  /**
   * Копирует \`старый\`.
   * @param старый - Образец.
   * @returns A Форма.
   */
  copy(старый: number): Форма { return this; }
}
export class Ωmega extends Форма {
  /**
   * @inheritDoc
   * Two
   * lines. {@value nope}
   * @addendum 終わり。
   */
  @备注(\`
    One.

    Two.
  \`, 1024)
  override copy(新: number): Ωmega { return this; }
}`;

describe("a file as people save it", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const encodings = {
    "as UTF-8": (text) => text,
    "with a byte-order mark": (text) => `\uFEFF${text}`,
    "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
    "as UTF-16 LE with CRLF": (text) => utf16(text.replaceAll("\n", "\r\n")),
    "as UTF-16 BE": (text) => utf16(text).swap16(),
  };
  for (const [name, save] of Object.entries(encodings)) {
    it(`gives the same result ${name}`, async () => {
      // TypeDoc itself reads no config in UTF-16.
      const saveConfig = name.includes("UTF-16") ? String : save;
      const config = {
        entryPoints: ["src/索引.ts"],
        readme: "none",
        disableSources: true,
        addendaTemplates: { 备注: "Größe." },
      };
      const site = await attempt({
        "src/索引.ts": save(SOURCE),
        "typedoc.json": saveConfig(JSON.stringify(config, null, 2)),
      });
      expect(site.errors).to.deep.equal([]);
      expect(site.docs("Ωmega.copy")).to.deep.equal({
        description: "Копирует `新`. ¶ Two lines. `nope` ¶ 終わり。 ¶ One. ¶ Two. ¶ 1 KiB ¶ Größe.",
        "@param 新": "Образец.",
        "@returns": "A Ωmega.",
      });
      expect(site.warnings.map((warning) => warning.split(" - ")[0])).to.deep.equal(["./src/索引.ts:19:13"]);
    });
  }
});

describe("code that does not compile", () => {
  const OPTIONS = { skipErrorChecking: true, validation: false, addendaListDecorators: ["*"] };

  it("keeps its own text", async () => {
    const site = await build(
      `import { gone, Gone } from "./gone";
      ${decorator("note(text: string)", "{@value text}")}
      export class A extends Gone implements Missing<,> {
        /** Mine. @addendum More. */
        @gone(1) @note(nothing.at.all) @note() @(1 + ) override run(a: Nope, ...b: Nope, { c }) {}
      }
      export const wrapped = gone(A)(), again = again();`,
      OPTIONS,
    );
    expect(site.description("A.run")).to.equal("Mine. ¶ More. ¶ `nothing.at.all` ¶ `undefined`");
  });

  it("may have circular heritage, aliases and wrappers", async () => {
    const site = await build(
      `export class A extends B {\n/** @addendum A. */\nrun() {} }
      export class B extends A {\n/** @addendum B. */\nrun() {} }
      export interface I extends J {\n/** @addendum I. */\nrun(): void }
      export interface J extends I { run(): void }
      export class Self extends Self implements Self { @x run() {} }
      const x = y, y = x;
      /** @wraps f */
      declare function wrap<F>(f: F): F;
      /** P. */
      export const p = wrap(q), q = wrap(p);`,
      OPTIONS,
    );
    expect(
      [site.description("A.run"), site.description("I.run"), site.description("p")].map((text) =>
        text.slice(-2),
      ),
    ).to.deep.equal(["A.", "I.", "P."]);
  });
});

describe("a chain of 1,000 overrides", () => {
  it("passes the first one's docs to the last", async () => {
    const classes = Array.from(
      { length: 999 },
      (_, index) =>
        `declare class C${index + 1} extends C${index} {\n/** @since ${index} */\nrun(a${index}: 1): void; }`,
    );
    const site = await build(
      `declare class C0 {\n/**\nRuns \`first\`.\n@param first - The one.\n*/\nrun(first: 1): void; }
      ${classes.join("\n")}
      export { C999 };`,
      { validation: false },
    );
    expect(site.docs("C999.run")).to.deep.equal({
      description: "Runs `a998`.",
      "@param a998": "The one.",
      "@since": "998",
    });
  });
});

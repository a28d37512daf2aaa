import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";

const NOTE = `/** Not safe in {@value $name}; see {@link Lock}. */\ninterface Note {}\nexport class Lock {}\n`;
const quoted = (name) => `Not safe in ${name}; see [Lock](#Lock).`;

describe("{@inheritDoc Note}", () => {
  it("quotes in an addendum, which is inherited with the quote", async () => {
    const site = await build(`${NOTE}
      export class A {\n/** Adds. @param item - What to add. */\nadd(item: string) {} }
      export class B extends A {\n/** @addendum Note: {@inheritDoc Note} Take care. */\nadd(item: string) {} }
      export class C extends B { add(item: string) {} }`);
    for (const path of ["B.add", "C.add"])
      expect(site.docs(path)).to.deep.equal({
        description: `Adds. ¶ Note: ${quoted("add")} Take care.`,
        "@param item": "What to add.",
      });
  });

  it("obeys the addendum's {@when} and {@into}", async () => {
    const site = await build(`${NOTE}
      /**
       * Runs.
       * @addendum {@when never} {@inheritDoc Note}
       * @addendum {@into remarks} {@inheritDoc Note}
       */
      export function run() {}`);
    expect(site.docs("run")).to.deep.equal({ description: "Runs.", "@remarks": quoted("run") });
  });

  it("quotes in an @appends and in a configured template", async () => {
    const site = await build(
      `${NOTE}${decorator("unsafe()", "{@inheritDoc Note}")}${decorator("risky()")}
      export class A { @unsafe() a() {} @risky() b() {} }`,
      { addendaTemplates: { risky: "{@inheritDoc Note}" } },
    );
    expect([site.description("A.a"), site.description("A.b")]).to.deep.equal([quoted("a"), quoted("b")]);
  });

  it("quotes in an @example, with or without code", async () => {
    const site = await build(`${NOTE}
      /** @example {@inheritDoc Note} */
      export function a() {}
      /**
       * @example
       * {@inheritDoc Note}
       * \`\`\`ts
       * b();
       * \`\`\`
       */
      export function b() {}`);
    expect(site.docs("a")).to.deep.equal({ "@example": quoted("a") });
    expect(site.docs("b")).to.deep.equal({ "@example": `${quoted("b")} \`\`\`ts b(); \`\`\`` });
  });

  it("quotes on a union's member", async () => {
    const site = await build(`${NOTE}
      export type Mode =
        /** Fast. {@inheritDoc Note} */
        | "fast"
        | "safe";`);
    const [text, link] = site.find("Mode").type.elementSummaries[0];
    expect([text.text, link.target.name]).to.deep.equal(["Fast. Not safe in Mode; see ", "Lock"]);
  });

  it("warns of a target that is missing, blank or quotes back, and leaves its name", async () => {
    const site = await attempt(`${NOTE}
      /** @addendum {@inheritDoc Nite} */
      export function a() {}
      /** @addendum {@inheritDoc Lock} */
      export function b() {}
      /** C. @addendum {@inheritDoc d} */
      export function c() {}
      /** D. @addendum {@inheritDoc c} */
      function d() {}`);
    expectMessages(
      site.warnings,
      ["index.ts:5", '"Nite"', '"Note"'],
      ['"Lock"', "no docs"],
      ["cycle", "c -> d"],
    );
    expect([site.description("a"), site.description("b")]).to.deep.equal(["`Nite`", "`Lock`"]);
  });
});

describe("{@inheritDoc} in a @throws", () => {
  it("takes the text for its own error, in braces or as a link", async () => {
    const site = await build(`export class Gone {} export class Locked {}
      export interface A {
        /**
         * @throws {Gone} If there is none.
         * @throws {@link Locked} If it is held.
         */
        read(): void;
      }
      export interface B extends A {
        /**
         * @throws {@link Locked} {@inheritDoc} Wait.
         * @throws {Gone} {@inheritDoc}
         * @throws {RangeError} {@inheritDoc} If it is long.
         */
        read(): void;
      }`);
    expect(site.docs("B.read")["@throws"]).to.equal(
      "[Locked](#Locked) If it is held. Wait. ¶ If there is none. ¶ If it is long.",
    );
  });
});

describe("@inheritdoc {Target}", () => {
  it("names a target and keeps the prose after it, and is a bare tag where it names none", async () => {
    const site = await build(`/** Parses. */
      export function parse() {}
      export class A {\n/** Runs. */\nrun() {}\n/** Stops. */\nstop() {} }
      export class B extends A {\n/** @inheritdoc {parse} Never fails. */\nrun() {}\n/** @inheritdoc {Gone#stop} */\nstop() {} }`);
    expect([site.description("B.run"), site.description("B.stop")]).to.deep.equal([
      "Parses. ¶ Never fails.",
      "Stops.",
    ]);
  });
});

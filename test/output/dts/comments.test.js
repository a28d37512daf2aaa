import { expect } from "chai";
import { rewrite } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";

const docCommentsIn = (text) => text.match(/\/\*\*[^]*?\*\//g).join("\n");

describe("a rewritten comment", () => {
  it("keeps the tags that the site drops, and one with nothing to gain stays byte for byte", async () => {
    const source = `
      /**   Odd   spacing,  {@link Nowhere}
            and no stars.  @see   the rest */
      export function plain() {}
      export class Task {
        /**
         * Runs.
         * @privateRemarks Not for overrides.
         */
        run() {}
      }
      export class Chore extends Task {
        /**
         * @addendum Daily.
         * @privateRemarks Takes {@value hours} hours.
         * @beta
         * @group Work
         * @owner Kitchen
         * @throws {RangeError} After {@value hours} hours.
         */
        run() {}
        hours = 2;
      }`;
    const editor = await rewrite(source, {
      validation: false,
      excludeTags: ["@owner", "@privateRemarks"],
      logLevel: "Error",
    });
    expect(editor.docs("new Chore().run()")).to.deep.equal({
      description: "Runs. ¶ Daily.",
      "@privateRemarks": "Takes `hours` hours.",
      "@beta": "",
      "@group": "Work",
      "@owner": "Kitchen",
      "@throws": "{RangeError} After 2 hours.",
    });
    const [before, after] = [editor.built, editor.rewritten].map(
      (files) => files["dist/index.d.ts"].split("Chore")[0],
    );
    expect(after).to.equal(before);
  });

  it("has none of the plugin's tags left, wherever it stands", async () => {
    const editor = await rewrite({
      "src/off.ts": `
        /**
         * Has {@value N} parts.
         * @noAddenda
         * @module
         */
        export const N = 3;
        /** @addendum Not shown. */
        export const off = 1;`,
      "src/index.ts": `
        const N = 3;
        /** Module {@value N}. */
        export * as parts from "./off.js";
        export type Mode =
          /** First {@value N}. */
          | "a"
          /** Member {@value N}. */
          | "b";
        export type Pair = [
          /** @addendum {@when N} Element {@value N}. */
          left: string,
        ];
        export class Box</** Type {@value N}. */ T> {
          /** @returnType string */
          size() { return 1; }
          /** @inheritDoc */
          alone() {}
        }
        export interface Callable {
          /** Call {@value N}. */
          (back: (/** Argument {@value N}. */ n: number) => void): void;
          /** Index {@value N}. */
          [key: string]: unknown;
        }
        /** Namespace {@value N}. */
        export namespace A.B { export const c = 1; }
        export enum Level {
          /** Enum {@value N}. */
          Low,
        }
        declare global {
          /** Global {@value N}. */
          var answer: number;
        }
        export type Text = "/** {@value N} */";`,
    });
    const text = editor.rewritten["dist/index.d.ts"] + editor.rewritten["dist/off.d.ts"];
    const comments = docCommentsIn(text.replace('"/** {@value N} */"', ""));
    expect(comments).not.to.match(/@(value|when|addendum|inheritDoc|returnType|noAddenda)|Not shown/);
    const words = "Has Module First Member Element Type Call Argument Index Namespace Enum Global".split(" ");
    expect(words.filter((word) => !comments.includes(`${word} 3`))).to.deep.equal([]);
  });

  it("keeps a link only where it leads to the same declaration", async () => {
    const editor = await rewrite(
      {
        "src/door.ts": `
        export interface Key { brass: true }
        export interface Hinge {}
        export class Door {
          /** See {@link Key}, {@link Hinge | the hinge}, {@link Door.close}, {@link Map} and {@link https://example.com}. */
          open() {}
          close() {}
        }`,
        "src/index.ts": `
        import { Door } from "./door.js";
        export { Door, type Hinge, type Key as DoorKey } from "./door.js";
        export interface Key { steel: true }
        export class Gate extends Door {
          /** @addendum Needs a {@link Key}. */
          open() {}
        }`,
      },
      { validation: false },
    );
    expect(editor.description("new Gate().open()")).to.equal(
      "See `Key`, `the hinge`, [Door.close], [Map] and {@link https://example.com}. ¶ Needs a [Key].",
    );
  });

  it("is ended by nothing in a value or an included file, which start no tag either", async () => {
    const editor = await rewrite({
      "src/note.md": "Ends */ here.\n@deprecated not",
      "src/index.ts": `${decorator("glob(pattern: string)", "Is {@value pattern} or {@value pattern code}.")}
        export class Files {
          @glob("**/a @internal") scan() {}
          /** {@include ./note.md} */
          read() {}
        }`,
    });
    expect(editor.docs("new Files().scan()")).to.deep.equal({
      description: "Is &#42;&#42;/a &#64;internal or `**\u200d/a \u200d@internal`.",
    });
    expect(editor.docs("new Files().read()")).to.deep.equal({
      description: "Ends *\\/ here. \\@deprecated not",
    });
  });

  it("follows the switches", async () => {
    const source = `${decorator("cached()", "Cached.")}
      export class Rates {
        /** @param day - Which day. */
        on(day: number) {}
      }
      export class Live extends Rates {
        /** Now. */
        @cached() on(day: number) {}
      }`;
    const docsWith = async (addenda) => (await rewrite(source, { addenda })).docs("new Live().on()");
    expect(await docsWith({ append: false })).to.deep.equal({
      description: "Now.",
      "@param day": "Which day.",
    });
    expect(await docsWith({ inherit: false })).to.deep.equal({ description: "Now. ¶ Cached." });
    expect(await docsWith(false)).to.deep.equal({ description: "Now." });
  });
});

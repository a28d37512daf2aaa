import { expect } from "chai";
import fc from "fast-check";
import { onOneLine } from "../../../dist/model/text.js";
import { parseSnapshot, printSnapshot } from "../../../dist/output/snapshot/file-format.js";
import { nearDifference } from "../../../dist/output/snapshot/word-difference.js";
import { build } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";
import { recorded } from "../../support/review.js";

const rowsFor = async (source, options) => (await recorded(source, options)).rows();
const SENTENCE = "Gives the number of items in it.";

describe("a snapshot", () => {
  it("has what the plugin or TypeDoc brought, and no plain own text", async () => {
    const rows = await rowsFor(`
      ${decorator("retry()", "Tried twice.")}
      const LIMIT = 5;
      /** A base. */
      export class A {
        /** Reads.
         * @param key - Which. */
        read(key: string) {}
        /** Waits {@value LIMIT} s on {@value $class}. */
        wait() {}
        /** Shuts. */
        shut() {}
      }
      export class B extends A {
        /** @param key - {@inheritDoc} Any.
         * @returnType never */
        @retry() read(key: string) {}
      }
      /** The last. */
      export class C extends B {}`);
    expect(rows).to.deep.equal([
      "A.wait · description · own · Waits 5 s on A.",
      "B · description · from A · A base.",
      "B · description in editors · not written",
      "B.read · description · from A.read · Reads.",
      "B.read · description · from retry · Tried twice.",
      "B.read · @param key · own, and from A.read · Which. Any.",
      "B.read · return type · own · never",
      "B.wait · description · from A.wait · Waits 5 s on B.",
      "C.wait · description · from A.wait · Waits 5 s on C.",
    ]);
  });

  it("stays the same when code moves, lines are wrapped anew or an overload is added", async () => {
    const source = (comment, more) => `
      export interface A { ${more}
        /** ${comment} */ read(key: string): void;
        /** By number. */ read(key: number): void }
      export declare class B implements A { read(key: number): void; read(key: string): void; read(key: any): any }`;
    const snapshot = await recorded(source("By its name.", ""));
    const before = snapshot.text();
    expect(before).to.include("B.read(key: number) · description · from A.read · By number.");
    await snapshot.update(
      `\uFEFF\n\n${source("By its\n   * name.", "read(key: never, all: true): void;")}`.replaceAll(
        "\n",
        "\r\n",
      ),
    );
    expect(snapshot.text()).to.equal(before);
  });

  it("has a long shared text once, and a row for each page that changes with it", async () => {
    const long = "Reads a value. ".repeat(20);
    const source = (end) => `export class A {\n/** ${long}${end} */ read() {} }
      ${["B", "C", "D"].map((name) => `export class ${name} extends A { read() {} }`).join("\n")}`;
    const snapshot = await recorded(source("Fast."));
    const before = snapshot.rows();
    expect(before.filter((row) => row.includes(long))).to.have.length(1);
    await snapshot.update(source("Slow."));
    expect(snapshot.rows().filter((row) => !before.includes(row))).to.have.length(4);
  });

  it("lists repeated descriptions, with a target that finds the first", async () => {
    const source = (comment) => ({
      "src/a.ts": `export class Bag {\n/** Other. */ static size() {}\n/** ${SENTENCE} */ size() {}\n/** Too short to count. */ a = 1 }`,
      "src/b.ts": `export class Bag {\n/** ${comment} */ count() {}\n/** Too short to count. */ a = 1 }
        /** One comment that stands for two names. */ export const x = 1, y = 2;`,
    });
    const options = { entryPoints: ["src/a.ts", "src/b.ts"] };
    expect(await rowsFor(source(SENTENCE), options)).to.deep.equal([
      `a.Bag.size · @inheritDoc a!Bag#size · ${SENTENCE}`,
      "b.Bag.count · repeats a.Bag.size",
    ]);
    expect((await build(source("@inheritDoc a!Bag#size"), options)).description("b.Bag.count")).to.equal(
      SENTENCE,
    );
  });

  it("offers no target that would make a cycle", async () => {
    const member = `\n/** ${SENTENCE} */ size() {}`;
    const rows = await rowsFor(
      `export class Root { size() {} } export class Z extends Root { ${member} } export class A extends Z { ${member} }`,
    );
    expect(rows).to.deep.equal([`Z.size · @inheritDoc Z.size · ${SENTENCE}`, "A.size · repeats Z.size"]);
  });

  it("lists own text that is nearly what it would inherit", async () => {
    const rows = await rowsFor(`
      export class A {\n/** ${SENTENCE}\n@param key - The key to look up. */ size(key: string) {} }
      export class B extends A {\n/** Gives the number of cards in it.\n@param key - The key. */ size(key: string) {} }
      export class C extends A {\n/** Counts the cards.\n@param key - The key to look up. */ size(key: string) {} }`);
    expect(rows).to.deep.equal([
      "B.size · description · like A.size · Gives the number of [-items-] {+cards+} in it.",
      "B.size · @param key · like A.size · The [-key to look up.-] {+key.+}",
    ]);
  });

  it("calls two texts nearly the same from seven words in ten on", () => {
    expect(nearDifference("a b c d e f g h i j", "a b c d e f g x y z")).to.be.a("string");
    expect(nearDifference("a b c d e f g h i j", "a b c d e f w x y z")).to.equal(undefined);
  });

  it("reads back whatever text and names it holds", () => {
    const piece = fc.constantFrom(
      "```",
      "\n",
      "\n\n",
      "\r",
      "## Repeated",
      " · ",
      "·",
      "=======",
      "<<<<<<< a",
      "repeats ",
      " #abcdef",
      "not written",
      " ",
      "x".repeat(60),
      "😀",
      "\u2028",
    );
    const text = fc
      .array(fc.oneof(piece, fc.string()), { maxLength: 8 })
      .map((all) => onOneLine([{ kind: "text", text: all.join("") }]) || "x");
    const property = fc.property(text, text, (one, other) => {
      const [name, second] = [`A.${other}`, `B.${other}`];
      const passages = [{ source: "from C.run", text: one }];
      const snapshot = {
        composed: [name, second].map((each) => ({ name: each, field: "description", passages })),
        repeated: [{ text: one, names: [name, second], target: "A.run" }],
        nearlySame: [{ name, field: "@returns", source: "C.run", difference: one }],
      };
      expect(parseSnapshot(printSnapshot(snapshot))).to.deep.equal(snapshot);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

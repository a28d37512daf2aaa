import { expect } from "chai";
import { deleteCopies, JAVASCRIPT } from "../../support/copies.js";

const BASE = `export class Base {
  /**
   * Sends it.
   * @param to - Who gets it.
   * @returns A receipt.
   * @throws If late.
   */
  send(to: string) { return ""; }
}
`;
const heir = (comment, base = BASE, member = `send(to: string) { return ""; }`) =>
  `${base}export class Heir extends Base {\n${comment}${member}\n}\n`;
const starred = (...lines) => `  /**\n${lines.map((line) => `   * ${line}`.trimEnd()).join("\n")}\n   */\n  `;
const [DESCRIPTION, PARAM, RETURNS, THROWS] = BASE.match(/(?<=\* )\S.*/g);

const LAYOUTS = {
  "takes a comment's lines with it": [
    `  // A.\n\n${starred(DESCRIPTION, PARAM, RETURNS, THROWS)}`,
    "  // A.\n\n  ",
  ],
  "takes a comment from a line that it shares": [`  /** ${DESCRIPTION} ${THROWS} */ `, "  "],
  "leaves a comment that follows": [`  /** ${DESCRIPTION} ${THROWS} */ // A.\n`, "  // A.\n"],
  "takes empty tags with the rest": [starred(DESCRIPTION, "@param to", "@returns", THROWS), "  "],
  "leaves empty tags beside own text": [starred("Own.", "@param to", RETURNS), starred("Own.", "@param to")],
  "leaves no blank line at the end": [starred("Own.", "", PARAM, "", RETURNS), starred("Own.")],
  "leaves no blank line at the start": [starred(DESCRIPTION, "", "@throws Own."), starred("@throws Own.")],
  "keeps the blank line after the description": [
    starred("Own.  ", "", PARAM, "@returns Own."),
    starred("Own.  ", "", "@returns Own."),
  ],
  "keeps the blank line before a later tag": [
    starred("Own.", "@param to - Own.", RETURNS, "", "@throws Own."),
    starred("Own.", "@param to - Own.", "", "@throws Own."),
  ],
  "takes text that is wrapped another way": [
    starred("Own.", "@param {string} to Who", "  gets it.", "@return A  receipt."),
    starred("Own."),
  ],
  "works within one line": [`/** Own. ${PARAM} @beta ${RETURNS} */ `, "/** Own. @beta */ "],
  "keeps modifiers, also those that the site drops": [
    starred("Sends", "@override", "it.", "@throws Own.", "@privateRemarks Own."),
    starred("@override", "@throws Own.", "@privateRemarks Own."),
  ].map((comment) => comment.replace("Sends\n   * @override\n   * it.", "Sends @override it.")),
  "sees no tag in code": [
    starred("Own `@param to`.", "```", "@returns A receipt.", "```", RETURNS),
    starred("Own `@param to`.", "```", "@returns A receipt.", "```"),
  ],
  "works with no stars down the side": [
    `/**\n  Own.\n  * item\n  ${PARAM}\n*/\n`,
    "/**\n  Own.\n  * item\n*/\n",
  ],
  "keeps a comment that covers another": [
    `/** Stale. */\n${starred(DESCRIPTION, PARAM, "@returns")}`,
    `/** Stale. */\n${starred(DESCRIPTION, "@returns")}`,
  ],
};

describe("erasing", () => {
  for (const [title, [before, after]] of Object.entries(LAYOUTS))
    it(title, async () => {
      expect((await deleteCopies(heir(before))).read()).to.equal(heir(after));
    });

  it("gives the same result with a byte-order mark and CRLF, and in UTF-16", async () => {
    const [before, after] = [0, 1].map((side) =>
      Object.values(LAYOUTS).reduce(
        (source, pair, index) => source + heir(pair[side], "").replace("Heir", `Heir${index}`),
        `\uFEFF// é😀\n${BASE}`,
      ),
    );
    for (const encoding of ["utf8", "utf16le"]) {
      const saved = (text) => Buffer.from(text.replaceAll("\n", "\r\n"), encoding);
      const { read } = await deleteCopies({ "src/index.ts": saved(before) });
      expect(read("src/index.ts", null)).to.deep.equal(saved(after));
    }
  });

  it("takes a comment from below a decorator", async () => {
    const base = `declare function logged(...args: any[]): any;\n${BASE}`;
    const copy = `/** ${DESCRIPTION} ${THROWS} */`;
    for (const [before, after] of [
      [`@logged\n${copy}\n`, "@logged\n"],
      [`@logged ${copy}\n`, "@logged\n"],
      [`@logged${copy}`, "@logged "],
    ])
      expect((await deleteCopies(heir(before, base))).read()).to.equal(heir(after, base));
  });

  it("follows commentStyle, and takes no linter's directive for text", async () => {
    const source = (comment) => `
      export interface Clock {\n// Waits.\n// @returns The time.\nsleep(): number;\n// eslint-disable-next-line\nstop(): void; }
      export class Fake implements Clock {\n${comment}sleep() { return 0; }\n// eslint-disable-next-line\nstop() {} }`;
    for (const [before, after] of [
      ["// Waits.\n// @returns The time.\n", ""],
      ["// Own.\n//\n// @returns The time.\n", "// Own.\n"],
    ])
      expect((await deleteCopies(source(before), { commentStyle: "line" })).read()).to.equal(source(after));
  });

  describe("in JavaScript", () => {
    const javascript = (...comments) =>
      comments
        .map((lines, index) => {
          const head = index ? "Heir extends Base" : "Base";
          return `export class ${head} {\n${lines.length ? starred(...lines) : "  "}send(to, { at }) { return to; }\n}\n`;
        })
        .join("");
    const left = async (lines) =>
      (await deleteCopies({ "src/index.js": javascript(lines, lines) }, JAVASCRIPT)).read("src/index.js");

    it("keeps types, names, defaults and type parameters", async () => {
      const lines = [
        "Sends it.",
        "@template {string} [T='a b'] - The address.",
        "@param {T} [to='} ]'] - Who",
        "gets it.",
        "@param {{\n   * at: number }} options Settings.",
        "@return {T} A receipt.",
      ];
      expect(await left(lines)).to.equal(
        javascript(lines, [
          "@template {string} [T='a b']",
          "@param {T} [to='} ]']",
          "@param {{\n   * at: number }} options",
          "@return {T}",
        ]),
      );
    });

    it("works on a property whose type has parameters with no names", async () => {
      const source = (text) => `
        export class Base {\n/** Loads. @type {function(string): void} */\nload = () => {}; }
        export class Heir extends Base {\n/** ${text}@type {function(string): void} */\nload = () => {}; }`;
      const { read } = await deleteCopies({ "src/index.js": source("Loads. ") }, JAVASCRIPT);
      expect(read()).to.equal(source(""));
    });

    it("takes tags with no type whole, unless they hold a typed one's place", async () => {
      const untyped = ["Sends it.", "@param to - Who.", "@returns A receipt."];
      expect(await left(untyped)).to.equal(javascript(untyped, []));
      const mixed = ["@param to - Who.", "@param {{ at: number }} options - Settings."];
      expect(await left(mixed)).to.equal(javascript(mixed, ["@param to", "@param {{ at: number }} options"]));
    });

    it("keeps what the compiler reads though TypeDoc takes it for text", async () => {
      for (const lines of [
        ["Sends it.", "@returns{string}"],
        ["@param to {string} Who."],
        ["@deprecated: use post"],
        ["Sends it.", "```", "@returns {string}", "```"],
      ])
        expect(await left(lines)).to.equal(javascript(lines, lines));
    });
  });
});

import { expect } from "chai";
import { rewrite, rewriteIn } from "../../support/editor.js";
import { writeProject } from "../../support/project.js";

const NAMES = { addendaValues: { n: 1 }, validation: false };
const client = (where) => `/** ${where} {@value n}. */\nexport class Client {}`;

describe("a built declaration", () => {
  it("is known by its export, whatever a bundle calls it and wherever it moves it", async () => {
    const folder = writeProject(
      {
        "src/node.ts": client("Node"),
        "src/web.ts": `${client("Web")}\n/** Makes a {@link Client}. */\nexport function make() {}`,
        "src/index.ts":
          'export { Client } from "./node.js";\nexport { Client as Web, make } from "./web.js";',
        "dist/chunk-x1.d.mts": "declare class Client$1 {}\nexport { Client$1 as a };",
        "dist/pkg.d.mts": `export { a as Web } from "./chunk-x1.mjs";
          export declare class Client {}
          /** Makes a {@link Client}. */
          export declare function make(): void;`,
      },
      NAMES,
    );
    const editor = await rewriteIn(folder, { entry: "dist/pkg.mjs" });
    expect(["Client", "Web", "make"].map((use) => editor.description(use))).to.deep.equal([
      "Node 1.",
      "Web 1.",
      "Makes a `Client`.",
    ]);
  });

  it("is told from a namesake by its path, or by the entry point that it serves", async () => {
    const editor = await rewrite(
      {
        "src/node/client.ts": client("Node"),
        "src/web/client.ts": client("Web"),
        "src/index.ts": 'export * as node from "./node/client.js";\nexport * as web from "./web/client.js";',
      },
      NAMES,
    );
    expect(["node.Client", "web.Client"].map((use) => editor.description(use))).to.deep.equal([
      "Node 1.",
      "Web 1.",
    ]);
  });

  it("is left alone where it may be either of two", async () => {
    const either = "/** Some {@value n}. */\nexport declare class Client {}\n";
    const overload = "/** Picks {@value n}. */\ndeclare function pick(key: unknown): void;\n";
    const folder = writeProject(
      {
        "src/node.ts": client("Node"),
        "src/web.ts": client("Web"),
        "src/index.ts": `/** Picks {@value n}. */
          export function pick(key: string): void;
          /** Picks by place. */
          export function pick(key: number): void;
          export function pick() {}
          /** Is {@value n}. */
          export const one = 1;`,
        "dist/bundle.d.ts": either,
        "dist/index.d.ts": `${overload}declare const one = 1;\nexport { pick, one };`,
      },
      { ...NAMES, entryPoints: ["src/index.ts", "src/node.ts", "src/web.ts"] },
    );
    const editor = await rewriteIn(folder);
    expect(editor.description("one")).to.equal("Is 1.");
    expect(editor.rewritten["dist/bundle.d.ts"]).to.equal(either);
    expect(editor.rewritten["dist/index.d.ts"]).to.include(overload);
  });

  it("is not taken for a property in JavaScript that only names it", async () => {
    const files = {
      "src/units.js": `
        /** A metre. */
        export const metre = 1;
        /** Rounds. */
        export function round() {}`,
      "src/index.js": `
        import { metre, round } from "./units.js";
        export class Ruler {}
        /** The usual unit. */
        Ruler.UNIT = metre;
        export const tools = {
          /** A tool. */
          round,
        };`,
    };
    const editor = await rewrite(files, {
      entryPoints: ["src/index.js"],
      compilerOptions: { allowJs: true },
    });
    expect(editor.built["dist/index.d.ts"]).to.include("metre as UNIT");
    expect(editor.rewritten["dist/units.d.ts"]).to.equal(editor.built["dist/units.d.ts"]);
  });

  it("is found in CommonJS, behind `export =`", async () => {
    const folder = writeProject(
      {
        "src/index.ts": "/** Runs {@value n}. */\nexport default function run() {}",
        "dist/index.d.cts": "/** Runs {@value n}. */\ndeclare function run(): void;\nexport = run;",
      },
      NAMES,
    );
    expect((await rewriteIn(folder, { entry: "dist/index.cjs" })).description("main")).to.equal("Runs 1.");
  });

  it("is found where only an inferred type names it, and among overloads that a build has trimmed", async () => {
    const editor = await rewrite(
      `class Cursor {
        /** Steps {@value n}. */
        step() {}
      }
      export const open = () => ({
        /** Has {@value n}. */
        cursors: [new Cursor()],
      });
      /**
       * Secret {@value n}.
       * @internal
       */
      export function seek(key: string): void;
      /** Public {@value n}. */
      export function seek(key: number): void;
      export function seek() {}`,
      { ...NAMES, compilerOptions: { stripInternal: true } },
    );
    const uses = ["open().cursors", "open().cursors[0].step", "seek(1)"];
    expect(uses.map((use) => editor.description(use))).to.deep.equal(["Has 1.", "Steps 1.", "Public 1."]);
  });
});

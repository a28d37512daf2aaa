import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { asDeveloped, packed, run } from "../support/npm.js";
import { writeProject } from "../support/project.js";

const MARKDOWN = "typedoc-plugin-markdown";
const MISSING_EXPORTS = "typedoc-plugin-missing-exports";
const MERGE_MODULES = "typedoc-plugin-merge-modules";
const VERSIONS = { [MARKDOWN]: "4.14.1", [MISSING_EXPORTS]: "4.1.4", [MERGE_MODULES]: "7.0.0" };

const FILES = {
  "src/shape.ts": `
    /** @appends Tried {@value times} times. */
    export declare function retry(times: number): (...args: any[]) => any;
    export class Shape {
      /**
       * Scales, unlike {@link Shape.move}.
       * @param factor - How much.
       * @returns A {@link Shape}.
       */
      scale(factor: number): Shape { return this; }
      /** Moves. */
      move(): void {}
    }`,
  "src/ellipse.ts": `
    import { retry, Shape } from "./shape";
    export class Ellipse extends Shape {
      /** @addendum Both axes. */
      @retry(2) override scale(ratio: number): Ellipse { return this; }
    }
    class Raw extends Shape {}
    /** @returnType Shape */
    export function open() { return new Raw(); }`,
  "src/hidden.ts": `
    import { retry, Shape } from "./shape";
    class Hidden extends Shape {
      /** @addendum Secretly. */
      @retry(5) override move(): void {}
    }
    export function reveal() { return new Hidden(); }`,
};

const ENTRY_POINTS = ["src/shape.ts", "src/ellipse.ts"];

describe("beside another plugin", () => {
  let folder;

  before(() => {
    folder = writeProject(FILES, {
      entryPoints: undefined,
      treatWarningsAsErrors: true,
      addendaListDecorators: ["*"],
    });
    const others = Object.entries(VERSIONS).map(([name, version]) => `${name}@${version}`);
    run(`npm install ${others.join(" ")} ${asDeveloped("typedoc", "typescript")} "${packed()}"`, folder);
  });

  /** Builds with the plugins in the given order, and gives a reader of the Markdown pages. */
  function pagesWith(plugins, entryPoints) {
    const flags = plugins.map((name) => `--plugin ${name}`);
    run(`npx typedoc ${flags.join(" ")} --out out ${entryPoints.join(" ")}`, folder);
    return (path) => readFileSync(join(folder, "out", path), "utf8").replace(/\s+/g, " ");
  }

  for (const [order, arrange] of Object.entries({
    before: (list) => list,
    after: (list) => list.toReversed(),
  })) {
    // The other two are read through the Markdown pages as well.
    const beside = (...others) => arrange(["typedoc-plugin-addenda", ...others, MARKDOWN]);

    it(`composes Markdown pages, loaded ${order} ${MARKDOWN}`, () => {
      const page = pagesWith(beside(), ENTRY_POINTS);
      expect(page("ellipse/classes/Ellipse.md"))
        .to.include(
          "Scales, unlike [Shape.move](../../shape/classes/Shape.md#move). Both axes. Tried 2 times.",
        )
        .and.include("ratio `number` How much.")
        .and.include("An Ellipse.");
      expect(page("ellipse/functions/open.md")).to.include("[`Shape`](../../shape/classes/Shape.md)");
      expect(page("shape/functions/retry.md")).to.include("Used By - [Ellipse.scale](");
    });

    it(`composes the pages that it adds, loaded ${order} ${MISSING_EXPORTS}`, () => {
      const page = pagesWith(beside(MISSING_EXPORTS), [...ENTRY_POINTS, "src/hidden.ts"]);
      expect(page("hidden/-internal-/classes/Hidden.md")).to.include("Moves. Secretly. Tried 5 times.");
      expect(page("ellipse/functions/open.md")).to.include("[`Shape`](").and.not.include("Raw");
    });

    it(`keeps text and links through the move, loaded ${order} ${MERGE_MODULES}`, () => {
      const page = pagesWith(beside(MERGE_MODULES), ENTRY_POINTS);
      expect(page("classes/Ellipse.md")).to.include(
        "Scales, unlike [Shape.move](Shape.md#move). Both axes. Tried 2 times.",
      );
      expect(page("functions/open.md")).to.include("[`Shape`](../classes/Shape.md)");
      expect(page("functions/retry.md")).to.include("Used By - [Ellipse.scale](../classes/Ellipse.md#scale)");
    });
  }
});

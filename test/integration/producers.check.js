import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Editor, filesIn, rewriteIn } from "../support/editor.js";
import { asDeveloped, packed, run } from "../support/npm.js";
import { COMPILER_OPTIONS, writeFiles } from "../support/project.js";

// tsdown 0.21 is its last line that runs on Node 20.
const TOOLS = [
  "typescript7@npm:typescript@7.1.2",
  "rollup-plugin-dts@6.5.1",
  "tsdown@0.21.10",
  "@microsoft/api-extractor@7.61.0",
];

/** Two entry points that share a module, and two classes of one name: a bundler must move one and rename the other. */
const SOURCES = {
  "src/decorators.ts": `
    /** @appends Tried up to {@value times} times. */
    export const retry = (times: number) => (...target: unknown[]): void => {};
    /** @appends {@into deprecated} Use {@value name code} instead. */
    export const replacedBy = (name: string) => (...target: unknown[]): void => {};`,
  "src/base.ts": `
    import { retry } from "./decorators.js";
    export class Pipe {
      /**
       * Sends \`chunk\` down a {@link Pipe}.
       * @param chunk - The bytes.
       * @returns Whether there is room.
       */
      send(chunk: string): boolean { return true; }
      /** Flushes. */
      @retry(2) flush(): void {}
    }`,
  "src/units.ts": `
    const KIB = 1024;
    /** Counts in steps of {@value KIB}. */
    export function size(): number { return KIB; }`,
  "src/extra.ts": `
    import { Pipe } from "./base.js";
    export class Tee extends Pipe {
      /** @addendum To both ends. */
      send(data: string): boolean { return true; }
    }`,
  "src/index.ts": `
    import { Pipe as Base } from "./base.js";
    import { replacedBy, retry } from "./decorators.js";
    import * as units from "./units.js";
    export { Base, units };
    export class Pipe extends Base {
      /** @addendum Compressed. */
      @retry(3) send(text: string): boolean { return true; }
      flush(): void {}
      /** Pushes. */
      @replacedBy("send") push(): void {}
    }
    /**
     * Opens a pipe.
     * @param path - Where it leads.
     */
    export function open(path: string): void;
    export function open(path: string, mode: number): void;
    export function open(): void {}
    export interface Sink {
      /**
       * Takes a line.
       * @param line - The text.
       */
      take(line: string): void;
    }
    export const sink = { take(text: string): void {} } satisfies Sink;
    /** @inheritDoc open */
    export default function connect(path: string): void {}`,
};

const TSC = "node node_modules/typescript/bin/tsc";
const rollup = (extension) => ({
  files: {
    "rollup.config.mjs": `import { dts } from "rollup-plugin-dts";
      export default {
        input: { index: "src/index.ts", extra: "src/extra.ts" },
        output: { dir: "dist", entryFileNames: "[name].d.${extension}", chunkFileNames: "[name]-[hash].d.${extension}", sourcemap: true },
        plugins: [dts({ sourcemap: true })],
      };`,
  },
  command: "npx rollup --config",
});
const tsdown = (format) => ({
  command: `npx tsdown src/index.ts src/extra.ts --format ${format} --dts --sourcemap`,
  // It renames the subclass, so the base's link to itself still leads there.
  link: "[Pipe]",
});
const extractor = (entry) => ({
  mainEntryPointFilePath: `<projectFolder>/temp/${entry}.d.ts`,
  apiReport: { enabled: false },
  docModel: { enabled: false },
  tsdocMetadata: { enabled: false },
  dtsRollup: { enabled: true, untrimmedFilePath: `<projectFolder>/dist/${entry}.d.ts` },
  messages: {
    extractorMessageReporting: { default: { logLevel: "none" } },
    tsdocMessageReporting: { default: { logLevel: "none" } },
  },
});

const PRODUCERS = {
  "tsc 6, for ES modules": { command: TSC },
  "tsc 6, for CommonJS": { command: TSC, type: "commonjs" },
  "tsc 7, for ES modules": { command: "node node_modules/typescript7/bin/tsc" },
  "tsc 7, for CommonJS": { command: "node node_modules/typescript7/bin/tsc", type: "commonjs" },
  "rollup-plugin-dts, for ES modules": { ...rollup("ts"), isBundle: true },
  "rollup-plugin-dts, for CommonJS": { ...rollup("cts"), extension: "cjs", isBundle: true },
  "tsdown, for ES modules": { ...tsdown("esm"), extension: "mjs", isBundle: true },
  "tsdown, for CommonJS": { ...tsdown("cjs"), extension: "cjs", isBundle: true },
  "API Extractor's rollup": {
    files: { "index.json": extractor("index"), "extra.json": extractor("extra") },
    command: [
      `${TSC} --outDir temp`,
      ...["index", "extra"].map((name) => `npx api-extractor run --local --config ${name}.json`),
    ].join(" && "),
    isBundle: true,
    hasMaps: false,
  },
};

describe("declaration files", () => {
  let folder;
  before(() => {
    folder = writeFiles({ "package.json": {} });
    run(
      `npm install ${asDeveloped("typedoc", "typescript", "rollup")} ${TOOLS.join(" ")} "${packed()}"`,
      folder,
    );
  });

  function produce({ command, files, type = "module" }) {
    rmSync(join(folder, "dist"), { recursive: true, force: true });
    const output = {
      module: "nodenext",
      declaration: true,
      declarationMap: true,
      rootDir: "src",
      outDir: "dist",
    };
    const project = {
      "package.json": { name: "pipes", version: "1.0.0", type },
      "tsconfig.json": { compilerOptions: { ...COMPILER_OPTIONS, ...output }, include: ["src"] },
      "typedoc.json": { entryPoints: ["src/index.ts", "src/extra.ts"], readme: "none", disableSources: true },
    };
    run(command, writeFiles({ ...SOURCES, ...project, ...files }, folder));
  }

  for (const [name, producer] of Object.entries(PRODUCERS)) {
    it(`from ${name} get the composed docs, and keep their code and maps`, async () => {
      const { extension = "js", link = "`Pipe`", isBundle = false, hasMaps = true } = producer;
      produce(producer);
      const editor = await rewriteIn(folder, { entry: `dist/index.${extension}` });
      expect(Object.keys(editor.built).some((path) => path.endsWith(".map"))).to.equal(hasMaps);
      expect(Object.keys(editor.built).some((path) => path.includes("units"))).to.equal(!isBundle);

      expect(editor.docs("new Pipe().send()")).to.deep.equal({
        description: `Sends \`text\` down a ${link}. ¶ Compressed. ¶ Tried up to 3 times.`,
        "@param text": "The bytes.",
        "@returns": "Whether there is room.",
      });
      expect(editor.description("new Base().flush()")).to.equal("Flushes. ¶ Tried up to 2 times.");
      expect(editor.description("new Pipe().flush()")).to.equal("Flushes.");
      expect(editor.isStruckThrough("new Pipe().push()")).to.equal(true);
      expect(editor.description("units.size()")).to.equal("Counts in steps of 1024.");
      expect(editor.docs("sink.take()")).to.deep.equal({
        description: "Takes a line.",
        "@param text": "The text.",
      });
      for (const use of ['open("", 1)', "main()"])
        expect(editor.docs(use)).to.deep.equal({
          description: "Opens a pipe.",
          "@param path": "Where it leads.",
        });
      expect(new Editor(join(folder, `dist/extra.${extension}`)).docs("new Tee().send()")).to.include({
        description: "Sends `data` down a [Pipe]. ¶ To both ends.",
        "@param data": "The bytes.",
      });
    });
  }

  it("are rewritten by the installed package, which needs the library for maps only then", async () => {
    const typedoc = "npx typedoc --plugin typedoc-plugin-addenda --emit none --treatWarningsAsErrors";
    produce({ command: TSC });
    const { rewritten } = await rewriteIn(folder);
    produce({ command: TSC });
    expect(run(`${typedoc} --addendaDeclarations dist`, folder)).to.include("Addenda rewrote");
    expect(filesIn(folder)).to.deep.equal(rewritten);

    rmSync(join(folder, "node_modules/@jridgewell/sourcemap-codec"), { recursive: true });
    run(typedoc, folder);
  });
});

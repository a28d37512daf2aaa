import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { LanguageServer } from "../support/language-server.js";
import { asDeveloped, packed, run } from "../support/npm.js";
import { COMPILER_OPTIONS, writeFiles } from "../support/project.js";

const TOOLS = [
  "typescript7@npm:typescript@7.1.2",
  "@microsoft/api-extractor@7.61.0",
  "@microsoft/api-documenter@7",
];

const SHUT = `/**
   * Shuts the gate.
   * @param force - Whether to slam it.
   * @returns Whether it was open.
   */`;

const SOURCES = {
  "src/mixin.ts": `
    export const painted = <T extends new (...args: any[]) => {}>(Base: T) => class extends Base {
      /** Gives it a new coat. */
      paint(): void {}
    };`,
  "src/index.ts": `
    import { painted } from "./mixin.js";
    /** @appends Tried twice. */
    function retry(...target: unknown[]) {}
    /** A way in. */
    export interface Gate {
      ${SHUT}
      shut(force: boolean): boolean;
    }
    /** A heavy gate. */
    export class IronGate implements Gate {
      ${SHUT}
      shut(force: boolean): boolean { return true; }
      @retry oil(): void {}
    }
    export class RustyGate extends painted(IronGate) {
      /** @deprecated It sticks. */
      shut(hard: boolean): boolean { return false; }
      oil(): void {}
    }
    /**
     * Locks a gate.
     * @param key - Which key to use.
     */
    export const lock = (key: string): void => {};
    export function useKeys() {
      /**
       * Cuts a key.
       * @param name - Whose it is.
       */
      const cutKey = (name: string): void => {};
      return { cut: cutKey };
    }`,
};

const USES = [
  "iron.shut();",
  "rusty.shut();",
  "rusty.paint();",
  "iron.oil();",
  "rusty.oil();",
  "lock();",
  "useKeys().cut();",
];

describe("after the copies are deleted and TypeScript 7's files are rewritten", () => {
  let folder, server, user;
  const lineOf = (use) => USES.indexOf(use) + 1;

  before(async () => {
    folder = writeFiles({ "package.json": { name: "gates", version: "1.0.0", type: "module" } });
    run(`npm install ${asDeveloped("typedoc", "typescript")} ${TOOLS.join(" ")} "${packed()}"`, folder);
    const compilerOptions = { ...COMPILER_OPTIONS, declaration: true, rootDir: "src", outDir: "dist" };
    const opening =
      'import { IronGate, RustyGate, lock, useKeys } from "../dist/index.js"; declare const iron: IronGate, rusty: RustyGate;';
    writeFiles(
      {
        ...SOURCES,
        "tsconfig.json": { compilerOptions, include: ["src"] },
        "typedoc.json": {
          entryPoints: ["src/index.ts"],
          plugin: ["typedoc-plugin-addenda"],
          emit: "none",
          disableSources: true,
          validation: false,
        },
        "user/tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
        "user/use.ts": [opening, ...USES].join("\n"),
      },
      folder,
    );
    const tsc = join(folder, "node_modules/typescript7/bin/tsc");
    expect(run("npx typedoc --addendaCopies delete", folder)).to.include("deleted 3 copies");
    run(`node "${tsc}" && npx typedoc --addendaDeclarations dist`, folder);
    server = await LanguageServer.start(tsc, join(folder, "user"));
    user = server.open(join(folder, "user/use.ts"), [opening, ...USES]);
  });
  after(() => server?.stop());

  it("its language server shows each hover whole", async () => {
    for (const use of ["iron.shut();", "rusty.shut();"])
      expect(await user.hover(lineOf(use)), use)
        .to.include("Shuts the gate.")
        .and.include("Whether it was open.");
    expect(await user.hover(lineOf("rusty.paint();"))).to.equal("Gives it a new coat.");
  });

  it("keeps a decorator's text from an override", async () => {
    expect(await user.hover(lineOf("iron.oil();"))).to.equal("Tried twice.");
    expect(await user.hover(lineOf("rusty.oil();"))).not.to.include("Tried twice.");
  });

  it("has signature help, also for a function in a variable or a property", async () => {
    const expected = {
      "rusty.shut();": ["Shuts the gate.", "- Whether to slam it."],
      "lock();": ["Locks a gate.", "- Which key to use."],
      "useKeys().cut();": ["Cuts a key.", "- Whose it is."],
    };
    for (const [use, texts] of Object.entries(expected))
      expect(await user.signatureHelp(lineOf(use)), use).to.deep.equal([texts]);
  });

  it("API Extractor and API Documenter have the deleted text", () => {
    const quiet = { default: { logLevel: "none" } };
    const config = {
      mainEntryPointFilePath: "<projectFolder>/dist/index.d.ts",
      apiReport: { enabled: true, reportFolder: "<projectFolder>" },
      docModel: { enabled: true, apiJsonFilePath: "<projectFolder>/model/gates.api.json" },
      dtsRollup: { enabled: false },
      tsdocMetadata: { enabled: false },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    };
    writeFiles({ "api-extractor.json": config }, folder);
    run("npx api-extractor run --local && npx api-documenter markdown -i model -o pages", folder);
    const read = (path) => readFileSync(join(folder, path), "utf8");
    expect(/class IronGate[^]*?\n}/.exec(read("gates.api.md"))[0])
      .to.include("shut(")
      .and.not.include("(undocumented)");
    for (const text of ["Shuts the gate.", "Whether to slam it.", "Whether it was open."])
      expect(read("pages/gates.irongate.shut.md")).to.include(text);
  });
});

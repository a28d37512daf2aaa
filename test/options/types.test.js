import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { ROOT } from "../support/project.js";

/** The compiler's complaints about a config file that stands in this package, so that the package's name resolves. */
function check(options) {
  const path = join(ROOT, "typedoc.config.js").replaceAll("\\", "/");
  const text = `/** @typedef {import("typedoc-plugin-addenda").AddendaOptions} Addenda */
    /** @type {import("typedoc").TypeDocOptions} */
    const config = ${JSON.stringify(options)};
    export default config;`;
  const compilerOptions = {
    checkJs: true,
    allowJs: true,
    noEmit: true,
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const host = ts.createCompilerHost(compilerOptions);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? text : readFile(name));
  const program = ts.createProgram([path], compilerOptions, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ start, length }) => text.slice(start, start + length));
}

describe("the option types", () => {
  it("accept a right config", () => {
    const options = {
      addenda: { append: false },
      addendaValues: { limits: { sizes: [1, 2] } },
      addendaDefine: ["staff"],
      addendaInheritTags: ["@throws"],
      addendaReturnTypes: { Raw: "Socket" },
      addendaTemplates: { Input: "Text.", debounce: { wraps: "func", appends: ["Later."] } },
      addendaListDecorators: ["*"],
      addendaReport: "report.json",
    };
    expect([...check(options), ...check({ addenda: false })]).to.deep.equal([]);
  });

  it("reject a wrong one", () => {
    expect(check({ addenda: { apend: false }, addendaReturnTypes: { Raw: 1 } })).to.deep.equal([
      '"apend"',
      '"Raw"',
    ]);
  });
});

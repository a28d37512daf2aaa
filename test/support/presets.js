// A preset's wording is tested on typings cut down to what it reads. The integration tests use the real frameworks.
import { expect } from "chai";
import { build } from "./build.js";
import { textOf } from "./frameworks.js";
import { dependency } from "./project.js";

/** Typings for functions of these names. */
export const declared = (names, parameters = "...args: any[]") =>
  names
    .split(" ")
    .map((name) => `export declare function ${name}(${parameters}): any;`)
    .join("\n");

/** `libraries` has, by the name that a test imports it as, a package's name and its typings. */
export function withPresets(addendaPresets, libraries) {
  const entries = Object.entries(libraries);
  const files = Object.assign({}, ...entries.map(([, [name, typings]]) => dependency(name, typings)));
  const imports = entries.map(([alias, [name]]) => `import * as ${alias} from "${name}";`).join("\n");

  const siteOf = (source, options) =>
    build(
      { ...files, "src/index.ts": `${imports}\ndeclare const unknown: any;\n${source}` },
      { addendaPresets, compilerOptions: { experimentalDecorators: true }, ...options },
    );

  /** Checks the description that each set of decorators gives a member. */
  async function check(expected, { before = "", onClass = "", member = " = 0;", ...options } = {}) {
    const uses = Object.keys(expected);
    const members = uses.map((use, index) => `${use} m${index}${member}`).join("\n");
    const site = await siteOf(`${before}\n${onClass} export class C {\n${members}\n}`, options);
    expect(Object.fromEntries(uses.map((use, index) => [use, textOf(site, `C.m${index}`)]))).to.deep.equal(
      expected,
    );
  }

  return { siteOf, check };
}

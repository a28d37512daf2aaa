import { expect } from "chai";
import fc from "fast-check";
import { attempt, build, convertIn, withoutPlugin } from "../support/build.js";
import { compile, filesIn } from "../support/editor.js";
import { decorator } from "../support/fixtures.js";
import { hierarchies } from "../support/hierarchies.js";
import { examplesIn, projectOf } from "../support/manual.js";
import { writeProject } from "../support/project.js";

/** One declaration for each reason in `Shortcut`, which has no other reason. */
const EACH_REASON = `
  ${decorator("retry(times: number)", "Tried {@value times} times.")}
  declare function plain(...target: any[]): any;
  export class Table<T> {
    /** Gets one. @returns A \`T\`. */
    get(): T { return undefined!; }
    /** Puts one. @param row - The row. */
    put(row: T) {}
    /** Writes a line to {@value $name}. */
    log(line: string) {}
  }
  export interface User {}
  export class Users extends Table<User> {
    /** Adds a user. */
    override put(user: User) {}
  }
  export class Job {
    @retry(3) run() {}
    @plain
    /** Halts. @addendum At once. */
    halt() {}
    /** Waits. @addendum Slowly. */
    wait() {}
  }
  /** Closes it. @param force - Do not wait. */
  function close(force: boolean) {}
  /** Stops it. */
  export const stop = close;
  class Box { set size(value: number) {} }
  const Sized = <Base extends new (...args: any[]) => object>(base: Base) => class extends base {
    /** The edge. */
    get size() { return 1; }
  };
  export class Cube extends Sized(Box) {}
  const table = new Table();
  export const log = table.log.bind(table);
`;

/** TypeDoc copies the plugin's tags to declarations that have none, and moves them to parameters. */
const COPIED_TAGS = `
  export class Timer {
    /** Starts. @param ms - At most {@value $name}. */
    start(ms: number) {}
  }
  export class Alarm extends Timer { override start(ms: number) {} }
  export const start = new Timer().start;
`;

/** Composing puts the `@param` of this comment first. */
const IMPLEMENTATION = `
  export function open(path: string): void;
  export function open(path: string, mode: number): void;
  /** Opens it. @see close @param path - Where it is. */
  export function open(path: string) {}
`;

/** All that a run gives: the JSON, the log and the declaration files. */
async function outputOf(folder, shortcut, options) {
  process.env.ADDENDA_SHORTCUT = shortcut;
  try {
    const site = await convertIn(compile(folder), { addendaDeclarations: ["dist"], ...options });
    return [site.json(), site.errors, site.warnings, filesIn(folder)];
  } finally {
    delete process.env.ADDENDA_SHORTCUT;
  }
}

async function expectSameOutput(folder, options) {
  expect(await outputOf(folder, "on", options)).to.deep.equal(await outputOf(folder, "off", options));
}

describe("the output is the same with the shortcut off", () => {
  it("for each reason to compose", () => expectSameOutput(writeProject(EACH_REASON)));

  it("for the comment on the implementation of overloads", () =>
    expectSameOutput(writeProject(IMPLEMENTATION)));

  for (const addenda of [false, { inherit: false }, { append: false }, { returnTypes: false }]) {
    it(`with addenda: ${JSON.stringify(addenda)}`, () =>
      expectSameOutput(writeProject(EACH_REASON + COPIED_TAGS), { addenda }));
  }

  for (const page of ["addenda", "functions", "inheritance", "return-types", "values"]) {
    it(`for the examples in docs/${page}.md`, async () => {
      const examples = examplesIn(`docs/${page}.md`).filter(({ blocks }) => !blocks.sh);
      expect(examples).not.to.have.length(0);
      for (const example of examples) await expectSameOutput(projectOf(example));
    });
  }

  it("over random hierarchies", () =>
    fc.assert(
      fc.asyncProperty(hierarchies, ({ source }) =>
        expectSameOutput(writeProject(source, { skipErrorChecking: true })),
      ),
      { seed: 20_260_103, numRuns: 20, endOnFailure: true },
    ));
});

describe("with all switched off and no tag in a source file", () => {
  const options = { addenda: false, addendaValues: { days: 30 } };

  it("the site and the warnings are TypeDoc's own", async () => {
    const source = `
      export class Store {
        /** Reads. @param key - The key. @param gone - No such parameter. */
        read(key: string) {}
      }
      export class Cache extends Store {
        /** From memory. {@inheritDoc} */
        override read(key: string) {}
      }
      ${IMPLEMENTATION}`;
    const [ours, theirs] = [await attempt(source, options), await withoutPlugin(source)];
    expect(ours.json()).to.deep.equal(theirs.json());
    expect(ours.warnings).to.deep.equal(theirs.warnings).and.not.to.have.length(0);
  });

  it("a value in the readme still prints", async () => {
    const files = { "src/index.ts": "export const a = 1;", "README.md": "Kept for {@value days} days." };
    const site = await build(files, { ...options, readme: "README.md" });
    expect(site.json().readme).to.deep.equal([{ kind: "text", text: "Kept for 30 days." }]);
  });

  it("a value in an included file is still looked up from its declaration", async () => {
    const files = {
      "src/index.ts": "/** {@include ./note.md} */ export function archive(limit = 5) {}",
      "src/note.md": "Keeps {@value limit} logs.",
    };
    expect((await build(files, options)).description("archive")).to.equal("Keeps 5 logs.");
  });
});

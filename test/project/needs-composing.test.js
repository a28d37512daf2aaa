import { expect } from "chai";
import fc from "fast-check";
import { convertIn } from "../support/build.js";
import { compile, filesIn } from "../support/editor.js";
import { decorator } from "../support/fixtures.js";
import { hierarchies } from "../support/hierarchies.js";
import { examplesIn, projectOf } from "../support/manual.js";
import { writeProject } from "../support/project.js";

/** One declaration for each reason in `needsComposing`, which has no other reason. */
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

/** All that a run gives: the JSON, the log and the declaration files. */
async function outputOf(folder, shortcut) {
  process.env.ADDENDA_SHORTCUT = shortcut;
  try {
    const site = await convertIn(compile(folder), { addendaDeclarations: ["dist"] });
    return [site.json(), site.errors, site.warnings, filesIn(folder)];
  } finally {
    delete process.env.ADDENDA_SHORTCUT;
  }
}

async function expectSameOutput(folder) {
  expect(await outputOf(folder, "on")).to.deep.equal(await outputOf(folder, "off"));
}

describe("the output is the same with the shortcut off", () => {
  it("for each reason to compose", () => expectSameOutput(writeProject(EACH_REASON)));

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

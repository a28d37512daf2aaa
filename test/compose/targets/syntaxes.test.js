import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { dependency } from "../../support/project.js";

const LIBRARY = `
  export declare class Oven {
    /** Builds one. */
    constructor();
    /** Heats all. */
    static heat(): void;
    /** Heats this. */
    heat(): void;
    /** The kind. */
    type: string;
  }
  /** For minutes. */
  export declare function bake(minutes: number): void;
  /** Until then. */
  export declare function bake(until: Date): void;
  /** The shape. */
  export interface Tin {
    /** Across. */
    width: number;
  }
  /** The maker. */
  export declare const Tin: {
    /** Of the default. */
    width: number;
  };
  export interface Timer {
    /** Rings once. */
    (): void;
    /** Rings often. */
    (times: number): void;
  }`;

/** What each reference means. `%` stands for the package. */
const MEANINGS = {
  TypeDoc: {
    "Oven.heat": "Heats all.",
    "Oven#heat": "Heats this.",
    "bake:1": "Until then.",
    "Tin:interface": "The shape.",
    "Tin:var": "The maker.",
    "%!Oven.type": "The kind.",
  },
  TSDoc: {
    "%#Oven.type": "The kind.",
    "(Tin:interface).width": "Across.",
    "Oven.(heat:static)": "Heats all.",
    "Oven.(heat:instance)": "Heats this.",
    "(bake:1)": "For minutes.",
    "(bake:2)": "Until then.",
    "(Oven:constructor)": "Builds one.",
    'Oven."type"': "The kind.",
  },
  "API Extractor": {
    "%!Oven#heat:member(1)": "Heats this.",
    "%!Tin:interface": "The shape.",
    "%!bake:function(2)": "Until then.",
    "%!Timer:call(2)": "Rings often.",
  },
};

const IMPORT = `import { Oven, bake, Tin, Timer } from "@acme/kitchen";`;
const PLACES = {
  "on the site": ["sample", (askers) => `${LIBRARY}\n${askers}`],
  "in a dependency": [
    "@acme/kitchen",
    (askers) => ({ ...dependency("@acme/kitchen", LIBRARY), "src/index.ts": `${IMPORT}\n${askers}` }),
  ],
};

describe("the syntax of a target", () => {
  for (const [place, [packageName, projectWith]] of Object.entries(PLACES)) {
    for (const [syntax, meanings] of Object.entries(MEANINGS)) {
      it(`may be ${syntax}'s, ${place}`, async () => {
        const references = Object.keys(meanings);
        const askers = references.map(
          (each, index) =>
            `/** {@inheritDoc ${each.replace("%", packageName)}} */\nexport const a${index} = 0;`,
        );
        const site = await build(projectWith(askers.join("\n")));
        const found = references.map((each, index) => [each, site.description(`a${index}`)]);
        expect(Object.fromEntries(found)).to.deep.equal(meanings);
      });
    }
  }

  it("counts :function(n) as TypeDoc does, unless that finds no description", async () => {
    const site = await build(`${LIBRARY}
      /** {@inheritDoc bake:function(1)} */ export const fromZero = 0;
      /** Whips. */
      export declare function whip(): void;
      /** {@inheritDoc whip:function(1)} */
      export declare function whip(seconds: number): void;`);
    expect([site.description("fromZero"), site.description("whip#1")]).to.deep.equal([
      "Until then.",
      "Whips.",
    ]);
  });

  it("may have a package's subpath", async () => {
    const site = await build({
      ...dependency("@acme/kitchen", "export {};"),
      "node_modules/@acme/kitchen/ovens.d.ts": LIBRARY,
      "src/index.ts": `import "@acme/kitchen/ovens";
        /** {@inheritDoc @acme/kitchen/ovens!Oven#type:member} */ export const kind = "";`,
    });
    expect(site.description("kind")).to.equal("The kind.");
  });

  it("is quoted as written when it finds nothing", async () => {
    const site = await attempt(`${LIBRARY}\n/** {@inheritDoc (bake:3)} */ export const third = 0;`);
    expectMessages(site.warnings, ['"(bake:3)"', "not found"]);
  });
});

describe("a chain of targets", () => {
  it("may leave the site at its end", async () => {
    const site = await build(`
      /** Off the site. */
      function last(): void {}
      /** {@inheritDoc last} */ export function middle(): void {}
      /** {@inheritDoc middle} */ export function first(): void {}`);
    expect(site.description("first")).to.equal("Off the site.");
  });
});

describe("a target that shows a copy of the asker's own comment", () => {
  it("does not make TypeDoc throw", async () => {
    const site = await attempt(`
      export interface Walker {
        /** Goes. @inheritDoc Child.step */
        step: (length: number) => number;
      }
      export class Adult implements Walker {
        /** Strides. */
        step(length: number) { return length; }
      }
      export class Child extends Adult {}`);
    expect(site.description("Walker.step")).to.include("Goes.");
  });
});

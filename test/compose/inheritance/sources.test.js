import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { dependency } from "../../support/project.js";

const UNEXPORTED = { validation: { notExported: false } };

describe("a source", () => {
  it("may be a mixin, a type alias, an intersection or a mapped type", async () => {
    const site = await build(
      `
      const Timed = <B extends new (...args: any[]) => object>(base: B) =>
        class extends base {
          /** Ticks. */
          tick(): void {}
        };
      class Base {
        /** Starts. */
        start(): void {}
      }
      type Stops = {
        /** Stops. */
        stop(): void;
      } & Pick<Base, "start">;
      export class Timer extends Timed(Base) {
        /** @addendum A. */
        override tick(): void {}
        /** @addendum B. */
        override start(): void {}
      }
      export class Motor implements Stops {
        /** @addendum C. */
        stop(): void {}
        /** @addendum D. */
        start(): void {}
      }`,
      UNEXPORTED,
    );
    const descriptions = ["Timer.tick", "Timer.start", "Motor.stop", "Motor.start"].map((path) =>
      site.description(path),
    );
    expect(descriptions).to.deep.equal(["Ticks. ¶ A.", "Starts. ¶ B.", "Stops. ¶ C.", "Starts. ¶ D."]);
  });

  it("may be JavaScript with JSDoc", async () => {
    const source = `
      export class Saw {
        /**
         * Cuts.
         * @template T
         * @param {T} wood The plank.
         * @param {object} [how] The way.
         * @param {number} how.angle In degrees.
         * @returns {Saw} This Saw.
         */
        cut(wood, how) { return this; }
      }
      export class Jigsaw extends Saw {
        /**
         * @template T
         * @param {T} board
         * @param {object} [how]
         * @param {number} how.angle
         * @returns {Jigsaw}
         */
        cut(board, how) { return this; }
      }`;
    const site = await build(
      { "src/index.js": source },
      { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true, noEmit: true } },
    );
    expect(site.docs("Jigsaw.cut")).to.deep.equal({
      description: "Cuts.",
      "@param board": "The plank.",
      "@param how": "The way.",
      "@param how.angle": "In degrees.",
      "@returns": "This Jigsaw.",
    });
  });

  it("raises no warning from a dependency, whatever its comment holds", async () => {
    const site = await build({
      ...dependency(
        "odd",
        `export declare class Config {}
         export declare class Odd {
           /**
            * Uses {@link Config} and {@value MAX}. {@inheritDoc gone}
            * @param stale - No such parameter.
            * @strange
            */
           act(): void;
         }`,
      ),
      "src/index.ts": `
        import { Odd } from "odd";
        export class Config {}
        export class Mine extends Odd {
          /** @addendum Mine. */
          override act(): void {}
        }`,
    });
    expect(site.description("Mine.act")).to.equal("Uses `Config` and `MAX`. `gone` ¶ Mine.");
  });

  for (const [tag, options] of [["@hidden"], ["@ignore"], ["@internal", { excludeInternal: true }]]) {
    it(`gives nothing when it is ${tag}, and gives way to its own parent`, async () => {
      const site = await build(
        `export class A {
           /** @param a - Public. */
           run(a: 1, b: 2): void {}
         }
         export class B extends A {
           /**
            * Secret.
            * @param a - Secret.
            * @param b - Secret.
            * ${tag}
            */
           override run(a: 1, b: 2): void {}
         }
         export class C extends B {
           /** @inheritDoc */
           override run(a: 1, b: 2): void {}
         }`,
        options,
      );
      expect(site.docs("C.run")).to.deep.equal({ "@param a": "Public." });
      expect(JSON.stringify(site.json())).not.to.include("Secret");
    });
  }

  it("counts for excludeNotDocumented and for validation", async () => {
    const source = `
      interface Hidden {
        /** Opens. */
        open(): void;
        shut(): void;
      }
      abstract class Middle implements Hidden { open(): void {} shut(): void {} }
      /** A box. */
      export class Box extends Middle { override open(): void {} override shut(): void {} }`;
    const trimmed = await build(source, { ...UNEXPORTED, excludeNotDocumented: true });
    expect(trimmed.find("Box").children.map(({ name }) => name)).to.deep.equal(["open"]);
    const checked = await attempt(source, { validation: { notExported: false, notDocumented: true } });
    expectMessages(checked.warnings, ["Box.shut"]);
  });

  it("is the nearest mixin with a comment, before the class that all of them build on", async () => {
    const site = await build(
      `
    type Of = new (...args: any[]) => Core;
    export class Core {\n/** To memory. */\nsave() {} }
    const Disk = <B extends Of>(base: B) => class extends base {\n/** To disk. */\nsave() {} };
    const Logged = <B extends Of>(base: B) => class extends base { save() {} };
    export class A extends Logged(Disk(Core)) { save() {} }`,
      { validation: false },
    );
    expect(site.description("A.save")).to.equal("To disk.");
  });

  it("in a hidden interface or namespace fills no blanks of an own comment", async () => {
    const member = "\n/** Secret.\n@param a - Secret. */\nm(a: number): void;";
    const site = await build(
      `
    /** @internal */
    export interface One {${member} }
    /** @hidden */
    export namespace N { export interface Two {${member} } }
    export class A implements One, N.Two {\n/** Own. */\nm(a: number) {} }`,
      { excludeInternal: true, validation: false },
    );
    expect(site.docs("A.m")).to.deep.equal({ description: "Own." });
  });
});

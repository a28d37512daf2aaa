import { expect } from "chai";
import { build } from "../../support/build.js";
import { dependency } from "../../support/project.js";

describe("an override's parameters", () => {
  it("match by position, and are renamed in code spans only", async () => {
    const site = await build(`
      export class Mover {
        /**
         * Moves by \`x + y\`, not by x, \`point.x\`, \`"x"\` or \`{ x: 1 }\`.
         * @param x - Across, before \`y\`.
         * @param y - Down.
         * @example
         * \`\`\`
         * move(x, y)
         * \`\`\`
         */
        move(x: number, y: number): void {}
      }
      export class Flipped extends Mover { override move(y: number, x: number): void {} }`);
    expect(site.docs("Flipped.move")).to.deep.equal({
      description: 'Moves by `y + x`, not by x, `point.x`, `"x"` or `{ x: 1 }`.',
      "@param y": "Across, before `x`.",
      "@param x": "Down.",
      "@example": "``` move(x, y) ```",
    });
  });

  it("take the source's name when destructured, and inherit nested fields one by one", async () => {
    const site = await build(`
      export interface Options { depth: number }
      export interface Walker {
        /**
         * @param limits - When to stop.
         * @param limits.files - Most files.
         * @param limits.bytes - Most bytes.
         * @param options - How to walk.
         * @param options.depth - How deep.
         */
        walk(limits: { files: number; bytes: number }, options: Options): void;
      }
      export class Disk implements Walker {
        /**
         * Walks the disk.
         * @param how.depth - At most 9.
         */
        walk({ files }: { files: number }, how: Options): void {}
      }
      export class Net implements Walker {
        walk(most: { files: number; bytes: number }, how: Options): void {}
      }`);
    expect(site.docs("Disk.walk")).to.deep.equal({
      description: "Walks the disk.",
      "@param limits": "When to stop.",
      "@param limits.files": "Most files.",
      "@param how": "How to walk.",
      "@param how.depth": "At most 9.",
    });
    expect(site.docs("Net.walk")).to.include({
      "@param most.bytes": "Most bytes.",
      "@param how.depth": "How deep.",
    });
  });

  it("skip `this`, reach past a parent that leaves one out, and keep a comment in the list", async () => {
    const site = await build(`
      export class A {
        /**
         * @param a - First.
         * @param b - Second.
         */
        run(a: number, b: number): void {}
      }
      export class B extends A { override run(a: number): void {} }
      export class C extends B {
        /** Runs. */
        override run(
          this: C,
          /** Mine. */
          a: number,
          b?: number,
        ): void {}
      }`);
    expect(site.docs("C.run")).to.deep.equal({
      description: "Runs.",
      "@param a": "Mine.",
      "@param b": "Second.",
    });
  });

  it("do not give one parameter's text to a rest parameter that stands for several", async () => {
    const site = await build(`
      export class A {
        /**
         * @param a - First.
         * @param b - Second.
         */
        run(a: number, b: number): void {}
      }
      export class B extends A {
        /** Runs all. */
        override run(...all: number[]): void {}
      }`);
    expect(site.docs("B.run")).to.deep.equal({ description: "Runs all." });
  });

  it("are renamed in arithmetic and conditionals, but not in a path, a flag or included code", async () => {
    const site = await build({
      "src/use.txt": "read(index);",
      "src/index.ts": `
      export class Base {
        /** \`index-1\` \`ok ? index: 0\` \`./index.ts\` \`--index\` \`z-index\` {@includeCode ./use.txt} */
        read(index: number) {}
      }
      export class Sub extends Base { read(i: number) {} }`,
    });
    expect(site.description("Sub.read"))
      .to.include("`i-1` `ok ? i: 0` `./index.ts` `--index` `z-index`")
      .and.include("read(index);");
  });
});

describe("a forwarded rest parameter", () => {
  const LIBRARY = dependency(
    "net",
    `/**
      * Sends.
      * @param url - Where.
      * @param retries - How often.
      * @param headers - Extra lines.
      */
     export declare function send(url: string, retries?: number, ...headers: string[]): void;`,
  );
  const wrap = (comment) =>
    build({
      ...LIBRARY,
      "src/index.ts": `import { send } from "net";\n/**\n${comment}\n*/ export function log(...args: Parameters<typeof send>) {}`,
    });

  it("is shown as the real parameters, which own tags can describe", async () => {
    const site = await wrap("{@inheritDoc send}\n@param retries - Each is logged.");
    const shown = site
      .signature("log")
      .parameters.map(
        ({ name, type, flags }) =>
          `${flags.isRest ? "..." : ""}${name}${flags.isOptional ? "?" : ""}: ${type}`,
      );
    expect(shown).to.deep.equal(["url: string", "retries?: number", "...headers: string[]"]);
    expect(site.docs("log")).to.deep.equal({
      description: "Sends.",
      "@param url": "Where.",
      "@param retries": "Each is logged.",
      "@param headers": "Extra lines.",
    });
  });

  it("stays as it is when the author describes it, or names no source", async () => {
    expect((await wrap("{@inheritDoc send}\n@param args - Passed on.")).docs("log")).to.deep.equal({
      description: "Sends.",
      "@param args": "Passed on.",
    });
    expect((await wrap("Logs.")).signature("log").parameters.map(({ name }) => name)).to.deep.equal(["args"]);
  });
});

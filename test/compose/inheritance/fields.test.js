import { expect } from "chai";
import { build, withoutPlugin } from "../../support/build.js";

const OVEN = `
  export class Oven {
    /**
     * Bakes a tray.
     * @typeParam T - What is on it.
     * @param tray - The tray.
     * @param minutes - How long.
     * @returns The baked goods.
     * @remarks Preheats first.
     * @throws If the door is open.
     * @throws If the power is off.
     * @privateRemarks Slow.
     * @alpha
     */
    bake<T>(tray: T, minutes: number): T { return tray; }
  }`;

const SIGNATURE = {
  "@typeParam T": "What is on it.",
  "@param tray": "The tray.",
  "@param minutes": "How long.",
  "@returns": "The baked goods.",
};
const EVERYTHING = {
  ...SIGNATURE,
  description: "Bakes a tray.",
  "@remarks": "Preheats first.",
  "@throws": "If the door is open. ¶ If the power is off.",
  modifiers: "@alpha",
};

async function overrideWith(comment, options) {
  const source = `${OVEN} export class Fan extends Oven {\n${comment}\n override bake<T>(tray: T, minutes: number): T { return tray; } }`;
  return (await build(source, { excludeTags: [], ...options })).docs("Fan.bake");
}

describe("what an override inherits", () => {
  it("is all that TypeDoc shows, with no comment", async () => {
    expect(await overrideWith("")).to.deep.equal({ ...EVERYTHING, "@privateRemarks": "Slow." });
  });

  it("is everything but private remarks, with tags and no description", async () => {
    expect(await overrideWith("/** @since 2.0 */")).to.deep.equal({ ...EVERYTHING, "@since": "2.0" });
  });

  for (const tag of [
    "@inheritDoc",
    "{@inheritDoc}",
    "{@inheritdoc}",
    "@inheritdoc",
    "{@inheritDoc Fan.bake}",
  ]) {
    it(`is everything, with ${tag}`, async () => {
      expect(await overrideWith(`/** ${tag} */`)).to.deep.equal(EVERYTHING);
    });
  }

  it("is the signature's docs, with a description", async () => {
    expect(await overrideWith("/** Bakes evenly. */")).to.deep.equal({
      ...SIGNATURE,
      description: "Bakes evenly.",
    });
  });

  it("includes the tags in addendaInheritTags", async () => {
    const docs = await overrideWith("/** Bakes evenly. */", { addendaInheritTags: ["@throws"] });
    expect(docs).to.deep.equal({
      ...SIGNATURE,
      description: "Bakes evenly.",
      "@throws": EVERYTHING["@throws"],
    });
  });

  it("is the description, remarks and signature's docs, with a target", async () => {
    const docs = await overrideWith("/** @inheritDoc Oven.bake */");
    expect(docs).to.deep.equal({ ...SIGNATURE, description: "Bakes a tray.", "@remarks": "Preheats first." });
  });

  it("gives way to own fields, and to an own release tag", async () => {
    const docs = await overrideWith("/**\n@param minutes - Less.\n@throws Never.\n@beta\n*/");
    expect(docs).to.deep.equal({
      ...EVERYTHING,
      "@param minutes": "Less.",
      "@throws": "Never.",
      modifiers: "@beta",
    });
  });

  it("leaves out what excludeTags names", async () => {
    expect(
      await overrideWith("/** @inheritDoc */", { excludeTags: ["@throws", "@alpha"] }),
    ).not.to.have.any.keys("@throws", "modifiers");
  });

  it("takes each field from the nearest ancestor that has it, classes before interfaces", async () => {
    const site = await build(`
      export interface Lid {
        /**
         * From Lid.
         * @param a - Lid's a.
         * @param b - Lid's b.
         * @param c - Lid's c.
         */
        shut(a: 1, b: 2, c: 3): void;
      }
      export interface Seal {
        /** @param b - Seal's b. */
        shut(a: 1, b: 2, c: 3): void;
      }
      export abstract class Box implements Seal {
        /** @param a - Box's a. */
        shut(a: 1, b: 2, c: 3): void {}
      }
      export class Crate extends Box {}
      export class Case extends Crate implements Lid {
        /** @since 1 */
        override shut(a: 1, b: 2, c: 3): void {}
      }`);
    expect(site.docs("Case.shut")).to.deep.equal({
      description: "From Lid.",
      "@param a": "Box's a.",
      "@param b": "Seal's b.",
      "@param c": "Lid's c.",
      "@since": "1",
    });
  });

  it("has no @returns where nothing is returned", async () => {
    const site = await build(`
      export class Task {
        /** @returns A status. */
        run(): unknown { return 0; }
      }
      export class Quiet extends Task {
        /** Runs. */
        override run(): void {}
      }
      export class Broken extends Task {
        /** Fails. */
        override run(): never { throw 0; }
      }`);
    expect([site.returns("Quiet.run"), site.returns("Broken.run")]).to.deep.equal([undefined, undefined]);
  });

  it("has no default value where the property has its own initializer or type", async () => {
    const site = await build(`
      export class Pen {
        /**
         * The colour.
         * @defaultValue \`"blue"\`
         */
        ink: string = "blue";
      }
      export class Red extends Pen {
        /** @since 1 */
        override ink = "red";
      }
      export class Dark extends Pen {
        /** @since 1 */
        declare ink: "black" | "brown";
      }
      export class Same extends Pen {
        /** @since 1 */
        declare ink: string;
      }`);
    const defaults = ["Red", "Dark", "Same"].map((name) => site.docs(`${name}.ink`)["@defaultValue"]);
    expect(defaults).to.deep.equal([undefined, undefined, '`"blue"`']);
  });

  it("leaves the JSON as TypeDoc has it, where TypeDoc is right", async () => {
    const source = `${OVEN}
      /** @beta */
      export class Fan extends Oven { override bake<T>(tray: T, minutes: number): T { return tray; } }
      export class Grill extends Oven {}
      export class Plain { idle(): void {} size = 0; }
      export class Plainer extends Plain { override idle(): void {} override size = 1; }`;
    expect((await build(source)).json()).to.deep.equal((await withoutPlugin(source)).json());
  });

  it("stands among the own tags as it does among the source's", async () => {
    const site = await build(`
    export class Base {\n/** Kind.\n@remarks Why.\n@defaultValue 1\n@see One.\n@example Use. */\nkind?: number; }
    export class Sub extends Base {\n/** @defaultValue 2\n@example Mine. */\ndeclare kind?: number; }`);
    const tags = site.find("Sub.kind").comment.blockTags.map(({ tag }) => tag);
    expect(tags).to.deep.equal(["@remarks", "@defaultValue", "@see", "@example"]);
  });
});

import { expect } from "chai";
import { build } from "../../support/build.js";
import { compile, rewrite, rewriteIn } from "../../support/editor.js";
import { dependency, writeFiles, writeProject } from "../../support/project.js";

const fileOf = (editor) => editor.rewritten["dist/index.d.ts"];
const ADD = `/**
  * Adds a {@link Line}.
  * @param code - The product's code,
  *               as on its {@link Line | label}:
  *   - in capitals
  * @returns The total.
  */
  const add = (code: string) => 1;`;
const ADDS = {
  description: "Adds a [Line].",
  "@param code": "The product's code, as on its [Line label]: - in capitals",
  "@returns": "The total.",
};
const CART = `export interface Line {}
  export function useCart() {
    ${ADD}
    /** How many. */
    const count = 0;
    return { add, count, put: add, nested: { list: [{ add }] }, total: count };
  }
  export const { add: addOne, count } = useCart();`;

describe("in a type that the compiler prints", () => {
  it("a mixin's members have their docs, also the static ones and those of a second mixin", async () => {
    const editor = await rewrite(
      {
        "src/mixins.ts": `type Class = new (...args: any[]) => {};
          export const tagged = <T extends Class>(Base: T) => class extends Base {
            /** How many there are. */
            static total = 0;
            /** Labels it.
             * @param label - The text. */
            tag(label: string) {}
            /** secret @internal */
            peek() {}
          };
          export function timed<T extends Class>(Base: T) {
            class Timed extends Base {
              /** Its age. */
              get age() { return 0; }
            }
            return Timed;
          }`,
        "src/index.ts": `import { tagged, timed } from "./mixins.js";
          export class Box {\n/** Makes a box. */\nconstructor() {} }
          export class Parcel extends timed(tagged(Box)) {}`,
      },
      { validation: false },
    );
    expect(editor.docs("new Parcel().tag()")).to.deep.equal({
      description: "Labels it.",
      "@param label": "The text.",
    });
    expect(["Parcel.total", "new Parcel().age"].map((use) => editor.description(use))).to.deep.equal([
      "How many there are.",
      "Its age.",
    ]);
    expect(fileOf(editor)).not.to.include("secret");
    expect(fileOf(editor).match(/Makes a box/g)).to.have.length(1);
  });

  it("a function has its docs once, under any name and at any depth", async () => {
    const editor = await rewrite(CART);
    for (const use of ["useCart().add()", "useCart().put()", "useCart().nested.list[0].add()"])
      expect(editor.docs(use), use).to.deep.equal(ADDS);
    expect(editor.docs("addOne()")).to.include({
      description: ADDS.description,
      "@param code": ADDS["@param code"],
    });
  });

  it("any other value has them only under its own name", async () => {
    const editor = await rewrite(CART);
    expect(
      ["useCart().count", "count", "useCart().total"].map((use) => editor.description(use)),
    ).to.deep.equal(["How many.", "How many.", undefined]);
  });

  it("each object of a union has its own", async () => {
    const editor = await rewrite(`
      function good() {\n/** The result. */\nconst value = 1; return { ok: true as const, value }; }
      function bad() {\n/** The cause. */\nconst error = ""; return { ok: false as const, error }; }
      export const run = (fails: boolean) => (fails ? bad() : good());`);
    expect(fileOf(editor))
      .to.match(/The result\. \*\/\s*value/)
      .and.match(/The cause\. \*\/\s*error/);
  });

  it("a function that is returned has the comment above the return, unless that is hidden", async () => {
    const editor = await rewrite(`
      export function scaleBy(factor: number) {\n/** Scales.\n@param length - In metres. */\nreturn (length: number) => length; }
      export function spy() {\n/** secret @hidden */\nconst peek = () => {}; return peek; }
      export const scalers = [scaleBy(2)];`);
    expect(editor.docs("const [half] = scalers; half()")).to.deep.equal({
      description: "Scales.",
      "@param length": "In metres.",
    });
    expect(fileOf(editor)).not.to.include("secret");
  });

  it("nothing shows twice for a package that builds on the file", async () => {
    const source = `export interface Line {}\n${ADD.replace("const", "export const")}
      export interface Props {\n/** Edits.\n@param text - The new text. */\nonEdit: (text: string) => void }`;
    const editor = await rewrite(source);
    expect(editor.docs("add()")).to.deep.equal(ADDS);
    expect(editor.docs("declare const props: Props; props.onEdit()")).to.deep.equal({
      description: "Edits.",
      "@param text": "The new text.",
    });
    const downstream = (typings) =>
      build({ ...dependency("cart", typings), "src/index.ts": 'export * from "cart";' });
    const [before, after] = [
      await downstream(editor.built["dist/index.d.ts"]),
      await downstream(fileOf(editor)),
    ];
    for (const path of ["add", "Props.onEdit"]) expect(after.docs(path)).to.deep.equal(before.docs(path));
  });

  it("the comments go again when the source loses its docs", async () => {
    const editor = await rewrite(CART);
    const bare = CART.replace(/\/\*\*[^]*?\*\//g, "");
    writeFiles({ "src/index.ts": bare }, editor.folder);
    expect(fileOf(await rewriteIn(editor.folder))).to.equal(editor.built["dist/index.d.ts"]);
  });
});

describe("a destructured export", () => {
  it("has a comment of its own, and leaves that of the statement", async () => {
    const editor = await rewrite(`
      declare const router: {\n/** Goes. */\ngo(): void;\n/** Returns. */\nback(): void };
      /** The shared router. */
      export const {\n/** @addendum Fast. */\ngo, back } = router;`);
    expect(["go", "back"].map((name) => editor.description(name))).to.deep.equal([
      "Goes. ¶ Fast. The shared router.",
      "Returns.",
    ]);
    expect(fileOf(editor)).to.include("/** The shared router. */\nexport declare const");
  });
});

describe("a class in JavaScript", () => {
  it("has its base's docs on the constructor that the compiler prints for it", async () => {
    const source = `/** @template T */
      export class Event {\n/** @param {T} target - What changed. */\nconstructor(target) {} }
      /** @extends {Event<string>} */
      export class TextEvent extends Event {}`;
    const options = { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true } };
    const editor = await rewriteIn(compile(writeProject({ "src/index.js": source }, options)));
    expect(editor.docs("new TextEvent()")).to.include({ "@param target": "What changed." });
  });
});

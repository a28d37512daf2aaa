import { expect } from "chai";
import { build, convertIn } from "../../support/build.js";
import { DECORATOR, decorator } from "../../support/fixtures.js";
import { writeFiles } from "../../support/project.js";

const NOTE = decorator("note(text: string)", "{@value text}");

describe("@addendum", () => {
  it("adds paragraphs after the description, and is inherited with it", async () => {
    const site = await build(`
      export class A {
        /**
         * Runs.
         * @addendum One.
         * @since 1
         * @addendum {braces} stay.
         */
        run(): void {}
      }
      export class B extends A { override run(): void {} }
      export class C extends A {
        /** Mine. */
        override run(): void {}
      }`);
    const text = "Runs. ¶ One. ¶ {braces} stay.";
    expect(["A", "B", "C"].map((name) => site.description(`${name}.run`))).to.deep.equal([
      text,
      text,
      "Mine.",
    ]);
  });

  it("works on a module, a parameter and a property of a type", async () => {
    const site = await build(`
      /**
       * Tools.
       * @addendum All static.
       * @module
       */
      export function f(
        /** The size. @addendum In bytes. */
        size: number,
        options: {
          /** Fast. @addendum Unsafe. */
          fast: boolean;
        },
      ): void {}`);
    expect(site.project.comment.summary).to.deep.equal([{ kind: "text", text: "Tools.\n\nAll static." }]);
    expect(site.docs("f")).to.deep.equal({
      "@param size": "The size. ¶ In bytes.",
      "@param options.fast": "Fast. ¶ Unsafe.",
    });
  });

  it("documents a member for excludeNotDocumented only if its condition holds", async () => {
    const site = await build(
      `/** @addendum {@when on} Kept.\n@param x - X. */ export function kept(x: number) {}
    /** @addendum {@when off} Dropped. */ export function dropped() {}`,
      { excludeNotDocumented: true, addendaDefine: ["on"] },
    );
    expect([site.docs("kept"), site.find("dropped")]).to.deep.equal([
      { description: "Kept.", "@param x": "X." },
      undefined,
    ]);
  });
});

describe("a decorator's @appends", () => {
  for (const experimentalDecorators of [false, true]) {
    it(`shows in every position, with experimentalDecorators ${experimentalDecorators}`, async () => {
      const site = await build(
        `${NOTE}
        /** A form. @addendum Own. */
        @note("Top.") @note("Bottom.")
        export class Form {
          @note("Field.") title = "";
          @note("Static.") static count = 0;
          @note("Auto.") accessor busy = false;
          @note("Getter.") get size(): number { return 0; }
          set size(value: number) {}
          /** By id. */
          find(id: number): void;
          find(name: string): void;
          @note("Overload.") find(key: unknown): void {}
        }`,
        { compilerOptions: { experimentalDecorators } },
      );
      const paths = ["", ".title", ".count", ".busy", ".size#0", ".size#1", ".find#0", ".find#1", ".find"];
      expect(paths.map((path) => site.description(`Form${path}`))).to.deep.equal([
        "A form. ¶ Own. ¶ Top. ¶ Bottom.",
        "Field.",
        "Static.",
        "Auto.",
        "Getter.",
        undefined,
        "By id. ¶ Overload.",
        "By id. ¶ Overload.",
        undefined,
      ]);
    });
  }

  it("shows on parameters of methods and constructors", async () => {
    const source = `${NOTE}
      export class Mailer {
        constructor(@note("Injected.") private port: number) {}
        /** @param to - The address. */
        send(this: Mailer, body: string, @note("Checked.") to: string): void {}
      }`;
    const site = await build(source, { compilerOptions: { experimentalDecorators: true } });
    expect(site.docs("Mailer.constructor")).to.deep.equal({ "@param port": "Injected." });
    expect(site.docs("Mailer.send")).to.deep.equal({ "@param to": "The address. ¶ Checked." });
  });

  it("does not reach an override's parameter when the JSON is read back", async () => {
    const source = `${NOTE}
      export class Mailer {
        /** Sends. */
        send(body: string, @note("Checked.") to: string): void {}
      }
      export class Relay extends Mailer {
        override send(body: string, to: string): void {}
      }`;
    const first = await build(source, { compilerOptions: { experimentalDecorators: true } });
    const site = await convertIn(
      writeFiles({
        "docs.json": first.json(),
        "typedoc.json": { entryPoints: ["docs.json"], entryPointStrategy: "merge" },
      }),
    );
    expect(site.docs("Mailer.send")).to.deep.equal({ description: "Sends.", "@param to": "Checked." });
    expect(site.docs("Relay.send")).to.deep.equal({ description: "Sends." });
  });

  it("is found under every form of import and alias", async () => {
    const site = await build({
      "src/marks.ts": `
        /** @appends Level {@value n}. */
        export default function level(n = 0): ${DECORATOR} { return () => {}; }
        export { level };
        export class Marks {
          /** @appends Static. */
          static mark(...args: any[]): any {}
        }
        export const kit = {
          /** @appends In an object. */
          mark: (...args: any[]): any => {},
        };`,
      "src/again.ts": `export { level as grade } from "./marks";`,
      "src/index.ts": `
        import byDefault, { kit, level as renamed, Marks } from "./marks";
        import * as all from "./marks";
        import { grade } from "./again";
        const alias = renamed;
        const preset = renamed(6);
        export class C {
          @byDefault(1) a = 0;
          @renamed(2) b = 0;
          @all.level(3) c = 0;
          @grade(4) d = 0;
          @(alias(5)) e = 0;
          @preset f = 0;
          @Marks.mark g = 0;
          @kit.mark h = 0;
        }`,
    });
    const levels = [1, 2, 3, 4, 5, 6].map((n) => `Level ${n}.`);
    expect([..."abcdefgh"].map((name) => site.description(`C.${name}`))).to.deep.equal([
      ...levels,
      "Static.",
      "In an object.",
    ]);
  });

  it("is that of the overload called, or else of the implementation", async () => {
    const site = await build(`
      /** @appends For {@value ms} ms. */
      function keep(ms: number): ${DECORATOR};
      function keep(value: unknown, context: DecoratorContext): void;
      /** @appends Kept. */
      function keep(...args: unknown[]): any {}
      export class C {
        @keep(5) a() {}
        @keep b() {}
      }`);
    expect([site.description("C.a"), site.description("C.b")]).to.deep.equal(["For 5 ms.", "Kept."]);
  });

  it("stays with the declaration and with subclasses that do not override it", async () => {
    const site = await build(`${NOTE}
      /** A base. */
      @note("Class.")
      export class Base {
        /** Loads. */
        @note("Cached.") load(): void {}
        @note("Tracked.") size = 0;
      }
      export class Keeps extends Base {}
      export class Overrides extends Base { override load(): void {} override size = 1; }`);
    const descriptions = (name) =>
      [name, `${name}.load`, `${name}.size`].map((path) => site.description(path));
    expect(descriptions("Keeps")).to.deep.equal(["A base.", "Loads. ¶ Cached.", "Tracked."]);
    expect(descriptions("Overrides")).to.deep.equal(["A base.", "Loads.", undefined]);
  });

  it("continues the last paragraph when its value starts with a space", async () => {
    const site = await build(`${NOTE}
      export class C {
        /** Prints. */
        @note(" (in colour)") a() {}
        @note(" (alone)") b() {}
        /**
         * \`\`\`
         * c()
         * \`\`\`
         */
        @note(" (after code)") c() {}
      }`);
    expect([..."abc"].map((name) => site.description(`C.${name}`))).to.deep.equal([
      "Prints. (in colour)",
      "(alone)",
      "``` c() ``` ¶ (after code)",
    ]);
  });

  it("counts for excludeNotDocumented and excludeCategories, where its condition holds", async () => {
    const source = `${decorator("wire(on: boolean)", "{@when on} Sent.")} ${decorator("filed(under: string)", "{@into category} {@value under}")}
      /** A message. */
      export class Message {
        @wire(true) body = "";
        @wire(true) send() {}
        @wire(false) scratch = "";
        @filed("Private") key = "";
      }`;
    const site = await build(source, { excludeNotDocumented: true, excludeCategories: ["Private"] });
    expect(site.find("Message").children.map(({ name }) => name)).to.deep.equal(["body", "send"]);
  });
});

describe("a comment below a decorator", () => {
  it("is the member's, unless there is one above", async () => {
    const site = await build(`${NOTE}
      export class View {
        @note("Bound.")
        /**
         * Draws a {@link View} or a {@link Ghost}.
         * @param scale - How large.
         * @param stale - Gone.
         */
        public draw(scale: number): void {}
        /** Above. */
        @note("Bound.")
        /** Below. */
        hide(): void {}
      }`);
    expect(site.docs("View.draw")).to.deep.equal({
      description: "Draws a [View](#View) or a `Ghost`. ¶ Bound.",
      "@param scale": "How large.",
    });
    expect(site.description("View.hide")).to.equal("Above. ¶ Bound.");
  });

  it("may stand on the decorator's own line", async () => {
    const site = await build(`${decorator("mark()", "Marked.")}
    export class A { @mark() /** Like {@link A.b}. */ a = 0; @mark() /** B. */ @mark() b = 0; }`);
    expect(site.description("A.a")).to.equal("Like [A.b](#A.b). ¶ Marked.");
    expect(site.description("A.b")).to.equal("B. ¶ Marked.");
  });

  it("fails no build with tags that are not the plugin's, or with a missing include", async () => {
    const site = await build(`declare const mark: ${DECORATOR};
    export class A {
      @mark
      /**
       * See {@include ./missing.md}
       * @values small, large
       * @info x
       */
      a = 0;
    }`);
    expect(site.description("A.a")).to.equal("See `{@include ./missing.md}`");
  });

  it("is not a linter's directive, whatever the commentStyle", async () => {
    const site = await build(
      `declare const mark: ${DECORATOR};
    export class Base {\n/** Saves. */\nsave() {} }
    export class Sub extends Base {\n@mark\n// lint-ignore\nsave() {} }`,
      { commentStyle: "all" },
    );
    expect(site.description("Sub.save")).to.equal("Saves.");
  });
});

import { expect } from "chai";
import { rewrite } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";
import { dependency } from "../../support/project.js";

const DECORATORS =
  decorator("retry(times: number)", "Tried {@value times} times.") +
  decorator("replacedBy(name: string)", "{@into deprecated} Use {@value name code}.");

describe("a hover", () => {
  let editor;
  before(async () => {
    const source = `${DECORATORS}
      const LIMIT = 2048;
      export class Shelf<Item> {
        /** @param size - How many it holds. */
        constructor(size: number) {}
        /**
         * Puts \`item\` down.
         * @param item - What to put.
         * @returns A Shelf with room.
         * @throws {RangeError} If it is full.
         */
        put(item: Item): Shelf<Item> { return this; }
        /** Dusts it. */
        dust() {}
        /**
         * Sorts.
         * @param first - What to start with.
         * @param options - How to sort.
         */
        sort(first: number, options: { up: boolean }) {}
        /**
         * Tilts.
         * @deprecated It falls.
         */
        tilt() {}
        /** The label. */
        get label(): string { return ""; }
        /** @param text - A new label. */
        set label(text: string) {}
        /**
         * Orders one.
         * @param model - Which.
         */
        static order(model: string) {}
        /** Takes by name. */
        take(name: string): void;
        /** Takes by place. */
        take(index: number): void;
        take(key: unknown) {}
        /**
         * Fixes it.
         * @param screws - How many.
         */
        protected fix(screws: number) {}
      }
      export class Rack extends Shelf<string> {
        constructor(size: number, @retry(2) public tries: number) { super(size); }
        /** @addendum Up to {@value LIMIT bytes}. */
        @retry(3) put(book: string): Rack { return this; }
        dust() {}
        sort(start: number, { up }: { up: boolean }) {}
        tilt() {}
        get label() { return ""; }
        set label(name: string) {}
        static order(kind: string) {}
        take(index: number): void;
        take(name: string): void;
        @retry(4) take(key: unknown) {}
        /** @addendum Tightly. */
        protected fix(bolts: number) {}
        @replacedBy("put")
        /** Adds one. */
        add() {}
        /**
         * Counts.
         * @returns Some {@value $returns}.
         * @returnType string
         */
        count(): number { return 0; }
      }`;
    editor = await rewrite(source, {
      excludeProtected: true,
      compilerOptions: { experimentalDecorators: true },
    });
  });

  it("says what the page says, with each parameter's text", () => {
    const docs = {
      description: "Puts `book` down. ¶ Up to 2 KiB. ¶ Tried 3 times.",
      "@param book": "What to put.",
      "@returns": "A Rack with room.",
    };
    expect(editor.site.docs("Rack.put")).to.include(docs);
    expect(editor.docs("new Rack().put()")).to.include(docs);
    expect(editor.docs("Rack.order()")).to.deep.equal(editor.site.docs("Rack.order"));
  });

  it("keeps the type of an inherited @throws, which editors show", () => {
    expect(editor.docs("new Rack().put()")["@throws"]).to.equal("{RangeError} If it is full.");
  });

  it("strikes a use through, for a decorator or a parent that deprecates", () => {
    expect(editor.docs("new Rack().add()")).to.deep.equal({
      description: "Adds one.",
      "@deprecated": "Use `put`.",
    });
    const struck = ["add", "tilt", "dust"].map((name) => editor.isStruckThrough(`new Rack().${name}()`));
    expect(struck).to.deep.equal([true, true, false]);
  });

  it("pairs overloads by their types, each with the decorator's text", () => {
    expect(editor.description("new Rack().take(1)")).to.equal("Takes by place. ¶ Tried 4 times.");
    expect(editor.description('new Rack().take("")')).to.equal("Takes by name. ¶ Tried 4 times.");
  });

  it("has a destructured parameter's text at its position", () => {
    expect(editor.docs("new Rack().sort()")).to.include({ "@param __1": "How to sort." });
  });

  it("has a parameter property's text once on the parameter, and on the property", () => {
    expect(editor.docs("new Rack()")).to.deep.equal({
      "@param size": "How many it holds.",
      "@param tries": "Tried 2 times.",
    });
    expect(editor.description("new Rack().tries")).to.equal("Tried 2 times.");
  });

  it("keeps a getter's inherited text when its setter gains a comment", () => {
    expect(editor.description("new Rack().label")).to.equal("The label.");
  });

  it("is composed for a declaration that is not on the site", () => {
    expect(editor.site.find("Rack.fix")).to.equal(undefined);
    expect(editor.docs("new Rack().fix()")).to.deep.equal({
      description: "Fixes it. ¶ Tightly.",
      "@param bolts": "How many.",
    });
  });

  it("speaks of the real return type", () => {
    expect(editor.docs("new Rack().count()")).to.deep.equal({
      description: "Counts.",
      "@returns": "Some `number`.",
    });
  });

  it("is written out, even where an editor would inherit all of it", () => {
    expect(editor.description("new Rack().dust()")).to.equal("Dusts it.");
    expect(editor.rewritten["dist/index.d.ts"].match(/Dusts it/g)).to.have.length(2);
  });
});

describe("an override's hover", () => {
  it("has nothing that its parent's decorators say", async () => {
    const editor = await rewrite(`${DECORATORS}
      export class Feed {
        /** Polls. */
        @retry(2) poll() {}
        @retry(2) ping() {}
        /** Pulls. */
        @replacedBy("poll") pull() {}
      }
      export class Live extends Feed { poll() {} ping() {} pull() {} }
      export class Later extends Live { poll() {} ping() {} pull() {} }`);
    for (const name of ["Live", "Later"]) {
      expect(editor.docs(`new ${name}().poll()`)).to.deep.equal({ description: "Polls." });
      // Markdown renders a link definition as nothing.
      expect(editor.docs(`new ${name}().ping()`)).to.deep.equal({ description: "[//]: #" });
      expect(editor.docs(`new ${name}().pull()`)).to.deep.equal({ description: "Pulls.", "@override": "" });
    }
  });

  it("is judged again, and takes text from a dependency, a mixin and an unexported base", async () => {
    const editor = await rewrite(
      {
        ...dependency(
          "bus",
          "export class Bus {\n/** Emits.\n@param name - Which event. */\nemit(name: string): void; }",
        ),
        "src/index.ts": `
        import { Bus } from "bus";
        class Base extends Bus {
          limit = 1;
          /**
           * Holds {@value limit}.
           * @addendum {@when limit=1} Just one.
           */
          hold() {}
        }
        function Timed<T extends new (...args: any[]) => object>(Parent: T) {
          return class extends Parent {
            /**
             * Waits.
             * @param ms - How long.
             */
            wait(ms: number) {}
          };
        }
        export class Queue extends Timed(Base) {
          limit = 9;
          hold() {}
          emit(event: string) {}
          wait(delay: number) {}
        }
        export const base = new Base();`,
      },
      { validation: false },
    );
    expect(editor.description("base.hold()")).to.equal("Holds 1. ¶ Just one.");
    expect(editor.description("new Queue().hold()")).to.equal("Holds 9.");
    expect(editor.docs("new Queue().emit()")).to.include({ "@param event": "Which event." });
    expect(editor.docs("new Queue().wait()")).to.deep.equal({
      description: "Waits.",
      "@param delay": "How long.",
    });
  });

  it("has no @param for a parameter that it does not have", async () => {
    const typings = `export class Bin {
      /**
       * Empties it.
       * @param key - Long gone.
       * @param force - Even if locked.
       */
      clear(force: boolean): void;
    }`;
    const editor = await rewrite({
      ...dependency("bin", typings),
      "src/index.ts": 'import { Bin } from "bin"; export class Box extends Bin { clear(force: boolean) {} }',
    });
    expect(editor.rewritten["dist/index.d.ts"]).to.include("@param force").and.not.include("Long gone");
  });

  it("has each text once where a parameter has a comment of its own", async () => {
    const source = `${DECORATORS}
      const MAX = 5;
      export class Pump {
        /**
         * @param a - First.
         * @param b - Second.
         * @param c - Third.
         */
        run(a: number, b: number, c: number) {}
      }
      export class Turbo extends Pump {
        run(/** Mine, to {@value MAX}. */ a: number,
          /** {@inheritDoc} Twice. */
          b: number,
          /** Last. */
          @retry(2) c: number,
        ) {}
      }`;
    const editor = await rewrite(source, { compilerOptions: { experimentalDecorators: true } });
    expect(editor.docs("new Turbo().run()")).to.deep.equal({
      "@param a": "Mine, to 5.",
      "@param b": "Second. Twice.",
      "@param c": "Last. - Tried 2 times.",
    });
  });
});

describe("a hover beyond classes", () => {
  let editor;
  before(async () => {
    editor = await rewrite(`
      /**
       * Finds a word.
       * @param word - What to find.
       * @returns Its place.
       */
      export function find(word: string): number;
      export function find(word: string, from: number): number;
      export function find(word: string) { return 0; }
      /**
       * Trims.
       * @param text - What to trim.
       */
      export function trim(text: string) {}
      /** @addendum Both ends. */
      export const strip = trim;
      export const tools = { trim, cut: trim };
      export const { cut } = tools;
      /** A knife. */
      export class Knife {}
      export const Blade = Knife;
      export interface Sink {
        /**
         * Takes a line.
         * @param line - The text.
         */
        take(line: string): void;
        /** How many fit. */
        size: number;
      }
      export const sink = {
        take(text: string) {},
        /** @addendum Just one. */
        size: 1,
      } satisfies Sink;
      export interface Named extends Omit<Sink, "size"> {
        /** @inheritDoc */
        size: string;
      }
      function scaler() {
        /**
         * Scales.
         * @param by - The factor.
         */
        return (by: number) => by;
      }
      export const scale = scaler();
      /**
       * @wraps work
       * @appends After {@value ms duration}.
       */
      export declare function later<Args extends unknown[]>(work: (...args: Args) => void, ms: number): (...args: Args) => void;
      export const trimLater = later(trim, 1000);
      /** Opens. */
      function open() {}
      /** @addendum Since 2.0. */
      export { open };
      /** Closes. */
      function close() {}
      /** @addendum For good. */
      export default close;`);
  });

  const TRIMS = { description: "Trims.", "@param text": "What to trim." };
  const EXPECTED = {
    "find('', 1)": { description: "Finds a word.", "@param word": "What to find.", "@returns": "Its place." },
    strip: { description: "Trims. ¶ Both ends.", "@param": "text - What to trim." },
    "tools.trim": { description: "Trims.", "@param": "text - What to trim." },
    "tools.cut()": TRIMS,
    "cut()": TRIMS,
    Blade: { description: "A knife." },
    "sink.take()": { description: "Takes a line.", "@param text": "The text." },
    "sink.size": { description: "How many fit. ¶ Just one." },
    "({} as Named).size": { description: "How many fit." },
    "scale()": { description: "Scales.", "@param by": "The factor." },
    "trimLater()": { ...TRIMS, description: "Trims. ¶ After 1 s." },
    later: { "@wraps": "work", "@appends": "After {@value ms duration}." },
    "open()": { description: "Opens. ¶ Since 2.0." },
    "main()": { description: "Closes. ¶ For good." },
  };
  for (const [use, docs] of Object.entries(EXPECTED))
    it(`is composed for ${use}`, () => expect(editor.docs(use)).to.deep.equal(docs));

  it("says what the page of a default export says", () => {
    expect(editor.site.description("default")).to.equal("Closes. ¶ For good.");
  });
});

describe("a hover in JavaScript's declarations", () => {
  it("is composed for overrides, typedefs and an object's members", async () => {
    const source = `
      const MAX = 5;
      export class Pen {
        /**
         * Writes.
         * @param {string} text - What to write.
         * @returns {boolean} Whether it fit.
         */
        write(text) { return true; }
      }
      export class Quill extends Pen {
        /**
         * @addendum Slowly.
         * @param {string} words
         * @returns {true}
         */
        write(words) { return true; }
      }
      /**
       * At most {@value MAX} lines.
       * @typedef {object} Page
       * @property {number} lines - Up to {@value MAX}.
       */
      export const inks = {
        /** Lasts {@value MAX} days. */
        blue: 1,
      };`;
    const options = { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true, checkJs: true } };
    const editor = await rewrite({ "src/index.js": source }, options);
    expect(editor.docs("new Quill().write()")).to.deep.equal({
      description: "Writes. ¶ Slowly.",
      "@param words": "What to write.",
      "@returns": "Whether it fit.",
    });
    expect(editor.description("let page: Page")).to.equal("At most 5 lines.");
    expect(editor.description("({} as Page).lines")).to.equal("Up to 5.");
    expect(editor.description("inks.blue")).to.equal("Lasts 5 days.");
    expect(editor.rewritten["dist/index.d.ts"].match(/\/\*\*[^]*?\*\//g).join()).not.to.include("@value");
  });

  it("stays as it is on a class that has a @template and nothing to gain", async () => {
    const source = `
      /** @template {object} Ink */
      export class Pen {}
      /**
       * @since 2
       * @template {object} Ink
       * @extends {Pen<Ink>}
       */
      export class Quill extends Pen {}`;
    const options = { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true } };
    const { built, rewritten } = await rewrite({ "src/index.js": source }, options);
    expect(rewritten).to.deep.equal(built);
  });
});

describe("a hover with presets", () => {
  it("has what they append, on classes, members, parameters and wrapped functions", async () => {
    const declared = (...names) =>
      names.map((name) => `export function ${name}(...args: any[]): any;`).join("\n");
    const files = {
      ...dependency("@nestjs/common", declared("Controller", "Get", "Param")),
      ...dependency("class-validator", declared("IsInt")),
      ...dependency(
        "lodash",
        "export function once<A extends any[]>(func: (...args: A) => void): (...args: A) => void;",
      ),
      "src/index.ts": `
        import { Controller, Get, Param } from "@nestjs/common";
        import { IsInt } from "class-validator";
        import { once } from "lodash";
        @Controller("cats")
        export class Cats {
          @IsInt() lives = 9;
          /** Finds one. */
          @Get(":id") find(@Param("id") id: string) {}
        }
        /** Feeds them. */
        function feedAll() {}
        export const feed = once(feedAll);`,
    };
    const addendaPresets = ["nestjs", "class-validator", "lodash"];
    const editor = await rewrite(files, {
      addendaPresets,
      compilerOptions: { experimentalDecorators: true },
    });
    expect(editor.docs("new Cats().find()")).to.deep.equal({
      description: "Finds one. ¶ `GET /cats/:id`",
      "@param id": "From the path parameter `id`.",
    });
    expect(editor.description("Cats"))
      .to.include("Handles requests under `/cats`.")
      .and.include("| `GET /cats/:id` | `find` |");
    for (const [use, path] of [
      ["new Cats().lives", "Cats.lives"],
      ["feed()", "feed"],
    ])
      expect(editor.description(use)).to.be.a("string").that.equals(editor.site.description(path));
  });
});

describe("a parent's `@param options.x`", () => {
  it("is left out where the override takes no such option", async () => {
    const editor = await rewrite(`
      export class Base {
        /**
         * @param options - The options.
         * @param options.text - The text.
         * @param options.pattern - The line end.
         */
        constructor(options: { text: string; pattern?: RegExp }) {}
      }
      export class Child extends Base {
        constructor(options: { text: string }) { super(options); }
      }`);
    const [, child] = editor.rewritten["dist/index.d.ts"].split("class Child");
    expect(child).to.include("The text.").and.not.include("The line end.");
  });
});

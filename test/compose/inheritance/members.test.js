import { expect } from "chai";
import { build } from "../../support/build.js";
import { DECORATOR, decorator } from "../../support/fixtures.js";

describe("overloads", () => {
  const SHELF = `
    export class Shelf<K> {
      /** By key. */
      take(key: K[]): void;
      /** By place. */
      take(row: number, column: number): void;
      /** By test. */
      take<T>(test: (item: T) => boolean): void;
      take(...args: unknown[]): void {}
    }`;

  it("pair by parameter types, through type arguments, and stay blank with no partner", async () => {
    const site = await build(`${SHELF}
      export class Rack extends Shelf<string> {
        override take(when: Date): void;
        override take<U>(check: (item: U) => boolean): void;
        override take(row: number, column: number): void;
        override take(key: string[]): void;
        override take(...args: unknown[]): void {}
      }`);
    expect([0, 1, 2, 3].map((index) => site.description(`Rack.take#${index}`))).to.deep.equal([
      undefined,
      "By test.",
      "By place.",
      "By key.",
    ]);
  });

  it("add nothing to what TypeDoc shows on a lone signature that stands for several", async () => {
    const rack = (name, comment) =>
      `export class ${name} extends Shelf<string> {\n${comment}\noverride take(...args: unknown[]): void {} }`;
    const site = await build(`${SHELF} ${rack("Bare", "")} ${rack("Tagged", "/** @since 1 */")}`);
    expect(site.docs("Bare.take")).to.deep.equal({ description: "By key." });
    expect(site.docs("Tagged.take")).to.deep.equal({ "@since": "1" });
  });

  it("are all served by a sole parent signature", async () => {
    const site = await build(`
      export interface Sink {
        /**
         * Writes.
         * @param data - What to write.
         */
        write(data: never): void;
      }
      export class File implements Sink {
        write(text: string): void;
        write(byte: number): void;
        write(data: unknown): void {}
      }`);
    expect(site.docs("File.write#1")).to.deep.equal({
      description: "Writes.",
      "@param byte": "What to write.",
    });
  });

  it("follow the names where one puts a parameter in front of its parent's", async () => {
    const site = await build(`
      export interface Task {\n/** @param handler - Gets the error. */\nfail(handler?: () => void): void }
      export interface Job extends Task {
        fail(listener?: () => void): void;
        fail(kind: Function, handler?: () => void): void;
      }`);
    expect(site.docs("Job.fail#0")).to.deep.equal({ "@param listener": "Gets the error." });
    expect(site.docs("Job.fail#1")).to.deep.equal({ "@param handler": "Gets the error." });
  });

  it("keep the first overload's comment where TypeDoc shows it", async () => {
    const site = await build(`
      /**
       * Pads.
       * @param text - The text.
       * @addendum With spaces.
       */
      export function pad(text: string): string;
      export function pad(width: number, text: string): string;
      export function pad(): string { return ""; }`);
    expect(site.docs("pad#1")).to.deep.equal({
      description: "Pads. ¶ With spaces.",
      "@param text": "The text.",
    });
  });

  it("give a lone signature only the fields on which they agree", async () => {
    const overload = (type, text) =>
      `/**\n * Gets.\n * @param key - ${text}\n * @param n - A count.\n * @returns For ${text}\n */\nget(key: ${type}, n: number): number;`;
    const site = await build(`
    export interface Base {\n${overload("string", "A name.")}\n${overload("number", "An index.")} }
    export class Sub implements Base {\n/** {@inheritDoc} */\nget(key: string | number, n: number) { return 0; } }`);
    expect(site.docs("Sub.get")).to.deep.equal({ description: "Gets.", "@param n": "A count." });
  });

  it("leave blank one that stands for several of the parent's", async () => {
    const site = await build(`
    export declare class Base {\n/** Open. */\non(event: "open"): void;\n/** Close. */\non(event: "close"): void; }
    export declare class Sub extends Base {\non(event: "close"): void;\non(event: string): void; }`);
    expect(site.docs("Sub.on#1")).to.deep.equal({});
  });

  it("may be declared by JSDoc's @overload", async () => {
    const overload = (type, text = "") => `/** ${text}\n * @overload\n * @param {${type}} key */`;
    const site = await build(
      {
        "src/index.js": `/** @appends Cached. */
        function cached(/** @type {any} */ a, /** @type {any} */ b) {}
        export class Base {\n/** Gets.\n * @param {any} key The key. */\nget(key) {} }
        export class Sub extends Base {
          ${overload("string", "By name.")}\n${overload("number")}
          /** @param {any} key */
          @cached get(key) {}
        }`,
      },
      { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true, noEmit: true } },
    );
    expect([site.docs("Sub.get#0"), site.docs("Sub.get#1")]).to.deep.equal([
      { description: "By name. ¶ Cached.", "@param key": "The key." },
      { description: "Gets. ¶ Cached.", "@param key": "The key." },
    ]);
  });
});

describe("accessors and properties", () => {
  it("pair getter with getter and setter with setter", async () => {
    const site = await build(`
      export class Clock {
        /** Reads the time. */
        get time(): number { return 0; }
        /**
         * Sets the time.
         * @param seconds - Since midnight.
         */
        set time(seconds: number) {}
        /** Reads the zone. */
        get zone(): string { return ""; }
        set zone(name: string) {}
      }
      export class Watch extends Clock {
        override set time(value: number) {}
        override get time(): number { return 0; }
        override get zone(): string { return ""; }
        override set zone(name: string) {}
      }`);
    expect(site.docs("Watch.time#0")).to.deep.equal({ description: "Reads the time." });
    expect(site.docs("Watch.time#1")).to.deep.equal({
      description: "Sets the time.",
      "@param value": "Since midnight.",
    });
    // With no documented partner, it keeps what TypeDoc shows.
    expect(site.docs("Watch.zone#1")).to.deep.equal({ description: "Reads the zone." });
  });

  it("show a property's description once on a getter that implements it", async () => {
    const implementation = (name, comment) =>
      `export class ${name} implements Sized {\n${comment}\nget size() { return 0; } }`;
    const site = await build(`${decorator("cached()", "Cached.")}
      export interface Sized {
        /** The size. */
        size: number;
      }
      ${implementation("Own", "/** Counts. */")}
      ${implementation("Tagged", "/** @since 1 */")}
      ${implementation("Asks", "/** @inheritDoc */")}
      ${implementation("Adds", "/** @addendum In bytes. */")}
      ${implementation("Decorated", "@cached()")}`);
    const descriptions = ["Own", "Tagged", "Asks", "Adds", "Decorated"].map((name) =>
      site.description(`${name}.size`),
    );
    expect(descriptions).to.deep.equal([
      "The size. ¶ Counts.",
      "The size.",
      "The size.",
      "The size. ¶ In bytes.",
      "The size. ¶ Cached.",
    ]);
  });

  it("cover arrow functions, statics, parameter properties, symbols and interfaces", async () => {
    const site = await build(`
      export abstract class Door {
        /**
         * Knocks.
         * @param times - How often.
         * @returns Whether anyone came.
         */
        abstract knock: (times: number) => boolean;
        /** The colour. */
        abstract colour: string;
        /** Builds one. */
        static build(): void {}
        /** Lists the hinges. */
        *[Symbol.iterator]() {}
      }
      export class Gate extends Door {
        constructor(public colour: string) { super(); }
        /** Rattles. */
        knock = (count: number) => true;
        /** @addendum Of iron. */
        static override build(): void {}
        /** @addendum Both. */
        override *[Symbol.iterator]() {}
      }
      export interface Hatch extends Door {
        /** @addendum Always grey. */
        colour: "grey";
      }`);
    expect(site.docs("Gate.knock")).to.deep.equal({
      description: "Knocks. ¶ Rattles.",
      "@param count": "How often.",
      "@returns": "Whether anyone came.",
    });
    expect(
      ["Gate.colour", "Gate.build", "Gate.[iterator]", "Hatch.colour"].map((path) => site.description(path)),
    ).to.deep.equal([
      "The colour.",
      "Builds one. ¶ Of iron.",
      "Lists the hinges. ¶ Both.",
      "The colour. ¶ Always grey.",
    ]);
  });

  it("do not mix a static member with an instance member of the same name", async () => {
    const site = await build(`
      export class A {
        /** Static. */
        static make(): void {}
      }
      export class B extends A {
        /** @since 1 */
        make(): void {}
      }`);
    expect(
      site.find("B").children.find(({ name, flags }) => name === "make" && !flags.isStatic).signatures[0]
        .comment.summary,
    ).to.deep.equal([]);
  });

  it("keep the default of a narrowed property if they ask to inherit", async () => {
    const site = await build(`
    export class Base {\n/** Mode.\n@defaultValue "a" */\nmode?: string; }
    export class Sub extends Base {\n/** @inheritDoc */\ndeclare mode?: "a" | "b"; }`);
    expect(site.docs("Sub.mode")).to.deep.equal({ description: "Mode.", "@defaultValue": '```ts "a" ```' });
  });
});

describe("classes and constructors", () => {
  const BASE = `
    /**
     * A table.
     * @typeParam Key - Finds a row.
     * @typeParam Row - One entry.
     */
    export class Table<Key, Row> {
      /**
       * Makes a table.
       * @param name - Its name.
       * @param size - Its size.
       */
      constructor(name: string, size: number) {}
    }`;

  it("inherit a description only when they ask, but a constructor's parameters always, by name", async () => {
    const site = await build(`${BASE}
      /** @category Data */
      export class Silent extends Table<1, 2> {
        constructor(flag: boolean, name: string) { super(name, 0); }
      }
      /** @addendum Sorted. */
      export class Asking extends Silent {
        /** @inheritDoc */
        constructor(size: number) { super(true, ""); }
      }`);
    expect(site.description("Silent")).to.equal(undefined);
    expect(site.docs("Silent.constructor")).to.deep.equal({ "@param name": "Its name." });
    expect(site.description("Asking")).to.equal("A table. ¶ Sorted.");
    expect(site.docs("Asking.constructor")).to.deep.equal({
      description: "Makes a table.",
      "@param size": "Its size.",
    });
  });

  it("match type parameters by what is passed to the base", async () => {
    const site = await build(
      `${BASE} \n/** @inheritDoc */ export class List<Item, Key> extends Table<number, Item> {}`,
    );
    expect(site.docs("List")).to.deep.equal({ description: "A table.", "@typeParam Item": "One entry." });
  });

  it("take a comment below a decorator as their own", async () => {
    const site = await build(`${BASE}
      declare const mark: ${DECORATOR};
      @mark
      /** @addendum See {@link Table}. */
      export class Marked extends Table<1, 2> {}`);
    expect(site.description("Marked")).to.equal("A table. ¶ See [Table](#Table).");
  });

  it("take no parameter from the constructor of a hidden class", async () => {
    const site = await build(`
    /** @hidden */
    export class Base {\n/** @param c - Secret. */\nconstructor(c: number) {} }
    export class Sub extends Base { constructor(c: number) { super(c); } }`);
    expect(site.docs("Sub.constructor")).to.deep.equal({});
  });
});

describe("a comment that TypeDoc keeps in an unusual place", () => {
  it("keeps the tags of a getter that a mapped type has made a property of", async () => {
    const site = await build(`
      export interface Paint {
        /** How shiny.
         * @since 2 */
        get gloss(): number;
        set gloss(value: number);
      }
      export interface Options extends Partial<Paint> {}`);
    expect(site.docs("Options.gloss")).to.deep.equal({ description: "How shiny.", "@since": "2" });
  });

  it("fills the type parameters of an alias for a function type", async () => {
    const site = await build(`
      /** @typeParam T - What is read. */
      export interface Source<T> { value: T }
      /** @inheritParams Source */
      export type Reader<T> = () => T;`);
    expect(site.find("Reader").typeParameters[0].comment.summary[0].text).to.equal("What is read.");
    expect(site.find("Reader").comment?.blockTags ?? []).to.deep.equal([]);
  });
});

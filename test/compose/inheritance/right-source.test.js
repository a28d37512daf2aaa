// Text that stands near a declaration, and is about something else.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { attempt, build, expectMessages } from "../../support/build.js";
import { rewrite } from "../../support/editor.js";

describe("overloads with type parameters", () => {
  it("pair by constraint, whatever the names and the order", async () => {
    const site = await build(`
      export declare class Page<Tags, Shapes> {
        /** Finds a tag. */ find<K extends keyof Tags>(name: K): void;
        /** Finds a shape. */ find<K extends keyof Shapes>(name: K): void;
      }
      export declare class Home extends Page<{ p: 1 }, { circle: 1 }> {
        find<S extends keyof { circle: 1 }>(name: S): void;
        find<T extends keyof { p: 1 }>(name: T): void;
      }`);
    expect([0, 1].map((each) => site.description(`Home.find#${each}`))).to.deep.equal([
      "Finds a shape.",
      "Finds a tag.",
    ]);
  });

  it("share a parameter's text under another name, and not under another constraint", async () => {
    const site = await build(`
      /** Finds.\n@param key - A title. */ export declare function find<T extends string>(key: T): void;
      /** Finds all. */ export declare function find<U extends string>(key: U, all: boolean): void;
      /** Finds by number. */ export declare function find<T extends number>(key: T): void;`);
    expect([1, 2].map((each) => site.docs(`find#${each}`)["@param key"])).to.deep.equal([
      "A title.",
      undefined,
    ]);
  });
});

describe("a parameter of another type", () => {
  const textsIn = (site, ...paths) => paths.map((path) => Object.values(site.docs(path)).join());

  it("takes nothing under another name, unless it asks or the types overlap", async () => {
    const site = await build(
      `export class Lens {}
      export class Layer {\n/** @param lens - Its lens. */ paint(lens: Lens | boolean) {} }
      export class Words extends Layer {\n/** @beta */ paint(words: string[] & { a: 1 }) {} }
      export class Count extends Layer {\n/** @beta */ paint(count: number) {} }
      export class Asking extends Layer {\n/** @param count - {@inheritDoc} */ paint(count: number) {} }`,
      { skipErrorChecking: true },
    );
    expect(site.docs("Count.paint")).to.deep.equal({ modifiers: "@beta" });
    expect(site.docs("Words.paint")["@param words"]).to.equal("Its lens.");
    expect(site.docs("Asking.paint")["@param count"]).to.equal("Its lens.");
  });

  it("takes nothing in a constructor, unless the base's type is generic or all optional", async () => {
    const child = (name, base, type) =>
      `export declare class ${name} extends ${base} { constructor(options: ${type}) }`;
    const site = await build(`
      export declare class Named {\n/** @param options - Names. */ constructor(options: string[]) }
      export declare class Open {\n/** @param options - Settings. */ constructor(options: { node?: 1 }) }
      export declare class Box<T> {\n/** @param options - Items. */ constructor(options: T[]) }
      ${child("A", "Named", "{ speed: 1 }")} ${child("B", "Open", "{ speed: 1 }")}
      ${child("C", "Open", "string[]")} ${child("D", "Box<1>", "1[]")}`);
    expect(textsIn(site, ...[..."ABCD"].map((name) => `${name}.constructor`))).to.deep.equal([
      "",
      "Settings.",
      "",
      "Items.",
    ]);
  });
});

describe("an implementation's tags", () => {
  it("go to no overload if they stand twice for one field", async () => {
    const site = await build(`
      export function wait(until: number, why: string): 1;
      export function wait(until: Date, why: string): 1;
      /** @param until - Seconds.\n@param until - A moment.\n@param why - The reason. */
      export function wait(until: number | Date, why: string) { return 1; }`);
    expect(site.docs("wait#1")).to.deep.equal({ "@param why": "The reason." });
  });

  it("gain no inherited `@param`", async () => {
    const site = await build(`
      export class Shelf {\n/** @param size - How many. */ constructor(size?: number) {} }
      export class Rack extends Shelf {
        constructor(name: string, size?: number);
        constructor(slot: number, size?: number);
        constructor(key: unknown, size?: number) { super(size); }
      }`);
    expect(site.docs("Rack.constructor")).to.deep.equal({});
    expect(site.docs("Rack.constructor#1")).to.deep.equal({ "@param size": "How many." });
  });
});

describe("an override", () => {
  it("takes no text that names a parameter which it lacks, unless it asks", async () => {
    const site = await build(`
      export class A {
        /** @param key - Read with \`mode\`.\n@param mode - How.\n@returns A \`T\`. */
        read<T>(key: string, mode?: T): unknown { return 1; }
      }
      export class B extends A {\n/** Mine. */ read(key: string) { return 1; } }
      export class C extends A {\n/** @inheritDoc */ read(key: string): unknown { return 1; } }`);
    expect(site.docs("B.read")).to.deep.equal({ description: "Mine." });
    expect(site.docs("C.read")).to.deep.equal({ "@param key": "Read with `mode`.", "@returns": "A `T`." });
  });

  it("with an empty `@see` beside another shows that one once", async () => {
    const site = await build(`export class A {\n/** Turns. */ turn() {} }
      export class B extends A {\n/** Spins.\n@see @see Euler */ turn() {} }`);
    expect(site.docs("B.turn")["@see"].match(/Euler/g)).to.have.length(1);
  });

  it("that only throws takes no `@returns`, and passes it on", async () => {
    const site = await build(`
      export interface Store {\n/** @returns The place. */ put(): number }
      export class Stub implements Store {\n/** Fails. */ put(): number { throw new Error(); } }
      export class Disk extends Stub {\n/** Writes. */ put() { return 1; } }`);
    expect([site.returns("Stub.put"), site.returns("Disk.put")]).to.deep.equal([undefined, "The place."]);
  });

  it("names its return type with that type's own arguments", async () => {
    const site = await build(`
      export class Pile<T> {
        /** @returns A \`Pile<T>\`, as {@link Pile}<T>. */ flip(): Pile<T> { return this; }
      }
      export class Cards extends Pile<number> { flip(): Cards { return this; } }
      export class Pairs<K, V> extends Pile<K> { flip(): Pairs<K, V> { return this; } }`);
    expect(site.returns("Cards.flip")).to.equal("A `Cards`, as [Cards](#Cards).");
    expect(site.returns("Pairs.flip")).to.equal("A `Pairs<K, V>`, as [Pairs](#Pairs)<K, V>.");
  });

  for (const [own, expected] of [
    ["TypeError {@inheritDoc}", "TypeError if it is no text"],
    ["`RangeError` {@inheritDoc}", "`RangeError` if it is long"],
    ["{TypeError} {@inheritDoc}", "TypeError if it is no text"],
    ["SyntaxError {@inheritDoc}", "SyntaxError"],
    ["Also {@inheritDoc}", "Also RangeError if it is long ¶ TypeError if it is no text"],
  ])
    it(`with "@throws ${own}" takes the text for that error`, async () => {
      const site = await build(`
        export class A {\n/**\n * @throws RangeError if it is long\n * @throws TypeError if it is no text\n */ run() {} }
        export class B extends A {\n/** Mine.\n@throws ${own} */ run() {} }`);
      expect(site.docs("B.run")["@throws"]).to.equal(expected);
    });
});

describe("a target for one field", () => {
  const TARGETS = `
    export interface Props {
      /** Called after an edit of \`text\`.\n@param text - The new text. */ onEdit: (text: string) => void;
      /** How many fit.\n@remarks Optional. */ size: number;
      bare: number;
    }
    /** Moves.\n@param from - An old path.\n@param to - A free path. */ export function move(from: string, to: string) {}`;

  it("gives a callback's description to the parameter of its name", async () => {
    const site = await build(`${TARGETS}
      /** @param onEdit - {@inheritDoc Props.onEdit} */ export function watch(onEdit: () => void) {}
      /** @param words - {@inheritDoc Props.onEdit} */ export function edit(words: string) {}`);
    expect(site.docs("watch")).to.deep.equal({ "@param onEdit": "Called after an edit of `text`." });
    expect(site.docs("edit")).to.deep.equal({ "@param words": "The new text." });
  });

  it("gives nothing more to a parameter or a parameter property", async () => {
    const site = await build(`${TARGETS}
      export class Box {
        /** @param size - {@inheritDoc Props.size}\n@param to - {@inheritDoc move} */
        constructor(public size: number, public to: string) {}
      }`);
    expect(site.docs("Box.size")).to.deep.equal({ description: "How many fit." });
    expect(site.docs("Box.to")).to.deep.equal({ description: "A free path." });
    expect(site.signature("Box.constructor").parameters[0].comment.blockTags).to.deep.equal([]);
  });

  it("may be a parameter, wherever it is named", async () => {
    const site = await build(`${TARGETS}
      /** @param path - {@inheritDoc move.to} */ export function create(path: string) {}
      /** @inheritDoc move.to */ export const home = "";
      /** Home.\n@addendum {@inheritDoc move.from} */ export const old = "";`);
    expect(site.docs("create")).to.deep.equal({ "@param path": "A free path." });
    expect(site.docs("home")).to.deep.equal({ description: "A free path." });
    expect(site.description("old")).to.equal("Home. ¶ An old path.");
  });

  it("gets one warning if it has nothing for that field", async () => {
    const { warnings } = await attempt(`${TARGETS}
      /** @param size - {@inheritDoc Props.bare} */ export declare function make(size: number): void;
      export declare function make(size: number, label: string): void;
      /** @param size - {@inheritDoc move} */ export function grow(size: number) {}
      /** @param size - {@inheritDoc move.too} */ export function shrink(size: number) {}`);
    expectMessages(warnings, ["Props.bare", "no docs to give"], ['"move"', "no docs to give"], ["move.too"]);
  });
});

describe("a target", () => {
  it("is found after a lone backtick", async () => {
    const site = await build(`/** Splits. */ export function split() {}
      /**\n * Knows \`.\n *\n * @inheritDoc split\n * Gives \`null\`.\n */ export function trySplit() {}`);
    expect(site.description("trySplit")).to.equal("Splits. ¶ Knows `. ¶ Gives `null`.");
  });

  it("in a typed object is the member written there, or else the type's", async () => {
    const site = await build(`
      interface Keys {\n/** Of the type. */ save(): void; \n/** Opens. */ open(): void }
      const keys: { file: Keys } = { file: {\n/** Saves. */ save() {}, open() {} } };
      /** @inheritDoc keys.file.save */ export function save() {}
      /** @inheritDoc keys.file.open */ export function open() {}`);
    expect([site.description("save"), site.description("open")]).to.deep.equal(["Saves.", "Opens."]);
  });

  it("keeps the meaning of its links without the compiler's help", async () => {
    const site = await build(
      `export class Door {\n/** Undone by {@link close}. */ open() {} close() {} }
      export class Shop {\n/** @inheritDoc Door.open */ unlock() {} close() {} }`,
      { useTsLinkResolution: false },
    );
    expect(site.description("Shop.unlock")).to.equal("Undone by [close](#Door.close).");
  });
});

describe("another name", () => {
  const ROUND = "/** Rounds.\n@param value - Any number. */ export function roundUp(value: number) {}";

  it("keeps its own `@param`", async () => {
    const site = await build(
      `${ROUND}\n/** Rounds a price.\n@param value - Cents. */ export const price = roundUp;`,
    );
    expect(site.docs("price")["@param value"]).to.equal("Cents.");
  });

  it("may declare `typeof` the original, or be a part of its name", async () => {
    const site = await build(
      `${ROUND} declare function other(value: number): void;
      export const same: typeof roundUp = roundUp;
      export const typed: typeof other = roundUp;
      interface Part { (): void }
/** A panel. */ declare const TabsPanel: Part;
export const Tabs = { Panel: TabsPanel, Pane: TabsPanel };`,
      { validation: false },
    );
    expect([site.description("same"), site.description("typed")]).to.deep.equal(["Rounds.", undefined]);
    expect([site.description("Tabs.Panel"), site.description("Tabs.Pane")]).to.deep.equal([
      "A panel.",
      undefined,
    ]);
  });

  it("that is destructured is seen through by a wrapper", async () => {
    const site = await build(`
      /** @wraps action */ declare function later(action: () => void): () => void;
      declare const api: {\n/** Loads. */ load(): void };
      const { load } = api;
      export const soon = later(load);`);
    expect(site.description("soon")).to.equal("Loads.");
  });
});

describe("a bare `@inheritDoc`", () => {
  it("on a subclass's getter does not take the docs of its type", async () => {
    const site = await build(`/** Maps names to plugins. */ export type Needs = string[];
      export class Base {}
      export class Tool extends Base {\n/** @inheritDoc */ static get requires(): Needs { return []; } }`);
    expect(site.docs("Tool.requires")).to.deep.equal({});
  });

  it("takes what an indexed access or `typeof` names", async () => {
    const site = await build(`
      export interface Order {\n/** On the receipt. */ id: string }
      /** Sends. */ export function send() {}
      /** @inheritDoc */ export type Id = Order["id"];
      /** @inheritDoc */ export type Send = typeof send;
      export type Unasked = Order["id"];`);
    expect(["Id", "Send", "Unasked"].map((name) => site.description(name))).to.deep.equal([
      "On the receipt.",
      "Sends.",
      undefined,
    ]);
  });
});

describe("a dead link", () => {
  it("is reported once, and not again where a mapped type shows its getter", async () => {
    const { warnings } = await attempt(`
      export class Model { patch(values: { [K in keyof this]?: unknown }) {} }
      export class Page extends Model {\n/** See {@link Missing}. */ get title() { return ""; } }`);
    expectMessages(warnings, ["Missing", "Page.title"]);
  });
});

describe("a parameter in the place of another", () => {
  it("takes the text of its name, where an earlier one is dropped", async () => {
    const site = await build(`
      export class Synth {\n/** @param note - What.\n@param time - When. */ play(note: string, time?: string) {} }
      export class Noise extends Synth {\n/** Hisses. */ play(time?: string) {} }`);
    expect(site.docs("Noise.play")["@param time"]).to.equal("When.");
  });

  it("takes nothing if it is another flag, or a string for a type that is not found", async () => {
    const base =
      "/** @param deep - Looks in.\n@param view - The camera. */ has(deep?: boolean, view?: Camera): void";
    const site = await build(
      {
        "src/index.ts": 'export * from "./shapes.js";',
        "src/shapes.d.ts": `export class A {\n${base} }
          export class B extends A {\n/** Mine. */ has(inWorld?: boolean, text?: string): void }
          export class C extends A {\n/** Mine. */ has(isDeep?: boolean, eye?: Camera): void }`,
      },
      { validation: false },
    );
    expect(site.docs("B.has")).to.deep.equal({ description: "Mine." });
    expect(site.docs("C.has")).to.include({ "@param isDeep": "Looks in.", "@param eye": "The camera." });
  });
});

describe("an overload with no comment", () => {
  it("keeps its own first overload's text before what a parent's only borrows", async () => {
    const overloads = (name) =>
      `{\n/** Is it in the ${name}? */ has(x: number, y: number): boolean; has(point: object): boolean }`;
    const site = await build(`export declare class Shape ${overloads("shape")}
      export declare class Line extends Shape ${overloads("line")}`);
    expect(site.description("Line.has#1")).to.equal("Is it in the line?");
  });

  it("keeps its own first overload's text before the parent's text which that replaces", async () => {
    const site = await build(`export declare class Field<T> {
        /** Checks a value. */ check(value: T): T | undefined;
        check(value?: any): T;
      }
      export declare class Menu extends Field<string> {
        /** Checks an option. */ check(value: string): string | undefined;
        check(value?: string): string;
      }`);
    expect(site.description("Menu.check#1")).to.equal("Checks an option.");
  });
});

describe("a default export", () => {
  it("is called by its declared name in inherited `@returns` text", async () => {
    const site = await build({
      "src/index.ts": 'export { default as Tile, Box } from "./tile.js";',
      "src/tile.ts": `export class Box {\n/** @returns This Box. */ move(): Box { return this; } }
        export default class Tile extends Box { move(): Tile { return this; } }`,
    });
    expect(site.returns("Tile.move")).to.equal("This Tile.");
  });
});

describe("a property that a constructor's parameter does not declare", () => {
  it("is in neither the report nor a hover", async () => {
    const source = `
      export class A {\n/** @param all - Settings.\n@param all.anchor - The centre. */ constructor(all: { anchor?: 1 }) {} }
      export class B extends A {\n/** @param all - Mine. */ constructor(all: object) { super(all); } }`;
    const { folder, rewritten } = await rewrite(source, { addendaReport: "report.json" });
    expect(rewritten["dist/index.d.ts"].split("class B")[1]).not.to.include("anchor");
    expect(JSON.parse(readFileSync(join(folder, "report.json"), "utf8")).changes).to.deep.equal([]);
  });
});

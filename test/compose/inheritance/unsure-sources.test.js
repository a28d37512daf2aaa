import { expect } from "chai";
import { attempt, build, withoutPlugin } from "../../support/build.js";

const CHECK = "export interface Check { (text: string): boolean }\ndeclare function check(): Check;";
const USER = `export interface User {\n/** The full name. */\nname: string }`;

/** Each has a path, its field, the text that is not sure to be true there, and a source. `%` is where it may ask. */
const UNSURE = {
  "a getter's text on a setter that is an overload": [
    "Box.width#1",
    "description",
    "The width.",
    "export interface Box {\n/** The width. */\nwidth(): number;\n% width(value: number): this }",
  ],
  "a description that names a parameter which the overload lacks": [
    "F.resolve#1",
    "description",
    "Resolves with `value`.",
    "export interface F {\n/** Resolves with `value`. */\nresolve(value: string): void;\n% resolve(): void }",
  ],
  "a description that names a parameter of a third overload": [
    "F.load#2",
    "description",
    "Loads the file at `path`.",
    "export interface F {\n/** Loads the file at `path`. */\nload(): void;\nload(path: string): void;\n% load(data: object): void }",
  ],
  "a literal that one overload lacks": [
    "F.read#1",
    "description",
    "Reads bytes.",
    `export interface F {\n/** Reads bytes. */\nread(path: string): unknown;\n% read(path: string, as: "utf8"): unknown }`,
  ],
  "another event's listener": [
    "F.on#1",
    "@param listener",
    "For each chunk.",
    `export interface F {\n/** Data. @param listener - For each chunk. */\non(name: "data", listener: () => void): void;\n% on(name: "end", listener: () => void): void }`,
  ],
  "a literal in a property of a type parameter": [
    "F.get#1",
    "description",
    "As text.",
    `export interface F {\n/** As text. */\nget<T extends { as: "text" }>(how: T): void;\n% get(how: { as: "json" }): void }`,
  ],
  null: [
    "F.set#1",
    "description",
    "Sets it.",
    "export interface F {\n/** Sets it. */\nset(value: string): void;\n% set(value: null): void }",
  ],
  "an enum member": [
    "F.set#1",
    "description",
    "Turns it on.",
    "export enum Mode { On, Off }\nexport interface F {\n/** Turns it on. */\nset(mode: Mode.On): void;\n% set(mode: Mode.Off): void }",
  ],
  "a unique symbol": [
    "F.get#1",
    "description",
    "Gets all.",
    "export declare const all: unique symbol;\nexport interface F {\n/** Gets all. */\nget(key: typeof all): void;\n% get(key: string): void }",
  ],
  "a key that is not known yet": [
    "F.get#1",
    "description",
    "Only for known keys.",
    "export interface F<T> {\n/** Only for known keys. */\nget<K extends keyof T>(key: K): void;\n% get(key: string): void }",
  ],
  "a deprecated overload": [
    "F.go#1",
    "description",
    "The old way.",
    "export interface F {\n/** The old way. @deprecated */\ngo(a: string): void;\n% go(a: Date): void }",
  ],
  "overloads that are described one by one": [
    "F.find#2",
    "description",
    "By number.",
    "export interface F {\n/** By number. */\nfind(a: number): void;\n/** By name. */\nfind(a: string): void;\n% find(a: Date): void }",
  ],
  "another constructor": [
    "Colour.constructor#1",
    "description",
    "From hex.",
    "export declare class Colour {\n/** From hex. */\nconstructor(hex: string);\n% constructor(parts: number[]) }",
  ],
  "a function in an object, under another name": [
    "form.contact",
    "description",
    "A login.",
    `${CHECK}\n/** A login. */\nconst login = check();\nexport const form = {\n% contact: login };`,
  ],
  "a note above a return": [
    "flush",
    "description",
    "Nothing to do.",
    `${CHECK}\nfunction make(task: Check) {\n/** Nothing to do. */\nreturn task; }\n% export const flush = make(check());`,
  ],
  "a note above a cast": [
    "flush",
    "description",
    "Too strict.",
    `${CHECK}\nfunction make() {\n/** Too strict. */\nreturn (() => true) as Check; }\n% export const flush = make();`,
  ],
  "a parameter with another name and default": [
    "B.remove",
    "@param force",
    "Wait.",
    "export class A {\n/** @param deferred - Wait. */\nremove(deferred = true) {} }\nexport class B extends A {\n% remove(force = false) {} }",
  ],
  "the same, past a parent that has no default": [
    "B.remove",
    "@param force",
    "Wait.",
    "export class A {\n/** @param deferred - Wait. */\nremove(deferred = true) {} }\nexport declare class M extends A { remove(deferred?: boolean): void }\nexport class B extends M {\n% remove(force = false) {} }",
  ],
  "a mapped type that changes the member": [
    "C.name",
    "description",
    "The full name.",
    `${USER}\nexport type M<T> = { [K in keyof T]: T[K][] };\nexport class C implements M<User> {\n% name = [""] }`,
  ],
  "a mapped type that happens to give the same type": [
    "C.name",
    "description",
    "The full name.",
    `${USER}\nexport type M<T> = { [K in keyof T]: string };\nexport class C implements Partial<M<User>> {\n% name = "" }`,
  ],
  "a mapped type behind an interface, over a generic alias": [
    "errors.name",
    "description",
    "The full name.",
    `export type User<T> = {\n/** The full name. */\nname: T };\nexport type M<T> = { [K in keyof T]: Error };\nexport interface E extends M<User<string>> {}\nexport const errors = {\n% name: new Error() } satisfies E;`,
  ],
  "an interface of the lib that a class imitates": [
    "Rope.length",
    "description",
    "Gets or sets the length of the array. This is a number one higher than the highest index in the array.",
    'export class Rope implements Pick<number[], "length"> {\n% length = 0 }',
  ],
  "the type of a property": [
    "Options.wait",
    "description",
    "In milliseconds.",
    "/** In milliseconds. */\nexport type Millis = number;\nexport interface Options {\n% wait?: Millis | undefined }",
  ],
  "the type of a variable": [
    "origin",
    "description",
    "A place.",
    "/** A place. */\nexport class Point {}\n% export declare const origin: Point;",
  ],
  "the type of an alias": [
    "Names",
    "description",
    "A list.",
    "/** A list. */\nexport interface List<T> { first: T }\n% export type Names = List<string>;",
  ],
};

describe("text that may not be true is inherited only by asking:", () => {
  for (const [title, [path, field, text, source]] of Object.entries(UNSURE)) {
    it(title, async () => {
      const fieldWith = async (tag) =>
        (await build(source.replace("%", `/** ${tag} */\n`))).docs(path)[field];
      expect([await fieldWith("@since 2"), await fieldWith("@inheritDoc")]).to.deep.equal([undefined, text]);
    });
  }
});

describe("text that is sure is still inherited unasked", () => {
  it("between overloads that differ by a boolean, a whole enum or a type of the lib", async () => {
    const site = await build(`export enum Mode { On, Off }
      export interface F {
        /** Sends it. @param to - Who gets it. */
        send(to: string): void;
        send(to: string, loud?: boolean): void;
        send(to: string, mode: Mode): void;
        send(to: string, bytes: Uint8Array): void;
      }`);
    for (const index of [1, 2, 3])
      expect(site.docs(`F.send#${index}`)).to.deep.equal({
        description: "Sends it.",
        "@param to": "Who gets it.",
      });
  });

  it("from the parent's overload with the most types in common", async () => {
    const site = await build(`export interface Some { a?: 1 } export interface More extends Some { b?: 1 }
      export interface A {
        /** With a value. */
        run<T>(task: () => { value: T }, options?: Some): T;
        /** With none. */
        run(task: () => void, options?: Some): void;
      }
      export interface B extends A {
        run(task: () => void, options?: More): void;
        run<U>(task: () => { value: U }, options?: More): U;
      }`);
    expect([site.description("B.run#0"), site.description("B.run#1")]).to.deep.equal([
      "With none.",
      "With a value.",
    ]);
  });

  it("through a mapped type that keeps the member's type", async () => {
    const site = await build(`
      export interface Box<T> {\n/** What it holds. */\nvalue: T }
      export interface Node {\n/** A copy. */\nclone(): this;\n/** Its name. */\nname: string }
      export type Deep<T> = { [K in keyof T]?: T[K] extends object ? Deep<T[K]> : T[K] };
      export class A implements Readonly<Partial<Box<string>>> {\n/** @since 2 */\nvalue = "" }
      export class B implements Omit<Node, "name"> {\n/** @since 2 */\nclone() { return this as never; } }
      export class C implements Deep<Node> {\n/** @since 2 */\nname = "" }`);
    expect(["A.value", "B.clone", "C.name"].map((path) => site.description(path))).to.deep.equal([
      "What it holds.",
      "A copy.",
      "Its name.",
    ]);
  });

  it("from the implementation's parameters, after a parent's and before the first overload's", async () => {
    const site = await build(`
      export interface Base {\n/** @param count - From the parent. */\ntake(count: number): void }
      export class List implements Base {
        /** Takes. @param pad - From the first. */
        take<T>(count: number, pad?: T): void;
        /** Takes more. */
        take<T>(count: number, pad: T, more: T): void;
        /**
         * Not for overloads.
         * @typeParam T - A filler.
         * @param count - From the body.
         * @param pad - From the body.
         */
        take<T>(count: number, pad?: T, more?: T) {}
      }`);
    expect(site.docs("List.take#1")).to.deep.equal({
      description: "Takes more.",
      "@typeParam T": "A filler.",
      "@param count": "From the parent.",
      "@param pad": "From the body.",
    });
  });
});

describe("nothing is taken", () => {
  it("from TypeScript's own lib", async () => {
    const site = await build(`export const Text = String;
      /** @inheritDoc */
      export declare const when: Date;`);
    expect(JSON.stringify(site.json())).not.to.match(/manipulation|basic storage/);
  });

  it("by position from a parent that an overload does not fit", async () => {
    const site = await build(`
      export interface Base {\n/** @param path - Where it is. */\nread(path: string): void }
      export interface File extends Base {\n/** One. */\nread(name: string): void;\n/** Two. */\nread(fd: number): void }`);
    expect([site.docs("File.read#0")["@param name"], site.docs("File.read#1")["@param fd"]]).to.deep.equal([
      "Where it is.",
      undefined,
    ]);
  });

  it("from an unlike overload by way of the comment that TypeDoc spreads to a parent", async () => {
    const site = await build(`
      export declare class A {\n/** Data. @param listener - For each chunk. */\non(name: "data", listener: () => void): void;
        on(name: "end", listener: () => void): void }
      export declare class B extends A { on(name: "data", listener: () => void): void;
        /** The end. */
        on(name: "end", listener: () => void): void }`);
    expect(site.docs("B.on#1")).to.deep.equal({ description: "The end." });
  });

  it("from another of a base's constructors, where one fits", async () => {
    const site = await build(`export declare class A {
        /** @param options - For the connection. */
        constructor(url: string, options?: { retries: number });
        /** @param socket - An open one. */
        constructor(socket: Date, options?: { checksum: string });
      }
      export declare class B extends A {\n/** Own. */\nconstructor(socket: Date, options?: { checksum: string }) }`);
    expect(site.docs("B.constructor")).to.deep.equal({
      description: "Own.",
      "@param socket": "An open one.",
    });
  });

  it("onto a member that a mapped type has changed", async () => {
    const site = await build(`/** @appends Must be an address. */
      declare function email(...target: unknown[]): void;
      export class User { @email mail = "" }
      export type Flags<T> = { [K in keyof T]: boolean };
      export interface Dirty extends Flags<User> {}
      export interface Draft extends Partial<User> {}`);
    expect([site.description("Dirty.mail"), site.description("Draft.mail")]).to.deep.equal([
      undefined,
      "Must be an address.",
    ]);
  });
});

describe("a private member", () => {
  const source = (tag) => `${CHECK}
    export class A {\n/** Lax. */\nprivate static readonly lax = check();\n/** ${tag} */\nstatic readonly verify = A.lax; }`;

  it("gives its text where it is named, or where the site shows it", async () => {
    const descriptionIn = async (...project) => (await build(...project)).description("A.verify");
    expect(await descriptionIn(source("@inheritDoc"))).to.equal(undefined);
    expect(await descriptionIn(source("@inheritDoc A.lax"))).to.equal("Lax.");
    expect(await descriptionIn(source("@since 2"), { excludePrivate: false })).to.equal("Lax.");
  });
});

describe("a source that is not about the declaration is passed over", () => {
  it("a base's sole signature, for an interface's very overload", async () => {
    const site = await build(`
      export class Base {
        /** The end. */
        end() {}
      }
      export interface Hashed {
        end(): void;
        /** The end of one bucket. */
        end(bucket: number): void;
      }
      export class Table extends Base implements Hashed {
        /** @inheritDoc */
        override end(): void;
        /** @inheritDoc */
        override end(bucket: number): void;
        override end() {}
      }`);
    expect([0, 1].map((index) => site.description(`Table.end#${index}`))).to.deep.equal([
      "The end.",
      "The end of one bucket.",
    ]);
  });

  it("a base's sole signature, on the page of a subclass whose interface has the very overload", async () => {
    const site = await build(`
      export abstract class Base {
        /** Copies a range. */
        abstract assign(range: string[]): void;
      }
      export interface List {
        /** Fills it. */
        assign(count: number): void;
        assign(range: string[]): void;
      }
      class Middle extends Base {
        /** @inheritDoc */
        assign(count: number): void;
        /** @inheritDoc */
        assign(range: string[]): void;
        assign() {}
      }
      export class Vector extends Middle implements List {}`);
    expect(site.description("Vector.assign#0")).to.equal("Fills it.");
  });

  it("an overload that takes another of the class's type parameters", async () => {
    const site = await build(`
      export interface Rows<Row> {
        /** Erases a row. @param row - The row. */
        erase(row: Row): void;
        /** Erases a range. */
        erase(first: Row, last: Row): void;
      }
      export interface Table<Key, Row> extends Rows<Row> {
        /** Erases by key. */
        erase(key: Key): void;
        erase(row: Row): void;
        erase(first: Row, last: Row): void;
      }`);
    expect(site.docs("Table.erase#0")).to.deep.equal({ description: "Erases by key." });
    expect(site.docs("Table.erase#1")).to.deep.equal({
      description: "Erases a row.",
      "@param row": "The row.",
    });
  });

  it("a generic type's method, for the flag that a mapped type makes of it", async () => {
    const source = `
      export interface Items extends Array<string> {}
      interface Relative<Item> { at(index: number): Item | undefined }
      declare global { interface Array<T> extends Relative<T> {} }`;
    const site = await attempt(source);
    // TypeDoc 0.28.14 warns of the `@param` tags of `Array.reduce`.
    expect([...site.errors, ...site.warnings]).to.deep.equal((await withoutPlugin(source)).warnings);
    expect(site.description("Items.[unscopables].at")).to.equal(undefined);
  });
});

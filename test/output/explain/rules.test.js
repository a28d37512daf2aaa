import { expect } from "chai";
import { SOURCE_RULES, VETOES } from "../../../dist/model/rules.js";
import { attempt } from "../../support/build.js";
import { decorator } from "../../support/fixtures.js";
import { textOf } from "../../support/manual.js";
import { explanationOf } from "../../support/review.js";

const READ = "/** Reads.\n@param key - Which.\n@returns The text.\n@example read() */";
const BASE = `export class A {\n${READ} read(key = 1): string { return ""; } }`;
const TWO = `export declare class A {\n/** By name. */ read(key: string): void;\n/** By number. */ read(key: number): void; }`;
const FUNCTION = `${READ} export function read(key: string) { return key; }`;
const overloads = (first, second) => `${first};\n${second};\nexport function f(...args: any[]): any {}`;

/** For each rule, a declaration whose explanation must name it, and the source. A comment with only `!` marks where advice is tried. */
const EXAMPLES = {
  own: ["A.read", BASE],
  addendum: ["f", "/** @addendum Slow. */ export function f() {}"],
  appends: ["A.run", `${decorator("retry()", "Twice.")} export class A { @retry() run() {} }`],
  quote: [
    "f",
    "/** Unsafe. */ interface Note {}\n/** @addendum {@inheritDoc Note} */ export function f() {}",
  ],
  target: ["f", `${FUNCTION}\n/** @inheritDoc read */ export function f() {}`],
  "inherit-params": ["f", `${FUNCTION}\n/** @inheritParams read */ export function f(key: string) {}`],
  wrapped: [
    "f",
    `${FUNCTION}\n/** @wraps fn */ declare function once<T>(fn: T): T;\nexport const f = once(read);`,
  ],
  parent: ["B.read", `${BASE} export class B extends A { read(path = 1) { return ""; } }`],
  omitted: [
    "B.id",
    `export interface A {\n/** The id. */ id: 1 } export interface B extends Omit<A, "id"> {\n/** @inheritDoc */ id: 2 }`,
  ],
  implementation: [
    "f",
    "export function f(a: 1): void; export function f(a: 2): void;\n/** @param a - It. */ export function f(a: number) {}",
  ],
  "first-overload": [
    "f",
    overloads(
      "/** Does. */ export function f(a: string): void",
      "/** @param b - It. */ export function f(a: string, b: string): void",
    ),
  ],
  alias: ["f", `${FUNCTION} export const f = read;`],
  "later-parameter": [
    "f",
    overloads("/** @param a - It. */ function f(): void", "/** Mine. */ function f(a: 1): void").replace(
      "export ",
      "",
    ) + " export {};",
  ],
  "held-value": ["o.count", "/** How many. */ const count = 1; const o = { count }; export {};"],
  factory: ["f", "function make() {\n/** Runs. */ return () => {}; } export const f = make();"],
  satisfies: [
    "o.run",
    "export interface T {\n/** Runs. */ run(): void } export const o = { run() {} } satisfies T;",
  ],
  "function-type": [
    "f",
    "/** Handles. */ export type H = () => void;\n/** @inheritDoc */ export const f: H = () => {};",
  ],
  "declared-type": ["t", "/** Time. */ export type Ms = number;\n/** @inheritDoc */ export const t: Ms = 1;"],
  "dropped-implementation": [
    "f",
    "export function f(a: 1): void; export function f(a: 2): void;\n/** Does. */ export function f(a: number) {}",
  ],
  "held-function": [
    "f",
    `/** Reads. */ function read() {} declare function trace<T>(fn: T): T;\n/** @addendum Traced. */ const f = trace(read); export {};`,
  ],
  typedoc: ["B", "/** A base. */ export class A {} export class B extends A {}"],
  "return-type": ["f", "/** @returnType number */ export function f() { return 1 as const; }"],

  "switched-off": [
    "B.read",
    `${BASE} export class B extends A {\n/** Mine. @noAddenda */ read(key = 1) { return ""; } }`,
  ],
  hidden: [
    "B.run",
    "export class A {\n/** Runs. @hidden */ run() {} } export class B extends A {\n/** @beta /*!*/ */ run() {} }",
  ],
  unpublished: [
    "B.run",
    "class A {\n/** Runs. @internal */ run() {} } class B extends A { run() {} } export {};",
    { excludeInternal: false, compilerOptions: { stripInternal: true } },
  ],
  "mapped-type": [
    "B.id",
    'export interface A {\n/** The id. */ id: 1 } export type M = { [K in keyof A]: string }; export class B implements M {\n/** @beta /*!*/ */ id = "" }',
  ],
  "no-matching-overload": [
    "B.read",
    `${TWO} export declare class B extends A { read(key: string): void; read(key: number): void;\n/** @beta /*!*/ */ read(key: Date): void }`,
  ],
  "ambiguous-overload": [
    "B.read",
    `${TWO} export class B extends A {\n/** @beta /*!*/ */ read(key: string | number) {} }`,
  ],
  "other-accessor": [
    "B.size",
    "export class A {\n/** How big. */ get size() { return 1; } } export class B extends A {\n/** @beta /*!*/ */ set size(value: number) {} }",
  ],
  "later-overload": [
    "f",
    overloads(
      "/** @beta /*!*/ */ export function f(a: string): void",
      "/** Does. */ export function f(a: string, b: string): void",
    ),
  ],
  "different-overload": [
    "f",
    overloads(
      "/** Opens. */ export function f(a: 'open'): void",
      "/** @beta /*!*/ */ export function f(a: 'shut'): void",
    ),
  ],
  "other-value": ["b", "/** One. */ export const a = 1;\n/** @beta /*!*/ */ export const b = a;"],
  "overloaded-original": [
    "g",
    `${overloads("/** One. */ function f(a: string): void", "/** Two. */ function f(a: number): void").replace("export ", "")}\n/** @beta /*!*/ */ const g = f; export {};`,
  ],
  "factory-note": [
    "f",
    "function make() { const run = () => {};\n/** Cached. */ return run; }\n/** @beta /*!*/ */ export const f = make();",
  ],
  "omitted-member": [
    "B.id",
    `export interface A {\n/** The id. */ id: 1 } export interface B extends Omit<A, "id"> {\n/** @beta /*!*/ */ id: 2 }`,
  ],
  "general-type": ["t", "/** Time. */ export type Ms = number;\n/** @beta /*!*/ */ export const t: Ms = 1;"],
  "class-or-interface": [
    "B",
    "/** A base. */ export class A {}\n/** @beta /*!*/ */ export class B extends A {}",
  ],
  constructor: [
    "B.constructor",
    "export class A {\n/** Makes one. */ constructor() {} } export class B extends A {\n/** @beta /*!*/ */ constructor() { super(); } }",
  ],
  "own-description": [
    "B.read",
    `${BASE} export class B extends A {\n/** Mine. /*!*/ */ read(key = 1) { return ""; } }`,
  ],
  "described-accessor": [
    "B.size",
    "export class A {\n/** Gets. */ get size() { return 1; }\n/** Sets. */ set size(v) {} } export class B extends A {\n/** Mine. */ get size() { return 1; } set size(v) {} }",
  ],
  "built-in-interface": [
    "B.then",
    "export declare class B implements PromiseLike<1> {\n/** @beta */ then(): any }",
  ],
  "whole-function": [
    "f",
    "/** @beta /*!*/ */ export function f(a: 1): void; export function f(a: 2): void;\n/** Does. */ export function f(a: number) {}",
  ],
  "other-tags": ["f", `${FUNCTION}\n/** @inheritDoc read\n/*!*/ */ export function f() {}`],
  "one-field": [
    "f",
    `${FUNCTION}\n/** @param key - {@inheritDoc read}\n/*!*/ */ export function f(key: string) {}`,
  ],
  "overload-tags": [
    "f",
    overloads(
      "/** Does.\n@since 2 */ export function f(a: string): void",
      "/** @beta /*!*/ */ export function f(a: string, b: string): void",
    ),
  ],
  "own-returns": [
    "B.size",
    "export class A {\n/** Returns the size. */ size() { return 1; } } export class B extends A {\n/** @returns Cards.\n/*!*/ */ size() { return 1; } }",
  ],
  "in-own-tag": [
    "B.run",
    "export class A {\n/** Runs. */ run() {} } export class B extends A {\n/** @deprecated since 8\nRuns. */ run() {} }",
  ],
  "constructor-overload": [
    "A.constructor",
    "export declare class A {\n/** From hex. */ constructor(a: string);\n/** @beta /*!*/ */ constructor(a: number); }",
  ],
  "deprecated-overload": [
    "f",
    overloads(
      "/** Old.\n@deprecated */ export function f(a: string): void",
      "/** @beta /*!*/ */ export function f(a: number): void",
    ),
  ],
  "described-apart": [
    "f",
    overloads(
      "/** One. */ export function f(a: string): void;\n/** Two. */ export function f(a: number): void",
      "/** @beta /*!*/ */ export function f(a: Date): void",
    ),
  ],
  "missing-parameter": [
    "f",
    overloads(
      "/** Keeps `a`. */ export function f(a: string): void",
      "/** @beta /*!*/ */ export function f(b: number): void",
    ),
  ],
  "unpaired-parameter": [
    "B.constructor",
    "export class A {\n/** @param file - Where. */ constructor(file: string) {} } export class B extends A {\n/** Mine. /*!*/ */ constructor(path: string) { super(path); } }",
  ],
  "other-default": [
    "B.read",
    `${BASE} export class B extends A {\n/** @example mine\n/*!*/ */ read(tries = 2) { return ""; } }`,
  ],
  "other-type": [
    "f",
    overloads(
      "/** Does.\n@param a - Text. */ export function f(a: string): void",
      "/** Mine. /*!*/ */ export function f(a: number): void",
    ),
  ],
  "accessor-call": [
    "B.format",
    "export class A {\n/** @returns The formatter. */ get format() { return () => 1; } } export declare class B implements A {\n/** Mine. /*!*/ */ format: () => number }",
  ],
  "no-such-parameter": [
    "B.run",
    "export class A {\n/** @param b - Gone. */ run() {} } export class B extends A {\n/** Mine. */ run(b?: 1) {} }",
  ],
  "returns-nothing": [
    "B.run",
    "export class A {\n/** @returns It. */ run(): unknown { return 1; } } export class B extends A {\n/** Mine. /*!*/ */ run() {} }",
  ],
  "own-default": [
    "B.size",
    "export class A {\n/** @defaultValue 1 */ size = 1 } export class B extends A {\n/** @beta /*!*/ */ size = 2 }",
  ],
  status: ["g", "/** Does.\n@deprecated Use g. */ function f() {}\n/** @beta */ const g = f; export {};"],
  "private-remarks": [
    "B.run",
    "export class A {\n/** @privateRemarks Odd. */ run() {} } export class B extends A {\n/** @beta */ run() {} }",
    { excludeTags: [] },
  ],
  "own-group": [
    "B.size",
    "export class A { get size() { return 1; }\n/** @group Old */ set size(v) {} } export class B extends A {\n/** @group New */ get size() { return 1; }\n/** @beta */ set size(v) {} }",
  ],
  "own-text-elsewhere": [
    "o.encode",
    "export interface T {\n/** @param a - Text. */ encode(a: string): void }\n/** @param a - Mine. */ function toBytes(a: string) {} export const o = { encode: toBytes } satisfies T;",
  ],
  "typedoc-parent": [
    "C.id",
    "interface A {\n/** Of A. */ id: 1 } type M = { [K in keyof A]: string }; interface I {\n/** Of I. */ id: string } export class C implements M, I { id = '' }",
  ],
  "typedoc-first-overload": [
    "B.read",
    "export declare class A {\n/** By name. */ read(key: string): void } export declare class B extends A {\n/** Mine. */ read(key: string): void; read(fd: number): void }",
  ],
  "typedoc-closer-overload": [
    "V.end",
    "export interface L {\n/** Of all. */ end(): void;\n/** Of a bucket. */ end(bucket: number): void } export declare class Root {\n/** The end. */ end(): void } export declare class Base extends Root { end(): void; end(bucket: number): void } export declare class V extends Base implements L {}",
  ],
  "wrong-overload": [
    "B.read",
    `${TWO.replace("By name.", "By name.\n@since 1")} export declare class B extends A { read(key: number): void; read(key: string): void }`,
  ],
  "wrong-parameter": [
    "move",
    "/** @param from - Old.\n@param to - New. */ export function copy(from: string, to: string, mode: 1) {}\n/** {@inheritDoc copy} */ export function move(to: string, at: string) {}",
  ],
  "repeated-tag": [
    "f",
    "export function f(a: 1): void; export function f(a: 2): void;\n/** @param a - One.\n@param a - Two. */ export function f(a: number) {}",
  ],
  "unrelated-type": [
    "B.constructor",
    "export class A {\n/** @param a - Names. */ constructor(a: string[]) {} } export class B extends A {\n/** Mine. /*!*/ */ constructor(a: number) { super([]); } }",
  ],
  "other-flag": [
    "B.has",
    {
      "src/index.ts": 'export * from "./shapes.js";',
      "src/shapes.d.ts":
        "export class A {\n/** @param deep - Looks in. */ has(deep?: boolean): void } export class B extends A {\n/** Mine. */ has(inWorld?: boolean): void }",
    },
  ],
  "loose-parameter": [
    "B.constructor",
    "export class A {\n/** @param a - It. */ constructor(a: unknown) {} } export class B extends A { constructor(a: 1); constructor(a: 2); constructor(a: unknown) { super(a); } }",
  ],
  "only-throws": [
    "B.read",
    `${BASE} export class B extends A {\n/** Mine. /*!*/ */ read(): string { throw 0; } }`,
  ],
  export: ["f", "function f() {}\n/** Does. */ export { f }; export { f as g };"],
};

const sourceOf = (source, line = "") =>
  typeof source === "string" ? source.replace("/*!*/", `\n${line}\n`) : source;
const explain = async (target, source, options) =>
  explanationOf(await attempt(source, { addendaExplain: [target], validation: false, ...options }), target);

describe("the named rules", () => {
  const all = { ...SOURCE_RULES, ...VETOES };

  it("are those in the manual's table, with the same sentences", () => {
    const rows = [...textOf("docs/rules.md").matchAll(/^\| `([\w-]+)` +\| (\w[\w ]*?) +\| (.*?) +\|/gm)];
    const listed = rows.map(([, name, effect, sentence]) => [name, effect, sentence.replaceAll("`", "")]);
    const effectOf = (name) => (Object.hasOwn(VETOES, name) ? "Holds back" : "Brings");
    expect(listed).to.deep.equal(Object.entries(all).map(([name, text]) => [name, effectOf(name), text]));
    expect(Object.keys(EXAMPLES)).to.have.members(Object.keys(all));
  });

  for (const [name, [target, source, options]] of Object.entries(EXAMPLES)) {
    it(`include "${name}", which an explanation names`, async () => {
      const text = await explain(target, sourceOf(source), options);
      expect(text, text).to.include(`"${name}"`).and.include(all[name]);
      if (!JSON.stringify(source).includes("/*!*/")) return;

      // The advice must bring the text.
      const [, line] = new RegExp(`"${name}" held it back.*\n.*add this line to .*?: (.*)`).exec(text) ?? [];
      expect(line, text).to.be.a("string");
      const count = (each) => each.split(/^ {4}"/m).length;
      const mended = await explain(target, sourceOf(source, line), options);
      expect(count(mended), mended).to.be.above(count(text));
    });
  }
});

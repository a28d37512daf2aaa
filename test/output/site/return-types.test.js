import { expect } from "chai";
import { attempt, build, convertIn, expectMessages } from "../../support/build.js";
import { writeFiles } from "../../support/project.js";

const ROW =
  "export interface Row { id: string } export namespace db { export interface Cursor<T> { at: T } }";

describe("@returnType", () => {
  const types = [
    "string",
    "Row[]",
    "readonly Row[]",
    "Promise<Row> | null",
    "(Row | undefined)[]",
    'Row & Record<"a", -1 | true | 2n>',
    "[first: Row, second?: number]",
    "[Row?, ...string[]]",
    'keyof Row | Row["id"]',
    "typeof db",
    "`row-${number}`",
    "T extends (infer Item)[] ? Item : never",
    "{ readonly [K in keyof T]?: T[K] }",
    "(row: Row, more?: T[]) => void",
    "value is Row",
  ];
  let site;
  before(async () => {
    const functions = types.map(
      (type, index) =>
        `/** @returnType ${type} */ export declare function f${index}<T>(value: unknown): any;`,
    );
    site = await build(`${ROW} export namespace db { export const x = 0; }\n${functions.join("\n")}`);
  });
  types.forEach((type, index) =>
    it(`shows ${type}`, () => expect(site.returnType(`f${index}`)).to.equal(type)),
  );

  it("takes backticks and braces, and links names", async () => {
    const site = await build(`${ROW}
      /** @returnType \`Row\` */
      export function a(): any {}
      /** @returnType {db.Cursor<Row>} */
      export function b(): any {}
      /** @returnType { first: Row; next?(): void; [key: string]: unknown } */
      export function c(): any {}`);
    const linked = [
      site.signature("a").type,
      site.signature("b").type,
      site.signature("c").type.declaration.children.find(({ name }) => name === "first").type,
    ];
    expect(linked.map(({ reflection }) => reflection)).to.deep.equal(
      ["Row", "db.Cursor", "Row"].map((path) => site.find(path)),
    );
  });

  it("names each page's class and type arguments, and is not inherited by an override", async () => {
    const site = await build(`${ROW}
      export class Table<T> {
        /** @returnType [this, T] */
        get all(): unknown { return 0; }
      }
      export class Middle<U> extends Table<U> {}
      export class Rows extends Middle<Row> {}
      export class Other extends Table<Row> { override get all(): number { return 0; } }`);
    expect(["Table", "Middle", "Rows", "Other"].map((name) => site.returnType(`${name}.all`))).to.deep.equal([
      "[Table, T]",
      "[Middle, U]",
      "[Rows, Row]",
      "number",
    ]);
  });

  it("leaves nothing of the old type behind, and survives being read back", async () => {
    const site = await build(`${ROW} class Impl { id = ""; }
      /** @returnType {{ rows: Row[] }} */
      export const list = () => ({ secret: new Impl() });`);
    expect(JSON.stringify(site.json())).not.to.match(/secret|Impl/);
    const merged = await convertIn(
      writeFiles({
        "a.json": site.json(),
        "typedoc.json": { entryPoints: ["a.json"], entryPointStrategy: "merge", name: "all" },
      }),
    );
    expect(merged.returnType("list")).to.equal("{ rows: Row[] }");
  });

  const mistakes = {
    "Rwo[]": ["Rwo", '"Row"'],
    "Array<Row": ["Array<Row", "does not parse"],
    "Row; x": ["does not parse"],
    "": ["needs a type"],
  };
  for (const [type, words] of Object.entries(mistakes)) {
    it(`keeps the real type, with one warning, for "${type}"`, async () => {
      const site = await attempt(
        `${ROW}\nexport class A {\n/** @returnType ${type} */\nget() { return { n: 0 }; } }\nexport class B extends A {}`,
      );
      expectMessages(site.warnings, ["index.ts:3:", ...words]);
      expect(site.returnType("B.get")).to.equal("{ n: number }");
    });
  }
});

describe("addendaReturnTypes", () => {
  const SOURCE = `
    export interface Socket { open: true }
    export interface List<T> { first: T }
    class Tcp implements Socket { open = true as const; tcp = 0; }
    class Udp implements Socket { open = true as const; udp = 0; }
    declare class RawList<T> { first: T }
    export declare function one(): Tcp | Udp;
    export declare function nested(): Promise<{ all: RawList<Tcp>; next: () => [Udp] }>;
    export declare const make: () => Tcp;`;
  const addendaReturnTypes = { Tcp: "Socket", Udp: "Socket", RawList: "List" };

  it("replaces a type wherever it stands, so that it is not reported as missing", async () => {
    const site = await build(SOURCE, { addendaReturnTypes });
    expect(["one", "nested", "make"].map((name) => site.returnType(name))).to.deep.equal([
      "Socket",
      "Promise<{ all: List<Socket>; next: () => [Socket] }>",
      "Socket",
    ]);
  });

  it("replaces once, so that two types can be swapped", async () => {
    const source =
      "export class A { a = 0; } export class B { b = 0; } export declare function f(a: A): () => [A, B];";
    const site = await build(source, { addendaReturnTypes: { A: "B", B: "A" } });
    expect(site.returnType("f")).to.equal("() => [B, A]");
    expect(String(site.signature("f").parameters[0].type)).to.equal("A");
  });

  it("warns once of a name that is not found", async () => {
    const site = await attempt(SOURCE, {
      addendaReturnTypes: { ...addendaReturnTypes, Tcp: "Sockit" },
      validation: { notExported: false },
    });
    expectMessages(site.warnings, ['addendaReturnTypes "Tcp"', "Sockit", '"Socket"']);
  });

  it("applies to an interface's construct signature", async () => {
    const site = await build(
      "interface Raw {}\nexport interface Shown {}\nexport interface Maker { new (): Raw; }",
      {
        addendaReturnTypes: { Raw: "Shown" },
      },
    );
    expect(site.returnType("Maker.constructor")).to.equal("Shown");
  });
});

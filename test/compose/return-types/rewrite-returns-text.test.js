import { expect } from "chai";
import { articleFor } from "../../../dist/compose/return-types/a-or-an.js";
import { build } from "../../support/build.js";
import { dependency } from "../../support/project.js";

const TYPES =
  "export class Shape { a = 0; } export class Oval extends Shape { b = 0; } export class Star extends Shape { c = 0; }";

async function inherit(text, from, to, parameters = "") {
  const site = await build(`${TYPES}
    export abstract class Maker {
      /** @returns ${text} */
      abstract make(${parameters}): ${from};
    }
    export abstract class Special extends Maker { abstract override make(${parameters}): ${to}; }`);
  return site.returns("Special.make");
}

describe("a mention of the return type in inherited @returns", () => {
  it("stays in prose where a type parameter is only renamed", async () => {
    const site = await build(`
      export interface Forward<Cursor> {
        /** @returns Cursor to the start, as a \`Cursor\`. */
        begin(): Cursor;
      }
      export interface List<CursorT> extends Forward<CursorT> { begin(): CursorT }`);
    expect(site.returns("List.begin")).to.equal("Cursor to the start, as a `CursorT`.");
  });

  const cases = [
    [
      "A Shape, a `Shape[]`, a {@link Shape} or **a Shape**.",
      "Shape",
      "Oval",
      "An Oval, an `Oval[]`, an [Oval](#Oval) or **an Oval**.",
    ],
    [
      "{@link Shape | a Shape} or {@link Shape | the result}.",
      "Shape",
      "Oval",
      "[an Oval](#Oval) or [the result](#Oval).",
    ],
    [
      "Shapes, shape, Shape.a, {@link Shape.a}, [Shape](https://a.example/Shape).",
      "Shape",
      "Oval",
      "Shapes, shape, Shape.a, [Shape.a](#Shape.a), [Shape](https://a.example/Shape).",
    ],
    ["A Shape:\n```\nnew Shape()\n```\n", "Shape", "Oval", "An Oval: ``` new Shape() ```"],
    ["Each Shape.", "Promise<readonly Shape[]>", "Promise<Oval[]>", "Each Oval."],
    ["A Shape, or null.", "Shape | string | null", "Oval | string", "An Oval, or null."],
    ["A Shape.", "Shape", "Oval | Star", "A Shape."],
    ["A Shape and a Shape.", "[Shape, Shape]", "[Shape, Oval]", "A Shape and a Shape."],
    ["A Shape.", "Shape", "any", "A Shape."],
    ["A Shape.", "Shape", "never", "A Shape."],
    ["Any object, as an `object`.", "object", "Star", "Any object, as a `Star`."],
    ["This Maker.", "Maker", "this", "This Special."],
    ["This {@link Maker}.", "this", "this", "This [Special](#Special)."],
  ];
  for (const [text, from, to, expected] of cases) {
    it(`in ${JSON.stringify(text)}, from ${from} to ${to}`, async () =>
      expect(await inherit(text, from, to)).to.equal(expected));
  }

  it("changes only once, and never after `given`, while a parameter has the old type", async () => {
    expect(await inherit("A Shape like that Shape.", "Shape", "Oval", "like: Shape[]")).to.equal(
      "An Oval like that Shape.",
    );
    expect(await inherit("A copy of the given Shape.", "Shape", "Oval", "like: Shape")).to.equal(
      "A copy of the given Shape.",
    );
  });

  it("follows type arguments onto members that are not overridden", async () => {
    const site = await build(`${TYPES}
      export class Store<Item, K> {
        /** @returns An Item, by its \`K\` or by K. */
        first(): [Item, K] { return null!; }
      }
      export class Names extends Store<string, Star> {}`);
    expect(site.returns("Names.first")).to.equal("A string, by its `Star` or by K.");
  });

  it("changes from the type of the ancestor that wrote it, also one in a dependency", async () => {
    const site = await build({
      ...dependency(
        "dom",
        "export declare class Item {\n/** @returns A {@link Item}. */\ncopy(): Promise<Item | undefined>; }",
      ),
      "src/index.ts": `
        import { Item } from "dom";
        export declare class Element extends Item { e: 1; copy(): Promise<Element>; }
        export declare class HTMLNode extends Element { h: 1; copy(): Promise<HTMLNode>; }`,
    });
    expect([site.returns("Element.copy"), site.returns("HTMLNode.copy")]).to.deep.equal([
      "An [Element](#Element).",
      "An [HTMLNode](#HTMLNode).",
    ]);
  });

  it("leaves own words beside it alone, and goes by the type that is shown", async () => {
    const site = await build(`${TYPES}
      export class Maker {
        /** @returns A Shape. */
        make(): Shape { return null!; }
      }
      export class Special extends Maker {
        /**
         * @returns {@inheritDoc} Still a Shape.
         * @returnType Oval
         */
        override make(): Shape { return null!; }
      }`);
    expect(site.returns("Special.make")).to.equal("An Oval. Still a Shape.");
  });

  it("stays in every kind of code block", async () => {
    const site = await build(`
    export class Shape {
      /**
       * @returns A Shape.
       * ~~~
       * Shape
       * ~~~
       * <pre>Shape</pre>
       *
       *     Shape
       *
       * That Shape.
       */
      copy(): Shape { return this; }
    }
    export class Circle extends Shape { copy(): Circle { return this; } }`);
    expect(site.returns("Circle.copy")).to.equal(
      "A Circle. ~~~ Shape ~~~ <pre>Shape</pre> ¶ Shape ¶ That Circle.",
    );
  });

  it("becomes a promise where a type argument is one", async () => {
    const site = await build(`
    export class List<T> {\n/** @returns Every \`T\`. */\nall(): T[] { return []; } }
    export class Pending extends List<Promise<Date>> {}`);
    expect(site.returns("Pending.all")).to.equal("Every `Promise`.");
  });
});

describe("the article before a type's name", () => {
  const names = {
    a: [
      "User",
      "Unit",
      "URL",
      "Uint8Array",
      "UUID",
      "Euler",
      "OneTime",
      "House",
      "T",
      "RESTClient",
      "Circle",
      "string",
    ],
    an: [
      "Ellipse",
      "HTMLStyle",
      "HttpError",
      "SVGPath",
      "XMLNode",
      "Hour",
      "Update",
      "Unknown",
      "Uninstall",
      "Upload",
      "IShape",
      "S3Bucket",
      "Élan",
      "object",
    ],
  };
  for (const [article, each] of Object.entries(names)) {
    it(`is "${article}" by sound`, () =>
      expect(each.filter((name) => articleFor(name) !== article)).to.deep.equal([]));
  }
});

describe("a type that is listed beside the new one", () => {
  for (const text of ["A new Bag or Sack.", "A `Sack` or a `Bag`.", "The Bag/Sack."]) {
    it(`stays in "${text}"`, async () => {
      const site = await build(`
        export class Bag {\n/** @returns ${text} */\ncopy(): Bag { return this; } }
        export class Sack extends Bag { override copy(): Sack { return this; } }`);
      expect(site.returns("Sack.copy")).to.equal(text);
    });
  }
});

import { expect } from "chai";
import { build } from "../../support/build.js";
import { rewrite } from "../../support/editor.js";
import { decorator, monorepo } from "../../support/fixtures.js";

const SHOW = { addendaShowSources: true, validation: false };
const SOURCE = `
  ${decorator("retry()", "Tried twice.")}
  class Root {
    /** @param key - Which. */
    read(key: string) {}
    /** Secret. @hidden */
    peek() {}
  }
  export class Store extends Root {
    /** Reads. */
    read(key: string) {}
    /** Shuts. */
    shut() {}
  }
  export class Cache extends Store {
    @retry() read(key: string) {}
    /** @inheritDoc Root.peek */
    look() {}
  }
  export class Warm extends Cache {}
  /** Finds. */
  export function find(): void;
  export function find(key: string): void;
  export function find() {}`;

describe("addendaShowSources", () => {
  it("names each declaration that the text was written on, linked where it is on the site", async () => {
    const site = await build(SOURCE, SHOW);
    const from = (path) => site.docs(path)["@docsFrom"];
    expect(from("Cache.read")).to.equal("[Store.read](#Store.read), `retry`, `Root.read`");
    expect(from("Warm.read")).to.equal(from("Cache.read"));
    expect(["Store.shut", "Warm.shut", "find#1"].map(from)).to.deep.equal([undefined, undefined, undefined]);
  });

  it("does not name a hidden source", async () => {
    expect((await build(SOURCE, SHOW)).docs("Cache.look")).to.deep.equal({ description: "Secret." });
  });

  it("keeps the tag out of hovers", async () => {
    expect((await rewrite(SOURCE, SHOW)).docs("new Cache().read()")).not.to.have.property("@docsFrom");
  });

  it("shows the tag once when packages are merged", async () => {
    const site = await build(...monorepo({ a: SOURCE, b: "export const b = 1;" }, SHOW));
    expect(site.docs("a.Warm.read")["@docsFrom"]).to.equal(
      "[Store.read](#a.Store.read), `retry`, `Root.read`",
    );
  });
});

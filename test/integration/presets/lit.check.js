import { readFileSync } from "node:fs";
import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";
import { generated } from "./lit.generate.js";

const written = readFileSync(new URL("lit.ts", import.meta.url), "utf8");

describe("the lit preset", () => {
  inVersions(
    "lit",
    { 3: "lit@3.3.3", 2: "lit@2.8.0" },
    (site, { reading, tag, attributes, reflecting, properties }) => {
      const members = site
        .find("Card")
        .children.map(({ name }) => [name, setterOrOnly(site, `Card.${name}`)]);
      expect(textOf(site, "Card")).to.equal(`Tag name: \`<${tag}>\`.`);
      expect(attributes).to.have.length(7);
      expect(members.flatMap(([, text]) => found(text, /the attribute `(.*?)`/g))).to.have.members(
        attributes,
      );
      expect(
        members.filter(([, text]) => text.includes("reflected to")).map(([name]) => name),
      ).to.have.members(reflecting);
      checkGenerated(site, properties);
      expect([reading, textOf(site, "Dial.reading")]).to.deep.equal(["0", ""]);
    },
    { source: written + generated },
  );
});

function checkGenerated(site, properties) {
  const said = (path, pattern) => found(textOf(site, path), pattern);
  const reflection = /eflected to.*`(.*?)`/g;
  expect(properties.filter(({ setBy }) => setBy.length)).to.have.length.above(60);
  expect(properties.filter(({ path }) => said(path, reflection).length)).to.have.length.above(10);
  for (const { path, setBy, reflectedTo } of properties) {
    expect(said(path, /Set by.*`(.*?)`/g), path).to.deep.equal(setBy);
    // Reflection goes unsaid where Lit 2 and 3 differ.
    expect(reflectedTo, path).to.include.members(said(path, reflection));
    if (textOf(site, path) === "Has no attribute.") expect(reflectedTo, path).to.deep.equal([]);
  }
}

function setterOrOnly(site, path) {
  return textOf(site, site.find(path).getSignature && site.find(path).setSignature ? `${path}#1` : path);
}

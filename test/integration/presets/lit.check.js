import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";

describe("the lit preset", () => {
  inVersions("lit", { 3: "lit@3.3.3", 2: "lit@2.8.0" }, (site, { tag, attributes, reflecting }) => {
    const members = site.find("Card").children.map(({ name }) => [name, setterOrOnly(site, `Card.${name}`)]);
    expect(textOf(site, "Card")).to.equal(`Tag name: \`<${tag}>\`.`);
    expect(attributes).to.have.length(7);
    expect(members.flatMap(([, text]) => found(text, /the attribute `(.*?)`/g))).to.have.members(attributes);
    expect(members.filter(([, text]) => text.includes("reflected to")).map(([name]) => name)).to.have.members(
      reflecting,
    );
  });
});

function setterOrOnly(site, path) {
  return textOf(site, site.find(path).getSignature && site.find(path).setSignature ? `${path}#1` : path);
}

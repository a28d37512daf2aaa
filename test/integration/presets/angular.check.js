import { readFileSync } from "node:fs";
import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";
import { generated } from "./angular.generate.js";

const written = readFileSync(new URL("angular.ts", import.meta.url), "utf8");

describe("the angular preset", () => {
  const angular = (version, typescript) =>
    `${["core", "compiler", "compiler-cli"].map((name) => `@angular/${name}@${version}`).join(" ")} rxjs@7.8.2 typescript@${typescript}`;
  inVersions(
    "angular",
    { 22: angular("22.3.4", "6.0.3"), 21: angular("21.2.28", "5.9.3") },
    (site, components) => {
      const rating = components.find(({ name }) => name === "Rating");
      expect(textOf(site, "Rating")).to.equal(`Selector: \`${rating.selector}\`.`);
      expect([rating.inputs.length, rating.outputs.length]).to.deep.equal([9, 7]);
      expect(components.flatMap(({ inputs, outputs }) => [...inputs, ...outputs])).to.have.length.above(250);
      for (const component of components) checkComponent(site, component);
    },
    { source: written + generated, compile: "npx ngc -p tsconfig.json" },
  );
});

function checkComponent(site, { name, selector, inputs, outputs }) {
  const said = (pattern, suffix = "") =>
    site
      .find(name)
      .children.flatMap(({ name: property }) =>
        found(textOf(site, `${name}.${property}`), pattern).map(
          (alias) => `${property} as ${alias}${suffix}`,
        ),
      );
  const reported = (bindings) => bindings.map((each) => `${each.property} as ${each.name}`);
  expect(said(/`\[\(?(\w+)/g), name).to.have.members(reported(inputs));
  expect(said(/Required.*?`\[\(?(\w+)/g), name).to.have.members(
    reported(inputs.filter((each) => each.isRequired)),
  );
  expect([...said(/`\((\w+)/g), ...said(/`\[\((\w+)/g, "Change")], name).to.have.members(reported(outputs));

  const summary = textOf(site, name);
  expect(found(summary, /Selector: `(.*?)`/g), name).to.deep.equal([selector]);
  expect(
    inputs.map((each) => each.name),
    name,
  ).to.include.members(found(summary, /`\[(\w+)/g));
  expect(
    outputs.map((each) => each.name),
    name,
  ).to.include.members(found(summary, /`\((\w+)/g));
}

import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";

describe("the angular preset", () => {
  const angular = (version, typescript) =>
    `${["core", "compiler", "compiler-cli"].map((name) => `@angular/${name}@${version}`).join(" ")} rxjs@7.8.2 typescript@${typescript}`;
  inVersions(
    "angular",
    { 22: angular("22.3.4", "6.0.3"), 21: angular("21.2.28", "5.9.3") },
    (site, { selector, inputs, outputs }) => {
      const bound = (pattern, suffix = "") =>
        site
          .find("Rating")
          .children.flatMap(({ name }) =>
            found(textOf(site, `Rating.${name}`), pattern).map((alias) => `${name} as ${alias}${suffix}`),
          );
      const reported = (all) => all.map(({ propName, templateName }) => `${propName} as ${templateName}`);
      expect(textOf(site, "Rating")).to.equal(`Selector: \`${selector}\`.`);
      expect([inputs.length, outputs.length]).to.deep.equal([9, 7]);
      expect(bound(/`\[\(?(\w+)/g)).to.have.members(reported(inputs));
      expect([...bound(/`\((\w+)/g), ...bound(/`\[\((\w+)/g, "Change")]).to.have.members(reported(outputs));
    },
    { compile: "npx ngc -p tsconfig.json" },
  );
});

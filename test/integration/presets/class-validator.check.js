import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";

describe("the class-validator preset", () => {
  inVersions(
    "class-validator",
    { 0.15: "class-validator@0.15.1", 0.14: "class-validator@0.14.4" },
    (site, rules) => {
      expect(rules).to.have.length(20);
      for (const property of new Set(rules.map((rule) => rule.property))) {
        const [whole, items = ""] = textOf(site, `Cat.${property}`).split("Each item");
        const own = rules.filter((rule) => rule.property === property);
        expectRules(
          whole,
          own.filter(({ each }) => !each),
        );
        expectRules(
          items,
          own.filter(({ each }) => each),
        );
      }
    },
  );
});

/** Each constraint is told, and the text has no number that is not one of theirs. */
function expectRules(text, rules) {
  const bound =
    (unit) =>
    ([limit]) =>
      new RegExp(`(at most|to) ${limit}${unit}`);
  const lowerBound = ([limit]) => new RegExp(`at least ${limit}|${limit} to `);
  const patterns = {
    minLength: lowerBound,
    min: lowerBound,
    arrayMinSize: lowerBound,
    maxLength: bound(" characters"),
    max: bound(""),
    arrayMaxSize: bound(" items"),
    isLength: ([min, max]) => new RegExp(max ? `${min} to ${max} characters` : `at least ${min} characters`),
    isUuid: ([version]) => new RegExp(`version ${version} UUID`),
    isEnum: ([, values]) => new RegExp(values.join(".*")),
    isIn: ([values]) => new RegExp(values.join(".*")),
    isEmail: () => /email address/,
    isInt: () => /integer/,
    isOptional: () => /^If given/,
    isString: () => /^(?!.*string)/,
  };
  for (const { name, constraints } of rules) {
    if (name === "matches") expect(text).to.include(constraints[0]);
    else expect(text).to.match(patterns[name](constraints));
  }
  const numbers = (source) => found(source, /(\d+(?:\.\d+)?)/g);
  expect(numbers(text)).to.have.members(numbers(JSON.stringify(rules.map(({ constraints }) => constraints))));
}

import { readFileSync } from "node:fs";
import { expect } from "chai";
import { found, inVersions, membersOn, textOf } from "../../support/frameworks.js";
import { generated } from "./class-validator.generate.js";

const NEST =
  "@nestjs/common@12.7.2 @nestjs/core@12.7.0 @nestjs/swagger@12.1.3 @nestjs/mapped-types@12.0.1 reflect-metadata@0.2.2 rxjs@7.8.2";
const SEED = 1;

describe("the class-validator preset", () => {
  const written = readFileSync(new URL("class-validator.ts", import.meta.url), "utf8");
  inVersions(
    "class-validator",
    { 0.15: `class-validator@0.15.1 ${NEST}`, 0.14: `class-validator@0.14.4 ${NEST}` },
    (site, { rules, probes, refused }) => {
      expectWritten(site, rules);
      expectGenerated(site, probes);
      expect(refused).to.deep.equal([["labels"], ["labels", "street"]]);
      expect(["notes", "labels", "street"].map((name) => textOf(site, `Parcel.${name}`))).to.deep.equal([
        "",
        "Must not be empty.",
        "If Parcel.byPost holds, must be given.",
      ]);
    },
    { source: written + generated(SEED) },
  );
});

function expectWritten(site, rules) {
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
}

function expectGenerated(site, probes) {
  const sentences = membersOn(site)
    .filter((path) => path in probes)
    .flatMap((path) => found(textOf(site, path), /(\S.*?\.)(?: |$)/g).map((text) => ({ path, text })))
    // The probes are for `@Contains` alone.
    .filter(({ text }) => !text.endsWith("must be given."));
  const untrue = sentences.filter(({ path, text }) => !agrees(text, probes[path]));
  expect(untrue.map(({ path, text }) => `${path}: ${text}`)).to.deep.equal([]);
  const least = {
    "^Must": 10,
    "^Each": 5,
    given: 30,
    holds: 20,
    "validated for `": 50,
    "any group": 10,
    "no group": 5,
  };
  for (const [pattern, count] of Object.entries(least))
    expect(
      sentences.filter(({ text }) => text.match(pattern)),
      pattern,
    ).to.have.length.of.at.least(count);
}

/** For the groups that a sentence is about, its tokens are needed just when its tests hold, and a value unless it says "given". */
function agrees(text, probes) {
  const tokens = found(text, /"(t\d+x)"/g);
  const isNeeded = ({ needed }) => tokens.every((token) => needed.includes(token));
  if (text.startsWith("In some cases"))
    return tokens.every((token) => probes.some(({ needed }) => needed.includes(token)));
  const flags = found(text, /`o\.(\w) === 1` holds/g);
  return (
    tokens.length > 0 &&
    probes
      .filter(({ group }) => isAbout(text, group))
      .every((probe) => {
        if (!flags.every((flag) => probe[flag])) return !probe.needed.length;
        return isNeeded(probe) && (/each item/i.test(text) || probe.isRequired !== text.includes("given"));
      })
  );
}

/** A sentence that names no group is about validation without one, which is `""`. */
function isAbout(text, group) {
  const isNamed = text.includes(group ? `\`${group}\`` : "no group");
  if (text.includes("not validated for")) return !isNamed;
  if (text.includes("any group")) return group !== "" && !isNamed;
  return text.includes("validated for") ? isNamed : group === "";
}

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

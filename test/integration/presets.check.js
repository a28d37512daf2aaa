// Each framework, in its current major version and the one before, is the judge of what its preset says.
import { expect } from "chai";
import { judged, membersOn, textOf } from "../support/frameworks.js";

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

function inVersions(preset, versions, check, compile) {
  for (const [version, packages] of Object.entries(versions)) {
    it(`agrees with ${preset} ${version}`, async () => {
      const { site, verdict } = await judged(preset, packages, compile);
      check(site, verdict);
    });
  }
}

describe("a preset", () => {
  const nest = (common, core, express, swagger) =>
    `@nestjs/common@${common} @nestjs/core@${core} @nestjs/platform-express@${express} @nestjs/swagger@${swagger} rxjs@7.8.2 reflect-metadata@0.2.2`;
  inVersions(
    "nestjs",
    { 12: nest("12.7.2", "12.7.0", "12.6.3", "12.1.3"), 11: nest("11.2.14", "11.2.14", "11.2.14", "11.4.8") },
    (site, served) => {
      const shown = membersOn(site).flatMap((handler) => {
        const text = textOf(site, handler);
        const status = Number(/Responds with (\d+)/.exec(text)?.[1] ?? 200);
        return found(text, /`([A-Z]+ \/.*?)`/g).map((route) => ({ handler, route, status }));
      });
      expect(served).to.have.length(24);
      expect(shown).to.have.deep.members(served);
    },
  );

  inVersions("typeorm", { 1: "typeorm@1.1.4", 0.3: "typeorm@0.3.31" }, (site, entities) => {
    expect(entities.map(({ columns, relations }) => columns.length + relations.length)).to.deep.equal([
      13, 4, 5,
    ]);
    for (const { name, table, columns, relations } of entities) {
      const isChild = name === "Panorama";
      expect(textOf(site, name)).to.include(isChild ? "same table" : `table \`${table}\``);
      for (const column of columns) expectColumn(textOf(site, `${name}.${column.property}`), column, isChild);
      for (const relation of relations)
        expectRelation(textOf(site, `${name}.${relation.property}`), relation, isChild);
    }
  });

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

  inVersions("lit", { 3: "lit@3.3.3", 2: "lit@2.8.0" }, (site, { tag, attributes, reflecting }) => {
    const members = site.find("Card").children.map(({ name }) => [name, setterOrOnly(site, `Card.${name}`)]);
    expect(textOf(site, "Card")).to.equal(`Tag name: \`<${tag}>\`.`);
    expect(attributes).to.have.length(7);
    expect(members.flatMap(([, text]) => found(text, /the attribute `(.*?)`/g))).to.have.members(attributes);
    expect(members.filter(([, text]) => text.includes("reflected to")).map(([name]) => name)).to.have.members(
      reflecting,
    );
  });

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
    "npx ngc -p tsconfig.json",
  );
});

function setterOrOnly(site, path) {
  return textOf(site, site.find(path).getSignature && site.find(path).setSignature ? `${path}#1` : path);
}

/** What the text leaves out may be anything, except for what the application states. */
function expectColumn(text, column, isChild) {
  const [, type, size] =
    /`(\w+)(?:\((.*?)\))?` column/.exec(text) ?? /column of type `(\w+)`/.exec(text) ?? [];
  const [, name = column.property] = /named `(\w+)`/.exec(text) ?? [];
  expect(
    {
      name,
      type:
        type ??
        (column.isGenerated ? column.type : undefined) ??
        (/^(created|deleted)$/.test(column.property) ? column.type : undefined),
      size: size ?? /length (\d+)/.exec(text)?.[1],
      isPrimary: text.includes("primary key"),
      isGenerated: text.includes("Generated"),
      isUnique: text.includes("unique"),
    },
    text,
  ).to.deep.equal({
    name: column.name,
    type: column.type,
    size: column.size,
    isPrimary: column.isPrimary,
    isGenerated: column.isGenerated,
    isUnique: column.isUnique,
  });
  const nullability = /nullable|non-null/.exec(text)?.[0];
  if (nullability || !(isChild || column.isPrimary))
    expect(nullability, text).to.equal(column.isNullable ? "nullable" : "non-null");
  if (column.property !== "created")
    expect(/Defaults to.* `"?(.*?)"?`/.exec(text)?.[1], text).to.equal(
      column.default === null ? "null" : column.default,
    );
  expect(found(/Holds.*?\)/.exec(text)?.[0] ?? "", /"(\w+)"/g)).to.deep.equal(column.values ?? []);
}

function expectRelation(text, { type, target, inverse, isEager, isNullable, cascades }, isChild) {
  const side = inverse ? `, whose other side is ${target}.${inverse}` : "";
  expect(text.replaceAll("`", "").toLowerCase()).to.include(
    `${type} relation to ${target}${side}.`.toLowerCase(),
  );
  expect([text.includes("eagerly"), text.includes("deletes this one")], text).to.deep.equal([
    isEager,
    cascades,
  ]);
  if (!isChild) expect(text.includes("Never null"), text).to.equal(!isNullable);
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

import { readFileSync } from "node:fs";
import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";
import { generatedEntities } from "./typeorm.generate.js";

const source = readFileSync(new URL("typeorm.ts", import.meta.url), "utf8") + generatedEntities();

describe("the typeorm preset", () => {
  inVersions(
    "typeorm",
    { 1: "typeorm@1.1.4", 0.3: "typeorm@0.3.31" },
    (site, { written, generated, loan }) => {
      expectWritten(site, written);
      expectGenerated(site, generated);
      expectLoan(site, loan);
    },
    { source },
  );
});

/** Each thing that a text may claim, with the test of whether TypeORM's metadata bears it out. */
const CLAIMS = [
  [/Stored in the table `(\w+)`/g, (facts, name) => facts.table === name],
  [/Indexed on (.*?)(?:\.| among)/g, (facts, names) => facts.indexed.includes(namesIn(names))],
  [/(`\w+`(?: and `\w+`)?) is unique\./g, (facts, names) => facts.unique.includes(namesIn(names))],
  [/`(\w+)(?:\(\d+\))?` column/g, (facts, type) => facts.type === type],
  [/(?:\(|of length )(\d+)/g, (facts, length) => facts.length === length],
  [/named `(\w+)`/g, (facts, name) => facts.name === name],
  [/(nullable|non-null)/g, (facts, word) => facts.isNullable === (word === "nullable")],
  [/A (unique)/g, (facts) => facts.isUnique],
  [/An (indexed)/g, (facts) => facts.isIndexed],
  [/Defaults to `"?(\w*)"?`/g, (facts, value) => facts.default === value],
  [/(Auto-incremented|UUID)/g, (facts, word) => facts.strategy === (word === "UUID" ? "uuid" : "increment")],
  [/(Left out) of queries/g, (facts) => !facts.isSelected],
  [/(Goes up) by one/g, (facts) => facts.isVersion],
  [/(\w+-to-\w+) relation/g, (facts, kind) => facts.kind === kind.toLowerCase()],
  [/relation to `?(\w+)/g, (facts, target) => facts.target === target],
  [/Joined on (.*?)\./g, (facts, names) => facts.joinColumns === namesIn(names)],
  [/(This side) has the join column/g, (facts) => facts.hasJoinColumn],
  [/through the table `(\w+)`/g, (facts, name) => facts.joinTable === name],
  [/(May be) null/g, (facts) => facts.isNullable],
  [/(Never) null/g, (facts) => facts.hasJoinColumn && !facts.isNullable],
  [/(eagerly)/g, (facts) => facts.isEager],
  [
    /(deletes this one|cannot be deleted)/g,
    (facts, words) => facts.onDelete === (words.startsWith("deletes") ? "CASCADE" : "RESTRICT"),
  ],
];

const namesIn = (text) => found(text, /`(\w+)`/g).join();

function expectGenerated(site, generated) {
  const texts = Object.entries(generated).map(([path, facts]) => ({ path, facts, text: textOf(site, path) }));
  const untrue = [];
  for (const [pattern, holds] of CLAIMS) {
    const claims = texts.flatMap((each) => found(each.text, pattern).map((claim) => ({ ...each, claim })));
    expect(claims.length, `claims that match ${pattern}`).to.be.at.least(5);
    untrue.push(
      ...claims.filter(({ facts, claim }) => !holds(facts, claim)).map((each) => JSON.stringify(each)),
    );
  }
  expect(untrue).to.deep.equal([]);
}

function expectWritten(site, entities) {
  expect(entities.map(({ columns, relations }) => columns.length + relations.length)).to.deep.equal([
    13, 4, 5,
  ]);
  for (const { name, table, columns, relations } of entities) {
    const isChild = name === "Panorama";
    expect(textOf(site, name)).to.include(isChild ? "same table" : `table \`${table}\``);
    for (const column of columns) expectColumn(textOf(site, `${name}.${column.property}`), column, isChild);
    for (const relation of relations) expectRelation(textOf(site, `${name}.${relation.property}`), relation);
  }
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
    expect(/Defaults to.*[ (]`"?(.*?)"?`/.exec(text)?.[1], text).to.equal(
      column.default === null ? "null" : column.default,
    );
  expect(found(/Holds.*?\)/.exec(text)?.[0] ?? "", /"(\w+)"/g)).to.deep.equal(column.values ?? []);
}

function expectRelation(text, { type, target, inverse, isEager, isNullable, cascades }) {
  const side = inverse ? `, whose other side is ${target}.${inverse}` : "";
  expect(text.replaceAll("`", "").toLowerCase()).to.include(
    `${type} relation to ${target}${side}.`.toLowerCase(),
  );
  expect([text.includes("eagerly"), text.includes("deletes this one")], text).to.deep.equal([
    isEager,
    cascades,
  ]);
  if (/Never null|May be null/.test(text)) expect(text.includes("Never null"), text).to.equal(!isNullable);
}

function expectLoan(site, { types, where, reader }) {
  for (const [name, type] of Object.entries(types))
    expect(textOf(site, `Loan.${name}`).toLowerCase()).to.include(`\`${type.toLowerCase()}\``);
  expect(textOf(site, "Loan")).to.include(`among the rows where \`${where}\``);
  expect(reader).to.deep.equal({ isNullable: true, hasInverse: false, isIndexed: true });
  expect(textOf(site, "Loan.reader")).to.equal("Many-to-one relation to User. May be null. Indexed.");
}

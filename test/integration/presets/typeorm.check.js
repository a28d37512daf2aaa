import { expect } from "chai";
import { found, inVersions, textOf } from "../../support/frameworks.js";

describe("the typeorm preset", () => {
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
});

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

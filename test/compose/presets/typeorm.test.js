import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["typeorm"], {
  t: [
    "typeorm",
    declared("Entity ChildEntity Column PrimaryGeneratedColumn Index Unique ManyToOne OneToOne JoinColumn") +
      declared("ViewColumn VirtualColumn TreeParent RelationId ForeignKey"),
  ],
});

describe("the typeorm preset", () => {
  it("tells what is written, and nothing of options that are not known", () =>
    check(
      {
        '@t.Column("decimal", { precision: 9, scale: 2, default: 0 })':
          "A non-null `decimal(9, 2)` column. Defaults to `0`.",
        '@t.Index() @t.Column({ length: 9, name: "a", nullable: true })':
          "An indexed, nullable column of length 9 named `a`.",
        '@t.Index({ unique: true, where: "a" }) @t.Column({ default: null })':
          "An indexed, nullable column. Defaults to `null`.",
        '@t.Column("text", unknown)': "A column of type `text`.",
        "@t.Column({ nullable: unknown })": "",
        "@t.Column(() => Other)": "Embeds the columns of Other.",
        '@t.Column("set", { enum: ["a", "b"] })': 'A non-null `set` column. Each value is `"a"` or `"b"`.',
        '@t.Column() @t.ForeignKey(() => Other, { onDelete: "CASCADE" })':
          "A non-null column. A foreign key to Other. Deleting the related row deletes this one.",
        '@t.ViewColumn({ name: "a" })': "The view's column `a`.",
        "@t.VirtualColumn({ query: unknown })": "Computed by a query, and not stored.",
        '@t.TreeParent({ onDelete: "SET NULL" })':
          "The parent in the tree. Deleting the related row sets it to null.",
        '@t.RelationId("other")': "Loaded from the key of the relation `other`.",
        "@t.PrimaryGeneratedColumn()": "A primary key column. Auto-incremented.",
        '@t.OneToOne(() => Other, { onDelete: "CASCADE", nullable: false })': "One-to-one relation to Other.",
        '@t.ManyToOne("Other", "all", { nullable: false }) @t.JoinColumn({ name: "other_id" })':
          "Many-to-one relation to `Other`, whose other side is `all`. Joined on `other_id`. Never null.",
      },
      { before: "export class Other {}" },
    ));

  it("tells of a table and its indexes, and not of the columns that a DTO borrows", async () => {
    const site = await siteOf(`@t.Entity() @t.Unique(["a", "b"]) export class Row { @t.Column() a = 0; }
      declare const Partial: new () => Partial<Row>;
      export class Change extends Partial {}`);
    expect(textOf(site, "Row")).to.equal(
      "Stored in a table named after the class. ¶ The combination of `a` and `b` is unique.",
    );
    expect(site.docs("Change.a")).to.deep.equal({});
  });
});

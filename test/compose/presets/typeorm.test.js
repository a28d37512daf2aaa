import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["typeorm"], {
  t: [
    "typeorm",
    declared("Entity ChildEntity Column PrimaryGeneratedColumn Index Unique ManyToOne OneToOne JoinColumn") +
      declared(
        "ViewColumn VirtualColumn TreeParent RelationId ForeignKey Generated TableInheritance ObjectIdColumn",
      ),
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
          "A nullable column. Defaults to `null`.",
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
        '@t.Column("text", { unique: true }) @t.Column("int")': "A unique, non-null `int` column.",
        '@t.Column("int", { type: "text" })': "A non-null `text` column.",
        '@t.Column("varchar") @t.Generated("uuid")': "A non-null column. Generated as a UUID.",
        '@t.Index("a", { synchronize: false }) @t.Column()': "A non-null column.",
      },
      { before: "export class Other {}" },
    ));

  it("tells the type beside options that are not known", () =>
    check({ '@t.Column("text", unknown)': "A column of type `text`." }));

  it("tells of a table and its indexes, and not of the columns that a DTO borrows", async () => {
    const site = await siteOf(`@t.Entity() @t.Unique(["a", "b"]) export class Row { @t.Column() a = 0; }
      declare const Partial: new () => Partial<Row>;
      export class Change extends Partial {}`);
    expect(textOf(site, "Row")).to.equal(
      "Stored in a table named after the class. ¶ The combination of `a` and `b` is unique.",
    );
    expect(site.docs("Change.a")).to.deep.equal({});
  });

  /** Checks the descriptions at some paths. */
  async function expectTexts(source, expected) {
    const site = await siteOf(`export class Other {} export class Special extends Other {}\n${source}`);
    expect(Object.fromEntries(Object.keys(expected).map((path) => [path, textOf(site, path)]))).to.deep.equal(
      expected,
    );
  }

  it("lets a join column's own `@Column` decide whether a relation may be null", () =>
    expectTexts(
      `export class Base { @t.Column("int", { nullable: true }) ownerId = 0; }
      @t.Entity() export class Task extends Base {
        @t.ManyToOne(() => Other, { nullable: false }) @t.JoinColumn({ name: "ownerId" }) boss = 0;
        @t.ManyToOne(() => Other, { nullable: false }) owner = 0;
        @t.Column() authorId = 0;
        @t.ManyToOne(() => Other, { nullable: false }) author = 0;
        @t.ManyToOne(() => Other, { nullable: true }) @t.JoinColumn({ name: "author_id" }) writer = 0;
      }`,
      {
        "Task.boss": "Many-to-one relation to Other. Joined on `ownerId`. May be null.",
        "Task.owner": "Many-to-one relation to Other.",
        "Task.author": "Many-to-one relation to Other. Never null.",
        "Task.writer": "Many-to-one relation to Other. Joined on `author_id`.",
        "Task.ownerId": "A nullable column.",
      },
    ));

  it("keeps a base's column, relation and indexes, less what a subclass can change", () =>
    expectTexts(
      `@t.Index(["a", "b"]) export class Base {
        @t.Index() @t.Column("int", { default: 1 }) a = 0;
        @t.ManyToOne(() => Other, "all") b = 0;
      }
      @t.Entity("rows") export class Row extends Base {
        @t.Column("text", { nullable: true, default: 2 }) a = 0;
        @t.OneToOne(() => Special, { eager: true }) @t.JoinColumn({ name: "c" }) b = 0;
      }
      @t.ChildEntity() export class Child extends Row { @t.Column("int") c = 0; }`,
      {
        Row: "Stored in the table `rows`. ¶ Indexed on `a` and `b`.",
        "Row.a": "An indexed, non-null `int` column. Defaults to `2`.",
        "Row.b": "Many-to-one relation to Special. May be null.",
        "Child.a": "An indexed, non-null `int` column. Defaults to `2`.",
        "Child.c": "A nullable `int` column.",
      },
    ));

  it("assumes no shared table under another pattern of inheritance", () =>
    expectTexts(
      `@t.Entity() @t.TableInheritance({ pattern: "CTI" }) export class Row {}
      @t.ChildEntity() export class Child extends Row { @t.Column("int") a = 0; }`,
      { Child: "", "Child.a": "A column of type `int`." },
    ));

  it("tells of a mixin's columns, and not of those that an entity borrows", () =>
    expectTexts(
      `export class Row { @t.Column() a = 0; }
      declare function PartialType<T>(base: new () => T): new () => Partial<T>;
      @t.Entity() export class Draft extends PartialType(Row) {}
      @t.Entity() export class Again extends PartialType(Row) { @t.Column("text") a = 0; }
      function Counted<T extends new (...args: any[]) => object>(base: T) {
        class WithCount extends base { @t.Column("int") count = 0; }
        return WithCount;
      }
      @t.Entity() export class Mixed extends Counted(Row) {}`,
      {
        "Draft.a": "",
        "Again.a": "A non-null `text` column.",
        "Mixed.a": "A non-null column.",
        "Mixed.count": "A non-null `int` column.",
      },
    ));

  it("tells of keys, enums, partial indexes and time zones as TypeORM has them", async () => {
    const site = await siteOf(`export enum Level { Low, High }
    @t.Entity() export class Shelf { @t.PrimaryGeneratedColumn() id = 0; }
    @t.Index(["level"], { unique: true, where: "gone IS NULL" }) @t.Index(["due"], { where: unknown })
    @t.Entity("books") export class Book {
      @t.Index() @t.ManyToOne(() => Shelf, (shelf: Shelf) => shelf.id) shelf!: Shelf;
      @t.Column("text") shelfNote = "";
      @t.Column("int", { default: Level.High }) level = Level.High;
      @t.Column("timestamp with time zone", { precision: 3 }) due = 0;
    }`);
    expect(
      ["", ".shelf", ".shelfNote", ".level", ".due"].map((path) => textOf(site, `Book${path}`)),
    ).to.deep.equal([
      "`level` is unique among the rows where `gone IS NULL`. ¶ Stored in the table `books`.",
      "Many-to-one relation to Shelf. May be null. Indexed.",
      "A non-null `text` column.",
      "A non-null `int` column. Defaults to Level.High (`1`).",
      "A non-null `timestamp(3) with time zone` column.",
    ]);
  });

  it("tells of no table or constraint in MongoDB", async () => {
    const site = await siteOf(`export class Stored { @t.ObjectIdColumn() id = ""; }
    @t.Entity("notes") export class Note extends Stored { @t.Column({ name: "t", default: "" }) text = ""; }`);
    expect(["Note", "Note.text"].map((path) => textOf(site, path))).to.deep.equal([
      "Stored in the collection `notes`.",
      "Stored in the field `t`.",
    ]);
  });
});

// The wording, on typings cut down to what a preset reads. The integration tests use the real frameworks.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { build } from "../../support/build.js";
import { textOf } from "../../support/frameworks.js";
import { dependency, ROOT } from "../../support/project.js";

const declared = (names, parameters = "...args: any[]") =>
  names
    .split(" ")
    .map((name) => `export declare function ${name}(${parameters}): any;`)
    .join("\n");

const LIBRARIES = {
  ...dependency(
    "@nestjs/common",
    declared(
      "Controller Get Post Sse HttpCode Redirect Header UseGuards Version Param Query Headers Body Res",
    ) + declared("applyDecorators", "...decorators: any[]"),
  ),
  ...dependency(
    "@nestjs/swagger",
    declared(
      "ApiOperation ApiResponse ApiOkResponse ApiNotFoundResponse ApiParam ApiQuery ApiHeaders ApiProperty",
    ),
  ),
  ...dependency(
    "class-validator",
    declared("IsInt IsPositive IsString IsOptional IsNotEmpty", "validationOptions?: any") +
      declared(
        "Min Max MinLength MaxLength ArrayMaxSize IsUrl IsIn IsEnum ValidateIf",
        "first: any, validationOptions?: any",
      ) +
      declared("Length", "min: any, max?: any, validationOptions?: any"),
  ),
  ...dependency(
    "typeorm",
    declared("Entity ChildEntity Column PrimaryGeneratedColumn Index Unique ManyToOne OneToOne JoinColumn") +
      declared("ViewColumn VirtualColumn TreeParent RelationId ForeignKey"),
  ),
  ...dependency("@lit/reactive-element", declared("property")),
  ...dependency(
    "@angular/core",
    `${declared("Directive Pipe Input")} export declare function input(...args: any[]): () => 1;`,
  ),
  ...dependency(
    "lodash",
    `export declare function debounce<T>(func: T, wait?: number): T; export declare function throttle(wait: number, func?: () => void): any; export declare function chain(run: () => void): { debounce(wait: number): () => void };`,
  ),
};

const HEAD = `import * as n from "@nestjs/common"; import * as s from "@nestjs/swagger"; import * as v from "class-validator";
import * as t from "typeorm"; import * as l from "@lit/reactive-element"; import * as a from "@angular/core"; import * as _ from "lodash";
declare const unknown: any;
`;

function siteOf(source, options) {
  const addendaPresets = ["nestjs", "class-validator", "typeorm", "lit", "angular", "lodash"];
  return build(
    { ...LIBRARIES, "src/index.ts": HEAD + source },
    { addendaPresets, compilerOptions: { experimentalDecorators: true }, ...options },
  );
}

/** Checks the description that each set of decorators gives a member. */
async function check(expected, { before = "", onClass = "", member = " = 0;", ...options } = {}) {
  const uses = Object.keys(expected);
  const members = uses.map((use, index) => `${use} m${index}${member}`).join("\n");
  const site = await siteOf(`${before}\n${onClass} export class C {\n${members}\n}`, options);
  expect(Object.fromEntries(uses.map((use, index) => [use, textOf(site, `C.m${index}`)]))).to.deep.equal(
    expected,
  );
}

describe("a preset", () => {
  it("imports nothing of the plugin's but its public types", () => {
    const folder = join(ROOT, "src/compose/presets");
    const imports = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .flatMap((name) => [
        ...readFileSync(join(folder, name), "utf8").matchAll(
          /^import (type )?[^;]*from "(?!\.\/)(?:\.\.\/)*(.*)";/gm,
        ),
      ])
      .map(([, type, path]) => `${type}${path}`);
    expect([...new Set(imports)]).to.have.members([
      "type options/types.js",
      "type options/template-function-types.js",
    ]);
  });

  it("gives way to the user's template for a key, and keeps the rest", () =>
    check(
      { "@v.MinLength(2) @v.MaxLength(5)": "Not short. ¶ Must have at most 5 characters." },
      { addendaTemplates: { MinLength: "Not short." } },
    ));

  it("says nothing of a decorator that is only kept in a variable", async () => {
    const site = await siteOf(
      `export const Id = t.Column("uuid"); export const Admin = n.applyDecorators(n.UseGuards(unknown)); export class C { @Id id = ""; }`,
    );
    expect([site.docs("Id"), site.docs("Admin"), site.description("C.id")]).to.deep.equal([
      {},
      {},
      "A non-null `uuid` column.",
    ]);
  });
});

describe("the nestjs preset", () => {
  it("puts the route first, and tells a status only where it is sure", () =>
    check(
      {
        "@role() @n.UseGuards(Guard) @n.Get()": "`GET /cats` (version 1) ¶ Needs a role. ¶ Guarded by Guard.",
        '@n.Get(unknown) @n.Version(["2", "3"])': "`GET /cats/…` (version 2 or 3)",
        '@n.Post() @s.ApiOperation({ summary: "Adds *one*." })':
          "Adds *one*. ¶ `POST /cats` (version 1) ¶ Responds with 201 Created.",
        "@n.Post() @opaque()": "`POST /cats` (version 1)",
        "@n.Post() @n.HttpCode(unknown)": "`POST /cats` (version 1)",
        '@n.Get() @n.Redirect("/new")':
          "`GET /cats` (version 1) ¶ Redirects to `/new`, unless it returns another URL.",
        "@n.Get() @n.Redirect(unknown, 301)":
          "`GET /cats` (version 1) ¶ Responds with a redirect (301 Moved Permanently).",
        '@n.Sse("live") @n.Header("X-A", "b")':
          "`GET /cats/live` (version 1) ¶ Responds with server-sent events. Sets the header `X-A: b`.",
      },
      {
        before:
          "export class Guard {}\n/** @appends Needs a role. */ declare function role(): any; declare function opaque(): any;",
        onClass: '@n.Controller({ path: "cats", version: "1" })',
        member: "() {}",
      },
    ));

  it("shows an inherited route under each controller, with that one's guards", async () => {
    const site = await siteOf(`export class Guard {}
      export class Base { @n.Post(":id") add(@n.Res() response: unknown) {} }
      @n.Controller("cats") @n.UseGuards(Guard) export class Cats extends Base {}
      export class Kittens extends Cats {}
      @n.Controller(unknown) export class Other extends Base {}`);
    const guarded = "`POST /cats/:id` ¶ Guarded by Guard.";
    expect(["Base", "Cats", "Kittens", "Other"].map((name) => textOf(site, `${name}.add`))).to.deep.equal([
      "`POST …/:id`",
      guarded,
      guarded,
      "`POST …/:id`",
    ]);
  });

  it("describes each route's headers as its controller does", async () => {
    const site = await siteOf(`@n.Controller()
      @s.ApiHeaders([{ name: "lang", description: " The language.\\n  " }, { name: "trace", description: "For logs." }])
      export class C { @n.Get() find(@n.Headers("lang") lang: string) {} }`);
    expect(site.docs("C.find")).to.deep.equal({
      description: "`GET /` ¶ Header `trace`: For logs.",
      "@param lang": "The language. ¶ From the header `lang`.",
    });
  });

  it("sends what Swagger says to where a comment would have it", async () => {
    const site = await siteOf(`@n.Controller() export class C {
      @s.ApiOperation({ deprecated: true })
      @s.ApiParam({ name: "id", description: "Which cat.", example: 7 })
      @s.ApiQuery({ name: "page", description: "From 1." })
      @s.ApiOkResponse({ description: "The cat." })
      @s.ApiNotFoundResponse({ description: "No such cat." })
      @s.ApiResponse({ status: 403, description: "Forbidden." })
      @n.Get(":id") find(@n.Param("id") id: string, @n.Query() query: object) {}
      @v.MinLength(2) @s.ApiProperty({ description: "A **List<T>** of {@link x} @me, \`<b>\` [a](./b.md).", example: "Tom" }) name = "";
    }`);
    expect(site.docs("C.find")).to.deep.equal({
      description: "`GET /:id` ¶ Query parameter `page`: From 1.",
      "@param id": "Which cat. ¶ From the path parameter `id`. For example, `7`.",
      "@param query": "From the query string.",
      "@deprecated": "",
      "@returns": "The cat.",
      "@throws": "- 403 Forbidden - 404 Not Found: No such cat.",
    });
    expect(textOf(site, "C.name")).to.equal(
      "A **List<T>** of {@link x} @me, `<b>` [a](./b.md). ¶ Must have at least 2 characters.",
    );
    expect(site.find("C.name").comment.summary.map(({ kind }) => kind)).to.deep.equal([
      "text",
      "code",
      "text",
    ]);
    expect(site.docs("C.name")["@example"]).to.equal('`"Tom"`');
  });
});

describe("the class-validator preset", () => {
  it("holds only for what is given, where a subclass makes a property optional", async () => {
    const site = await siteOf(`export class New { @v.MinLength(2) name = ""; }
      declare const Partial: new () => Partial<New>;
      export class Change extends Partial {}
      export class Same extends New {}`);
    expect([textOf(site, "Change.name"), textOf(site, "Same.name")]).to.deep.equal([
      "If given, must have at least 2 characters.",
      "Must have at least 2 characters.",
    ]);
  });

  it("makes one paragraph, and says when and to what a constraint applies", () =>
    check(
      {
        "@v.IsString()": "",
        "@v.IsInt() @v.Min(1) @v.Max(5)": "Must be an integer from 1 to 5.",
        "@v.IsInt() @v.Min(1)": "Must be an integer of at least 1.",
        "@v.IsPositive() @v.IsInt() @v.Max(9)": "Must be a positive integer of at most 9.",
        "@v.IsOptional() @v.ValidateIf((row: any) => row.kind === 1) @v.Min(1)":
          "If given and `row.kind === 1` holds, must be at least 1.",
        "@v.Min(1, { validateIf: isNew })": "If isNew holds, must be at least 1.",
        "@v.Min(1, { groups: unknown })": "In some cases, must be at least 1.",
        "@v.Min(1) @v.Min(3)": "Must be at least 3.",
        "@v.IsOptional() @v.Length(8, 64)": "If given, must have 8 to 64 characters.",
        "@v.Length(1, 1) @v.IsNotEmpty()": "Must have exactly 1 character, and not be empty.",
        "@v.IsUrl({}, { each: true }) @v.ArrayMaxSize(3)":
          "Must have at most 3 items. Each item must be a URL.",
        '@v.ValidateIf(unknown) @v.IsIn(["a", "b"])': 'In some cases, must be `"a"` or `"b"`.',
        '@v.IsNotEmpty({ groups: ["create"] })': "If validated for `create`, must not be empty.",
        "@v.IsEnum(Coat)": 'Must be `"short"` or `"long"` (Coat).',
        "@v.IsIn(unknown)": "Must be one of `unknown`.",
        "@v.MaxLength(5, unknown)": "",
      },
      { before: 'export enum Coat { Short = "short", Long = "long" } export function isNew() {}' },
    ));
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

describe("the lit, angular and lodash presets", () => {
  it("name no attribute or alias that is not known", () =>
    check({
      "@l.property(unknown)": "",
      "@l.property({ attribute: false })": "Has no attribute.",
      '@l.property({ attribute: "a", reflect: unknown })': "Set by the attribute `a`.",
      "@a.Input(unknown)": "Input.",
    }));

  it("read the inputs that a directive lists, and take no reading of a signal for an input", async () => {
    const site = await siteOf(`@a.Directive({ inputs: ["a", "b: c", { name: "d", alias: "e" }] })
      export class C { size = a.input(1); first = this.size(); }`);
    expect(textOf(site, "C")).to.equal("Has the inputs `[a]`, `[c]` and `[e]`.");
    expect(site.docs("C.first")).to.deep.equal({});
  });

  it("leave a member in the group that its comment names", async () => {
    const site = await siteOf(`export class C {
      /** @group Props */
      @a.Input() own = 0;
      @a.Input() other = 0;
    }`);
    const groups = site
      .find("C")
      .groups.map(({ title, children }) => [title, ...children.map(({ name }) => name)]);
    expect(groups).to.have.deep.members([
      ["Constructors", "constructor"],
      ["Inputs", "other"],
      ["Props", "own"],
    ]);
  });

  it("pass docs through, and leave a namesake alone", async () => {
    const site = await siteOf(`/** Saves. */ function save() {}
      export const soon = _.debounce(save, unknown); export const chained = _.chain(save).debounce(5);
      export const more = Object.assign(_.debounce(save, 5), { size: 1 }); export const curried = _.throttle(5);`);
    expect(["soon", "more", "chained", "curried"].map((name) => site.description(name))).to.deep.equal([
      "Saves. ¶ Debounced.",
      "Saves. ¶ Debounced with a wait of 5 ms.",
      undefined,
      undefined,
    ]);
  });
});

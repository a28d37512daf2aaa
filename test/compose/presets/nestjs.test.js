import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { inFolder } from "../../support/build.js";
import { found, textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["nestjs", "class-validator"], {
  v: ["class-validator", declared("MinLength", "first: any, validationOptions?: any")],
  n: [
    "@nestjs/common",
    declared(
      "Controller Get Post Sse HttpCode Redirect Header UseGuards Version Param Query Headers Body Res Render SetMetadata",
    ) + declared("applyDecorators", "...decorators: any[]"),
  ],
  s: [
    "@nestjs/swagger",
    declared(
      "ApiOperation ApiResponse ApiOkResponse ApiNotFoundResponse ApiParam ApiQuery ApiHeaders ApiProperty ApiDefaultResponse",
    ),
  ],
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

  it("publishes nothing of a hidden handler, or of a hidden property that is redeclared", async () => {
    const site = await siteOf(`@n.Controller() export class C {
      @n.Get("open") open() {}
      @n.Get("secret") private peek() {}
      /** @hidden */
      @n.Get("secret/too") look() {}
      /** @hidden */
      @s.ApiProperty({ description: "A secret." }) key = "";
    }
    export class D extends C {
      /** The key. */
      @s.ApiProperty() override key = ""; }`);
    expect(textOf(site, "C")).to.include("GET /open").and.not.include("secret");
    expect(textOf(site, "D.key")).to.equal("The key.");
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

  it("follows the decorator that is applied last", () =>
    check(
      {
        '@n.applyDecorators(n.Get("a"), n.Post("b"))': "`POST /b` ¶ Responds with 201 Created.",
        '@n.Get() @n.HttpCode(202) @n.HttpCode(204) @n.Version("2") @n.Version("3")':
          "`GET /` (version 2) ¶ Responds with 202 Accepted.",
        '@n.Get() @n.Header("ETag", "a") @n.Header("etag", "b")': "`GET /` ¶ Sets the header `ETag: a`.",
        '@n.Get("a") @n.Sse("b")': "`GET /a` ¶ Responds with server-sent events.",
        '@n.Get() @n.Redirect("/new") @n.Render("page")': "`GET /`",
        '@s.ApiOperation({}) @s.ApiOperation({ summary: "Lost.", description: "Kept." })': "Kept.",
        '@s.ApiOperation({ summary: "No." }, { overrideExisting: false }) @s.ApiOperation({ summary: "Yes." })':
          "Yes.",
        '@s.ApiOperation(unknown) @s.ApiOperation({ description: "Perhaps." })': "",
        "@accepted() @n.HttpCode(204) @n.Get()": "`GET /` ¶ Is queued.",
      },
      {
        before: "/** @appends Is queued. */ const accepted = () => n.HttpCode(202);",
        onClass: "@n.Controller()",
        member: "() {}",
      },
    ));

  it("lays a handler's responses over its controller's", async () => {
    const site = await siteOf(`@s.ApiNotFoundResponse({ description: "No shelf." }) export class Base {}
      @n.Controller() @s.ApiOkResponse({ description: "Fine." }) export class C extends Base {
        @n.Get() plain() {}
        @n.Get() @s.ApiResponse({ status: unknown }) unsure() {}
        @s.ApiNotFoundResponse({ description: "No book." })
        @s.ApiResponse({ status: "5XX", description: "Down." })
        @s.ApiResponse({ status: 304, description: "Fresh." })
        @s.ApiDefaultResponse({ description: "A report." })
        @n.Get() full() {}
      }`);
    expect(["plain", "unsure", "full"].map((name) => site.docs(`C.${name}`))).to.deep.equal([
      { description: "`GET /`", "@throws": "404 Not Found: No shelf." },
      { description: "`GET /`" },
      {
        description: "`GET /` ¶ Default response: A report.",
        "@returns": "Fine. ¶ 304 Not Modified: Fresh.",
        "@throws": "- 404 Not Found: No book. - 5XX: Down.",
      },
    ]);
  });

  it("lists a controller's routes, and none for an override that has no route", async () => {
    const site = await siteOf(`export class Outer {} export class Inner {}
      @n.UseGuards(Outer) export class Base { @n.Get(":id") find() {} @n.Post() add(@n.Body() cat: object) {} }
      /** Cats. */ @n.Controller("cats") @n.UseGuards(Inner) export class Cats extends Base {
        @n.Get(["a", "b"]) @n.Version("2") list() {}
        @n.HttpCode(204) override add(@n.Body() cat: object) {}
      }`);
    expect(textOf(site, "Cats")).to.equal(
      "Cats. ¶ Handles requests under `/cats`. ¶ Guarded by Outer and Inner. ¶ | Route | Handler | | --- | --- | " +
        "| `GET /cats/a` (version 2) | list | | `GET /cats/b` (version 2) | list | | `GET /cats/:id` | find |",
    );
    expect(site.docs("Cats.add")).to.deep.equal({});
  });

  it("keeps each path in its cell, as text", async () => {
    const paths = ["a|b", "a\\|b", "`a``", "*a*/**b**", "<b>&amp;", "a\n\n# b", "{@link C}"];
    const site = await siteOf(
      `@n.Controller() export class C { @n.Get(${JSON.stringify(paths)}) find() {} }`,
    );
    const out = join(site.folder, "html");
    await inFolder(site.folder, () => site.app.generateDocs(site.project, out));
    const page = readFileSync(join(out, "classes/C.html"), "utf8");
    expect(found(page, /<td><code>GET \/(.*)<\/code><\/td>\s*<td><a href="#find"/g)).to.deep.equal([
      ...paths.slice(0, 4),
      "&lt;b&gt;&amp;amp;",
      "a # b",
      "{@link C}",
    ]);
  });

  it("keeps what a redeclared property leaves out of its options", async () => {
    const site = await siteOf(`export class Base {
        @s.ApiProperty({ description: "A name.", example: "Tom", deprecated: true }) name = "";
      }
      export class C extends Base { @s.ApiProperty({ example: "Kit", deprecated: false }) override name = ""; }`);
    expect(site.docs("C.name")).to.deep.equal({ description: "A name.", "@example": '`"Kit"`' });
  });

  it("keeps the default status under decorators that only store metadata", () =>
    check(
      {
        "@Open() @n.Post()": "`POST /a` ¶ Responds with 201 Created.",
        "@Sly() @n.Post()": "`POST /a`",
        "@Unsure() @n.Post()": "`POST /a`",
        '@n.Get("{/:id}")': "`GET /a{/:id}`",
      },
      {
        before: `const Open = () => n.applyDecorators(n.SetMetadata("open", true));
        const Sly = () => n.SetMetadata("__httpCode__", 200);
        const Unsure = () => n.applyDecorators(Open(), unknown ? n.HttpCode(200) : Open());`,
        onClass: '@n.Controller("a")',
        member: "() {}",
      },
    ));

  it("tells defaults and whole examples, and no path of a controller without routes", async () => {
    const long = "x".repeat(130);
    const site = await siteOf(`export enum Crust { Thin = "thin" }
    declare class DefaultValuePipe { constructor(value: unknown) }
    export class Order {
      @s.ApiProperty({ example: { all: [Crust.Thin, "${long}"] }, default: 2 }) size?: number;
      @s.ApiProperty({ default: 2 }) count = 3;
    }
    @n.Controller("mute") export class Mute {}
    @n.Controller() export class Books {
      @n.Get() list(@n.Query("a", new DefaultValuePipe(7)) a: 1, @n.Query("b", unknown, new DefaultValuePipe(7)) b: 1) {}
    }`);
    expect(site.docs("Order.size")).to.deep.equal({
      description: "Defaults to `2`.",
      "@example": `\`{ all: ["thin", "${long}"] }\``,
    });
    expect([site.docs("Order.count"), site.docs("Mute")]).to.deep.equal([{}, {}]);
    expect(site.docs("Books.list")).to.include({
      "@param a": "From the query parameter `a`. Defaults to `7`.",
      "@param b": "From the query parameter `b`.",
    });
  });
});

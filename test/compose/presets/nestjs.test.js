import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["nestjs", "class-validator"], {
  v: ["class-validator", declared("MinLength", "first: any, validationOptions?: any")],
  n: [
    "@nestjs/common",
    declared(
      "Controller Get Post Sse HttpCode Redirect Header UseGuards Version Param Query Headers Body Res",
    ) + declared("applyDecorators", "...decorators: any[]"),
  ],
  s: [
    "@nestjs/swagger",
    declared(
      "ApiOperation ApiResponse ApiOkResponse ApiNotFoundResponse ApiParam ApiQuery ApiHeaders ApiProperty",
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

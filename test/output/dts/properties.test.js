import { expect } from "chai";
import fc from "fast-check";
import ts from "typescript";
import { printComment } from "../../../dist/output/dts/comments/parse-blocks.js";
import { printBlock } from "../../../dist/output/dts/comments/print-blocks.js";
import { escapeMarkdown, unescapeMarkdown } from "../../../dist/model/escape-markdown.js";
import { codeSpan } from "../../../dist/model/markdown.js";
import { rewrite, tokensIn } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";

const SEED = 20_260_202;
const PIECES = [
  ..."\\`*/@{}[]<>-#'\" \n\r\ta1é😀\u00a0\u0085\u200b\u2028\ufeff",
  ...[
    "*/",
    "/**",
    "/* addenda:",
    "//",
    " @deprecated",
    "\n@param a",
    "{@link C}",
    "{@value a}",
    "```",
    " * ",
  ],
];
const TEXTS = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 9 },
      fc.string({ unit: "binary", maxLength: 2 }),
    ),
    { maxLength: 10 },
  )
  .map((pieces) => pieces.join(""));

/** What a reader sees, less the white space that Markdown and the compiler fold. */
const seen = (text) => text.replace(/[\s\u0085\u200b\u200d]/g, "");

describe("for any text", () => {
  it("a comment reads back as that text, with no new tag and the same tokens around it", () => {
    const heads = fc.constantFrom(
      "",
      "@param a",
      "@typeParam T",
      "@returns",
      "@throws",
      "@remarks",
      "@deprecated",
    );
    const forms = fc.constantFrom(
      (text) => [{ kind: "text", text: escapeMarkdown(text) }, text, unescapeMarkdown],
      (text) => [codeSpan(text), codeSpan(text).text, (read) => read],
    );
    const property = fc.property(TEXTS.filter(seen), heads, forms, (text, head, form) => {
      const [part, expected, render] = form(text);
      const [before, after] = ["declare const a: 1;\n", "\ndeclare function f<T>(a: T): T;"];
      const code =
        before + printComment([{ tag: head.split(" ")[0], rawText: printBlock(head, [part]) }]) + after;
      expect(tokensIn(code)).to.equal(tokensIn(before + after));

      const [doc, ...others] = ts.createSourceFile("a.d.ts", code, ts.ScriptTarget.Latest, true).statements[1]
        .jsDoc;
      const tags = doc.tags?.map(({ tagName }) => `@${tagName.text}`) ?? [];
      expect([others, tags]).to.deep.equal([[], head ? [head.split(" ")[0]] : []]);
      const { comment } = head ? doc.tags[0] : doc;
      const read = head.includes(" ") ? comment.replace(/^(T )?- /, "") : comment;
      expect(seen(render(read))).to.equal(seen(expected));
    });
    fc.assert(property, { seed: SEED, numRuns: 3000 });
  });

  it("a value shows as that text, and a second run changes nothing", async () => {
    const texts = fc.sample(TEXTS.filter(seen), { seed: SEED, numRuns: 200 });
    const literal = (text) =>
      JSON.stringify(text).replace(/[\u2028\u2029]/g, (each) => escape(each).replace("%", "\\"));
    const members = texts.map((text, index) => `@say(${literal(text)}) m${index} = 0;`);
    const editor = await rewrite(
      `${decorator("say(text: string)", "{@value text}")} export class C {\n${members.join("\n")}\n}`,
    );
    texts.forEach((text, index) => {
      const { description, ...tags } = editor.docs(`new C().m${index}`);
      const shown = unescapeMarkdown(description).replaceAll("¶", "");
      expect([seen(shown), tags]).to.deep.equal([seen(text), {}]);
    });
  });
});

describe("for any chain of classes", () => {
  const FIELDS = ["", "@param a", "@returns", "@remarks", "@deprecated", "@addendum", "@inheritDoc\n"];
  const link = fc.record({
    fields: fc.subarray(FIELDS, { maxLength: 3 }),
    decorators: fc.subarray(["@say", "@drop"]),
    name: fc.constantFrom("a", "b"),
  });

  it("a hover says what the page says", async () => {
    const chains = fc.sample(fc.array(link, { minLength: 2, maxLength: 4 }), { seed: SEED, numRuns: 40 });
    const classes = chains.flatMap((chain, number) =>
      chain.map(({ fields, decorators, name }, depth) => {
        const lines = fields.map(
          (field, index) => `${field.replace(/ a$/, ` ${name}`)} Text ${depth}.${index}.`,
        );
        const source = `export class C${number}x${depth} ${depth ? `extends C${number}x${depth - 1}` : ""} {
          ${lines.length ? `/**\n${lines.join("\n")}\n*/` : ""}
          ${decorators.map((each) => `${each}(${depth})`).join(" ")} run(${name}: number) { return 1; }
        }`;
        return { name: `C${number}x${depth}`, source };
      }),
    );
    const editor = await rewrite(
      decorator("say(n: number)", "Said {@value n}.") +
        decorator("drop(n: number)", "{@into deprecated} Dropped {@value n}.") +
        classes.map(({ source }) => source).join("\n"),
    );
    for (const { name } of classes) {
      const hover = editor.docs(`new ${name}().run()`);
      // These two only keep a parent's text out.
      delete hover["@override"];
      if (hover.description === "[//]: #") delete hover.description;
      expect(hover, name).to.deep.equal(editor.site.docs(`${name}.run`));
    }
  });
});

import { expect } from "chai";
import fc from "fast-check";
import { parseType } from "../dist/utils/parse-type.js";
import { parseCondition } from "../dist/compose/conditions/parse-condition.js";
import { attempt, build, withoutPlugin } from "./support/build.js";
import { decorator } from "./support/fixtures.js";

const SEED = 20_260_101;
const check = (numRuns, property) => fc.assert(property, { seed: SEED, numRuns });

const FIELDS = ["", "@param a", "@param b", "@returns", "@remarks", "@throws", "@deprecated"];
const PLUGIN_FIELDS = ["@addendum", "@inheritDoc\n", "@addendum {@into remarks}", "@see {@inheritDoc}"];

/** Classes and interfaces that each build on earlier ones. Each piece of own text is a word found nowhere else. */
function hierarchies(fields) {
  const type = fc.record({
    isInterface: fc.boolean(),
    parents: fc.array(fc.nat(), { maxLength: 3 }),
    member: fc.option(fc.record({ fields: fc.subarray(fields), form: fc.nat(2), isSwapped: fc.boolean() })),
  });
  return fc.array(type, { minLength: 2, maxLength: 8 }).map((types) => {
    const words = [];
    const source = types.map(({ isInterface, parents, member }, index) => {
      const earlier = index ? [...new Set(parents.map((parent) => parent % index))] : [];
      const named = (wanted) =>
        earlier.filter((each) => types[each].isInterface === wanted).map((each) => `T${each}`);
      const clause = (keyword, names) => (names.length ? `${keyword} ${names.join()}` : "");
      const heritage = isInterface
        ? clause("extends", named(true))
        : `${clause("extends", named(false).slice(0, 1))} ${clause("implements", named(true))}`;
      const lines = member?.fields.map((field, number) => {
        words.push({ path: `T${index}.run`, word: `own${index}x${number}` });
        return `${field} ${words.at(-1).word} text.`;
      });
      const parameters = member?.isSwapped ? "b: number, a: number" : "a: number, b: number";
      const declaration = member?.form
        ? `run(${parameters}): T${index};`
        : `run: (${parameters}) => T${index};`;
      const body = member ? `${lines.length ? `/**\n${lines.join("\n")}\n*/` : ""}\n${declaration}` : "";
      return `export ${isInterface ? "interface" : "declare class"} T${index} ${heritage} {\n${body}\n}`;
    });
    return { source: source.join("\n"), words };
  });
}

describe("over random hierarchies", () => {
  const OPTIONS = { skipErrorChecking: true };

  it("own text is never lost, and two runs give the same output", () =>
    check(
      25,
      fc.asyncProperty(hierarchies([...FIELDS, ...PLUGIN_FIELDS]), async ({ source, words }) => {
        const site = await build(source, OPTIONS);
        expect(
          words.filter(({ path, word }) => !JSON.stringify(site.docs(path)).includes(word)),
        ).to.deep.equal([]);
        expect(site.json()).to.deep.equal((await build(source, OPTIONS)).json());
      }),
    ));

  it("addenda: false gives TypeDoc's own JSON and warnings", () =>
    check(
      25,
      fc.asyncProperty(hierarchies([...FIELDS, "@inheritDoc\n"]), async ({ source }) => {
        const [off, alone] = [
          await attempt(source, { ...OPTIONS, addenda: false }),
          await withoutPlugin(source, OPTIONS),
        ];
        expect(off.json()).to.deep.equal(alone.json());
        expect(off.warnings).to.have.members(alone.warnings);
      }),
    ));
});

describe("over random strings", () => {
  const PIECES = [
    ..."\\`*_[]()<>&~|{}#@!:/.-+=\"' \n1aé%",
    "{@link C}",
    "<script>",
    "&amp;",
    "http://a.b",
    "a@b.co",
    "```",
    "    ",
    "1. ",
    "[!NOTE]",
  ];
  const stringsOf = (pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((each) => each.join(""));
  const sample = (pieces, numRuns) => fc.sample(stringsOf(pieces), { seed: SEED, numRuns });

  const SYNTAX = [
    ...PIECES,
    "{@value ",
    "{@when ",
    "{@into ",
    "text",
    " list",
    "percent",
    "!=",
    "=>",
    "Promise<",
    "typeof ",
    "new ",
    "extends ",
    "?",
  ];

  it("a template never throws", async () => {
    const strings = sample(SYNTAX, 400);
    const source = `${decorator("say(text: string)", "{@value text markdown}")}
      export class C {\n${strings.map((text, index) => `@say(${JSON.stringify(text)}) m${index} = 0;`).join("\n")}\n}`;
    const site = await attempt(source, { addendaTemplates: { say: strings.slice(0, 100) } });
    expect([site.errors, site.find("C").children.length]).to.deep.equal([[], strings.length + 1]);
  });

  it("the condition and type parsers give a result or nothing, and never throw", () =>
    check(
      1000,
      fc.property(stringsOf(SYNTAX), (text) => {
        expect(text).to.include(parseCondition(text)?.reference ?? "");
        expect(text).to.include(parseType(text)?.getText() ?? "");
      }),
    ));
});

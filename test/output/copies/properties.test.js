import { expect } from "chai";
import fc from "fast-check";
import ts from "typescript";
import { deleteCopies, JAVASCRIPT } from "../../support/copies.js";

const SEED = 20_260_101;
const RUNS = 2;
const TYPESCRIPT = { entryPoints: ["src/index.ts"] };

/** Few texts, and one of each more often than the rest, so that many comments are copies. */
const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, fc.constantFrom(...rare));
const rarely = (...values) => fc.oneof({ arbitrary: fc.constant(""), weight: 5 }, fc.constantFrom(...values));

const LAYOUTS = [
  (lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`,
  (lines) => `/**\r\n * ${lines.join("\r\n *\r\n * ")}\r\n */\r\n`,
  (lines) => `/** ${lines.join("\n * ")} */ `,
  (lines) => `// Stays.\n/**\n  ${lines.join("\n  ")}\n*/\n`,
];

/** A comment, as a function of the names of the parameters and of a declaration that it may name. */
function comments(type) {
  return fc
    .tuple(
      fc.constantFrom(...LAYOUTS),
      mostly(true, true, false),
      mostly("Goes.", "", "", "Runs.", "Returns it.", "Goes {@value $class}.", "Goes to {@link TARGET}."),
      rarely(
        "@inheritDoc",
        "@inheritDoc TARGET",
        "@inheritParams TARGET",
        "@addendum More.",
        "@remarks Slow.",
      ),
      mostly(`@param ${type}FIRST - One.`, "", `@param ${type}FIRST - Own.`, `@param ${type}FIRST`),
      mostly(`@param ${type}SECOND - Two.`, "", `@param ${type}SECOND - One.`),
      mostly(`@returns ${type}It.`, "", `@returns ${type}Another.`, `@returns ${type}`),
      rarely("@throws If late.", "@throws If late.\n@throws If early.", "@example\ngo()", "@see Others."),
      rarely("@deprecated Old.", "@beta", "@hidden", "@internal", "@group Moves", "@defaultValue 1"),
    )
    .map(([layout, isThere, ...fields]) => (names, target) => {
      const lines = fields
        .filter((field) => names.length || !/^@(param|returns|inheritParams)/.test(field))
        .flatMap((field) => field.replace("FIRST", names[0]).replace("SECOND", names[1]).split("\n"))
        .filter(Boolean);
      return isThere && lines.length ? layout(lines).replaceAll("TARGET", target) : "";
    });
}

/** Ways to declare a member. Each gets comments, the names of two parameters, and a body unless it is in an interface. */
const TYPESCRIPT_MEMBERS = {
  method: ([one], [a, b], body) => `${one([a, b])}m(${a}: number, ${b}: string): number${body}`,
  overloads: ([one, two, three], [a, b], body) =>
    `${one([a, b])}m(${a}: number, ${b}: string): number;\n${two([a, b])}m(${a}: string, ${b}: string): number;` +
    (body === ";" ? "" : `\n${three([a, b])}m(${a}: any, ${b}: any)${body}`),
  callback: ([one], [a, b]) => `${one([a, b])}m: (${a}: number, ${b}: string) => number;`,
  destructured: ([one], [a, b], body) => `${one([a, b])}m({ x }: { x: 1 }, ${b}: string): number${body}`,
  property: ([one]) => `${one([])}m: number;`,
  accessors: ([one, two], _, body) => `${one([])}get m(): number${body}\n${two([])}set m(v: number)${body}`,
  construction: ([one, two], [a, b], body) =>
    body === ";"
      ? `${one([])}m: number;`
      : `${one(["m", b])}constructor(public m: number,\n${a === "a" ? "" : two([])}${b}: string) {}`,
};
const JAVASCRIPT_MEMBERS = {
  method: ([one], [a, b], body) => `${one([a, b])}m(${a}, ${b})${body}`,
  destructured: ([one], [a, b], body) => `${one([a, b])}m({ x }, ${b})${body}`,
  property: ([one]) => `${one([])}m = 1;`,
  accessors: ([one, two], _, body) => `${one([])}get m()${body}\n${two([])}set m(v) {}`,
};
const FAMILIES = [
  ["method", "method", "overloads", "callback", "destructured"],
  ["overloads", "overloads", "method"],
  ["property", "accessors", "construction"],
];

/** Types that each build on earlier ones, as a function of a prefix for their names. */
function hierarchies(members, isTypeScript) {
  const type = fc.record({
    isInterface: mostly(false, isTypeScript),
    isExported: mostly(true, true, false),
    parents: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
    form: fc.option(fc.nat(), { freq: 8 }),
    names: mostly(["a", "b"], ["b", "a"], ["c", "b"]),
    docs: fc.array(comments(isTypeScript ? "" : "{number} "), { minLength: 3, maxLength: 3 }),
    target: fc.nat(),
  });
  return fc
    .tuple(fc.constantFrom(...FAMILIES), fc.array(type, { minLength: 2, maxLength: 5 }))
    .map(([family, types]) => (prefix) => {
      const forms = family.filter((form) => Object.hasOwn(members, form));
      const declare = ({ isInterface, isExported, parents, form, names, docs, target }, index) => {
        const earlier = index ? [...new Set(parents.map((parent) => parent % index))] : [];
        const named = (wanted) =>
          earlier.filter((each) => types[each].isInterface === wanted).map((each) => prefix + each);
        const clause = (keyword, list) => (list.length ? ` ${keyword} ${list.join()}` : "");
        const heritage = isInterface
          ? clause("extends", named(true))
          : clause("extends", named(false).slice(0, 1)) + clause("implements", named(true));
        const written = docs.map((each) => (list) => each(list, `${prefix}${target % (index + 1)}.m`));
        const body = isInterface ? ";" : " { return 1 + 1; }";
        const member = form === null ? "" : members[forms[form % forms.length]](written, names, body);
        const keywords = `${isExported ? "export " : ""}${isInterface ? "interface" : "class"}`;
        return `/** A type. */\n${keywords} ${prefix}${index}${heritage} {\n${member}\n}\n`;
      };
      return types.map(declare).join("");
    });
}

/** Text in which it is hard to tell where a block ends. */
const ODD_TEXT = fc
  .array(
    fc.constantFrom(
      ...["Word", " ", " ", "\n", "\n", "\n\n", "* ", "- ", "é😀", "a@b", "\\", "\\@", "{", "}", "'"],
      ...["`", "`", "``", "\n```\n", "{@link Object}", "@beta ", "@see ", "@other ", "@returns "],
    ),
    { maxLength: 7 },
  )
  .map((pieces) => pieces.join(""));

/** A method and its override, whose comments share some of their odd texts. */
function oddPairs(type) {
  const heads = ["", `@param ${type}a `, `@returns ${type}`];
  const texts = fc.array(fc.tuple(ODD_TEXT, mostly("", "Own ")), { minLength: 3, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...LAYOUTS), texts).map(([layout, pairs]) => (prefix) => {
    const declare = (name, isHeir) => {
      const fields = pairs.map(([text, own], index) => heads[index] + (isHeir ? own : "") + text);
      return `export class ${name} {\n${layout(fields.join("\n").split("\n"))}m(a) { return 1 + 1; }\n}\n`;
    };
    return declare(`${prefix}0`, false) + declare(`${prefix}1 extends ${prefix}0`, true);
  });
}

const SETTINGS = fc.record({
  addendaInheritTags: fc.subarray(["@throws", "@example", "@deprecated"]),
  excludeNotDocumented: mostly(false, true),
  excludeInternal: fc.boolean(),
});

/** The code, and in JavaScript the types that the compiler reads from comments. */
function compiled(fileName, source) {
  const options = {
    allowJs: true,
    declaration: true,
    removeComments: true,
    noLib: true,
    types: [],
    outDir: "out",
  };
  const getSourceFile = (name, version) => ts.createSourceFile(name, source, version);
  const program = ts.createProgram([fileName], options, { ...ts.createCompilerHost(options), getSourceFile });
  const outputs = [];
  program.emit(undefined, (_, text) => outputs.push(text));
  return outputs;
}

describe("deleting copies", () => {
  for (const [kind, declarations, options] of [
    ["hierarchy in TypeScript", hierarchies(TYPESCRIPT_MEMBERS, true), TYPESCRIPT],
    ["hierarchy in JavaScript", hierarchies(JAVASCRIPT_MEMBERS, false), JAVASCRIPT],
    ["odd text in TypeScript", oddPairs(""), TYPESCRIPT],
    ["odd text in JavaScript", oddPairs("{number} "), JAVASCRIPT],
  ])
    it(`changes neither the site nor the code of any ${kind}, and leaves none`, async () => {
      const [file] = options.entryPoints;
      const projects = fc
        .array(declarations, { minLength: 80, maxLength: 80 })
        .map((each) => `export {};\n${each.map((write, index) => write(`H${index}T`)).join("")}`);
      let deleted = 0;
      const property = fc.asyncProperty(projects, SETTINGS, async (source, settings) => {
        const all = { ...options, ...settings, skipErrorChecking: true, validation: false };
        const { read, copies } = await deleteCopies({ [file]: source }, all);
        expect(compiled(file, read())).to.deep.equal(compiled(file, source));
        for (const kept of ["// Stays.", "@deprecated", "@group", "@addendum", "@inherit"])
          expect(read().split(kept), kept).to.have.length(source.split(kept).length);
        deleted += copies.length;
      });
      // Each step of shrinking would be two runs of TypeDoc.
      await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
      expect(deleted).to.be.above(50);
    });
});

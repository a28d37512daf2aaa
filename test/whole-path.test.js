// Generates a package, deletes its copies, builds it and rewrites its declaration files, as a maintainer would.
import { expect } from "chai";
import fc from "fast-check";
import { deleteCopies } from "./support/copies.js";
import { compile, rewriteIn } from "./support/editor.js";
import { writeProject } from "./support/project.js";

const SEED = Number(process.env.SEED ?? 20_260_104);
const RUNS = Number(process.env.RUNS ?? 3);

const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, fc.constantFrom(...rare));

/** Few texts, so that many are copies. Each `secret` is in a place that is hidden or dropped. */
const comment = fc.option(
  fc.tuple(
    mostly("Goes.", "", "Runs."),
    mostly("@param a - One.", "", "@param a - Own."),
    mostly("@returns It.", "", "@returns Another."),
    mostly("", "@remarks Slow.", "@throws If late.", "@addendum More.", "@deprecated Old."),
    mostly(
      "",
      "@addendum {@when staff} {@value host}",
      "@addendum {@when staff} {@include ./staff.md}",
      "@privateRemarks {@value host}",
    ),
  ),
  { freq: 6 },
);

/** Each form of a member: its signatures, and the uses that an editor is asked about. */
const MEMBERS = {
  method: { signatures: ["m(a: string): number"], uses: ['m("")'] },
  overloads: { signatures: ["m(a: string): number", "m(a: Date): number"], uses: ['m("")', "m(date)"] },
  events: { signatures: ['m(a: "on"): number', 'm(a: "off"): number'], uses: ['m("on")', 'm("off")'] },
  accessors: { signatures: ["get m(): number", "set m(a: number)"], uses: ["m"] },
};

const type = fc.record({
  kind: fc.constantFrom("interface", "class", "class", "class"),
  isExported: mostly(true, false),
  parents: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
  comments: fc.array(comment, { minLength: 3, maxLength: 3 }),
  hiding: mostly("", "", "@internal", "@hidden"),
});

const family = fc.record({
  form: fc.constantFrom(...Object.keys(MEMBERS)),
  types: fc.array(type, { minLength: 2, maxLength: 4 }),
});

function printFamily({ form, types }, prefix) {
  const { signatures } = MEMBERS[form];
  const declarations = types.map(({ kind, isExported, parents, comments, hiding }, index) => {
    const earlier = index ? [...new Set(parents.map((parent) => parent % index))] : [];
    const named = (wanted) =>
      earlier.filter((each) => types[each].kind === wanted).map((each) => prefix + each);
    const clause = (keyword, names) => (names.length ? `${keyword} ${names.join()}` : "");
    const heritage =
      kind === "class"
        ? `${clause("extends", named("class").slice(0, 1))} ${clause("implements", named("interface"))}`
        : clause("extends", named("interface"));
    const doc = (lines) => {
      const all = hiding
        ? [hiding === "@internal" ? "secret1" : "Unlisted.", hiding]
        : lines?.filter(Boolean);
      return all?.length ? `/**\n * ${all.join("\n * ")}\n */\n` : "";
    };
    const hasImplementation = kind === "class" && form !== "accessors" && signatures.length > 1;
    const body = kind === "interface" || hasImplementation ? ";" : " { return 0 as never; }";
    const members = signatures.map((signature, at) => doc(comments[at]) + signature + body);
    if (hasImplementation) members.push(`${doc(comments[2])}m(a: unknown): number { return 0; }`);
    return `${isExported ? "export " : ""}${kind} ${prefix}${index} ${heritage} {\n${members.join("\n")}\n}\n`;
  });
  const uses = types.flatMap(({ isExported, hiding }, index) =>
    isExported && hiding !== "@internal"
      ? MEMBERS[form].uses.map((use) => `declare const x: ${prefix}${index}, date: Date; x.${use}`)
      : [],
  );
  return { source: declarations.join(""), uses };
}

const packages = fc.array(family, { minLength: 25, maxLength: 25 }).map((families) => {
  const printed = families.map((each, index) => printFamily(each, `F${index}T`));
  return { source: printed.map(({ source }) => source).join(""), uses: printed.flatMap(({ uses }) => uses) };
});

const settings = fc.record({
  addendaWholeCopies: fc.boolean(),
  excludeInternal: fc.boolean(),
  removeComments: mostly(false, true),
});

describe("deleting, building and rewriting", () => {
  it("leaves every page and hover as it was, and publishes nothing hidden", async () => {
    let deleted = 0;
    const property = fc.asyncProperty(
      packages,
      settings,
      async ({ source, uses }, { removeComments, ...chosen }) => {
        const files = { "src/index.ts": source, "src/staff.md": "secret2" };
        const options = {
          ...chosen,
          addendaValues: { staff: false, host: "secret3" },
          skipErrorChecking: true,
          validation: false,
          logLevel: "Error",
          compilerOptions: { stripInternal: true, removeComments },
        };
        const original = await rewriteIn(compile(writeProject(files, options)));
        // This checks the pages.
        const { before, copies } = await deleteCopies(files, options);
        const cleaned = await rewriteIn(compile(before.folder));
        deleted += copies.length;

        const hoversIn = (editor) => Object.fromEntries(uses.map((use) => [use, editor.docs(use)]));
        expect(hoversIn(cleaned)).to.deep.equal(hoversIn(original));
        for (const { rewritten } of [original, cleaned])
          expect(rewritten["dist/index.d.ts"]).not.to.match(/secret\d/);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
    expect(deleted).to.be.above(20);
  });
});

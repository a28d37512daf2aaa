import { expect } from "chai";
import fc from "fast-check";
import { ReflectionKind } from "typedoc";
import { attempt, withoutPlugin } from "../support/build.js";
import { hiddenPlaces } from "../support/hidden-places.js";
import { hierarchies } from "../support/hierarchies.js";

const SEED = Number(process.env.SEED ?? 20_260_102);
const RUNS = Number(process.env.RUNS ?? 40);

const options = fc.record({
  excludeInternal: fc.boolean(),
  excludeNotDocumented: fc.constantFrom(true, false, false, false),
  validation: fc.record({ notDocumented: fc.boolean() }),
});

const wordsIn = (value) => JSON.stringify(value).match(/word\d+x/g) ?? [];

/** The path of each type and member, and of each signature where there are several. */
function pathsOf({ project }) {
  const declarations = (project.children ?? []).flatMap((type) => [type, ...(type.children ?? [])]);
  return declarations.flatMap((each) => {
    const signatures = each.getNonIndexSignatures();
    const path = each.getFullName();
    return [path, ...(signatures.length > 1 ? signatures.map((_, index) => `${path}#${index}`) : [])];
  });
}

/** Each marked word, with the export that shows it. */
function secretsByPlace(site) {
  return site
    .json()
    .children.flatMap((child) =>
      (JSON.stringify(child).match(/secret\d+x/g) ?? []).map((word) => `${child.name}: ${word}`),
    );
}

/** The ways in which the contract lets a field that TypeDoc fills give way to a blank. */
function isAboutSomethingElse(site, path, field, word, origin) {
  const { parameters = [], kind } = site.signature(path);
  const isAnotherOverload = origin.overload && origin.overload !== parameters[0]?.type.toString();
  const hasMoved = wordsIn(site.docs(path)).includes(word);
  const isAnotherParameter =
    field.startsWith("@param") && (origin.field !== field || hasMoved || !parameters.length);
  const cannotApply =
    field === "@returns" && kind & ~(ReflectionKind.CallSignature | ReflectionKind.GetSignature);
  const isOwn = origin.owner === path.split(".")[0] && !origin.overload;
  return !isOwn && Boolean(isAnotherOverload || isAnotherParameter || cannotApply);
}

function groupsOf(site, path) {
  const member = site.find(path);
  return member.parent.groups.filter(({ children }) => children.includes(member)).map(({ title }) => title);
}

function harmDone(alone, composed, origins, { excludeInternal }) {
  const harm = [];
  for (const path of pathsOf(alone)) {
    if (!composed.find(path)) {
      harm.push(`${path} is gone`);
      continue;
    }
    // What TypeDoc shows above a member's signatures may move down to one of them.
    const places = pathsOf(composed).filter((each) => each === path || each.startsWith(`${path}#`));
    const [before, after] = [
      alone.docs(path),
      Object.assign({}, ...places.map((each) => composed.docs(each))),
    ];
    for (const [field, text] of Object.entries(before)) {
      const [word] = wordsIn(text);
      if (word && !after[field] && !isAboutSomethingElse(composed, path, field, word, origins.get(word)))
        harm.push(`${path} lost its ${field}`);
    }
    if (path.includes("#")) continue;
    const groups = groupsOf(alone, path);
    const hasOwnGroup = wordsIn(groups).some((word) => origins.get(word).owner === path.split(".")[0]);
    // With a bare tag TypeDoc overwrites an own group, which the plugin keeps.
    const others = groupsOf(composed, path).filter((group) => !origins.get(wordsIn(group)[0])?.asks);
    const isSame =
      others.every((each) => groups.includes(each)) && groupsOf(composed, path).length >= groups.length;
    if (hasOwnGroup && !isSame) harm.push(`${path} changed its groups`);
  }

  const shown = new Set(wordsIn(alone.json()));
  const isHidden = ({ hiding }) => hiding && (hiding !== "@internal" || excludeInternal);
  const revealed = wordsIn(composed.json()).filter((word) => !shown.has(word) && isHidden(origins.get(word)));
  const warnings = [...composed.errors, ...composed.warnings].filter(
    (each) => !alone.warnings.includes(each),
  );
  return [...harm, ...revealed.map((word) => `${word} is revealed`), ...warnings];
}

describe("the floor, over random hierarchies", () => {
  it("loses no declaration or field, reveals nothing hidden and adds no warning", () =>
    fc.assert(
      fc.asyncProperty(hierarchies, options, async ({ source, origins }, chosen) => {
        const all = { ...chosen, skipErrorChecking: true };
        const [alone, composed] = [await withoutPlugin(source, all), await attempt(source, all)];
        expect(harmDone(alone, composed, origins, chosen)).to.deep.equal([]);
      }),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    ));

  it("shows a word from a hidden place only where TypeDoc alone does", () =>
    fc.assert(
      fc.asyncProperty(hiddenPlaces, async ({ source, options }) => {
        const [alone, composed] = [await withoutPlugin(source, options), await attempt(source, options)];
        const shown = secretsByPlace(alone);
        expect(secretsByPlace(composed).filter((each) => !shown.includes(each))).to.deep.equal([]);
        // The same rules do bring in the text that is not hidden.
        const count = (site) => JSON.stringify(site.json()).split("public").length;
        expect(count(composed)).to.be.above(count(alone));
      }),
      { seed: SEED, numRuns: RUNS / 4, endOnFailure: true },
    ));

  it("builds whatever TypeDoc alone builds, with targets that lead anywhere", () =>
    fc.assert(
      fc.asyncProperty(hierarchies, fc.infiniteStream(fc.nat(23)), async ({ source }, numbers) => {
        const pointed = source.replace(/\n(@inheritDoc)?\n\*\//g, (end) => {
          const { value } = numbers.next();
          return value < 12 ? `\n@inheritDoc T${value % 4}.${value < 8 ? "run" : "size"}\n*/` : end;
        });
        const alone = await withoutPlugin(pointed, { skipErrorChecking: true }).catch(() => undefined);
        fc.pre(alone !== undefined);
        expect(pathsOf(await attempt(pointed, { skipErrorChecking: true }))).to.deep.equal(pathsOf(alone));
      }),
      { seed: SEED, numRuns: RUNS / 2, endOnFailure: true },
    ));
});

// Writes classes whose every constraint asks for a token of its own, so that a probe can tell whether it ran.
import fc from "fast-check";

const CLASSES = 90;
const TYPES = { name: "!: string", code: "!: string", note: "?: string", tags: "!: string[]" };

const PREAMBLE = `
import { applyDecorators } from "@nestjs/common";
import * as mapped from "@nestjs/mapped-types";
import * as swagger from "@nestjs/swagger";

const Both = (token: string, options?: is.ValidationOptions) =>
  applyDecorators(IsOptional(options), is.Contains(token, options));
const Has = (token: string, options?: is.ValidationOptions) => is.Contains(token, options);
function Custom(options?: is.ValidationOptions) {
  return (target: object, propertyName: string) =>
    is.registerDecorator({ target: target.constructor, propertyName, options, validator: { validate: () => true } });
}
`;

const decorator = fc.record({
  kind: fc.constantFrom(
    ...["is.Contains", "is.Contains", "is.Contains", "is.Contains", "Has", "Both"],
    ...["IsOptional", "IsOptional", "a", "b", "IsString", "is.Allow", "Custom"],
  ),
  options: fc.constantFrom(
    ...["", "", "", "", "", "always: true", "always: true", 'always: true, groups: ["new"]'],
    ...['groups: ["new"]', 'groups: ["edit"]', 'groups: ["new", "edit"]'],
  ),
});

const plan = fc.record({
  heritage: fc.constantFrom(
    ...["none", "none", "plain", "plain", "plain", "plain", "partial", "pick", "omit"],
    ...["partialOmit", "both", "partialBoth", "bothOnePartial"],
  ),
  library: fc.constantFrom("mapped", "swagger"),
  sources: fc.tuple(fc.nat(), fc.nat()),
  members: fc.dictionary(
    fc.constantFrom(...Object.keys(TYPES)),
    fc.array(decorator, { minLength: 1, maxLength: 4 }),
    { minKeys: 1, maxKeys: 3 },
  ),
});

/** Text to append to the written application. The classes are `G0`, `G1` and so on. */
export function generated(seed) {
  const classes = [];
  let tokens = 0;
  for (const each of fc.sample(fc.noBias(plan), { seed, numRuns: CLASSES })) {
    const name = `G${classes.length}`;
    const shallow = classes.filter(({ depth }) => depth < 3);
    const pick = (among, index) => among[index % among.length];
    const first = pick(shallow, each.sources[0]);
    const apart = shallow.filter(({ keys }) => keys.every((key) => !first.keys.includes(key)));
    const sources = [first, pick(apart, each.sources[1]) ?? first];
    const { base, keys } = classes.length > 2 ? heritageOf(each, sources) : { keys: [] };
    const members = Object.entries(each.members).map(([key, decorators]) => {
      const written = decorators.map((one) => decoratorOf(one, key, `t${tokens++}x`));
      return `  ${written.join(" ")} ${key}${TYPES[key]};\n`;
    });
    classes.push({
      name,
      depth: base ? 1 + Math.max(...sources.map(({ depth }) => depth)) : 0,
      keys: [...new Set([...keys, ...Object.keys(each.members)])],
      text: `export class ${name} ${base ? `extends ${base} ` : ""}{\n${members.join("")}}\n`,
    });
  }
  return PREAMBLE + classes.map(({ text }) => text).join("");
}

function heritageOf({ heritage, library }, [first, second]) {
  const call = (name, ...args) => `${library}.${name}Type(${args.join(", ")})`;
  const [key, ...rest] = first.keys;
  // Of a property that both sides of an intersection declare, a template function may be shown only one.
  if (/both/i.test(heritage) && first.keys.some((each) => second.keys.includes(each))) return { keys: [] };
  const all = [...first.keys, ...second.keys];
  const omitted = call("Omit", first.name, `["${key}"] as const`);
  const both = call("Intersection", first.name, second.name);
  return {
    none: { keys: [] },
    plain: { base: first.name, keys: first.keys },
    partial: { base: call("Partial", first.name), keys: first.keys },
    pick: { base: call("Pick", first.name, `["${key}"] as const`), keys: [key] },
    omit: { base: omitted, keys: rest },
    partialOmit: { base: call("Partial", omitted), keys: rest },
    both: { base: both, keys: all },
    partialBoth: { base: call("Partial", both), keys: all },
    bothOnePartial: { base: call("Intersection", call("Partial", first.name), second.name), keys: all },
  }[heritage];
}

function decoratorOf({ kind, options }, key, token) {
  const object = `{ ${[key === "tags" && "each: true", options].filter(Boolean).join(", ")} }`;
  if (kind === "a" || kind === "b") return `@is.ValidateIf((o) => o.${kind} === 1, ${object})`;
  return ["is.Contains", "Has", "Both"].includes(kind)
    ? `@${kind}("${token}", ${object})`
    : `@${kind}(${object})`;
}

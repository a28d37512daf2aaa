// Writes elements that extend each other. Few names are drawn from, so that they clash often.
import fc from "fast-check";

const PROPERTIES = ["aB", "ab", "c", "d", "format"];

const options = fc.record(
  { attribute: fc.constantFrom(true, false, "ab", "c", "x"), reflect: fc.boolean() },
  { requiredKeys: [] },
);
const decorator = fc.oneof(
  { weight: 4, arbitrary: options.map((each) => `@property(${JSON.stringify(each)})`) },
  { weight: 1, arbitrary: options.map((each) => `@converted(${JSON.stringify(each)})`) },
  { weight: 1, arbitrary: fc.constantFrom("@state()", "@property()", '@both("x", "c")') },
);
const element = fc.record({
  members: fc.uniqueArray(fc.tuple(fc.constantFrom(...PROPERTIES), fc.array(decorator, { maxLength: 2 })), {
    selector: ([name]) => name,
    minLength: 2,
  }),
  base: fc.nat(),
});

const COMPOSED = `
  const converted = (options: { attribute?: string | boolean; reflect?: boolean }) =>
    property({ ...options, converter: () => String });
  /** @wraps decorators */
  function applyDecorators(...decorators: ((target: any, key: string) => void)[]) {
    return (target: object, key: string) => decorators.forEach((each) => each(target, key));
  }
  const both = (first: string, last: string) =>
    applyDecorators(property({ attribute: first }), property({ attribute: last }));`;

/** The classes come in families of four. */
function write({ members, base }, index) {
  const place = index % 4;
  const lines = members.map(
    ([name, decorators]) =>
      `${decorators.join(" ")} ${name}${name === "format" ? ": () => string = String" : ' = ""'};`,
  );
  return `
    @customElement("made-${index}")
    export class Made${index} extends ${place ? `Made${index - 1 - (base % place)}` : "LitElement"} {
      ${lines.join("\n")}
    }`;
}

export const generated = [COMPOSED, ...fc.sample(element, { seed: 1, numRuns: 48 }).map(write)].join("\n");

// Writes components that extend each other. Few names are drawn from, so that they clash often.
import fc from "fast-check";

const INPUTS = ["a", "b", "c", "d"];
const OUTPUTS = ["p", "q", "r"];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const bindingAmong = (properties) =>
  fc.record({
    property: fc.constantFrom(...properties),
    alias: maybe(fc.constantFrom(...properties, "x", "y")),
    required: fc.boolean(),
    isShort: fc.boolean(),
  });

/** Members, each with any decorators. The compiler refuses two members of one class under one name. */
const membersAmong = (properties) =>
  fc
    .uniqueArray(
      fc.tuple(fc.constantFrom(...properties), fc.array(bindingAmong(properties), { maxLength: 2 })),
      {
        selector: ([name]) => name,
      },
    )
    .filter((members) => new Set(members.map(([name, [top]]) => top?.alias ?? name)).size === members.length);

const component = fc.record({
  listedInputs: fc.array(bindingAmong(INPUTS), { maxLength: 2 }),
  listedOutputs: fc.array(bindingAmong(OUTPUTS), { maxLength: 2 }),
  inputs: membersAmong(INPUTS),
  outputs: membersAmong(OUTPUTS),
  signal: fc.constantFrom(
    "input(0, ",
    "input.required<number>(",
    "model(0, ",
    "model.required<number>(",
    "output(",
  ),
  isSignalAliased: fc.boolean(),
  base: fc.nat(),
});

const json = JSON.stringify;
const shortEntry = ({ property, alias }) => (alias ? `${property}: ${alias}` : property);
const inputEntry = (entry) =>
  entry.isShort ? shortEntry(entry) : { name: entry.property, alias: entry.alias, required: entry.required };
const inputDecorator = ({ alias, required, isShort }) =>
  `@Input(${json(isShort ? alias : { alias, required }) ?? ""})`;
const outputDecorator = ({ alias }) => `@Output(${json(alias) ?? ""})`;

/** The classes come in families of four, and the first of each declares every property. */
function write({ listedInputs, listedOutputs, inputs, outputs, signal, isSignalAliased, base }, index) {
  const place = index % 4;
  const members = (drawn, all, decorator, value) =>
    [...new Map([...(place ? [] : all.map((name) => [name, []])), ...drawn])].map(
      ([name, decorators]) => `${decorators.map(decorator).join(" ")} ${name} = ${value};`,
    );
  return `
    @Component({
      selector: "made-${index}",
      template: "",
      inputs: ${json(listedInputs.map(inputEntry))},
      outputs: ${json(listedOutputs.map(shortEntry))},
    })
    export class Made${index} ${place ? `extends Made${index - 1 - (base % place)}` : ""} {
      ${members(inputs, INPUTS, inputDecorator, "0").join("\n")}
      ${members(outputs, OUTPUTS, outputDecorator, "new EventEmitter<void>()").join("\n")}
      s${place} = ${signal}${isSignalAliased ? `{ alias: "t${place}" }` : "{}"});
    }`;
}

export const generated = fc.sample(component, { seed: 1, numRuns: 48 }).map(write).join("\n");

// Writes controllers and models with subclasses, redeclared members, and repeated and composed decorators.
import fc from "fast-check";

const oneOf = fc.constantFrom;
/** `#` becomes a number that is used once, so that each path and each text tells which decorator it is from. */
const text = fc.constant('"Text#"');
const call = (name, ...args) =>
  fc.tuple(name, ...args).map(([name, ...args]) => `${name}(${args.filter(Boolean).join(", ")})`);
const nest = (...names) => oneOf(...names.map((name) => `nest.${name}`));
const swagger = (...names) => oneOf(...names.map((name) => `swagger.${name}`));
const options = (fields, requiredKeys = []) =>
  fc
    .record(fields, { requiredKeys })
    .map((given) => `{ ${Object.entries(given).map(([name, value]) => `${name}: ${value}`)} }`);

const settings = oneOf("", "", "", "{ overrideExisting: false }");
const version = oneOf('"1"', '"2"', '["2", "3"]');
const route = call(nest("Get", "Post", "Put", "Delete"), oneOf('"p#"', '"/p#/:id/"', '["p#", "p#"]'));
const guard = call(nest("UseGuards"), oneOf("GuardA", "GuardB", "GuardC", "GuardD, GuardA"));
const status = oneOf(200, 201, 304, 404, 409, '"5XX"', '"default"');
const response = fc.oneof(
  call(swagger("ApiResponse"), options({ status, description: text }, ["description"]), settings),
  call(swagger("ApiOkResponse", "ApiNotFoundResponse", "ApiDefaultResponse"), options({ description: text })),
);
const part = fc.oneof(
  call(swagger("ApiQuery"), options({ name: oneOf('"page"', '"size"'), description: text }, ["name"])),
  call(swagger("ApiHeader"), options({ name: oneOf('"lang"'), description: text }, ["name"])),
);
const onHandler = fc.oneof(
  route,
  guard,
  response,
  response,
  part,
  call(nest("HttpCode"), oneOf(200, 202, 204)),
  call(nest("Version"), version),
  call(nest("Header"), oneOf('"X-One"', '"x-one"', '"X-Two"'), oneOf('"v#"')),
  call(
    swagger("ApiOperation"),
    options({ summary: text, description: text, deprecated: fc.boolean() }),
    settings,
  ),
);
const redirect = call(nest("Redirect"), oneOf('"/to#"'), oneOf(301, 307));
const controller = call(
  nest("Controller"),
  fc.oneof(oneOf('"c#"', '["c#", "/c#/"]'), options({ path: oneOf('"c#"'), version })),
);
const onProperty = call(
  swagger("ApiProperty", "ApiPropertyOptional"),
  options({ description: text, example: text, deprecated: fc.boolean() }),
);

const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: "max" });
const mostly = (arbitrary) => fc.option(arbitrary, { freq: 5, nil: "" });
const composed = (decorator) =>
  fc.oneof(
    decorator,
    decorator,
    some(decorator, 3).map((all) => `nest.applyDecorators(${all.join(", ")})`),
    call(oneOf("Either"), oneOf("true", "false"), decorator, decorator),
  );
const stacked = (...groups) =>
  fc
    .tuple(...groups)
    .map((all) => all.flat().filter(Boolean))
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
    .map((all) => all.map((each) => `@${each} `).join(""));
const members = (names, decorators, rest) =>
  fc
    .record(Object.fromEntries(names.map((name) => [name, decorators])), { requiredKeys: [] })
    .map((all) => Object.entries(all).map(([name, each]) => `  ${each}${name}${rest}\n`));

/** Each class but the first of every three extends the one before. */
function classes(prefix, numRuns, decorators, body) {
  return fc.sample(fc.tuple(decorators, body), { seed: 7, numRuns }).map(([decorators, body], index) => {
    const base = index % 3 ? ` extends ${prefix}${index - 1}` : "";
    return `${decorators}export class ${prefix}${index}${base} {\n${body.join("")}}\n`;
  });
}

const rarely = (arbitrary) => fc.oneof({ arbitrary: oneOf([]), weight: 6 }, { arbitrary, weight: 1 });
const controllers = classes(
  "Routes",
  27,
  stacked(mostly(controller), some(composed(fc.oneof(controller, guard, response, response, part)), 3)),
  members(
    ["a", "b", "c", "d"],
    stacked(mostly(route), some(composed(onHandler), 5), rarely(some(redirect, 2))),
    '(@nest.Query("page") page: string) {}',
  ),
);
const models = classes(
  "Model",
  12,
  stacked(some(call(swagger("ApiSchema"), options({ description: text })), 2)),
  members(["a", "b", "c", "d"], stacked(some(composed(onProperty), 2)), ': string = "";'),
);

let count = 0;
export const generated = `
import * as swagger from "@nestjs/swagger";
const Either = (isFirst: boolean, first: any, second: any) => nest.applyDecorators(isFirst ? first : second);
${[..."ABCD"].map((name) => `export class Guard${name} { canActivate() { return true; } }`).join("\n")}
${[...controllers, ...models].join("\n").replaceAll("#", () => ++count)}`;

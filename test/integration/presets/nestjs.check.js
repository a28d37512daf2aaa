import { readFileSync } from "node:fs";
import { expect } from "chai";
import { found, inVersions, membersOn, textOf } from "../../support/frameworks.js";
import { generated } from "./nestjs.generate.js";

const ROUTE = /`([A-Z]+ \/.*?)`/g;
const TEXT = /(Text\d+)/g;

describe("the nestjs preset", () => {
  const nest = (common, core, express, swagger) =>
    `@nestjs/common@${common} @nestjs/core@${core} @nestjs/platform-express@${express} @nestjs/swagger@${swagger} rxjs@7.8.2 reflect-metadata@0.2.2`;
  inVersions(
    "nestjs",
    { 12: nest("12.7.2", "12.7.0", "12.6.3", "12.1.3"), 11: nest("11.2.14", "11.2.14", "11.2.14", "11.4.8") },
    (site, verdict) => {
      checkWritten(site, verdict.written);
      const counts = {};
      const agree = (kind, where, said, answer) => {
        expect(said, `${kind} of ${where}`).to.deep.equal(answer);
        counts[kind] = (counts[kind] ?? 0) + [said].flat().filter(Boolean).length;
      };
      for (const [name, served] of Object.entries(verdict.generated))
        checkController(site, name, served, agree);
      for (const [name, schema] of Object.entries(verdict.schemas)) checkModel(site, name, schema, agree);
      expect(Object.keys(counts)).to.have.length(13);
      for (const [kind, count] of Object.entries(counts)) expect(count, kind).to.be.at.least(5);
      expect(Object.values(counts).reduce((sum, count) => sum + count)).to.be.above(600);
    },
    { source: readFileSync(new URL("nestjs.ts", import.meta.url), "utf8") + generated },
  );
});

function checkWritten(site, served) {
  const shown = membersOn(site)
    .filter((handler) => !handler.startsWith("Routes"))
    .flatMap((handler) => {
      const text = textOf(site, handler);
      const status = Number(/Responds with (\d+)/.exec(text)?.[1] ?? 200);
      return found(text, ROUTE).map((route) => ({ handler, route, status }));
    });
  expect(served).to.have.length(27);
  const { shelf } = served.find(({ handler }) => handler === "Pages.list").body;
  expect(site.docs("Pages.list")["@param shelf"]).to.include(`Defaults to \`${shelf}\`.`);
  expect(site.docs("Mute")).to.deep.equal({});
  expect(shown).to.have.deep.members(
    served.map(({ handler, route, status }) => ({ handler, route, status })),
  );
}

/** The routes in a text, as they are with the version in the URL. */
function routesIn(text) {
  const versions = /\(version (.*?)\)/.exec(text)?.[1].split(" or ");
  return found(text, ROUTE).flatMap(
    (route) => versions?.map((version) => route.replace(" ", ` /v${version}`)) ?? route,
  );
}

function checkController(site, name, served, agree) {
  const rows = [...textOf(site, name).matchAll(/\| (`.*?) \| (\w+) \|/g)].flatMap(([, cell, member]) =>
    routesIn(cell).map((route) => `${name}.${member} ${route}`),
  );
  // A class with no decorator of its own gets no table.
  if (site.description(name))
    agree("table", name, rows.sort(), served.map(({ handler, route }) => `${handler} ${route}`).sort());
  for (const handler of membersOn(site).filter((each) => each.startsWith(`${name}.`))) {
    const answers = served.filter((each) => each.handler === handler);
    agree(
      "routes",
      handler,
      routesIn(textOf(site, handler)).sort(),
      answers.map(({ route }) => route).sort(),
    );
    if (!answers.length) continue;
    checkReply(textOf(site, handler), answers[0], agree);
    checkOperation(site, answers[0], agree);
  }
}

function checkReply(text, { handler, status, headers, guards }, agree) {
  const [said] = found(text, /(?:Responds with |Redirects to \S+ \()(\d+)/g);
  if (said) agree("status", handler, Number(said), status);
  else expect(status, handler).to.be.oneOf([200, 201]);
  agree("redirect", handler, found(text, /Redirects to `(.*?)`/g)[0], headers.location);
  agree(
    "headers",
    handler,
    found(text.toLowerCase(), /sets the header `(.*?)`/g).sort(),
    ["x-one", "x-two"].filter((name) => headers[name]).map((name) => `${name}: ${headers[name]}`),
  );
  agree("guards", handler, found(text, /(Guard[A-D])/g), guards);
}

function checkOperation(site, { handler, operation }, agree) {
  const [text, docs] = [textOf(site, handler), site.docs(handler)];
  const { summary, description, deprecated = false, responses, parameters } = operation;
  agree("summary", handler, found(text.split("`")[0], TEXT), [summary, description].filter(Boolean));
  agree("deprecated", handler, "@deprecated" in docs, deprecated);

  const published = Object.entries(responses).flatMap(([status, { description }]) =>
    found(description, TEXT).map((each) => `${status.startsWith("2") ? "" : status} ${each}`),
  );
  const told = [
    ...found(text, /Default response: (Text\d+)/g).map((each) => `default ${each}`),
    ...[...`${docs["@returns"]} ${docs["@throws"]}`.matchAll(/(?:\b(\d\w\w)[a-z ]*: )?(Text\d+)/gi)].map(
      ([, status = "", each]) => `${status} ${each}`,
    ),
  ];
  agree("responses", handler, told.sort(), published.sort());

  // Swagger may list a header twice, and its versions differ in how far a class's `@ApiQuery` reaches.
  const parts = [
    ...[...text.matchAll(/`(\w+)`: (Text\d+)/g)].map(([, name, each]) => [name, each]),
    ...found(docs["@param page"], TEXT).map((each) => ["page", each]),
  ];
  for (const [name, said] of parts) {
    const listed = parameters.filter((each) => each.name === name).map((each) => each.description);
    agree("parameters", handler, said, listed.includes(said) ? said : listed);
  }
}

function checkModel(site, name, { description, properties }, agree) {
  agree("schema", name, site.description(name), description);
  for (const [member, { description, example, deprecated = false }] of Object.entries(properties)) {
    const [where, docs] = [`${name}.${member}`, site.docs(`${name}.${member}`)];
    // A property that is redeclared with no decorator says nothing.
    if (!Object.keys(docs).length) continue;
    agree("description", where, docs.description, description);
    agree("example", where, found(docs["@example"] ?? "", TEXT)[0], example);
    agree("deprecated", where, "@deprecated" in docs, deprecated);
  }
}

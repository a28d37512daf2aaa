import type {
  TemplateAddendum,
  TemplateCall,
  TemplateDeclaration,
  TemplateText,
  TemplateUse,
  TemplateValue,
} from "../../options/template-function-types.js";
import { capitalized, code, list, literal, nameIn, paragraph } from "./helpers/build-sentences.js";
import { forAll, from, inClass, type Templates } from "./helpers/build-templates.js";
import { HTTP_STATUSES } from "./helpers/http-statuses.js";
import {
  callsTo,
  type Given,
  isConstant,
  isOn,
  itemsOf,
  numberOf,
  option,
  stringOf,
} from "./helpers/read-arguments.js";

const COMMON = "@nestjs/common";
const SWAGGER = "@nestjs/swagger";

/** Stands for a part of a path that is not known without running the code. */
const UNKNOWN_SEGMENT = "…";

const VERBS =
  "Get Post Put Patch Delete Head Options All Search QueryMethod Propfind Proppatch Mkcol Copy Move Lock Unlock";
const ROUTES = [...VERBS.split(" "), "Sse", "RequestMapping"];

/** Where a parameter comes from: with no name given, with one, and the Swagger decorator that may describe it. */
const REQUEST_PARTS: Readonly<Record<string, { whole: string; part?: string; swagger?: string }>> = {
  Param: { whole: "From the path.", part: "path parameter", swagger: "ApiParam" },
  Query: { whole: "From the query string.", part: "query parameter", swagger: "ApiQuery" },
  Headers: { whole: "From the request headers.", part: "header", swagger: "ApiHeader" },
  Body: { whole: "From the request body.", part: "body field", swagger: "ApiBody" },
  HostParam: { whole: "From the host name.", part: "host parameter" },
  Cookies: { whole: "From the cookies.", part: "cookie" },
  SignedCookies: { whole: "From the signed cookies.", part: "signed cookie" },
  RawBody: { whole: "From the raw request body." },
  UploadedFile: { whole: "The uploaded file." },
  UploadedFiles: { whole: "The uploaded files." },
  Session: { whole: "From the session." },
  Ip: { whole: "The client's IP address." },
};

/** `ApiNotFoundResponse` and its like, each with its status. */
const STATUS_OF = new Map(
  Object.entries(HTTP_STATUSES).map(([status, reason]) => [
    `Api${reason.toLowerCase().split(/\W/).map(capitalized).join("")}Response`,
    Number(status),
  ]),
);
const RESPONSES = ["ApiResponse", ...STATUS_OF.keys()];

const onHandler = inClass(handler);

export const nestjs: Templates = {
  ...from(COMMON, {
    applyDecorators: { wraps: "decorators" },
    Controller: inClass(controller),
    ...forAll([...ROUTES, "HttpCode", "Redirect", "Header", "UseGuards"], onHandler),
    ...forAll(Object.keys(REQUEST_PARTS), inClass(parameter)),
  }),
  ...from(SWAGGER, {
    ...forAll(
      ["ApiOperation", "ApiParam", "ApiQuery", "ApiHeader", "ApiHeaders", "ApiBody", ...RESPONSES],
      onHandler,
    ),
    ...forAll(
      ["ApiProperty", "ApiPropertyOptional", "ApiResponseProperty", "ApiSchema"],
      inClass(({ args }) => described(args[0])),
    ),
  }),
};

function controller({ args: [given] }: TemplateUse): TemplateAddendum {
  const paths = prefixesIn(given).map((prefix) => joined(prefix));
  const isKnown = !paths.some((path) => path.includes(UNKNOWN_SEGMENT));
  return isKnown ? { text: ["Handles requests under ", list(paths.map(code)), "."], first: true } : undefined;
}

/** All that a handler's decorators say, in one order however they are written. */
function handler(use: TemplateUse): TemplateAddendum[] {
  const { peers, declaration, classes } = use;
  if (declaration.kind === "class") return [paragraph(guards(peers))];
  // Of several routes, Nest keeps the one that is applied last.
  const [route] = callsTo(peers, COMMON, ...ROUTES);
  const all = route ? [...onController(classes), ...peers] : peers;
  const operation = callsTo(peers, SWAGGER, "ApiOperation")[0]?.args[0];
  const summary = stringOf(option(operation, "summary"))?.trim();
  return [
    summary ? { text: summary, first: true } : undefined,
    ...described(operation),
    route && { text: routeOf(route, use), first: true },
    paragraph(status(use, route), ...callsTo(peers, COMMON, "Header").map(header), guards(all)),
    ...unboundParameters(all, declaration),
    ...responses(callsTo(all, SWAGGER, ...RESPONSES)),
  ];
}

/** The decorators that hold for each of a controller's routes, those of its bases first. */
function onController(classes: readonly TemplateDeclaration[]): TemplateCall[] {
  return classes.toReversed().flatMap(({ decorators }) => decorators);
}

function routeOf(route: TemplateCall, { declaration, classes }: TemplateUse): TemplateText {
  const owner = callsTo(onController(classes), COMMON, "Controller").at(-1);
  const [first] = route.args;
  const paths = pathsIn(route.name === "RequestMapping" ? option(first, "path") : first);
  const prefixes = owner ? prefixesIn(owner.args[0]) : [UNKNOWN_SEGMENT];
  const routes = prefixes.flatMap((prefix) =>
    paths.map((path) => `${verbOf(route)} ${joined(prefix, path)}`.trim()),
  );
  const version =
    callsTo(declaration.decorators, COMMON, "Version")[0]?.args[0] ?? option(owner?.args[0], "version");
  const [versions, hosts] = [
    itemsOf(version).map(stringOf),
    itemsOf(option(owner?.args[0], "host")).map(nameIn),
  ];
  return [
    list([...new Set(routes)].map(code), "or"),
    hosts.length > 0 && !hosts.includes(undefined) && [" on ", list(hosts, "or")],
    versions.length > 0 && !versions.includes(undefined) && [" (version ", list(versions, "or"), ")"],
  ];
}

function verbOf({ name, args }: TemplateCall): string {
  if (name !== "Sse" && name !== "RequestMapping") return name.replace("Method", "").toUpperCase();
  const method = option(args[name === "Sse" ? 1 : 0], "method");
  return method ? ((method.kind === "constant" ? method.name?.split(".").at(-1) : undefined) ?? "") : "GET";
}

function prefixesIn(given: Given): string[] {
  return pathsIn(given?.kind === "object" ? option(given, "path") : given);
}

function pathsIn(given: Given): string[] {
  const paths = itemsOf(given).map((path) => stringOf(path) ?? UNKNOWN_SEGMENT);
  return paths.length ? paths : [""];
}

function joined(...pieces: string[]): string {
  const path = pieces
    .map((piece) => piece.replace(/^\/|\/$/g, ""))
    .filter(Boolean)
    .join("/");
  return path.startsWith(UNKNOWN_SEGMENT) ? path : `/${path}`;
}

function status({ peers, declaration }: TemplateUse, route: TemplateCall | undefined): TemplateText {
  const [redirect] = callsTo(peers, COMMON, "Redirect");
  if (redirect) return redirection(redirect);
  if (route?.name === "Sse") return "Responds with server-sent events.";
  const codes = new Set(callsTo(peers, COMMON, "HttpCode").map(({ args }) => numberOf(args[0])));
  const isCreated = route?.name === "Post" && keepsDefaultStatus(declaration);
  const [only = isCreated ? 201 : undefined] = codes.size === 1 ? codes : [];
  return only !== undefined && `Responds with ${named(only)}.`;
}

function redirection({ args: [target, given] }: TemplateCall): TemplateText {
  const [url, status] = [nameIn(target), numberOf(given)];
  const how = status !== undefined && ` (${named(status)})`;
  return url
    ? ["Redirects to ", url, how, ", unless it returns another URL."]
    : ["Responds with a redirect", how, "."];
}

/** A decorator from elsewhere may set a status out of sight, and so may a handler that takes the response. */
function keepsDefaultStatus({ decorators, parameters }: TemplateDeclaration): boolean {
  const taken = parameters.flatMap((each) => callsTo(each.decorators, COMMON, "Res", "Response", "Next"));
  const isNests = ({ keys }: TemplateCall): boolean => keys.some((key) => key.startsWith("@nestjs/"));
  return (
    !taken.length && decorators.every(isNests) && !callsTo(decorators, COMMON, "HttpCode", "Redirect").length
  );
}

function named(status: number): string {
  return `${status} ${HTTP_STATUSES[status] ?? ""}`.trim();
}

function header({ args: [name, value] }: TemplateCall): TemplateText {
  const [key, text] = [stringOf(name), stringOf(value)];
  return key && ["Sets the header ", code(text ? `${key}: ${text}` : key), "."];
}

function guards(calls: readonly TemplateCall[]): TemplateText {
  const all = callsTo(calls, COMMON, "UseGuards").flatMap(({ args }) => args);
  const distinct = [...new Map(all.map((guard) => [JSON.stringify(guard), guard])).values()];
  return distinct.length > 0 && ["Guarded by ", list(distinct), "."];
}

/** A success goes without its status, which Swagger's decorators only claim and do not set. */
function responses(calls: readonly TemplateCall[]): TemplateAddendum[] {
  const all = calls.map(({ name, args: [options] }) => ({
    status: STATUS_OF.get(name) ?? numberOf(option(options, "status")) ?? 0,
    text: stringOf(option(options, "description"))?.trim() ?? "",
  }));
  const successes = all.filter(({ status, text }) => status >= 200 && status < 300 && text);
  const failures = all
    .filter(({ status }) => status >= 400)
    .sort((first, second) => first.status - second.status)
    .map(({ status, text }) =>
      named(status).toLowerCase().includes(text.toLowerCase().replace(/\.$/, ""))
        ? named(status)
        : `${named(status)}: ${text}`,
    );
  const lines = [...new Set(failures)].map((line, _, { length }) => (length > 1 ? `- ${line}` : line));
  return [
    ...successes.map(({ text }) => ({ into: "returns", text: commonMark(text) })),
    lines.length ? { into: "throws", text: commonMark(lines.join("\n")) } : undefined,
  ];
}

function parameter({ name, args: [first], method, classes }: TemplateUse): TemplateAddendum[] {
  const { whole, part, swagger } = REQUEST_PARTS[name] ?? {};
  const key = stringOf(first);
  const calls = [...onController(classes), ...(method?.decorators ?? [])];
  // Only the body is described with no name.
  const isDescribed = key !== undefined || name === "Body";
  const options = isDescribed ? partsIn(calls, swagger).findLast((each) => keyOf(each) === key) : undefined;
  const examples = list(examplesIn(options), "or");
  return [
    description(options),
    paragraph(
      key && part ? [`From the ${part} `, code(key), "."] : whole,
      examples.length > 0 && ["For example, ", examples, "."],
    ),
  ];
}

/** The options of each use of a Swagger decorator. `ApiHeaders` takes a list of those of `ApiHeader`. */
function partsIn(calls: readonly TemplateCall[], swagger: string | undefined): TemplateValue[] {
  return swagger
    ? callsTo(calls, SWAGGER, swagger, `${swagger}s`).flatMap(({ args }) => itemsOf(args[0]))
    : [];
}

function keyOf(options: Given): string | undefined {
  return stringOf(option(options, "name"));
}

/** What Swagger says of a part of the request that no parameter stands for. */
function unboundParameters(
  calls: readonly TemplateCall[],
  { parameters }: TemplateDeclaration,
): TemplateAddendum[] {
  const taken = parameters.flatMap(({ decorators }) => decorators);
  return Object.entries(REQUEST_PARTS).flatMap(([decorator, { part = "", swagger }]) =>
    partsIn(calls, swagger).map((options) => {
      const [key, text] = [keyOf(options), stringOf(option(options, "description"))];
      const isBound = callsTo(taken, COMMON, decorator).some(({ args }) => stringOf(args[0]) === key);
      const label = key ? [`${capitalized(part)} `, code(key)] : decorator === "Body" && "Request body";
      return text && label && !isBound ? { text: [label, ": ", commonMark(text)] } : undefined;
    }),
  );
}

/** The options that many of Swagger's decorators share. */
function described(options: Given): TemplateAddendum[] {
  return [
    description(options),
    ...examplesIn(options).map((text) => ({ into: "example", text })),
    isOn(option(options, "deprecated")) && { into: "deprecated", text: "" },
  ];
}

function description(options: Given): TemplateAddendum {
  const text = stringOf(option(options, "description"));
  return text && { text: commonMark(text), first: true };
}

function examplesIn(options: Given): TemplateText[] {
  const more = option(options, "examples");
  const others =
    more?.kind === "object"
      ? Object.values(more.properties).map((each) => option(each, "value"))
      : itemsOf(more);
  return [option(options, "example"), ...others].flatMap((each) =>
    each && isConstant(each) ? [literal(each)] : [],
  );
}

/** OpenAPI's descriptions are Markdown, but what looks like HTML, a tag or a link to a file is only text. */
function commonMark(text: string): TemplateText {
  const markup = /(`+)[^]*?\1|\\[^]|([<{}@]|\](?=:|\((?!https?:)))/g;
  return { markdown: text.trim().replace(markup, (found, _, sign?: string) => (sign ? `\\${sign}` : found)) };
}

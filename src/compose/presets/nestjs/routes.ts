// The routes that Nest serves, for a handler and for a whole controller.

import type {
  TemplateAddendum,
  TemplateCall,
  TemplateDeclaration,
  TemplateText,
} from "../../../options/template-function-types.js";
import { groupBy } from "../../../utils/lists.js";
import { code, list, nameIn } from "../helpers/build-sentences.js";
import { callsTo, type Given, itemsOf, option, stringOf } from "../helpers/read-arguments.js";
import { appliedToAll, COMMON, lastOn } from "./decorator-order.js";

/** Stands for a part of a path that is not known without running the code. */
const UNKNOWN_SEGMENT = "…";

const VERBS =
  "Get Post Put Patch Delete Head Options All Search QueryMethod Propfind Proppatch Mkcol Copy Move Lock Unlock";
export const ROUTES = [...VERBS.split(" "), "Sse", "RequestMapping"];

export function routeOn(method: TemplateDeclaration): TemplateCall | undefined {
  return lastOn(method, ...ROUTES);
}

/** A route belongs to the function, so `@HttpCode(204) override remove() {}` is not served. */
export function dropsRoute(method: TemplateDeclaration): boolean {
  return !routeOn(method) && method.overrides.some(routeOn);
}

/** The nearest `@Controller` replaces a base's path, host and version, also those that it leaves out. */
export function controllerOf(classes: readonly TemplateDeclaration[]): TemplateCall | undefined {
  return callsTo(appliedToAll(classes), COMMON, "Controller").at(-1);
}

export function prefixOf({ args: [given] }: TemplateCall): TemplateAddendum {
  const paths = prefixesIn(given).map((prefix) => joined(prefix));
  const isKnown = !paths.some((path) => path.includes(UNKNOWN_SEGMENT));
  return isKnown && { text: ["Handles requests under ", list(paths.map(code)), "."], first: true };
}

export function routesOf(method: TemplateDeclaration, controller: TemplateCall | undefined): TemplateText {
  return [
    list(requestsTo(method, controller).map(code), "or"),
    hostsOf(controller),
    versionsOf(method, controller),
  ];
}

/** A row for each route: the class's own handlers, then those that it inherits. */
export function tableOfRoutes(classes: readonly TemplateDeclaration[]): TemplateAddendum {
  const controller = controllerOf(classes);
  const rows = membersOf(classes)
    .filter(({ isHidden }) => !isHidden)
    .flatMap((member) =>
      requestsTo(member, controller).map((request) => [
        { markdown: "\n| " },
        code(request),
        versionsOf(member, controller),
        { markdown: " | " },
        // The `|` in a link to `"a|b"() {}` would end the cell.
        member.name.includes("|") ? code(member.name) : member,
        { markdown: " |" },
      ]),
    );
  return rows.length > 0 && { text: [{ markdown: "| Route | Handler |\n| --- | --- |" }, rows] };
}

/** A controller may have only handlers for messages. */
export function hasRoutes(classes: readonly TemplateDeclaration[]): boolean {
  return membersOf(classes).some(routeOn);
}

/** Of each name, the nearest. */
function membersOf(classes: readonly TemplateDeclaration[]): TemplateDeclaration[] {
  const byName = groupBy(
    classes.flatMap(({ members }) => members),
    ({ name }) => name,
  );
  return [...byName.values()].flatMap((sameName) => sameName.slice(0, 1));
}

/** Each as `GET /cats/:id`. */
function requestsTo(method: TemplateDeclaration, controller: TemplateCall | undefined): string[] {
  const route = routeOn(method);
  if (!route) return [];
  const [first] = route.args;
  const paths = pathsIn(route.name === "RequestMapping" ? option(first, "path") : first);
  const prefixes = controller ? prefixesIn(controller.args[0]) : [UNKNOWN_SEGMENT];
  const requests = prefixes.flatMap((prefix) =>
    paths.map((path) => `${verbOf(route)} ${joined(prefix, path)}`.trim()),
  );
  return [...new Set(requests)];
}

function hostsOf(controller: TemplateCall | undefined): TemplateText {
  const hosts = itemsOf(option(controller?.args[0], "host")).map(nameIn);
  return hosts.length > 0 && !hosts.includes(undefined) && [" on ", list(hosts, "or")];
}

function versionsOf(method: TemplateDeclaration, controller: TemplateCall | undefined): TemplateText {
  const given = lastOn(method, "Version")?.args[0] ?? option(controller?.args[0], "version");
  const versions = [...new Set(itemsOf(given).map(stringOf))];
  return versions.length > 0 && !versions.includes(undefined) && [" (version ", list(versions, "or"), ")"];
}

export function verbOf({ name, args }: TemplateCall): string {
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
  // An optional segment, as in `{/:slug}`, brings its own slash.
  const path = pieces
    .filter((piece) => piece && piece !== "/")
    .map((piece) => (/^\{?\//.test(piece) ? piece : `/${piece}`).replace(/\/$/, ""))
    .join("");
  return path.startsWith(`/${UNKNOWN_SEGMENT}`) ? path.slice(1) : path || "/";
}

// What Nest sends back: the status and the headers.

import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateText,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { code, nameIn } from "../helpers/build-sentences.js";
import { HTTP_STATUSES } from "../helpers/http-statuses.js";
import {
  appliedTo,
  callsTo,
  type Given,
  isOurs,
  isSeenInto,
  numberOf,
  stringOf,
} from "../helpers/read-arguments.js";
import { COMMON, lastOn } from "./decorator-order.js";
import { routeOn, verbOf } from "./routes.js";

export function status(use: TemplateUse): TemplateText {
  const { declaration } = use;
  // Nest looks for these in this order, however they are written. A template that is rendered overrules both.
  const special = lastOn(declaration, "Redirect") ?? lastOn(declaration, "Sse");
  if (special && !lastOn(declaration, "Render"))
    return (
      isOurs(special, use) &&
      (special.name === "Sse" ? "Responds with server-sent events." : redirection(special))
    );
  const [given, sent] = [lastOn(declaration, "HttpCode"), statusOf(declaration)];
  const isTold = given ? isOurs(given, use) : sent === 201 && keepsDefaultStatus(declaration);
  return isTold && sent !== undefined && `Responds with ${named(sent)}.`;
}

/** The status that Nest sets before it calls a handler, if that is known. */
export function statusOf(method: TemplateDeclaration): number | undefined {
  const [given, route] = [lastOn(method, "HttpCode"), routeOn(method)];
  if (given) return numberOf(given.args[0]);
  const verb = route && verbOf(route);
  if (!verb) return undefined;
  return verb === "POST" ? 201 : 200;
}

function redirection({ args: [target, given] }: TemplateCall): TemplateText {
  const [url, status] = [nameIn(target), numberOf(given)];
  const how = status !== undefined && ` (${named(status)})`;
  return url
    ? ["Redirects to ", url, how, ", unless it returns another URL."]
    : ["Responds with a redirect", how, "."];
}

/**
 * A decorator from elsewhere may set a status out of sight, and so may a handler that takes the response.
 * An override is given the arguments that its base asks for.
 */
function keepsDefaultStatus(method: TemplateDeclaration): boolean {
  const onParameters = [method, ...method.overrides]
    .flatMap(({ parameters }) => parameters)
    .flatMap(({ decorators }) => decorators);
  const leavesStatus = (call: TemplateCall): boolean => {
    if (!call.keys.some((key) => key.startsWith("@nestjs/"))) return isSeenInto(call, method);
    if (call.name === "SetMetadata") return stringOf(call.args[0]) !== "__httpCode__";
    return call.name !== "applyDecorators" || call.args.every((each) => isCallAmong(each, method.decorators));
  };
  return (
    !callsTo(onParameters, COMMON, "Res", "Response", "Next").length && method.decorators.every(leavesStatus)
  );
}

/** In `applyDecorators(Open(), isQuiet ? HttpCode(204) : Log())`, only the first is among the decorators. */
function isCallAmong(argument: Given, decorators: readonly TemplateCall[]): boolean {
  const name = argument?.kind === "unknown" ? /^(?:\w+\.)*(\w+)[(<]/.exec(argument.source)?.[1] : undefined;
  return decorators.some((each) => each.name === name);
}

export function named(status: number): string {
  return `${status} ${HTTP_STATUSES[status] ?? ""}`.trim();
}

/** In `@Header("ETag", "a") @Header("etag", "b")`, the first is set last, and replaces the other. */
export function headers(use: TemplateUse): TemplateText[] {
  const calls = callsTo(appliedTo(use.declaration), COMMON, "Header");
  const lastByName = new Map(calls.map((call) => [stringOf(call.args[0])?.toLowerCase(), call]));
  return [...lastByName.values()]
    .filter((call) => isOurs(call, use))
    .sort((first, second) => second.order - first.order)
    .map(header);
}

function header({ args: [name, value] }: TemplateCall): TemplateText {
  const [key, text] = [stringOf(name), stringOf(value)];
  return key && ["Sets the header ", code(text ? `${key}: ${text}` : key), "."];
}

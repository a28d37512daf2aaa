// The responses that Swagger publishes for a handler.

import type {
  TemplateAddendum,
  TemplateCall,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { capitalized } from "../helpers/build-sentences.js";
import { HTTP_STATUSES } from "../helpers/http-statuses.js";
import { appliedTo, callsTo, isOff, isOurs, option, stringOf } from "../helpers/read-arguments.js";
import { appliedToAll, SWAGGER } from "./decorator-order.js";
import { commonMark, inEffect } from "./swagger-descriptions.js";
import { named, statusOf } from "./status-and-headers.js";
import { routeOn } from "./routes.js";

interface Response {
  /** As OpenAPI has it: `404`, `5XX` or `default`. */
  readonly status: string;
  readonly text: string;
}

/** `ApiNotFoundResponse` and its like, each with its status. */
const STATUS_OF = new Map([
  ...Object.entries(HTTP_STATUSES).map(([status, reason]): [string, string] => [
    `Api${reason.toLowerCase().split(/\W/).map(capitalized).join("")}Response`,
    status,
  ]),
  ["ApiEarlyhintsResponse", "103"],
  ["ApiAmbiguousResponse", "300"],
  ["ApiDefaultResponse", "default"],
]);
export const RESPONSES = ["ApiResponse", ...STATUS_OF.keys()];

/** A success goes without its status, which Swagger's decorators only claim and do not set. */
export function responses(use: TemplateUse): TemplateAddendum[] {
  const all = published(use).sort((first, second) => first.status.localeCompare(second.status, "en"));
  const described = (pattern: RegExp): Response[] =>
    all.filter(({ status, text }) => text && pattern.test(status));
  const failures = new Set(all.filter(({ status }) => /^[4-9]/.test(status)).map(withStatus));
  const lines = [...failures].map((line) => (failures.size > 1 ? `- ${line}` : line));
  return [
    ...described(/^default$/).map(({ text }) => ({ text: commonMark(`Default response: ${text}`) })),
    ...described(/^2/).map(({ text }) => ({ into: "returns", text: commonMark(text) })),
    ...described(/^[13]/).map((each) => ({ into: "returns", text: commonMark(withStatus(each)) })),
    lines.length > 0 && { into: "throws", text: commonMark(lines.join("\n")) },
  ];
}

/**
 * The descriptions for one status add up on a handler, and on a controller and its bases.
 * But a handler's replace the controller's, and one whose status is unknown might replace any.
 */
function published(use: TemplateUse): Response[] {
  const { declaration, classes } = use;
  const own = inEffect(callsTo(appliedTo(declaration), SWAGGER, ...RESPONSES));
  const shared = routeOn(declaration) ? inEffect(callsTo(appliedToAll(classes), SWAGGER, ...RESPONSES)) : [];
  // A handler with no response of its own gets a blank one, for the status that it sends.
  const replaced = own.length ? own.map(statusIn) : [statusOf(declaration)?.toString()];
  const kept = replaced.includes(undefined)
    ? []
    : shared.filter((call) => !replaced.includes(statusIn(call)));
  return [...kept, ...own.filter((call) => isOurs(call, use))].flatMap((call) => {
    const [status, text = ""] = [statusIn(call), stringOf(option(call.args[0], "description"))?.trim()];
    return status ? { status, text } : [];
  });
}

function statusIn({ name, args: [options] }: TemplateCall): string | undefined {
  if (name !== "ApiResponse") return STATUS_OF.get(name);
  const status = option(options, "status");
  if (isOff(status)) return "default";
  return status?.kind === "constant" ? String(status.value) : undefined;
}

/** A description that only repeats the status, as "Forbidden." does, is left out. */
function withStatus({ status, text }: Response): string {
  const label = Number(status) ? named(Number(status)) : status;
  return label.toLowerCase().includes(text.toLowerCase().replace(/\.$/, "")) ? label : `${label}: ${text}`;
}

// Where a handler's parameters come from, and what Swagger says of those parts of the request.

import type {
  TemplateAddendum,
  TemplateCall,
  TemplateDeclaration,
  TemplateText,
  TemplateUse,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { capitalized, code, list, paragraph } from "../helpers/build-sentences.js";
import {
  appliedTo,
  callsTo,
  type Given,
  isOurs,
  itemsOf,
  option,
  stringOf,
} from "../helpers/read-arguments.js";
import { COMMON, lastOn, SWAGGER } from "./decorator-order.js";
import { dropsRoute, routeOn } from "./routes.js";
import { commonMark, description, examplesOf } from "./swagger-descriptions.js";

/** Where a parameter comes from: with no name given, with one, and the Swagger decorator that may describe it. */
export const REQUEST_PARTS: Readonly<Record<string, { whole: string; part?: string; swagger?: string }>> = {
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

export function parameter(use: TemplateUse): TemplateAddendum[] {
  const { name, args, order, declaration, method } = use;
  const isLast = lastOn(declaration, ...Object.keys(REQUEST_PARTS))?.order === order;
  if (!method || !isLast || dropsRoute(method)) return [];
  const { whole, part, swagger } = REQUEST_PARTS[name] ?? {};
  const key = stringOf(args[0]);
  // Only the body is described with no name.
  const isDescribed = key !== undefined || name === "Body";
  const options = isDescribed ? partsOf(method, use, swagger).get(key)?.options : undefined;
  const examples = list(examplesOf(option(options, "example"), option(options, "examples")), "or");
  return [
    description(option(options, "description")),
    paragraph(
      key && part ? [`From the ${part} `, code(key), "."] : whole,
      defaultIn(args[key === undefined ? 0 : 1]),
      examples.length > 0 && ["For example, ", examples, "."],
    ),
  ];
}

/** `new DefaultValuePipe(17)`, as the first pipe. One before it may refuse a missing value. */
function defaultIn(pipe: Given): TemplateText {
  const source = pipe?.kind === "unknown" ? pipe.source : "";
  const [, value] = /^new (?:\w+\.)?DefaultValuePipe(?:<[^()]*>)?\(\s*(.+?),?\s*\)$/.exec(source) ?? [];
  return value && ["Defaults to ", code(value), "."];
}

/** What Swagger says of a part of the request that no parameter stands for. */
export function unboundParameters(use: TemplateUse): TemplateAddendum[] {
  const { declaration } = use;
  const taken = declaration.parameters.flatMap(({ decorators }) => decorators);
  return Object.entries(REQUEST_PARTS).flatMap(([decorator, { part = "", swagger }]) =>
    [...partsOf(declaration, use, swagger)]
      .filter(([, { call, owner }]) => owner !== declaration || isOurs(call, use))
      .map(([key, { options }]) => {
        const text = stringOf(option(options, "description"));
        const isBound = callsTo(taken, COMMON, decorator).some(({ args }) => stringOf(args[0]) === key);
        const label = key ? [`${capitalized(part)} `, code(key)] : decorator === "Body" && "Request body";
        return text && label && !isBound ? { text: [label, ": ", commonMark(text)] } : undefined;
      }),
  );
}

/** What one of Swagger's decorators says of one part. `ApiHeaders` takes a list of the options of `ApiHeader`. */
interface Part {
  readonly owner: TemplateDeclaration;
  readonly call: TemplateCall;
  readonly options: TemplateValue;
}

/** By name. Here it is the first applied that counts: the handler's, or else the nearest class's. */
function partsOf(
  method: TemplateDeclaration,
  { classes, declaredIn }: TemplateUse,
  swagger: string | undefined,
): Map<string | undefined, Part> {
  if (!swagger) return new Map();
  const owners = routeOn(method) ? [method, ...classes] : [method];
  const all = owners.flatMap((owner) =>
    callsTo(appliedTo(owner), SWAGGER, swagger, `${swagger}s`).flatMap((call) =>
      itemsOf(call.args[0]).map((options) => ({ owner, call, options })),
    ),
  );
  // Before Swagger 12, a class's `@ApiQuery` reaches only the handlers that the class declares itself.
  const reaches = ({ owner }: Part): boolean =>
    owner === method || owner.name === declaredIn?.name || swagger === "ApiHeader";
  const firsts = all.filter(
    (part) => part === all.find(({ options }) => keyOf(options) === keyOf(part.options)),
  );
  const asWritten = firsts.sort(
    (first, second) =>
      owners.indexOf(second.owner) - owners.indexOf(first.owner) || second.call.order - first.call.order,
  );
  return new Map(asWritten.filter(reaches).map((part) => [keyOf(part.options), part]));
}

function keyOf(options: Given): string | undefined {
  return stringOf(option(options, "name"));
}

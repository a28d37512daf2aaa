// The descriptions and examples in Swagger's decorators.

import type {
  TemplateAddendum,
  TemplateCall,
  TemplateText,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { defaultsTo, literal, paragraph } from "../helpers/build-sentences.js";
import {
  appliedTo,
  callsTo,
  type Given,
  isConstant,
  isOn,
  isOurs,
  itemsOf,
  option,
  stringOf,
} from "../helpers/read-arguments.js";
import { SWAGGER } from "./decorator-order.js";

export const PROPERTIES = ["ApiProperty", "ApiPropertyOptional", "ApiResponseProperty"];

/** Options that overwrite those before them, but of which nothing may be said. */
const UNTOLD: Given = { kind: "unknown", source: "options" };

/** Each `@ApiOperation` adds to the options before it, but blanks the summary if it has none. */
export function operation(use: TemplateUse): TemplateAddendum[] {
  const layers = inEffect(callsTo(appliedTo(use.declaration), SWAGGER, "ApiOperation")).map((call) =>
    isOurs(call, use) ? call.args[0] : UNTOLD,
  );
  const summary = stringOf(option(layers.at(-1), "summary"))?.trim();
  return [summary && { text: summary, first: true }, ...described(layers)];
}

/** A redeclared property keeps the options of its base's that it does not give itself. */
export function property(use: TemplateUse): TemplateAddendum[] {
  const { declaration } = use;
  const inherited = declaration.overrides
    .toReversed()
    .flatMap((base) =>
      callsTo(appliedTo(base), SWAGGER, ...PROPERTIES).map(({ args }) => (base.isHidden ? UNTOLD : args[0])),
    );
  const own = callsTo(appliedTo(declaration), SWAGGER, ...PROPERTIES);
  const layers = [...inherited, ...own.map((call) => (isOurs(call, use) ? call.args[0] : UNTOLD))];
  // An initializer is the default that takes effect, and the site shows it.
  return [
    ...described(layers),
    !declaration.hasInitializer && paragraph(defaultsTo(lastOption(layers, "default"))),
  ];
}

/** Only a class's own `@ApiSchema` counts, and only the last. */
export function schema({ declaration, order, args, isInherited }: TemplateUse): TemplateAddendum[] {
  const last = callsTo(appliedTo(declaration), SWAGGER, "ApiSchema").at(-1);
  return !isInherited && last?.order === order ? described([args[0]]) : [];
}

/** With `{ overrideExisting: false }`, a decorator does nothing unless it is the first. If that is unknown, so are its options. */
export function inEffect(calls: readonly TemplateCall[]): TemplateCall[] {
  return calls.flatMap((call, index) => {
    const [, settings] = call.args;
    const overrides = option(settings, "overrideExisting");
    if (index === 0 || !settings || isOn(overrides)) return call;
    return overrides?.kind === "unknown" ? { ...call, args: [UNTOLD] } : [];
  });
}

/** The options that many of Swagger's decorators share. Each is taken from the last layer that has it. */
function described(layers: readonly Given[]): TemplateAddendum[] {
  const last = (name: string): Given => lastOption(layers, name);
  return [
    description(last("description")),
    ...examplesOf(last("example"), last("examples")).map((text) => ({ into: "example", text })),
    isOn(last("deprecated")) && { into: "deprecated", text: "" },
  ];
}

function lastOption(layers: readonly Given[], name: string): Given {
  return layers.map((layer) => option(layer, name)).findLast(Boolean);
}

export function description(given: Given): TemplateAddendum {
  const text = stringOf(given);
  return text && { text: commonMark(text), first: true };
}

export function examplesOf(example: Given, more: Given): TemplateText[] {
  const others =
    more?.kind === "object"
      ? Object.values(more.properties).map((each) => option(each, "value"))
      : itemsOf(more);
  return [example, ...others].flatMap((each) => (each && isConstant(each) ? [literal(each)] : []));
}

/** OpenAPI's descriptions are Markdown, but what looks like HTML, a tag or a link to a file is only text. */
export function commonMark(text: string): TemplateText {
  const markup = /(`+)[^]*?\1|\\[^]|([<{}@]|\](?=:|\((?!https?:)))/g;
  return { markdown: text.trim().replace(markup, (found, _, sign?: string) => (sign ? `\\${sign}` : found)) };
}

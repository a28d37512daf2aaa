import { inspect } from "node:util";
import type { Call } from "../../../analyzer/decorator-and-wrapper-calls.js";
import { type Diagnostic, diagnosticAt } from "../../../model/diagnostics.js";
import { codeSpan, dedent } from "../../../model/markdown.js";
import { parseText } from "../../../model/parse-text.js";
import { type Origin, type Part, textWithOrigin } from "../../../model/text-origin.js";
import { type Text, textPart } from "../../../model/text.js";
import { expectedOneOf } from "../../../utils/did-you-mean.js";
import { runs } from "../../../utils/lists.js";
import { messageOf } from "../../../utils/log-messages.js";
import { opaque, primitive, type Value } from "../../evaluator/value.js";
import { appendFitted, printValue, takesName } from "../../values/print-value.js";
import { configuredTemplateOf } from "../templates.js";
import { type AppliedTo, toUse, valuesByData } from "./build-input.js";

/** Runs a call's template, if that is a function. `all` are the calls that speak on the same target. */
export function runFunction(
  call: Call,
  all: readonly Call[],
  target: AppliedTo,
  diagnostics: Diagnostic[],
): FunctionAddendum[] {
  const { function: template, option, isPreset } = configuredTemplateOf(call) ?? {};
  if (!template) return [];
  const { compiler } = call;
  const { conversion } = compiler;
  const origin: Origin = { subject: compiler.subject(call.node), option, call, isAddendum: true };
  const writer: Writer = {
    origin,
    print: (value) => printValue({ conversion, origin }, value),
    parse(markdown) {
      const { text, warnings } = parseText(conversion.context, dedent(markdown), conversion.configPath);
      diagnostics.push(...warnings.map(({ message }) => diagnosticAt(origin, "", message)));
      return text;
    },
  };
  const use = toUse(
    call,
    all.filter((each) => configuredTemplateOf(each)?.function === template),
    target,
  );
  try {
    return readResult(template(use), writer);
  } catch (error) {
    // A preset's failure is a fault of the plugin's, which must not fail the build.
    if (isPreset) throw error;
    const cause = `The function failed: ${messageOf(error)}`;
    diagnostics.push({ ...diagnosticAt(origin, "", cause), isError: true });
    return [];
  }
}

// What a template function returns comes from a JavaScript config, so nothing about its shape is taken on trust.

/** One addendum that a function returned, with any `{@into}` at the start of its text. */
export interface FunctionAddendum {
  readonly text: Text;
  readonly tag: string | undefined;
  readonly isFirst: boolean;
}

/** What it takes to turn values and Markdown into text. */
export interface Writer {
  readonly origin: Origin;
  print(value: Value): Text;
  parse(markdown: string): Text;
}

const FIELDS = ["text", "into", "first"];

/** Throws if the result is not what the types say. */
export function readResult(result: unknown, writer: Writer): FunctionAddendum[] {
  return piecesOf(result).map((addendum) => {
    const fields = typeof addendum === "string" ? { text: addendum } : addendum;
    if (!isRecord(fields) || !("text" in fields))
      fail(addendum, "an addendum", " Expected a string or { text }.");
    const other = Object.keys(fields).find((key) => !FIELDS.includes(key));
    if (other !== undefined) fail(other, "a field of an addendum", expectedOneOf(other, FIELDS));
    const { text, into, first } = fields;
    if (into !== undefined && typeof into !== "string") fail(into, "the name of a tag");
    const tag = into?.replace(/^@?/, "@");
    const directive: Text =
      tag === undefined ? [] : [{ kind: "inline-tag", tag: "@into", text: tag.slice(1) }];
    // Each addendum is told from the next by a passage of its own.
    const marked = textWithOrigin([...directive, ...textOf(text, takesName(tag ?? ""), writer)], {
      ...writer.origin,
    });
    return { text: marked, tag, isFirst: Boolean(first) };
  });
}

function textOf(text: unknown, isName: boolean, writer: Writer): Text {
  const parts: Part[] = [];
  for (const piece of withStringsJoined(piecesOf(text))) {
    if (isRecord(piece) && typeof piece.markdown === "string")
      parts.push(...withSpaces(piece.markdown, writer.parse(piece.markdown)));
    else appendFitted(parts, printed(piece, writer), isName);
  }
  return parts;
}

/** What needs an escape depends on what stands around it. */
function withStringsJoined(pieces: readonly unknown[]): unknown[] {
  const isString = (piece: unknown): boolean => typeof piece === "string" || typeof piece === "number";
  return runs(pieces, isString).flatMap(([areStrings, run]) => (areStrings ? run.map(String).join("") : run));
}

function printed(piece: unknown, writer: Writer): Text {
  if (typeof piece === "string") return writer.print(primitive(piece));
  if (isRecord(piece) && typeof piece.code === "string") return [codeSpan(piece.code)];
  const value = isRecord(piece) ? (valuesByData.get(piece) ?? copiedValue(piece)) : undefined;
  return value
    ? writer.print(value)
    : fail(piece, "text", " Expected a string, a value, { code } or { markdown }.");
}

/** The parser trims a text, but a piece may rely on its spaces. */
function withSpaces(source: string, parsed: Text): Text {
  const [before, after] = [
    source.slice(0, source.length - source.trimStart().length),
    source.slice(source.trimEnd().length),
  ];
  return [textPart(before), ...parsed, textPart(after)];
}

/** A value that the function made itself has no link. */
function copiedValue({ kind, value, name, source }: Record<string, unknown>): Value | undefined {
  const spelling = name ?? source;
  if (kind !== undefined && typeof spelling === "string") return opaque(spelling);
  const isPrimitive =
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "bigint" ||
    typeof value === "boolean";
  return kind === "constant" && (isPrimitive || value === null) ? primitive(value) : undefined;
}

function piecesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(piecesOf);
  return value === undefined || value === null || value === false || value === "" ? [] : [value];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function fail(value: unknown, expected: string, hint = ""): never {
  throw new Error(
    `it returned ${inspect(value, { depth: 1, breakLength: Infinity })}, which is not ${expected}.${hint}`,
  );
}

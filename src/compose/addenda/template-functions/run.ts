import { inspect } from "node:util";
import { TypeScript as ts } from "typedoc";
import type { Conversion } from "../../../analyzer/conversion-settings.js";
import type { Call } from "../../../analyzer/decorator-and-wrapper-calls.js";
import { type Diagnostic, diagnosticAt } from "../../../model/diagnostics.js";
import { unescapeMarkdown } from "../../../model/escape-markdown.js";
import { codeSpan, dedent } from "../../../model/markdown.js";
import { parseText } from "../../../model/parse-text.js";
import { type Origin, textWithOrigin } from "../../../model/text-origin.js";
import { proseOf, type Text, textPart, toMarkdown } from "../../../model/text.js";
import { expectedOneOf } from "../../../utils/did-you-mean.js";
import { runs } from "../../../utils/lists.js";
import { messageOf } from "../../../utils/log-messages.js";
import { memoize } from "../../../utils/memoize.js";
import { opaque, primitive, type Value } from "../../evaluator/value.js";
import { type Piece, takesName, withValuesFitted } from "../../values/fit-values.js";
import { printValue } from "../../values/print-value.js";
import { configuredTemplateOf } from "../templates.js";
import { type AppliedTo, toUse } from "./build-input.js";
import { valuesByData } from "./convert-values.js";

/** One addendum that a function returned, with any `{@into}` at the start of its text. */
export interface FunctionAddendum {
  readonly text: Text;
  readonly tag: string | undefined;
  readonly isFirst: boolean;
  /** The member that a class's decorator sends it to. */
  readonly member: string | undefined;
}

/** What it takes to turn values and Markdown into text. */
interface TextWriter {
  readonly origin: Origin;
  print(value: Value): Text;
  parse(markdown: string): Text;
}

/** By option and key. A function that is used, and never gives anything but `undefined`, has likely lost its `return`. */
export const functionsWithEffect = memoize((_: Conversion) => new Set<string>());

/** Runs a call's template, if that is a function. `allCalls` are those that append to the same declaration. */
export function runFunction(
  call: Call,
  allCalls: readonly Call[],
  target: AppliedTo,
  diagnostics: Diagnostic[],
): FunctionAddendum[] {
  const { function: template, option, preset } = configuredTemplateOf(call) ?? {};
  if (!template) return [];
  const { compiler } = call;
  const { conversion } = compiler;
  const origin: Origin = { subject: compiler.subject(call.node), option, call, isAddendum: true };
  const writer: TextWriter = {
    origin,
    print: (value) => printValue({ conversion, origin }, value),
    parse(markdown) {
      const { text, warnings } = parseText(conversion.context, dedent(markdown), conversion.configPath);
      diagnostics.push(...warnings.map(({ message }) => diagnosticAt(origin, "", message)));
      return text;
    },
  };
  const peers = allCalls.filter((each) => configuredTemplateOf(each)?.function === template);
  const use = toUse(call, peers, target, preset !== undefined);
  try {
    const result = template(use);
    if (option && result !== undefined) functionsWithEffect(conversion).add(option);
    const addenda = readResult(result, writer);
    if (!ts.isClassLike(target.node) && addenda.some(({ member }) => member !== undefined))
      throw new Error("it returned an addendum with a `member`, which only a class's decorator can.");
    return preset ? addenda : addenda.filter(({ text }) => checkPrinted(text, origin, diagnostics));
  } catch (error) {
    // A preset's failure is a fault of the plugin's, which must not fail the build.
    if (preset) throw error;
    if (option) functionsWithEffect(conversion).add(option);
    const cause = `The function failed: ${messageOf(error)}`;
    diagnostics.push({ ...diagnosticAt(origin, "", cause), level: "error" });
    return [];
  }
}

/** Reports what a template string makes of a wrong field of an argument. Gives false if the text must be left out. */
function checkPrinted(text: Text, origin: Origin, diagnostics: Diagnostic[]): boolean {
  const advice = ` An argument is an object: print its .value, or put it in a list, as in { text: ["Waits ", args[0], " ms."] }.`;
  if (unescapeMarkdown(toMarkdown(text)).includes("[object Object]")) {
    diagnostics.push(
      diagnosticAt(origin, "", 'The function printed "[object Object]", so its text is left out.', advice),
    );
    return false;
  }
  if (/\bundefined\b/.test(proseOf(text)))
    diagnostics.push({
      ...diagnosticAt(origin, "", 'The function printed "undefined".', advice),
      level: "info",
    });
  return true;
}

const FIELDS = ["text", "into", "first", "member"];

/** The function comes from a JavaScript config, so this checks the shape of its result and throws if it is wrong. */
function readResult(result: unknown, writer: TextWriter): FunctionAddendum[] {
  return piecesOf(result).map((addendum) => {
    const fields = typeof addendum === "string" ? { text: addendum } : addendum;
    if (!isRecord(fields) || !("text" in fields))
      fail(addendum, "an addendum", " Expected a string or { text }.");
    const other = Object.keys(fields).find((key) => !FIELDS.includes(key));
    if (other !== undefined) fail(other, "a field of an addendum", expectedOneOf(other, FIELDS));
    const { text, into, first, member } = fields;
    if (member !== undefined && typeof member !== "string") fail(member, "the name of a member");
    if (into !== undefined && typeof into !== "string") fail(into, "the name of a tag");
    const tag = into?.replace(/^@?/, "@");
    const directive: Text =
      tag === undefined ? [] : [{ kind: "inline-tag", tag: "@into", text: tag.slice(1) }];
    const parts = [...directive, ...textOf(text, takesName(tag ?? ""), writer)];
    // Addenda are told apart by the identity of their origins, so each gets a copy.
    return { text: textWithOrigin(parts, { ...writer.origin }), tag, isFirst: Boolean(first), member };
  });
}

function textOf(text: unknown, isName: boolean, writer: TextWriter): Text {
  const pieces = withStringsJoined(piecesOf(text)).flatMap<Piece>((piece) =>
    isRecord(piece) && typeof piece.markdown === "string"
      ? withSpaces(piece.markdown, writer.parse(piece.markdown))
      : { printed: printPiece(piece, writer) },
  );
  return withValuesFitted(pieces, isName);
}

/** Strings are joined before they are escaped, as what needs an escape depends on its neighbours. */
function withStringsJoined(pieces: readonly unknown[]): unknown[] {
  const isString = (piece: unknown): boolean => typeof piece === "string" || typeof piece === "number";
  return runs(pieces, isString).flatMap(([areStrings, run]) => (areStrings ? run.map(String).join("") : run));
}

function printPiece(piece: unknown, writer: TextWriter): Text {
  if (typeof piece === "string") return writer.print(primitive(piece));
  if (isRecord(piece) && typeof piece.code === "string") return [codeSpan(piece.code)];
  const value = isRecord(piece) ? (valuesByData.get(piece) ?? valueMadeByFunction(piece)) : undefined;
  return value
    ? writer.print(value)
    : fail(piece, "text", " Expected a string, a value, { code } or { markdown }.");
}

/** The parser trims its input, but `["Debounced", { markdown: " with a wait" }]` needs the space. */
function withSpaces(markdown: string, parsed: Text): Text {
  const before = markdown.slice(0, markdown.length - markdown.trimStart().length);
  const after = markdown.slice(markdown.trimEnd().length);
  return [textPart(before), ...parsed, textPart(after)];
}

/** A value that the function made itself has no link. */
function valueMadeByFunction({ kind, value, name, source }: Record<string, unknown>): Value | undefined {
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

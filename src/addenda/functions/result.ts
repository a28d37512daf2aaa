// What a template function returns comes from a JavaScript config, so nothing about its shape is taken on trust.
import { inspect } from "node:util";
import { codeSpan } from "../../text/markdown.js";
import { markAll, type Part, type Passage } from "../../text/passage.js";
import { plain, type Text } from "../../text/text.js";
import { runs } from "../../util/lists.js";
import { expectedOneOf } from "../../util/nearest.js";
import { appendFitted, takesName } from "../../values/printing/surroundings.js";
import { opaque, primitive, type Value } from "../../values/value.js";
import { origins } from "./values.js";

/** One addendum that a function returned, with any `{@into}` at the start of its text. */
export interface Returned {
  readonly text: Text;
  readonly tag: string | undefined;
  readonly isFirst: boolean;
}

/** What it takes to turn values and Markdown into text. */
export interface Writer {
  readonly passage: Passage;
  print(value: Value): Text;
  parse(markdown: string): Text;
}

const FIELDS = ["text", "into", "first"];

/** Throws if the result is not what the types say. */
export function readResult(result: unknown, writer: Writer): Returned[] {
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
    const marked = markAll([...directive, ...textOf(text, takesName(tag ?? ""), writer)], {
      ...writer.passage,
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
  const value = isRecord(piece) ? (origins.get(piece) ?? copiedValue(piece)) : undefined;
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
  return [plain(before), ...parsed, plain(after)];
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

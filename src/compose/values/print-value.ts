import { TypeScript as ts } from "typedoc";
import {
  codeSpan,
  contentOfSpan,
  escapeMarkdown,
  isCodeSpan,
  unescapeMarkdown,
} from "../../model/markdown.js";
import { originOf, type Part, withOrigin } from "../../model/text-origin.js";
import { linkTo, type Text, textPart } from "../../model/text.js";
import { isIdentifier } from "../../utils/regexp.js";
import { symbolNamedBy } from "../evaluator/names-and-properties.js";
import { type Opaque, shortLiteral, type Value } from "../evaluator/value.js";
import type { TagContext } from "./text-context.js";

/** How a value prints with no format. */
export function printValue(
  { conversion, origin }: Pick<TagContext, "conversion" | "origin">,
  value: Value,
): Text {
  switch (value.kind) {
    case "primitive":
      if (typeof value.value === "string") return [textPart(escapeMarkdown(value.value))];
      if (value.value === undefined || value.value === null) return [codeSpan(String(value.value))];
      return [textPart(value.spelling ?? String(value.value))];
    case "named":
      return [linkTo(value.name, conversion.context.createSymbolId(value.symbol), origin)];
    case "opaque": {
      const variable = variableNamedBy(value);
      if (variable) return [linkTo(value.code, conversion.context.createSymbolId(variable), origin)];
      return [codeSpan(value.isType ? value.code : shortLiteral(value))];
    }
    default:
      return [codeSpan(shortLiteral(value))];
  }
}

function variableNamedBy({ code, expression }: Opaque): ts.Symbol | undefined {
  if (!expression || !code.split(".").every(isIdentifier)) return undefined;
  const { compiler, node } = expression;
  const found = symbolNamedBy(compiler, node);
  const symbol = found && compiler.context.resolveAliasedSymbol(found);
  return symbol && symbol.flags & ts.SymbolFlags.Variable && !compiler.isBuiltIn(symbol) ? symbol : undefined;
}

/** TypeDoc takes the content of these tags as a name, and does not render it as Markdown. */
export function takesName(tag: string): boolean {
  return tag === "@group" || tag === "@category";
}

/** Adds a printed value to a text. Escapes and code spans work differently in a name, a URL and a table. */
export function appendFitted(text: Part[], printed: Text, isName: boolean): void {
  const start = text.findLastIndex((part) => part.text.includes("\n"));
  const before = text
    .slice(Math.max(0, start))
    .map((part) => part.text)
    .join("");
  const line = before.slice(before.lastIndexOf("\n") + 1);

  const isInUrl = /\w:\/\/[^\s<>"')]*$/.test(line) && text.at(-1)?.kind === "text";
  for (const part of printed) {
    if (isName) text.push({ ...part, kind: "text", text: bareText(part) });
    else if (isInUrl && part.kind === "text") text.push({ ...part, text: forUrl(bareText(part)) });
    else if (isCodeSpan(part)) appendSpan(text, part, /^\s*\|/.test(line));
    else text.push(part);
  }
}

function bareText(part: Part): string {
  return isCodeSpan(part) ? contentOfSpan(part) : unescapeMarkdown(part.text);
}

/** A backslash in a URL is no escape. */
function forUrl(text: string): string {
  return text.replace(/[^\w.:/?&=#%+@,;~-]/gu, (character) =>
    [...Buffer.from(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`)
      .join(""),
  );
}

/** In a table, a bar ends the cell even within code. Two spans that touch would be read as one, backticks and all. */
function appendSpan(text: Part[], span: Part, isInTable: boolean): void {
  const content = isInTable ? contentOfSpan(span).replaceAll("|", "\\|") : contentOfSpan(span);
  const last = text.at(-1);
  const before = last && isCodeSpan(last) ? contentOfSpan(last) : undefined;
  if (before !== undefined) text.pop();
  text.push(withOrigin(codeSpan((before ?? "") + content), originOf(span)));
}

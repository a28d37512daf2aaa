import { TypeScript as ts } from "typedoc";
import { escapeMarkdown } from "../../model/escape-markdown.js";
import { codeSpan } from "../../model/markdown.js";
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

import { TypeScript as ts } from "typedoc";
import { codeSpan, escapeMarkdown } from "../../text/markdown.js";
import { linkTo, plain, type Text } from "../../text/text.js";
import { isIdentifier } from "../../util/patterns.js";
import { symbolNamedBy } from "../constants/access.js";
import type { Use } from "../use.js";
import { shortLiteral, type Opaque, type Value } from "../value.js";

/** How a value prints with no format. */
export function print({ conversion, passage }: Pick<Use, "conversion" | "passage">, value: Value): Text {
  switch (value.kind) {
    case "primitive":
      if (typeof value.value === "string") return [plain(escapeMarkdown(value.value))];
      return [
        value.value === undefined || value.value === null
          ? codeSpan(String(value.value))
          : plain(value.spelling ?? String(value.value)),
      ];
    case "named":
      return [linkTo(value.name, conversion.context.createSymbolId(value.symbol), passage)];
    case "opaque": {
      const variable = variableNamedBy(value);
      if (variable) return [linkTo(value.source, conversion.context.createSymbolId(variable), passage)];
      return [codeSpan(value.isType ? value.source : shortLiteral(value))];
    }
    default:
      return [codeSpan(shortLiteral(value))];
  }
}

function variableNamedBy({ source, written }: Opaque): ts.Symbol | undefined {
  const found =
    written && source.split(".").every(isIdentifier)
      ? symbolNamedBy(written.compiler, written.node)
      : undefined;
  const symbol = found && written?.compiler.context.resolveAliasedSymbol(found);
  return symbol && symbol.flags & ts.SymbolFlags.Variable && !written?.compiler.isBuiltIn(symbol)
    ? symbol
    : undefined;
}

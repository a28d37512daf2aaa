import { codeSpan, escapeMarkdown } from "../../text/markdown.js";
import { linkTo, plain, type Text } from "../../text/text.js";
import type { Use } from "../use.js";
import { literalSyntax, type Value } from "../value.js";

const MAX_LENGTH = 120;

/** How a value prints with no format. */
export function print({ conversion, passage }: Use, value: Value): Text {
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
    case "opaque":
      return [codeSpan(value.source)];
    default:
      return [codeSpan(shortLiteral(value))];
  }
}

/** The value in literal syntax, cut short if it is long. */
export function shortLiteral(value: Value): string {
  let text = "";
  for (const piece of literalSyntax(value)) {
    text += piece;
    // The pattern keeps a surrogate pair whole.
    if (text.length > MAX_LENGTH) return `${text.slice(0, MAX_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…`;
  }
  return text;
}

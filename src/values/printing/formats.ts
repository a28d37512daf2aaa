import { codeSpan } from "../../text/markdown.js";
import { plain, type Text } from "../../text/text.js";
import { stringOf, type Value } from "../value.js";
import { formatBytes, formatDuration, formatPercent, LOCALE } from "./units.js";

/** What a format can call on to make text. */
export interface Printer {
  /** The value as it prints with no format. */
  print(value: Value): Text;
  parseMarkdown(source: string): Text;
}

export interface Format {
  /** What may follow the format's name, as a pattern and in words. */
  readonly option?: { readonly pattern: RegExp; readonly expected: string };
  /** Gives nothing for a value that the format does not fit. */
  apply(value: Value, option: string, printer: Printer): Text | undefined;
}

/** Every format. A new one needs an entry here, and nothing else. */
export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  [
    "code",
    {
      apply: (value) =>
        value.kind === "primitive" ? [codeSpan(value.spelling ?? String(value.value))] : undefined,
    },
  ],
  ["markdown", { apply: markdown }],
  ["list", { apply: list }],
  [
    "percent",
    {
      option: { pattern: /^(1?\d|20)$/, expected: "a number of digits from 0 to 20" },
      apply: numeric((share, digits) => formatPercent(share, Number(digits))),
    },
  ],
  [
    "bytes",
    {
      option: { pattern: /^si$/, expected: '"si"' },
      apply: numeric((count, option) => formatBytes(count, option ? "si" : "binary")),
    },
  ],
  ["duration", { apply: numeric(formatDuration) }],
]);

function numeric(format: (number: number, option: string) => string): Format["apply"] {
  return (value, option) => {
    const number = value.kind === "primitive" && typeof value.value === "number" ? value.value : NaN;
    return Number.isFinite(number) ? [plain(format(number, option))] : undefined;
  };
}

function markdown(value: Value, _option: string, printer: Printer): Text | undefined {
  const source = stringOf(value);
  return source === undefined ? undefined : printer.parseMarkdown(source);
}

function list(value: Value, _option: string, printer: Printer): Text | undefined {
  if (value.kind !== "array" || !value.items.length) return undefined;
  const { items } = value;
  const parts = new Intl.ListFormat(LOCALE).formatToParts(items.map((_, index) => String(index)));
  return parts.flatMap((part) => {
    const item = part.type === "element" ? items[Number(part.value)] : undefined;
    return item ? printer.print(item) : [plain(part.value)];
  });
}

import { codeSpan } from "../../model/markdown.js";
import { type Text, textPart } from "../../model/text.js";
import { stringOf, type Value } from "../evaluator/value.js";

/** What a format can call on to make text. */
export interface Printer {
  /** The value as it prints with no format. */
  print(value: Value): Text;
  parseMarkdown(markdown: string): Text;
}

export interface Format {
  /** What may follow the format's name, as a pattern and in words. */
  readonly option?: { readonly pattern: RegExp; readonly expected: string };
  /** Gives nothing for a value that the format does not fit. */
  apply(value: Value, option: string, printer: Printer): Text | undefined;
}

/** Every format. A new one needs no other code. */
export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  [
    "code",
    {
      apply: (value) =>
        value.kind === "primitive" ? [codeSpan(value.spelling ?? String(value.value))] : undefined,
    },
  ],
  ["markdown", { apply: markdown }],
  ["list", { option: { pattern: /^or$/, expected: '"or"' }, apply: list }],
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
    return Number.isFinite(number) ? [textPart(format(number, option))] : undefined;
  };
}

function markdown(value: Value, _option: string, printer: Printer): Text | undefined {
  const rawText = stringOf(value);
  return rawText === undefined ? undefined : printer.parseMarkdown(rawText);
}

function list(value: Value, option: string, printer: Printer): Text | undefined {
  if (value.kind !== "array" || !value.items.length) return undefined;
  const { items } = value;
  const format = new Intl.ListFormat(LOCALE, { type: option ? "disjunction" : "conjunction" });
  const parts = format.formatToParts(items.map((_, index) => String(index)));
  return parts.flatMap((part) => {
    const item = part.type === "element" ? items[Number(part.value)] : undefined;
    return item ? printer.print(item) : [textPart(part.value)];
  });
}

/** Fixed, so that a site is the same on every machine. */
const LOCALE = "en-US";

const BYTES = {
  binary: { base: 1024, units: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"] },
  si: { base: 1000, units: ["B", "kB", "MB", "GB", "TB", "PB", "EB"] },
};

const DURATIONS = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
  ["s", 1000],
] as const;

const upToTwoDigits = lazyFormat({ maximumFractionDigits: 2 });
const upToSixDigits = lazyFormat({ maximumFractionDigits: 6 });

function formatPercent(share: number, digits: number): string {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return share.toLocaleString(LOCALE, { style: "percent", useGrouping: false, ...options });
}

function formatBytes(count: number, system: keyof typeof BYTES): string {
  const { base, units } = BYTES[system];
  // Goes by the rounded figure, so that 1,048,575 is 1 MiB and not 1024 KiB.
  const fitting = units.findIndex(
    (_, power) => Math.abs(Number(upToTwoDigits(count / base ** power))) < base,
  );
  const power = fitting < 0 ? units.length - 1 : fitting;
  return `${upToTwoDigits(count / base ** power)} ${units[power] ?? ""}`;
}

function formatDuration(milliseconds: number): string {
  const pieces: string[] = [];
  let rest = Number(upToSixDigits(Math.abs(milliseconds)));
  for (const [unit, length] of DURATIONS) {
    if (rest >= length) pieces.push(`${Math.floor(rest / length)} ${unit}`);
    rest %= length;
  }
  if (rest || !pieces.length) pieces.push(`${upToSixDigits(rest)} ms`);
  return (milliseconds < 0 ? "-" : "") + pieces.join(" ");
}

/** Loading a locale's data takes some milliseconds, which a build that formats nothing should not pay. */
function lazyFormat(options: Intl.NumberFormatOptions): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) =>
    (format ??= new Intl.NumberFormat(LOCALE, { useGrouping: false, ...options })).format(value);
}

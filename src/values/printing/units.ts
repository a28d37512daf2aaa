/** Fixed, so that a site is the same on every machine. */
export const LOCALE = "en-US";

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

export function formatPercent(share: number, digits: number): string {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return share.toLocaleString(LOCALE, { style: "percent", useGrouping: false, ...options });
}

export function formatBytes(count: number, system: keyof typeof BYTES): string {
  const { base, units } = BYTES[system];
  // Goes by the rounded figure, so that 1,048,575 is 1 MiB and not 1024 KiB.
  const fitting = units.findIndex(
    (_, power) => Math.abs(Number(upToTwoDigits(count / base ** power))) < base,
  );
  const power = fitting < 0 ? units.length - 1 : fitting;
  return `${upToTwoDigits(count / base ** power)} ${units[power] ?? ""}`;
}

export function formatDuration(milliseconds: number): string {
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

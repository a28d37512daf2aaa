import { type Logger, MinimalSourceFile, normalizePath, type TypeScript as ts } from "typedoc";
import { type Location, printLocation } from "../analyzer/comments/locate-text.js";
import { memoize } from "../utils/memoize.js";
import { locationOfWords, type Origin } from "./text-origin.js";

export interface Diagnostic {
  readonly cause: string;
  /** A sentence on how to mend it. It may differ between views, so it does not tell diagnostics apart. */
  readonly hint?: string;
  readonly location?: Location;
  /** The option or document it is in, if not in a comment. */
  readonly within?: string;
  /** A warning, unless it must fail the build, or is only likely to be a mistake. */
  readonly level?: "error" | "info";
}

/** A diagnostic that points to some words of a text. */
export function diagnosticAt(origin: Origin, words: string, cause: string, hint = ""): Diagnostic {
  return { cause, hint, location: locationOfWords(origin, words), within: origin.option };
}

/** Warns once about each diagnostic, though several reflections or packages may meet it. */
export class DiagnosticLog {
  readonly #logged = new Set<string>();

  warn(logger: Logger, { cause, hint = "", location, within, level }: Diagnostic): void {
    const key = [within ?? [location?.file.fileName, location?.position].join(), cause].join();
    if (this.#logged.has(key)) return;
    this.#logged.add(key);
    const message = `${within ? `In ${within}: ` : ""}${cause}${hint}`;
    if (level === "info") logger.info(`Addenda: ${location ? `${printLocation(location)}: ` : ""}${message}`);
    else if (location) logger[level ?? "warn"](message, ...forLogger(location));
    else logger[level ?? "warn"](message);
  }

  clear(): void {
    this.#logged.clear();
  }
}

/** TypeDoc's logger counts positions in a text whose line ends are all `\n`. */
function forLogger({ file, position }: Location): [number, MinimalSourceFile] {
  const { unified, droppedBeforeLine } = withUnifiedLineEnds(file);
  const { line } = file.getLineAndCharacterOfPosition(position);
  return [position - (droppedBeforeLine[line] ?? 0), unified];
}

const withUnifiedLineEnds = memoize((file: ts.SourceFile) => {
  let dropped = 0;
  return {
    unified: new MinimalSourceFile(file.text.replaceAll("\r\n", "\n"), normalizePath(file.fileName)),
    droppedBeforeLine: file
      .getLineStarts()
      .map((start) => (dropped += Number(start > 1 && file.text.startsWith("\r\n", start - 2)))),
  };
});

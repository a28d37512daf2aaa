import { type Logger, MinimalSourceFile, normalizePath, type TypeScript as ts } from "typedoc";
import type { Location } from "../analyzer/comments/locate-text.js";
import type { Subject } from "../analyzer/subject.js";
import { resemblesTag, TAGS } from "../typedoc/plugin-tags.js";
import { memoize } from "../utils/memoize.js";
import { locationOfWords, type Origin } from "./text-origin.js";

export interface Diagnostic {
  readonly cause: string;
  /** A sentence on how to mend it. It may differ between views, so it does not tell diagnostics apart. */
  readonly hint?: string;
  readonly location?: Location;
  /** The option or document it is in, if not in a comment. */
  readonly within?: string;
  /** Fails the build, as a malformed option does. */
  readonly isError?: boolean;
}

/** A diagnostic that points to some words of a text. */
export function diagnosticAt(origin: Origin, words: string, cause: string, hint = ""): Diagnostic {
  return { cause, hint, location: locationOfWords(origin, words), within: origin.option };
}

/** For a comment that TypeDoc alone does not read, the parser's warnings about tags such as `@addendun`. */
export function checkMisspelledTags({ authored, file, node }: Subject): Diagnostic[] {
  const warnings =
    authored?.warnings.filter(({ message, position = 0 }) =>
      namesPluginTag(message, file.text[position - 1] === "{"),
    ) ?? [];
  return warnings.map(({ message, position = node.pos }) => ({
    cause: message,
    location: { file, position },
  }));
}

function namesPluginTag(message: string, isInline: boolean): boolean {
  const tags = isInline ? TAGS.inline : [...TAGS.block, ...TAGS.modifier];
  return (message.match(/@\w+/g) ?? []).some((word) => resemblesTag(word, tags));
}

/** Warns once about each diagnostic, though several reflections or packages may meet it. */
export class DiagnosticLog {
  readonly #logged = new Set<string>();

  warn(logger: Logger, { cause, hint = "", location, within, isError }: Diagnostic): void {
    const key = [within ?? [location?.file.fileName, location?.position].join(), cause].join();
    if (this.#logged.has(key)) return;
    this.#logged.add(key);
    const message = `${within ? `In ${within}: ` : ""}${cause}${hint}`;
    const level = isError ? "error" : "warn";
    if (location) logger[level](message, ...forLogger(location));
    else logger[level](message);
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

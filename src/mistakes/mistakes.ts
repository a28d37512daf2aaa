import { MinimalSourceFile, normalizePath, type Logger, type Reflection } from "typedoc";
import { locate, type Location } from "../source/locations.js";
import type { Subject } from "../source/subject.js";
import { locationOf, type Passage } from "../text/passage.js";
import { isOnSite } from "../typedoc/reflections.js";
import { resemblesTag, TAGS } from "../typedoc/tags.js";

export interface Mistake {
  readonly cause: string;
  /** A sentence on how to mend it. It may differ from page to page, so it does not tell mistakes apart. */
  readonly hint?: string;
  readonly location?: Location;
  /** The option or document it is in, if not in a comment. */
  readonly within?: string;
}

/** A mistake at some words of a passage. */
export function mistakeIn(passage: Passage, words: string, cause: string, hint = ""): Mistake {
  const { subject, option, tag } = passage;
  const start = locationOf(passage);
  if (option) return { cause, hint, location: start, within: option };
  return { cause, hint, location: locate(subject, words, 0, tag === undefined ? undefined : start.position) };
}

/** For a comment that TypeDoc alone does not read, what its parser said of tags that look like the plugin's. */
export function misspelledTagsIn({ written, file, node }: Subject): Mistake[] {
  const warnings =
    written?.warnings.filter(({ message, position = 0 }) =>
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

/** Collects mistakes, to warn once about each that shows on the finished site. */
export class Mistakes {
  readonly #found: [Reflection, Mistake][] = [];

  add(shownOn: Reflection, mistake: Mistake): void {
    this.#found.push([shownOn, mistake]);
  }

  /** Text with no passage comes from a readme or a document. */
  addIn(shownOn: Reflection, passage: Passage | undefined, words: string, cause: string, hint = ""): void {
    // The user cannot mend a dependency's comment, and did not ask for it as they do by applying a decorator.
    if (passage?.subject.isInDependency && !passage.call) return;
    const within = `the ${shownOn.isDocument() ? "document" : "readme"} of ${shownOn.getFriendlyFullName()}`;
    this.add(shownOn, passage ? mistakeIn(passage, words, cause, hint) : { cause, hint, within });
  }

  /** Skips those in `said`, and adds the rest to it. */
  warn(logger: Logger, said: Set<string>): void {
    for (const [reflection, { cause, hint = "", location, within }] of this.#found) {
      const key = [within ?? [location?.file.fileName, location?.position].join(), cause].join();
      if (said.has(key) || !isOnSite(reflection)) continue;
      said.add(key);
      const message = `${within ? `In ${within}: ` : ""}${cause}${hint}`;
      if (location) logger.warn(message, ...forLogger(location));
      else logger.warn(message);
    }
  }
}

/** TypeDoc's logger counts positions in a text whose line ends are all `\n`. */
function forLogger({ file, position }: Location): [number, MinimalSourceFile] {
  const unified = (text: string): string => text.replaceAll("\r\n", "\n");
  return [
    unified(file.text.slice(0, position)).length,
    new MinimalSourceFile(unified(file.text), normalizePath(file.fileName)),
  ];
}

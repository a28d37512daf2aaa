import { isCodeSpan } from "../text/markdown.js";
import type { Text } from "../text/text.js";
import { NAME_CHARACTER } from "../util/patterns.js";
import type { Slot } from "./docs.js";
import type { Matches } from "./matching.js";

/** A name in code that is not a property or a key. Strings are matched too, to skip them. */
const FREE_NAME = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<![#@-]|(?<!\.\.)\.|${NAME_CHARACTER})(${NAME_CHARACTER}+)(?![:-]|${NAME_CHARACTER})`,
  "gu",
);

export function renamesIn(own: readonly Slot[], matches: Matches): [from: string, to: string][] {
  return own.flatMap<[string, string]>(({ name }, index) => {
    const old = matches[index]?.name;
    return name && old && name !== old ? [[old, name]] : [];
  });
}

/** Renames parameters in code spans. In prose a name may be an ordinary word, and an example has names of its own. */
export function rename(text: Text, renames: ReadonlyMap<string, string>): Text {
  if (!renames.size) return text;
  return text.map((part) =>
    isCodeSpan(part)
      ? {
          ...part,
          text: part.text.replace(FREE_NAME, (match, name?: string) => renames.get(name ?? "") ?? match),
        }
      : part,
  );
}

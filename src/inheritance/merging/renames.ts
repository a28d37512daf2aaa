import type { Slot } from "../../docs/docs.js";
import { isCodeSpan } from "../../text/markdown.js";
import type { Text } from "../../text/text.js";
import { NAME_CHARACTER } from "../../util/patterns.js";
import type { Matches } from "./matching.js";

/** What comes before a name that is a property, a tag, or a piece of a hyphenated word or a path. */
const JOINED_BEFORE = String.raw`[#@]|[a-z]-|\./|(?<!\.\.)\.|${NAME_CHARACTER}`;
/** What comes after a key or a piece of a hyphenated word. A colon after `?` belongs to a conditional. */
const JOINED_AFTER = String.raw`(?<!\?\s*${NAME_CHARACTER}+):|-[a-z]|${NAME_CHARACTER}`;

/** A name in code that stands alone. Strings are matched too, to skip them. */
const FREE_NAME = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<!${JOINED_BEFORE}|--)(${NAME_CHARACTER}+)(?!${JOINED_AFTER})`,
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
  const renamed = text.map((part) =>
    isCodeSpan(part)
      ? {
          ...part,
          text: part.text.replace(FREE_NAME, (match, name?: string) => renames.get(name ?? "") ?? match),
        }
      : part,
  );
  return renamed.every((part, index) => part.text === text[index]?.text) ? text : renamed;
}

import type { Heritage } from "../../analyzer/heritage.js";
import type { ParameterDocs } from "../../model/docs.js";
import { isCodeSpan } from "../../model/markdown.js";
import type { Text } from "../../model/text.js";
import { NAME_CHARACTER } from "../../utils/regexp.js";

/** For each own slot, the source's slot that means the same, if there is one. */
export type ParameterMatches = readonly (ParameterDocs | undefined)[];

export type ParameterMatcher = (
  own: readonly ParameterDocs[],
  theirs: readonly ParameterDocs[],
) => ParameterMatches;

export const byName: ParameterMatcher = (own, theirs) =>
  own.map(({ name }) => (name ? theirs.find((slot) => slot.name === name) : undefined));

/** What is said of a list of arguments is not true of one among several. */
export const byPosition: ParameterMatcher = (own, theirs) =>
  own.map(({ isRest }, index) => {
    const slot = theirs[index];
    const areBothLast = index === own.length - 1 && index === theirs.length - 1;
    return slot?.isRest === isRest || areBothLast ? slot : undefined;
  });

/** An overload may put a parameter of its own in front of its parent's. Their names then say where those went. */
export const byPositionUnlessShifted: ParameterMatcher = (own, theirs) => {
  const named = byName(own, theirs);
  const isShifted =
    own.length !== theirs.length && named.some((slot, index) => slot && slot !== theirs[index]);
  return isShifted ? named : byPosition(own, theirs);
};

export const byNameThenPosition: ParameterMatcher = (own, theirs) => {
  const placed = own.length === theirs.length ? byPosition(own, theirs) : [];
  const isUnused = (slot: ParameterDocs | undefined): boolean =>
    !own.some(({ name }) => name !== undefined && name === slot?.name);
  return byName(own, theirs).map(
    (slot, index) => slot ?? (isUnused(placed[index]) ? placed[index] : undefined),
  );
};

/** In `class Names<K> extends Table<number, K>`, K is the base's second type parameter. */
export function byTypeArguments({ node }: Heritage): ParameterMatcher {
  const passed = node.typeArguments?.map((argument) => argument.getText()) ?? [];
  return (own, theirs) => own.map(({ name = "" }) => theirs[passed.indexOf(name)]);
}

/** What comes before a name that is a property, a tag, or a piece of a hyphenated word or a path. */
const JOINED_BEFORE = String.raw`[#@]|[a-z]-|\./|(?<!\.\.)\.|${NAME_CHARACTER}`;
/** What comes after a key or a piece of a hyphenated word. A colon after `?` belongs to a conditional. */
const JOINED_AFTER = String.raw`(?<!\?\s*${NAME_CHARACTER}+):|-[a-z]|${NAME_CHARACTER}`;

/** A name in code that stands alone. Strings are matched too, to skip them. */
const FREE_NAME = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<!${JOINED_BEFORE}|--)(${NAME_CHARACTER}+)(?!${JOINED_AFTER})`,
  "gu",
);

export function renamesIn(
  own: readonly ParameterDocs[],
  matches: ParameterMatches,
): [from: string, to: string][] {
  return own.flatMap<[string, string]>(({ name }, index) => {
    const old = matches[index]?.name;
    return name && old && name !== old ? [[old, name]] : [];
  });
}

/** Renames parameters in code spans. In prose a name may be an ordinary word, and an example has names of its own. */
export function renameParameters(text: Text, renames: ReadonlyMap<string, string>): Text {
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

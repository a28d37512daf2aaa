import { TypeScript as ts } from "typedoc";
import type { Heritage } from "../../analyzer/heritage.js";
import type { ParameterDocs } from "../../model/docs.js";
import { isCodeSpan } from "../../model/markdown.js";
import { isMarker, type Text } from "../../model/text.js";
import { NAME_CHARACTER } from "../../utils/regexp.js";

/** For each of a subject's parameters, the source's that means the same, if there is one. */
export type ParameterMatches = readonly (ParameterDocs | undefined)[];

export type ParameterMatcher = (
  own: readonly ParameterDocs[],
  theirs: readonly ParameterDocs[],
) => ParameterMatches;

export const byName: ParameterMatcher = (own, theirs) =>
  own.map(({ name }) => (name ? theirs.find((each) => each.name === name) : undefined));

/**
 * The text for `items` in `add(...items)` is not true of `a` in `add(a, b)`. So a rest parameter matches a
 * plain one only if both come last, as in `add(list)`.
 */
export const byPosition: ParameterMatcher = (own, theirs) =>
  own.map(({ isRest }, index) => {
    const match = theirs[index];
    const areBothLast = index === own.length - 1 && index === theirs.length - 1;
    return match?.isRest === isRest || areBothLast ? match : undefined;
  });

/** `send(body)` over the parent's `send(id, body)`: `body` has moved, so names decide. */
export const byPositionUnlessShifted: ParameterMatcher = (own, theirs) => {
  const named = byName(own, theirs);
  const isShifted =
    own.length !== theirs.length && named.some((match, index) => match && match !== theirs[index]);
  return isShifted ? named : byPosition(own, theirs);
};

/**
 * `copy(from, target)` against `copy(from, to)`: `target` matches `to`, as the lists are equally long and no
 * own parameter is named `to`.
 */
export const byNameThenPosition: ParameterMatcher = (own, theirs) => {
  const positional = own.length === theirs.length ? byPosition(own, theirs) : [];
  const isUnused = (match: ParameterDocs | undefined): boolean =>
    !own.some(({ name }) => name !== undefined && name === match?.name);
  return byName(own, theirs).map(
    (match, index) => match ?? (isUnused(positional[index]) ? positional[index] : undefined),
  );
};

/** In `class Names<K> extends Table<number, K>`, K is the base's second type parameter. */
export function byTypeArguments({ node }: Heritage): ParameterMatcher {
  const passed = node.typeArguments?.map((argument) => argument.getText()) ?? [];
  return (own, theirs) => own.map(({ name = "" }) => theirs[passed.indexOf(name)]);
}

/** Drops each match that is another parameter than the own one. That takes its text only by a marker. */
export function withoutOtherParameters(
  own: readonly ParameterDocs[],
  matches: ParameterMatches,
  isOther: (own: ParameterDocs, match: ParameterDocs) => boolean,
): ParameterMatches {
  return own.map((parameter, index) => {
    const match = matches[index];
    return match && !parameter.text.some(isMarker) && isOther(parameter, match) ? undefined : match;
  });
}

export function isRenamed(own: ParameterDocs, match: ParameterDocs): boolean {
  return !!own.name && !!match.name && own.name !== match.name;
}

/** `force = false` in the place of `deferred = true`. */
export function hasOtherDefault(own: ParameterDocs, match: ParameterDocs): boolean {
  const differs = !!own.initializer && !!match.initializer && own.initializer !== match.initializer;
  return differs && isRenamed(own, match);
}

/** `inWorld?: boolean` in the place of `recurse?: boolean`: a flag's name is all that tells what it does. */
export function isOtherFlag(own: ParameterDocs, match: ParameterDocs): boolean {
  const isFlag = ({ declaration }: ParameterDocs): boolean =>
    declaration?.questionToken !== undefined &&
    declaration.type?.kind === ts.SyntaxKind.BooleanKeyword &&
    declaration.getSourceFile().isDeclarationFile;
  // `_deep` and `isDeep` are still `deep`.
  const [ours = "", theirs = ""] = [own, match].map(({ name }) => name?.toLowerCase().replace(/^_+/, ""));
  return isFlag(own) && isFlag(match) && !ours.includes(theirs) && !theirs.includes(ours);
}

export function renamesIn(
  own: readonly ParameterDocs[],
  matches: ParameterMatches,
): [from: string, to: string][] {
  return own.flatMap<[string, string]>(({ name }, index) => {
    const old = matches[index]?.name;
    return name && old && name !== old ? [[old, name]] : [];
  });
}

/**
 * What joins a name to the text before it: `a.size`, `#size`, `@size`, `max-size`, `./size`. Not `...size`.
 */
const JOINED_BEFORE = String.raw`[#@]|[a-z]-|\./|(?<!\.\.)\.|${NAME_CHARACTER}`;
/** What joins a name to the text after it: `size: 1`, `size-limit`. Not the colon in `a ? size: 0`. */
const JOINED_AFTER = String.raw`(?<!\?\s*${NAME_CHARACTER}+):|-[a-z]|${NAME_CHARACTER}`;

/** A standalone name in code, which `--size` is not. Strings are matched too, to skip them. */
const STANDALONE_NAME = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<!${JOINED_BEFORE}|--)(${NAME_CHARACTER}+)(?!${JOINED_AFTER})`,
  "gu",
);

/**
 * Renames in code spans only. In prose a name may be an ordinary word, and a code block has its own names.
 */
export function renameParameters(text: Text, renames: ReadonlyMap<string, string>): Text {
  if (!renames.size) return text;
  const renamed = text.map((part) =>
    isCodeSpan(part)
      ? {
          ...part,
          text: part.text.replace(
            STANDALONE_NAME,
            (match, name?: string) => renames.get(name ?? "") ?? match,
          ),
        }
      : part,
  );
  return renamed.every((part, index) => part.text === text[index]?.text) ? text : renamed;
}

import { runs } from "../../utils/lists.js";

/** Of ten words, how many must agree. */
const AGREEING = 7;

/** How many unchanged words stand on each side of a change. */
const CONTEXT = 4;

/**
 * How a text differs from one that is nearly the same, as `git diff --word-diff` prints it: `Reads [-a-] {+one+} value.`
 * Nothing, if the two are equal or far apart.
 */
export function nearDifference(from: string, to: string): string | undefined {
  if (from === to || !from || !to) return undefined;
  const [old, current] = [from.split(" "), to.split(" ")];
  const [oldKeys, keys] = [old.map(keyOf), current.map(keyOf)];
  const isCutShort = oldKeys.slice(0, keys.length).every((key, index) => key === keys[index]);
  const agreeing = isCutShort ? Infinity : align(oldKeys, keys).filter(({ change }) => !change).length;
  return agreeing * 10 >= AGREEING * Math.max(old.length, current.length)
    ? print(align(old, current))
    : undefined;
}

/** "Value." and "`value`" agree, though the difference shows them. */
function keyOf(word: string): string {
  return word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "") || word;
}

interface Word {
  readonly word: string;
  readonly change: "" | "removed" | "added";
}

/** By the longest common subsequence. */
function align(from: readonly string[], to: readonly string[]): Word[] {
  const width = to.length + 1;
  const lengths = new Uint32Array((from.length + 1) * width);
  const commonAfter = (row: number, column: number): number => lengths[row * width + column] ?? 0;
  for (let row = from.length - 1; row >= 0; row--)
    for (let column = to.length - 1; column >= 0; column--)
      lengths[row * width + column] =
        from[row] === to[column]
          ? commonAfter(row + 1, column + 1) + 1
          : Math.max(commonAfter(row + 1, column), commonAfter(row, column + 1));

  const words: Word[] = [];
  for (let [row, column] = [0, 0]; row < from.length || column < to.length;) {
    const isRemoved =
      row < from.length &&
      (column === to.length || commonAfter(row + 1, column) >= commonAfter(row, column + 1));
    const change = from[row] === to[column] ? "" : isRemoved ? "removed" : "added";
    words.push({ word: (change === "added" ? to[column] : from[row]) ?? "", change });
    if (change !== "added") row++;
    if (change !== "removed") column++;
  }
  return words;
}

function print(words: readonly Word[]): string {
  const stretches = runs(words, ({ change }) => change).map(([change, run], index, all) => {
    const texts = run.map(({ word }) => word);
    if (change) return change === "added" ? `{+${texts.join(" ")}+}` : `[-${texts.join(" ")}-]`;
    const [head, tail] = [
      index > 0 ? texts.slice(0, CONTEXT) : [],
      index < all.length - 1 ? texts.slice(-CONTEXT) : [],
    ];
    return (texts.length > head.length + tail.length + CONTEXT ? [...head, "…", ...tail] : texts).join(" ");
  });
  return stretches.join(" ");
}

import type { Slot } from "../../docs/docs.js";
import type { Heritage } from "../../source/heritage.js";

/** For each own slot, the source's slot that means the same, if there is one. */
export type Matches = readonly (Slot | undefined)[];

export type Matcher = (own: readonly Slot[], theirs: readonly Slot[]) => Matches;

export const byName: Matcher = (own, theirs) =>
  own.map(({ name }) => (name ? theirs.find((slot) => slot.name === name) : undefined));

/** What is said of a list of arguments is not true of one among several. */
export const byPosition: Matcher = (own, theirs) =>
  own.map(({ isRest }, index) => {
    const slot = theirs[index];
    const areBothLast = index === own.length - 1 && index === theirs.length - 1;
    return slot?.isRest === isRest || areBothLast ? slot : undefined;
  });

/** An overload may put a parameter of its own in front of its parent's. Their names then say where those went. */
export const byPositionUnlessShifted: Matcher = (own, theirs) => {
  const named = byName(own, theirs);
  const isShifted =
    own.length !== theirs.length && named.some((slot, index) => slot && slot !== theirs[index]);
  return isShifted ? named : byPosition(own, theirs);
};

export const byNameThenPosition: Matcher = (own, theirs) => {
  const placed = own.length === theirs.length ? byPosition(own, theirs) : [];
  const isUnused = (slot: Slot | undefined): boolean =>
    !own.some(({ name }) => name !== undefined && name === slot?.name);
  return byName(own, theirs).map(
    (slot, index) => slot ?? (isUnused(placed[index]) ? placed[index] : undefined),
  );
};

/** In `class Names<K> extends Table<number, K>`, K is the base's second type parameter. */
export function byTypeArguments({ node }: Heritage): Matcher {
  const passed = node.typeArguments?.map((argument) => argument.getText()) ?? [];
  return (own, theirs) => own.map(({ name = "" }) => theirs[passed.indexOf(name)]);
}

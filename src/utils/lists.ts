/** The first result of `find` that is not `undefined`. */
export function firstOf<Item, Result>(
  items: Iterable<Item>,
  find: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = find(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** The only item, if there is exactly one. */
export function sole<Item>(items: readonly Item[] | undefined): Item | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** Splits a list wherever `keyOf` changes. */
export function runs<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const result: [Key, Item[]][] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), result.at(-1)];
    if (last && last[0] === key) last[1].push(item);
    else result.push([key, [item]]);
  }
  return result;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Sorts by code unit, which is the same on every machine, and not by locale. Equal items keep their order. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted(
    (first, second) => Number(keyOf(first) > keyOf(second)) - Number(keyOf(first) < keyOf(second)),
  );
}

/** Visits each item that has a counterpart at its index. */
export function zip<One, Other>(
  ones: readonly One[],
  others: readonly Other[],
  visit: (one: One, other: Other) => void,
): void {
  ones.forEach((one, index) => {
    const other = others[index];
    if (other !== undefined) visit(one, other);
  });
}

/** Lists and groups of anything. */

/** The groups, and the items of each, keep their order. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The items that are alike in the most common way. Of two groups as large, the first. */
export function commonest<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...groupBy(items, keyOf).values()].reduce((x, y) => (y.length > x.length ? y : x), []);
}

/** The first items and all that `next` leads to from them: each once, and the nearest first. */
export function reachable<Item>(first: Item[], next: (item: Item) => Item[]): Set<Item> {
  const found = new Set(first);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

export const range = (first: number, length: number): number[] =>
  Array.from({ length }, (_, i) => first + i);

/** The most frequent value; of equally frequent ones, the first to get there. */
export function mostCommon<Value>(values: Iterable<Value>): { value: Value; count: number } | undefined {
  const counts = new Map<Value, number>();
  let best: { value: Value; count: number } | undefined;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (!best || count > best.count) best = { value, count };
  }
  return best;
}

/** The fraction of items that pass; 0 of none. */
export function share<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): number {
  return items.length === 0 ? 0 : items.filter(passes).length / items.length;
}

/** The symbols that a source's own names were renamed to. Names are upper case, so none is an object's property. */
export type StoredAs = Record<string, string>;

/** What a source of `names` stores them as after a rename. Nothing if the rename does not touch it. */
export function afterRename(
  names: readonly string[],
  storedAs: StoredAs = {},
  { from, to }: { from: string; to: string },
): StoredAs | undefined {
  const moved = names.filter((name) => (storedAs[name] ?? name) === from);
  if (moved.length === 0) return undefined;
  const all = { ...storedAs, ...Object.fromEntries(moved.map((name) => [name, to])) };
  return Object.fromEntries(Object.entries(all).filter(([name, symbol]) => name !== symbol));
}

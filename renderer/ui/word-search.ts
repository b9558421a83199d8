/** Gives the test of whether a text holds every word of the query, in any case. */
export function wordMatcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/);
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
}

/** The rows whose text passes that test. */
export function matching<Row>(
  rows: readonly Row[],
  query: string,
  textOf: (row: Row) => string,
): readonly Row[] {
  if (query.trim() === '') return rows;
  const mentions = wordMatcher(query);
  return rows.filter((row) => mentions(textOf(row)));
}

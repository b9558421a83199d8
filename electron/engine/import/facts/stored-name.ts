/** Lists write `NYSE:BRK.B` or `BRK-B` for what is stored as `BRK.B`. */
export function storedName(symbol: string, stored: { has(symbol: string): boolean }): string {
  const bare = symbol.replace(/^[^:]+:/, '');
  const spellings = [symbol, bare, ...['.', '-'].map((mark) => bare.replace(/[./-](?=[A-Z]$)/, mark))];
  return spellings.find((name) => stored.has(name)) ?? symbol;
}

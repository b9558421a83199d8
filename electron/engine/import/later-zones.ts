import { DAY } from '@shared/market/timeframe';
import { storedName } from './facts/stored-name';
import type { Known } from './reading/tracks';
import type { Spooled } from './tasks';

/**
 * The zones that an import gives its symbols, by a list or by the offsets in a file. Nothing unless another of its
 * times would read differently in them, as it would if the same files were imported again.
 */
export function laterZones(
  { parts, facts, tallies }: Spooled,
  known: Known,
): Map<string, string> | undefined {
  const affected = new Set([
    ...parts.filter(({ dependsOnZone }) => dependsOnZone).map(({ symbol }) => symbol),
    ...(facts?.fundamentals ?? [])
      .filter(({ published }) => published % DAY !== 0)
      .map(({ symbol }) => symbol),
  ]);
  const undated = tallies.has('utcDated');
  if (affected.size === 0 && !undated) return undefined;

  const names = new Set([...known.keys(), ...parts.map(({ symbol }) => symbol)]);
  const listed = facts?.lists.flatMap(({ entries }) => entries) ?? [];
  const zones = new Map<string, string>();
  for (const { symbol: written, timezone } of [...parts, ...listed]) {
    const symbol = storedName(written, names);
    if (timezone && timezone !== (known.get(symbol)?.timezone ?? 'UTC')) zones.set(symbol, timezone);
  }
  return [...zones.keys()].some((symbol) => undated || affected.has(symbol)) ? zones : undefined;
}

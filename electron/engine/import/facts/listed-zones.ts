import { DAY } from '@shared/market/timeframe';
import type { Known } from '../reading/tracks';
import type { Spooled } from '../tasks';
import { storedName } from './stored-name';

/** What is known once an import's own symbol lists have given their zones. Nothing if no time would read differently. */
export function withListedZones({ parts, facts, tallies }: Spooled, known: Known): Known | undefined {
  if (!facts?.lists.length) return undefined;
  const affected = new Set([
    ...parts.filter(({ dependsOnZone }) => dependsOnZone).map(({ symbol }) => symbol),
    ...facts.fundamentals.filter(({ published }) => published % DAY !== 0).map(({ symbol }) => symbol),
  ]);
  const names = new Set([...known.keys(), ...parts.map(({ symbol }) => symbol)]);
  const informed = new Map(known);
  let matters = false;
  for (const { symbol: written, timezone } of facts.lists.flatMap(({ entries }) => entries)) {
    const symbol = storedName(written, names);
    const stored = known.get(symbol);
    if (!timezone || timezone === (stored?.timezone ?? 'UTC')) continue;
    informed.set(symbol, { timezone, series: stored?.series ?? [] });
    matters ||= affected.has(symbol) || tallies.has('utcDated');
  }
  return matters ? informed : undefined;
}

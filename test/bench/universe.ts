import { sliceBars, type Bars } from '@shared/market/bars';
import { randomBars, weekdays } from '../support/bars';
import { openQuietEngine } from '../support/stored';

const BARS = 2520;

export const name = (index: number) => `S${String(index).padStart(6, '0')}`;

// Each symbol is its own stretch of one long random walk.
const time = weekdays(BARS, Date.UTC(2015, 0, 5));
let walk: Bars | undefined;
export function barsOf(index: number) {
  walk ??= randomBars(1_000_000 + BARS);
  const from = (index * 7919) % 1_000_000;
  return { ...sliceBars(walk, from, from + BARS), time };
}

export async function storeUniverse(dataDir: string, from: number, to: number) {
  const engine = await openQuietEngine(dataDir);
  for (let start = from; start < to; start += 1000) {
    const indices = Array.from({ length: Math.min(1000, to - start) }, (_, i) => start + i);
    await engine.services.market.write(
      indices.map((i) => ({ info: { symbol: name(i) }, timeframe: '1D', bars: barsOf(i) })),
    );
  }
  await engine.close();
}

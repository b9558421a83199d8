import type { DuckDBConnection } from '@duckdb/node-api';
import type { CorporateAction } from '@shared/market/adjust';
import { tradingCalendar } from '@shared/market/session';
import { isAlreadyAdjusted } from '@shared/market/split-ratio';
import { DAY, isIntraday } from '@shared/market/timeframe';
import type { StoredSymbol } from '../../store/catalogue-tables';
import { jsonRows } from '../../store/sql';

type Misfit = 'adjustedSplit' | 'invertedSplit';

/** How far from an ex-date the bars on its two sides may lie. */
const REACH = 10 * DAY;

/**
 * The splits that the stored prices contradict. Most vendors' prices are adjusted already, and then recording the
 * split would divide them again. The daily bars decide, or else the finest that lie on both sides of the ex-date.
 */
export async function misfitSplits(
  connection: DuckDBConnection,
  splits: readonly CorporateAction[],
  catalogue: ReadonlyMap<string, StoredSymbol>,
): Promise<Map<CorporateAction, Misfit>> {
  const probes = splits.flatMap(({ symbol, date }, position) => {
    const stored = catalogue.get(symbol);
    if (!stored) return [];
    return stored.series.map(({ id, timeframe }, finer) => ({
      position,
      preference: timeframe === '1D' ? -1 : finer,
      id,
      start: isIntraday(timeframe) ? tradingCalendar(stored).dayStart(date) : date,
    }));
  });
  const misfits = new Map<CorporateAction, Misfit>();
  if (probes.length === 0) return misfits;
  const found = await connection.runAndReadAll(
    `SELECT position, arg_min(before, preference), arg_min(after, preference)
     FROM (
       SELECT position, preference, arg_max(close, time) FILTER (time < start) AS before,
         arg_min(open, time) FILTER (time >= start) AS after
       FROM (${jsonRows('$1', { position: 'INTEGER', preference: 'INTEGER', id: 'INTEGER', start: 'BIGINT' })})
       JOIN bars ON series_id = id
       WHERE abs(time - start) <= ${REACH} GROUP BY position, preference
     )
     WHERE before > 0 AND after > 0 GROUP BY position ORDER BY position`,
    [JSON.stringify(probes)],
  );
  for (const [position, before, after] of found.getRows() as number[][]) {
    const split = splits[position];
    if (isAlreadyAdjusted(split.value, before, after)) misfits.set(split, 'adjustedSplit');
    // The opposite split would close the gap.
    else if (isAlreadyAdjusted(split.value, before * split.value, after)) misfits.set(split, 'invertedSplit');
  }
  return misfits;
}

import type { DuckDBConnection } from '@duckdb/node-api';
import { ChartroomError } from '@shared/errors';
import { storedTimeframes } from '@shared/market/symbol';
import { defaultTimeframe, type Timeframe } from '@shared/market/timeframe';
import { spreadsheetSafe } from '@shared/util/csv';
import { exportFormat, mixedTimeframes, timeSql } from '../store/export-file';
import { writeWhole } from '../store/files';
import type { StoredSeries, StoredSymbol } from '../store/market-store';
import { jsonRows, sqlText } from '../store/sql';

export type ExportedSeries = StoredSeries & { symbol: string };

/** The stored series of each symbol. One file has one kind of time, so they must all be of one timeframe. */
export function seriesToExport(symbols: readonly StoredSymbol[], asked?: Timeframe): ExportedSeries[] {
  const chosen = symbols.map((stored) => {
    const timeframes = storedTimeframes(stored);
    const wanted = asked ?? defaultTimeframe(timeframes);
    const series = stored.series.find(({ timeframe }) => timeframe === wanted);
    if (series) return { ...series, symbol: stored.symbol };
    const others = timeframes.length > 0 ? ` It has ${timeframes.join(', ')}.` : '';
    throw new ChartroomError('missing-data', `${stored.symbol} has no stored ${wanted} bars.${others}`);
  });
  const [first] = chosen;
  const odd = chosen.find(({ timeframe }) => timeframe !== first.timeframe);
  if (!odd) return chosen;
  throw mixedTimeframes(first, odd);
}

export async function exportBars(
  connection: DuckDBConnection,
  series: readonly ExportedSeries[],
  path: string,
): Promise<void> {
  const { csv, options } = exportFormat(path);
  const names = series.map(({ id, symbol }, rank) => ({
    id,
    rank,
    symbol: csv ? spreadsheetSafe(symbol) : symbol,
  }));
  await connection.run(
    `CREATE TEMP TABLE exported AS
     ${jsonRows('$1', { id: 'INTEGER', rank: 'INTEGER', symbol: 'VARCHAR' })}`,
    [JSON.stringify(names)],
  );
  await writeWhole(path, (partial) =>
    connection.run(
      `COPY (SELECT symbol, ${timeSql('time', series[0].timeframe, csv)} AS time, open, high, low, close, volume
             FROM bars JOIN exported ON id = series_id ORDER BY rank, bars.time)
       TO ${sqlText(partial)} (${options})`,
    ),
  );
}

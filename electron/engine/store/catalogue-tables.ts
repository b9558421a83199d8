import type { DuckDBConnection } from '@duckdb/node-api';
import type { SeriesSummary, SymbolInfo, SymbolSummary } from '@shared/market/symbol';
import { compareTimeframes } from '@shared/market/timeframe';
import { jsonItems, jsonRows } from './sql';

export interface StoredSeries extends SeriesSummary {
  /** `series_id` in the `bars` table. Never reused while the engine runs. */
  id: number;
}

export interface StoredSymbol extends SymbolSummary {
  series: StoredSeries[];
}

const SYMBOL_COLUMNS = {
  symbol: 'VARCHAR',
  name: 'VARCHAR',
  sector: 'VARCHAR',
  timezone: 'VARCHAR',
  session: 'VARCHAR',
  tickSize: 'DOUBLE',
  pointValue: 'DOUBLE',
  currency: 'VARCHAR',
  simulated: 'BOOLEAN',
  demo: 'BOOLEAN',
};

const SERIES_COLUMNS = {
  id: 'INTEGER',
  symbol: 'VARCHAR',
  timeframe: 'VARCHAR',
  bars: 'INTEGER',
  first: 'BIGINT',
  last: 'BIGINT',
};

export function sortSeries(series: StoredSeries[]): StoredSeries[] {
  return series.sort((a, b) => compareTimeframes(a.timeframe, b.timeframe));
}

export async function loadCatalogue(connection: DuckDBConnection): Promise<Map<string, StoredSymbol>> {
  const symbols = await connection.runAndReadAll(
    `SELECT symbol, name, sector, timezone, session, tick_size AS "tickSize", point_value AS "pointValue",
       currency, simulated, demo FROM symbols`,
  );
  const series = await connection.runAndReadAll(
    `SELECT symbol, id, timeframe, bar_count AS bars, first_time::DOUBLE AS first, last_time::DOUBLE AS last
     FROM series`,
  );
  const catalogue = new Map<string, StoredSymbol>();
  for (const info of symbols.getRowObjects() as unknown as SymbolInfo[]) {
    catalogue.set(info.symbol, { ...info, series: [] });
  }
  for (const { symbol, ...one } of series.getRowObjects() as unknown as (StoredSeries & SymbolInfo)[]) {
    catalogue.get(symbol)?.series.push(one);
  }
  for (const stored of catalogue.values()) sortSeries(stored.series);
  return catalogue;
}

export async function saveSymbols(connection: DuckDBConnection, infos: readonly SymbolInfo[]): Promise<void> {
  if (infos.length === 0) return;
  await connection.run(`INSERT OR REPLACE INTO symbols ${jsonRows('$1', SYMBOL_COLUMNS)}`, [
    JSON.stringify(infos),
  ]);
}

export async function saveSeries(
  connection: DuckDBConnection,
  series: readonly (StoredSeries & { symbol: string })[],
): Promise<void> {
  if (series.length === 0) return;
  await connection.run(`INSERT OR REPLACE INTO series ${jsonRows('$1', SERIES_COLUMNS)}`, [
    JSON.stringify(series),
  ]);
}

/** Deletes the symbols' series and bars, and leaves their rows in `symbols`. */
export async function deleteHistory(
  connection: DuckDBConnection,
  symbols: readonly StoredSymbol[],
): Promise<void> {
  const ids = symbols.flatMap(({ series }) => series.map(({ id }) => id));
  if (ids.length === 0) return;
  const chosen = `(${jsonItems('$1', 'INTEGER')})`;
  await connection.run(`DELETE FROM bars WHERE series_id IN ${chosen}`, [JSON.stringify(ids)]);
  await connection.run(`DELETE FROM series WHERE id IN ${chosen}`, [JSON.stringify(ids)]);
}

export async function deleteSymbols(
  connection: DuckDBConnection,
  symbols: readonly StoredSymbol[],
): Promise<void> {
  await deleteHistory(connection, symbols);
  await connection.run(`DELETE FROM symbols WHERE symbol IN (${jsonItems('$1', 'VARCHAR')})`, [
    JSON.stringify(symbols.map(({ symbol }) => symbol)),
  ]);
}

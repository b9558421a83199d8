// What a backup of work alone takes from the database that it replaces. `main` is the backup's copy.
import type { DuckDBConnection } from '@duckdb/node-api';
import { readPosition, writePosition } from '@shared/alerts/position';
import { MARKET_TABLES } from '../store/snapshot';
import { jsonRows, sqlName } from '../store/sql';
import { tableNames } from '../store/tables';

/** An alert that has been shown more than is stored starts again from the last bar, and remembers what it fired on. */
const PAST_ALL_BARS = Number.MAX_SAFE_INTEGER;

export async function copyRows(connection: DuckDBConnection, database: string, table: string): Promise<void> {
  await connection.run(`INSERT INTO main.${sqlName(table)} BY NAME FROM ${database}.${sqlName(table)}`);
}

/** Today's bars stay, and so must what belongs to them: their splits, and what alerts have made of them. */
export async function carryOver(connection: DuckDBConnection, current: string): Promise<void> {
  await carryLaterActions(connection, current);
  await carryMarket(connection, current);
  await carryFirings(connection, current);
  await resumeAlerts(connection, current);
}

/** For when nothing can be carried over. The bars that are imported again are history to the alerts. */
export async function startWithoutMarket(connection: DuckDBConnection): Promise<void> {
  for (const table of await tableNames(connection)) {
    if (MARKET_TABLES.includes(table)) await connection.run(`DELETE FROM ${sqlName(table)}`);
  }
  await resumeAlerts(connection, 'main');
}

/** Those of symbols that the backup did not have, and those past its last bar. */
async function carryLaterActions(connection: DuckDBConnection, current: string): Promise<void> {
  await connection.run(
    `INSERT INTO main.corporate_actions BY NAME
     SELECT action.* FROM ${current}.corporate_actions action
     ANTI JOIN main.corporate_actions USING (symbol, kind, date)
     WHERE NOT EXISTS (
       FROM main.symbols own JOIN main.series USING (symbol)
       WHERE own.symbol = action.symbol AND NOT own.demo AND last_time >= action.date
     )`,
  );
}

/** The current symbols stay. Those that the backup knows too get back the details it has for them. */
async function carryMarket(connection: DuckDBConnection, current: string): Promise<void> {
  await connection.run(
    `DELETE FROM main.symbols WHERE demo OR symbol NOT IN (SELECT symbol FROM ${current}.symbols WHERE NOT demo)`,
  );
  await connection.run(`INSERT OR IGNORE INTO main.symbols BY NAME FROM ${current}.symbols`);
  await connection.run('DELETE FROM main.series');
  for (const table of await tableNames(connection)) {
    if (table !== 'symbols' && MARKET_TABLES.includes(table)) await copyRows(connection, current, table);
  }
}

/** The log gains what has fired since, and only today's outbox knows what is still to be sent. */
async function carryFirings(connection: DuckDBConnection, current: string): Promise<void> {
  const logged = `(SELECT id FROM ${current}.alert_log)`;
  await connection.run(`DELETE FROM main.alert_log WHERE id IN ${logged}`);
  await connection.run(`DELETE FROM main.webhook_outbox WHERE state = 'pending' OR entry_id IN ${logged}`);
  await copyRows(connection, current, 'alert_log');
  await copyRows(connection, current, 'webhook_outbox');
}

/** No bar is judged a second time, and an alert that watches the same today stays spent if it has fired since. */
async function resumeAlerts(connection: DuckDBConnection, current: string): Promise<void> {
  const watches = (database: string): string =>
    `SELECT id, json_extract_string(body, ['condition', 'scope', 'timeframe', 'frequency'])
     FROM ${database}.documents WHERE kind = 'alert'`;
  const found = await connection.runAndReadAll(
    `WITH alike AS (${watches('main')} INTERSECT ${watches(current)})
     SELECT alert_id, symbol, body FROM main.alert_positions WHERE alert_id NOT IN (SELECT id FROM alike)
     UNION ALL
     SELECT alert_id, symbol, body FROM ${current}.alert_positions WHERE alert_id IN (SELECT id FROM alike)`,
  );
  const resumed = (found.getRows() as string[][]).map(([alert, symbol, text]) => ({
    alert,
    symbol,
    body: writePosition({ ...readPosition(text), shown: PAST_ALL_BARS, glimpse: null }),
  }));
  await connection.run('DELETE FROM main.alert_positions');
  await connection.run(
    `INSERT INTO main.alert_positions ${jsonRows('$1', { alert: 'VARCHAR', symbol: 'VARCHAR', body: 'VARCHAR' })}`,
    [JSON.stringify(resumed)],
  );
}

import type { DuckDBConnection } from '@duckdb/node-api';
import type { MarketChange } from '@shared/api/market';
import { formatCount, isoBarTime } from '@shared/market/format';
import { groupBy } from '@shared/util/group';
import { lookupSql, type BarQuery } from '../store/bar-merge';
import type { Transaction } from '../store/database';
import type { IncomingSeries, MarketStore } from '../store/market-store';
import { ImportError } from './import-error';
import type { Notices } from './notices';
import { barTimeSql, type Placement } from './reading/placement';
import type { Part } from './reading/read-table';
import type { Spooled } from './tasks';

/** All the parts that go to one stored series. */
interface Target extends IncomingSeries {
  parts: Part[];
  /** Whether rows may share a time, so that SQL must pick between them. */
  contested: boolean;
}

/** Merges spooled bars into the store, and gives the series that they made up. */
export async function mergeSpool(
  market: MarketStore,
  transaction: Transaction,
  spooled: Spooled,
  notices: Notices,
): Promise<{ change: MarketChange; series: IncomingSeries[] }> {
  const { connection } = transaction;
  const targets = targetsOf(spooled.parts);
  await connection.run('SET VARIABLE spool = $1', [spooled.path]);

  /** The spool's rows, labelled by `label`; a target that it gives null is left out. */
  const rows = (label: (target: Target, index: number) => number | null, extra = ''): string => {
    const labels = new Array<number | null>(spooled.slots).fill(null);
    targets.forEach((target, index) =>
      target.parts.forEach(({ slot }) => (labels[slot] = label(target, index))),
    );
    // The filter looks every row's label up a second time.
    const filter = labels.includes(null) ? 'WHERE series_id IS NOT NULL' : '';
    return `SELECT ${lookupSql(labels, 'slot')} AS series_id, (${timeSql(spooled)})::BIGINT AS time,
      open, high, low, close, nullif(volume, 'nan'::DOUBLE) AS volume ${extra}
      FROM read_parquet(getvariable('spool'), hive_partitioning = false) ${filter}`;
  };

  const contested = targets.some((target) => target.contested);
  if (contested) {
    const candidates = rows(
      (target, index) => (target.contested ? index : null),
      ', slot, file_row_number AS position',
    );
    await settleRepeats(connection, candidates, targets, notices);
  }
  const inOrder = targets.every(
    ({ contested, parts }) => contested || (parts.length === 1 && parts[0].inOrder),
  );
  const query: BarQuery = (ids) => {
    const direct = rows((target, index) => (target.contested ? null : ids[index]));
    const settled = `SELECT ${lookupSql(ids, 'target')} AS series_id, time, open, high, low, close, volume
      FROM ranked WHERE series_id IS NOT NULL AND winner IS NULL`;
    return `(${direct} ${inOrder ? '' : 'ORDER BY series_id, time'}) ${contested ? `UNION ALL ${settled}` : ''}`;
  };
  return { change: await market.mergeIn(transaction, targets, query), series: targets };
}

function targetsOf(parts: readonly Part[]): Target[] {
  const groups = groupBy(parts, ({ timeframe, symbol }) => `${timeframe} ${symbol}`);
  return Array.from(groups.values(), (group) => {
    const { symbol, timeframe } = group[0];
    const byTime = group.toSorted((a, b) => a.first - b.first);
    return {
      info: { symbol, timezone: group.findLast(({ timezone }) => timezone)?.timezone },
      timeframe,
      parts: group,
      bars: group.reduce((sum, { bars }) => sum + bars, 0),
      first: byTime[0].first,
      last: group.reduce((latest, { last }) => Math.max(latest, last), -Infinity),
      contested: byTime.some(
        (part, index) => !part.distinct || (index > 0 && part.first <= byTime[index - 1].last),
      ),
    };
  });
}

function timeSql({ parts, slots }: Spooled): string {
  const column = (pick: (placement: Placement) => number): string => {
    const picked = new Set(parts.map(({ placement }) => pick(placement)));
    if (picked.size === 1) return String([...picked][0]);
    const values = new Array<number>(slots).fill(0);
    for (const { slot, placement } of parts) values[slot] = pick(placement);
    return lookupSql(values, 'slot');
  };
  return barTimeSql(
    column,
    parts.map(({ placement }) => placement),
  );
}

/**
 * Sorts the rows into the table `ranked`, and corrects the targets' counts. A row that a later one replaces has that
 * one's slot as its `winner`. One sort and a look at the next row need little memory, unlike a window for each time.
 */
async function settleRepeats(
  connection: DuckDBConnection,
  candidates: string,
  targets: Target[],
  notices: Notices,
): Promise<void> {
  await connection.run(
    `CREATE TEMP TABLE ranked AS
     SELECT series_id AS target, time, open, high, low, close, volume, slot,
       CASE WHEN lead(series_id) OVER () = series_id AND lead(time) OVER () = time THEN lead(slot) OVER () END AS winner,
       lead(close) OVER () <> close AS moves
     FROM (${candidates} ORDER BY series_id, time, position)`,
  );
  const summary = await connection.runAndReadAll(
    `WITH counts AS (
       SELECT target, (count(*) - count(winner))::INTEGER, min(time)::DOUBLE, max(time)::DOUBLE,
         (min(time) FILTER (winner IS NOT NULL))::DOUBLE, arg_min(winner, time)
       FROM ranked GROUP BY target
     ), disputes AS (
       SELECT target, sum(repeats) AS disputed
       FROM (SELECT target, count(*) AS repeats FROM ranked WHERE winner = slot GROUP BY target, time HAVING bool_or(moves))
       GROUP BY target
     )
     SELECT counts.*, coalesce(disputed, 0)::INTEGER FROM counts LEFT JOIN disputes USING (target) ORDER BY target`,
  );
  for (const [index, bars, first, last, repeatedAt, slot, disputed] of summary.getRows() as number[][]) {
    const target = targets[index];
    if (bars < target.bars) {
      const source = target.parts.find((part) => part.slot === slot)?.source;
      const time = isoBarTime(repeatedAt, target.timeframe);
      // So many are not corrections: the rows are ticks, or differ in a column that was not read.
      if (disputed >= 10 && disputed > target.bars / 3) {
        throw new ImportError(
          'invalid',
          `${source}: ${formatCount(disputed, 'row')} repeat the time of another at a different price, first at ${time}. The file may hold ticks, or a symbol or time-of-day column that --columns must name.`,
          'columns',
        );
      }
      notices.add('repeated', `${target.info.symbol} ${time} in ${source}`, target.bars - bars);
    }
    Object.assign(target, { bars, first, last });
  }
}

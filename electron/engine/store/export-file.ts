// What every export of a table to CSV or Parquet has in common.

import { extname } from 'node:path';
import { ChartroomError } from '@shared/errors';
import { isIntraday, type Timeframe } from '@shared/market/timeframe';

const FORMATS = new Map([
  ['.csv', 'FORMAT csv, HEADER, COMPRESSION none'],
  ['.parquet', 'FORMAT parquet, COMPRESSION zstd'],
]);

export function mixedTimeframes(...[first, odd]: { symbol: string; timeframe: Timeframe }[]): ChartroomError {
  return new ChartroomError(
    'ambiguous',
    `${first.symbol} has ${first.timeframe} bars and ${odd.symbol} has ${odd.timeframe} bars. Export them apart, or choose one with --timeframe.`,
  );
}

/** A bar's time, from SQL for its epoch milliseconds. */
export function timeSql(millis: string, timeframe: Timeframe, csv: boolean): string {
  const time = `epoch_ms(${millis})`;
  if (!isIntraday(timeframe)) return `${time}::DATE`;
  return csv ? `strftime(${time}, '%Y-%m-%dT%H:%M:%SZ')` : `timezone('UTC', ${time})`;
}

/** What the file's extension asks for, with the options of `COPY` that write it. */
export function exportFormat(path: string): { csv: boolean; options: string } {
  const extension = extname(path).toLowerCase();
  const options = FORMATS.get(extension);
  if (options) return { csv: extension === '.csv', options };
  throw new ChartroomError(
    'invalid',
    `Cannot tell what to write to ${path}: end its name in .csv or .parquet.`,
  );
}

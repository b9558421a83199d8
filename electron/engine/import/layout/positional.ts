import type { ColumnRole } from '@shared/api/import';
import { median } from '@shared/util/median';
import { parseNumber } from '../values/numbers';
import { share } from '../values/statistics';

/**
 * Finds the prices and volume among unnamed columns of numbers, given in reading order, by how they behave:
 * the high is the largest of four similar columns and the low the smallest. `times` are the rows' own.
 */
export function rolesByPosition(
  columns: readonly string[][],
  times: readonly number[],
): ColumnRole[] | undefined {
  if (columns.length === 1) return ['close'];
  const decimal = columns.slice(0, 4).some((cells) => cells.some((cell) => /,(\d\d?|\d{4,})$/.test(cell)))
    ? 'comma'
    : 'point';
  const values = columns.map((cells) => cells.map((cell) => parseNumber(cell, decimal)));
  if (columns.length < 4) return undefined;

  const rows = values[0]
    .map((_, row) => values.map((column) => column[row]))
    .filter((row) => row.slice(0, 4).every(Number.isFinite));
  const holds = (column: number, pick: (...prices: number[]) => number): number =>
    share(rows, (row) => row[column] === pick(...row.slice(0, 4)));
  // The usual order first, so that flat bars keep it.
  const best = (candidates: number[], pick: (...prices: number[]) => number): number =>
    candidates.reduce((a, b) => (holds(b, pick) > holds(a, pick) + 0.1 ? b : a));
  const high = best([1, 2, 0, 3], Math.max);
  const low = best(
    [2, 3, 0, 1].filter((column) => column !== high),
    Math.min,
  );
  const similar = share(
    rows,
    (row) => Math.abs(row[high] - row[low]) <= 0.75 * Math.max(Math.abs(row[high]), Math.abs(row[low])),
  );
  if (Math.min(holds(high, Math.max), holds(low, Math.min)) < 0.6 || similar < 0.5) return undefined;

  const roles: ColumnRole[] = columns.map(() => 'ignore');
  const [first, second] = [0, 1, 2, 3].filter((column) => column !== high && column !== low);
  // Around the high and low, the open always comes first. Side by side, either may.
  const swapped = second === first + 1 && opensAtLastClose(values[second], values[first], times);
  const [open, close] = swapped ? [second, first] : [first, second];
  [roles[open], roles[high], roles[low], roles[close]] = ['open', 'high', 'low', 'close'];
  const isAverage = share(rows, (row) => row[4] >= row[low] && row[4] <= row[high]) >= 0.8;
  if (columns.length > 4)
    roles[columns.length > 5 && (isAverage || tracksPrice(rows, 4, close)) ? 5 : 4] = 'volume';
  return roles;
}

/** Whether bars start far nearer to where the last one ended this way round than the other. */
function opensAtLastClose(
  opens: readonly number[],
  closes: readonly number[],
  times: readonly number[],
): boolean {
  const steps = times.slice(1).flatMap((time, before) => {
    if (time > times[before]) return [[before, before + 1]];
    return time < times[before] ? [[before + 1, before]] : [];
  });
  const nearer = ([last, next]: number[]): boolean =>
    Math.abs(opens[next] - closes[last]) < Math.abs(closes[next] - opens[last]);
  return steps.length >= 2 && share(steps, nearer) >= 0.66;
}

/** An adjusted close keeps near one ratio to the close, as a volume never does. */
function tracksPrice(rows: readonly number[][], column: number, close: number): boolean {
  const ratios = rows.map((row) => row[column] / row[close]);
  const usual = median(ratios);
  const steady = share(ratios, (ratio) => Math.abs(ratio / usual - 1) < 0.05) >= 0.8;
  const whole = rows.every((row) => Number.isInteger(row[column]));
  return steady && (Math.abs(usual - 1) < 0.05 || (usual < 1 && !whole && rows.length > 2));
}

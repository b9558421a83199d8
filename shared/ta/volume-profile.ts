import type { Bars } from '../market/bars';
import type { ProfileShape } from '../shapes/shape';

export interface VolumeRow {
  low: number;
  high: number;
  /** Volume of bars that closed at or above their open, and of the others. */
  up: number;
  down: number;
  inValueArea: boolean;
}

export interface VolumeProfile {
  /** Lowest first. */
  rows: VolumeRow[];
  /** The middle of the busiest row. */
  pointOfControl: number;
  valueAreaHigh: number;
  valueAreaLow: number;
}

/**
 * Volume by price for bars `from` up to, not including, `to`; nothing if they have no volume. Each bar's
 * volume is spread evenly over its range. The value area grows from the busiest row, by the busier
 * neighbour, until it holds `valueArea` percent of the volume. The rows cover at least `span`.
 */
export function volumeProfile(
  { open, high, low, close, volume }: Bars,
  from: number,
  to: number,
  rowCount = 24,
  valueArea = 70,
  span?: { low: number; high: number },
): VolumeProfile | undefined {
  const [first, end] = [Math.max(0, from), Math.min(close.length, to)];
  const counts = (bar: number): boolean => volume[bar] > 0 && Number.isFinite(high[bar] - low[bar]);
  let bottom = Infinity;
  let top = -Infinity;
  for (let i = first; i < end; i++) {
    if (!counts(i)) continue;
    bottom = Math.min(bottom, low[i], high[i]);
    top = Math.max(top, high[i], low[i]);
  }
  if (bottom > top) return undefined;
  if (span) [bottom, top] = [Math.min(bottom, span.low), Math.max(top, span.high)];

  const count = top > bottom ? rowCount : 1;
  const height = (top - bottom) / count;
  const rows: VolumeRow[] = [];
  for (let row = 0; row < count; row++) {
    const edge = bottom + row * height;
    rows.push({ low: edge, high: edge + height, up: 0, down: 0, inValueArea: false });
  }
  const position = (price: number): number => (height > 0 ? Math.min(count, (price - bottom) / height) : 0);
  for (let i = first; i < end; i++) {
    if (!counts(i)) continue;
    const start = position(Math.min(low[i], high[i]));
    const stop = position(Math.max(low[i], high[i]));
    const rose = close[i] >= open[i];
    let row = Math.min(count - 1, Math.floor(start));
    do {
      const share = stop > start ? (Math.min(stop, row + 1) - Math.max(start, row)) / (stop - start) : 1;
      if (rose) rows[row].up += share * volume[i];
      else rows[row].down += share * volume[i];
    } while (++row < stop);
  }
  return withValueArea(rows, valueArea);
}

function withValueArea(rows: VolumeRow[], percent: number): VolumeProfile {
  const totals = rows.map((row) => row.up + row.down);
  // Rows that one long bar filled alike differ by rounding alone, which must not pick between them.
  const noise = 1e-12 * Math.max(...totals);
  const busiest = totals.reduce((best, total, row) => (total > totals[best] + noise ? row : best), 0);
  const wanted = (totals.reduce((all, total) => all + total) * percent) / 100 - noise;
  let [lower, upper] = [busiest, busiest];
  for (let held = totals[busiest]; held < wanted && upper - lower < rows.length - 1;) {
    const upwards =
      lower === 0 || (upper + 1 < rows.length && totals[upper + 1] >= totals[lower - 1] - noise);
    held += upwards ? totals[++upper] : totals[--lower];
  }
  for (let row = lower; row <= upper; row++) rows[row].inValueArea = true;
  return {
    rows,
    pointOfControl: (rows[busiest].low + rows[busiest].high) / 2,
    valueAreaHigh: rows[upper].high,
    valueAreaLow: rows[lower].low,
  };
}

/** The histogram of a profile on base `x`, with its value area in stronger colours. */
export function volumeProfileShape({ rows }: VolumeProfile, x: number, width: number): ProfileShape {
  return {
    kind: 'profile',
    x,
    width,
    rows: rows.map(({ low, high, up, down, inValueArea }) => ({
      low,
      high,
      parts: [
        { value: up, color: inValueArea ? 'blue/45' : 'blue/20' },
        { value: down, color: inValueArea ? 'orange/45' : 'orange/20' },
      ],
    })),
  };
}

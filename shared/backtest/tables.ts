// Results as rows, for the command line and for CSV.
import { isoBarTime } from '../market/format';
import type { Report } from './report';

export type Row = Record<string, string | number | boolean>;

export const TRADE_FIELDS = [
  'entryTime',
  'entryPrice',
  'exitTime',
  'exitPrice',
  'reason',
  'ambiguous',
  'quantity',
  'stop',
  'target',
  'bars',
  'fees',
  'profit',
  'return',
  'points',
] as const;

/** The columns of a partial exit are there only if some trade had one. */
export function tradeRows({ trades, timeframe }: Report): Row[] {
  const inParts = trades.some(({ partial }) => partial);
  return trades.map(({ partial, ...trade }) => ({
    ...Object.fromEntries(
      TRADE_FIELDS.map((field) => [
        field,
        field === 'entryTime' || field === 'exitTime' ? isoBarTime(trade[field], timeframe) : trade[field],
      ]),
    ),
    ...(inParts && {
      partialTime: partial ? isoBarTime(partial.time, timeframe) : NaN,
      partialPrice: partial?.price ?? NaN,
      partialQuantity: partial?.quantity ?? NaN,
    }),
  }));
}

export function statRows({ stats, split }: Report): Row[] {
  return (Object.keys(stats) as (keyof typeof stats)[]).map((statistic) => ({
    statistic,
    all: stats[statistic],
    ...(split && { inSample: split.inSample[statistic], outOfSample: split.outOfSample[statistic] }),
  }));
}

export function curveRows({ curve, timeframe }: Report): Row[] {
  return Array.from(curve.time, (time, i) => ({
    time: isoBarTime(time, timeframe),
    equity: curve.equity[i],
    drawdown: curve.drawdown[i],
    buyAndHold: curve.buyAndHold[i],
    buyAndHoldDrawdown: curve.buyAndHoldDrawdown[i],
  }));
}

export function monthRows({ monthly }: Report): Row[] {
  return monthly.flatMap(({ year, months }) =>
    months.flatMap((change, month) =>
      Number.isNaN(change) ? [] : { month: `${year}-${String(month + 1).padStart(2, '0')}`, return: change },
    ),
  );
}

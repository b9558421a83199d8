import type { MarketData } from '../../../analysis/market-data';
import { formatCompact, formatNumber } from '../../../market/format';
import type { Color } from '../../../shapes/color';
import type { Shape, TableCell } from '../../../shapes/shape';
import * as ta from '../../../ta';
import { factTable, signColor } from '../../marks';
import { rankAt } from './flow';
import type { Series } from './outputs';
import type { Params } from './params';

/** The rows of a table that leaves the candles in view. */
const SHORT_TABLE = /^(Buy \/ sell|Delta|Money flow|Phase|Intrabars|Live updates)/;

export function statsTable(
  { bars: { close }, info }: MarketData,
  series: Series,
  coverage: [string, string][],
  params: Params,
): Shape {
  const { buy, sell, delta } = series;
  const last = close.length - 1;
  const length = params.breakoutLength;
  const [bought, sold] = [buy, sell].map((volume) => ta.sum(volume, length)[last]);
  const [paid, received] = [buy, sell].map(
    (volume) => ta.sum(ta.multiply(volume, close), params.flowLength)[last],
  );
  const total = buy[last] + sell[last];
  const signed = (value: number): TableCell => ({ text: formatCompact(value), color: signColor(value) });
  const pair = (...values: number[]): string => values.map(formatCompact).join(' / ');
  const shares = (...values: number[]): string =>
    values.map((value) => formatNumber((100 * value) / (values[0] + values[1]), 0)).join(' / ');
  const rank = (volume: Float64Array): number =>
    Math.round(length + 1 - (rankAt(volume, last, length) * length) / 100);
  const money = (net: number): TableCell => ({
    text: `${net > 0 ? 'In ' : net < 0 ? 'Out ' : ''}${formatCompact(Math.abs(net))}`,
    color: signColor(net),
  });
  const breakout = (level: Float64Array, fired: Float64Array, color: Color): TableCell[] => [
    { text: formatNumber(level[last]) },
    fired[last] ? { text: 'Yes', color } : { text: 'No' },
  ];
  const phase = series.accumulation[last] - series.distribution[last];
  const phaseName = ['Distribution', 'Neutral', 'Accumulation'][phase + 1] ?? '';
  const rows: Parameters<typeof factTable>[1] = [
    ['Buy / sell', pair(buy[last], sell[last]), pair(bought, sold)],
    ['Average buy / sell', '', pair(bought / length, sold / length)],
    ['Share %', shares(buy[last], sell[last]), shares(bought, sold)],
    ['Rank', pair(rank(buy), rank(sell)), ''],
    ['Delta', signed(delta[last]), signed(bought - sold)],
    [
      'Volume',
      `${formatCompact(total)}, ${formatNumber((total * length) / (bought + sold), 1)}×`,
      `${formatCompact((bought + sold) / length)} a bar`,
    ],
    [
      `${info.currency ?? 'Value'} (last ${params.flowLength})`,
      pair(buy[last] * close[last], sell[last] * close[last]),
      pair(paid, received),
    ],
    [
      `Money flow (last ${params.flowLength})`,
      money(delta[last] * close[last]),
      money(series.moneyFlow[last]),
    ],
    ['Breakout over', ...breakout(series.pivotHigh, series.breakoutUp, 'up')],
    ['Breakout under', ...breakout(series.pivotLow, series.breakoutDown, 'down')],
    ['Phase', '', { text: phaseName, color: signColor(phase) }],
    ...coverage.map(([name, text]): [string, string, string] => [name, '', text]),
  ];
  const shown = rows.filter(([name]) => params.fullTable || SHORT_TABLE.test(name));
  return {
    ...factTable('bottom-left', shown),
    title: 'Buying and selling',
    header: ['', 'This bar', `Last ${length}`],
  };
}

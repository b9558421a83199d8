import { formatCompact, formatPercent, MISSING } from '../../market/format';
import { withOpacity } from '../../shapes/color';
import type { Shape, TableCell } from '../../shapes/shape';
import { factTable, signColor } from '../marks';

const STATES = ['Open down', 'Leaning down', 'Closed', 'Leaning up', 'Open up'];
const DIVERGENCES = ['Bearish', 'No', 'Bullish'];

/** One timeframe's series, read at `bar`. */
export interface Column {
  title: string;
  series: Record<string, Float64Array>;
  bar: number;
}

function word(name: string, words: string[]): (column: Column) => TableCell {
  return ({ series, bar }) => ({
    text: words[series[name][bar] + (words.length >> 1)] ?? MISSING,
    color: signColor(series[name][bar]),
  });
}

/** The way that AO went on each of its last `count` bars, oldest first. */
function aoCell({ series: { aoRun }, bar }: Column, count: number): TableCell {
  const latest = aoRun.subarray(Math.max(0, bar + 1 - count), bar + 1);
  const text = Array.from(latest, (run) => (run > 0 ? '↑' : run < 0 ? '↓' : '·')).join('');
  return { text: Number.isFinite(aoRun[bar]) ? text : MISSING, color: signColor(aoRun[bar]) };
}

function volumeCell({ series, bar }: Column): TableCell {
  const text = ['Normal', 'High', 'Very high'][series.volumeTier[bar]];
  return text ? { text, tooltip: `Average ${formatCompact(series.averageVolume[bar])}` } : { text: MISSING };
}

function changeCell({ series, bar }: Column): TableCell {
  const tier = series.changeTier[bar];
  const text = formatPercent(series.change[bar]);
  return tier ? { text, background: withOpacity(signColor(tier), 17 * Math.abs(tier)) } : { text };
}

export function readingsTable(columns: Column[], aoBars: number): Shape {
  const rows: [string, (column: Column) => TableCell][] = [
    ['Alligator', word('state', STATES)],
    ['Close', word('closeSide', ['Lower half', 'Middle', 'Upper half'])],
    ['Divergent bar', word('divergentBar', DIVERGENCES)],
    ['AO', (column) => aoCell(column, aoBars)],
    ['Swing', word('swing', ['Down', 'None', 'Up'])],
    ['AO divergence', word('aoDivergence', DIVERGENCES)],
    ['Volume', volumeCell],
    ['Change', changeCell],
  ];
  return {
    ...factTable(
      'bottom-left',
      rows.map(([name, cell]) => [name, ...columns.map(cell)]),
    ),
    header: ['', ...columns.map(({ title }) => title)],
  };
}

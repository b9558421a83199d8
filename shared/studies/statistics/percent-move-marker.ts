import type { MarketData } from '../../analysis/market-data';
import { param, type ParamValues } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import { percentChange } from '../../market/change';
import { formatBarTime, formatCount, formatNumber, formatPercent, MISSING } from '../../market/format';
import type { Shape, TableCell } from '../../shapes/shape';
import { buildSeries, highest, lowest } from '../../ta';
import { MOST_MARKS } from '../marks';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';
import { cornerParam } from '../tables';

const MEASURES = ['Close to close', 'Open to close', 'High to low', 'High to low with gap'] as const;
/** In percent, so that a move of exactly the threshold counts whatever the rounding. */
const SLACK = 1e-9;

const PARAMS = {
  percent: param.float('Move of at least %', 3, 0.01, 1000),
  bars: param.int('Bars', 1, 1, 500),
  measure: param.choice('Measured', MEASURES),
  direction: param.choice('Direction', ['Both', 'Rises', 'Falls']),
  ceiling: param.float('Leave out moves from %', 0, 0, 10_000),
  oneWay: param.bool('Every bar in one direction', false),
  each: param.float('Every bar at least %', 0, 0, 100),
  from: param.time('From'),
  to: param.time('To'),
  lastOnly: param.bool('Mark the last bar only', false),
  labels: param.bool('Labels', true),
  boxes: param.bool('Boxes around runs', true),
  colours: param.bool('Colour the bars', true),
  table: param.bool('Table', true),
  corner: cornerParam('bottom-left'),
  place: param.choice('Labels go', ['With the move', 'Above', 'Below']),
  title: param.text('Table title', ''),
  allSettings: param.bool('List every setting in the table', false),
  clock: param.bool('Hours and minutes in its dates', true),
};

type Params = ParamValues<typeof PARAMS>;

/** The percentage move of the `count` bars that end on each bar. */
function movesOf(bars: Bars, count: number, measure: (typeof MEASURES)[number]): Float64Array {
  const { open, close } = bars;
  const fromOpen = measure === 'Open to close' || measure === 'High to low';
  const startOf = (i: number): number => (fromOpen ? open[i - count + 1] : close[i - count]);
  if (measure.endsWith('close')) return buildSeries(close.length, (i) => percentChange(startOf(i), close[i]));
  const [high, low] = [highest(bars.high, count), lowest(bars.low, count)];
  return buildSeries(close.length, (i) => {
    const start = startOf(i);
    return close[i] >= start
      ? percentChange(Math.min(low[i], start), high[i])
      : percentChange(Math.max(high[i], start), low[i]);
  });
}

/** On each bar, how many bars in a row have passed the test. */
function streakOf(length: number, holds: (bar: number) => boolean): Float64Array {
  let streak = 0;
  return buildSeries(length, (i) => (streak = holds(i) ? streak + 1 : 0));
}

function markOf(
  { high, low }: Bars,
  x: number,
  { bars: count, place }: Params,
  move: number,
): Record<'label' | 'box' | 'tint', Shape> {
  const hue = move > 0 ? 'up' : 'down';
  const from = x - count + 1;
  const [top, bottom] = [Math.max(...high.subarray(from, x + 1)), Math.min(...low.subarray(from, x + 1))];
  const above = place === 'With the move' ? move > 0 : place === 'Above';
  const at = { x: (from + x) / 2, y: above ? top : bottom };
  const way = move > 0 ? 'rises' : 'falls';
  return {
    label: {
      kind: 'label',
      at,
      text: formatPercent(move),
      side: above ? 'above' : 'below',
      background: hue,
      pointer: true,
      part: `Labels of ${way}`,
    },
    box: {
      kind: 'box',
      from: { x: from - 0.5, y: top },
      to: { x: x + 0.5, y: bottom },
      fill: `${hue}/10`,
      stroke: { color: `${hue}/50` },
      part: `Boxes of ${way}`,
    },
    tint: { kind: 'bar-color', from, to: x, color: move > 0 ? 'blue' : 'orange', part: `Bars of ${way}` },
  };
}

/** The filters in use, or every setting. */
function settingRows({ bars, timeframe, info }: MarketData, params: Params): TableCell[][] {
  const date = (time: number): string =>
    Math.abs(time) < 1e14
      ? formatBarTime(time, timeframe, info.timezone).slice(0, params.clock ? undefined : 10)
      : MISSING;
  const rows: [name: string, inUse: unknown, text: string, off: string][] = [
    ['Measured', params.measure !== MEASURES[0], params.measure, params.measure],
    ['Direction', params.direction !== 'Both', params.direction, 'Both'],
    ['Left out from', params.ceiling, `${params.ceiling}%`, 'Off'],
    ['One direction', params.oneWay && params.bars > 1, 'Yes', 'No'],
    ['Every bar', params.each, `${params.each}% or more`, 'Any size'],
    ['Last bar only', params.lastOnly, 'Yes', 'No'],
    ['From', true, date(Math.max(params.from || -Infinity, bars.time[0])), ''],
    ['To', params.to, date(params.to), 'The last bar'],
  ];
  return rows
    .filter(([, inUse]) => inUse || params.allSettings)
    .map(([name, inUse, text, off]) =>
      [name, inUse ? text : off].map((each) => ({ text: each, color: 'muted' })),
    );
}

function tally(moves: number[]): TableCell[][] {
  const rises = moves.filter((move) => move > 0).length;
  const marked = moves.length > MOST_MARKS ? ` (last ${MOST_MARKS} marked)` : '';
  return [
    [{ text: 'Rises' }, { text: formatNumber(rises, 0), color: 'up' }],
    [{ text: 'Falls' }, { text: formatNumber(moves.length - rises, 0), color: 'down' }],
    [{ text: 'Total' }, { text: formatNumber(moves.length, 0) + marked, color: marked ? 'orange' : 'text' }],
  ];
}

export const percentMoveStudy = defineStudy({
  id: 'percent-move-marker',
  name: 'Percent Move Marker',
  shortName: '% moves',
  family: 'Statistics',
  description: 'Marks and counts the bars, or runs of bars, that move by at least a percentage.',
  method:
    'High to low is measured from the low when the run closes at or above its open, else from the high; with the gap, the close before stands in for the open and extends the range. Runs may overlap. A ceiling or a date of 0 is off. The table counts the whole history between the dates.',
  placement: 'overlay',
  format: 'number',
  params: PARAMS,
  outputs: {
    move: output.hidden('Move %'),
    rise: output.signal('Large rise'),
    fall: output.signal('Large fall'),
  },
  columns: ['open', 'high', 'low'],
  lookback: ({ bars }) => bars,
  visualsLookback: ({ table }) => (table ? Infinity : 0),
  compute(data, params) {
    const { percent, bars: count, measure, direction, ceiling, oneWay, each, from, to } = params;
    const { time } = data.bars;
    const move = movesOf(data.bars, count, measure);
    const single = count === 1 ? move : movesOf(data.bars, 1, measure);
    const matches = (side: 1 | -1, wanted: boolean): Float64Array => {
      const streak = streakOf(
        time.length,
        (i) => (!oneWay || side * single[i] > 0) && !(Math.abs(single[i]) + SLACK < each),
      );
      return signalWhere(time.length, (i) => {
        const size = side * move[i] + SLACK;
        const dated = (!from || time[i - count + 1] >= from) && (!to || time[i] <= to);
        return wanted && dated && streak[i] >= count && size >= percent && (!ceiling || size < ceiling);
      });
    };
    const [rise, fall] = [matches(1, direction !== 'Falls'), matches(-1, direction !== 'Rises')];
    const visuals = (): { shapes: Shape[] } => {
      const found = [...time.keys()].filter(
        (i) => rise[i] + fall[i] > 0 && (!params.lastOnly || i === time.length - 1),
      );
      const shapes = found.slice(-MOST_MARKS).flatMap((x) => {
        const { label, box, tint } = markOf(data.bars, x, params, move[x]);
        return [
          params.labels ? label : [],
          params.boxes && count > 1 ? box : [],
          params.colours ? tint : [],
        ].flat();
      });
      if (params.table && time.length > 0) {
        const rule = [`${percent}% or more`, `in ${formatCount(count, 'bar')}`];
        const rows = [...tally(found.map((x) => move[x])), ...settingRows(data, params)];
        if (params.title) rows.unshift(rule.map((text) => ({ text })));
        const header = params.title ? [params.title, ''] : rule;
        shapes.push({ kind: 'table', corner: params.corner, title: params.title || undefined, header, rows });
      }
      return { shapes };
    };
    return { series: { move, rise, fall }, visuals };
  },
});

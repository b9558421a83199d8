import { param } from '../../analysis/params';
import {
  DAY,
  isIntraday,
  timeframeMillis,
  timeframeOfMillis,
  timeframeParts,
  type Timeframe,
} from '../../market/timeframe';
import type { Color } from '../../shapes/color';
import type { BarState, Point, Shape, Stroke, TableCell } from '../../shapes/shape';
import { constantSeries, newSeries } from '../../ta';
import { defineStudy, output } from '../study';
import { cornerParam } from '../tables';
import {
  AUTO_TIMEFRAME,
  fromPrevious,
  higherTimeframe,
  periodsOf,
  type Candle,
  type Period,
} from './higher-timeframe';

const PRICES = {
  close: ({ close }) => close,
  open: ({ open }) => open,
  high: ({ high }) => high,
  low: ({ low }) => low,
  hl2: ({ high, low }) => (high + low) / 2,
  hlc3: ({ high, low, close }) => (high + low + close) / 3,
  ohlc4: ({ open, high, low, close }) => (open + high + low + close) / 4,
  hlcc4: ({ high, low, close }) => (high + low + 2 * close) / 4,
} satisfies Record<string, (candle: Candle) => number>;

const SHADED_PERIODS = 300;
const COMPARED_PERIODS = 60;

function multipleOf(timeframe: Timeframe, multiple: number): Timeframe {
  const { count, unit } = timeframeParts(timeframe);
  if (!isIntraday(timeframe)) return `${count * multiple}${unit}`;
  const millis = multiple * timeframeMillis(timeframe);
  return timeframeOfMillis(millis > DAY ? Math.ceil(millis / DAY) * DAY : millis);
}

const CONTROLS: Record<'live' | 'reloaded' | 'leak', Stroke & { name: string }> = {
  live: { name: 'Unconfirmed, as seen live', color: 'orange' },
  reloaded: { name: 'The same, after a reload', color: 'purple', dash: 'dashed' },
  leak: { name: 'Final value leaked early', color: 'red', dash: 'dotted', width: 2 },
};

/** Shapes, never series: no screen, alert or backtest can read them. */
function controlShapes(periods: Period[], soFar: Float64Array, price: (candle: Candle) => number): Shape[] {
  const lines: Record<keyof typeof CONTROLS, Point[]> = { live: [], reloaded: [], leak: [] };
  for (const period of periods.slice(-COMPARED_PERIODS)) {
    const { from, to, previous } = period;
    const [before, final] = [previous ? price(previous) : NaN, price(period)];
    for (let x = from; x < to; x++) lines.live.push({ x, y: soFar[x] });
    lines.reloaded.push({ x: from, y: before }, { x: to - 1, y: before }, { x: to - 1, y: final });
    lines.leak.push({ x: from, y: final }, { x: to, y: final });
  }
  return Object.entries(CONTROLS).map(([control, { name, color, dash, width }]) => ({
    kind: 'polyline',
    points: lines[control as keyof typeof CONTROLS].filter(({ y }) => Number.isFinite(y)),
    stroke: { color, dash, width },
    part: name,
    // On live bars there is no later value to reload or to leak.
    ...(control !== 'live' && { during: ['historical'] }),
  }));
}

const BAR_STATES: [BarState, name: string, Color][] = [
  ['historical', 'Historical bars', 'muted/45'],
  ['elapsed', 'Bars that closed live', 'down'],
  ['forming', 'Forming bar', 'up'],
];

function stateStrip(last: number): Shape[] {
  return BAR_STATES.map(([state, part, color]) => ({
    kind: 'background',
    edge: 'bottom',
    from: 0,
    to: last,
    color,
    part,
    during: [state],
  }));
}

export const confirmedHigherTfStudy = defineStudy({
  id: 'confirmed-higher-tf-values',
  name: 'Confirmed Higher-Timeframe Values',
  shortName: 'HTF',
  family: 'Time',
  description: 'The last closed bar of a higher timeframe, which never changes once shown.',
  method: `A value counts from the first bar of the next period. ${AUTO_TIMEFRAME} A multiple above 1 takes that many chart bars of clock or calendar time instead. The latest period, which may still be forming, is tinted orange. The comparison adds three ways of fetching the value that repaint or look ahead; they are only painted, and no formula can read them. With \`repaint\`, the value follows the forming period as it was seen on each bar. The strip is grey under bars that had closed when the chart opened, red under those that closed since, in a feed or a replay, and green under a forming one.`,
  placement: 'overlay',
  params: {
    timeframe: param.timeframe('Timeframe'),
    multiple: param.int('Or a multiple of the chart', 1, 1, 500),
    price: param.choice('Price', Object.keys(PRICES) as (keyof typeof PRICES)[]),
    compare: param.bool('Compare with repainting', false),
    shade: param.bool('Shade period starts', true),
    table: param.bool('Table', true),
    corner: cornerParam('bottom-left'),
    repaint: param.bool('Follow the forming period', false),
    strip: param.bool('Strip of historical and live bars', true),
    reminder: param.bool('Timeframe after the last bar', false),
  },
  outputs: {
    value: output.line('Confirmed', 'teal', { plot: 'step', width: 2 }),
    open: output.hidden('Open'),
    high: output.hidden('High'),
    low: output.hidden('Low'),
    close: output.hidden('Close'),
    starts: output.signal('A period starts'),
    unconfirmed: output.hidden('Forming period so far'),
  },
  columns: ['open', 'high', 'low'],
  lookback: () => Infinity,
  compute(
    data,
    { timeframe: wanted, multiple, price, compare, shade, table, corner, repaint, strip, reminder },
  ) {
    const timeframe = higherTimeframe(data, multiple > 1 ? multipleOf(data.timeframe, multiple) : wanted);
    const unconfirmed = newSeries(data.bars.time.length);
    const periods = periodsOf(data, timeframe, (bar, candle) => (unconfirmed[bar] = PRICES[price](candle)));
    const starts = constantSeries(data.bars.time.length, 0);
    for (const { from } of periods) starts[from] = Number(from > 0);
    const [confirmed, open, high, low, close] = ([price, 'open', 'high', 'low', 'close'] as const).map(
      (name) => fromPrevious(periods, PRICES[name]),
    );
    const value = repaint ? unconfirmed : confirmed;
    const visuals = (): { shapes: Shape[] } => {
      const shapes = compare ? controlShapes(periods, unconfirmed, PRICES[price]) : [];
      const last = starts.length - 1;
      if (strip && last >= 0) shapes.push(...stateStrip(last));
      if (reminder && Number.isFinite(value[last]))
        shapes.push({
          kind: 'label',
          at: { x: last + 1, y: value[last] },
          text: timeframe,
          side: 'right',
          color: 'teal',
          part: 'Timeframe',
        });
      for (const { from, to } of shade ? periods.slice(-SHADED_PERIODS) : []) {
        shapes.push({ kind: 'background', from, to: from, color: 'muted/12', part: 'Period starts' });
        if (to === starts.length)
          shapes.push({ kind: 'background', from, to: to - 1, color: 'orange/6', part: 'Latest period' });
      }
      const rows: TableCell[][] = [
        [{ text: `${repaint ? 'Forming' : 'Confirmed'} ${timeframe} ${price}`, color: 'teal' }],
      ];
      if (compare) rows.push(...Object.values(CONTROLS).map(({ name, color }) => [{ text: name, color }]));
      if (table) shapes.push({ kind: 'table', corner, rows });
      return { shapes };
    };
    return { series: { value, open, high, low, close, starts, unconfirmed }, visuals };
  },
});

import { param, type ParamValues } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import { percentChange } from '../../market/change';
import { formatCompact, formatCount, formatNumber, formatPercent } from '../../market/format';
import { withOpacity, type Color } from '../../shapes/color';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { factTable } from '../marks';
import { volumeBars } from '../parts';
import { defineStudy, output } from '../study';

const PARAMS = {
  measure: param.choice('Sample by', ['Volume', 'Dollars']),
  multiple: param.float('Quota, in typical bars', 5, 0.1, 1000, 0.5),
  typical: param.choice('Typical bar', ['Median', 'Mean']),
  window: param.int('Typical of the last, bars', 50),
  fixed: param.float('Fixed quota (0: off)', 0, 0, 1e15, 1000),
  length: param.int('SMA length, samples', 20, 1, 500),
  kept: param.int('Samples kept', 500, 1, 2000),
  colors: param.choice('Candles', ['Up and down', 'By size', 'By overshoot', 'Neutral', 'Hidden']),
  marks: param.bool('Mark new samples', false),
  timeBars: param.bool('Show time bars in full colour', false),
  table: param.bool('Show table', true),
  ring: param.bool('When full, new samples replace the oldest', true),
};

const OUTPUTS = {
  sma: output.line('SMA', 'orange', { width: 2 }),
  open: output.hidden('Open of the last sample'),
  high: output.hidden('High of the last sample'),
  low: output.hidden('Low of the last sample'),
  close: output.hidden('Close of the last sample'),
  quota: output.hidden('Quota'),
  filled: output.hidden('Next sample, % filled'),
  sample: output.signal('Sample completed'),
  bullish: output.signal('Sample closes above the SMA'),
  bearish: output.signal('Sample closes below the SMA'),
  volume: output.hidden('Volume of the last sample'),
  duration: output.hidden('Bars that the last sample took'),
};

type Series = Record<keyof typeof OUTPUTS, Float64Array>;
type Params = ParamValues<typeof PARAMS>;

/** Bars `from` to `to` inclusive, which met the quota `count` times. Samples after the first are flat, at the close. */
interface Bucket {
  from: number;
  to: number;
  amount: number;
  quota: number;
  count: number;
}

function fillBuckets(amounts: Float64Array, quotas: Float64Array, series: Series): Bucket[] {
  const buckets: Bucket[] = [];
  for (let i = 0, from = 0, amount = 0, quota = NaN; i < amounts.length; i++) {
    if (!(quota > 0)) {
      quota = quotas[i];
      from = i;
      if (!(quota > 0)) continue;
    }
    amount += amounts[i] || 0;
    const count = Math.floor(amount / quota);
    if (count > 0) {
      buckets.push({ from, to: i, amount, quota, count });
      amount %= quota;
      from = i + 1;
      quota = quotas[i] || quota;
    }
    series.quota[i] = quota;
    series.filled[i] = (100 * amount) / quota;
  }
  return buckets;
}

function addSamples(bars: Bars, buckets: Bucket[], length: number, series: Series): void {
  const { sma, open, high, low, close, sample, volume, duration } = series;
  const closes: number[] = [];
  for (const { to, count } of buckets)
    for (let n = Math.min(count, length); n > 0; n--) closes.push(bars.close[to]);
  const averages = ta.sma(Float64Array.from(closes), length);
  let taken = 0;
  buckets.forEach(({ from, to, count }, n) => {
    const first = Number.isNaN(bars.open[from]) ? bars.close[from] : bars.open[from];
    let top = Math.max(first, bars.close[to]);
    let bottom = Math.min(first, bars.close[to]);
    let traded = 0;
    for (let i = from; i <= to; i++) {
      traded += bars.volume[i] || 0;
      if (bars.high[i] > top) top = bars.high[i];
      if (bars.low[i] < bottom) bottom = bars.low[i];
    }
    taken += Math.min(count, length);
    sample[to] = 1;
    for (let i = to, until = buckets[n + 1]?.to ?? sma.length; i < until; i++) {
      open[i] = first;
      high[i] = top;
      low[i] = bottom;
      close[i] = bars.close[to];
      volume[i] = traded;
      duration[i] = to - from + 1;
      sma[i] = averages[taken - 1];
    }
  });
}

function candleShapes(buckets: Bucket[], { open, high, low, close }: Series, params: Params): Shape[] {
  const largest = Math.max(...buckets.map(({ amount }) => amount));
  return buckets.flatMap(({ from, to, amount, quota }): Shape[] => {
    const color: Color = params.colors === 'Neutral' ? 'blue' : close[to] >= open[to] ? 'up' : 'down';
    const weight = { 'By size': amount / largest, 'By overshoot': Math.min(1, amount / quota - 1) }[
      params.colors as string
    ];
    const [x, stroke] = [(from + to) / 2, { color }];
    const wick = (start: number, end: number): Shape => ({
      kind: 'line',
      from: { x, y: start },
      to: { x, y: end },
      stroke,
    });
    const fill = withOpacity(color, 10 + 70 * (weight ?? 0.6));
    const tooltip = `${formatCompact(amount)} in ${formatCount(to - from + 1, 'bar')}, ${formatNumber(amount / quota, 2)} times the quota`;
    const candle: Shape[] = [
      {
        kind: 'box',
        from: { x: from - 0.3, y: open[to] },
        to: { x: to + 0.3, y: close[to] },
        fill,
        stroke,
        tooltip,
      },
      wick(high[to], Math.max(open[to], close[to])),
      wick(low[to], Math.min(open[to], close[to])),
    ];
    const mark: Shape = {
      kind: 'marker',
      at: { x: to, y: close[to] },
      glyph: 'diamond',
      color: 'text',
      size: 5,
      part: 'New samples',
    };
    return [...(params.colors === 'Hidden' ? [] : candle), ...(params.marks ? [mark] : [])];
  });
}

function statsTable(all: Bucket[], kept: Bucket[], series: Series, { measure }: Params): Shape {
  const samples = (buckets: Bucket[]): number => buckets.reduce((sum, { count }) => sum + count, 0);
  const last = series.sma.length - 1;
  const returns = kept.slice(1).map(({ to }, n) => percentChange(series.close[kept[n].to], series.close[to]));
  // The flat samples of an overflow count as returns of zero.
  const steps = samples(kept) - 1;
  const mean = returns.reduce((sum, each) => sum + each, 0) / steps;
  const squares = returns.reduce(
    (sum, each) => sum + (each - mean) ** 2,
    (steps - returns.length) * mean ** 2,
  );
  const spanned = kept.reduce((sum, { from, to }) => sum + to - from + 1, 0);
  return factTable('bottom-left', [
    [`Quota, ${measure.toLowerCase()}`, formatCompact(series.quota[last])],
    ['Samples', formatNumber(samples(all), 0)],
    [
      'Next sample',
      `${formatCompact((series.filled[last] * series.quota[last]) / 100)} (${formatNumber(series.filled[last], 0)}%)`,
    ],
    [
      'Bars in it',
      formatNumber(last - (all.at(-1)?.to ?? series.quota.findIndex((quota) => quota > 0) - 1), 0),
    ],
    ['Bars per sample', formatNumber(spanned / samples(kept), 1)],
    ['Mean return', formatPercent(steps > 0 ? mean : NaN)],
    ['Deviation of returns', `${formatNumber(steps > 1 ? Math.sqrt(squares / (steps - 1)) : NaN, 2)}%`],
  ]);
}

export const volumeAndDollarBarsStudy = defineStudy({
  id: 'volume-and-dollar-bars',
  name: 'Volume and Dollar Bars',
  shortName: 'Volume Bars',
  family: 'Order flow',
  description: 'Candles that close when a quota of volume or turnover has traded, with an SMA of their own.',
  placement: 'overlay',
  method:
    'Turnover is close × volume. The quota is set as each sample opens. What a bar trades beyond it carries over, and each further quota that the bar meets adds a flat sample at its close. Candles and statistics cover the samples kept: the latest, or with `ring` off the first, after which no more are stored. The series always cover every sample.',
  params: PARAMS,
  outputs: OUTPUTS,
  colorNames: { up: 'Rising samples', down: 'Falling samples', blue: 'Neutral samples' },
  lookback: () => Infinity,
  compute(data, params) {
    const bars = volumeBars(data);
    const count = bars.close.length;
    const amounts =
      params.measure === 'Volume'
        ? bars.volume
        : ta.multiply(bars.volume, ta.mapSeries(bars.close, Math.abs));
    const quotas =
      params.fixed > 0
        ? ta.constantSeries(count, params.fixed)
        : ta.scale((params.typical === 'Mean' ? ta.sma : ta.median)(amounts, params.window), params.multiple);
    const series = blankSeries(OUTPUTS, count);
    const buckets = fillBuckets(amounts, quotas, series);
    addSamples(bars, buckets, params.length, series);
    series.bullish = ta.crossOver(series.close, series.sma);
    series.bearish = ta.crossUnder(series.close, series.sma);
    return {
      series,
      visuals() {
        const kept = params.ring ? buckets.slice(-params.kept) : buckets.slice(0, params.kept);
        const shapes = candleShapes(kept, series, params);
        if (!params.timeBars && params.colors !== 'Hidden' && kept.length > 0)
          shapes.push({
            kind: 'bar-color',
            from: kept[0].from,
            to: kept.at(-1)!.to,
            color: 'muted/18',
            part: 'Faded time bars',
          });
        if (params.table) shapes.push(statsTable(buckets, kept, series, params));
        return { shapes };
      },
    };
  },
});

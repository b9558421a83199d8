import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import { isIntraday } from '../../market/timeframe';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { barLabel, latestSignals, MOST_MARKS } from '../marks';
import { asPart } from '../parts';
import { defineStudy, output } from '../study';
import { FIB_LEVELS, fibOutputs, fibShapes } from './fibonacci';
import { confirmedPivots, extendZigzag, lineThrough, type Pivot } from './pivots';

const LEVELS = FIB_LEVELS.filter(({ name }) => name !== 'fib786');

const SIGNALS = {
  buy: output.signal('Any buy pattern'),
  sell: output.signal('Any sell pattern'),
  drivesUp: output.signal('Three drives up'),
  drivesDown: output.signal('Three drives down'),
  roundingBottom: output.signal('Rounding bottom'),
  roundingTop: output.signal('Rounding top'),
  headAndShoulders: output.signal('Inverse head and shoulders'),
  zigzagLow: output.signal('Zigzag low confirmed'),
  zigzagHigh: output.signal('Zigzag high confirmed'),
};

const BUY_PATTERNS = ['drivesUp', 'roundingBottom', 'headAndShoulders', 'zigzagLow'] as const;
const SELL_PATTERNS = ['drivesDown', 'roundingTop', 'zigzagHigh'] as const;

type Signals = Record<keyof typeof SIGNALS, Float64Array>;

/** Fires `signal` on the bar that makes `steps` moves in a row in one direction, and with `repeat` for as long as they go on. */
function markRuns(
  values: Float64Array,
  side: number,
  steps: number,
  signal: Float64Array,
  repeat: boolean,
): void {
  for (let i = 1, run = 0; i < values.length; i++) {
    run = side * values[i] > side * values[i - 1] ? run + 1 : 0;
    if (run === steps || (repeat && run > steps)) signal[i] = 1;
  }
}

/** Where the last five `turns` are an inverse head and shoulders, the first close over its neckline before `until`. */
function necklineBreak(
  turns: Pivot[],
  close: Float64Array,
  until: number,
  tolerance: number,
): number | undefined {
  if (turns.length < 5) return undefined;
  const [left, leftPeak, head, rightPeak, right] = turns.slice(-5);
  const height = lineThrough(leftPeak, rightPeak, head.bar) - head.price;
  const level = Math.abs(left.price - right.price) <= (height * tolerance) / 100;
  if (!level || head.price >= Math.min(left.price, right.price)) return undefined;
  for (let i = right.confirmed; i < until && close[i] >= right.price; i++)
    if (close[i] > lineThrough(leftPeak, rightPeak, i)) return i;
  return undefined;
}

function rangeLevels(data: MarketData, length: number, shown: boolean): Record<string, Float64Array> {
  const { high, low, close } = data.bars;
  if (!shown) return blankSeries(fibOutputs(LEVELS), close.length);
  const daily = (values: Float64Array): Float64Array =>
    isIntraday(data.timeframe) ? ta.valueWhen(ta.periodAnchors(data, '1D'), values) : values;
  const top = daily(ta.highest(high, length));
  const height = ta.subtract(top, daily(ta.lowest(low, length)));
  return Object.fromEntries(LEVELS.map(({ name, ratio }) => [name, ta.add(top, height, -ratio)]));
}

function signalShapes(
  bars: Bars,
  signals: Signals,
  side: 'buy' | 'sell',
  { labels, everyLabel }: Record<'labels' | 'everyLabel', boolean>,
): Shape[] {
  const isBuy = side === 'buy';
  const [drives, rounding] = isBuy
    ? [signals.drivesUp, signals.roundingBottom]
    : [signals.drivesDown, signals.roundingTop];
  const opposite = isBuy ? signals.sell : signals.buy;
  const isFirst = (bar: number): boolean => {
    let before = bar - 1;
    while (before >= 0 && !signals[side][before] && !opposite[before]) before--;
    return !signals[side][before];
  };
  return latestSignals(signals[side]).flatMap((bar): Shape[] => {
    const shoulders = isBuy && signals.headAndShoulders[bar] > 0;
    if (!everyLabel && !shoulders && !isFirst(bar)) return [];
    const names = [shoulders && 'iH&S', rounding[bar] && (isBuy ? 'RB' : 'RT'), labels && side.toUpperCase()];
    const text = names.filter(Boolean).join(' ');
    const plain = isBuy ? 'up' : 'down';
    const color = shoulders ? 'teal' : rounding[bar] ? (isBuy ? 'blue' : 'orange') : plain;
    const place = isBuy ? 'below' : 'above';
    const kinds = isBuy ? BUY_PATTERNS : SELL_PATTERNS;
    const tooltip = kinds.flatMap((name) => (signals[name][bar] ? SIGNALS[name].label : [])).join('\n');
    const label = { ...barLabel(bars, bar, place, text, color, shoulders), tooltip };
    if (drives[bar] && !shoulders)
      return [
        {
          kind: 'marker',
          at: label.at,
          glyph: `triangle-${plain}`,
          side: place,
          color,
          size: 7,
          text,
          tooltip,
        },
      ];
    return text ? [label] : [];
  });
}

function zigzagShapes(turns: Pivot[]): Shape[] {
  const points = turns.slice(-MOST_MARKS).map(({ bar, price }) => ({ x: bar, y: price }));
  return [{ kind: 'polyline', points, stroke: { color: 'purple/70' } }];
}

export const simplePatternSignalsStudy = defineStudy({
  id: 'simple-pattern-signals',
  name: 'Simple Pattern Signals',
  shortName: 'Patterns',
  family: 'Structure',
  description: 'Runs of closes, rounding tops and bottoms, inverse head and shoulders, and zigzag turns.',
  placement: 'overlay',
  method:
    "Three drives are three higher or lower closes in a row; a rounding top is five falling highs and a bottom five rising lows. By default a run signals once, and a signal is marked only where the side changes. A zigzag turn signals on the bar that confirms it. The head is the lowest of three zigzag lows, the shoulders differ by at most a share of the pattern's height, and a close over the neckline is a buy. Fibonacci levels count down from the range's high and are renewed daily.",
  params: {
    drives: param.bool('Three drives', true),
    roundingTop: param.bool('Rounding top', true),
    roundingBottom: param.bool('Rounding bottom', true),
    zigzag: param.bool('Zigzag', true),
    depth: param.int('Zigzag depth', 5),
    headAndShoulders: param.bool('Inverse head and shoulders', true),
    tolerance: param.float('Shoulders differ by, % of height', 35, 0, 100, 5),
    fibonacci: param.bool('Fibonacci levels', true),
    fibLength: param.int('Fibonacci range, bars', 50),
    labels: param.bool('Show BUY and SELL', true),
    repeat: param.bool('Signal on every bar of a run', false),
    everyLabel: param.bool('Mark every signal', false),
  },
  outputs: { ...SIGNALS, ...fibOutputs(LEVELS) },
  columns: ['high', 'low'],
  lookback: () => Infinity,
  compute(data, params) {
    const { bars } = data;
    const { high, low, close } = bars;
    const signals = blankSeries(SIGNALS, close.length);
    const { buy, sell, drivesUp, drivesDown, roundingBottom, roundingTop } = signals;
    const { headAndShoulders, zigzagLow, zigzagHigh } = signals;
    if (params.drives) markRuns(close, 1, 3, drivesUp, params.repeat);
    if (params.drives) markRuns(close, -1, 3, drivesDown, params.repeat);
    if (params.roundingBottom) markRuns(low, 1, 4, roundingBottom, params.repeat);
    if (params.roundingTop) markRuns(high, -1, 4, roundingTop, params.repeat);

    const turns: Pivot[] = [];
    confirmedPivots(bars, params.depth, params.depth).forEach((pivot, n, pivots) => {
      if (!extendZigzag(turns, pivot)) return;
      if (params.zigzag) (pivot.isHigh ? zigzagHigh : zigzagLow)[pivot.confirmed] = 1;
      if (pivot.isHigh || !params.headAndShoulders) return;
      const until = pivots[n + 1] ? pivots[n + 1].confirmed + 1 : close.length;
      const bar = necklineBreak(turns, close, until, params.tolerance);
      if (bar !== undefined) headAndShoulders[bar] = 1;
    });
    for (let i = 0; i < close.length; i++) {
      buy[i] = drivesUp[i] || roundingBottom[i] || headAndShoulders[i] || zigzagLow[i];
      sell[i] = drivesDown[i] || roundingTop[i] || zigzagHigh[i];
    }
    const levels = rangeLevels(data, params.fibLength, params.fibonacci);
    return {
      series: { ...signals, ...levels },
      visuals: () => ({
        shapes: [
          ...fibShapes(LEVELS, levels, Math.max(0, close.length - params.fibLength), 'Right'),
          ...asPart('Zigzag', params.zigzag ? zigzagShapes(turns) : []),
          ...asPart('Buy signals', signalShapes(bars, signals, 'buy', params)),
          ...asPart('Sell signals', signalShapes(bars, signals, 'sell', params)),
        ],
      }),
    };
  },
});

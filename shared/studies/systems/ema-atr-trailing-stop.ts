import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import { alignClosed } from '../../market/periods';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { colorByLean } from '../lean';
import { asPart, fillBetween, signalWhere, STOP_OUTPUTS, stopSeries } from '../parts';
import { defineStudy, output } from '../study';
import { colorCandles } from '../tints';
import { higherData, higherNeeds } from './higher-timeframe';
import { trailingStop } from './trailing-stop';

/** In ATRs. The net is the widest stop, with the other three shaded inside it. */
const WIDTHS = { Tight: 1, Normal: 1.5, Loose: 2, Widest: 3, Net: 3 };
const MODES = ['Tight', 'Normal', 'Loose', 'Widest', 'Net'] as const;
const MODE_LABELS = { Widest: 'Widest (FOMC)' };
const STACK = [8, 13, 21, 34];

/** 1 where each EMA is above the next slower one, -1 where each is below, else 0. */
function stacking(close: Float64Array): Float64Array {
  const [a, b, c, d] = STACK.map((length) => ta.ema(close, length));
  return ta.buildSeries(close.length, (i) => {
    const votes = ta.direction(a[i], b[i]) + ta.direction(b[i], c[i]) + ta.direction(c[i], d[i]);
    return Math.trunc(votes / 3) + 0;
  });
}

/** Bars that reach the stop without closing through it, and the first of them after each flip. */
function touchesOf({ high, low }: ta.RangeBars, stop: Float64Array, side: Float64Array): Float64Array[] {
  const touch = signalWhere(
    stop.length,
    (i) => i > 0 && side[i] === side[i - 1] && (side[i] > 0 ? low[i] <= stop[i - 1] : high[i] >= stop[i - 1]),
  );
  let awaited = false;
  const first = signalWhere(stop.length, (i) => {
    if (i > 0 && side[i] === -side[i - 1]) awaited = true;
    if (!awaited || !touch[i]) return false;
    awaited = false;
    return true;
  });
  return [touch, first];
}

function cloud(line: Float64Array, up: Float64Array, down: Float64Array): Shape[] {
  return [fillBetween(line, up, 'up/8'), fillBetween(down, line, 'down/8')];
}

export const emaAtrTrailingStopStudy = defineStudy({
  id: 'ema-atr-trailing-stop',
  name: 'EMA and ATR Trailing Stop',
  shortName: 'EMA Stop',
  family: 'Systems',
  description: 'A trend line coloured by four EMAs, with a stop that trails it by a multiple of the ATR.',
  method:
    'The stop is 1, 1.5, 2 or 3 ATRs from the EMA, never loosens, and changes sides on a close through it; the ' +
    'net shades all four and signals on the widest. The line is coloured where the 8, 13, 21 and 34 EMAs are in ' +
    'order, and candles by DMI(14) while ADX is above its level. The higher timeframe uses closed bars; left ' +
    'empty, it is the next of 5m, 30m, 4h, 1D, 1W, 1M, 3M and 12M.',
  placement: 'overlay',
  params: {
    length: param.int('EMA length', 13),
    atrLength: param.int('ATR length', 14),
    mode: { ...param.choice('Width', MODES, 'Normal'), labels: MODE_LABELS },
    clouds: param.bool('Clouds', true),
    colorBars: param.bool('Colour the candles by DMI', false),
    higher: param.bool('Add a higher timeframe', false),
    timeframe: param.timeframe('Higher timeframe'),
    adxLevel: param.float('ADX level', 20, 0, 100, 1),
    higherMode: { ...param.choice('Higher timeframe width', ['Same', ...MODES]), labels: MODE_LABELS },
  },
  outputs: {
    ...STOP_OUTPUTS,
    trendLine: output.line('Trend line', 'muted', { width: 2 }),
    structure: output.hidden('EMA order: 1 up, -1 down, 0 mixed'),
    dmiTrend: output.hidden('DMI trend: 1 up, -1 down, 0 weak'),
    higherStop: output.hidden('Higher stop'),
    higherUp: output.line('Higher uptrend', 'up', { plot: 'step', dash: 'dashed' }),
    higherDown: output.line('Higher downtrend', 'down', { plot: 'step', dash: 'dashed' }),
    higherTrendLine: output.line('Higher trend line', 'muted', { plot: 'step' }),
    higherDirection: output.hidden('Higher direction: 1 up, -1 down'),
    touch: output.signal('Touches the stop'),
    firstTouch: output.signal('First touch after a turn'),
    mirrored: output.signal('The two stops are on opposite sides'),
  },
  colorNames: { up: 'Bullish', down: 'Bearish', muted: 'Neutral' },
  columns: ['high', 'low'],
  needs: ({ higher, timeframe }) => (higher ? higherNeeds(timeframe) : {}),
  lookback: () => Infinity,
  compute(data, { length, atrLength, mode, clouds, colorBars, adxLevel, higher, timeframe, higherMode }) {
    const { bars } = data;
    const count = bars.time.length;
    const stopOf = ({ bars: its }: MarketData, width = WIDTHS[mode]): ReturnType<typeof stopSeries> =>
      stopSeries(trailingStop(ta.ema(its.close, length), ta.scale(ta.atr(its, atrLength), width), its.close));
    const own = stopOf(data);
    const trendLine = ta.ema(bars.close, length);
    const structure = stacking(bars.close);
    const [plus, minus, adx] = ta.dmi(bars, 14, 14);
    const dmiTrend = ta.buildSeries(count, (i) =>
      adx[i] > adxLevel ? Math.sign(plus[i] - minus[i]) : 0 * adx[i],
    );
    const [touch, firstTouch] = touchesOf(bars, own.stop, own.direction);

    const other = higher ? higherData(data, timeframe) : undefined;
    const closed = other && alignClosed(data, other);
    const fromHigher = (values: Float64Array | undefined): Float64Array =>
      values && closed
        ? ta.buildSeries(count, (i) => values[closed[i]] ?? NaN)
        : ta.constantSeries(count, NaN);
    const otherMode = higherMode === 'Same' ? mode : higherMode;
    const above = other && stopOf(other, WIDTHS[otherMode]);
    const higherDirection = fromHigher(above?.direction);
    const series = {
      ...own,
      trendLine,
      structure,
      dmiTrend,
      higherStop: fromHigher(above?.stop),
      higherUp: fromHigher(above?.up),
      higherDown: fromHigher(above?.down),
      higherTrendLine: fromHigher(other && ta.ema(other.bars.close, length)),
      higherDirection,
      touch,
      firstTouch,
      mirrored: signalWhere(count, (i) => own.direction[i] === -higherDirection[i]),
    };
    return {
      series,
      visuals() {
        const net = (
          part: string,
          its: MarketData,
          line: Float64Array,
          align = (values: Float64Array) => values,
        ): Shape[] =>
          [WIDTHS.Tight, WIDTHS.Normal, WIDTHS.Loose].flatMap((width) => {
            const { up, down } = stopOf(its, width);
            return asPart(part, cloud(line, align(up), align(down)));
          });
        const { higherTrendLine, higherUp, higherDown } = series;
        return {
          colors: {
            trendLine: colorByLean(structure),
            higherTrendLine: colorByLean(fromHigher(other && stacking(other.bars.close))),
          },
          shapes: [
            ...(mode === 'Net' ? net('Net', data, trendLine) : []),
            ...(other && otherMode === 'Net' ? net('Higher net', other, higherTrendLine, fromHigher) : []),
            ...asPart('Cloud', clouds ? cloud(trendLine, own.up, own.down) : []),
            ...asPart('Higher cloud', clouds && other ? cloud(higherTrendLine, higherUp, higherDown) : []),
            ...colorCandles(colorBars, dmiTrend),
          ],
        };
      },
    };
  },
});

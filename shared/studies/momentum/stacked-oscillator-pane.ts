import type { MarketData } from '../../analysis/market-data';
import type { ComputeParams } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import * as ta from '../../ta';
import { defineStudy, output } from '../study';
import { tintRuns } from '../tints';
import { LANE_HEIGHT, LANE_MIDDLE, stackLanes, type Lane } from './oscillator-lanes';
import { STACKED_PARAMS, type OwnSource } from './stacked-oscillator-params';
import { ultimateOscillatorStudy } from './ultimate-oscillator';

type Params = ComputeParams<typeof STACKED_PARAMS>;
type Pair = Lane['pair'];

/** From the middle of a lane to its edge. */
const DEVIATIONS = 3;

const OUTPUTS = {
  tsi: output.line('TSI', 'blue'),
  tsiSignal: output.line('TSI signal', 'orange'),
  tsiAverage: output.line('TSI average', 'muted'),
  tsiHistogram: output.hidden('TSI histogram'),
  rsi: output.line('RSI', 'purple'),
  fastRsi: output.line('Fast RSI', 'purple/50'),
  rsiAverage: output.line('RSI average', 'muted'),
  stochRsiK: output.line('Stochastic RSI %K', 'blue'),
  stochRsiD: output.line('Stochastic RSI %D', 'orange'),
  stochK: output.line('Stochastic %K', 'teal'),
  stochD: output.line('Stochastic %D', 'orange'),
  uo: output.line('UO', 'pink'),
  uoAverage: output.line('UO average', 'muted'),
  ao: output.line('AO', 'yellow'),
  aoAverage: output.line('AO average', 'muted'),
  macd: output.line('MACD', 'blue'),
  macdSignal: output.line('MACD signal', 'orange'),
};

/** Both lines go on the first one's scale, so that they cross where the originals do. */
function bounded(pair: Pair, { scaling, scalingLength }: Params): Pair {
  const [line] = pair;
  const fit = (place: (values: Float64Array) => Float64Array): Pair =>
    pair.map((values) => ta.clamp(place(values), 0, LANE_HEIGHT)) as Pair;
  if (scaling === 'Min-max') return fit((values) => ta.rescale(values, scalingLength, line));
  const squares = ta.wma(ta.multiply(line, line), scalingLength);
  const deviation = ta.mapSeries(squares, (square) => Math.sqrt(Math.max(0, square)));
  const zero = ta.constantSeries(line.length, 0);
  return fit((values) => ta.standardise(values, zero, deviation, LANE_MIDDLE / DEVIATIONS, LANE_MIDDLE));
}

function smoothedPair(raw: Float64Array, smoothK: number, smoothD: number): Pair {
  const k = ta.sma(raw, smoothK);
  return [k, ta.sma(k, smoothD)];
}

function sourceOf(bars: Bars, own: OwnSource, { source }: Params): Float64Array {
  if (own === 'Shared') return source;
  return own === 'hl2' || own === 'hlc3' ? ta[own](bars) : bars[own];
}

const LANES = {
  showTsi(_data, p) {
    const tsi = ta.mapSeries(ta.tsi(p.source, p.tsiShort, p.tsiLong), (value) => LANE_MIDDLE * (1 + value));
    const tsiSignal = ta.ema(tsi, p.tsiSignal);
    const tsiHistogram = ta.combine(tsi, tsiSignal, (a, b) => LANE_MIDDLE + a - b);
    const series = { tsi, tsiSignal, tsiHistogram, tsiAverage: ta.sma(tsi, p.tsiAverage) };
    return { title: 'TSI', series, pair: [tsi, tsiSignal], histogram: tsiHistogram, offset: p.tsiOffset / 2 };
  },
  showRsi(_data, p) {
    const rsi = ta.rsi(p.source, p.rsiLength);
    const rsiAverage = ta.sma(rsi, p.rsiAverage);
    const fastRsi = p.showFastRsi ? ta.rsi(p.source, p.fastRsiLength) : ta.constantSeries(rsi.length, NaN);
    const series = { rsi, fastRsi, rsiAverage };
    return {
      title: 'RSI',
      series,
      pair: [fastRsi, rsi],
      pale: ta.subtract(rsi, rsiAverage),
      offset: p.rsiOffset,
    };
  },
  showStochRsi({ bars }, p) {
    const rsi = ta.rsi(sourceOf(bars, p.stochRsiSource, p), p.stochRsiSourceLength);
    const pair = smoothedPair(ta.stoch(rsi, rsi, rsi, p.stochRsiLength), p.stochRsiK, p.stochRsiD);
    return {
      title: 'Stoch RSI',
      series: { stochRsiK: pair[0], stochRsiD: pair[1] },
      pair,
      offset: p.stochRsiOffset,
    };
  },
  showStoch({ bars }, p) {
    const source = sourceOf(bars, p.stochSource, p);
    const pair = smoothedPair(ta.stoch(source, bars.high, bars.low, p.stochLength), p.stochK, p.stochD);
    return { title: 'Stoch', series: { stochK: pair[0], stochD: pair[1] }, pair, offset: p.stochOffset };
  },
  showUo(data, p) {
    const lengths = { fast: p.uoFast, middle: p.uoMiddle, slow: p.uoSlow };
    const { uo } = ultimateOscillatorStudy.compute(data, lengths).series;
    const uoAverage = ta.sma(uo, p.uoAverage);
    return { title: 'UO', series: { uo, uoAverage }, pair: [uo, uoAverage], offset: p.uoOffset };
  },
  showAo(_data, p) {
    const raw = ta.subtract(ta.sma(p.aoSource, p.aoFast), ta.sma(p.aoSource, p.aoSlow));
    const [ao, aoAverage] = bounded([raw, ta.sma(raw, p.aoAverage)], p);
    return {
      title: 'AO',
      series: { ao, aoAverage },
      pair: [ao, aoAverage],
      histogram: p.aoArea ? ao : undefined,
    };
  },
  showMacd({ bars }, p) {
    const source = sourceOf(bars, p.macdSource, p);
    const raw = ta.subtract(ta.ema(source, p.macdFast), ta.ema(source, p.macdSlow));
    const average: ta.Average = ta.AVERAGES[p.macdSignalType];
    const pair = bounded([raw, average.compute(raw, p.macdSignal, bars.volume)], p);
    return { title: 'MACD', series: { macd: pair[0], macdSignal: pair[1] }, pair };
  },
} satisfies Record<string, (data: MarketData, params: Params) => Lane>;

export const stackedOscillatorPaneStudy = defineStudy({
  id: 'stacked-oscillator-pane',
  name: 'Stacked Oscillators',
  shortName: 'Oscillators',
  family: 'Momentum',
  description: 'TSI, two RSIs, both stochastics, Ultimate, Awesome and MACD in one pane, a lane each.',
  method:
    'Every value runs from 0 to 100, whichever lane it is drawn in, and is missing while its lane is off. TSI is ' +
    'halved and centred on 50. As z-scores, AO and MACD keep zero at 50 and reach the edge at three times their ' +
    'weighted root mean square. The pane is shaded where RSI is on the same side of both 50 and its average.',
  placement: 'pane',
  height: 4,
  params: STACKED_PARAMS,
  outputs: OUTPUTS,
  columns: ['open', 'high', 'low'],
  lookback: (p) =>
    Math.max(
      ta.tsiLookback(p.tsiShort, p.tsiLong) + Math.max(ta.emaLookback(p.tsiSignal), p.tsiAverage),
      ta.rsiLookback(Math.max(p.rsiLength, p.fastRsiLength)) + p.rsiAverage,
      ta.rsiLookback(p.stochRsiSourceLength) + p.stochRsiLength + p.stochRsiK + p.stochRsiD,
      p.stochLength + p.stochK + p.stochD,
      Math.max(p.uoFast, p.uoMiddle, p.uoSlow) + p.uoAverage,
      Math.max(p.aoFast, p.aoSlow) + Math.max(p.aoAverage, p.scalingLength),
      ta.emaLookback(Math.max(p.macdFast, p.macdSlow)) +
        Math.max(ta.AVERAGES[p.macdSignalType].lookback(p.macdSignal), p.scalingLength),
    ),
  compute(data, params) {
    const count = data.bars.time.length;
    const switches = Object.keys(LANES) as (keyof typeof LANES)[];
    const lanes: Lane[] = switches.filter((name) => params[name]).map((name) => LANES[name](data, params));
    const missing = ta.constantSeries(count, NaN);
    const series: Record<keyof typeof OUTPUTS, Float64Array> = Object.assign(
      Object.fromEntries(Object.keys(OUTPUTS).map((name) => [name, missing])),
      ...lanes.map((lane) => lane.series),
    );
    return {
      series,
      visuals() {
        const { rsi, rsiAverage } = series;
        const background = tintRuns({ kind: 'background' }, params.rsiBackground ? count : 0, (i) => {
          if (rsi[i] > Math.max(LANE_MIDDLE, rsiAverage[i])) return 'up/8';
          return rsi[i] < Math.min(LANE_MIDDLE, rsiAverage[i]) ? 'down/8' : undefined;
        });
        const stack = stackLanes(lanes, params.titles);
        const shading = background.map((tint) => ({ ...tint, part: 'RSI shading' }));
        return { ...stack, shapes: [...shading, ...stack.shapes] };
      },
    };
  },
});

import { param, type ComputeParams, type NumberParam } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import type { Bars } from '../../market/bars';
import * as ta from '../../ta';
import { colorEach, signalWhere, zone } from '../parts';
import { arrowOutputs } from '../lean';
import { defineStudy, output } from '../study';
import { dashboard, dial, pairMatrix, phaseHistory, priceMarks, priceTint, spiral } from './phase-visuals';
import { alignment, holdSamples, type Oscillator } from './phasors';

const COHERENT = 0.6;
const COLLAPSE_BARS = 5;
const MACD_SCALE_BARS = 50;

const ownLength = (name: string): NumberParam => param.int(`${name} length (0: the common one)`, 0, 0);

const PARAMS = {
  length: param.int('Oscillator length', 14, 2),
  threshold: param.float('Coherence threshold', 0.8, 0.1, 1, 0.05),
  smoothing: param.int('Coherence smoothing', 2, 1, 100),
  tolerance: param.float('Phase lock tolerance, degrees', 35, 1, 180, 1),
  agreement: param.float('Pair agreement', 0.7, 0, 1, 0.05),
  minPairs: param.int('Least agreeing pairs', 4, 0, 28),
  collapseDrop: param.float('Collapse drop', 0.55, 0.05, 1, 0.05),
  macdFast: param.int('MACD fast length', 12),
  macdSlow: param.int('MACD slow length', 26),
  macdSignal: param.int('MACD signal length', 9),
  tsiShort: param.int('TSI short length', 13),
  tsiLong: param.int('TSI long length', 25),
  useRsi: param.bool('RSI', true),
  useMacd: param.bool('MACD histogram', true),
  useStoch: param.bool('Stochastic', true),
  useCci: param.bool('CCI', true),
  useWilliams: param.bool('Williams %R', true),
  useMfi: param.bool('Money flow', true),
  useRoc: param.bool('Rate of change', true),
  useTsi: param.bool('TSI', true),
  table: param.bool('Table', true),
  dial: param.bool('Dial', true),
  history: param.bool('Phase history', false),
  historyStep: param.int('Bars per history column', 1, 1, 100),
  matrix: param.bool('Pair matrix', false),
  tint: param.bool('Tint the price pane', false),
  spiral: param.bool('Spiral', false),
  sampleRate: param.int('Measure every, bars', 1, 1, 100),
  rsiLength: ownLength('RSI'),
  stochLength: ownLength('Stochastic'),
  stochSmoothing: param.int('Stochastic smoothing', 3, 1, 100),
  cciLength: ownLength('CCI'),
  williamsLength: ownLength('Williams %R'),
  mfiLength: ownLength('Money flow'),
  rocLength: ownLength('Rate of change'),
  historyColumns: param.int('History columns', 12, 3, 40),
  spiralBars: param.int('Spiral length, bars', 200, 10, 5000),
  priceMarks: param.bool('Mark signals on the price', true),
};

/** -1 at `oversold` and 1 at `overbought`. */
function between(values: Float64Array, oversold: number, overbought: number): Float64Array {
  const result = ta.scale(values, 2 / (overbought - oversold));
  const middle = (overbought + oversold) / (overbought - oversold);
  for (let i = 0; i < result.length; i++) result[i] -= middle;
  return result;
}

const capped = (values: Float64Array, factor = 1): Float64Array => ta.clamp(ta.scale(values, factor), -1, 1);

function oscillatorsOf(bars: Bars, p: ComputeParams<typeof PARAMS>): Oscillator[] {
  const { high, low, close, volume } = bars;
  const own = (length: number): number => length || p.length;
  const macd = (): Float64Array => {
    const [, , histogram] = ta.macd(close, p.macdFast, p.macdSlow, p.macdSignal);
    return capped(ta.divide(histogram, ta.stdev(histogram, MACD_SCALE_BARS)));
  };
  const moneyFlow = (): Float64Array => {
    const values = between(ta.mfi(ta.hlc3(bars), volume, own(p.mfiLength)), 20, 80);
    const traded = ta.sum(volume, own(p.mfiLength));
    for (let i = 0; i < values.length; i++) if (!(traded[i] + volume[i] > 0)) values[i] = NaN;
    return values;
  };
  return [
    p.useRsi && { name: 'RSI', values: between(ta.rsi(close, own(p.rsiLength)), 30, 70) },
    p.useMacd && { name: 'MACD', values: macd() },
    p.useStoch && {
      name: 'Stoch',
      values: between(ta.sma(ta.stoch(close, high, low, own(p.stochLength)), p.stochSmoothing), 20, 80),
    },
    p.useCci && { name: 'CCI', values: capped(ta.cci(close, own(p.cciLength)), 1 / 200) },
    p.useWilliams && { name: '%R', values: between(ta.wpr(bars, own(p.williamsLength)), -80, -20) },
    p.useMfi && { name: 'MFI', values: moneyFlow(), optional: true },
    p.useRoc && { name: 'ROC', values: capped(ta.roc(close, own(p.rocLength)), 1 / 10) },
    p.useTsi && { name: 'TSI', values: capped(ta.tsi(close, p.tsiShort, p.tsiLong), 100 / 50) },
  ].filter((oscillator) => oscillator !== false);
}

export const oscillatorPhaseCoherenceStudy = defineStudy({
  id: 'oscillator-phase-coherence',
  name: 'Oscillator Phase Coherence',
  shortName: 'Coherence',
  family: 'Spectral',
  description: 'How closely eight oscillators point the same way, from 0 to 1.',
  method:
    "An oscillator's phase is atan2(change, value), once scaled to about ±1; coherence is the length of the mean " +
    'of their unit arrows. An alignment is a cross of the threshold with all phases locked and enough pairs ' +
    'agreeing. A collapse is the first bar of a large five-bar drop from above 0.6. MACD is scaled by its ' +
    '50-bar deviation, and money flow is left out where there is no volume. Between samples, counted from the first ' +
    'stored bar, the readings are held. The phase history has its newest column on the right, like the chart.',
  placement: 'pane',
  params: PARAMS,
  outputs: {
    coherence: output.line('Coherence', 'up'),
    phase: output.hidden('Dominant phase, degrees'),
    strength: output.hidden('Strength'),
    pairs: output.hidden('Agreeing pairs'),
    collapseRisk: output.hidden('Collapse risk, percent'),
    state: output.hidden('State: 2 locked, 1 coherent, 0 scattered, -1 collapse'),
    locked: output.signal('Phases are locked'),
    ...arrowOutputs('Aligns upwards', 'Aligns downwards'),
    collapse: output.signal('Collapses', { glyph: 'circle', side: 'below', color: 'orange' }),
    locks: output.signal('Phases lock'),
  },
  colorNames: { up: 'Bullish phase', down: 'Bearish phase' },
  levels: [0, 1],
  columns: ['high', 'low', 'volume'],
  lookback: (p) =>
    Math.max(
      ta.rsiLookback(p.rsiLength || p.length),
      Math.max(p.length, p.stochLength, p.cciLength, p.williamsLength, p.mfiLength, p.rocLength) +
        p.stochSmoothing,
      ta.macdLookback(p.macdFast, p.macdSlow, p.macdSignal) + MACD_SCALE_BARS,
      ta.tsiLookback(p.tsiShort, p.tsiLong),
    ) +
    p.smoothing +
    COLLAPSE_BARS +
    p.sampleRate,
  compute({ bars, offset }, params) {
    const count = bars.time.length;
    const oscillators = oscillatorsOf(bars, params);
    if (oscillators.length < 2)
      throw new ChartroomError('invalid', 'Phase coherence needs at least two oscillators.');
    const measured = alignment(oscillators, count, params.agreement, params.tolerance);
    for (const values of Object.values(measured)) holdSamples(values, params.sampleRate, offset);
    const { phase, amplitude, pairs, locked, ...raw } = measured;
    const coherence = ta.sma(raw.coherence, params.smoothing);
    const before = ta.shift(coherence, COLLAPSE_BARS);
    const drop = ta.subtract(before, coherence);
    const collapsing = (i: number): boolean => drop[i] > params.collapseDrop && before[i] > COHERENT;
    const crossed = ta.crossOver(coherence, params.threshold);
    const minPairs = Math.min(params.minPairs, (oscillators.length * (oscillators.length - 1)) / 2);
    const aligns = (i: number): boolean => crossed[i] === 1 && locked[i] === 1 && pairs[i] >= minPairs;
    const series = {
      coherence,
      phase,
      strength: ta.multiply(coherence, amplitude),
      pairs,
      collapseRisk: ta.clamp(ta.divide(drop, ta.clamp(before, 0.1, 1), 100), 0, 100),
      state: ta.buildSeries(count, (i) => {
        if (coherence[i] > params.threshold && locked[i]) return 2;
        return coherence[i] > COHERENT ? 1 : collapsing(i) ? -1 : 0 * coherence[i];
      }),
      locked,
      bullish: signalWhere(count, (i) => aligns(i) && Math.abs(phase[i]) < 90),
      bearish: signalWhere(count, (i) => aligns(i) && Math.abs(phase[i]) > 90),
      collapse: signalWhere(count, (i) => collapsing(i) && !collapsing(i - 1)),
      locks: signalWhere(count, (i) => locked[i] === 1 && locked[i - 1] === 0),
    };
    return {
      series,
      visuals() {
        const last = count - 1;
        const ready = Number.isFinite(coherence[last] + phase[last]);
        const active = oscillators.filter(({ values }) => Number.isFinite(values[last] + values[last - 1]));
        const shapes = [
          { ...zone(params.threshold, 1, 'blue/8'), part: 'Above the threshold' },
          ready && params.table && dashboard(series, last),
          ready && params.dial && dial(active, last),
          ready && params.history && phaseHistory(active, last, params),
          ready && params.matrix && pairMatrix(active, last),
          params.spiral && spiral(bars, series, params.spiralBars),
          ...(params.priceMarks ? priceMarks(bars, series) : []),
          ...(params.tint ? priceTint(series) : []),
        ].filter((shape) => shape !== false);
        const sides = colorEach(count, ['down', 'up'], (i) => Number(Math.abs(phase[i]) < 90));
        return { shapes, colors: { coherence: sides } };
      },
    };
  },
});

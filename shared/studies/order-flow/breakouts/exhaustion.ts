import type { Bars } from '../../../market/bars';
import * as ta from '../../../ta';
import type { SidedVolume } from '../delta';
import type { Params } from './params';

export interface Oscillator {
  name: string;
  values: Float64Array;
  oversold: number;
  overbought: number;
}

function deMarker({ high, low }: Bars, length: number): Float64Array {
  const gains = (moves: Float64Array): Float64Array =>
    ta.sma(
      ta.mapSeries(moves, (move) => Math.max(move, 0)),
      length,
    );
  const up = gains(ta.change(high));
  return ta.divide(up, ta.add(up, gains(ta.scale(ta.change(low), -1))), 100);
}

/** Of %K and its %D, the one nearer the middle, so that it is at an extreme only if both are. */
function stochastic({ high, low, close }: Bars, length: number, signal: number): Float64Array {
  const k = ta.stoch(close, high, low, length);
  return ta.combine(k, ta.sma(k, signal), (a, b) =>
    a > 50 ? Math.max(50, Math.min(a, b)) : Math.min(50, Math.max(a, b)),
  );
}

function stochasticRsi({ close }: Bars, length: number): Float64Array {
  const rsi = ta.rsi(close, length);
  return ta.stoch(rsi, rsi, rsi, length);
}

export function oscillatorsOf(bars: Bars, params: Params): Oscillator[] {
  const typical = ta.hlc3(bars);
  const all: [string, number, number, number, (length: number) => Float64Array][] = [
    ['RSI', params.rsi, 30, 70, (length) => ta.rsi(bars.close, length)],
    ['Stoch', params.stochastic, 20, 80, (length) => stochastic(bars, length, params.stochasticSignal)],
    ['%R', params.williams, -80, -20, (length) => ta.wpr(bars, length)],
    ['CCI', params.cci, -100, 100, (length) => ta.cci(typical, length)],
    ['MFI', params.mfi, 20, 80, (length) => ta.mfi(typical, bars.volume, length)],
    ['DeM', params.deMarker, 30, 70, (length) => deMarker(bars, length)],
    ['SRSI', params.stochasticRsi, 20, 80, (length) => stochasticRsi(bars, length)],
  ];
  return all.flatMap(([name, length, oversold, overbought, compute]) =>
    length > 0 ? { name, values: compute(length), oversold, overbought } : [],
  );
}

export function isExtreme({ values, oversold, overbought }: Oscillator, bar: number, side: number): boolean {
  return side > 0 ? values[bar] >= overbought : values[bar] <= oversold;
}

export function exhaustionLookback(params: Params): number {
  const { rsi, stochasticRsi, stochastic, stochasticSignal, williams, cci, mfi, deMarker } = params;
  const settled = (length: number): number => (length > 0 ? ta.rsiLookback(length) : 0);
  const windows = [stochastic + stochasticSignal, williams, cci, mfi, deMarker, params.spikeLength];
  return params.voteBars + Math.max(settled(rsi), settled(stochasticRsi) + stochasticRsi, ...windows);
}

/** Enough oscillators at an extreme while the opposing side's volume spikes. A tie is overbought. */
export function exhaustion(
  oscillators: Oscillator[],
  { buy, sell }: SidedVolume,
  params: Params,
): [
  overboughtVotes: Float64Array,
  overbought: Float64Array,
  oversoldVotes: Float64Array,
  oversold: Float64Array,
] {
  const { votes, voteBars, spikeLength, spikeVolume, spikeScore } = params;
  const count = buy.length;
  const [[overboughtVotes, overbought], [oversoldVotes, oversold]] = [1, -1].map((side) => {
    const cast = ta.constantSeries(count, 0);
    for (const { values, overbought: upper, oversold: lower } of oscillators) {
      const extreme = side > 0 ? upper : -lower;
      for (let i = 0; i < count; i++) cast[i] += +(side * values[i] >= extreme);
    }
    const lasting = ta.highest(cast, voteBars);
    const volume = side > 0 ? sell : buy;
    const [usual, deviation] = [ta.sma(volume, spikeLength), ta.stdev(volume, spikeLength)];
    const fires = ta.constantSeries(count, 0);
    for (let i = 0; i < count; i++) {
      if (!(lasting[i] >= votes)) continue;
      fires[i] = Number(
        volume[i] > spikeVolume * usual[i] || (volume[i] - usual[i]) / deviation[i] > spikeScore,
      );
    }
    return [lasting, fires];
  });
  for (let i = 0; i < count; i++)
    if (overbought[i] && oversold[i]) (overboughtVotes[i] >= oversoldVotes[i] ? oversold : overbought)[i] = 0;
  return [overboughtVotes, overbought, oversoldVotes, oversold];
}

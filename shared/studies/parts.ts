// Pieces that many studies are assembled from.
import type { MarketData } from '../analysis/market-data';
import { ChartroomError } from '../errors';
import type { Bars } from '../market/bars';
import type { Color } from '../shapes/color';
import type { Point, Shape } from '../shapes/shape';
import {
  bandsAround,
  buildSeries,
  crossOver,
  crossUnder,
  doubtTrim,
  vwap,
  type Bands,
  type TrailingStop,
} from '../ta';
import { output, type BarColors, type SeriesOutput, type SignalOutput, type StudyResult } from './study';

export function fillBetween(upper: Float64Array, lower: Float64Array, fill: Color, inverted?: Color): Shape {
  return { kind: 'band', x: 0, upper, lower, fill, ...(inverted && { invertedFill: inverted }) };
}

/** Shapes that are styled and hidden together. */
export function asPart(part: string, shapes: Shape[]): Shape[] {
  return shapes.map((shape) => ({ ...shape, part }));
}

/** Shades a pane between two levels, such as RSI's 30 and 70. */
export function zone(low: number, high: number, fill: Color): Shape {
  return { kind: 'box', from: { x: 0, y: low }, to: { x: 1, y: high }, fill, extend: 'both' };
}

/** The last `count` values that are not missing, for a polyline. */
export function latestPoints(values: Float64Array, count: number): Point[] {
  const from = Math.max(0, values.length - count);
  return Array.from(values.subarray(from), (y, i) => ({ x: from + i, y })).filter(({ y }) =>
    Number.isFinite(y),
  );
}

export function colorEach(length: number, palette: Color[], pick: (bar: number) => number): BarColors {
  return { palette, index: new Uint8Array(length).map((_, bar) => pick(bar)) };
}

export function colorBySlope(values: Float64Array): BarColors {
  return colorEach(values.length, ['down', 'up'], (i) => Number(values[i] > values[i - 1]));
}

export function colorBySign(values: Float64Array): BarColors {
  return colorEach(values.length, ['down', 'up'], (i) => Number(values[i] >= 0));
}

/** Green above zero and red below, paler while the bars shrink. */
export function colorByMomentum(values: Float64Array): BarColors {
  return colorEach(
    values.length,
    ['down', 'down/45', 'up/45', 'up'],
    (i) => 2 * Number(values[i] >= 0) + Number(values[i] > values[i - 1]),
  );
}

export function signalWhere(length: number, holds: (bar: number) => boolean): Float64Array {
  return buildSeries(length, (i) => (holds(i) ? 1 : 0));
}

type Crosses<Value> = Record<'bullish' | 'bearish', Value>;

/** A pair of unpainted signals, such as "Crosses above signal" and "Crosses below signal". */
export function crossOutputs(what: string): Crosses<SignalOutput> {
  return { bullish: output.signal(`Crosses above ${what}`), bearish: output.signal(`Crosses below ${what}`) };
}

export function crosses(line: Float64Array, other: Float64Array | number): Crosses<Float64Array> {
  return { bullish: crossOver(line, other), bearish: crossUnder(line, other) };
}

type BandName = 'basis' | 'upper' | 'lower';

export function bandOutputs(color: Color, basisColor: Color = color): Record<BandName, SeriesOutput> {
  return {
    basis: output.line('Basis', basisColor),
    upper: output.line('Upper', color),
    lower: output.line('Lower', color),
  };
}

export function bandResult([basis, upper, lower]: Bands, fill: Color): StudyResult<BandName> {
  return { series: { basis, upper, lower }, visuals: () => ({ shapes: [fillBetween(upper, lower, fill)] }) };
}

/** The volume column, for a study that means nothing without it. */
export function requireVolume({ bars, info, offset }: MarketData): Float64Array {
  const { volume } = bars;
  if (volume.length === 0 || volume.some((value) => value > 0)) return volume;
  if (offset === 0)
    throw new ChartroomError('missing-data', `${info.symbol} has no volume, which this study needs.`);
  doubtTrim();
  return volume;
}

/** The bars, for a study that means nothing without their volume. */
export function volumeBars(data: MarketData): Bars {
  requireVolume(data);
  return data.bars;
}

/** A trailing stop for the study's value, with a line for each side so that they are not joined at a flip. */
export const STOP_OUTPUTS = {
  stop: output.hidden('Stop'),
  up: output.line('Uptrend', 'up'),
  down: output.line('Downtrend', 'down'),
  direction: output.hidden('Direction: 1 up, -1 down'),
  bullish: output.signal('Turns up', { glyph: 'triangle-up', side: 'below', color: 'up' }),
  bearish: output.signal('Turns down', { glyph: 'triangle-down', side: 'above', color: 'down' }),
};

export function stopSeries([stop, pineDirection]: TrailingStop): Record<
  keyof typeof STOP_OUTPUTS,
  Float64Array
> {
  const direction = buildSeries(stop.length, (i) => (Number.isNaN(stop[i]) ? NaN : -pineDirection[i]));
  const side = (wanted: number): Float64Array =>
    buildSeries(stop.length, (i) => (direction[i] === wanted ? stop[i] : NaN));
  return { stop, up: side(1), down: side(-1), direction, ...crosses(direction, 0) };
}

/** The stop's series, with the room between it and the close shaded. */
export function stopResult(stop: TrailingStop, close: Float64Array): StudyResult<keyof typeof STOP_OUTPUTS> {
  const series = stopSeries(stop);
  return {
    series,
    visuals: () => ({
      shapes: [fillBetween(close, series.up, 'up/8'), fillBetween(series.down, close, 'down/8')],
    }),
  };
}

export const VWAP_OUTPUTS = {
  vwap: output.line('VWAP', 'blue', { width: 2 }),
  upper: output.line('Upper', 'green'),
  lower: output.line('Lower', 'green'),
};

/** With a `multiple` of zero there are no bands. */
export function vwapResult(
  data: MarketData,
  source: Float64Array,
  anchors: Float64Array,
  multiple: number,
): StudyResult<keyof typeof VWAP_OUTPUTS> {
  const [mean, upper, lower] = bandsAround(...vwap(source, requireVolume(data), anchors), multiple || NaN);
  return {
    series: { vwap: mean, upper, lower },
    visuals: () => ({ shapes: [fillBetween(upper, lower, 'green/6')] }),
  };
}

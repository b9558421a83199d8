import type { Bars } from '../../../market/bars';
import { withOpacity, type Color } from '../../../shapes/color';
import type { MarkerGlyph, PolylineShape, Shape } from '../../../shapes/shape';
import * as ta from '../../../ta';
import { clamp } from '../../../util/clamp';
import { latestSignals, signColor } from '../../marks';
import { fillBetween } from '../../parts';
import { tintRuns } from '../../tints';
import { MARKERS, MEASURE_OUTPUTS, type Params, type Series } from './declaration';

const PAINTED_BARS = 3000;
const STEPS = 4;

type Shade = (bar: number) => Color | undefined;

/** How far the line is outside the divergence levels. */
function pastLevels({ line, levelHigh, levelLow }: Series): Float64Array {
  return line.map((value, i) => Math.max(0, value - levelHigh[i]) + Math.min(0, value - levelLow[i]));
}

/** The hue of a measure's sign, from `faint` to `strong` opacity: a step up as it grows, a step down as it shrinks. */
function gradient(series: Series, measure: Params['fill'], faint: number, strong: number): Shade {
  if (measure === 'None') return () => undefined;
  const values = measure === 'Divergence levels' ? pastLevels(series) : series[MEASURE_OUTPUTS[measure]];
  const steps = new Uint8Array(values.length);
  for (let i = 1; i < values.length; i++) {
    const grows = Math.sign(Math.abs(values[i]) - Math.abs(values[i - 1]));
    if (values[i] * values[i - 1] > 0) steps[i] = clamp(steps[i - 1] + grows, 0, STEPS);
  }
  return (bar) => {
    const opacity = Math.round(faint + ((strong - faint) * steps[bar]) / STEPS);
    return values[bar] ? `${values[bar] > 0 ? 'up' : 'down'}/${opacity}` : undefined;
  };
}

function columns(values: Float64Array, halfWidth: number, shade: Shade): Shape[] {
  const shapes: Shape[] = [];
  for (let x = Math.max(0, values.length - PAINTED_BARS); x < values.length; x++) {
    const fill = values[x] ? shade(x) : undefined;
    if (fill)
      shapes.push({
        kind: 'box',
        from: { x: x - halfWidth, y: 0 },
        to: { x: x + halfWidth, y: values[x] },
        fill,
      });
  }
  return shapes;
}

/** In runs of the colour that `leans` gives each bar. */
function averageLine(values: Float64Array, leans: Float64Array): Shape[] {
  const runs: PolylineShape[] = [];
  for (let x = Math.max(1, values.length - PAINTED_BARS); x < values.length; x++) {
    if (Number.isNaN(values[x] + values[x - 1])) continue;
    const color = signColor(leans[x]);
    if (runs.at(-1)?.stroke?.color !== color)
      runs.push({ kind: 'polyline', points: [{ x: x - 1, y: values[x - 1] }], stroke: { color, width: 2 } });
    runs[runs.length - 1].points.push({ x, y: values[x] });
  }
  return runs.map((run) => ({ ...run, part: 'Averages' }));
}

function columnShade(series: Series, by: Params['buyColor'], side: number): Shade {
  if (by === 'Side') return (bar) => `${side > 0 ? 'up' : 'down'}/${side * series.delta[bar] > 0 ? 85 : 35}`;
  if (by === 'Winning side') return (bar) => withOpacity(signColor(series.delta[bar]), 85);
  const graded = gradient(series, by, 35, 90);
  return (bar) => graded(bar) ?? 'muted/35';
}

function columnShapes(series: Series, params: Params): Shape[] {
  const leans = series[MEASURE_OUTPUTS[params.lineColor]];
  return (['buy', 'sell'] as const).flatMap((name): Shape[] => {
    const side = name === 'buy' ? 1 : -1;
    return [
      ...columns(ta.scale(series[name], side), 0.38, columnShade(series, params[`${name}Color`], side)),
      ...(params.averages ? averageLine(ta.scale(series[`${name}Average`], side), leans) : []),
    ];
  });
}

/** The divergence levels as steps, coloured by the side of them that the line is on. */
function levelShapes({ line, levelHigh, levelLow }: Series): Shape[] {
  const shapes: Shape[] = [];
  for (
    let end = line.length - 1, start = end;
    end >= Math.max(0, line.length - PAINTED_BARS);
    end = --start
  ) {
    if (Number.isNaN(levelHigh[end])) continue;
    while (levelHigh[start - 1] === levelHigh[end] && levelLow[start - 1] === levelLow[end]) start--;
    const color = line[end] > levelHigh[end] ? 'up/70' : line[end] < levelLow[end] ? 'down/70' : 'muted/70';
    for (const y of new Set([levelHigh[end], levelLow[end]]))
      shapes.push({ kind: 'line', from: { x: start, y }, to: { x: end + 1, y }, stroke: { color } });
  }
  return [fillBetween(levelHigh, levelLow, 'muted/12'), ...shapes].map((shape) => ({
    ...shape,
    part: 'Divergence levels',
  }));
}

function markers(series: Series, params: Params): Shape[] {
  const mark = (
    signal: Float64Array,
    glyph: MarkerGlyph,
    color: Color,
    onLine: boolean,
    rest: object,
  ): Shape[] =>
    latestSignals(signal).map((x) => {
      const at = { x, y: (onLine && series.line[x]) || 0 };
      return { kind: 'marker', at, glyph, color, size: 5, ...rest };
    });
  const during = ['historical', 'elapsed'];
  const shown = MARKERS.filter(({ shownBy }) => params[shownBy]).flatMap(({ name, text }) =>
    (['up', 'down'] as const).flatMap((hue) => {
      const signal = series[`${name}${hue === 'up' ? 'Up' : 'Down'}`];
      if (!text) return mark(signal, 'circle', hue, false, { part: 'Agreement dots', during });
      const side = hue === 'up' ? 'below' : 'above';
      return mark(signal, `triangle-${hue}`, hue, true, { part: 'Markers', during, text, side, size: 7 });
    }),
  );
  return [
    ...mark(series.live, 'circle', 'muted', false, { part: 'Live bars', side: 'below', size: 3 }),
    ...shown,
    ...(params.divergences
      ? mark(series.divergence, 'circle', 'orange', true, { part: 'Divergence dots' })
      : []),
  ];
}

export function balanceShapes({ volume }: Bars, series: Series, params: Params): Shape[] {
  const count = series.line.length;
  const backdrop = gradient(series, params.background, params.brightness / 2, 2 * params.brightness);
  const [full, pale] = [gradient(series, params.candles, 60, 100), gradient(series, params.candles, 25, 25)];
  const marksCandles = params.candles !== 'None' && params.divergences && params.candleDivergences;
  const candle: Shade = (bar) => {
    if (marksCandles && series.divergence[bar]) return 'orange';
    return (params.paleCandles && volume[bar] <= volume[bar - 1] ? pale : full)(bar);
  };
  const candles = (hollow: boolean): Shape[] =>
    tintRuns({ kind: 'bar-color', onPrice: true, ...(hollow && { hollow }) }, count, (bar) =>
      hollow === (params.hollowCandles && volume[bar] <= volume[bar - 1]) ? candle(bar) : undefined,
    );
  const lineShapes = (): Shape[] => [
    ...columns(series.line, 0.5, gradient(series, params.fill, 12, 45)),
    ...(params.levels ? levelShapes(series) : []),
  ];
  return [
    ...tintRuns({ kind: 'background' }, count, (bar) => (series.mismatch[bar] ? 'yellow/18' : backdrop(bar))),
    ...candles(false),
    ...candles(true),
    ...(params.mode === 'Line' ? lineShapes() : columnShapes(series, params)),
    ...markers(series, params),
  ];
}

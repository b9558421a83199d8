// The ribbon's clouds, glow, state strip and highlights.
import { withOpacity, type Color } from '../../shapes/color';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { latestSignals } from '../marks';
import { fillBetween, latestPoints } from '../parts';
import { tintRuns } from '../tints';
import type { RibbonParams } from './ribbon-lines';

/** In ATRs between two lines: from each, their cloud gains a layer. */
const CLOUD_DEPTHS = [0.25, 0.5, 1];
const GLOW_OPACITY = { Light: 12, Medium: 22, Strong: 36 };
const GLOW_BARS = 2000;
/** Bars from one peak to the next. */
const PULSES = { Off: Infinity, Slow: 32, Medium: 16, Fast: 8 };
const STRIP_OPACITY = [30, 45, 100];
const BACKGROUND_OPACITY = [0, 5, 12];

/** Two layers, the second over the half next to the faster line. With `atr`, more follow as the lines part. */
export function cloud(fast: Float64Array, slow: Float64Array, opacity: number, atr?: Float64Array): Shape[] {
  const layer = (edge: Float64Array): Shape =>
    fillBetween(fast, edge, `up/${Math.round(opacity * 0.6)}`, `down/${Math.round(opacity * 0.6)}`);
  const apart = (atrs: number): Float64Array =>
    ta.buildSeries(fast.length, (i) => (Math.abs(fast[i] - slow[i]) >= atrs * atr![i] ? slow[i] : NaN));
  return [slow, ta.midpoint(fast, slow), ...(atr ? CLOUD_DEPTHS.map(apart) : [])].map(layer);
}

export function glow(values: Float64Array, color: Color, { glowStrength }: RibbonParams): Shape[] {
  const points = latestPoints(values, GLOW_BARS);
  const opacity = GLOW_OPACITY[glowStrength];
  return [
    { kind: 'polyline', points, stroke: { color: withOpacity(color, opacity / 2), width: 9 } },
    { kind: 'polyline', points, stroke: { color: withOpacity(color, opacity), width: 4 } },
  ];
}

/** A strong trend's opacity swings along the bars, between 60 and 100%. */
export function stateStrip(state: Float64Array, offset: number, { strip, pulse }: RibbonParams): Shape[] {
  if (strip === 'Off') return [];
  const edge = strip === 'Background' ? undefined : strip === 'Top' ? 'top' : 'bottom';
  return tintRuns({ kind: 'background', edge }, state.length, (i) => {
    const strength = Math.abs(state[i]);
    const opacity = (edge ? STRIP_OPACITY : BACKGROUND_OPACITY)[strength];
    if (!opacity) return undefined;
    const swing =
      edge && strength === 2 ? 0.8 + 0.2 * Math.cos((2 * Math.PI * (offset + i)) / PULSES[pulse]) : 1;
    return withOpacity(state[i] > 0 ? 'up' : state[i] < 0 ? 'down' : 'muted', opacity * swing);
  });
}

export function highlights(
  signal: Float64Array,
  hue: 'up' | 'down',
  close: Float64Array,
  { highlightStyle }: RibbonParams,
): Shape[] {
  return latestSignals(signal).map((x) =>
    highlightStyle === 'Fill'
      ? { kind: 'background', from: x, to: x, color: `${hue}/15` }
      : {
          kind: 'line',
          from: { x, y: close[x] },
          to: { x, y: close[x] + 1e-6 * (Math.abs(close[x]) || 1) },
          extend: 'both',
          stroke: { color: `${hue}/45` },
        },
  );
}

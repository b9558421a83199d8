import type { Bars } from '../../market/bars';
import { formatNumber, MISSING } from '../../market/format';
import { withOpacity, type Color } from '../../shapes/color';
import type { MarkerGlyph, Shape, TableCell } from '../../shapes/shape';
import * as ta from '../../ta';
import { barLabel, factTable, latestSignals } from '../marks';
import { asPart, latestPoints } from '../parts';
import { tintRuns } from '../tints';
import { amplitudeAt, DEGREES, phaseAt, type Oscillator } from './phasors';

type Readings = Record<
  'coherence' | 'phase' | 'strength' | 'pairs' | 'locked' | 'state' | 'collapseRisk',
  Float64Array
>;

const STATES = ['Collapse', 'Scattered', 'Coherent', 'Locked'];
const STATE_COLORS: Color[] = ['orange', 'muted', 'text', 'blue'];
const ARROW_COLORS: Color[] = ['blue', 'orange', 'purple', 'teal', 'pink', 'yellow', 'green', 'red'];
/** Anticlockwise from 0°, a sixth of a turn each. */
const WHEEL: Color[] = ['green', 'teal', 'purple', 'red', 'orange', 'yellow'];
/** The amplitude that reaches the rim of the dial. */
const RIM = 1.25;
/** Degrees either side of straight up or down within which the phase has no side. */
const NEUTRAL_WITHIN = 10;

const sideColor = (phase: number): Color => (Math.abs(phase) < 90 ? 'up' : 'down');
const percent = (value: number): string => (Number.isFinite(value) ? `${formatNumber(value, 0)}%` : MISSING);

export function dashboard(readings: Readings, bar: number): Shape {
  const phase = readings.phase[bar];
  const [coherence, risk] = [readings.coherence[bar], readings.collapseRisk[bar]];
  const grade = coherence > 0.7 ? 'high' : coherence >= 0.4 ? 'moderate' : 'low';
  const neutral = Math.abs(Math.abs(phase) - 90) < NEUTRAL_WITHIN;
  const arrow = neutral ? 'neutral' : Math.abs(phase) < 90 ? '↑' : '↓';
  const state = readings.state[bar] + 1;
  const table = factTable('bottom-left', [
    ['Coherence', `${percent(100 * coherence)} ${grade}`],
    ['Phase', { text: `${formatNumber(phase, 0)}° ${arrow}`, color: neutral ? 'muted' : sideColor(phase) }],
    ['Strength', formatNumber(readings.strength[bar], 2)],
    ['Agreeing pairs', formatNumber(readings.pairs[bar], 0)],
    ['Phase lock', readings.locked[bar] ? 'Yes' : 'No'],
    ['State', { text: STATES[state], color: STATE_COLORS[state] }],
    ['Collapse risk', { text: percent(risk), color: risk > 50 ? 'orange' : undefined }],
  ]);
  return { ...table, title: 'Coherence', part: 'Readings', onPrice: true };
}

export function dial(oscillators: Oscillator[], bar: number): Shape {
  const arrows = oscillators.map((oscillator, i) => ({
    angle: phaseAt(oscillator, bar),
    length: Math.min(1, amplitudeAt(oscillator, bar) / RIM),
    color: ARROW_COLORS[i],
  }));
  const names = oscillators.map(({ name }, i): TableCell => ({
    text: name,
    color: ARROW_COLORS[i],
    tooltip: `${formatNumber(arrows[i].angle, 0)}°`,
  }));
  const rows = [names.slice(0, 3), names.slice(3, 6), names.slice(6)].filter((row) => row.length > 0);
  return {
    kind: 'table',
    corner: 'bottom-left',
    title: 'Dial',
    part: 'Dial',
    onPrice: true,
    dial: arrows,
    rows,
  };
}

/** The newest bar is on the right, as on the chart. */
export function phaseHistory(
  oscillators: Oscillator[],
  bar: number,
  { historyStep: step, historyColumns: columns }: Record<'historyStep' | 'historyColumns', number>,
): Shape {
  const rows = oscillators.map((oscillator) => [
    { text: oscillator.name },
    ...Array.from({ length: columns }, (_, column): TableCell => {
      const phase = phaseAt(oscillator, bar - (columns - 1 - column) * step);
      const hue = WHEEL[Math.round(phase / 60 + 6) % 6];
      return hue
        ? { text: '', background: withOpacity(hue, 45), tooltip: `${formatNumber(phase, 0)}°` }
        : { text: '' };
    }),
  ]);
  return {
    kind: 'table',
    corner: 'bottom-left',
    title: 'Phase history',
    part: 'Phase history',
    onPrice: true,
    rows,
  };
}

export function pairMatrix(oscillators: Oscillator[], bar: number): Shape {
  const rows = oscillators.map((one) => [
    { text: one.name },
    ...oscillators.map((other): TableCell => {
      if (one === other) return { text: MISSING, color: 'muted' };
      const agreement = Math.abs(Math.cos((phaseAt(one, bar) - phaseAt(other, bar)) / DEGREES));
      return { text: formatNumber(agreement, 2), background: withOpacity('yellow', 45 * agreement ** 2) };
    }),
  ]);
  const header = ['', ...oscillators.map(({ name }) => name)];
  return {
    kind: 'table',
    corner: 'bottom-left',
    title: 'Pair matrix',
    part: 'Pair matrix',
    onPrice: true,
    header,
    rows,
  };
}

export function priceTint({ coherence, phase }: Readings): Shape[] {
  const runs = tintRuns({ kind: 'background', onPrice: true }, phase.length, (i) =>
    coherence[i] >= 0.25 ? withOpacity(sideColor(phase[i]), 3 * Math.round(4 * coherence[i])) : undefined,
  );
  return asPart('Tint', runs);
}

export function priceMarks(
  bars: Bars,
  signals: Record<'bullish' | 'bearish' | 'collapse', Float64Array>,
): Shape[] {
  const marks = (
    part: string,
    signal: Float64Array,
    side: 'above' | 'below',
    glyph: MarkerGlyph,
    color: Color,
  ): Shape[] =>
    latestSignals(signal).map((bar) => {
      const { at } = barLabel(bars, bar, side, '', color);
      return {
        kind: 'marker',
        at,
        side,
        glyph,
        color,
        size: glyph === 'circle' ? 5 : 8,
        part,
        tooltip: part,
        onPrice: true,
      };
    });
  return [
    ...marks('Aligns upwards', signals.bullish, 'below', 'triangle-up', 'blue'),
    ...marks('Aligns downwards', signals.bearish, 'above', 'triangle-down', 'down'),
    ...marks('Collapse', signals.collapse, 'above', 'circle', 'orange'),
    ...marks('Collapse', signals.collapse, 'below', 'circle', 'orange'),
  ];
}

/** Winds round the close: above it while the phase is between 0° and 180°, and wider the less coherent. */
export function spiral(bars: ta.RangeBars, { coherence, phase }: Readings, length: number): Shape {
  const swing = ta.sma(
    ta.combine(phase, coherence, (angle, c) => (3 - 2 * c) * Math.sin(angle / DEGREES)),
    3,
  );
  const path = ta.add(bars.close, ta.multiply(swing, ta.atr(bars, 14)));
  return {
    kind: 'polyline',
    onPrice: true,
    points: latestPoints(path, length),
    part: 'Spiral',
    stroke: { color: 'purple' },
  };
}

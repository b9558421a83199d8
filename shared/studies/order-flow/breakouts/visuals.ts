import type { Bars } from '../../../market/bars';
import type { Color } from '../../../shapes/color';
import type { LabelShape, Shape } from '../../../shapes/shape';
import { barLabel, latestSignals } from '../../marks';
import type { Pivot } from '../../structure/pivots';
import { isExtreme, type Oscillator } from './exhaustion';
import type { Series } from './outputs';
import type { Params } from './params';

/** Moves a label away from its bar, and joins the two with a dotted line. */
function setOff(label: LabelShape, distance: number, part: string): Shape[] {
  if (!(distance > 0)) return [{ ...label, part }];
  const at = { x: label.at.x, y: label.at.y + (label.side === 'above' ? distance : -distance) };
  const stroke = { color: label.background ?? label.color ?? 'muted', dash: 'dotted' } as const;
  return [
    { ...label, at, part },
    { kind: 'line', from: label.at, to: at, stroke, part },
  ];
}

/** One side's trend line and range edge, and its pivots by rank; the newer of equal ones ranks first. */
export function structureShapes(
  bars: Bars,
  pivots: Pivot[],
  edge: Float64Array,
  isHigh: boolean,
  atr: Float64Array,
  params: Params,
): Shape[] {
  const color = isHigh ? 'down' : 'up';
  const last = edge.length - 1;
  const points = pivots.map(({ bar, price }) => ({ x: bar, y: price }));
  const shapes: Shape[] = [];
  if (Number.isFinite(edge[last])) {
    const [from, to] = [last - params.length + 1, last].map((x) => ({ x, y: edge[last] }));
    const stroke = { color: `${color}/70`, dash: 'dashed' } as const;
    shapes.push({ kind: 'line', from, to, extend: 'right', stroke, part: 'Range edges' });
  }
  if (points.length > 1) {
    const [from, to] = [points[0], points.at(-1)!];
    shapes.push({ kind: 'line', from, to, extend: 'right', stroke: { color }, part: 'Trend lines' });
  }
  const ranked = params.pivotLabels
    ? points.toReversed().sort((a, b) => (isHigh ? b.y - a.y : a.y - b.y))
    : [];
  ranked.forEach(({ x }, rank) => {
    const label = barLabel(bars, x, isHigh ? 'above' : 'below', `${isHigh ? 'HH' : 'LL'}${rank + 1}`, color);
    shapes.push(...setOff(label, (params.pivotOffset * atr[x]) / 2, 'Pivot ranks'));
  });
  return shapes;
}

type Module = 'breakouts' | 'traps' | 'sharpMoves' | 'exhaustion' | 'phases' | 'spreads' | 'flows';

const PARTS: Record<Module, string> = {
  breakouts: 'Breakouts',
  traps: 'Traps',
  sharpMoves: 'Sharp moves',
  exhaustion: 'Exhaustion',
  phases: 'Phases',
  spreads: 'Spread capture',
  flows: 'Money flow',
};

/** By importance. They are painted in reverse, since the later label wins where two collide. */
const EVENTS: [Module, keyof Series, side: 'above' | 'below', text: string, Color, tag?: boolean][] = [
  ['breakouts', 'breakoutUp', 'above', 'Breakout ↑', 'up', true],
  ['breakouts', 'breakoutDown', 'below', 'Breakout ↓', 'down', true],
  ['traps', 'bullTrap', 'above', 'Bull trap', 'orange', true],
  ['traps', 'bearTrap', 'below', 'Bear trap', 'blue', true],
  ['sharpMoves', 'sharpUp', 'above', 'Sharp ↑', 'up', true],
  ['sharpMoves', 'sharpDown', 'below', 'Sharp ↓', 'down', true],
  ['exhaustion', 'overbought', 'above', 'Overbought', 'purple'],
  ['exhaustion', 'oversold', 'below', 'Oversold', 'purple'],
  ['traps', 'bullTrapRisk', 'above', 'Bull trap risk', 'orange'],
  ['traps', 'bearTrapRisk', 'below', 'Bear trap risk', 'blue'],
  ['sharpMoves', 'sharpUpRisk', 'above', 'Sharp ↑ risk', 'up'],
  ['sharpMoves', 'sharpDownRisk', 'below', 'Sharp ↓ risk', 'down'],
  ['phases', 'accumulation', 'above', 'Accum', 'up'],
  ['phases', 'distribution', 'below', 'Dist', 'down'],
  ['spreads', 'spread', 'above', 'Spread', 'muted'],
  ['flows', 'flowIn', 'above', 'Flow in', 'muted'],
  ['flows', 'flowOut', 'below', 'Flow out', 'muted'],
];

/** Such as ` 4/7`, and on a second line the oscillators that cast those votes. */
function votesText(oscillators: Oscillator[], series: Series, bar: number, side: number): string {
  const votes = (side > 0 ? series.overboughtVotes : series.oversoldVotes)[bar];
  let cast = bar;
  const extremes = (): Oscillator[] => oscillators.filter((each) => isExtreme(each, cast, side));
  while (cast > 0 && extremes().length < votes) cast--;
  const names = extremes().map(({ name }) => name);
  return ` ${votes}/${oscillators.length}\n${names.join(' ')}`;
}

/** A run is labelled once. Sharp moves stand twice as far off as the rest. */
export function eventLabels(
  bars: Bars,
  series: Series,
  oscillators: Oscillator[],
  atr: Float64Array,
  params: Params,
): Shape[] {
  return EVENTS.toReversed().flatMap(([module, name, side, text, color, tag]) => {
    if (module !== 'breakouts' && !params[module]) return [];
    const offset = params.labelOffset / (module === 'sharpMoves' ? 1 : 2);
    return latestSignals(series[name], 200)
      .filter((bar) => !series[name][bar - 1])
      .flatMap((bar) => {
        const votes =
          module === 'exhaustion' ? votesText(oscillators, series, bar, side === 'above' ? 1 : -1) : '';
        const label = barLabel(bars, bar, side, text + votes, color, tag);
        if (name.endsWith('Risk')) label.outline = 'dashed';
        return setOff(label, offset * atr[bar], PARTS[module]);
      });
  });
}

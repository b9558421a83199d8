import type { Bars } from '../../../market/bars';
import { withOpacity, type Color } from '../../../shapes/color';
import type { Shape } from '../../../shapes/shape';
import * as ta from '../../../ta';
import { barLabel, factTable } from '../../marks';
import { colorEach, fillBetween } from '../../parts';
import type { BarColors } from '../../study';
import { describeFacts, type Criteria } from './facts';
import { matches, PATTERNS, type Pattern } from './patterns';

const PAINTED_BARS = 5000;
const TIER_NAMES = ['Low', 'Normal', 'High', 'Ultra'];
const TIER_COLORS: Color[] = ['blue', 'muted', 'orange', 'purple'];

const GROUP_COLORS = { strength: 'up', weakness: 'down', neutral: 'blue', candles: 'yellow' } as const;

const GROUP_NAMES = {
  strength: 'Sign of strength',
  weakness: 'Sign of weakness',
  neutral: 'Neutral pattern',
  candles: 'Candle shape',
};

export type Group = keyof typeof GROUP_COLORS;

export interface Look extends Record<Group, boolean> {
  names: 'Acronym' | 'Full name';
  labelsAt: 'By kind' | 'Above the bar' | 'Below the bar' | 'On the volume';
  priceColors: 'None' | 'Patterns' | 'Volume tiers';
}

function paintedBars(count: number): number[] {
  return Array.from({ length: Math.min(count, PAINTED_BARS) }, (_, age) => count - 1 - age);
}

/** `Detail` is the bar's direction, deeper with each tier. */
export function columnColors(
  { open, close }: Bars,
  tiers: Float64Array,
  scheme: 'Tier' | 'Direction' | 'Detail',
  opacity: number,
): BarColors {
  const tier = (i: number): number => (tiers[i] >= 0 ? tiers[i] : 1);
  const rose = (i: number): number => Number(close[i] >= open[i]);
  const sides: Color[] = ['down', 'up'];
  const shaded = (colors: Color[], share = 1): Color[] =>
    colors.map((color) => withOpacity(color, Math.min(100, opacity * share)));
  if (scheme === 'Tier') return colorEach(close.length, shaded(TIER_COLORS), tier);
  if (scheme === 'Direction') return colorEach(close.length, shaded(sides), rose);
  const palette = [0.4, 0.7, 1.2, 1.8].flatMap((share) => shaded(sides, share));
  return colorEach(close.length, palette, (i) => 2 * tier(i) + rose(i));
}

export function tierGuides(average: Float64Array, { low, high, ultra }: Criteria, asLines: boolean): Shape[] {
  const edges = [0, low, high, ultra].map((multiple) => ta.scale(average, multiple));
  if (!asLines)
    return [0, 2].map((tier) => fillBetween(edges[tier + 1], edges[tier], withOpacity(TIER_COLORS[tier], 8)));
  const known = paintedBars(average.length).filter((bar) => Number.isFinite(average[bar]));
  return [0, 2, 3].map((tier) => ({
    kind: 'polyline',
    points: known.toReversed().map((x) => ({ x, y: edges[Math.max(1, tier)][x] })),
    stroke: { color: TIER_COLORS[tier], dash: 'dotted' },
  }));
}

function tooltipOf({ label, now, before }: Pattern, group: Group): string {
  const earlier = before ? `\nThe bar before: ${describeFacts(before)}.` : '';
  return `${label} (${GROUP_NAMES[group].toLowerCase()})\nThis bar: ${describeFacts(now)}.${earlier}`;
}

/** One label for each bar with a pattern of the groups shown, whose tooltip has them all, and the candles' colours. */
export function patternShapes(
  bars: Bars,
  facts: Int32Array,
  tiers: Float64Array,
  look: Look,
  omitted: Set<Pattern>,
): Shape[] {
  const shown = (Object.keys(GROUP_COLORS) as Group[])
    .filter((group) => look[group])
    .flatMap((group) =>
      PATTERNS[group].map((pattern) => ({ group, pattern, tooltip: tooltipOf(pattern, group) })),
    )
    .filter(({ pattern }) => !omitted.has(pattern));
  return paintedBars(facts.length).flatMap((bar) => {
    const found = shown.filter(({ pattern }) => matches(pattern, facts, bar));
    const color = found.length > 0 ? GROUP_COLORS[found[0].group] : undefined;
    const tint = { None: undefined, Patterns: color ?? 'muted/60', 'Volume tiers': TIER_COLORS[tiers[bar]] }[
      look.priceColors
    ] as Color | undefined;
    const shapes: Shape[] = tint
      ? [{ kind: 'bar-color', from: bar, to: bar, color: tint, part: 'Candle colours', onPrice: true }]
      : [];
    if (!color) return shapes;
    const [{ group, pattern }] = found;
    const text = look.names === 'Acronym' ? pattern.acronym : pattern.label;
    const below = look.labelsAt === 'Below the bar' || (look.labelsAt === 'By kind' && group === 'strength');
    const label = barLabel(bars, bar, below ? 'below' : 'above', text, color);
    const place =
      look.labelsAt === 'On the volume' ? { at: { x: bar, y: bars.volume[bar] } } : { onPrice: true };
    const tooltip = found.map((each) => each.tooltip).join('\n\n');
    return [...shapes, { ...label, ...place, tooltip, part: GROUP_NAMES[group] }];
  });
}

export function legend({ low, high, ultra }: Criteria, projection: string): Shape {
  const bounds = [`< ${low}×`, '', `≥ ${high}×`, `≥ ${ultra}×`];
  const cells = TIER_NAMES.map((name, tier) => ({
    text: `${name} ${bounds[tier]}`.trim(),
    color: TIER_COLORS[tier],
  }));
  return factTable('top-right', [[projection, ...cells]]);
}

import type { MarketData } from '../../analysis/market-data';
import { formatNumber, formatPercent } from '../../market/format';
import type { Color } from '../../shapes/color';
import type { Shape, TableCell } from '../../shapes/shape';
import * as ta from '../../ta';
import { factTable, signColor } from '../marks';
import { asPart } from '../parts';
import type { LineName, RibbonLine, RibbonParams } from './ribbon-lines';
import { cloud, glow, highlights, stateStrip } from './ribbon-shading';

export const LOOKS: Record<LineName, { letter: string; color: Color }> = {
  Phi: { letter: 'φ', color: 'yellow' },
  Pi: { letter: 'π', color: 'blue' },
  E: { letter: 'e', color: 'green' },
  Delta: { letter: 'Δ', color: 'purple' },
  Sigma: { letter: 'Σ', color: 'pink' },
  Lambda: { letter: 'λ', color: 'orange' },
};

const STATE_NAMES = ['Strong down', 'Down', 'Neutral', 'Up', 'Strong up'];
/** In percent from the fast line: where each word starts. */
const STRETCHES = [
  [5, 'stretched'],
  [2, 'strong'],
  [0.5, 'normal'],
  [0, 'slight'],
] as const;

type Series = Record<
  'state' | 'momentum' | 'goldenCross' | 'deathCross' | 'bullish' | 'bearish',
  Float64Array
>;

/** Each letter is a little further right than the last, so that lines that meet keep theirs. */
function label({ name, values }: RibbonLine, place: number): Shape[] {
  const at = { x: values.length - 1 + 2 * place, y: values[values.length - 1] };
  const { letter: text, color } = LOOKS[name];
  return Number.isFinite(at.y) ? [{ kind: 'label', at, text, color, side: 'right', pinned: true }] : [];
}

function summary(
  shown: RibbonLine[],
  used: RibbonLine[],
  { state, momentum }: Series,
  p: RibbonParams,
): Shape {
  const last = state.length - 1;
  const stretch = STRETCHES.find(([least]) => Math.abs(momentum[last]) >= least)?.[1] ?? '';
  const effects = [
    p.cloudOpacity > 0 && 'clouds',
    p.glow && 'glow',
    p.pulse !== 'Off' && (p.strip === 'Top' || p.strip === 'Bottom') && 'pulse',
    p.highlights && 'highlights',
  ];
  return factTable('bottom-left', [
    ...shown.map(({ name, length, values }): [string, TableCell] => [
      `${LOOKS[name].letter} ${length}`,
      { text: formatNumber(values[last]), color: LOOKS[name].color },
    ]),
    ['Trend', { text: STATE_NAMES[state[last] + 2], color: signColor(state[last]) }],
    [
      'From fast line',
      { text: `${formatPercent(momentum[last])} ${stretch}`, color: signColor(momentum[last]) },
    ],
    ['Fast to slow', used.map(({ name }) => LOOKS[name].letter).join('  ')],
    ['Effects', effects.filter(Boolean).join(', ') || 'none'],
  ]);
}

export function ribbonShapes(
  { bars, offset }: MarketData,
  shown: RibbonLine[],
  used: RibbonLine[],
  series: Series,
  p: RibbonParams,
): Shape[] {
  const { state, goldenCross, deathCross, bullish, bearish } = series;
  const atr = p.dynamicClouds ? ta.atr(bars, 14) : undefined;
  const clouds = used
    .slice(1)
    .flatMap((slower, i) =>
      asPart(
        i === 0 ? 'Fast cloud' : 'Slow cloud',
        cloud(used[i].values, slower.values, p.cloudOpacity, atr),
      ),
    );
  const marked = (): Shape[] => [
    ...highlights(ta.add(goldenCross, bullish), 'up', bars.close, p),
    ...highlights(ta.add(deathCross, bearish), 'down', bars.close, p),
  ];
  return [
    ...(p.cloudOpacity > 0 ? clouds : []),
    ...asPart('State strip', stateStrip(state, offset, p)),
    ...asPart('Highlights', p.highlights ? marked() : []),
    ...asPart('Glow', p.glow ? shown.flatMap(({ name, values }) => glow(values, LOOKS[name].color, p)) : []),
    ...asPart('Letters', p.labels ? shown.flatMap(label) : []),
    ...(p.table && Number.isFinite(state.at(-1)) ? [summary(shown, used, series, p)] : []),
  ];
}

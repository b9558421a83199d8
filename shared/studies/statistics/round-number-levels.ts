import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import { alignClosed } from '../../market/periods';
import { isIntraday } from '../../market/timeframe';
import type { NamedColor } from '../../shapes/color';
import type { Shape } from '../../shapes/shape';
import { buildSeries, newSeries, sma } from '../../ta';
import { asPart, signalWhere } from '../parts';
import { defineStudy, output } from '../study';

const TIERS = [
  { name: 'major', label: 'Major', width: 3, above: 'green', below: 'red' },
  { name: 'medium', label: 'Medium', width: 2, above: 'blue', below: 'yellow' },
  { name: 'minor', label: 'Minor', width: 1, above: 'teal', below: 'pink' },
] as const;
const SIDES = ['Below', 'Above', 'Half'] as const;
const MAX_RUNS = 600;
/** In steps. A price this near under a level is on it. */
const ON_LEVEL = 1e-9;

/** The power of ten of a number's leading digit. */
const magnitudeOf = (price: number): number => Math.floor(Math.log10(Math.abs(price)) + 1e-12);

/** The levels below, above and halfway, keeping `digits` leading digits. */
function levelsOf(prices: Float64Array, digits: number, step: number): Float64Array[] {
  const [below, above, half] = SIDES.map(() => newSeries(prices.length));
  for (let i = 0; i < prices.length; i++) {
    const power = magnitudeOf(prices[i]) + 1 - digits;
    // Dividing by 1000 gives the number that 0.043 is read as; multiplying by 0.001 need not.
    const [times, over] = power < 0 ? [step, 10 ** -power] : [step * 10 ** power, 1];
    const steps = prices[i] === 0 ? NaN : Math.floor((prices[i] * over) / times + ON_LEVEL);
    below[i] = (steps * times) / over;
    above[i] = ((steps + 1) * times) / over;
    half[i] = ((steps + 0.5) * times) / over;
  }
  return [below, above, half];
}

/** A dotted line for each stretch of one level. Shapes, since plots this far from the price would squash it. */
function runsOf(
  levels: Float64Array,
  hue: NamedColor,
  width: number,
  opacityOf: (level: number) => number,
): Shape[] {
  const shapes: Shape[] = [];
  for (let to = levels.length - 1, from = to; to >= 0 && shapes.length < MAX_RUNS; to = --from) {
    const y = levels[to];
    while (levels[from - 1] === y) from--;
    if (Number.isNaN(y)) continue;
    const stroke = { color: `${hue}/${Math.round(opacityOf(y))}`, width, dash: 'dotted' } as const;
    shapes.push({ kind: 'line', from: { x: from - 0.5, y }, to: { x: to + 0.5, y }, stroke });
  }
  return shapes;
}

function dailyCloses(data: MarketData): Float64Array {
  const days = isIntraday(data.timeframe) ? data.other({ timeframe: '1D' }) : undefined;
  if (!days) return data.bars.close;
  const closed = alignClosed(data, days);
  return buildSeries(closed.length, (i) => days.bars.close[closed[i]] ?? NaN);
}

export const roundNumberStudy = defineStudy({
  id: 'round-number-levels',
  name: 'Round Number Levels',
  shortName: 'Round levels',
  family: 'Levels',
  description: 'The round prices just below and above the close, to one, two and three leading digits.',
  method:
    "At 19,354 the major levels are 10,000 and 20,000, the medium 19,000 and 20,000, and the minor 19,300 and 19,400. The step multiplies those gaps. Smoothing the price keeps the levels round; smoothing the levels lets them move in steps between. Daily uses the last closed day on intraday bars. Fading dims a level as its last kept digit nears 9. A break is a close beyond the bar before's level.",
  placement: 'overlay',
  params: {
    step: param.float('Step', 1, 0.05, 10, 0.25),
    smoothing: param.int('Smoothing', 1, 1, 500),
    daily: param.bool('From daily closes', false),
    major: param.bool('Major levels', true),
    medium: param.bool('Medium levels', true),
    minor: param.bool('Minor levels', false),
    halves: param.bool('Halfway levels', true),
    fade: param.bool('Fade by digit', true),
    smooth: param.choice('Smooth the', ['Price', 'Levels']),
  },
  outputs: {
    ...Object.fromEntries(
      TIERS.flatMap(({ name, label }) =>
        SIDES.map((side) => [name + side, output.hidden(`${label} ${side.toLowerCase()}`)]),
      ),
    ),
    ...Object.fromEntries(
      TIERS.flatMap(({ name }) => [
        [`${name}Up`, output.signal(`Breaks a ${name} level upwards`)],
        [`${name}Down`, output.signal(`Breaks a ${name} level downwards`)],
      ]),
    ),
  },
  columns: [],
  needs: ({ daily }) => ({ series: daily ? [{ timeframe: '1D' }] : [] }),
  lookback: ({ smoothing }) => smoothing,
  compute(data, params) {
    const { close } = data.bars;
    const source = params.daily ? dailyCloses(data) : close;
    const smoothed = (what: typeof params.smooth, values: Float64Array): Float64Array =>
      params.smoothing > 1 && params.smooth === what ? sma(values, params.smoothing) : values;
    const prices = smoothed('Price', source);
    const tiers = TIERS.map((_, tier) =>
      levelsOf(prices, tier + 1, params.step).map((levels) => smoothed('Levels', levels)),
    );
    const series: Record<string, Float64Array> = {};
    TIERS.forEach(({ name }, tier) => {
      const [below, above] = tiers[tier];
      SIDES.forEach((side, i) => (series[name + side] = tiers[tier][i]));
      series[`${name}Up`] = signalWhere(
        close.length,
        (i) => close[i] >= above[i - 1] && close[i - 1] < above[i - 1],
      );
      series[`${name}Down`] = signalWhere(
        close.length,
        (i) => close[i] < below[i - 1] && close[i - 1] >= below[i - 1],
      );
    });
    const shapesOf = ({ name, label, width, ...hues }: (typeof TIERS)[number], tier: number): Shape[] => {
      if (!params[name]) return [];
      const [below, above, half] = tiers[tier];
      const lastDigit = (level: number): number =>
        Math.floor(Math.abs(level) / 10 ** (magnitudeOf(level) - tier) + ON_LEVEL) % 10 || 0;
      const opacityOf = (level: number): number => (params.fade ? 100 - 5 * lastDigit(level) : 100);
      return [
        ...asPart(`${label} below`, runsOf(below, hues.below, width, opacityOf)),
        ...asPart(`${label} above`, runsOf(above, hues.above, width, opacityOf)),
        ...asPart(
          `${label} halfway`,
          params.halves ? runsOf(half, 'muted', width, (level) => 0.75 * opacityOf(level)) : [],
        ),
      ];
    };
    return { series, visuals: () => ({ shapes: TIERS.flatMap(shapesOf).reverse() }) };
  },
});

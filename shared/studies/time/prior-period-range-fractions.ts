import Fraction from 'fraction.js';
import { param } from '../../analysis/params';
import type { Shape, Stroke } from '../../shapes/shape';
import { buildSeries, crossOver, crossUnder } from '../../ta';
import { floorIndex } from '../../util/search';
import { defineStudy, output, type SeriesOutput } from '../study';
import { AUTO_TIMEFRAME, fromPrevious, higherTimeframe, periodsOf, type Period } from './higher-timeframe';

/** The steps of the range that are levels, in 24ths. */
const PARTS = {
  Quarters: [6],
  Thirds: [8],
  Eighths: [3],
  'Thirds and quarters': [6, 8],
  'Thirds and eighths': [3, 8],
};
const WHOLE = 24;
/** In 24ths of the range. A close this near to a level is on it. */
const ON_LEVEL = 1e-8;

const LEVELS = Array.from({ length: 9 }, (_, n) => `level${n + 1}`);
const levelOutput = (name: string): [string, SeriesOutput] => [
  name,
  output.hidden(name.replace('level', 'Level ')),
];

/** Lowest first. */
function cutsOf(steps: number[], mirror: boolean): number[] {
  const all = Array.from({ length: (mirror ? 3 : 1) * WHOLE + 1 }, (_, n) => n - (mirror ? WHOLE : 0));
  return all.filter((cut) => steps.some((step) => cut % step === 0));
}

function levelShapes({ from, to, previous }: Period, cuts: number[], latest: boolean): Shape[] {
  if (!previous || !(previous.high > previous.low)) return [];
  return cuts.flatMap((cut): Shape[] => {
    const y = previous.low + ((previous.high - previous.low) * cut) / WHOLE;
    const edge = cut === 0 || cut === WHOLE;
    const hue = cut >= WHOLE ? 'down' : cut <= 0 ? 'up' : 'blue';
    const stroke: Stroke = { color: latest ? hue : `${hue}/55`, dash: edge ? 'solid' : 'dashed' };
    const part = edge ? 'High and low' : hue === 'blue' ? 'Fractions' : 'Mirrored fractions';
    const end = { x: to - 0.5, y };
    const line: Shape = { kind: 'line', from: { x: from - 0.5, y }, to: end, stroke, part };
    const text = edge ? (cut === 0 ? 'Low' : 'High') : new Fraction(cut, WHOLE).toFraction(true);
    return latest ? [line, { kind: 'label', at: end, text, color: hue, side: 'right', part }] : [line];
  });
}

export const priorPeriodRangeStudy = defineStudy({
  id: 'prior-period-range-fractions',
  name: 'Prior Period Range Fractions',
  shortName: 'Range fractions',
  family: 'Levels',
  description: "The previous period's range, cut into thirds, quarters or eighths.",
  method: `Levels count from the first bar of the next period. ${AUTO_TIMEFRAME} Mirroring repeats the range once above and once below. level1 is the first cut above the low.`,
  placement: 'overlay',
  params: {
    timeframe: param.timeframe('Timeframe'),
    parts: param.choice('Cut into', Object.keys(PARTS) as (keyof typeof PARTS)[]),
    mirror: param.bool('Mirror above and below', false),
    shown: param.int('Periods shown', 10, 1, 100),
  },
  outputs: {
    position: output.hidden('Close in the range: 0 at the low, 1 at the high'),
    high: output.hidden('Prior high'),
    low: output.hidden('Prior low'),
    above: output.hidden('Nearest level above'),
    below: output.hidden('Nearest level at or below'),
    ...Object.fromEntries(LEVELS.slice(0, 7).map(levelOutput)),
    breaksHigh: output.signal('Closes above the prior high'),
    breaksLow: output.signal('Closes below the prior low'),
    ...Object.fromEntries(LEVELS.slice(7).map(levelOutput)),
  },
  columns: ['open', 'high', 'low'],
  lookback: () => Infinity,
  compute(data, { timeframe, parts: name, mirror, shown }) {
    const { close } = data.bars;
    const periods = periodsOf(data, higherTimeframe(data, timeframe));
    const [high, low] = (['high', 'low'] as const).map((field) =>
      fromPrevious(periods, (candle) => candle[field]),
    );
    const position = buildSeries(close.length, (i) => (close[i] - low[i]) / (high[i] - low[i] || NaN));
    const cuts = cutsOf(PARTS[name], mirror);
    const levelAt = (i: number, n: number): number => low[i] + ((high[i] - low[i]) * cuts[n]) / WHOLE;
    const below = (i: number): number =>
      Number.isNaN(position[i]) ? NaN : floorIndex(cuts, position[i] * WHOLE + ON_LEVEL);
    const inner = cuts.filter((cut) => cut > 0 && cut < WHOLE);
    const levels = LEVELS.map((level, n) => [
      level,
      fromPrevious(periods, (candle) => candle.low + ((candle.high - candle.low) * inner[n]) / WHOLE),
    ]);
    return {
      series: {
        position,
        high,
        low,
        above: buildSeries(close.length, (i) => levelAt(i, below(i) + 1)),
        below: buildSeries(close.length, (i) => levelAt(i, below(i))),
        ...(Object.fromEntries(levels) as Record<string, Float64Array>),
        breaksHigh: crossOver(close, high),
        breaksLow: crossUnder(close, low),
      },
      visuals: () => ({
        shapes: periods
          .slice(-shown)
          .flatMap((period) => levelShapes(period, cuts, period.to === close.length)),
      }),
    };
  },
});

import { param } from '../../analysis/params';
import { formatNumber } from '../../market/format';
import { isIntraday, MINUTE, timeframeMillis, type Timeframe } from '../../market/timeframe';
import type { Shape } from '../../shapes/shape';
import { anchorsOf, periodParam, type Period } from '../period';
import * as ta from '../../ta';
import { defineStudy, output } from '../study';

/** P, and two levels on each side of it. */
const LEVELS_IN_LEGEND = 5;

function autoPeriod(timeframe: Timeframe): Period {
  if (isIntraday(timeframe)) return timeframeMillis(timeframe) <= 15 * MINUTE ? 'Day' : 'Week';
  return timeframe === '1D' ? 'Month' : 'Year';
}

/** A line for each level of the last `shown` periods, named on the latest. */
function levelShapes(levels: Float64Array[], anchors: Float64Array, shown: number): Shape[] {
  const shapes: Shape[] = [];
  for (let end = anchors.length, age = 0; end > 0 && age < shown; age++) {
    const start = anchors.lastIndexOf(1, end - 1);
    ta.PIVOT_LEVELS.forEach((name, level) => {
      const y = levels[level][start];
      if (!Number.isFinite(y)) return;
      const hue = name === 'p' ? 'orange' : name.startsWith('r') ? 'down' : 'up';
      const to = { x: end - 0.5, y };
      shapes.push({
        kind: 'line',
        from: { x: start - 0.5, y },
        to,
        stroke: { color: age === 0 ? hue : `${hue}/55` },
      });
      if (age === 0)
        shapes.push({
          kind: 'label',
          at: to,
          text: name.toUpperCase(),
          color: hue,
          side: 'right',
          tooltip: formatNumber(y),
        });
    });
    end = start;
  }
  return shapes;
}

export const pivotPointsStudy = defineStudy({
  id: 'pivot-points',
  name: 'Pivot Points',
  shortName: 'Pivots',
  family: 'Levels',
  description: "Support and resistance worked out from the previous period's high, low and close.",
  placement: 'overlay',
  method:
    'Auto uses days on bars of up to 15 minutes, weeks on other intraday bars, months on daily bars and years on longer ones. Levels that a type does not define are missing.',
  params: {
    type: param.choice('Type', ta.PIVOT_TYPES),
    period: periodParam(),
    shown: param.int('Periods shown', 15, 1, 200),
  },
  outputs: Object.fromEntries(
    ta.PIVOT_LEVELS.map((name, i) => [
      name,
      (i < LEVELS_IN_LEGEND ? output.reading : output.hidden)(name.toUpperCase()),
    ]),
  ),
  columns: ['open', 'high', 'low'],
  lookback: () => Infinity,
  compute(data, { type, period, shown }) {
    const anchors = anchorsOf(data, period, autoPeriod);
    const levels = ta.pivotLevels(data.bars, type, anchors);
    return {
      series: Object.fromEntries(ta.PIVOT_LEVELS.map((name, i) => [name, levels[i]])),
      visuals: () => ({ shapes: levelShapes(levels, anchors, shown) }),
    };
  },
});

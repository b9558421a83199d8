import { param } from '../../analysis/params';
import type { Shape } from '../../shapes/shape';
import { blankSeries } from '../columns';
import { defineStudy, output, type OutputSpecs } from '../study';
import { FIB_LEVELS, fibOutputs, fibShapes } from './fibonacci';
import { confirmedPivots, type Pivot } from './pivots';

const OUTPUTS: OutputSpecs = {
  ...fibOutputs(FIB_LEVELS),
  direction: output.hidden('Swing: 1 up, -1 down'),
  redrawn: output.signal('New swing confirmed'),
};

export const autoFibRetracementStudy = defineStudy({
  id: 'auto-fib-retracement',
  name: 'Auto Fibonacci Retracement',
  shortName: 'Auto Fib',
  family: 'Structure',
  description: 'Fibonacci levels between the latest confirmed swing high and swing low.',
  placement: 'overlay',
  method:
    'Levels count from the start of the swing: from the low if the high came later. Reverse puts 0% at its end, as the drawing tool does. They move on the bar that confirms a pivot.',
  params: {
    left: param.int('Bars before a pivot', 5),
    right: param.int('Bars after a pivot', 5),
    reverse: param.bool('Reverse', false),
    lines: param.bool('Show levels', true),
    labels: param.choice('Labels', ['Left', 'Right', 'None']),
  },
  outputs: OUTPUTS,
  columns: ['high', 'low'],
  lookback: () => Infinity,
  compute({ bars }, { left, right, reverse, lines, labels }) {
    const count = bars.close.length;
    const series = blankSeries(OUTPUTS, count);
    const pivots = confirmedPivots(bars, left, right);
    let start: Pivot | undefined;
    pivots.forEach((end, i) => {
      if (i > 0 && pivots[i - 1].isHigh !== end.isHigh) start = pivots[i - 1];
      if (!start) return;
      const until = pivots[i + 1]?.confirmed ?? count;
      const [zero, whole] = reverse ? [end.price, start.price] : [start.price, end.price];
      for (const { name, ratio } of FIB_LEVELS)
        series[name].fill(zero + ratio * (whole - zero), end.confirmed, until);
      series.direction.fill(end.isHigh ? 1 : -1, end.confirmed, until);
      series.redrawn[end.confirmed] = 1;
    });
    return {
      series,
      visuals() {
        if (!start) return {};
        const [from, to] = [start, pivots.at(-1)!].map(({ bar, price }) => ({ x: bar, y: price }));
        const swing: Shape = {
          kind: 'line',
          from,
          to,
          stroke: { color: 'muted', dash: 'dotted' },
          part: 'Swing',
        };
        const shapes = [swing, ...fibShapes(FIB_LEVELS, series, from.x, labels)];
        return { shapes: shapes.filter(({ kind }) => lines || kind !== 'line') };
      },
    };
  },
});

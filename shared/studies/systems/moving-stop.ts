import { param } from '../../analysis/params';
import { formatCount, MISSING } from '../../market/format';
import * as ta from '../../ta';
import { slopeSigns } from '../lean';
import { factTable, signColor } from '../marks';
import { asPart, colorBySign, crosses, fillBetween, STOP_OUTPUTS, stopSeries } from '../parts';
import { defineStudy, output } from '../study';
import { trailingStop } from './trailing-stop';

const TYPES = ['EMA', 'SMA', 'WMA', 'DEMA', 'TMA', 'VIDYA', 'RMA', 'ZLEMA', 'TSF', 'HMA', 'T3'] as const;

const TYPE_LABELS = {
  VIDYA: 'VIDYA (VAR)',
  RMA: 'RMA (Wilder, WWMA)',
  HMA: 'HMA (Hull)',
  T3: 'T3 (Tillson)',
};

/** A zero keeps the sign before it. */
function lastSign(signs: Float64Array): Float64Array {
  let last = NaN;
  return ta.mapSeries(signs, (sign) => (Number.isNaN(sign) ? NaN : (last = sign || last)));
}

export const movingStopStudy = defineStudy({
  id: 'moving-stop',
  name: 'Moving Stop',
  shortName: 'MOST',
  family: 'Systems',
  description:
    'A stop that trails a moving average by a percentage, and changes sides when the average crosses it.',
  method:
    'The stop starts below the average. In the other two modes there is no stop, and the direction is the side ' +
    'of the average that the source is on, or the slope of the average.',
  placement: 'overlay',
  params: {
    length: param.int('Length', 9),
    percent: param.float('Distance, percent', 2, 0.01, 50),
    type: { ...param.choice('Average', TYPES), labels: TYPE_LABELS },
    mode: param.choice('Signal on', ['Stop', 'Price', 'Slope']),
    source: param.source(),
    table: param.bool('Table', true),
  },
  outputs: {
    ...STOP_OUTPUTS,
    average: output.line('Average', 'blue'),
    barsSince: output.hidden('Bars since the last turn'),
  },
  columns: [],
  lookback: () => Infinity,
  compute({ bars }, { source, length, percent, type, mode, table }) {
    const average = (ta.AVERAGES[type] as ta.Average).compute(source, length, bars.volume);
    const distance = ta.mapSeries(average, (value) =>
      mode === 'Stop' ? (Math.abs(value) * percent) / 100 : NaN,
    );
    const stop = stopSeries(trailingStop(average, distance, average));
    const direction =
      mode === 'Stop'
        ? stop.direction
        : lastSign(mode === 'Price' ? ta.combine(source, average, ta.direction) : slopeSigns(average));
    const turns = crosses(direction, 0);
    const barsSince = ta.barsSince(ta.add(turns.bullish, turns.bearish));
    return {
      series: { ...stop, direction, ...turns, average, barsSince },
      visuals() {
        const [side = NaN, age = NaN] = [direction.at(-1), barsSince.at(-1)];
        const summary = factTable('bottom-left', [
          ['Signal', { text: side > 0 ? '↑ Buy' : side < 0 ? '↓ Sell' : MISSING, color: signColor(side) }],
          ['Last turn', age >= 0 ? `${formatCount(age, 'bar')} ago` : MISSING],
        ]);
        return {
          colors: mode === 'Slope' ? { average: colorBySign(direction) } : {},
          shapes: [
            ...asPart('Cloud', [
              fillBetween(average, stop.up, 'up/10'),
              fillBetween(stop.down, average, 'down/10'),
            ]),
            ...(table ? [summary] : []),
          ],
        };
      },
    };
  },
});

import { param, type ParamValues } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import type { Bars } from '../../market/bars';
import { changeGrade } from '../../market/change-grade';
import { parseTimeframe, type Timeframe } from '../../market/timeframe';
import * as ta from '../../ta';
import { arrowOutputs, slopeSigns } from '../lean';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';
import { MAX_RUN, opening, runs, steps, swings } from './alligator-readings';
import { readingsTable, type Column } from './alligator-table';

/** Length and displacement. */
const LINES = { jaw: [13, 8], teeth: [8, 5], lips: [5, 3] } as const;

const PARAMS = {
  range: param.int('Swing and volume range', 140, 2, 1000),
  table: param.bool('Table', true),
  timeframe2: param.timeframe('Table: second timeframe'),
  timeframe3: param.timeframe('Table: third timeframe'),
  timeframe4: param.timeframe('Table: fourth timeframe'),
  timeframe5: param.timeframe('Table: fifth timeframe'),
  previous: param.bool('Table: the bar before the last', false),
  aoBars: param.int('Bars of AO', 5, 1, 20),
};

function tableTimeframes({
  timeframe2,
  timeframe3,
  timeframe4,
  timeframe5,
}: ParamValues<typeof PARAMS>): Timeframe[] {
  return [timeframe2, timeframe3, timeframe4, timeframe5].filter(Boolean).map(parseTimeframe);
}

function readings(bars: Bars, { range, aoBars }: ParamValues<typeof PARAMS>): Column['series'] {
  const { high, low, close, volume } = bars;
  const count = close.length;
  const middle = ta.hl2(bars);
  const [jaw, teeth, lips] = Object.values(LINES).map(([length, by]) => ta.shift(ta.rma(middle, length), by));
  const lines = { jaw, teeth, lips };
  const closeSide = ta.combine(close, middle, ta.direction);
  const bullish = signalWhere(
    count,
    (i) => closeSide[i] > 0 && high[i] < Math.min(jaw[i], teeth[i], lips[i]) && low[i] < low[i - 1],
  );
  const bearish = signalWhere(
    count,
    (i) => closeSide[i] < 0 && low[i] > Math.max(jaw[i], teeth[i], lips[i]) && high[i] > high[i - 1],
  );
  const ao = ta.subtract(ta.sma(middle, 5), ta.sma(middle, 34));
  const aoSlopes = slopeSigns(ao);
  const [averageVolume, change] = [ta.sma(volume, range), ta.roc(close, 1)];
  const [swing, aoDivergence] = swings(bars, ao, range);
  return {
    state: ta.subtract(opening(lines, close, 1), opening(lines, close, -1)),
    ...lines,
    closeSide,
    divergentBar: ta.subtract(bullish, bearish),
    ao,
    aoRun: runs(aoSlopes),
    swing,
    aoDivergence,
    volumeTier: ta.combine(volume, averageVolume, (now, usual) =>
      now >= 0 && usual > 0 ? +(now > 1.4 * usual) + +(now > 1.7 * usual) : NaN,
    ),
    change,
    bullish,
    bearish,
    averageVolume,
    changeTier: ta.mapSeries(change, changeGrade),
    aoSteps: steps(aoSlopes, Math.min(aoBars, MAX_RUN)),
  };
}

export const alligatorSignalsStudy = defineStudy({
  id: 'alligator-signals',
  name: 'Alligator Signals',
  shortName: 'Alligator Signals',
  family: 'Systems',
  description:
    "Bill Williams's readings in one study: the Alligator's state, divergent bars, the AO and volume.",
  method:
    'The lines are the displaced 13, 8 and 5 averages. The state is 2 when they are in order on the last five bars ' +
    'with no close behind the lips. It is 1 with one such close that is not the last but one, two that are not the ' +
    'last, or none and only the last four bars in order. AO diverges when its wave at the end of the swing is smaller ' +
    'than an earlier wave of that swing, with a cross of zero between. Volume tiers start 40% and 70% above average. ' +
    "The table's other timeframes read their latest bar, which may still be forming.",
  placement: 'overlay',
  params: PARAMS,
  outputs: {
    state: output.hidden('State: 2 open up, to -2 open down'),
    jaw: output.line('Jaw', 'blue'),
    teeth: output.line('Teeth', 'pink'),
    lips: output.line('Lips', 'green'),
    closeSide: output.hidden('Close: 1 upper half of the bar, -1 lower'),
    divergentBar: output.hidden('Divergent bar: 1 bullish, -1 bearish'),
    ao: output.hidden('AO'),
    aoRun: output.hidden('Bars that AO has risen, or fallen if negative, up to 10'),
    swing: output.hidden('Swing: 1 up, -1 down'),
    aoDivergence: output.hidden('AO divergence: 1 bullish, -1 bearish'),
    volumeTier: output.hidden('Volume: 0 normal, 1 high, 2 very high'),
    change: output.hidden('Change, percent'),
    ...arrowOutputs('Bullish divergent bar', 'Bearish divergent bar'),
    averageVolume: output.hidden('Average volume'),
    changeTier: output.hidden('Change: 1 from 0.5%, 2 from 2%, 3 from 3%; negative for falls'),
    aoSteps: output.hidden('AO, a digit a bar for up to 10: 2 rose, 1 fell'),
  },
  columns: ['high', 'low', 'volume'],
  lookback: ({ range }) => Math.max(ta.rmaLookback(LINES.jaw[0]) + LINES.jaw[1] + 4, range + 34 + MAX_RUN),
  needs: (params) => ({
    series: params.table ? tableTimeframes(params).map((timeframe) => ({ timeframe })) : [],
  }),
  compute(data, params) {
    const series = readings(data.bars, params);
    const column = (title: Timeframe, values: Column['series']): Column => ({
      title,
      series: values,
      bar: values.state.length - (params.previous ? 2 : 1),
    });
    const others = (): Column[] =>
      tableTimeframes(params).map((timeframe) => {
        const other = data.other({ timeframe });
        if (other) return column(timeframe, readings(other.bars, params));
        throw new ChartroomError(
          'missing-data',
          `${data.info.symbol} has no ${timeframe} bars for the table. Import them, or choose another timeframe.`,
        );
      });
    return {
      series,
      visuals: () => ({
        shapes: params.table
          ? [readingsTable([column(data.timeframe, series), ...others()], params.aoBars)]
          : [],
      }),
    };
  },
});

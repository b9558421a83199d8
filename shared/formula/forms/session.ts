import type { MarketData } from '../../analysis/market-data';
import { ChartroomError } from '../../errors';
import { barDate } from '../../market/cutoff';
import { expectedNextTimes } from '../../market/next-bar';
import { periodEnd } from '../../market/periods';
import { marketPhaseOf, openingOf, parseSchedule, type Schedule } from '../../market/schedule';
import { weekdayOf } from '../../market/session';
import { isIntraday } from '../../market/timeframe';
import { mapSeries } from '../../ta/series';
import type { Graph, Node } from '../compile/graph';
import type { Operand } from '../compile/operand';
import { booleanValue, numberValue } from '../compile/value';
import { formulaError } from '../errors';
import type { Form, FormCall } from '../form';
import { arg, defineFunction, type FormulaFunction } from '../function';
import { clock } from './calendar';
import { formulaForm } from './core';
import { timeframeArgument } from './request';

export function scheduleOf(session: Operand): Schedule {
  const text = session.text();
  try {
    return parseSchedule(text);
  } catch (error) {
    throw error instanceof ChartroomError ? formulaError(session.span, error.message) : error;
  }
}

const sessionOpening = defineFunction({
  name: 'session opening',
  summary: 'When the session that holds a wall-clock time opened. For dates, only its days count.',
  args: { wallClock: arg.series(), session: arg.text() },
  returns: 'number',
  lookback: () => 0,
  compute({ wallClock, session }, { timeframe }) {
    const schedule = parseSchedule(session);
    if (isIntraday(timeframe)) return mapSeries(wallClock, (time) => openingOf(schedule, time));
    return mapSeries(wallClock, (date) => (schedule.days[weekdayOf(date)] ? date : NaN));
  },
});

function variable(
  name: string,
  summary: string,
  lookback: number,
  compute: (data: MarketData) => Float64Array,
): FormulaFunction {
  return defineFunction({
    name: `session.${name}`,
    summary,
    args: {},
    variable: true,
    returns: name.startsWith('is') ? 'boolean' : 'number',
    lookback: () => lookback,
    compute: (_, data) => compute(data),
  });
}

const nextTime = variable(
  'next_time',
  "When the next bar is expected to open, from the exchange's hours and the bars so far.",
  Infinity,
  (data) => expectedNextTimes(data),
);

function opening({ graph, args }: FormCall, time: Node): Node {
  scheduleOf(args.session);
  const wallClock = clock(graph, time, args.timezone, true);
  return graph.call(sessionOpening, { session: args.session.text() }, { wallClock });
}

const isKnown = (graph: Graph, node: Node): Node => graph.operator('==', node, node);
const differs = (a: number, b: number): number => Number(!Number.isNaN(a) && a !== b);

function sessionTest(name: string, summary: string, test: (call: FormCall, now: Node) => Node): Form {
  return {
    name: `session.${name}`,
    params: 'session timezone?',
    summary,
    compile: (call) => booleanValue(test(call, opening(call, call.graph.column('time')))),
  };
}

function windowTest(name: string, summary: string, time: string): Form {
  return {
    name: `session.${name}`,
    params: 'start end',
    summary,
    compile: ({ graph, args, formula }) => {
      const { node } = formula(time);
      return booleanValue(
        graph.logic(
          'and',
          graph.operator('>=', node, args.start.node()),
          graph.operator('<', node, args.end.node()),
        ),
      );
    },
  };
}

const MAX_BARS_AHEAD = 500;

const barAhead = defineFunction({
  name: 'session.bar_ahead',
  summary: 'When the bar so many ahead is expected to open and close.',
  args: { bars: { ...arg.length(1), max: MAX_BARS_AHEAD } },
  returns: ['open', 'close'],
  standsForFirst: true,
  lookback: () => Infinity,
  compute({ bars }, data) {
    const opens = expectedNextTimes(data, bars);
    return [opens, opens.map((time) => periodEnd(time, data.timeframe, data.info))];
  },
});

export const SESSION_BUILTINS: readonly (Form | FormulaFunction)[] = [
  sessionTest(
    'contains',
    'The bar opens within a session such as "0930-1200,1300-1600:23456". On daily bars only the days count.',
    ({ graph }, now) => isKnown(graph, now),
  ),
  sessionTest('starts', "The first bar of one of the session's ranges.", ({ graph }, now) =>
    graph.pointwise(differs, now, graph.shift(now, 1)),
  ),
  sessionTest('ends', 'The bar expected to be the last of one of them.', (call, now) =>
    call.graph.pointwise(differs, now, opening(call, call.graph.call(nextTime))),
  ),
  sessionTest(
    'contains_next',
    'The next bar, on which an order would fill, is expected within the session.',
    (call) => isKnown(call.graph, opening(call, call.graph.call(nextTime))),
  ),
  {
    name: 'session.contains_time',
    params: 'time session timezone?',
    summary: 'Any moment, such as session.bar_ahead(3), is within the session.',
    compile: (call) => booleanValue(isKnown(call.graph, opening(call, call.args.time.node()))),
  },
  {
    name: 'time',
    params: 'timeframe session? timezone?',
    summary: "The bar's time, or na outside the session. The timeframe must be timeframe.period.",
    compile: (call) => {
      const { graph, args } = call;
      if (timeframeArgument(args.timeframe)) {
        throw args.timeframe.fail(
          'must be timeframe.period. For the start of a longer bar, use timeframe.change.',
        );
      }
      const time = graph.column('time');
      if (!args.session) return numberValue(time);
      return numberValue(graph.select(isKnown(graph, opening(call, time)), time, graph.constant(NaN)));
    },
  },
  windowTest('in_window', 'The bar opens from one moment up to, not including, another.', 'time'),
  windowTest('next_in_window', 'The same for the next bar.', 'session.next_time'),
  ...Object.entries({ ispremarket: -1, ismarket: 0, ispostmarket: 1 }).map(([name, phase]) =>
    variable(
      name,
      "Before, within or after the symbol's trading hours; within, if it has none set.",
      0,
      (data) => {
        const phaseOf = marketPhaseOf(data);
        return mapSeries(data.bars.time, (time) => Number(phaseOf(time) === phase));
      },
    ),
  ),
  variable('isfirstbar', 'The first bar of the trading day.', 1, ({ bars, timeframe, info }) => {
    const dates = mapSeries(bars.time, (time) => barDate(time, timeframe, info));
    return dates.map((date, i) => Number(date !== dates[i - 1]));
  }),
  variable('islastbar', 'The bar expected to be its last.', Infinity, (data) => {
    const dateOf = (time: number): number => barDate(time, data.timeframe, data.info);
    return expectedNextTimes(data).map((next, i) => Number(dateOf(next) !== dateOf(data.bars.time[i])));
  }),
  nextTime,
  variable('next_time_close', 'When it is expected to close.', Infinity, (data) =>
    expectedNextTimes(data).map((time) => periodEnd(time, data.timeframe, data.info)),
  ),
  barAhead,
  variable(
    'today',
    "The weekday of the bar's trading date, which overnight hours reach in the evening.",
    0,
    (data) =>
      mapSeries(
        data.bars.time,
        (time) => ((weekdayOf(barDate(time, data.timeframe, data.info)) + 1) % 7) + 1,
      ),
  ),
  formulaForm(
    'session.isirregular',
    'The bar did not open when expected: after a holiday, an early close or missing bars.',
    'time != session.next_time[1]',
  ),
];

// Weekdays, lengths and wording of sessions. Days are numbered as in `dayofweek`, from Sunday.
import { WEEKDAY_NAMES } from '../../market/format';
import { scheduleOfBars, scheduleText, sessionString, type Schedule } from '../../market/schedule';
import { DAY, isIntraday, SECOND, timeframeMillis } from '../../market/timeframe';
import type { Pointwise } from '../compile/graph';
import { messageOf } from '../compile/message';
import type { Operand } from '../compile/operand';
import { perSymbol } from '../compile/text';
import { booleanValue, numberValue, textValue } from '../compile/value';
import { pointwiseForm, type Form } from '../form';
import { formulaForm } from './core';
import { scheduleOf } from './session';

const wrap = (value: number, min: number, max: number): number => {
  const size = max - min + 1;
  return size > 0 ? min + ((((value - min) % size) + size) % size) : NaN;
};

const isDay = (day: number): boolean => Number.isInteger(day) && day >= 1 && day <= 7;

const EVERY_DAY = 0b1111111;

/** `open` has a bit for each day of the session, Monday's lowest. */
const stepDays: Pointwise = (day, count, open) => {
  if (!isDay(day) || !Number.isInteger(count)) return NaN;
  if (count === 0) return day;
  const week = [1, 2, 3, 4, 5, 6, 7].map((ahead) => wrap(day + Math.sign(count) * ahead, 1, 7));
  const days = week.filter((each) => (open >> ((each + 5) % 7)) & 1);
  return days[(Math.abs(count) - 1) % days.length];
};

function dayForm(name: string, way: number): Form {
  return {
    name: `session.day_${name}`,
    params: 'day n? session?',
    summary:
      "The weekday n days, 1 if left out, after or before another. With a session, only that session's days count.",
    compile: ({ graph, args }) => {
      const open = args.session
        ? scheduleOf(args.session).days.reduce((bits, trades, i) => bits | (+trades << i), 0)
        : EVERY_DAY;
      const count = graph.operator('*', args.n?.node() ?? graph.constant(1), graph.constant(way));
      return numberValue(graph.pointwise(stepDays, args.day.node(), count, graph.constant(open)));
    },
  };
}

function textForm(name: string, summary: string, write: (schedule: Schedule) => string): Form {
  return {
    name: `session.${name}`,
    params: 'session?',
    summary,
    compile: ({ args }) =>
      args.session
        ? textValue(write(scheduleOf(args.session)))
        : messageOf([], (_, data) => write(scheduleOfBars(data))),
  };
}

const lengthsOf = (session: Operand): number[] =>
  scheduleOf(session).ranges.map(({ open, close }) => close - open);

const secondsBetween: Pointwise = (start, end) => (end - start) / SECOND;
const barsBetween: Pointwise = (start, end, length) => Math.ceil((end - start) / length);
const monthLength: Pointwise = (month, year = 2001) =>
  month >= 1 && month <= 12 ? Date.UTC(year, month) - Date.UTC(year, month - 1) : NaN;

export const SESSION_DAY_FORMS: readonly Form[] = [
  {
    name: 'session.seconds',
    params: 'session',
    summary: 'The length of one day of the session.',
    compile: ({ graph, args }) =>
      numberValue(graph.constant(lengthsOf(args.session).reduce((sum, length) => sum + length / SECOND, 0))),
  },
  {
    name: 'session.bars',
    params: 'session',
    summary: 'The bars that it takes to cover it.',
    compile: ({ graph, args }) => {
      const lengths = lengthsOf(args.session);
      return numberValue(
        perSymbol(graph, ({ timeframe }) =>
          isIntraday(timeframe)
            ? lengths.reduce((sum, length) => sum + Math.ceil(length / timeframeMillis(timeframe)), 0)
            : 1,
        ),
      );
    },
  },
  {
    name: 'session.hours',
    params: 'session',
    summary: 'When its first range opens and its last closes, as [open, close] in seconds from midnight.',
    compile: ({ graph, args }) => {
      const { ranges } = scheduleOf(args.session);
      const times = [(ranges[0].open + DAY) % DAY, ranges[ranges.length - 1].close];
      const items = times.map((time) => numberValue(graph.constant(time / SECOND)));
      return { type: 'tuple', names: ['open', 'close'], items };
    },
  },
  {
    name: 'session.is_overnight',
    params: 'session',
    summary: 'Whether one of its ranges runs through midnight.',
    compile: ({ graph, args }) =>
      booleanValue(graph.constant(+scheduleOf(args.session).ranges.some(({ open }) => open < 0))),
  },
  pointwiseForm(
    'session.window_seconds',
    'start end',
    'The seconds from one moment to another.',
    secondsBetween,
  ),
  {
    name: 'session.window_bars',
    params: 'start end',
    summary: 'The bars that would cover them if the market never closed.',
    compile: ({ graph, args }) => {
      const length = perSymbol(graph, ({ timeframe }) => timeframeMillis(timeframe));
      return numberValue(graph.pointwise(barsBetween, args.start.node(), args.end.node(), length));
    },
  },
  pointwiseForm(
    'session.month_milliseconds',
    'month year?',
    'The length of a month, from 1. Without a year, February has 28 days.',
    monthLength,
  ),
  pointwiseForm(
    'session.wrap',
    'number min max',
    'A whole number brought round into a range: hour 25 is 1 from 0 to 23.',
    wrap,
  ),
  formulaForm('session.tomorrow', 'The weekday after session.today.', 'session.today % 7 + 1'),
  dayForm('after', 1),
  dayForm('before', -1),
  {
    name: 'session.day_name',
    params: 'day',
    summary: 'Text for a log: "Sun" for 1.',
    compile: ({ args }) => {
      const day = args.day.node();
      return messageOf([day], (read) => (isDay(read(day)) ? WEEKDAY_NAMES[(read(day) + 5) % 7] : 'na'));
    },
  },
  textForm(
    'to_string',
    'A session in words, such as "09:30-16:00 Mon Tue". Left out, it is the one that the bars show.',
    scheduleText,
  ),
  textForm('to_session_string', 'The same as a session string, such as "0930-1600:23".', sessionString),
];

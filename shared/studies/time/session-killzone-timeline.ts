import { param } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import { openingOf } from '../../market/schedule';
import { timeZone } from '../../market/time-zone';
import { DAY, isIntraday } from '../../market/timeframe';
import { mapSeries } from '../../ta';
import { demoHint } from '../demo-hint';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';
import { NEW_YORK, timeline } from './session-timeline';
import { MACRO_STARTS, SESSION_WINDOWS, type SessionWindow } from './session-windows';

const WINDOWS = Object.values(SESSION_WINDOWS);

function windowNamed(name: string, purpose: string): SessionWindow {
  const found = WINDOWS.find(({ label }) => label.toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  const names = WINDOWS.map(({ label }) => label).join(', ');
  throw new ChartroomError(
    'invalid',
    `There is no window "${name.trim()}" to ${purpose}. Choose from ${names}.`,
  );
}

const entriesOf = (list: string): string[] => list.split(',').filter((entry) => entry.trim() !== '');

/** From entries such as `London=LO`. */
function captionsIn(list: string): Map<SessionWindow, string> {
  return new Map(
    entriesOf(list).map((entry) => {
      const [name, ...text] = entry.split('=');
      if (text.length === 0)
        throw new ChartroomError(
          'invalid',
          `Write "${name.trim()}" as a window and its text, such as London=LO.`,
        );
      return [windowNamed(name, 'rename'), text.join('=').trim()];
    }),
  );
}

export const sessionKillzoneStudy = defineStudy({
  id: 'session-killzone-timeline',
  name: 'Session and Killzone Timeline',
  shortName: 'Killzones',
  family: 'Time',
  description:
    'A timeline of the regional sessions, killzones (KZ), silver-bullet hours (SB) and macro windows (M).',
  method:
    'In New York time: Sydney 17:00–02:00, Asia 19:00–04:00, London 03:00–12:00 and New York 08:00–17:00; killzones 02:00–05:00, 07:00–10:00 and 13:30–16:00; silver bullets from 03:00, 10:00 and 14:00; ten macros from 02:33 to 16:15. A signal is true on every bar that opens in its window, shown or not. The rest of the current day is drawn ahead.',
  placement: 'pane',
  height: 1.5,
  params: {
    days: param.int('Days shown', 10, 1, 60),
    sessions: param.bool('Sessions', true),
    killzones: param.bool('Killzones', true),
    silverBullets: param.bool('Silver bullets', true),
    macros: param.bool('Macros', true),
    hide: param.text('Hide (such as Sydney, PM killzone)', ''),
    collapsed: param.bool('Collapse to two rows', false),
    lastMacro: param.choice('Last macro shown', MACRO_STARTS, '15:50'),
    texts: param.text('Texts (such as London=LO, Asia=AS)', ''),
  },
  outputs: {
    killzone: output.signal('In any killzone'),
    ...Object.fromEntries(
      Object.entries(SESSION_WINDOWS).map(([name, { label }]) => [name, output.signal(label)]),
    ),
  },
  columns: [],
  lookback: () => 0,
  compute(data, params) {
    if (!isIntraday(data.timeframe)) {
      throw new ChartroomError(
        'missing-data',
        `The timeline needs intraday bars. Choose a timeframe such as 5m.${demoHint(data.info)}`,
      );
    }
    const hidden = entriesOf(params.hide).map((name) => windowNamed(name, 'hide'));
    const captions = captionsIn(params.texts);
    const zone = timeZone(NEW_YORK);
    const clock = mapSeries(data.bars.time, (time) => zone.toWallClock(time));
    const inside = Object.fromEntries(
      Object.entries(SESSION_WINDOWS).map(([name, { schedule }]) => [
        name,
        signalWhere(clock.length, (i) => !Number.isNaN(openingOf(schedule, clock[i]))),
      ]),
    );
    const killzones = [inside.londonKillzone, inside.morningKillzone, inside.afternoonKillzone];
    return {
      series: {
        killzone: signalWhere(clock.length, (i) => killzones.some((each) => each[i] === 1)),
        ...inside,
      },
      visuals: () => {
        // The day turns with Sydney's open, the evening before.
        const { open } = SESSION_WINDOWS.sydney.schedule.ranges[0];
        const dates = new Set(clock.map((time) => Math.floor((time - open) / DAY) * DAY));
        const shown = WINDOWS.filter((window) => params[window.group] && !hidden.includes(window)).map(
          (window) => {
            const { schedule, group } = window;
            const ranges = schedule.ranges.slice(
              0,
              group === 'macros' ? MACRO_STARTS.indexOf(params.lastMacro) + 1 : undefined,
            );
            const caption = captions.get(window);
            return {
              ...window,
              schedule: { ...schedule, ranges },
              texts: caption === undefined ? window.texts : [caption],
            };
          },
        );
        return timeline(data, [...dates].slice(-params.days), shown, params.collapsed);
      },
    };
  },
});

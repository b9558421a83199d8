import { parseSchedule, type Schedule } from '../../market/schedule';
import type { NamedColor } from '../../shapes/color';

export interface SessionWindow {
  label: string;
  /** The switch that shows it. */
  group: 'sessions' | 'killzones' | 'silverBullets' | 'macros';
  /** Windows that overlap lie in different rows, counted from the top. */
  row: number;
  color: NamedColor;
  /** New York time. */
  schedule: Schedule;
  /** Written on each of its ranges. */
  texts: string[];
}

function windowOf(
  label: string,
  group: SessionWindow['group'],
  row: number,
  color: NamedColor,
  hours: string,
  texts = [label],
): SessionWindow {
  return { label, group, row, color, schedule: parseSchedule(hours), texts };
}

const MACROS =
  '0233-0300,0403-0430,0850-0910,0950-1010,1050-1110,1150-1250,1250-1310,1350-1415,1450-1510,1550-1615';

export const MACRO_STARTS = MACROS.split(',').map((hours) => `${hours.slice(0, 2)}:${hours.slice(2, 4)}`);

export const SESSION_WINDOWS: Record<string, SessionWindow> = {
  sydney: windowOf('Sydney', 'sessions', 0, 'orange', '1700-0200'),
  asia: windowOf('Asia', 'sessions', 1, 'purple', '1900-0400'),
  london: windowOf('London', 'sessions', 0, 'green', '0300-1200'),
  newYork: windowOf('New York', 'sessions', 1, 'text', '0800-1200,1200-1700', ['New York AM', 'New York PM']),
  londonKillzone: windowOf('London killzone', 'killzones', 2, 'green', '0200-0500', ['London KZ']),
  morningKillzone: windowOf('AM killzone', 'killzones', 2, 'text', '0700-1000', ['AM KZ']),
  afternoonKillzone: windowOf('PM killzone', 'killzones', 2, 'text', '1330-1600', ['PM KZ']),
  silverBullet: windowOf('Silver bullet', 'silverBullets', 3, 'blue', '0300-0400,1000-1100,1400-1500', [
    'SB',
  ]),
  macro: windowOf('Macro', 'macros', 4, 'pink', MACROS, ['M']),
};

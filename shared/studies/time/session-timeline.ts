// How the session windows are drawn: a row of boxes for each kind, under the bars that they cover.
import type { MarketData } from '../../analysis/market-data';
import { barClock } from '../../market/bar-clock';
import { timeZone } from '../../market/time-zone';
import { timeframeMillis } from '../../market/timeframe';
import type { Shape } from '../../shapes/shape';
import { clamp } from '../../util/clamp';
import type { StudyVisuals } from '../study';
import type { SessionWindow } from './session-windows';

export const NEW_YORK = 'America/New_York';
const ROW_GAP = 0.08;

const TITLES: Record<SessionWindow['group'], string> = {
  sessions: 'Sessions',
  killzones: 'Killzones',
  silverBullets: 'Silver bullets',
  macros: 'Macros',
};

/** Hours without bars take no room, so a window that lies in them has no width. */
function placerOf({ bars, timeframe, info }: MarketData): (wallClock: number) => number {
  const clock = barClock(bars.time, timeframe, info);
  return (wallClock) => {
    const instant = timeZone(NEW_YORK).toInstant(wallClock);
    const bar = Math.max(0, Math.floor(clock.indexAt(instant)));
    return bar - 0.5 + clamp((instant - clock.timeAt(bar)) / timeframeMillis(timeframe), 0, 1);
  };
}

const clockText = (wallClock: number): string => new Date(wallClock).toISOString().slice(11, 16);

export function timeline(
  data: MarketData,
  dates: number[],
  windows: SessionWindow[],
  collapsed: boolean,
): StudyVisuals {
  const place = placerOf(data);
  const rowOf = ({ row, group }: SessionWindow): number => (collapsed ? Number(group !== 'sessions') : row);
  const rows = [...new Set(windows.map(rowOf))].sort();
  const topOf = (window: SessionWindow): number => rows.length - rows.indexOf(rowOf(window));
  const shapes = windows.flatMap((window) => {
    const { color, group, texts, schedule, label } = window;
    const top = topOf(window);
    return dates.flatMap((date) =>
      schedule.ranges.flatMap(({ open, close }, range): Shape | [] => {
        const [from, to] = [place(date + open), place(date + close)];
        if (!(to > from)) return [];
        return {
          kind: 'box',
          from: { x: from, y: top - ROW_GAP },
          to: { x: to, y: top - 1 + ROW_GAP },
          fill: `${color}/${color === 'text' ? 12 : 22}`,
          stroke: { color: `${color}/60`, dash: group === 'killzones' ? 'dotted' : 'solid' },
          text: collapsed ? undefined : (texts[range] ?? texts[0]),
          textSize: 10,
          fitText: true,
          part: label,
          tooltip: `${label}, ${clockText(open)}–${clockText(close)} New York time`,
        };
      }),
    );
  });
  const titleOf = ({ group }: SessionWindow): string =>
    collapsed && group !== 'sessions' ? 'Windows' : TITLES[group];
  const lanes = [...new Set(windows.map(titleOf))].map((title) => {
    const tops = windows.filter((window) => titleOf(window) === title).map(topOf);
    return { title, low: Math.min(...tops) - 1, high: Math.max(...tops) };
  });
  return { shapes, lanes, axis: false };
}

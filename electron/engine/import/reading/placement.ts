import { timeZone } from '@shared/market/time-zone';
import { DAY, HOUR, isIntraday, type Timeframe } from '@shared/market/timeframe';
import type { Track } from './track';

/** How a track's instants become bar times. */
export interface Placement {
  /** Whether bars carry a trading date. */
  dated: boolean;
  /** Whether that date is read off the local clock and not UTC, after adding `shiftHours`. */
  local: boolean;
  shiftHours: number;
}

/** Zones to try for written offsets, busiest exchanges first. */
const EXCHANGE_ZONES =
  `America/New_York America/Chicago Europe/London Europe/Berlin Asia/Tokyo Asia/Hong_Kong Asia/Kolkata
  Australia/Sydney America/Sao_Paulo Europe/Athens Europe/Moscow Africa/Johannesburg Asia/Dubai Asia/Karachi Asia/Bangkok
  America/Los_Angeles America/Denver America/Mexico_City Pacific/Auckland`.split(/\s+/);

/** `barTimeSql` does the same for a whole import. */
export function barTime({ dated, local, shiftHours }: Placement, instant: number, offset: number): number {
  return dated ? Math.floor((instant + (local ? offset : 0) + shiftHours * HOUR) / DAY) * DAY : instant;
}

export function barTimeSql(
  column: (pick: (placement: Placement) => number) => string,
  placements: readonly Placement[],
): string {
  if (placements.every(({ dated }) => !dated)) return 'instant';
  const moved = `instant + ${column(({ local }) => Number(local))} * utc_offset + ${column(({ shiftHours }) => shiftHours)} * ${HOUR}`;
  return `CASE ${column(({ dated }) => Number(dated))} WHEN 1 THEN floor((${moved}) / ${DAY}) * ${DAY} ELSE instant END`;
}

export function choosePlacement(track: Track, timeframe: Timeframe): Placement & { guessed?: boolean } {
  if (isIntraday(timeframe)) return { dated: false, local: false, shiftHours: 0 };
  if (track.atLocalMidnight) return { dated: true, local: true, shiftHours: 0 };
  if (track.atUtcMidnight) return { dated: true, local: false, shiftHours: 0 };

  const asWritten = { dated: true, local: true, shiftHours: 0 };
  if (track.zoneless) return asWritten;

  // A day stamped with its start falls on the UTC evening before, if it starts in Asia or is a currency's.
  // The week then seems to run from Sunday to Thursday, and a month to begin on the last day of another.
  const evenings = track.instants
    .map((instant) => new Date(instant))
    .filter((clock) => clock.getUTCHours() >= 13);
  const on = (weekday: number): number => evenings.filter((clock) => clock.getUTCDay() === weekday).length;
  const monthEnds = evenings.filter((clock) => new Date(clock.getTime() + DAY).getUTCDate() === 1);
  const eveningBefore = timeframe.endsWith('M')
    ? track.epoch && monthEnds.length === track.instants.length
    : on(0) > 0 && on(5) + on(6) <= on(0) / 4;
  if (eveningBefore) return { dated: true, local: false, shiftHours: 12 };

  const zoneKnown = track.offsetWritten || track.zones.exchange !== undefined;
  const guessed = !zoneKnown && on(5) <= on(6) && evenings.some((clock) => clock.getUTCHours() >= 15);
  return { ...asWritten, guessed };
}

/** Whether every time is after the close on a Monday to Thursday, so that none shows if it ends a day or opens the next. */
export function mayOpenNextDay({ zoneless, datesOnly, instants, offsets }: Track): boolean {
  const isDoubtful = (instant: number, row: number): boolean => {
    const [utc, local] = [new Date(instant), new Date(instant + offsets[row])];
    return (
      utc.getUTCHours() >= 21 && local.getUTCHours() >= 17 && utc.getUTCDay() >= 1 && utc.getUTCDay() <= 4
    );
  };
  return !zoneless && !datesOnly && instants.every(isDoubtful);
}

/** An exchange's zone that has the offsets written in the track, if any does. */
export function zoneOfOffsets({ offsetWritten, instants, offsets, first, last }: Track): string | undefined {
  if (!offsetWritten) return undefined;
  const pairs = [first, last, ...instants.map((instant, index) => [instant, offsets[index]])];
  return EXCHANGE_ZONES.find((name) =>
    pairs.every(([instant, offset]) => timeZone(name).offsetAt(instant) === offset),
  );
}

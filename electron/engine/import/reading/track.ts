import { timeZone, type TimeZone } from '@shared/market/time-zone';
import { DAY, HOUR, type Timeframe } from '@shared/market/timeframe';
import type { StampReader } from '../values/stamps';

const SAMPLED_TIMES = 160;

/** The rows of one symbol in one table: where their times fall, and what they show of order and spacing. */
export class Track {
  count = 0;
  /** The latest row's instant, and its local clock less that instant. */
  instant = NaN;
  offset = 0;
  /** The earliest and the latest row, as `[instant, offset]`. */
  readonly first = [Infinity, 0];
  readonly last = [-Infinity, 0];
  /** The latest row's close, and the first row's if its mark could be read either way. */
  close = NaN;
  doubtfulStart: { line: number; cell: string } | undefined;
  rises = 0;
  falls = 0;
  smallestStep = Infinity;
  /** How many separate stretches of the table hold these rows. */
  runs = 0;
  atLocalMidnight = true;
  atUtcMidnight = true;
  /** Whether any time was a clock with no zone, a clock with an offset other than zero, or an epoch number. */
  zoneless = false;
  offsetWritten = false;
  epoch = false;
  /** Whether every time was a bare date. */
  datesOnly = true;
  /** The first rows' instants and offsets. */
  readonly instants: number[] = [];
  readonly offsets: number[] = [];
  private readonly clockZone: TimeZone | undefined;
  private readonly localZone: TimeZone | undefined;

  constructor(
    /** Numbers the track within its import. */
    readonly slot: number,
    readonly symbol: string,
    readonly labels: { series?: string; timeframe?: Timeframe },
    /** `exchange` is the symbol's zone if that is known, and `clock` that of times written without one. */
    readonly zones: { exchange: string | undefined; clock: string },
  ) {
    this.clockZone = zones.clock === 'UTC' ? undefined : timeZone(zones.clock);
    this.localZone = zones.exchange === undefined ? undefined : timeZone(zones.exchange);
  }

  /** Takes in the time just read, and sets `instant` and `offset` from it. */
  add({ kind, wall, offset: written }: StampReader): void {
    let instant = wall - written;
    let offset = written;
    if (kind === 'date' || kind === 'wall') {
      if (this.clockZone) instant = this.place(this.clockZone, wall);
      offset = wall - instant;
      this.zoneless ||= kind === 'wall';
    } else if (written === 0) {
      offset = this.localZone?.offsetAt(instant) ?? 0;
      this.epoch ||= kind === 'epoch';
    } else {
      this.offsetWritten = true;
    }
    if (kind !== 'date') {
      this.datesOnly = false;
      this.atLocalMidnight &&= (instant + offset) % DAY === 0;
      this.atUtcMidnight &&= kind !== 'wall' && instant % DAY === 0;
    } else if (offset !== 0) {
      this.atUtcMidnight = false;
    }

    const step = instant - this.instant;
    if (step > 0) this.rises++;
    else if (step < 0) this.falls++;
    if (Math.abs(step) < this.smallestStep) this.smallestStep = Math.abs(step);
    if (instant < this.first[0]) setPair(this.first, instant, offset);
    if (instant > this.last[0]) setPair(this.last, instant, offset);
    if (this.count++ < SAMPLED_TIMES) {
      this.instants.push(instant);
      this.offsets.push(offset);
    }
    this.instant = instant;
    this.offset = offset;
  }

  /** When clocks go back an hour comes twice, and the order of the rows tells which one is meant. */
  private place(zone: TimeZone, wall: number): number {
    const earlier = zone.toInstant(wall);
    const later = earlier + HOUR;
    const wantsLater = this.falls > this.rises ? later < this.instant : earlier <= this.instant;
    return wantsLater && zone.toWallClock(later) === wall ? later : earlier;
  }
}

function setPair(pair: number[], instant: number, offset: number): void {
  pair[0] = instant;
  pair[1] = offset;
}

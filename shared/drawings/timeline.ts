import { barClock, type BarClock } from '../market/bar-clock';
import { periodDates, type TimedSeries } from '../market/periods';
import { tradingCalendar, tradingDate } from '../market/session';
import { DAY, isIntraday, timeframeMillis } from '../market/timeframe';
import type { Point } from '../shapes/shape';
import { clamp } from '../util/clamp';
import { lowerBound } from '../util/search';
import type { Anchor } from './drawing';

const WEEK = 7 * DAY;

type Moment = Pick<Anchor, 'time' | 'dated' | 'ahead'>;

/** Converts between stored anchors and bar indexes on one series, beyond both of its ends too. */
export class Timeline {
  private readonly time: Float64Array;
  private readonly intraday: boolean;
  private readonly clock: BarClock;

  constructor(private readonly series: TimedSeries) {
    this.time = series.bars.time;
    this.intraday = isIntraday(series.timeframe);
    this.clock = barClock(this.time, series.timeframe, series.info);
  }

  /** An anchor sits on the bar that holds its time. On intraday bars, a date means the day's first bar. */
  indexOf({ time, dated, ahead }: Moment): number {
    const { timeframe, info } = this.series;
    if (ahead?.timeframe === timeframe) {
      return this.indexOf({ time: ahead.from, dated: !this.intraday }) + ahead.bars;
    }
    if (!this.intraday) {
      const { to } = periodDates(dated ? time : tradingDate(time, info), timeframe);
      return Math.floor(this.indexAt(to - 1));
    }
    return dated
      ? Math.ceil(this.indexAt(tradingCalendar(info).open(time))) + 0
      : Math.floor(this.indexAt(time));
  }

  pointOf(anchor: Anchor): Point {
    return { x: this.indexOf(anchor), y: anchor.price };
  }

  anchorAt({ x, y }: Point): Anchor {
    const anchor: Anchor = { time: this.timeAt(x), price: y, ...(!this.intraday && { dated: true }) };
    const nearest = clamp(Math.round(x), 0, this.time.length - 1);
    if (nearest === x || this.time.length === 0) return anchor;
    const ahead = { timeframe: this.series.timeframe, from: this.time[nearest], bars: x - nearest };
    return { ...anchor, ahead };
  }

  /** Ties a time past the last bar to its distance from that bar, so that a holiday cannot bend the line. */
  pinAhead(anchor: Anchor): Anchor {
    const point = this.pointOf(anchor);
    if (anchor.ahead || point.x < this.time.length) return anchor;
    return { ...anchor, ahead: this.anchorAt(point).ahead };
  }

  /** Gives an anchor that was ahead of the bars the time of its own bar, once that has come. */
  settle(anchor: Anchor): Anchor {
    const x = Math.round(this.indexOf(anchor));
    if (x < 0 || x >= this.time.length || x === this.indexOf({ ...anchor, ahead: undefined })) return anchor;
    return { ...anchor, time: this.time[x], dated: !this.intraday };
  }

  /** The time of the bar nearest to `x`; an estimate beyond the ends. */
  timeAt(x: number): number {
    const index = Math.round(x);
    if (index >= 0 || this.time.length === 0) return this.clock.timeAt(index);
    const step = this.intraday ? timeframeMillis(this.series.timeframe) : DAY;
    return this.time[0] + Math.round((index * this.earlySpacing()) / step) * step;
  }

  private indexAt(time: number): number {
    return time < this.time[0] ? (time - this.time[0]) / this.earlySpacing() : this.clock.indexAt(time);
  }

  /** Time per bar before the history starts: as in its first weeks, so that closed hours take no room. */
  private earlySpacing(): number {
    const { time } = this;
    const length = timeframeMillis(this.series.timeframe);
    if (length > DAY) return length;
    const span = time[time.length - 1] - time[0];
    const sample = span >= WEEK ? Math.min(4, Math.floor(span / WEEK)) * WEEK : Math.floor(span / DAY) * DAY;
    return sample > 0 ? sample / lowerBound(time, time[0] + sample) : length;
  }
}

import type { MarketData } from '../analysis/market-data';
import { ChartroomError } from '../errors';
import { barDate } from '../market/cutoff';
import { isoBarTime } from '../market/format';
import { periodEnd } from '../market/periods';
import { tradingCalendar, weekdayOf, type TradingCalendar } from '../market/session';
import { DAY, isIntraday } from '../market/timeframe';
import { lowerBound } from '../util/search';
import type { Strategy } from './strategy';

/** When a strategy may trade one symbol. */
export class Schedule {
  /** The bars tested, both included. */
  readonly first: number;
  readonly last: number;
  private readonly hours: TradingCalendar | undefined;

  constructor(
    private readonly data: MarketData,
    private readonly strategy: Strategy,
  ) {
    const {
      bars: { time },
      info,
      timeframe,
    } = data;
    const { from, to, hours } = strategy;
    const firstOn = (date: number): number =>
      lowerBound(time, isIntraday(timeframe) ? tradingCalendar(info).dayStart(date) : date);
    this.first = from ? firstOn(Date.parse(from)) : 0;
    this.last = (to ? firstOn(Date.parse(to) + DAY) : time.length) - 1;
    if (this.last <= this.first) {
      const [oldest, newest] = [time[0], time.at(-1)!].map((stamp) => isoBarTime(stamp || 0, timeframe));
      const where = from || to ? ` in the dates chosen. Its history runs from ${oldest} to ${newest}` : '';
      throw new ChartroomError(
        'missing-data',
        `${info.symbol} has fewer than two ${timeframe} bars${where}.`,
      );
    }
    if (hours && !isIntraday(timeframe)) {
      throw new ChartroomError(
        'invalid',
        `Hours need intraday bars, but these are ${timeframe}. Clear the hours or change the timeframe.`,
      );
    }
    this.hours = hours ? tradingCalendar({ timezone: info.timezone, session: hours }) : undefined;
  }

  /** Whether an entry may fill at this bar's open. */
  admits(bar: number): boolean {
    const { bars, timeframe, info } = this.data;
    const { weekdays } = this.strategy;
    if (!weekdays && !this.hours) return true;
    const time = bars.time[bar];
    if (weekdays && !weekdays.includes(weekdayOf(barDate(time, timeframe, info)))) return false;
    if (!this.hours) return true;
    const date = this.hours.dateOf(time);
    return time >= this.hours.open(date) && time < this.hours.close(date);
  }

  /**
   * Where the end of the hours closes a position entered on `bar`: at the close of the bar that reaches it or, if
   * there is no such bar (an early close), at the next open. Nothing if the bars end first.
   */
  curfew(bar: number): { bar: number; atOpen: boolean } | undefined {
    if (!this.hours || !this.strategy.closeAfterHours) return undefined;
    const {
      bars: { time },
      timeframe,
      info,
    } = this.data;
    const end = this.hours.close(this.hours.dateOf(time[bar]));
    const after = lowerBound(time, end);
    if (periodEnd(time[after - 1], timeframe, info) >= end) return { bar: after - 1, atOpen: false };
    return after < time.length ? { bar: after, atOpen: true } : undefined;
  }
}

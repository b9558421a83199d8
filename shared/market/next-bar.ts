import { periodDates, type TimedSeries } from './periods';
import { wallClockOf } from './schedule';
import { isWeekend, tradingCalendar, weekdayOf } from './session';
import { DAY, isIntraday, timeframeMillis } from './timeframe';

/** A Saturday or Sunday counts as a trading day for this many days, or longer bars, after a bar fell on one. */
const WEEKEND_MEMORY = 15;
/** The trading days whose first and last bars show the hours that the data covers. */
const HOURS_MEMORY = 5;

/**
 * For each bar, when the next, or the one `ahead` bars on, is expected, judged from the exchange's hours and the bars so far alone.
 * Holidays and early closes cannot be foreseen.
 */
export function expectedNextTimes(series: TimedSeries, ahead = 1): Float64Array {
  const { bars, timeframe, info } = series;
  const length = timeframeMillis(timeframe);
  const lastSeen = new Array<number>(7).fill(-Infinity);
  // Dates further off are judged as the same weekday would be in the week from `now`.
  const tradingDayFrom = (date: number, now: number): number => {
    const soonest = now + ((date - now) % (7 * DAY));
    const rests =
      isWeekend(date) && soonest - lastSeen[weekdayOf(date)] > WEEKEND_MEMORY * Math.max(DAY, length);
    return rests ? tradingDayFrom(date + DAY, now) : date;
  };
  if (!isIntraday(timeframe)) {
    return bars.time.map((date) => {
      const now = periodDates(date, timeframe).to;
      lastSeen[weekdayOf(date)] = date;
      for (let n = 0; n < ahead; n++) date = tradingDayFrom(periodDates(date, timeframe).to, now);
      return date;
    });
  }

  const calendar = tradingCalendar(info);
  const wallClock = wallClockOf(series);
  const days: { date: number; open: number; close: number }[] = [];
  let hours = calendar.session;
  return bars.time.map((time) => {
    const date = calendar.dateOf(time);
    const timeOfDay = wallClock(time) - date;
    if (days.at(-1)?.date !== date) {
      const recent = days.slice(-HOURS_MEMORY);
      const known = calendar.hoursKnown || recent.length === 0 ? [calendar.session] : [];
      hours = {
        open: Math.min(timeOfDay, ...[...recent, ...known].map(({ open }) => open)),
        close: Math.max(...[...recent, ...known].map(({ close }) => close)),
      };
      days.push({ date, open: timeOfDay, close: 0 });
      lastSeen[weekdayOf(date)] = date;
    }
    // Just past the last bar's start, since that bar may be a short one.
    days[days.length - 1].close = timeOfDay + 1;
    const barsLeft = Math.max(0, Math.ceil((hours.close - timeOfDay) / length) - 1);
    if (ahead <= barsLeft) return time + ahead * length;
    const barsADay = Math.max(1, Math.ceil((hours.close - hours.open) / length));
    let [day, beyond] = [tradingDayFrom(date + DAY, date + DAY), ahead - barsLeft - 1];
    for (; beyond >= barsADay; beyond -= barsADay) day = tradingDayFrom(day + DAY, date + DAY);
    return calendar.at(day, hours.open) + beyond * length;
  });
}

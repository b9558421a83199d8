import type {
  ChartOptionsImpl,
  IHorzScaleBehavior,
  InternalHorzScaleItem,
  InternalHorzScaleItemKey,
  Mutable,
  TickMark,
  TickMarkWeightValue,
  TimeMark,
  TimeScalePoint,
} from 'lightweight-charts';
import { MONTH_NAMES, WEEKDAY_NAMES } from '@shared/market/format';
import { weekdayOf } from '@shared/market/session';
import { timeZone } from '@shared/market/time-zone';
import { DAY, HOUR, isIntraday, MINUTE, type Timeframe } from '@shared/market/timeframe';

const WEIGHT = { second: 10, hour: 30, day: 50, month: 60, year: 70 };
const CLOCK_WEIGHTS = [
  [12 * HOUR, 33],
  [6 * HOUR, 32],
  [3 * HOUR, 31],
  [HOUR, WEIGHT.hour],
  [30 * MINUTE, 23],
  [15 * MINUTE, 22],
  [5 * MINUTE, 21],
  [MINUTE, 20],
];

/** The larger the calendar unit that turns between two wall-clock times, the sooner it earns a label. */
export function tickWeight(previous: number, current: number): number {
  const turns = (unit: number): boolean => Math.floor(previous / unit) !== Math.floor(current / unit);
  if (!turns(DAY)) return CLOCK_WEIGHTS.find(([unit]) => turns(unit))?.[1] ?? WEIGHT.second;
  const [before, after] = [new Date(previous), new Date(current)];
  if (before.getUTCFullYear() !== after.getUTCFullYear()) return WEIGHT.year;
  return before.getUTCMonth() === after.getUTCMonth() ? WEIGHT.day : WEIGHT.month;
}

export function tickLabel(wallClock: number, weight: number): string {
  const date = new Date(wallClock);
  if (weight >= WEIGHT.year) return String(date.getUTCFullYear());
  if (weight >= WEIGHT.month) return MONTH_NAMES[date.getUTCMonth()];
  if (weight >= WEIGHT.day) return String(date.getUTCDate());
  return date.toISOString().slice(11, weight > WEIGHT.second ? 16 : 19);
}

/** A time axis in epoch milliseconds whose ticks and labels follow a time zone. Trading dates never shift. */
export class TimeAxis implements IHorzScaleBehavior<number> {
  timeframe: Timeframe = '1D';
  zone = 'UTC';
  private chartOptions!: ChartOptionsImpl<number>;

  /** Such as `Mon 5 Feb 2018  09:30`. */
  format(time: number): string {
    const date = new Date(this.wallClock(time));
    const day = `${WEEKDAY_NAMES[weekdayOf(date.getTime())]} ${date.getUTCDate()} ${MONTH_NAMES[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
    if (!isIntraday(this.timeframe)) return day;
    return `${day}  ${date.toISOString().slice(11, this.timeframe.endsWith('s') ? 19 : 16)}`;
  }

  options(): ChartOptionsImpl<number> {
    return this.chartOptions;
  }

  setOptions(options: ChartOptionsImpl<number>): void {
    this.chartOptions = options;
  }

  preprocessData(): void {}

  updateFormatter(): void {}

  convertHorzItemToInternal(time: number): InternalHorzScaleItem {
    return time as unknown as InternalHorzScaleItem;
  }

  createConverterToInternalObj(): (time: number) => InternalHorzScaleItem {
    return this.convertHorzItemToInternal;
  }

  key(item: InternalHorzScaleItem | number): InternalHorzScaleItemKey {
    return item as InternalHorzScaleItemKey;
  }

  cacheKey(item: InternalHorzScaleItem): number {
    return this.wallClock(this.key(item));
  }

  formatHorzItem(item: InternalHorzScaleItem): string {
    return this.format(this.key(item));
  }

  formatTickmark(mark: TickMark): string {
    return tickLabel(this.cacheKey(mark.time), mark.weight);
  }

  /** Marks of this weight and above are bold: every year or none, and never just some of the hours. */
  maxTickMarkWeight(marks: TimeMark[]): TickMarkWeightValue {
    const heaviest = Math.max(...marks.map((mark) => mark.weight));
    const floor = [WEIGHT.year, WEIGHT.month, WEIGHT.day, WEIGHT.hour].find((weight) => heaviest >= weight);
    return (floor ?? heaviest) as TickMarkWeightValue;
  }

  fillWeightsForPoints(points: readonly Mutable<TimeScalePoint>[], start: number): void {
    if (points.length === 0) return;
    let previous = start > 0 ? this.cacheKey(points[start - 1].time) : this.cacheKey(points[0].time) - DAY;
    for (let index = start; index < points.length; index++) {
      const current = this.cacheKey(points[index].time);
      points[index].timeWeight = tickWeight(previous, current) as TickMarkWeightValue;
      previous = current;
    }
  }

  private wallClock(time: number): number {
    return isIntraday(this.timeframe) ? timeZone(this.zone).toWallClock(time) : time;
  }
}

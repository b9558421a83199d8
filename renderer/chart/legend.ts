import { percentMove } from '@shared/market/change';
import { formatCompact, formatNumber, formatPercent } from '@shared/market/format';
import { withOpacity, type Color } from '@shared/shapes/color';
import { floorIndex } from '@shared/util/search';
import type { CompareLine } from './data/compare-line';
import { decimalFormat } from './scales/price-format';
import { leadsLane } from './studies/lanes';
import { colorAt, valueAt } from './studies/plot';
import type { StudyPlot } from './studies/study-plot';
import { isCloseOnly } from './view/main-series';
import type { Scene } from './view/scene';

/** One reading at the crosshair. */
export interface LegendValue {
  /** Printed before the value. */
  label?: string;
  /** What it is, where no label is printed. */
  name?: string;
  text: string;
  color: Color;
}

export function barValues({ bars, format, volume, type }: Scene, index: number): LegendValue[] {
  const close = bars.close[index];
  const previous: number | undefined = bars.close[index - 1];
  const color = close >= (isCloseOnly(type) ? (previous ?? close) : bars.open[index]) ? 'up' : 'down';
  const prices = isCloseOnly(type)
    ? { C: bars.close }
    : { O: bars.open, H: bars.high, L: bars.low, C: bars.close };
  const values = Object.entries(prices).map(([label, column]): LegendValue => ({
    label,
    text: format.format(column[index]),
    color,
  }));
  if (previous !== undefined) {
    const change = close - previous;
    const percent = previous === 0 ? '' : ` (${formatPercent(percentMove(previous, close))})`;
    const text = `${change > 0 ? '+' : ''}${format.format(change)}${percent}`;
    values.push({ name: 'Change', text, color: change >= 0 ? 'up' : 'down' });
  }
  if (volume) values.push({ label: 'Vol', text: formatCompact(bars.volume[index]), color });
  return values;
}

export function studyValues(
  { plots, format, readings = [], lanes }: StudyPlot,
  index: number,
): LegendValue[] {
  const values = plots
    .filter((plot) => !lanes || leadsLane(plot, plots))
    .map((plot) => ({ plot, value: valueAt(plot, index) }));
  // Outputs that take turns, such as a stop above and a stop below, would fill the row with dashes.
  const present = values.filter(({ value }) => !Number.isNaN(value));
  const painted = (present.length > 0 ? present : values.slice(0, 1)).map(({ plot, value }) => ({
    name: plot.label,
    label: lanes?.find(({ low }) => low === plot.lift)?.title,
    text: format.format(value),
    color: withOpacity(colorAt(plot, index), 100),
  }));
  const read = readings.flatMap((reading): LegendValue | [] => {
    const value = valueAt(reading, index);
    return Number.isNaN(value) ? [] : { label: reading.label, text: formatNumber(value, 2), color: 'text' };
  });
  return [...painted, ...read];
}

export function comparedValue(line: CompareLine, color: Color, time: number): LegendValue {
  const close = line.close[floorIndex(line.time, time)] ?? NaN;
  return { name: 'Close', text: decimalFormat(line.decimals).format(close), color };
}

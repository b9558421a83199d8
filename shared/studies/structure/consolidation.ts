import type { Bars } from '../../market/bars';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { MOST_MARKS } from '../marks';

export interface RangeRules {
  range: 'Bar count' | 'Range percent' | 'Off';
  rangeLength: number;
  minBars: number;
  rangePercent: number;
  wicks: boolean;
}

/** The range that each bar starts from, set by earlier bars. Missing where they were not consolidating. */
export interface Ranges {
  top: Float64Array;
  bottom: Float64Array;
}

export function consolidationRanges({ open, high, low, close }: Bars, rules: RangeRules): Ranges {
  const { range, rangeLength, minBars, rangePercent, wicks } = rules;
  const highest = ta.highest(wicks ? high : ta.combine(open, close, Math.max), rangeLength);
  const lowest = ta.lowest(wicks ? low : ta.combine(open, close, Math.min), rangeLength);
  const [top, bottom] = [ta.shift(highest, 1), ta.shift(lowest, 1)];
  if (range === 'Range percent') {
    for (let i = 0; i < close.length; i++)
      if (!(top[i] - bottom[i] <= (Math.abs(bottom[i]) * rangePercent) / 100)) top[i] = bottom[i] = NaN;
  } else if (range === 'Bar count') {
    const [up, down] = wicks ? [high, low] : [close, close];
    for (let i = 0, set = 0; i < close.length; i++) {
      const lasted = i - 1 - set >= minBars;
      top[i] = lasted ? highest[set] : NaN;
      bottom[i] = lasted ? lowest[set] : NaN;
      if (up[i] > highest[set] || down[i] < lowest[set] || Number.isNaN(highest[set])) set = i;
    }
  }
  return { top, bottom };
}

/** A box around each stretch of ranges, reaching `lead` bars back to those that formed it. */
export function rangeBoxes({ top, bottom }: Ranges, lead: number): Shape[] {
  const boxes: Shape[] = [];
  for (let end = top.length - 1; end >= 0 && boxes.length < MOST_MARKS; end--) {
    if (Number.isNaN(top[end] - bottom[end])) continue;
    let start = end;
    while (!Number.isNaN(top[start - 1] - bottom[start - 1])) start--;
    const highest = top.subarray(start, end + 1).reduce((a, b) => Math.max(a, b));
    const lowest = bottom.subarray(start, end + 1).reduce((a, b) => Math.min(a, b));
    const [from, to] = [
      { x: start - lead - 0.5, y: highest },
      { x: end, y: lowest },
    ];
    boxes.push({
      kind: 'box',
      from,
      to,
      fill: 'blue/8',
      stroke: { color: 'blue/35' },
      part: 'Consolidations',
    });
    end = start;
  }
  return boxes;
}

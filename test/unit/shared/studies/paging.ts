// Compares the shapes that a chart gets for a few hundred bars with those it gets for all of them.
import type { MarketData } from '@shared/analysis/market-data';
import { sliceBars } from '@shared/market/bars';
import { studyTask } from '../../../../electron/engine/compute/tasks/study-task';

const PAGE = 250;

const symbols = {
  slice: (_, data, from, to) => ({ ...data, bars: sliceBars(data.bars, from, to), offset: from }),
};

/** Each table, and each shape that reaches bars `from` to `to`, as text with positions in the whole history. */
function described({ offset, visuals }, from: number, to: number): string[] {
  return (visuals.shapes ?? []).flatMap((shape) => {
    if (shape.kind === 'band') return [];
    if (typeof shape.from === 'number') {
      const [first, last] = [Math.max(from, shape.from + offset), Math.min(to, shape.to + offset)];
      return first <= last ? `${shape.color} from ${first} to ${last}` : [];
    }
    const isLevel = shape.kind === 'line' && shape.from.y === shape.to.y;
    const isGuide = shape.extend === 'both' && (shape.kind === 'box' || isLevel);
    const places: number[] = [];
    const text = JSON.stringify(shape, (key, value) => {
      if (key !== 'x') return typeof value === 'number' ? +value.toPrecision(6) : value;
      if (isGuide) return undefined;
      places.push(value + offset);
      // Where a level began makes no difference, if that was before the page.
      return Math.max(isLevel ? from : -Infinity, value + offset).toFixed(3);
    });
    const reaches = Math.min(...places) <= to && (Math.max(...places) >= from || shape.extend === 'right');
    return places.length === 0 || shape.axis || reaches ? text : [];
  });
}

export function pagingFaults(id: string, params, data: MarketData): string[] {
  const context = { symbols, formulas: [], each: (work) => work(data) };
  const total = data.bars.time.length;
  const whole = studyTask({ id, params }, context);
  return [total, total - 2 * PAGE].flatMap((to) => {
    const page = studyTask({ id, params, last: PAGE, to }, context);
    // A page that stops short of the end is never viewed up to its edge.
    const [got, wanted] = [page, whole].map(
      (reply) => new Set(described(reply, to - PAGE, to < total ? to - PAGE / 5 : Infinity)),
    );
    return [
      ...[...got].filter((text) => !wanted.has(text)).map((text) => `only up to ${to}: ${text}`),
      ...[...wanted].filter((text) => !got.has(text)).map((text) => `missing up to ${to}: ${text}`),
    ];
  });
}

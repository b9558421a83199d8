import { param } from '../../analysis/params';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { defineStudy, output } from '../study';
import { lineThrough } from './pivots';

/** The rational quadratic kernel (1 + d² / 2αh²)^−α with α = 2 and h = 2, for bars d = 0 to 11 ago. */
const KERNEL = Float64Array.from({ length: 12 }, (_, ago) => (1 + ago ** 2 / 16) ** -2);

function kernelSmooth(source: Float64Array): Float64Array {
  const total = KERNEL.reduce((sum, weight) => sum + weight);
  return ta.acrossGaps(source, 'hold', (values, result) => {
    if (!ta.warmUp(values, result, KERNEL.length)) return false;
    for (let i = KERNEL.length - 1; i < values.length; i++) {
      if (!Number.isFinite(values[i])) return false;
      let sum = 0;
      for (let ago = 0; ago < KERNEL.length; ago++) sum += KERNEL[ago] * values[i - ago];
      result[i] = sum / total;
    }
    return true;
  });
}

/** The mean of the `k` values of the last `memory` nearest to each one; each counts `decay` times the one before. */
function nearestMean(source: Float64Array, memory: number, k: number, decay: number): Float64Array {
  const result = ta.newSeries(source.length);
  const gaps = new Float64Array(k);
  for (let i = 0; i < source.length; i++) {
    const value = source[i];
    let found = 0;
    let worst = 1 / 0;
    for (let j = i, oldest = Math.max(0, i - memory + 1); j >= oldest; j--) {
      const gap = source[j] - value;
      const distance = Math.abs(gap);
      if (!(distance < worst)) continue;
      let slot = found < k ? found++ : k - 1;
      for (; slot > 0 && Math.abs(gaps[slot - 1]) > distance; slot--) gaps[slot] = gaps[slot - 1];
      gaps[slot] = gap;
      if (found === k) worst = Math.abs(gaps[k - 1]);
    }
    let sum = 0;
    let total = 0;
    for (let rank = 0, weight = 1; rank < found; rank++, weight *= decay) {
      sum += weight * gaps[rank];
      total += weight;
    }
    result[i] = value + sum / total;
  }
  return result;
}

interface Anchor {
  bar: number;
  price: number;
}

interface TrendLine {
  from: Anchor;
  to: Anchor;
  /** The bar on which it is first known. */
  drawn: number;
}

/** Joins higher lows (`side` -1) or lower highs (1): the extremes of the spells in which `lead` has that sign. */
function trendLines(prices: Float64Array, lead: Float64Array, side: number): TrendLine[] {
  const lines: TrendLine[] = [];
  let from: Anchor | undefined;
  for (let i = 0, extreme = -1; i < lead.length; i++) {
    if (side * lead[i] > 0) {
      if (extreme < 0 || side * prices[i] > side * prices[extreme]) extreme = i;
    } else if (extreme >= 0 && side * lead[i] < 0) {
      const to = { bar: extreme, price: prices[extreme] };
      if (from && side * to.price < side * from.price) lines.push({ from, to, drawn: i });
      from = to;
      extreme = -1;
    }
  }
  return lines;
}

function lineShapes({ from, to }: TrendLine): Shape[] {
  const color = to.price > from.price ? 'up' : 'down';
  const [start, end] = [from, to].map(({ bar, price }) => ({ x: bar, y: price }));
  return [
    {
      kind: 'line',
      from: start,
      to: end,
      extend: 'right',
      stroke: { color },
      part: 'Trend lines',
      found: 'Trend line',
    },
    ...[start, end].map((at): Shape => ({
      kind: 'marker',
      at,
      glyph: 'circle',
      color,
      size: 5,
      part: 'Anchors',
    })),
  ];
}

const OUTPUTS = {
  support: output.hidden('Nearest line below'),
  resistance: output.hidden('Nearest line above'),
  high: output.hidden('Filtered high'),
  low: output.hidden('Filtered low'),
  newLine: output.signal('New line'),
};

export const knnTrendLinesStudy = defineStudy({
  id: 'knn-trend-lines',
  name: 'Nearest-Neighbour Trend Lines',
  shortName: 'KNN Lines',
  family: 'Structure',
  description: 'Rising and falling lines through the turns of smoothed, nearest-neighbour filtered prices.',
  placement: 'overlay',
  method:
    'Highs and lows are smoothed over 12 bars by a rational quadratic kernel, then replaced by the mean of the K values in memory nearest to them; exponential weights halve with each rank. A swing ends when the fast and slow SMAs of their midpoint cross, and its extreme becomes an anchor. Two successive higher lows or lower highs make a line, which is support or resistance by the side the close is on.',
  params: {
    memory: param.int('Memory', 50, 1, 500),
    k: param.int('Neighbours', 5, 1, 50),
    fast: param.int('Fast length', 5),
    slow: param.int('Slow length', 30),
    smooth: param.bool('Smooth highs and lows', true),
    neighbours: param.bool('Filter by nearest neighbours', true),
    exponential: param.bool('Exponential weights', true),
    lines: param.int('Lines kept', 6, 1, 50),
  },
  outputs: OUTPUTS,
  columns: ['high', 'low'],
  lookback: () => Infinity,
  compute({ bars }, { memory, k, fast, slow, smooth, neighbours, exponential, lines: kept }) {
    const { close } = bars;
    const [high, low] = [bars.high, bars.low].map((prices) => {
      const source = smooth ? kernelSmooth(prices) : prices;
      return neighbours ? nearestMean(source, memory, k, exponential ? 0.5 : 1) : source;
    });
    const middle = ta.midpoint(high, low);
    const lead = ta.subtract(ta.sma(middle, fast), ta.sma(middle, slow));
    const lines = [...trendLines(high, lead, 1), ...trendLines(low, lead, -1)].sort(
      (a, b) => a.drawn - b.drawn,
    );
    const series = { ...blankSeries(OUTPUTS, close.length), high, low };
    const { support, resistance, newLine } = series;
    lines.forEach(({ from, to, drawn }, n) => {
      newLine[drawn] = 1;
      for (let i = drawn, dropped = lines[n + kept]?.drawn ?? close.length; i < dropped; i++) {
        const price = lineThrough(from, to, i);
        if (price <= close[i]) {
          if (!(support[i] > price)) support[i] = price;
        } else if (!(resistance[i] < price)) resistance[i] = price;
      }
    });
    return { series, visuals: () => ({ shapes: lines.slice(-kept).flatMap(lineShapes) }) };
  },
});

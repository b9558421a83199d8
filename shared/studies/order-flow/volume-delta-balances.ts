import { formatNumber } from '../../market/format';
import type { Bars } from '../../market/bars';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { factTable } from '../marks';
import { colorBySign, volumeBars } from '../parts';
import { defineStudy } from '../study';
import { MARKERS, MEASURE_OUTPUTS, OUTPUTS, PARAMS, type Params, type Series } from './balances/declaration';
import { balanceShapes } from './balances/visuals';
import { DELTA_METHOD, deltaNeeds, deltaOf, deltaRows, type SidedVolume } from './delta';

function balances({ buy, sell }: SidedVolume, params: Params): Partial<Series> {
  const { averageLength: length } = params;
  const alma = (values: Float64Array, bars: number): Float64Array => ta.alma(values, bars, 0.85, 6);
  const excess = (volume: Float64Array, usual: Float64Array): Float64Array =>
    ta.combine(volume, usual, (now, before) => Math.max(0, now - before));
  const [buyAverage, sellAverage] = [ta.ema(buy, length), ta.ema(sell, length)];
  const delta = ta.subtract(buy, sell);
  const average = ta.subtract(buyAverage, sellAverage);
  const rsi = ta.rsi(ta.subtract(average, ta.sma(delta, 2 * length)), params.momentumLength);
  return {
    buy,
    sell,
    buyAverage,
    sellAverage,
    delta,
    average,
    momentum: ta.mapSeries(rsi, (value) => value - 50),
    relative: alma(ta.subtract(excess(buy, buyAverage), excess(sell, sellAverage)), params.relativeLength),
    percent: alma(ta.divide(delta, ta.add(buy, sell), 100), params.percentLength),
  };
}

/** Fills in the combined balance, the divergences, the five markers and their bias. */
function addMarkers(series: Series, { open, close }: Bars, params: Params): void {
  const { delta, average, momentum, relative, percent, combined, divergence } = series;
  const watched = series[MEASURE_OUTPUTS[params.divergenceOf]];
  for (let i = 0; i < close.length; i++) {
    const { sign } = Math;
    combined[i] =
      sign(delta[i]) + sign(average[i]) + sign(momentum[i]) + sign(relative[i]) + sign(percent[i]);
    divergence[i] = Number(watched[i] * (close[i] - open[i]) < 0);
  }
  const shifting = series[MEASURE_OUTPUTS[params.shiftOf]];
  series.shiftUp = ta.crossOver(shifting, 0);
  series.shiftDown = ta.crossUnder(shifting, 0);
  const votes = ta.mapSeries(delta, (value) => (Number.isNaN(value) ? NaN : 0));
  for (const side of [1, -1]) {
    const way = side > 0 ? 'Up' : 'Down';
    const [agree, bump, confirmed, shift] = (['agree', 'bump', 'confirmed', 'shift'] as const).map(
      (name) => series[`${name}${way}`],
    );
    const [volume, usual] = side > 0 ? [series.buy, series.buyAverage] : [series.sell, series.sellAverage];
    const moves = (i: number): boolean => side * (close[i] - open[i]) > 0;
    const surges = (i: number): boolean => moves(i) && side * delta[i] > 0 && volume[i] > usual[i];
    for (let i = 1; i < close.length; i++) {
      agree[i] = Number(combined[i] === 5 * side);
      bump[i] = Number(surges(i) && surges(i - 1) && volume[i] > volume[i - 1]);
      confirmed[i] = Number(divergence[i - 1] > 0 && side * watched[i - 1] > 0 && moves(i));
      votes[i] += side * (agree[i] + bump[i] + confirmed[i] + shift[i]);
    }
  }
  series.bias = ta.sum(votes, params.biasLength);
  series.biasUp = ta.crossOver(series.bias, 0);
  series.biasDown = ta.crossUnder(series.bias, 0);
  for (const way of ['Up', 'Down'] as const) {
    const any = series[`marker${way}`];
    for (const { name } of MARKERS.filter(({ shownBy }) => params[shownBy]))
      series[`${name}${way}`].forEach((fired, i) => (any[i] ||= fired));
  }
}

/** A divergence sets both levels to the line; further ones in a row widen them. */
function addLevels({ divergence, levelHigh, levelLow }: Series, line: Float64Array): void {
  for (let i = 1; i < line.length; i++) {
    const restarts = divergence[i] && (!divergence[i - 1] || Number.isNaN(levelHigh[i - 1]));
    levelHigh[i] = restarts || (divergence[i] && line[i] > levelHigh[i - 1]) ? line[i] : levelHigh[i - 1];
    levelLow[i] = restarts || (divergence[i] && line[i] < levelLow[i - 1]) ? line[i] : levelLow[i - 1];
  }
}

export const volumeDeltaBalancesStudy = defineStudy({
  id: 'volume-delta-balances',
  name: 'Volume Delta Balances',
  shortName: 'Delta',
  family: 'Order flow',
  description: 'Buy volume against sell volume in five measures, as a graded line or as columns.',
  placement: 'pane',
  method: `${DELTA_METHOD} ALMAs have an offset of 0.85 and a sigma of 6. In a double bump both bars' volume is above its average and the second is the larger. With columns, \`line\` is missing. Markers wait for their bar to close; \`markerUp\` and \`markerDown\` gather those that are switched on, for one alert.`,
  params: PARAMS,
  outputs: OUTPUTS,
  colorNames: {
    up: 'Buying',
    down: 'Selling',
    orange: 'Divergence',
    yellow: 'Volume mismatch',
    muted: 'Neutral',
  },
  levels: [0],
  format: 'volume',
  columns: ['open', 'volume'],
  needs: (params) => deltaNeeds(params),
  lookback: () => Infinity,
  compute(data, params) {
    const bars = volumeBars(data);
    const sides = deltaOf(data, params);
    const series = {
      ...blankSeries(OUTPUTS, bars.close.length),
      ...balances(sides, params),
      live: sides.live,
    };
    addMarkers(series, bars, params);
    const line = series[MEASURE_OUTPUTS[params.line]];
    addLevels(series, line);
    if (params.mode === 'Line') series.line = line;
    const { buy, sell, mismatch } = series;
    for (let i = 0; params.mismatch > 0 && i < buy.length; i++)
      mismatch[i] = Number(
        100 * Math.abs(buy[i] + sell[i] - bars.volume[i]) > params.mismatch * bars.volume[i],
      );
    return {
      series,
      visuals() {
        const rows = deltaRows(sides, params);
        const mismatches = mismatch.reduce((sum, each) => sum + each, 0);
        if (params.mismatch > 0)
          rows.push([`Volume off by over ${params.mismatch}%`, formatNumber(mismatches, 0)]);
        return {
          shapes: [
            ...balanceShapes(bars, series, params),
            ...(params.table ? [factTable('top-right', [rows.flat() as [string]])] : []),
          ],
          colors: { line: colorBySign(series[MEASURE_OUTPUTS[params.lineColor]]) },
        };
      },
    };
  },
});

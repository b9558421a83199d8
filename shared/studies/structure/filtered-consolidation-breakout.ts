import { param, type ComputeParams } from '../../analysis/params';
import { percentMove } from '../../market/change';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { requireVolume } from '../parts';
import { defineStudy, output } from '../study';
import { consolidationRanges, rangeBoxes } from './consolidation';

const PARAMS = {
  range: param.choice('Consolidation', ['Bar count', 'Range percent', 'Off']),
  rangeLength: param.int('Bars that set the range', 10),
  minBars: param.int('Bar count: bars inside, at least', 5),
  rangePercent: param.float('Range percent: height, at most', 5, 0.01, 100),
  showRanges: param.bool('Show consolidations', true),
  useBreakout: param.bool('Require a breakout', true),
  minBreakout: param.float('Breakout %, more than', 0, 0, 100),
  maxBreakout: param.float('Breakout %, at most', 5, 0, 1000),
  wicks: param.bool('Use wicks, not bodies', false),
  greenOnly: param.bool('Rising candles only', true),
  useAverage: param.bool('Average filter', true),
  average: param.choice('Average type', ta.AVERAGE_TYPES),
  averageLength: param.int('Average length', 50),
  averageSource: param.source('close', 'Average source'),
  useMacd: param.bool('MACD filter', true),
  macdSource: param.source('close', 'MACD source'),
  fast: param.int('MACD fast length', 12),
  slow: param.int('MACD slow length', 26),
  signal: param.int('MACD signal length', 9),
  macdAverage: param.choice('MACD average type', ta.PRICE_AVERAGE_TYPES, 'EMA'),
  signalAverage: param.choice('MACD signal type', ta.PRICE_AVERAGE_TYPES, 'EMA'),
  minHistogram: param.float('MACD histogram, more than', 0, -1e6, 1e6, 0.01),
  useRsi: param.bool('RSI filter', true),
  rsiLength: param.int('RSI length', 14),
  overbought: param.float('RSI below', 70, 1, 100, 1),
  useVolume: param.bool('Volume filter', true),
  volumeIncrease: param.float('Volume increase %', 20, 0, 10000, 5),
  volumeLength: param.int('Over the average of (1: the bar before)', 20),
  useWick: param.bool('Upper wick filter', true),
  maxWick: param.float('Upper wick, % of the bar at most', 30, 0, 100, 1),
  everyStop: param.bool('Stop signal without an entry', false),
};

const OUTPUTS = {
  entry: output.signal('Entry', { glyph: 'triangle-up', side: 'below', color: 'up' }),
  stop: output.signal('Stop', { glyph: 'triangle-down', side: 'above', color: 'orange' }),
  breakout: output.signal('Leaves the range upwards, before filters'),
  average: output.line('Average', 'blue'),
  rangeHigh: output.hidden('Range high'),
  rangeLow: output.hidden('Range low'),
  failing: output.hidden('Filters that object'),
};

function macdHistogram(params: ComputeParams<typeof PARAMS>): Float64Array {
  const { macdSource: source, macdAverage, signalAverage } = params;
  const { compute } = ta.AVERAGES[macdAverage];
  const macd = ta.subtract(compute(source, params.fast), compute(source, params.slow));
  return ta.subtract(macd, ta.AVERAGES[signalAverage].compute(macd, params.signal));
}

export const filteredConsolidationBreakoutStudy = defineStudy({
  id: 'filtered-consolidation-breakout',
  name: 'Filtered Consolidation Breakout',
  shortName: 'Breakout',
  family: 'Structure',
  description: 'Marks a rise out of a consolidation when average, MACD, RSI, volume and wick filters agree.',
  placement: 'overlay',
  method:
    'With Bar count, a bar that leaves the range sets a new one from the last N bars, which counts once enough bars have stayed inside. With Range percent, the N bars before must be that tight. With Off, any N-bar high will do. Volume is compared with earlier bars. The stop is the first MACD cross under its signal line after an entry.',
  params: PARAMS,
  outputs: OUTPUTS,
  lookback: () => Infinity,
  compute(data, params) {
    const { bars } = data;
    const { open, high, low, close } = bars;
    const { useBreakout, minBreakout, maxBreakout, greenOnly, useAverage, useMacd, minHistogram } = params;
    const { useRsi, overbought, useVolume, volumeIncrease, useWick, maxWick, everyStop } = params;
    const volume = useVolume || params.average === 'VWMA' ? requireVolume(data) : bars.volume;
    const price = params.wicks ? high : close;
    const ranges = consolidationRanges(bars, params);
    const average = ta.AVERAGES[params.average].compute(params.averageSource, params.averageLength, volume);
    const histogram = macdHistogram(params);
    const fades = ta.crossUnder(histogram, 0);
    const rsi = ta.rsi(close, params.rsiLength);
    const usualVolume = ta.shift(ta.sma(volume, params.volumeLength), 1);

    const series = { ...blankSeries(OUTPUTS, close.length), rangeHigh: ranges.top, rangeLow: ranges.bottom };
    const { entry, stop, breakout, failing } = series;
    if (useAverage) series.average = average;
    for (let i = 0, entered = false; i < close.length; i++) {
      const top = ranges.top[i];
      const above = percentMove(top, price[i]);
      const wick = high[i] - Math.max(open[i], close[i]);
      if (above > minBreakout && above <= maxBreakout) breakout[i] = 1;
      failing[i] =
        Number(greenOnly && !(close[i] > open[i])) +
        Number(useAverage && !(price[i] > average[i])) +
        Number(useMacd && !(histogram[i] > minHistogram)) +
        Number(useRsi && !(rsi[i] < overbought)) +
        Number(useVolume && !(100 * volume[i] >= (100 + volumeIncrease) * usualVolume[i])) +
        Number(useWick && !(100 * wick <= maxWick * (high[i] - low[i])));
      if (fades[i] && (entered || everyStop)) {
        stop[i] = 1;
        entered = false;
      } else if (failing[i] === 0 && (useBreakout ? breakout[i] : !Number.isNaN(top))) {
        entry[i] = 1;
        entered = true;
      }
    }
    const { range, showRanges, minBars, rangeLength } = params;
    const lead = range === 'Bar count' ? minBars + 1 : rangeLength;
    return {
      series,
      visuals: () => ({ shapes: showRanges && range !== 'Off' ? rangeBoxes(ranges, lead) : [] }),
    };
  },
});

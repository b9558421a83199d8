import { fieldFormula, fieldTitle, type FieldUse } from './fields';
import { filtersFormula, type Comparison, type FilterRule, type Filters } from './filters';
import type { ScreenPreset } from './preset';
import { TIMEFRAME_PRESETS } from './timeframe-presets';

type Column = ScreenPreset['columns'][number];

const use = (field: string, length?: number): FieldUse => ({ field, length });
const column = (field: FieldUse): Column => ({ name: fieldTitle(field), formula: fieldFormula(field) });
const rule = (left: FieldUse, comparison: Comparison, right: FieldUse | number): FilterRule => ({
  left,
  comparison,
  right,
});

function built(group: string, name: string, rules: FilterRule[], columns: Column[]): ScreenPreset {
  const filters: Filters = { match: 'all', rules };
  return { name, group, formula: filtersFormula(filters), filters, columns };
}

function written(group: string, name: string, formula: string, columns: Column[]): ScreenPreset {
  return { name, group, formula, columns };
}

const close = use('close');
const rsi = use('rsi', 14);
const sma50 = use('sma', 50);
const sma200 = use('sma', 200);
const relativeVolume = use('relative-volume', 20);

const RSI = column(rsi);
const ATR = column(use('atr-percent', 14));
const FROM_SMA = column(use('from-sma', 200));
const VOLUME = column(relativeVolume);
const MONTH = column(use('change', 21));
const BELOW_HIGH = column(use('below-high', 252));
const GAP = column(use('gap'));
const STRENGTH: Column = { name: 'Strength rank', formula: 'ta.roc(close, 126)', rank: true };

const TREND_TEMPLATE = [
  rule(close, 'above', sma50),
  rule(sma50, 'above', use('sma', 150)),
  rule(use('sma', 150), 'above', sma200),
  rule(use('below-high', 252), 'below', 25),
  rule(use('above-low', 252), 'above', 30),
];

const SQUEEZE = `width = ta.stdev(close, 20) / ta.sma(close, 20)
width <= ta.lowest(width, 120)`;

const NEAR_SUPPORT = `support = study.auto_trendlines().support
touches = study.auto_trendlines().supportTouches
touches >= 3 and close - support <= ta.atr(14)`;

/** Starting points. Lengths are in bars; the names assume daily ones. */
export const SCREEN_PRESETS: readonly ScreenPreset[] = [
  built(
    'Trend',
    'Pullback in an uptrend',
    [rule(close, 'above', sma200), rule(rsi, 'below', 40)],
    [RSI, FROM_SMA, STRENGTH],
  ),
  built('Trend', 'Established uptrend', TREND_TEMPLATE, [STRENGTH, BELOW_HIGH, RSI]),
  built('Trend', 'Golden cross', [rule(sma50, 'crosses-above', sma200)], [FROM_SMA, VOLUME]),
  built('Trend', 'Death cross', [rule(sma50, 'crosses-below', sma200)], [FROM_SMA, VOLUME]),
  built('Trend', 'Back above the 200-day average', [rule(close, 'crosses-above', sma200)], [VOLUME, RSI]),
  built(
    'Trend',
    'Weekly strength, daily dip',
    [{ ...rule(rsi, 'above', 55), timeframe: '1W' }, rule(rsi, 'below', 45)],
    [RSI, STRENGTH],
  ),
  built(
    'Breakouts',
    'New 52-week high',
    [rule(use('high'), 'above', use('highest', 252))],
    [MONTH, VOLUME, STRENGTH],
  ),
  built(
    'Breakouts',
    'New 52-week low',
    [rule(use('low'), 'below', use('lowest', 252))],
    [MONTH, VOLUME, BELOW_HIGH],
  ),
  built(
    'Breakouts',
    '20-day breakout on volume',
    [rule(close, 'above', use('highest', 20)), rule(relativeVolume, 'above', 1.5)],
    [VOLUME, ATR],
  ),
  written('Breakouts', 'Filtered consolidation breakout', 'study.filtered_consolidation_breakout().entry', [
    { name: 'Range high', formula: 'study.filtered_consolidation_breakout().rangeHigh' },
    { name: 'Range low', formula: 'study.filtered_consolidation_breakout().rangeLow' },
    VOLUME,
    RSI,
  ]),
  built('Breakouts', 'Gap up', [rule(use('gap'), 'above', 2)], [GAP, VOLUME]),
  built('Breakouts', 'Gap down', [rule(use('gap'), 'below', -2)], [GAP, VOLUME]),
  built('Breakouts', 'Unusual volume', [rule(relativeVolume, 'above', 2)], [VOLUME, MONTH]),
  built('Reversals', 'Oversold', [rule(rsi, 'below', 30)], [RSI, BELOW_HIGH]),
  built('Reversals', 'Overbought', [rule(rsi, 'above', 70)], [RSI, FROM_SMA]),
  built(
    'Reversals',
    'MACD turns up',
    [rule(use('macd'), 'crosses-above', use('macd-signal'))],
    [RSI, FROM_SMA],
  ),
  built(
    'Reversals',
    'Below the lower Bollinger band',
    [rule(close, 'below', use('bollinger-lower', 20))],
    [RSI, ATR],
  ),
  written('Reversals', 'Bullish engulfing', 'close[1] < open[1] and open <= close[1] and close > open[1]', [
    VOLUME,
    RSI,
  ]),
  {
    ...written('Reversals', 'Deepest drawdowns', 'study.drawdown().drawdown <= -30', [
      { name: 'Depth %', formula: 'study.drawdown().drawdown' },
      { name: 'Bars since peak', formula: 'study.drawdown().bars' },
      { name: 'Deepest %', formula: 'study.drawdown().deepest' },
    ]),
    sortBy: 'Depth %',
  },
  written('Quiet', 'Bollinger squeeze', SQUEEZE, [ATR, FROM_SMA]),
  written('Quiet', 'Narrowest range of seven', 'high - low <= ta.lowest(high - low, 7)', [ATR, VOLUME]),
  written('Quiet', 'Inside bar', 'high < high[1] and low > low[1]', [ATR, RSI]),
  ...TIMEFRAME_PRESETS,
  written('Lines', 'Near support with three or more touches', NEAR_SUPPORT, [
    { name: 'Support', formula: 'study.auto_trendlines().support' },
    { name: 'Touches', formula: 'study.auto_trendlines().supportTouches' },
    { name: 'Above support %', formula: '100 * (close / study.auto_trendlines().support - 1)' },
  ]),
  written('Lines', 'Broke resistance today', 'study.auto_trendlines().resistanceBreak', [
    { name: 'Resistance before', formula: 'study.auto_trendlines().resistance[1]' },
    { name: 'Touches', formula: 'study.auto_trendlines().resistanceTouches[1]' },
    VOLUME,
  ]),
  written('Lines', 'Near one of my lines', 'drawing.distance() < 2', [
    { name: 'Nearest line', formula: 'drawing.nearest()' },
    { name: 'Distance %', formula: 'drawing.distance()' },
  ]),
];

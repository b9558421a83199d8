import type { MarketData } from '../../analysis/market-data';
import { param } from '../../analysis/params';
import { ChartroomError } from '../../errors';
import { percentChange } from '../../market/change';
import { formatNumber, formatSigned } from '../../market/format';
import { alignClosed } from '../../market/periods';
import { normalizeSymbol } from '../../market/symbol';
import type { Shape, TableCell } from '../../shapes/shape';
import { AVERAGES, buildSeries, constantSeries, crossOver, crossUnder, doubtTrim } from '../../ta';
import { clamp } from '../../util/clamp';
import { colorEach } from '../parts';
import { defineStudy, output } from '../study';
import { cornerParam } from '../tables';
import { DEMO_VENUES } from './venues';

const MAX_VENUES = 20;
const DEFAULT_VENUES = DEMO_VENUES.join(', ');

function symbolsIn(list: string): string[] {
  const symbols = [...new Set(list.split(/[,;\n]/).map(normalizeSymbol))].filter(Boolean);
  if (symbols.length > MAX_VENUES) throw new ChartroomError('limit', `List at most ${MAX_VENUES} venues.`);
  return symbols;
}

/** Missing where the venue has no bar of the same time: a stale price would show a gap that never was. */
function closesAt(data: MarketData, symbol: string): Float64Array {
  if (symbol === data.info.symbol) return data.bars.close;
  const venue = data.other({ symbol });
  if (!venue) {
    const message = `${symbol} has no ${data.timeframe} bars. Import them, or change the venues in the study's settings.`;
    throw new ChartroomError('missing-data', message);
  }
  const { time, close } = venue.bars;
  const closed = alignClosed(data, venue);
  return buildSeries(closed.length, (i) =>
    time[closed[i]] === data.bars.time[i] && close[closed[i]] > 0 ? close[closed[i]] : NaN,
  );
}

/** The lowest or highest of the prices on each bar, leaving out venues without one. */
function extremeOf(closes: Float64Array[], side: 1 | -1): Float64Array {
  return buildSeries(closes[0].length, (i) => {
    let [best, quotes] = [NaN, 0];
    for (const close of closes) {
      if (close[i] > 0 && (quotes++ === 0 || side * close[i] > side * best)) best = close[i];
    }
    return quotes > 1 ? best : NaN;
  });
}

const percentText = (percent: number): string =>
  formatSigned(percent, 3) + (Number.isFinite(percent) ? '%' : '');

/** Dearest first. */
function venueRows(symbols: string[], prices: number[]): TableCell[][] {
  const quotes = symbols.map((symbol, i) => ({ symbol, price: prices[i] })).filter(({ price }) => price > 0);
  quotes.sort((a, b) => b.price - a.price);
  const [dearest, cheapest] = [quotes[0]?.price, quotes.at(-1)?.price ?? NaN];
  return quotes.map(({ symbol, price }) => {
    const note: TableCell =
      price === cheapest ? { text: 'Cheapest: buy', color: 'up' } : { text: 'Dearest: sell', color: 'down' };
    const noted = dearest > cheapest && (price === cheapest || price === dearest);
    const text = formatNumber(price, clamp(5 - Math.floor(Math.log10(price)), 2, 12));
    return [
      { text: symbol },
      { text },
      { text: percentText(percentChange(cheapest, price)), tooltip: 'Over the cheapest, before fees' },
      noted ? note : { text: '' },
    ];
  });
}

/** The gap between the two chosen venues, and whether it is past the threshold. */
function gapRow(first: string, second: string, gap: number, threshold: number): TableCell[] {
  const note: TableCell =
    Math.abs(gap) > threshold ? { text: 'Past threshold', color: 'orange' } : { text: '' };
  return [
    { text: `${first} over`, color: 'muted' },
    { text: second, color: 'muted' },
    { text: percentText(gap) },
    note,
  ];
}

export const crossExchangeSpreadStudy = defineStudy({
  id: 'cross-exchange-spread',
  name: 'Cross-Exchange Spread',
  shortName: 'Spread',
  family: 'Valuation',
  description:
    "The percentage gap between one pair's closes on two venues, and the cheapest and dearest of several.",
  method:
    "Each venue is a stored symbol. The gap is 100 × (first − second) / second, from bars of the same time only. A blank first venue is the chart's symbol, and a blank second the next in the list. The default list is the demo's, and is used only with one of its symbols. The fees and transfer times of an arbitrage are not counted.",
  placement: 'pane',
  params: {
    second: param.symbol('Second venue'),
    first: param.symbol('First venue'),
    venues: param.text('All venues', DEFAULT_VENUES),
    threshold: param.float('Threshold %', 0.25, 0, 100, 0.05),
    length: param.int('Smoothing length', 1),
    type: param.choice('Smoothing type', ['SMA', 'EMA', 'WMA', 'RMA', 'HMA']),
    table: param.bool('Table', true),
    corner: cornerParam('bottom-left'),
    scan: param.bool('Compare all venues', true),
  },
  outputs: {
    spread: output.line('Spread %', 'teal', { width: 2 }),
    upper: output.line('Upper', 'red', { dash: 'dashed' }),
    lower: output.line('Lower', 'red', { dash: 'dashed' }),
    widest: output.hidden('Dearest over cheapest %'),
    cheapest: output.hidden('Cheapest price'),
    dearest: output.hidden('Dearest price'),
    buy: output.signal('Returns above the lower threshold', {
      glyph: 'triangle-up',
      side: 'below',
      color: 'up',
    }),
    sell: output.signal('Returns below the upper threshold', {
      glyph: 'triangle-down',
      side: 'above',
      color: 'down',
    }),
  },
  colorNames: {
    teal: 'Spread rising',
    purple: 'Spread falling',
    up: 'Cheapest',
    down: 'Dearest',
    orange: 'Past threshold',
  },
  columns: [],
  needs: ({ first, second, venues }) => ({
    series: [normalizeSymbol(first), normalizeSymbol(second), ...symbolsIn(venues)]
      .filter(Boolean)
      .map((symbol) => ({ symbol })),
  }),
  lookback: ({ length, type }) => 1 + (length > 1 ? AVERAGES[type].lookback(length) : 0),
  compute(data, { threshold, length, type, table, corner, venues, scan, ...chosen }) {
    const first = normalizeSymbol(chosen.first) || data.info.symbol;
    const listed = venues !== DEFAULT_VENUES || DEMO_VENUES.includes(first) ? symbolsIn(venues) : [];
    const second = normalizeSymbol(chosen.second) || listed.find((symbol) => symbol !== first);
    if (!second) {
      const message = `Choose the same pair on a second venue in the settings, or try the demo's ${DEMO_VENUES[0]}.`;
      throw new ChartroomError('missing-data', message);
    }
    const symbols = [...new Set([first, second, ...(scan ? listed : [])])];
    const closes = symbols.map((symbol) => closesAt(data, symbol));
    const [own, theirs] = [closes[0], closes[symbols.indexOf(second)]];
    const count = own.length;
    const gap = buildSeries(count, (i) => percentChange(theirs[i], own[i]));
    if (length > 1 && data.offset > 0 && gap.some(Number.isNaN)) doubtTrim();
    const spread = length > 1 ? AVERAGES[type].compute(gap, length) : gap;
    const [cheapest, dearest] = [extremeOf(closes, -1), extremeOf(closes, 1)];
    const visuals = (): Shape[] => {
      const rows = venueRows(
        symbols,
        closes.map((close) => close[count - 1]),
      );
      if (!table || rows.length === 0) return [];
      rows.push(gapRow(first, second, gap[count - 1], threshold));
      return [
        {
          kind: 'table',
          title: 'Venues',
          corner,
          header: ['Venue', 'Close', 'Gap', ''],
          rows,
          onPrice: true,
        },
      ];
    };
    return {
      series: {
        spread,
        upper: constantSeries(count, threshold),
        lower: constantSeries(count, -threshold),
        widest: buildSeries(count, (i) => percentChange(cheapest[i], dearest[i])),
        cheapest,
        dearest,
        buy: crossOver(spread, -threshold),
        sell: crossUnder(spread, threshold),
      },
      visuals: () => ({
        shapes: visuals(),
        colors: { spread: colorEach(count, ['purple', 'teal'], (i) => Number(spread[i] > spread[i - 1])) },
      }),
    };
  },
});

import type { ColumnRole } from '@shared/api/import';

/** What general rules cannot tell from a file's content. To support another vendor, add an entry. */
export interface Vendor {
  name: string;
  /** Matches the file's name, less its extension. The first group is the symbol. */
  title?: RegExp;
  /** For files with no header: the columns, and a test of a row that only this vendor's pass. */
  headerless?: { columns: ColumnRole[]; fits(cells: string[]): boolean };
  /** Values of the `series` column that mark a symbol's main listing. */
  mainSeries?: string[];
}

export const VENDORS: readonly Vendor[] = [
  {
    name: 'Binance',
    title: /^([A-Z0-9_]+)-\d+(?:s|m|h|d|w|mo)-\d{4}-\d\d(?:-\d\d)?$/,
    headerless: {
      columns: ['time', 'open', 'high', 'low', 'close', 'volume'],
      fits: (cells) => cells.length === 12 && /^\d{10,}999$/.test(cells[6]),
    },
  },
  { name: 'CryptoDataDownload', title: /^(?:Binance|Bitstamp|Gemini|Bitfinex)_([A-Z0-9]+)_(?:d|1h|minute)$/ },
  { name: 'Dukascopy', title: /^(.+?)_Candlestick_\d+_/ },
  {
    name: 'Gate',
    headerless: {
      columns: ['time', 'ignore', 'close', 'high', 'low', 'open', 'volume'],
      fits: (cells) => cells.length === 8 && /^\d{10}$/.test(cells[0]) && /^(true|false)$/.test(cells[7]),
    },
  },
  { name: 'HistData', title: /^(?:DAT|HISTDATA_COM)_[A-Z]+_([A-Z]+)_M1_?\d+$/ },
  { name: 'Investing.com', title: /^(.+?) Historical Data$/ },
  { name: 'Kraken', title: /^([A-Z0-9]{5,})_(?:1|5|15|30|60|240|720|1440)$/ },
  { name: 'MetaTrader', title: /^(.+?)_(?:[MH]\d+|Daily|Weekly|Monthly)_\d{12}_\d{12}$/ },
  { name: 'NinjaTrader', title: /^(.+)\.(?:Last|Bid|Ask)$/ },
  { name: 'NSE', mainSeries: ['EQ', 'BE'] },
  { name: 'TradingView', title: /^[A-Z]+(?:_DLY)?_([^,]+), \d*[SDWM]?(?:_[0-9a-f]{5})?$/ },
];

/** The symbol that a file's name gives, less the `(1)` that a browser adds to a second download. */
export function symbolOfTitle(written: string): string {
  const title = written.replace(/ ?\(\d+\)$/, '');
  for (const vendor of VENDORS) {
    const symbol = vendor.title?.exec(title)?.[1];
    if (symbol) return symbol;
  }
  return title;
}

export function isMainSeries(series: string): boolean {
  return VENDORS.some(({ mainSeries }) => mainSeries?.includes(series.toUpperCase()));
}

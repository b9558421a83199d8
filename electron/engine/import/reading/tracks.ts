import type { ImportOptions } from '@shared/api/import';
import { ChartroomError } from '@shared/errors';
import { formatCount } from '@shared/market/format';
import { MAX_SYMBOL_LENGTH, normalizeSymbol, type SeriesSummary } from '@shared/market/symbol';
import { tryParseTimeframe } from '@shared/market/timeframe';
import { LIMITS } from '../limits';
import { detached } from '../values/stamps';
import { Track } from './track';

/** What the store holds of the trader's own symbols. */
export type Known = ReadonlyMap<string, { timezone: string; series: SeriesSummary[] }>;

/** Nothing if it is unknown: UTC is what a symbol has until its zone is set. */
export function exchangeZone(symbol: string, options: ImportOptions, known: Known): string | undefined {
  const stored = known.get(symbol)?.timezone;
  return options.timezone ?? (stored === 'UTC' ? undefined : stored);
}

/** A cell or a file name as a symbol, or nothing if it cannot be one. */
export function toSymbol(written: string): string | undefined {
  // Exports put an apostrophe before what a spreadsheet would run as a formula, or take for a number.
  const bare = normalizeSymbol(written.normalize('NFKC').replace(/^'(?=[=+\-@\d])/, ''));
  // London pads two-letter codes with a full stop, and its BA. is not BA. After a longer code, one is a slip.
  const symbol = bare.replace(/(?<=^[A-Z0-9]{3,})\.$|(?<=^[A-Z0-9.]+)[,;]$/, '');
  return symbol === '' || symbol.length > MAX_SYMBOL_LENGTH || /[\p{Cc}\ufffd]/u.test(symbol)
    ? undefined
    : symbol;
}

/** The tracks of one table, made as their rows appear. */
export class Tracks {
  readonly all: Track[] = [];
  private readonly byLabels = new Map<string, Track>();

  constructor(
    private readonly firstSlot: number,
    private readonly options: ImportOptions,
    private readonly writtenZone: string | undefined,
    private readonly known: Known,
  ) {}

  /** The track for a row's cells, or nothing if `written` cannot be a symbol. */
  get(written: string, series = '', timeframe = ''): Track | undefined {
    const key = series === '' && timeframe === '' ? written : `${written}\n${series}\n${timeframe}`;
    let track = this.byLabels.get(key);
    if (track) return track;
    const symbol = toSymbol(written);
    if (symbol === undefined) return undefined;
    track =
      symbol === written
        ? this.create(this.options.storedAs?.[symbol] ?? detached(symbol), series, timeframe)
        : this.get(symbol, series, timeframe);
    if (track) this.byLabels.set(detached(key), track);
    return track;
  }

  private create(symbol: string, series: string, timeframe: string): Track {
    const slot = this.firstSlot + this.all.length;
    if (slot >= LIMITS.symbols) {
      throw new ChartroomError(
        'limit',
        `One import is limited to ${formatCount(LIMITS.symbols, 'series', 'series')}.`,
      );
    }
    const exchange = exchangeZone(this.options.symbol ?? symbol, this.options, this.known);
    const labels = { series: series || undefined, timeframe: tryParseTimeframe(timeframe) };
    const track = new Track(slot, symbol, labels, { exchange, clock: this.writtenZone ?? exchange ?? 'UTC' });
    this.all.push(track);
    return track;
  }
}

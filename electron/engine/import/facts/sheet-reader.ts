import type { FactField } from '@shared/api/facts';
import type { DateOrder, DecimalMark, ImportOptions } from '@shared/api/import';
import type { ErrorCode } from '@shared/errors';
import { formatCount } from '@shared/market/format';
import { timeZone } from '@shared/market/time-zone';
import { DAY, HOUR } from '@shared/market/timeframe';
import { ImportError, quote } from '../import-error';
import { scanData, settleDateOrder, settleDecimal } from '../layout/settle';
import type { NoticeKind, Notices } from '../notices';
import { exchangeZone, toSymbol, type Known } from '../reading/tracks';
import { checkLetters } from '../tables/encoding';
import type { Row } from '../tables/table';
import { isMissing, parseNumber, UNREADABLE } from '../values/numbers';
import { detached, StampReader } from '../values/stamps';
import { detectTimeStyle } from '../values/time-style';
import { MAX_FACTS } from './facts';
import type { FactSheet } from './recognise';

const NAME_OF_KIND =
  /[ _.-]*(?<![a-z])(stock[ _-]?)?(splits?|dividends?|(corporate[ _-]?)?actions|fundamentals|financials|earnings|history)(?![a-z])[ _.-]*| ?\(\d+\)$/gi;

/** One at midnight stands for its date. */
function isInstant({ kind, wall }: StampReader): boolean {
  return (kind === 'offset' || kind === 'epoch') && wall % DAY !== 0;
}

/** Midnight comes from 13:00 UTC on in Sydney and Asia. Half past 13 or 14 is rather New York's open. */
function mayStartNextDay(instant: number): boolean {
  const hours = (instant - Math.floor(instant / DAY) * DAY) / HOUR;
  return hours >= 15 || (hours >= 13 && Number.isInteger(hours));
}

/** Reads the cells of a sheet's rows by field, with errors that name the line. */
export class SheetReader {
  dateOrder: DateOrder | undefined;
  decimal: DecimalMark = 'point';
  private row!: Row;
  private readonly stamps = new Map<FactField, StampReader>();

  constructor(
    readonly sheet: FactSheet,
    readonly options: ImportOptions,
    private readonly notices: Notices,
    private readonly known: Known,
    private readonly rowLimit = Infinity,
  ) {}

  has(field: FactField): boolean {
    return this.sheet.fields.includes(field);
  }

  columnsOf(...wanted: FactField[]): number[] {
    return this.sheet.fields.flatMap((field, column) => (wanted.includes(field) ? column : []));
  }

  /** Refuses the sheet unless `present`. */
  expect(present: boolean, what: string, heading: string): void {
    if (present) return;
    const { table, headings, data } = this.sheet;
    const seen = (headings.length > 0 ? headings : (data[0]?.cells ?? [])).slice(0, 12).map(quote).join(', ');
    const message = `${table.name}: no column of ${what} was found among ${seen}. Head it "${heading}". Or name the columns in order with --fields.`;
    throw new ImportError('invalid', message, 'fields');
  }

  /** Works out how dates and numbers are written. What one date column proves holds for the others. */
  async settle(dates: FactField[], numbers: FactField[]): Promise<void> {
    const { table, headerRows, data, fields } = this.sheet;
    const styles = dates.map((field) => {
      const cells = data.map((row) => row.cells[fields.indexOf(field)] ?? '');
      return detectTimeStyle(cells, this.options.dateOrder) ?? 'text';
    });
    let doubt: unknown;
    this.dateOrder = this.options.dateOrder;
    for (const [index, style] of styles.entries()) {
      if (this.dateOrder || !(style === 'text' || style.startsWith('dd'))) continue;
      this.dateOrder = await settleDateOrder(table, headerRows, fields.indexOf(dates[index]), style).catch(
        (error: unknown) => {
          if (!(error instanceof ImportError && error.code === 'ambiguous')) throw error;
          return void (doubt ??= error);
        },
      );
    }
    if (doubt && !this.dateOrder) throw doubt;
    styles.forEach((style, index) =>
      this.stamps.set(
        dates[index],
        new StampReader(
          style,
          style === 'yymmdd' ? 'ymd' : (this.dateOrder ?? 'dmy'),
          table.declared?.from1904,
        ),
      ),
    );
    this.decimal =
      this.options.decimal ?? (await settleDecimal(table, headerRows, this.columnsOf(...numbers), []));
  }

  /** Visits the rows of data. Repeated headers and remarks below a table are passed over. */
  each(visit: () => void): Promise<void> {
    const { table, headerRows, headings } = this.sheet;
    const guessed =
      table.encoding !== undefined && !table.encoding.startsWith('utf') && !this.options.encoding;
    let seen = 0;
    return scanData(table, headerRows, (row) => {
      this.row = row;
      if (headings.length > 0 && headings.every((heading, column) => row.cell(column) === heading))
        return false;
      if (guessed && /\P{ASCII}/u.test(row.cells().join())) this.note('guessedEncoding');
      if (this.isRemark(seen === 0)) this.note('remark');
      else if (headings.length > 0 && row.filledCount() > headings.length) {
        throw this.fault(
          `there are ${row.filledCount()} cells under ${headings.length} headings. A cell that holds the separator needs quotes`,
        );
      } else visit();
      if (++seen > MAX_FACTS)
        throw this.fault(
          `one import is limited to ${formatCount(MAX_FACTS, 'row')} that are not bars`,
          'limit',
        );
      return seen >= this.rowLimit;
    });
  }

  /** A line of prose or of rules, a total, or the units just below the headings. */
  private isRemark(first: boolean): boolean {
    const { row } = this;
    const start = row.cell(0);
    if (row.filledCount() === 1 && /^#|^[^\p{L}\d]+$|^\S*\p{L}\S* +\S/u.test(start)) return true;
    if (this.sheet.headings.length > 1 && /^totals?:?$/i.test(start)) return true;
    return first && start === '' && this.text('symbol') === '' && !/\d/.test(row.cells().join());
  }

  get line(): number {
    return this.row.line;
  }

  note(kind: NoticeKind): void {
    this.notices.add(kind, this.sheet.table.place(this.line));
  }

  fault(cause: string, code: ErrorCode = 'invalid', option?: keyof ImportOptions): ImportError {
    return new ImportError(code, `${this.sheet.table.place(this.line)}: ${cause}.`, option);
  }

  /** Empty if the sheet has no such column. */
  text(at: FactField | number): string {
    const column = typeof at === 'number' ? at : this.sheet.fields.indexOf(at);
    return column < 0 ? '' : this.row.cell(column);
  }

  /** Text that is stored as it is written, such as a name. */
  label(text: string): string {
    checkLetters(this.sheet.table, this.line, text);
    return text;
  }

  /** NaN if it is left blank. */
  number(at: FactField | number, text = this.text(at)): number {
    const value = parseNumber(text, this.decimal);
    if (value === UNREADABLE) throw this.fault(`${quote(this.text(at))} is not a number`);
    return value;
  }

  /** The clock as written or, for a time that names its own zone, as it stood at the exchange. NaN if it is left blank. */
  time(field: FactField, symbol: string): number {
    const stamp = this.stamp(field);
    if (!stamp) return NaN;
    const zone = isInstant(stamp) && exchangeZone(symbol, this.options, this.known);
    return zone ? timeZone(zone).toWallClock(stamp.wall - stamp.offset) : stamp.wall;
  }

  /** The date as written or, for an instant in UTC, as it was at the exchange. Nothing, with a notice, if that cannot be told. */
  date(field: 'date' | 'period', symbol: string): number | undefined {
    const stamp = this.stamp(field);
    if (!stamp) throw this.fault(`the ${field} is missing`);
    let { wall } = stamp;
    // A time such as 23:59:59 only fills out its date.
    if (isInstant(stamp) && stamp.offset === 0 && wall % (HOUR / 4) === 0) {
      const zone = exchangeZone(symbol, this.options, this.known);
      if (zone) wall = timeZone(zone).toWallClock(wall);
      else if (mayStartNextDay(wall)) return void this.note('utcDated');
    }
    return Math.floor(wall / DAY) * DAY;
  }

  private stamp(field: FactField): StampReader | undefined {
    const text = this.text(field);
    const reader = this.stamps.get(field)!;
    if (isMissing(text)) return undefined;
    if (!reader.read(text)) throw this.fault(`${quote(text)} is not a date`);
    return reader;
  }

  /** From the row, else the option, else the file's name. Nothing if the option asks for another. */
  symbol(): string | undefined {
    const { table } = this.sheet;
    const named = this.options.symbol ?? table.declared?.symbol ?? table.title.replace(NAME_OF_KIND, '');
    const written = this.has('symbol') ? this.label(this.text('symbol')) : named;
    const symbol = toSymbol(written);
    if (!symbol && !this.has('symbol')) {
      throw new ImportError(
        'invalid',
        `${table.name}: neither a column nor the file's name gives the symbol. Name it with --symbol.`,
        'symbol',
      );
    }
    if (!symbol)
      throw this.fault(written === '' ? 'the symbol is missing' : `${quote(written)} is not a symbol`);
    if ((this.options.symbol ?? symbol) === symbol)
      return this.options.storedAs?.[symbol] ?? detached(symbol);
    this.note('otherSymbol');
    return undefined;
  }
}

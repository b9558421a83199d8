import type { DecimalMark } from '@shared/api/import';
import { ImportError, quote } from '../import-error';
import { PRICE_ROLES } from '../layout/columns';
import { isKnownHeading, scaleOf } from '../layout/headings';
import { columnOf, type Layout } from '../layout/layout';
import type { Notices } from '../notices';
import { checkLetters } from '../tables/encoding';
import type { Row, Table } from '../tables/table';
import { UNCALCULATED } from '../tables/xlsx-parts';
import { isMissing, isNumeric, UNREADABLE } from '../values/numbers';
import { StampReader } from '../values/stamps';
import { isWrittenDate } from '../values/time-style';
import { checkCloseMark, checkPriceMarks, checkVolumeMark, hasWholeVolumes, isFar } from './stray-marks';
import type { Track } from './track';
import type { Tracks } from './tracks';

/** Takes each bar: `track.instant` and `track.offset` are its time, and `values` follow `PRICE_ROLES`. */
export type BarSink = (track: Track, values: Float64Array) => void;

/** One symbol's price columns, in the order of `PRICE_ROLES`; -1 for one that is absent. */
interface Group {
  symbol: string;
  columns: number[];
  /** Further columns that add to the volume. */
  moreVolume: number[];
  volumeScale: number;
}

const [OPEN, HIGH, LOW, CLOSE, VOLUME] = [0, 1, 2, 3, 4];
const SUMMARY =
  /^(#|\/\/|(grand |sub)?total|sum|average|avg|mean|highest|lowest|difference|min|max|summe|gesamt|source)/i;

/** Turns the rows of a table into bars, and accounts for every row that gives none. */
export class RowReader {
  rows = 0;
  /** Rows with something in them that cannot be read, and the first one's place and cause. */
  faults = 0;
  firstFault = '';
  private readonly stamps: StampReader;
  private readonly values = new Float64Array(PRICE_ROLES.length);
  private readonly groups: Group[];
  private readonly at: Record<'time' | 'clock' | 'symbol' | 'series' | 'timeframe', number>;
  private readonly width: number;
  /** Cells up to the last one that is read. */
  private readonly needed: number;
  private readonly wholeVolumes: boolean;
  private lastTrack: Track | undefined;
  private lastSymbol = '';

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    symbol: string,
    private readonly output: { tracks: Tracks; notices: Notices; sink: BarSink },
  ) {
    const { columns } = layout;
    this.stamps = new StampReader(layout.timeStyle, layout.dateOrder ?? 'dmy', table.declared?.from1904);
    this.at = {
      time: columnOf(layout, 'time'),
      clock: columnOf(layout, 'clock'),
      symbol: columnOf(layout, 'symbol'),
      series: columnOf(layout, 'series'),
      timeframe: columnOf(layout, 'timeframe'),
    };
    const inHeader = [
      layout.header.symbol,
      table.declared?.symbol,
      ...columns.map((column) => column.symbol),
    ];
    checkLetters(table, 1, inHeader.filter((written) => written && /\P{ASCII}/u.test(written)).join(' '));
    this.width = columns.length;
    this.wholeVolumes = hasWholeVolumes(table, layout);
    this.needed = columns.findLastIndex(({ role }) => role !== 'ignore') + 1;
    const owners = new Set(columns.filter(({ role }) => role === 'close').map((column) => column.symbol));
    this.groups = [...owners].map((owner) => {
      const indexes = PRICE_ROLES.map((role) =>
        columns.findIndex((column) => column.role === role && column.symbol === owner),
      );
      return {
        symbol: owner ?? symbol,
        columns: indexes,
        moreVolume: columns.flatMap((column, index) =>
          column.role === 'volume' && column.symbol === owner && index !== indexes[VOLUME] ? index : [],
        ),
        volumeScale: scaleOf(columns[indexes[VOLUME]]?.heading ?? ''),
      };
    });
  }

  read(row: Row): void {
    this.rows++;
    if (row.count < this.needed || (row.count > this.width && row.filledCount() > this.width))
      return this.misshapen(row);
    if (!this.readTime(row)) return this.undated(row);
    let bars = 0;
    for (const group of this.groups) {
      const fault = this.readValues(row, group);
      if (fault) return this.fault(row, fault);
      if (Number.isNaN(this.values[CLOSE])) continue;
      // A short row may have lost a cell from its middle, which would put the rest under the wrong headings.
      if (row.count < this.width && this.lostCell(row)) return this.misshapen(row);
      const track = this.trackOf(row, group);
      if (!track)
        return this.fault(row, whyNoSymbol(this.at.symbol < 0 ? group.symbol : row.cell(this.at.symbol)));
      if (track.count === 0 || isFar(track.close, this.values[CLOSE]))
        checkCloseMark(this.table, this.layout, row, group.columns[CLOSE], track);
      track.close = this.values[CLOSE];
      track.add(this.stamps);
      this.complete(row, group);
      this.output.sink(track, this.values);
      bars++;
    }
    if (bars === 0) this.output.notices.add('noClose', this.table.place(row.line));
  }

  private readTime(row: Row): boolean {
    const { time, clock } = this.at;
    if (clock < 0) return this.stamps.readAt(row.text, row.from[time], row.to[time]);
    return this.stamps.read(row.cell(time), punctuatedClock(row.cell(clock), this.layout.clockDigits));
  }

  /** Returns the cause if a cell cannot be read. */
  private readValues(row: Row, { columns, moreVolume, volumeScale }: Group): string | undefined {
    const { values } = this;
    const { decimal } = this.layout;
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      const value = column < 0 ? NaN : row.number(column, decimal);
      if (value === UNREADABLE) return whyNoNumber(row.cell(column), field, decimal);
      values[field] = value;
    }
    for (let part = 0; part < moreVolume.length; part++) {
      const column = moreVolume[part];
      const value = row.number(column, decimal);
      if (value === UNREADABLE) return whyNoNumber(row.cell(column), VOLUME, decimal);
      if (!Number.isNaN(value)) values[VOLUME] = (values[VOLUME] || 0) + value;
    }
    const close = values[CLOSE];
    const lopsided = isFar(values[OPEN], close) || isFar(values[HIGH], close) || isFar(values[LOW], close);
    if (lopsided && !this.layout.decimalGiven) checkPriceMarks(this.table, row, columns, decimal);
    if (this.wholeVolumes && values[VOLUME] % 1 > 0)
      checkVolumeMark(this.table, row, columns[VOLUME], decimal);
    values[VOLUME] *= volumeScale;
    return undefined;
  }

  private trackOf(row: Row, group: Group): Track | undefined {
    const { symbol, series, timeframe } = this.at;
    const written = symbol < 0 ? group.symbol : row.cell(symbol);
    if (written === this.lastSymbol && series < 0 && timeframe < 0) return this.lastTrack;
    const track = this.output.tracks.get(
      written,
      series < 0 ? '' : row.cell(series),
      timeframe < 0 ? '' : row.cell(timeframe),
    );
    if (symbol >= 0 && (track ? track.runs === 0 : this.table.encodingDoubt))
      checkLetters(this.table, row.line, written);
    if (track && track !== this.lastTrack) track.runs++;
    this.lastSymbol = written;
    return (this.lastTrack = track);
  }

  /** Fills in missing prices, and flags a bar that needed that or contradicts itself. */
  private complete(row: Row, { columns }: Group): void {
    const { values } = this;
    const close = values[CLOSE];
    if (Number.isNaN(values[OPEN] + values[HIGH] + values[LOW])) {
      const blank = [OPEN, HIGH, LOW].some((field) => columns[field] >= 0 && Number.isNaN(values[field]));
      if (blank) this.output.notices.add('filled', this.table.place(row.line));
      if (Number.isNaN(values[OPEN])) values[OPEN] = close;
      if (Number.isNaN(values[HIGH])) values[HIGH] = Math.max(values[OPEN], close);
      if (Number.isNaN(values[LOW])) values[LOW] = Math.min(values[OPEN], close);
    }
    const open = values[OPEN];
    if (values[HIGH] < Math.max(open, close) || values[LOW] > Math.min(open, close) || values[VOLUME] < 0) {
      this.output.notices.add('inconsistent', this.table.place(row.line));
    }
  }

  /** Whether rows like this one usually go on further. */
  private lostCell(row: Row): boolean {
    const { data } = this.layout;
    return (
      data.filter(({ cells }) => cells.length > row.count && cells[row.count] !== '').length > data.length / 2
    );
  }

  private misshapen(row: Row): void {
    const { notices } = this.output;
    if (this.isRemark(row)) return notices.add('remark', this.table.place(row.line));
    if (row.unfinished && row.count < this.width) return notices.add('cutOff', this.table.place(row.line));
    if (row.filledCount() === 1 && this.at.time === 0 && this.at.clock < 0 && this.readTime(row)) {
      return notices.add('noClose', this.table.place(row.line));
    }
    const hint =
      row.count > this.width && this.table.separator === ','
        ? ' (a number with a comma in it needs quotes)'
        : '';
    this.fault(row, `it has ${row.count} cells where the table has ${this.width} columns${hint}`);
  }

  private undated(row: Row): void {
    if (this.isRemark(row)) return this.output.notices.add('remark', this.table.place(row.line));
    const { time, clock } = this.at;
    const cell = clock < 0 ? row.cell(time) : `${row.cell(time)} ${row.cell(clock)}`;
    if (isMissing(cell)) return this.fault(row, 'the date is missing');
    const order = this.layout.dateOrder;
    const hint =
      order && isWrittenDate(cell)
        ? ` in the order ${order}, which the rest of the file or --date-order gives`
        : '';
    this.fault(row, `${quote(cell)} is not a date${hint}`);
  }

  /** A footnote, a total or the header again: text that is plainly not a damaged bar. */
  private isRemark(row: Row): boolean {
    const cells = row.cells().filter((cell) => cell !== '');
    if (cells.filter(isKnownHeading).length >= 3) {
      const same = this.layout.columns.every(
        ({ heading, role }, index) =>
          role === 'ignore' || role === 'time' || heading.toLowerCase() === row.cell(index).toLowerCase(),
      );
      if (same) return true;
      throw new ImportError(
        'invalid',
        `${this.table.place(row.line)}: a second header starts a table with other columns. Split the file there.`,
      );
    }
    if (SUMMARY.test(cells[0]) && !cells.slice(1).some(isWrittenDate)) return true;
    const fillsRow = cells.length >= Math.max(3, this.needed) && !/\s/.test(cells[0]);
    return (
      !fillsRow && !cells.some(isNumeric) && !/^\d/.test(cells[0]) && !isWrittenDate(row.cell(this.at.time))
    );
  }

  private fault(row: Row, cause: string): void {
    const place = this.table.place(row.line);
    if (this.faults++ === 0) this.firstFault = `${place}: ${cause}`;
    this.output.notices.add('unreadable', `${place}, where ${cause}`);
  }
}

/** A time of day written as 93000, or as a spreadsheet's fraction of a day, with colons. */
function punctuatedClock(cell: string, digits: number): string {
  if (/^0[.,]\d+$/.test(cell)) {
    return new Date(Math.round(Number(cell.replace(',', '.')) * 86_400) * 1000).toISOString().slice(11, 19);
  }
  return /^\d+$/.test(cell)
    ? cell.padStart(digits, '0').replace(/\d\d(?=\d)/g, '$&:')
    : cell.replace(/\s+/g, ' ');
}

function whyNoNumber(cell: string, field: number, decimal: DecimalMark): string {
  if (cell === UNCALCULATED)
    return `the ${PRICE_ROLES[field]} is a formula with no result yet (open the workbook in a spreadsheet and save it)`;
  const hint = isNumeric(cell) ? ` with a decimal ${decimal}, as the others are` : '';
  return `the ${PRICE_ROLES[field]} ${quote(cell)} is not a number${hint}`;
}

function whyNoSymbol(written: string): string {
  const hint = written.includes('\ufffd') ? ", as a byte in it does not fit the file's encoding" : '';
  return `${quote(written)} is not a symbol${hint}`;
}

import { ChartroomError } from '@shared/errors';
import { describeBytes, LIMITS } from '../limits';
import { plainNumber } from '../values/numbers';
import { Row, type RowVisitor } from './table';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const POINT = 46;
const EQUALS = 61;
const NO_BREAK_SPACE = 0xa0;
const INCOMPLETE = -1;
const NO_POINT = -1;
const NO_NUMBER = -2;

/** White space, the no-break space, a stray byte-order mark, and the NUL and Ctrl-Z that pad old files. */
function isPadding(code: number): boolean {
  return code <= SPACE || code === NO_BREAK_SPACE || code === 0xfeff;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Splits delimited text into rows, a piece at a time. It takes any mix of line ends, and RFC 4180 quotes. */
export class Splitter {
  private readonly row = new Row();
  private readonly separator: number;
  /** The current text's characters, which are quicker to go through here than in a string. */
  private codes = new Uint16Array();
  private pending = '';
  private line = 1;
  private quotedLines = 0;

  constructor(
    separator: string,
    private readonly visit: RowVisitor,
    private readonly place: (line: number) => string,
  ) {
    this.separator = separator.charCodeAt(0);
  }

  /** Returns true once the visitor has ended the scan. */
  push(piece: string, last = false): boolean {
    // `join` gives a flat string, which is quicker to read than the rope that `+` gives.
    const text = this.pending === '' ? piece : [this.pending, piece].join('');
    const { row } = this;
    row.text = text;
    this.copyCodes(text);
    let at = 0;
    while (at < text.length) {
      const next = this.splitPlain(at, text.length - 1) ?? this.split(text, at, last);
      if (next === INCOMPLETE) break;
      this.checkLength(next - at);
      row.line = this.line;
      this.line += 1 + this.quotedLines;
      at = next;
      if (row.filledCount() > 0 && this.visit(row)) return true;
    }
    this.pending = text.slice(at);
    this.checkLength(this.pending.length);
    return false;
  }

  /** Reads a last line that has no line end. */
  finish(): void {
    if (this.push('', true) || this.pending === '') return;
    throw new ChartroomError('invalid', `${this.place(this.line)}: a quote is opened and never closed.`);
  }

  private checkLength(length: number): void {
    if (length <= LIMITS.lineCharacters) return;
    throw new ChartroomError(
      'limit',
      `${this.place(this.line)}: the line is over the length limit of ${describeBytes(LIMITS.lineCharacters)}, or a quote is never closed.`,
    );
  }

  /**
   * `split` for a whole line with no quotes or padding, which also reads its plain numbers on the way. Nothing for any
   * other line. `end` is the last position of the text.
   */
  private splitPlain(start: number, end: number): number | undefined {
    const { row, separator, codes } = this;
    if (isDigit(separator)) return undefined;
    const { from, to, numbers } = row;
    let count = 0;
    for (let cell = start, at = start; at < end; cell = ++at) {
      let digits = 0;
      let point = NO_POINT;
      let code: number;
      for (; ; at++) {
        for (; (code = codes[at]) >= 48 && code <= 57; at++) digits = digits * 10 + (code - 48);
        if (code === separator) break;
        if (code === POINT && point === NO_POINT) point = at;
        else if (code > QUOTE && code < NO_BREAK_SPACE) point = NO_NUMBER;
        else if (code === SPACE && at > cell && isDigit(codes[at + 1])) point = NO_NUMBER;
        else break;
      }
      const endsLine = code === LINE_FEED || (code === RETURN && codes[at + 1] === LINE_FEED);
      if (at >= end || (!endsLine && (code !== separator || code === SPACE))) return undefined;
      numbers[count] =
        point === NO_NUMBER ? NaN : plainNumber(digits, at - cell, point === NO_POINT ? 0 : at - point);
      from[count] = cell;
      to[count++] = at;
      if (!endsLine) continue;
      row.count = row.numbered = count;
      row.escaped = row.unfinished = false;
      this.quotedLines = 0;
      return code === RETURN ? at + 2 : at + 1;
    }
    return undefined;
  }

  private copyCodes(text: string): void {
    if (this.codes.length <= text.length) this.codes = new Uint16Array(2 * text.length + 1);
    Buffer.from(this.codes.buffer).write(text, 'utf16le');
    // It ends every loop, so they need not test the position.
    this.codes[text.length] = 0;
  }

  /** Fills the row from `start`, and returns where the next one starts. */
  private split(text: string, start: number, last: boolean): number {
    const { row, separator } = this;
    const { length } = text;
    let count = 0;
    let at = start;
    let code = 0;
    row.escaped = false;
    row.numbered = 0;
    this.quotedLines = 0;
    for (; ; at++) {
      while (at < length && text.charCodeAt(at) === SPACE) at++;
      let from = at;
      let closingQuote = -1;
      if (at < length) {
        code = text.charCodeAt(at);
        // Exports write ="0123" to keep a spreadsheet from changing a cell.
        if (code === EQUALS && text.charCodeAt(at + 1) === QUOTE) code = text.charCodeAt(++at);
        if (code === QUOTE) {
          from = at + 1;
          at = closingQuote = this.findClosingQuote(text, from);
          if (at === INCOMPLETE) return INCOMPLETE;
        }
      }
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === separator || (code <= RETURN && (code === LINE_FEED || code === RETURN))) break;
      }
      let to = at;
      while (to > from && isPadding(text.charCodeAt(to - 1))) to--;
      if (to === closingQuote + 1 && to > 0) {
        to--;
        while (to > from && isPadding(text.charCodeAt(to - 1))) to--;
      }
      while (from < to && isPadding(text.charCodeAt(from))) from++;
      row.from[count] = from;
      row.to[count++] = to;
      if (at >= length || code !== separator) break;
    }
    row.count = count;
    row.unfinished = at >= length;
    if (row.unfinished) return last ? length : INCOMPLETE;
    if (code !== RETURN) return at + 1;
    if (at + 1 === length) return last ? length : INCOMPLETE;
    return at + (text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1);
  }

  private findClosingQuote(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) this.quotedLines++;
      if (code !== QUOTE) continue;
      if (text.charCodeAt(at + 1) !== QUOTE) return at;
      this.row.escaped = true;
      at++;
    }
    return INCOMPLETE;
  }
}

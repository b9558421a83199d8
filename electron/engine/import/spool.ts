import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { BarSink } from './reading/row-reader';
import { encodeThrift, type Struct } from './thrift';

const GROUP_ROWS = 122_880;
const MAGIC = Buffer.from('PAR1');
const COLUMNS = ['slot', 'utc_offset', 'instant', 'open', 'high', 'low', 'close', 'volume'];
const INTEGER_COLUMNS = 2;

/**
 * Holds parsed bars on disk until DuckDB reads them, in parallel and off the main thread. The file is Parquet at
 * its plainest (no nulls, dictionary or compression), in which a column is just the bytes of a typed array.
 */
export class Spool {
  private readonly descriptor: number;
  private readonly integers = [new Int32Array(GROUP_ROWS), new Int32Array(GROUP_ROWS)];
  private readonly doubles = COLUMNS.slice(INTEGER_COLUMNS).map(() => new Float64Array(GROUP_ROWS));
  private readonly groups: Struct[] = [];
  private filled = 0;
  private rows = 0;
  private position = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'w');
    this.write(MAGIC);
  }

  readonly add: BarSink = (track, values) => {
    const { integers, doubles } = this;
    const row = this.filled++;
    integers[0][row] = track.slot;
    integers[1][row] = track.offset;
    doubles[0][row] = track.instant;
    for (let field = 0; field < values.length; field++) doubles[field + 1][row] = values[field];
    if (this.filled === GROUP_ROWS) this.flush();
  };

  /** Completes the file. The numbers are field ids of `FileMetaData` and `SchemaElement` in parquet.thrift. */
  finish(): void {
    if (this.filled > 0) this.flush();
    const schema = [
      { 4: 'bars', 5: COLUMNS.length },
      ...COLUMNS.map((name, index) => ({ 1: typeOf(index), 3: 0, 4: name })),
    ];
    const footer = encodeThrift({ 1: 1, 2: schema, 3: BigInt(this.rows), 4: this.groups });
    this.write(Buffer.concat([footer, new Uint8Array(Uint32Array.of(footer.length).buffer), MAGIC]));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Writes a `RowGroup`, each `ColumnChunk` of which is one `PageHeader` and its values. */
  private flush(): void {
    const rows = this.filled;
    const groupStart = this.position;
    const chunks = [...this.integers, ...this.doubles].map((column, index): Struct => {
      const start = this.position;
      const bytes = new Uint8Array(column.buffer, 0, rows * column.BYTES_PER_ELEMENT);
      this.write(encodeThrift({ 1: 0, 2: bytes.length, 3: bytes.length, 5: { 1: rows, 2: 0, 3: 3, 4: 3 } }));
      this.write(bytes);
      const [size, offset] = [BigInt(this.position - start), BigInt(start)];
      return {
        2: offset,
        3: {
          1: typeOf(index),
          2: [0],
          3: [COLUMNS[index]],
          4: 0,
          5: BigInt(rows),
          6: size,
          7: size,
          9: offset,
        },
      };
    });
    this.groups.push({ 1: chunks, 2: BigInt(this.position - groupStart), 3: BigInt(rows) });
    this.rows += rows;
    this.filled = 0;
  }

  private write(bytes: Uint8Array): void {
    writeFileSync(this.descriptor, bytes);
    this.position += bytes.length;
  }
}

/** Parquet's INT32 or DOUBLE. */
function typeOf(column: number): number {
  return column < INTEGER_COLUMNS ? 1 : 5;
}

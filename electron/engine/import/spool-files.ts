import { join } from 'node:path';
import { ChartroomError } from '@shared/errors';
import type { Facts } from './facts/facts';
import { readFacts } from './facts/read-facts';
import { recogniseFacts } from './facts/recognise';
import { laterZones } from './later-zones';
import { detectLayout, detectShape, columnOf, type Shape } from './layout/layout';
import { Notices } from './notices';
import { readTable, type Part } from './reading/read-table';
import { Spool } from './spool';
import { openTables } from './tables/open-tables';
import type { Table } from './tables/table';
import { optionsFor, type Reading, type Spooled, type TaskContext } from './tasks';

/** Reads every file of an import into a spool. It throws at the first bad one, before anything is stored. */
export async function spoolFiles(reading: Reading, context: TaskContext): Promise<Spooled> {
  const spooled = await readFiles(reading, context);
  const zones = laterZones(spooled, reading.known);
  if (!zones) return spooled;
  // One file gave the zone that another needs. Only then are they read twice.
  const known = new Map(reading.known);
  for (const [symbol, timezone] of zones)
    known.set(symbol, { timezone, series: known.get(symbol)?.series ?? [] });
  const again = await readFiles({ ...reading, known }, context);
  for (const part of again.parts) part.timezone ??= zones.get(part.symbol);
  return again;
}

async function readFiles({ request, known }: Reading, context: TaskContext): Promise<Spooled> {
  const path = join(context.scratch, 'bars.parquet');
  const spool = new Spool(path);
  const notices = new Notices();
  const optionsOf = optionsFor(request);
  const parts: Part[] = [];
  let slots = 0;
  let facts: Facts | undefined;
  let firstEmpty: ChartroomError | undefined;
  try {
    for await (const opened of openTables(request.paths, { ...context, optionsFor: optionsOf })) {
      if ('error' in opened) throw opened.error;
      if ('leftOut' in opened) {
        notices.add('otherFile', opened.leftOut);
        continue;
      }
      const { table } = opened;
      const options = optionsOf(table.id);
      if (!options) continue;
      const shape = await detectShape(table, options);
      const sheet = recogniseFacts(table, shape, options);
      if (sheet) {
        facts = await readFacts(sheet, options, { notices, known }, facts);
        continue;
      }
      const before = parts.length;
      if (shape.data.length > 0 && !isSideSheet(table, shape)) {
        const layout = await detectLayout(table, shape, options);
        const read = await readTable(table, layout, options, {
          known,
          notices,
          sink: spool.add,
          firstSlot: slots,
        });
        for (const part of read.parts) parts.push(part);
        slots += read.slots;
      }
      if (parts.length > before) continue;
      // Bulk downloads hold empty files for symbols that never traded, but text with no table in it is a fault.
      const harmless =
        shape.sample.length === 0 || shape.header.headings.length > 0 || table.format === 'xlsx';
      if (!request.growing && !(table.found && harmless)) throw noBars(table, shape);
      firstEmpty ??= noBars(table, shape);
      notices.add('emptyFile', table.name);
    }
    spool.finish();
  } finally {
    spool.close();
  }
  if (parts.length === 0 && !facts && !request.growing) {
    throw (
      firstEmpty ?? new ChartroomError('invalid', `There are no price files in ${request.paths.join(', ')}.`)
    );
  }
  return { path, parts, slots, tallies: notices.tallies, facts };
}

/** Workbooks keep notes and summaries beside their prices. */
export function isSideSheet(table: Table, shape: Shape): boolean {
  return (
    table.format === 'xlsx' && table.found && (columnOf(shape, 'time') < 0 || columnOf(shape, 'close') < 0)
  );
}

export function noBars(table: Table, { sample, header, data }: Shape): ChartroomError {
  if (sample.length === 0) return new ChartroomError('invalid', `${table.name} is empty.`);
  const cause =
    data.length > 0
      ? 'no row has a close'
      : header.headings.length > 0 && sample.length <= header.rows && sample.length < 4
        ? 'there is a header and no rows of data'
        : 'no row has a date and a price';
  return new ChartroomError(
    'invalid',
    `${table.place((data[0] ?? sample[0]).line)}: there are no bars, as ${cause}.`,
  );
}

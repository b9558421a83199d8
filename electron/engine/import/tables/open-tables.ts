import iconv from 'iconv-lite';
import { ChartroomError, isCancellation } from '@shared/errors';
import { fileSource, findFiles, isClutter, looksLikeData, type Watch } from '../files/find-files';
import { checkWholeSize, gunzipped, readHead, readWhole, unreadable, type Source } from '../files/source';
import { openZip } from '../files/zip';
import { LIMITS } from '../limits';
import { detectEncoding } from './encoding';
import { isJson, jsonTable } from './json-table';
import { parquetTable, type ParquetContext } from './parquet-table';
import type { Table, TableOptions } from './table';
import { textTable } from './text-table';
import { xlsxTables } from './xlsx-tables';

export interface OpenContext extends ParquetContext {
  /** The options for a file, or nothing to pass over it. */
  optionsFor(id: string): TableOptions | undefined;
  watch?: Watch;
}

/** A table, a file that cannot be opened as one, or a file in a folder or archive that is plainly not data. */
export type Opened =
  { table: Table } | { id: string; name: string; error: ChartroomError } | { leftOut: string };

/**
 * Every table in the files, folders and archives at `paths`. The content decides the format, not the name.
 * A table can be scanned until the next one is asked for.
 */
export async function* openTables(paths: readonly string[], context: OpenContext): AsyncGenerator<Opened> {
  const files = findFiles(paths);
  const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
  let before = 0;
  for (const file of files) {
    const start = (before += file.size) - file.size;
    const watch: Watch = (fraction) => context.watch?.((start + fraction * file.size) / total);
    yield* attempt({ ...file, id: file.path }, () => open(fileSource(file, watch), context, watch, 0));
  }
}

async function* attempt(
  { id, name, found }: Pick<Source, 'id' | 'name' | 'found'>,
  work: () => AsyncGenerator<Opened>,
): AsyncGenerator<Opened> {
  try {
    if (found && !looksLikeData(name)) yield { leftOut: name };
    else yield* work();
  } catch (error) {
    if (isCancellation(error)) throw error;
    yield { id, name, error: unreadable(name, error) };
  }
}

async function* open(
  stored: Source,
  context: OpenContext,
  watch: Watch,
  depth: number,
): AsyncGenerator<Opened> {
  const options = context.optionsFor(stored.id);
  if (!options) return;
  if (depth > LIMITS.archiveDepth) {
    throw new ChartroomError(
      'limit',
      `${stored.name} is packed deeper than the limit of ${LIMITS.archiveDepth} archives.`,
    );
  }
  const { bytes, whole } = await readHead(stored);
  const source = whole ? { ...stored, chunks: () => [bytes] } : stored;
  const title = source.name
    .replace(/^.*\//s, '')
    .replace(/(\.(csv|tsv|tab|txt|prn|asc|mst|dat|(nd)?jsonl?|parquet|pq|xls[xm]?|zip|gz))+$/i, '');
  const magic = bytes.toString('hex', 0, 4);

  if (magic.startsWith('1f8b')) {
    yield* open(gunzipped(source), context, watch, depth + 1);
  } else if (magic === '504b0304' || magic === '504b0506') {
    const archive = await openZip(source, watch);
    const { members, unpackedBytes, close } = archive;
    try {
      if (members.some(({ member }) => member === 'xl/workbook.xml')) {
        checkWholeSize(source.name, unpackedBytes);
        for (const table of await xlsxTables(source, archive, title, options.sheet)) yield { table };
        return;
      }
      for (const member of members.filter((one) => !isClutter(one.member))) {
        yield* attempt(member, () => open(member, context, () => watch(0), depth + 1));
      }
    } finally {
      close();
    }
  } else if (magic === '50415231') {
    for await (const table of parquetTable(source, title, context, watch)) yield { table };
  } else {
    const { encoding, ...doubts } = detectEncoding(bytes, options.encoding);
    const start = iconv.decode(bytes.subarray(0, 1 << 17), encoding);
    checkIsText(source.name, magic, start);
    const table = isJson(start)
      ? jsonTable(source, title, iconv.decode(await readWhole(source), encoding), encoding)
      : textTable(source, { title, start, encoding }, options);
    yield { table: { ...table, ...doubts } };
  }
}

function checkIsText(name: string, magic: string, start: string): void {
  const beginning = start.slice(0, 1000);
  const controls = beginning.match(/[^\P{Cc}\t\r\n\x80-\x9f]/gu) ?? [];
  let cause: string | undefined;
  if (magic === 'd0cf11e0') cause = 'is an old or password-protected Excel file. Save it as xlsx or CSV';
  else if (/^\s*<(!doctype|html|\?xml|head|body|table)/i.test(beginning))
    cause = 'is a web page or XML, not a table of prices';
  else if (controls.length > Math.max(2, beginning.length / 50)) {
    cause = 'is not in a format that can be imported: CSV or other text, JSON, xlsx, Parquet, zip or gzip';
  }
  if (cause) throw new ChartroomError('invalid', `${name} ${cause}.`);
}

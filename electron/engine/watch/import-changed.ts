import { basename } from 'node:path';
import type { WatchedFolder } from '@shared/api/feeds';
import type { ImportReport } from '@shared/api/import';
import { toErrorInfo } from '@shared/errors';
import { formatCount } from '@shared/market/format';
import { importFiles } from '../import/importer';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { folderSymbols, noteSymbols } from './folder-symbols';
import type { Ledger, LedgerEntry } from './ledger';
import { endsMidLine, isPlainText, type ListedFile } from './list-files';

const BATCH_FILES = 1000;
const OPEN_LINE =
  'The last line has no line end, so it waits. If it is finished, edit the folder and tick “Files arrive whole”.';

/** Runs of files that one import can take, still in order. */
function batchesOf(files: readonly ListedFile[]): ListedFile[][] {
  const batches: ListedFile[][] = [];
  for (const file of files) {
    const batch = batches.at(-1);
    if (batch && batch.length < BATCH_FILES && isPlainText(batch[0]) === isPlainText(file)) batch.push(file);
    else batches.push([file]);
  }
  return batches;
}

function mentions(message: string, { path }: ListedFile): boolean {
  const name = basename(path);
  return [' ', ',', ':', '/', '.', ')', ';'].some((after) =>
    ` ${message.replaceAll('(', ' ')} `.includes(` ${name}${after}`),
  );
}

/** Splits a batch that failed: round the file that the message names, or else in half. */
function split(batch: ListedFile[], message: string): ListedFile[][] {
  const named = batch.findIndex((file) => mentions(message, file));
  const at = named < 0 ? batch.length >> 1 : named;
  return [batch.slice(0, at), [batch[at]], batch.slice(at + 1)].filter((part) => part.length > 0);
}

/** The importer's advice names flags, which here are the folder's options. */
function withoutFlags(message: string): string {
  return message.replace(
    / (Or u|U)se --(date-order|timezone|decimal|encoding)\b.*$/,
    ' Edit the folder to settle it.',
  );
}

/** The report is that of `together` files, so its counts are not this one's alone. */
async function entryFor(
  file: ListedFile,
  growing: boolean,
  { notices }: ImportReport,
  together: number,
): Promise<LedgerEntry> {
  const remarks = notices
    .filter(
      ({ outcome, message }) =>
        (outcome !== 'info' || message.includes(' left out ')) && mentions(message, file),
    )
    .map(({ message }) => message);
  if (remarks.length > 0 && together > 1)
    remarks.unshift(`In ${formatCount(together, 'file')} imported together:`);
  if (growing && (await endsMidLine(file).catch(() => false))) remarks.push(OPEN_LINE);
  return { ...file, failed: false, remark: remarks.join(' ') || null };
}

/** Imports the files in few transactions, and notes each in the ledger. A bad file costs only itself. */
export async function importChanged(
  services: Services,
  { folder, ledger, files }: { folder: WatchedFolder; ledger: Ledger; files: readonly ListedFile[] },
  { signal, progress }: Job,
): Promise<{ added: number; replaced: number }> {
  const counts = { added: 0, replaced: 0 };
  const waiting = batchesOf(files);
  let done = 0;
  for (let batch = waiting.shift(); batch; batch = waiting.shift()) {
    const growing = !folder.wholeFiles && isPlainText(batch[0]);
    const share = batch.length;
    const job: Job = { signal, progress: (fraction) => progress((done + fraction * share) / files.length) };
    const entries: LedgerEntry[] = [];
    try {
      const storedAs = folderSymbols(services).get(folder.id)?.storedAs;
      const report = await importFiles(
        services,
        { ...folder.options, paths: batch.map(({ path }) => path), growing, storedAs },
        job,
      );
      await noteSymbols(services, folder.id, report.symbols);
      counts.added += report.added;
      counts.replaced += report.replaced;
      for (const file of batch) entries.push(await entryFor(file, growing, report, batch.length));
    } catch (error) {
      signal.throwIfAborted();
      const { code, message } = toErrorInfo(error);
      if (code === 'storage') throw error;
      if (batch.length > 1) waiting.unshift(...split(batch, message));
      else entries.push({ ...batch[0], failed: true, remark: withoutFlags(message) });
    }
    await ledger.apply(entries);
    done += entries.length;
  }
  return counts;
}

/** Whether the file's last line was left unread. */
export function isWaiting({ remark }: LedgerEntry): boolean {
  return remark?.endsWith(OPEN_LINE) ?? false;
}

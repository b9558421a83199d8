import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ImportPreview, ImportReport, ImportRequest } from '@shared/api/import';
import type { MarketChange } from '@shared/api/market';
import { ChartroomError } from '@shared/errors';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { isSample, type IncomingSeries } from '../store/market-store';
import { isOutOfMemory } from '../store/memory-limit';
import { storeFacts, type StoredFacts } from './facts/store-facts';
import { mergeSpool } from './merge-spool';
import { Notices } from './notices';
import type { Known } from './reading/tracks';
import { runTask } from './run-task';
import type { Spooled } from './tasks';

const SCRATCH_FOLDER = 'importing';
/** The part of an import's progress that reading the files makes up. */
const READING_SHARE = 0.7;
/** Fewer take too little memory to matter. */
const MANY_BARS = 500_000;

/** Imports files: a worker parses them into a spool, and one transaction merges that into the store. */
export async function importFiles(
  services: Services,
  request: ImportRequest,
  job: Job,
): Promise<ImportReport> {
  return withScratch(services, async (scratch) => {
    const reading: Job = {
      signal: job.signal,
      progress: (fraction) => job.progress(fraction * READING_SHARE),
    };
    const input = { request, known: knownSymbols(services) };
    const spooled = await runTask('spool', input, { buildDir: services.buildDir, scratch, job: reading });
    job.progress(READING_SHARE);
    const lean = spooled.parts.reduce((sum, { bars }) => sum + bars, 0) > MANY_BARS;
    return store(services, spooled, job, lean).catch((error: unknown) => {
      if (lean && isOutOfMemory(error)) return store(services, spooled, job, false);
      throw error;
    });
  });
}

export function previewImport(
  services: Services,
  request: ImportRequest,
  limit: number,
): Promise<ImportPreview> {
  return withScratch(services, (scratch) =>
    runTask(
      'preview',
      { request, known: knownSymbols(services), limit },
      { buildDir: services.buildDir, scratch },
    ),
  );
}

/** Removes what an import that was killed left behind. */
export function clearScratch({ dataDir }: Services): Promise<void> {
  return rm(join(dataDir, SCRATCH_FOLDER), { recursive: true, force: true });
}

/** Temporary files go in the data folder, since the system's own may be held in memory. */
async function withScratch<Result>(
  { dataDir }: Services,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  let scratch: string | undefined;
  try {
    await mkdir(join(dataDir, SCRATCH_FOLDER), { recursive: true });
    scratch = await mkdtemp(join(dataDir, SCRATCH_FOLDER, 'files-'));
    return await work(scratch);
  } catch (error) {
    if (!/ENOSPC|EDQUOT|EFBIG/.test((error as Error).message)) throw error;
    throw new ChartroomError('storage', `The disk that holds ${dataDir} is full. Nothing was imported.`);
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}

function knownSymbols({ market }: Services): Known {
  const own = market.symbols().filter((stored) => !isSample(stored));
  return new Map(own.map(({ symbol, timezone, series }) => [symbol, { timezone, series }]));
}

async function store(services: Services, spooled: Spooled, job: Job, lean: boolean): Promise<ImportReport> {
  const { market } = services;
  const notices = new Notices(structuredClone(spooled.tallies));
  const symbols = [...new Set(spooled.parts.map(({ symbol }) => symbol))].sort();
  let series: IncomingSeries[] = [];
  let stored: StoredFacts | undefined;
  if (symbols.length === 0 && !spooled.facts)
    return report(symbols, series, { series: [], reset: [] }, notices);

  const change = await market.commit(async (transaction) => {
    const { connection } = transaction;
    job.signal.throwIfAborted();
    for (const symbol of symbols)
      if (isSample(market.find(symbol) ?? {})) notices.add('demoReplaced', symbol);
    // Repeated, because an interrupt between two statements is lost.
    const poll = setInterval(() => job.signal.aborted && connection.interrupt(), 50);
    try {
      const merge = (): ReturnType<typeof mergeSpool> => mergeSpool(market, transaction, spooled, notices);
      const merged =
        symbols.length > 0 ? await (lean ? market.database.inLeanMemory(merge) : merge()) : undefined;
      series = merged?.series ?? [];
      if (spooled.facts) stored = await storeFacts(services, transaction, spooled.facts, notices);
      job.signal.throwIfAborted();
      job.progress(0.95);
      return merged?.change ?? { series: [], reset: [] };
    } finally {
      clearInterval(poll);
    }
  });
  const named = [...new Set([...symbols, ...(stored?.symbols ?? [])])].sort();
  return { ...report(named, series, change, notices), ...(stored && { facts: stored.report }) };
}

function report(
  symbols: string[],
  series: IncomingSeries[],
  change: MarketChange,
  tallied: Notices,
): ImportReport {
  const total = <Item>(items: Item[], pick: (item: Item) => number): number =>
    items.reduce((sum, item) => sum + pick(item), 0);
  const bars = total(series, (one) => one.bars);
  const added = total(change.series, (one) => one.added);
  const replaced = total(change.series, (one) => one.replaced);
  const notices = tallied.list();
  const skipped = total(notices, ({ outcome, count }) => (outcome === 'skipped' ? count : 0));
  const warnings = notices.map(({ message }) => message);
  return { symbols, bars, added, replaced, unchanged: bars - added - replaced, skipped, notices, warnings };
}

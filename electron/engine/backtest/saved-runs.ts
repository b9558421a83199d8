import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import { MAX_RECENT_RUNS, type SavedRun, type ScanReport } from '@shared/api/backtest';
import { decodeMessage, encodeMessage } from '@shared/api/wire';
import type { Report } from '@shared/backtest/report';
import { ChartroomError } from '@shared/errors';
import type { Renaming } from '@shared/formula/rename';
import { renameInWork } from '@shared/formula/rename-in-work';
import type { Transaction } from '../store/database';
import { MAX_DOCUMENT_CHARACTERS, type Collection, type DocumentStore } from '../store/document-store';

type Result = Report | ScanReport;

interface StoredRun extends SavedRun {
  /** Deflated MessagePack in base 64: JSON would be far larger, and would lose NaN. */
  packed?: string;
  /** For a run on one symbol, what its oldest prices were divided by. */
  divisor?: number;
}

async function pack(result: Result): Promise<string> {
  const bytes = await promisify(deflate)(encodeMessage({ id: 0, value: result }), { level: 1 });
  return bytes.toString('base64');
}

/** Runs with their results, which stay as they were when the data changes. */
export class SavedRuns {
  private readonly runs: Collection<StoredRun>;
  private readonly deleted = new Map<string, StoredRun>();

  constructor(documents: DocumentStore) {
    this.runs = documents.collection('backtest');
  }

  list(): SavedRun[] {
    return this.runs
      .all()
      .map(({ packed, divisor, ...run }) => run)
      .reverse()
      .sort((a, b) => b.ranAt - a.ranAt);
  }

  async add(run: Omit<StoredRun, 'packed' | 'id' | 'ranAt' | 'kept'>, result: Result): Promise<string> {
    const stored: StoredRun = { ...run, id: randomUUID(), ranAt: Date.now(), kept: false };
    const packed = await pack(result);
    if (packed.length + JSON.stringify(stored).length < MAX_DOCUMENT_CHARACTERS - 1000)
      stored.packed = packed;
    const stale = this.list()
      .filter(({ kept }) => !kept)
      .slice(MAX_RECENT_RUNS - 1);
    await this.runs.apply({ put: [stored], remove: stale.map(({ id }) => id) });
    return stored.id;
  }

  async result(id: string): Promise<Result | null> {
    const { packed } = this.require(id);
    if (!packed) return null;
    const bytes = await promisify(inflate)(Buffer.from(packed, 'base64'));
    return (decodeMessage(bytes) as { value: Result }).value;
  }

  async follow(transaction: Transaction, renaming: Renaming): Promise<void> {
    const put: StoredRun[] = [];
    for (const run of structuredClone(this.runs.all())) {
      const result = await this.result(run.id);
      const inResult = result !== null && renameInWork(result, renaming);
      if (inResult) run.packed = await pack(result);
      if (renameInWork(run, renaming) || inResult) put.push(run);
    }
    await this.runs.applyIn(transaction, { put });
  }

  keep(id: string, name: string): Promise<void> {
    return this.runs.put({ ...this.require(id), name, kept: true });
  }

  remove(id: string): Promise<void> {
    this.deleted.set(id, this.require(id));
    return this.runs.remove(id);
  }

  async restore(id: string): Promise<void> {
    await this.runs.put(this.deleted.get(id) ?? this.require(id));
    this.deleted.delete(id);
  }

  require(id: string): StoredRun {
    const run = this.runs.get(id);
    if (run) return run;
    throw new ChartroomError('not-found', 'That backtest is no longer saved.');
  }
}

import type { MarketChange } from '@shared/api/market';
import {
  buildAdjustments,
  type AdjustmentMode,
  type Adjustments,
  type CorporateAction,
} from '@shared/market/adjust';
import { barDate } from '@shared/market/cutoff';
import { storedTimeframes } from '@shared/market/symbol';
import { defaultTimeframe, isIntraday } from '@shared/market/timeframe';
import { lowerBound } from '@shared/util/search';
import type { CompanyStore } from '../store/company-store';
import type { Collection, DocumentStore } from '../store/document-store';
import type { StoredSymbol } from '../store/market-store';
import { columnMask, viewBars } from './cache/block';
import type { ColumnCache } from './cache/column-cache';

export const ADJUSTMENT_KIND = 'adjustment';
const SWITCH_ID = 'workspace';

/** Works out each symbol's adjustments under the workspace's switch. Equal ones stay the same object. */
export class Adjuster {
  private readonly known = new Map<string, { entry: StoredSymbol | undefined; adjustments: Adjustments }>();
  private readonly stored: Collection<{ id: string; mode: AdjustmentMode }>;

  constructor(
    private readonly company: CompanyStore,
    private readonly cache: ColumnCache,
    documents: DocumentStore,
  ) {
    this.stored = documents.collection(ADJUSTMENT_KIND);
  }

  get mode(): AdjustmentMode {
    return this.stored.get(SWITCH_ID)?.mode ?? 'splits';
  }

  async setMode(mode: AdjustmentMode): Promise<void> {
    if (mode !== this.mode) await this.stored.put({ id: SWITCH_ID, mode });
  }

  invalidate({ series, reset }: MarketChange): void {
    for (const symbol of reset) this.known.delete(symbol);
    for (const { symbol, from, previousLast } of series) {
      const known = this.known.get(symbol);
      if (known && from <= (previousLast ?? Infinity)) known.entry = undefined;
    }
  }

  /** By symbol, for those that have any. Nothing if `isCurrent` turned false meanwhile. */
  async resolve(
    symbols: readonly StoredSymbol[],
    isCurrent: () => boolean,
  ): Promise<Map<string, Adjustments> | undefined> {
    const resolved = new Map<string, Adjustments>();
    const all = await this.company.actions();
    if (!isCurrent()) return undefined;
    const { mode } = this;
    if (mode === 'raw' || all.size === 0) return resolved;
    const pending = new Map<StoredSymbol, CorporateAction[]>();
    for (const entry of symbols) {
      const known = this.known.get(entry.symbol);
      if (known?.entry === entry) continue;
      const actions = all.get(entry.symbol)?.filter(({ kind }) => kind === 'split' || mode === 'dividends');
      if (!actions?.length) continue;
      // An announced action waits for its first bar, so that the last price is always the one that traded.
      const today = lastDate(entry);
      const due = actions.filter(({ date }) => date <= today);
      if (known?.entry && (due.at(-1)?.date ?? -Infinity) <= lastDate(known.entry)) known.entry = entry;
      else pending.set(entry, due);
    }
    const closes = await this.closesBefore(pending);
    if (!closes || !isCurrent()) return undefined;
    for (const [entry, due] of pending) {
      const fresh = buildAdjustments(due, (date) => closes.get(entry)?.get(date) ?? NaN);
      const previous = this.known.get(entry.symbol)?.adjustments;
      const same = previous && JSON.stringify(previous.steps) === JSON.stringify(fresh.steps);
      this.known.set(entry.symbol, { entry, adjustments: same ? previous : fresh });
    }
    for (const { symbol } of symbols) {
      const adjustments = this.known.get(symbol)?.adjustments;
      if (adjustments?.steps.length) resolved.set(symbol, adjustments);
    }
    return resolved;
  }

  /** The raw daily close before each dividend. */
  private async closesBefore(
    pending: Map<StoredSymbol, CorporateAction[]>,
  ): Promise<Map<StoredSymbol, Map<number, number>> | undefined> {
    const paying = [...pending].filter(([, due]) => due.some(({ kind }) => kind === 'dividend'));
    const wants = paying.map(([symbol]) => {
      const stored = defaultTimeframe(storedTimeframes(symbol));
      const source = symbol.series.find(({ timeframe }) => timeframe === stored)!;
      const timeframe = isIntraday(stored) ? '1D' : stored;
      return { symbol, source, timeframe, adjustments: undefined, columns: columnMask([]), depth: Infinity };
    });
    const lease = await this.cache.lease(wants);
    if (!lease) return undefined;
    const closes = lease.blocks.map((block, i) => {
      const [symbol, due] = paying[i];
      const { time, close } = viewBars(block.page.buffer, block, block.length);
      return [symbol, new Map(due.map(({ date }) => [date, close[lowerBound(time, date) - 1]]))] as const;
    });
    lease.release();
    return new Map(closes);
  }
}

/** The trading date of its newest bar, at any timeframe. */
export function lastDate(symbol: StoredSymbol): number {
  return Math.max(...symbol.series.map(({ last, timeframe }) => barDate(last, timeframe, symbol)));
}

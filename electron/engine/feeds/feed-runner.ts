import type { Feed, FeedStatus, FeedUpdate } from '@shared/api/feeds';
import { ChartroomError, toErrorInfo } from '@shared/errors';
import { MINUTE, SECOND, timeframeMillis } from '@shared/market/timeframe';
import type { Job } from '../jobs';
import type { Services } from '../services';
import { WorkQueue } from '../work-queue';
import { feedAddress, type ProviderClient } from './client';
import { Outage } from './feed-error';
import { keepConnected } from './live-socket';
import type { HistoryRequest, Provider, Stream } from './provider';
import { feedCollection, storeBatches, storedClose, storedSeries, symbolOf } from './store-batches';
import { TickBuffer } from './tick-buffer';

const WRITE_EVERY = SECOND;
const REFILL_EVERY = 5 * SECOND;
/** This many tickers in a row that fail at the provider's end say that the rest would too. */
const FAULTS_IN_A_ROW = 5;

type Counts = Pick<FeedUpdate, 'added' | 'replaced'>;

/** Keeps one feed's tickers current. An edit to the feed makes a new one. */
export class FeedRunner {
  /** The symbols whose live updates it has recorded, under every name that they have had. */
  private readonly taped = new Set<string>();
  private readonly updates = new WorkQueue();
  private readonly writes = new WorkQueue();
  private readonly ticks: TickBuffer;
  private readonly problems = new Map<string, string>();
  /** Tickers whose history is known to reach as far back as it can. */
  private readonly backfilled = new Set<string>();
  private outage: Outage | undefined;
  private updatedAt: number | null = null;
  private connected: boolean | undefined;
  private refillAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private disconnect: (() => void) | undefined;

  constructor(
    private readonly services: Services,
    readonly feed: Feed,
    private readonly source: { provider: Provider; client: ProviderClient },
    private readonly changed: () => void,
  ) {
    this.ticks = new TickBuffer(timeframeMillis(feed.timeframe));
  }

  start(): void {
    const { schedule, paused } = this.feed;
    const { stream } = this.source.provider;
    if (paused || schedule === null) return;
    if (schedule !== 'live') void this.repeat(schedule * MINUTE);
    else if (stream) this.listen(stream);
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    this.disconnect?.();
    this.services.compute.data.tapes.forget([...this.taped], this.feed.timeframe);
    await Promise.all([this.updates.stop(), this.writes.stop()]);
  }

  status(): FeedStatus {
    const { services, updatedAt } = this;
    const feed = feedCollection(services).get(this.feed.id) ?? this.feed;
    const tickers = feed.tickers.map((ticker) => {
      const series = storedSeries(services, feed, ticker);
      return {
        ticker,
        symbol: symbolOf(services, feed, ticker),
        bars: series?.bars ?? 0,
        last: series?.last ?? null,
        problem: this.problems.get(ticker) ?? null,
      };
    });
    const dropped = this.connected === false ? 'The live connection is down. Trying again.' : null;
    return { feed, state: this.state(), message: this.outage?.message ?? dropped, updatedAt, tickers };
  }

  async update(job?: Job, tickers = this.feed.tickers): Promise<Counts> {
    this.changed();
    return this.updates
      .run((signal) => this.fetchAll(tickers, signal, job), job?.signal)
      .finally(this.changed);
  }

  private state(): FeedStatus['state'] {
    if (this.updates.busy) return 'updating';
    if (this.feed.paused) return 'paused';
    if (this.outage) return this.outage.state;
    if (this.connected === undefined) return 'idle';
    return this.connected ? 'live' : 'offline';
  }

  /** What goes wrong is in the status. */
  private async updateQuietly(tickers?: string[]): Promise<void> {
    await this.update(undefined, tickers).catch(() => undefined);
  }

  private async repeat(interval: number): Promise<void> {
    await this.updateQuietly();
    if (this.updates.stopped) return;
    const passing = this.outage && this.outage.state !== 'refused';
    const wait = this.outage?.state === 'limited' ? 5 * MINUTE : MINUTE;
    const due = Date.now() + (passing ? Math.min(wait, interval) : interval);
    // By the clock, since timers stand still while the machine sleeps.
    this.timer = setInterval(() => {
      if (Date.now() < due) return;
      clearInterval(this.timer);
      void this.repeat(interval);
    }, 5 * SECOND);
  }

  private async fetchAll(tickers: readonly string[], signal: AbortSignal, job?: Job): Promise<Counts> {
    const counts = { added: 0, replaced: 0 };
    let faults = 0;
    this.outage = undefined;
    for (const [index, ticker] of tickers.entries()) {
      try {
        await this.fetchOne(ticker, signal, counts);
        this.problems.delete(ticker);
        faults = 0;
      } catch (error) {
        signal.throwIfAborted();
        const { code, message } = toErrorInfo(error);
        if (error instanceof Outage) this.outage = error;
        else this.problems.set(ticker, message);
        faults = code === 'missing-data' || code === 'storage' ? faults + 1 : 0;
        if (faults === FAULTS_IN_A_ROW) this.outage ??= new Outage('offline', message);
        if (this.outage) break;
      }
      job?.progress((index + 1) / tickers.length);
      this.changed();
    }
    if (!this.outage) this.updatedAt = Date.now();
    const failed = this.outage || tickers.every((ticker) => this.problems.has(ticker));
    this.refillAt = Date.now() + (failed ? MINUTE : REFILL_EVERY);
    return counts;
  }

  private async fetchOne(ticker: string, signal: AbortSignal, counts: Counts): Promise<void> {
    const { services } = this;
    const { provider, client } = this.source;
    const { timeframe, since } = this.feed;
    const series = storedSeries(services, this.feed, ticker);
    const request: HistoryRequest = {
      ticker,
      timeframe,
      since: series && this.backfilled.has(ticker) ? series.first : since,
      stored: series && { ...series, closeAt: (time) => storedClose(services, series, time) },
      get: (path, query) => client.get(path, query, signal),
    };
    let rows = 0;
    this.ticks.suspend(ticker);
    for await (const batch of provider.history(request)) {
      signal.throwIfAborted();
      for (const { added, replaced } of (await storeBatches(services, this.feed, [batch])).series) {
        counts.added += added;
        counts.replaced += replaced;
      }
      rows += batch.rows.length;
      this.ticks.follow(batch);
      this.changed();
    }
    if (!series && rows === 0) {
      throw new ChartroomError(
        'not-found',
        `${provider.name} has no ${timeframe} bars of ${ticker} for these dates.`,
      );
    }
    this.backfilled.add(ticker);
  }

  private listen(stream: Stream): void {
    const { tickers, timeframe } = this.feed;
    const wanted = new Set(tickers);
    const setConnected = (connected: boolean): void => {
      this.connected = connected;
      this.changed();
    };
    try {
      this.disconnect = keepConnected(feedAddress(stream.address) + stream.path(tickers, timeframe), {
        opened: () => {
          setConnected(true);
          void this.updateQuietly();
        },
        message: (message) => {
          const tick = stream.read(message);
          if (!tick || !wanted.has(tick.ticker)) return;
          this.ticks.add(tick);
          const symbol = symbolOf(this.services, this.feed, tick.ticker);
          this.taped.add(symbol);
          this.services.compute.data.tapes.record(symbol, timeframe, tick.row);
        },
        dropped: () => {
          // History may be reachable where the stream is not, and its reply says why if it is not.
          if (!this.connected && !this.updates.busy && Date.now() >= this.refillAt) void this.updateQuietly();
          setConnected(false);
        },
      });
    } catch (error) {
      this.outage = new Outage('refused', toErrorInfo(error).message);
      return;
    }
    this.timer = setInterval(() => {
      if (!this.writes.busy) this.writes.run(() => this.writeTicks()).catch(() => undefined);
    }, WRITE_EVERY);
  }

  private async writeTicks(): Promise<void> {
    const { batches, gaps } = this.ticks.take();
    const owed = this.outage && this.connected ? this.feed.tickers : gaps;
    if (owed.length > 0 && !this.updates.busy && Date.now() >= this.refillAt) void this.updateQuietly(owed);
    // A symbol that was deleted needs its history again.
    const kept = batches.filter(({ info }) => storedSeries(this.services, this.feed, info.symbol));
    for (const batch of batches) if (!kept.includes(batch)) this.ticks.suspend(batch.info.symbol);
    if (kept.length === 0) return;
    try {
      const { series } = await storeBatches(this.services, this.feed, kept);
      for (const batch of kept) this.ticks.follow(batch);
      if (series.some(({ added }) => added > 0)) this.changed();
    } catch (error) {
      for (const { info } of kept) {
        this.problems.set(info.symbol, toErrorInfo(error).message);
        this.ticks.suspend(info.symbol);
      }
      this.changed();
    }
  }
}

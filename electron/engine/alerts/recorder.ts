import { randomUUID } from 'node:crypto';
import type { Alert, LogEntry } from '@shared/alerts/alert';
import { drawingIdsOf } from '@shared/alerts/condition';
import { fillTemplate, isJsonTemplate, placeholdersOf, type Placeholders } from '@shared/alerts/message';
import { DEFAULT_BODY } from '@shared/alerts/order-templates';
import type { Firing } from '@shared/alerts/position';
import type { Rehearsed } from '@shared/api/alerts';
import { formatNumber } from '@shared/market/format';
import { MINUTE } from '@shared/market/timeframe';
import type { Services } from '../services';
import type { Transaction } from '../store/database';
import type { AlertLibrary } from './alert-library';
import { AlertLog } from './alert-log';
import { Announcer, announceTrouble, type Announcement } from './announcer';
import type { Done, Job } from './dispatch';
import { Outbox, type Letter } from './outbox';
import { Webhooks } from './webhooks';

/** An order that could not be sent within this is late. */
const SEND_WITHIN = 15 * MINUTE;
const ENTRIES_PER_INSERT = 20_000;

/** Turns firings into log entries, webhook letters and announcements. */
export class Recorder {
  readonly log: AlertLog;
  readonly webhooks: Webhooks;
  readonly outbox: Outbox;
  private readonly announcer: Announcer;

  constructor(
    private readonly services: Services,
    private readonly library: AlertLibrary,
  ) {
    const { database, events } = services;
    this.log = new AlertLog(database);
    this.webhooks = new Webhooks(database);
    this.announcer = new Announcer(services);
    let failing = false;
    this.outbox = new Outbox(database, this.webhooks, ({ state, problem }) => {
      events.emit('alerts.logged', null);
      // A run of failures is told once.
      if (state === 'failed' && !failing)
        announceTrouble(services, 'A webhook failed', `${problem} See the alert log.`);
      if (state !== 'pending') failing = state === 'failed';
    });
  }

  async load(): Promise<void> {
    await Promise.all([this.log.load(), this.webhooks.load()]);
    await this.outbox.load();
  }

  /** Nothing is shown or sent unless the transaction commits. */
  async recordIn(
    transaction: Transaction,
    done: readonly Done[],
    { now, allLate }: { now: number; allLate: boolean },
  ): Promise<void> {
    const fired = done.flatMap(({ job, firings }) => firings.map((firing) => ({ job, firing })));
    if (fired.length === 0) return;
    fired.sort((a, b) => a.firing.time - b.firing.time || byAge(a.job, b.job));
    const announcements: Announcement[] = [];
    for (let from = 0; from < fired.length; from += ENTRIES_PER_INSERT) {
      const entries: LogEntry[] = [];
      const letters: Letter[] = [];
      for (const { job, firing } of fired.slice(from, from + ENTRIES_PER_INSERT)) {
        const { alert } = job;
        const { about, values } = describeFiring(this.library, job, firing, now);
        const late = firing.late || allLate;
        const entry = { ...about, id: this.log.nextId(), firedAt: now, late, read: false, webhook: null };
        const snoozed = now < (alert.snoozedUntil ?? 0);
        entries.push(entry);
        if (alert.webhook) letters.push(letterOf(alert, alert.webhook, entry, values(), snoozed));
        if (!snoozed) announcements.push({ alert, entry });
      }
      await this.log.addIn(transaction, entries);
      await this.outbox.addIn(transaction, letters);
    }
    transaction.afterCommit(() => {
      this.services.events.emit('alerts.logged', null);
      this.announcer.announce(announcements);
    });
  }

  /** A command that is about to exit first gives each letter that is due its attempt. */
  async close(): Promise<void> {
    this.announcer.close();
    if (!this.services.resident) await this.outbox.idle();
    await this.outbox.close();
  }
}

/** What a log says about a firing, and the values for a webhook's body. */
export function describeFiring(
  library: AlertLibrary,
  { alert, target }: Job,
  firing: Firing,
  now: number,
): { about: Omit<Rehearsed, 'closedAt'>; values(): Placeholders } {
  const { symbol: info, timeframe } = target;
  const name = alert.name || library.describe(alert);
  const values = (): Placeholders => placeholdersOf(firing, { name, info, timeframe, now });
  // A drawing's name does not tell which of several lines it was.
  const drawn = drawingIdsOf(alert.condition).length > 0 && Number.isFinite(firing.level);
  const message = alert.message
    ? fillTemplate(alert.message, values())
    : `${info.symbol}: ${name}${drawn ? ` at ${formatNumber(firing.level)}` : ''}`;
  const { time, close } = firing;
  return { about: { alert: alert.id, name, symbol: info.symbol, timeframe, time, close, message }, values };
}

/** The same order however the bars were batched. */
function byAge(a: Job, b: Job): number {
  const [first, second] = [a.target.symbol.symbol, b.target.symbol.symbol];
  return a.alert.createdAt - b.alert.createdAt || (first < second ? -1 : first > second ? 1 : 0);
}

function letterOf(
  alert: Alert,
  webhook: NonNullable<Alert['webhook']>,
  entry: LogEntry,
  values: Placeholders,
  snoozed: boolean,
): Letter {
  const problem = snoozed
    ? 'The alert was snoozed.'
    : entry.late && !webhook.sendLate
      ? 'The firing was late.'
      : null;
  return {
    entry: entry.id,
    webhook: webhook.id,
    key: randomUUID(),
    template: webhook.body || (isJsonTemplate(alert.message) ? alert.message : DEFAULT_BODY),
    placeholders: JSON.stringify({ ...values, message: entry.message }),
    expiresAt: webhook.sendLate ? null : entry.firedAt + SEND_WITHIN,
    state: problem ? 'skipped' : 'pending',
    attempts: 0,
    dueAt: 0,
    problem,
  };
}

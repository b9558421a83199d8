import { randomUUID } from 'node:crypto';
import { MAX_ALERTS, type Alert, type AlertDraft } from '@shared/alerts/alert';
import { drawingIdsOf } from '@shared/alerts/condition';
import { checkTemplate } from '@shared/alerts/message';
import { ChartroomError } from '@shared/errors';
import { formatNumber } from '@shared/market/format';
import type { Timeframe } from '@shared/market/timeframe';
import { findTarget, type Target } from '../compute/batch-builder';
import type { Services } from '../services';
import { drawingCollection } from '../workspace/drawing-collection';
import type { AlertLibrary } from './alert-library';
import type { Job } from './dispatch';
import type { PositionEdit } from './position-store';
import { pricedOn, repricerFor, type Repricer } from './repricing';
import { editsOf, type AlertRunner } from './runner';
import type { Webhooks } from './webhooks';

export function requireTarget(
  { market }: Services,
  symbol: string,
  timeframe: Timeframe | undefined,
): Target {
  const target = findTarget(market.require(symbol), timeframe);
  if (target) return target;
  throw new ChartroomError('missing-data', `${symbol} has no bars that give ${timeframe ?? 'any'} bars.`);
}

function watchesAlike(a: Alert, b: Alert): boolean {
  const watched = ({ condition, scope, timeframe, frequency }: Alert): string =>
    JSON.stringify([condition, scope, timeframe, frequency]);
  return watched(a) === watched(b);
}

/** Adds, changes and deletes alerts, each time together with their positions. Call it in the runner's turn. */
export class AlertEditor {
  constructor(
    private readonly services: Services,
    private readonly library: AlertLibrary,
    private readonly runner: AlertRunner,
    private readonly webhooks: Webhooks,
  ) {}

  async save(
    drafts: readonly AlertDraft[],
    { until, allowBroken }: { until?: number; allowBroken: boolean },
  ): Promise<Alert[]> {
    // The drawing or screen that an alert names may have been sent just before it.
    await this.services.database.transact(async () => undefined);
    const { alerts } = this.library;
    const now = Date.now();
    const replaced = drafts.flatMap(({ id = '' }) => alerts.get(id) ?? []);
    const reprice = await repricerFor(this.services, replaced, until);
    const completed = drafts.map((draft) => this.complete(draft, reprice, now, until));
    const saved = [...new Map(completed.map((alert) => [alert.id, alert])).values()];
    if (alerts.all().length + saved.filter(({ id }) => !alerts.get(id)).length > MAX_ALERTS) {
      throw new ChartroomError(
        'limit',
        `There can be at most ${formatNumber(MAX_ALERTS, 0)} alerts. Delete some first.`,
      );
    }
    const renewed: Alert[] = [];
    const resumed: Alert[] = [];
    for (const alert of saved) {
      const before = alerts.get(alert.id);
      this.checkDelivery(alert, before, now);
      const retyped = before?.pricedOn !== undefined && before.pricedOn !== alert.pricedOn;
      if (!before || retyped || !watchesAlike(before, alert)) renewed.push(alert);
      else if (
        before.paused
          ? !alert.paused
          : before.expiresAt !== alert.expiresAt && now > (before.expiresAt ?? now)
      )
        resumed.push(alert);
    }
    for (const alert of allowBroken ? [] : renewed) this.checkWatch(alert);
    await this.commit({ put: saved }, renewed, resumed);
    return saved.map(await repricerFor(this.services, saved, until));
  }

  async restart(ids: readonly string[]): Promise<void> {
    const now = Date.now();
    const put = [...new Set(ids)]
      .flatMap((id) => this.library.alerts.get(id) ?? [])
      .map((alert) => ({
        ...alert,
        paused: false,
        snoozedUntil: null,
        expiresAt: (alert.expiresAt ?? 0) > now ? alert.expiresAt : null,
      }));
    await this.commit({ put }, put, []);
  }

  remove(ids: readonly string[]): Promise<void> {
    return this.commit({ remove: ids }, [], []);
  }

  /** An alert on one symbol keeps the timeframe that it was made on, whatever is imported later. */
  private complete(draft: AlertDraft, reprice: Repricer, now: number, until?: number): Alert {
    const { id = randomUUID(), scope } = draft;
    const timeframe =
      draft.timeframe ??
      (scope.kind === 'symbol' ? requireTarget(this.services, scope.symbol, undefined).timeframe : undefined);
    const before = this.library.alerts.get(id);
    const alert = { ...draft, id, timeframe, createdAt: before?.createdAt ?? now };
    // Prices that were not touched stay as typed, so that taking a mistaken split back restores them.
    if (before?.pricedOn !== undefined && watchesAlike(reprice(before), alert))
      return { ...alert, condition: before.condition, pricedOn: before.pricedOn };
    return { ...alert, pricedOn: pricedOn(this.services, draft, until) };
  }

  private checkWatch(alert: Alert): void {
    const { scope, condition, timeframe } = alert;
    this.library.requirementsOf(alert);
    if (scope.kind === 'symbol') requireTarget(this.services, scope.symbol, timeframe);
    if (!this.library.symbolsOf(scope))
      throw new ChartroomError('not-found', 'That watchlist no longer exists.');
    for (const id of drawingIdsOf(condition)) {
      const drawing = drawingCollection(this.services.documents).get(id);
      if (!drawing) throw new ChartroomError('not-found', 'That drawing no longer exists.');
      if (scope.kind !== 'symbol' || scope.symbol !== drawing.symbol) {
        throw new ChartroomError('invalid', `An alert on this drawing can watch only ${drawing.symbol}.`);
      }
    }
  }

  private checkDelivery(
    { message, webhook, expiresAt }: Alert,
    before: Alert | undefined,
    now: number,
  ): void {
    if (expiresAt !== null && expiresAt <= now && expiresAt !== before?.expiresAt) {
      throw new ChartroomError('invalid', 'The expiry time has already passed.');
    }
    if (!webhook) return;
    if (webhook.id !== before?.webhook?.id && !this.webhooks.find(webhook.id)) {
      throw new ChartroomError('not-found', 'That webhook no longer exists.');
    }
    checkTemplate(webhook.body || message, webhook.body ? 'The webhook body' : 'The message');
  }

  /** `renewed` start afresh; `resumed` skip what they missed but remember what they fired on. */
  private async commit(
    edit: { put?: Alert[]; remove?: readonly string[] },
    renewed: Alert[],
    resumed: Alert[],
  ): Promise<void> {
    const { runner } = this;
    const jobs: Job[] = [
      ...renewed.flatMap((alert) => runner.armingJobs(alert, false)),
      ...resumed.flatMap((alert) => runner.armingJobs(alert, true)),
    ];
    const armed = editsOf(await runner.dispatcher.run(jobs, Date.now()));
    const forgotten = [...renewed.map(({ id }) => id), ...(edit.remove ?? [])].flatMap((alert) =>
      Array.from(runner.positions.of(alert).keys(), (symbol): PositionEdit => ({
        alert,
        symbol,
        position: null,
      })),
    );
    await this.services.database.transact(async (transaction) => {
      await this.library.alerts.applyIn(transaction, edit);
      await runner.positions.saveIn(transaction, forgotten.concat(armed));
    });
    this.services.events.emit('alerts.changed', null);
  }
}

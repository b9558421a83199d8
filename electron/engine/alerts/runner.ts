import type { Alert } from '@shared/alerts/alert';
import { drawingIdsOf } from '@shared/alerts/condition';
import { readPosition, type Position } from '@shared/alerts/position';
import type { MarketChange } from '@shared/api/market';
import { takingTurns } from '@shared/util/turns';
import { findTarget, type Target } from '../compute/batch-builder';
import type { Services } from '../services';
import type { DocumentChange } from '../store/document-store';
import type { AlertLibrary } from './alert-library';
import type { Mode } from './alert-tasks';
import { Dispatcher, type Done, type Job } from './dispatch';
import { PositionStore, type PositionEdit } from './position-store';
import type { Recorder } from './recorder';
import { repricerFor } from './repricing';

/** Why an alert is looked at on a symbol, beyond any bars that are newer than its position. */
type Cause = 'appended' | 'rewritten' | 'edited';

export function isSpent(alert: Alert, position: Position): boolean {
  return alert.frequency === 'once' && position.firings > 0;
}

export function editsOf(done: readonly Done[]): PositionEdit[] {
  return done.map(({ job, position }) => ({
    alert: job.alert.id,
    symbol: job.target.symbol.symbol,
    position,
  }));
}

/**
 * Keeps every alert level with the stored bars. Work takes turns, and each run saves its firings and its
 * positions in one transaction: a run that is killed has not happened, and the next one repeats it.
 */
export class AlertRunner {
  readonly positions = new PositionStore();
  readonly dispatcher: Dispatcher;
  readonly inTurn = takingTurns();

  constructor(
    private readonly services: Services,
    private readonly library: AlertLibrary,
    private readonly recorder: Recorder,
  ) {
    this.dispatcher = new Dispatcher(services, library);
  }

  /** For bars that were stored but never judged, as after a kill between the two commits. */
  catchUp(): Promise<void> {
    return this.inTurn(() => this.sweep(this.library.alerts.all(), 'appended', true));
  }

  barsChanged({ series, reset }: MarketChange): Promise<void> {
    const causes = new Map<string, Cause>(reset.map((symbol) => [symbol, 'edited']));
    for (const { symbol, replaced } of series) {
      if (replaced > 0) causes.set(symbol, 'rewritten');
      else if (!causes.has(symbol)) causes.set(symbol, 'appended');
    }
    return this.inTurn(() => {
      const jobs: Job[] = [];
      for (const [symbol, cause] of causes) {
        for (const alert of this.library.alertsOn(symbol)) this.plan(jobs, alert, symbol, cause);
      }
      for (const alert of this.library.alertsOn(undefined)) {
        for (const symbol of alert.scope.kind === 'all'
          ? causes.keys()
          : (this.library.symbolsOf(alert.scope) ?? [])) {
          const cause = causes.get(symbol);
          if (cause) this.plan(jobs, alert, symbol, cause);
        }
      }
      return this.carryOut(jobs, [], false);
    });
  }

  /** Follows the saved work that alerts refer to. */
  async documentsChanged({ kind, ids, symbols }: DocumentChange): Promise<void> {
    const { library } = this;
    const where = (test: (alert: Alert) => boolean, cause: Cause): Promise<void> =>
      this.inTurn(() => this.sweep(library.alerts.all().filter(test), cause, false));
    if (kind === 'watchlist')
      await where(({ scope }) => scope.kind === 'watchlist' && ids.includes(scope.id), 'appended');
    if (kind === 'screen')
      await where(({ condition }) => condition.kind === 'screen' && ids.includes(condition.id), 'edited');
    if (kind === 'formula')
      await where(({ condition }) => /"(study|screen)"|study\./.test(JSON.stringify(condition)), 'edited');
    if (kind === 'drawing') {
      const follows = ({ condition }: Alert): boolean =>
        drawingIdsOf(condition).some((id) => ids.includes(id));
      await this.inTurn(() =>
        this.sweep(
          symbols.flatMap((symbol) => library.alertsOn(symbol).filter(follows)),
          'edited',
          false,
        ),
      );
    }
  }

  /** The jobs that put an alert past all that is stored. `remember` keeps what has fired from firing again. */
  armingJobs(alert: Alert, remember: boolean): Job[] {
    return (this.library.symbolsOf(alert.scope) ?? []).flatMap((symbol): Job[] => {
      const target = findTarget(this.services.market.find(symbol), alert.timeframe);
      const position = remember ? this.positions.of(alert.id).get(symbol) : undefined;
      return target ? [{ alert, target, mode: 'arm', position }] : [];
    });
  }

  private sweep(alerts: readonly Alert[], cause: Cause, allLate: boolean): Promise<void> {
    const jobs: Job[] = [];
    const dropped: PositionEdit[] = [];
    for (const alert of alerts) {
      const symbols = this.library.symbolsOf(alert.scope) ?? [];
      for (const symbol of symbols) this.plan(jobs, alert, symbol, cause);
      if (alert.scope.kind !== 'watchlist') continue;
      const members = new Set(symbols);
      for (const symbol of this.positions.of(alert.id).keys()) {
        if (!members.has(symbol)) dropped.push({ alert: alert.id, symbol, position: null });
      }
    }
    return this.carryOut(jobs, dropped, allLate);
  }

  private plan(jobs: Job[], alert: Alert, symbol: string, cause: Cause): void {
    const target = alert.paused ? undefined : findTarget(this.services.market.find(symbol), alert.timeframe);
    if (!target) return;
    const position = this.positions.of(alert.id).get(symbol);
    const place = position ? readPosition(position) : undefined;
    const mode = modeFor(alert, target, place, cause);
    if (mode)
      jobs.push({ alert, target, mode, position, through: mode === 'advance' ? place?.through : undefined });
  }

  private async carryOut(
    jobs: readonly Job[],
    dropped: readonly PositionEdit[],
    allLate: boolean,
  ): Promise<void> {
    if (jobs.length + dropped.length === 0) return;
    const now = Date.now();
    const done = await this.dispatcher.run(jobs, now);
    const fired = done.filter(({ firings }) => firings.length > 0).map(({ job }) => job);
    const reprice = await repricerFor(
      this.services,
      fired.map(({ alert }) => alert),
    );
    for (const job of fired) job.alert = reprice(job.alert);
    await this.services.database.transact(async (transaction) => {
      await this.positions.saveIn(transaction, editsOf(done).concat(dropped));
      await this.recorder.recordIn(transaction, done, { now, allLate });
    });
    this.services.events.emit('alerts.changed', null);
  }
}

/** A symbol that is new to an alert brings history, not news, so the alert starts from its last bar. */
function modeFor(
  alert: Alert,
  { source, timeframe }: Target,
  position: Position | undefined,
  cause: Cause,
): Mode | undefined {
  if (!position) return 'arm';
  if (isSpent(alert, position) || position.through > (alert.expiresAt ?? Infinity)) return undefined;
  if (source.last !== position.shown || timeframe !== position.timeframe) return 'advance';
  if (cause === 'appended') return undefined;
  return position.problem !== null || (cause === 'rewritten' && position.forming) ? 'advance' : 'refresh';
}

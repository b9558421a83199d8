import type { Alert, AlertStatus } from '@shared/alerts/alert';
import { drawingIdsOf, operandsOf } from '@shared/alerts/condition';
import type { AlertChanges } from '@shared/api/alerts';
import type { Services } from '../services';
import type { AlertLibrary } from './alert-library';
import type { PositionStore } from './position-store';
import { repricerFor } from './repricing';
import { statusOf } from './status';

interface Entry {
  /** All that the status was worked out from, compared by identity. */
  inputs: unknown[];
  status: AlertStatus;
  revision: number;
}

/** Works out a status again only when it may have changed, so that one edit among thousands costs one. */
export class StatusBoard {
  private readonly entries = new Map<string, Entry>();
  /** Starts from the clock, so that it is later than any that an earlier engine gave out. */
  private revision = Date.now();
  private lastRemoval = this.revision;
  private readonly edits = new Map<string, number>();

  constructor(
    private readonly services: Services,
    private readonly library: AlertLibrary,
    private readonly positions: PositionStore,
  ) {
    services.documents.onChange(({ kind }) => this.edits.set(kind, (this.edits.get(kind) ?? 0) + 1));
  }

  /** Call it in the runner's turn. */
  async changes(since = 0, until?: number): Promise<AlertChanges> {
    const { library, entries, services } = this;
    const alerts = library.alerts.all();
    const reprice = await repricerFor(services, alerts, until);
    const revision = ++this.revision;
    const now = Date.now();
    const changed: AlertStatus[] = [];
    for (const stored of alerts) {
      const alert = reprice(stored);
      const inputs = this.inputsOf(alert, now);
      let entry = entries.get(alert.id);
      if (!entry?.inputs.every((input, i) => input === inputs[i])) {
        const status = statusOf(alert, this.positions.of(alert.id), library, services.market);
        entries.set(alert.id, (entry = { inputs, status, revision }));
      }
      if (entry.revision > since) changed.push(entry.status);
    }
    if (entries.size > alerts.length) {
      for (const id of entries.keys()) if (!library.alerts.get(id)) entries.delete(id);
      this.lastRemoval = revision;
    }
    return {
      revision,
      changed,
      ids: since > 0 && this.lastRemoval > since ? alerts.map(({ id }) => id) : null,
    };
  }

  private inputsOf(alert: Alert, now: number): unknown[] {
    const { id, scope, condition, expiresAt, snoozedUntil } = alert;
    const { market, compute } = this.services;
    return [
      alert,
      this.positions.revisionOf(id),
      scope.kind === 'symbol' ? market.find(scope.symbol) : compute.data.revision,
      scope.kind === 'watchlist' && this.edits.get('watchlist'),
      condition.kind === 'screen' && this.edits.get('screen'),
      drawingIdsOf(condition).length > 0 && this.edits.get('drawing'),
      operandsOf(condition).some(({ kind }) => kind === 'study') && this.edits.get('formula'),
      now > (expiresAt ?? now),
      now < (snoozedUntil ?? 0),
    ];
  }
}

import { promiseTimeout, useThrottleFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { AlertDraft, AlertStatus, WebhookInfo } from '@shared/alerts/alert';
import type { Condition } from '@shared/alerts/condition';
import { hasTypedPrice } from '@shared/alerts/price-levels';
import { ChartroomError, toErrorInfo } from '@shared/errors';
import { formatCount } from '@shared/market/format';
import type { Timeframe } from '@shared/market/timeframe';
import { takingTurns } from '@shared/util/turns';
import { useNavigationStore } from '../app/navigation';
import { persisted } from '../app/persisted';
import { engine, onEngineEvent } from '../bridge/engine';
import { plain } from '../bridge/plain';
import { showError, showUndo } from '../ui/toasts';

/** A feed may change alerts many times a second. */
export const REFRESH_MILLIS = 250;

/** The alert being edited, and the bars on which it would have fired. */
export interface Editing {
  id: string | undefined;
  symbol: string;
  timeframe: Timeframe;
  condition: Condition;
  times: Float64Array;
}

export function titleOf({ name, description }: AlertStatus): string {
  return name || description;
}

export function isWatching({ state }: AlertStatus): boolean {
  return state === 'active' || state === 'snoozed';
}

export const useAlertsStore = defineStore('alerts', () => {
  const alerts = shallowRef<AlertStatus[]>();
  const webhooks = shallowRef<WebhookInfo[]>([]);
  const error = ref<string>();
  const unread = ref(0);
  const editing = shallowRef<Editing>();

  const navigation = useNavigationStore();
  const byId = new Map<string, AlertStatus>();
  const inTurn = takingTurns();
  let since = 0;
  /** How often each symbol's splits, adjustment or details have changed. */
  const resets = new Map<string, number>();

  async function readChanges(): Promise<void> {
    const [{ revision, changed, ids }, hooks] = await Promise.all([
      engine.call('alerts.changes', { since, until: navigation.until ?? undefined }),
      engine.call('webhooks.list', {}),
    ]);
    since = revision;
    webhooks.value = hooks;
    error.value = undefined;
    for (const alert of changed) byId.set(alert.id, alert);
    if (ids) {
      const remaining = new Set(ids);
      for (const id of byId.keys()) if (!remaining.has(id)) byId.delete(id);
    }
    if (!alerts.value || ids || changed.length > 0) alerts.value = [...byId.values()];
  }

  function refresh(): Promise<void> {
    return inTurn(readChanges).catch((cause: unknown) => void (error.value = toErrorInfo(cause).message));
  }

  function countUnread(): void {
    engine.call('alerts.log', { limit: 0 }).then((page) => (unread.value = page.unread), showError);
  }

  async function put(drafts: AlertDraft[], allowBroken = false, until = navigation.until): Promise<void> {
    await engine.call('alerts.save', {
      alerts: plain(drafts),
      allowBroken,
      until: until ?? undefined,
    });
    await refresh();
  }

  /**
   * Gives a way to save them as they are now: their prices are those of the replay's day, which may move on.
   * It leaves out those whose prices a split or the adjustment may have outdated meanwhile.
   */
  function restorer(drafts: AlertDraft[]): () => Promise<void> {
    const { until } = navigation;
    const before = new Map(resets);
    const isOutdated = ({ scope, condition }: AlertDraft): boolean =>
      scope.kind === 'symbol' &&
      resets.get(scope.symbol) !== before.get(scope.symbol) &&
      hasTypedPrice(condition);
    return async () => {
      const sound = drafts.filter((draft) => !isOutdated(draft));
      if (sound.length > 0) await put(sound, true, until);
      if (sound.length === drafts.length) return;
      const what = formatCount(drafts.length - sound.length, 'alert');
      throw new ChartroomError(
        'invalid',
        `Prices may have been adjusted since, so ${what} could not be put back.`,
      );
    };
  }

  async function remove(doomed: AlertStatus[]): Promise<void> {
    await engine.call('alerts.delete', { ids: doomed.map(({ id }) => id) });
    // One that had fired comes back paused, since saving arms it again.
    const restored = doomed.map((alert) => ({
      ...alert,
      paused: alert.paused || alert.state === 'fired' || alert.state === 'expired',
      expiresAt: alert.state === 'expired' ? null : alert.expiresAt,
    }));
    const what =
      doomed.length === 1 ? `the alert ${titleOf(doomed[0])}` : formatCount(doomed.length, 'alert');
    showUndo(`Deleted ${what}.`, restorer(restored));
  }

  // One read at a time, with a rest after each, however fast a feed writes and however long the list.
  let outdated = false;
  let following = false;
  async function refreshSoon(): Promise<void> {
    outdated = true;
    if (following) return;
    following = true;
    while (outdated) {
      outdated = false;
      await refresh();
      await promiseTimeout(REFRESH_MILLIS);
    }
    following = false;
  }

  const refreshIfAny = (): void => void (alerts.value?.length && refreshSoon());
  onEngineEvent('alerts.changed', () => void refreshSoon());
  onEngineEvent('market.changed', ({ reset }) => {
    for (const symbol of reset) resets.set(symbol, (resets.get(symbol) ?? 0) + 1);
    refreshIfAny();
  });
  onEngineEvent('documents.changed', ({ kind }) => kind !== 'setting' && refreshIfAny());
  // A replay before a split shows the levels at the prices of its day.
  watch(() => navigation.until, refreshIfAny);
  onEngineEvent('alerts.logged', useThrottleFn(countUnread, REFRESH_MILLIS, true));
  // Snoozes and expiries run out with no event.
  setInterval(
    () =>
      alerts.value?.some((alert) => isWatching(alert) && (alert.expiresAt ?? alert.snoozedUntil)) &&
      void refresh(),
    30_000,
  );
  void refresh();
  countUnread();

  return {
    alerts,
    webhooks,
    error,
    unread,
    editing,
    nearestFirst: persisted('alerts.nearestFirst', z.boolean(), false),
    refresh,
    save: (...drafts: AlertDraft[]): Promise<void> => put(drafts),
    restorer,
    remove,
    restart: (ids: string[]): Promise<void> => engine.call('alerts.restart', { ids }),
  };
});

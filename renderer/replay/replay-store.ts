import { promiseTimeout, until as waitUntil } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { z } from 'zod';
import { MAX_REHEARSED, type Rehearsed } from '@shared/api/alerts';
import { periodEnd } from '@shared/market/periods';
import { SECOND } from '@shared/market/timeframe';
import { takingTurns } from '@shared/util/turns';
import { useAlertsStore } from '../alerts/alerts-store';
import { useNavigationStore } from '../app/navigation';
import { persisted } from '../app/persisted';
import { engine } from '../bridge/engine';
import { useChartStore } from '../chart/chart-store';
import { openDialogs } from '../ui/dialogs';
import { contextMenu } from '../ui/menu';
import { showError, showToast } from '../ui/toasts';

/** Bars a second. */
export const SPEEDS = [0.5, 1, 2, 5, 10] as const;
export const speedLabel = (speed: number): string => `${speed} bar${speed === 1 ? '' : 's'}/s`;
const PAINT_PATIENCE = 2 * SECOND;

export const useReplayStore = defineStore('replay', () => {
  const navigation = useNavigationStore();
  const charts = useChartStore();
  const alerts = useAlertsStore();
  const picking = ref(false);
  const speed = persisted('replay.speed', z.literal(SPEEDS), 2);
  /** What the alerts would have fired since the start, oldest first. */
  const log = shallowRef<Rehearsed[]>([]);
  /** Identifies the run of `play` in progress. */
  const player = ref<symbol>();
  /** Counts starts and stops, so that a move that was under way can tell it is outdated. */
  let session = 0;
  const inTurn = takingTurns();
  /** A dialog or a context menu may hold prices, which passing a split would outdate. */
  const held = computed(() => openDialogs.length > 0 || contextMenu.value !== undefined);

  /** When the active chart's bars from position `from` to `to` close. */
  async function closingTimes(from: number, to: number): Promise<number[]> {
    const { summary, active } = charts;
    if (!summary) return [];
    const { bars, timeframe } = await engine.call('bars.read', {
      symbol: summary.symbol,
      timeframe: active.timeframe,
      from: Math.max(0, from),
      to,
    });
    return Array.from(bars.time, (time) => periodEnd(time, timeframe, summary));
  }

  function reset(until: number | null): void {
    session++;
    player.value = undefined;
    picking.value = false;
    log.value = [];
    navigation.until = until;
  }

  /** Starts with the active chart's bar at or before `time` as the last one seen. */
  async function startAt(time: number): Promise<void> {
    const { symbol, timeframe } = navigation;
    if (!symbol) return;
    const [position] = await engine.call('bars.locate', { symbol, timeframe, times: [time] });
    const [until] = await closingTimes(position, Math.max(0, position) + 1);
    if (until !== undefined) reset(until);
  }

  async function rehearse(from: number, to: number): Promise<Rehearsed[]> {
    if (!alerts.alerts?.length) return [];
    const remembering = new Set(
      alerts.alerts
        .filter(({ frequency }) => frequency === 'once' || frequency === 'every')
        .map(({ id }) => id),
    );
    const latest = new Map(
      log.value
        .filter(({ alert }) => remembering.has(alert))
        .map((entry) => [`${entry.alert} ${entry.symbol}`, entry]),
    );
    return engine.call('alerts.rehearse', { from, to, earlier: [...latest.values()] });
  }

  async function move(by: 1 | -1, asked: number): Promise<boolean> {
    const { until, symbol, timeframe } = navigation;
    if (until === null || !symbol || asked !== session) return false;
    const { total } = await engine.call('bars.read', { symbol, timeframe, until, last: 1 });
    const ends = await closingTimes(total - 2, total + 1);
    const next = by > 0 ? ends.find((end) => end > until) : ends.findLast((end) => end < until);
    const fired = next !== undefined && by > 0 ? await rehearse(until, next) : [];
    await waitUntil(held).toBe(false);
    if (asked !== session) return false;
    if (next === undefined) {
      showToast({ message: `This is the ${by > 0 ? 'last' : 'first'} bar of ${symbol}.` });
      return false;
    }
    log.value = log.value
      .filter(({ closedAt }) => closedAt <= next)
      .concat(fired)
      .slice(-MAX_REHEARSED);
    navigation.until = next;
    return true;
  }

  /** Steps take turns, so that none is lost or rehearsed twice. Resolves to whether there was a bar to step to. */
  function step(by: 1 | -1): Promise<boolean> {
    const asked = session;
    return inTurn(() => move(by, asked));
  }

  /** A chart drops a load that is overtaken, so playing faster than it draws would show nothing. */
  async function chartsCaughtUp(): Promise<void> {
    const stops: (() => void)[] = [];
    const loads = [...charts.views.values()]
      .filter(({ data }) => data)
      .map((view) => new Promise<void>((resolve) => stops.push(view.on('data', resolve))));
    await Promise.race([Promise.all(loads), promiseTimeout(PAINT_PATIENCE)]);
    stops.forEach((stop) => stop());
  }

  async function play(): Promise<void> {
    const run = (player.value = Symbol());
    try {
      while (player.value === run) {
        const beat = promiseTimeout(SECOND / speed.value);
        if (held.value) await beat;
        else if (await step(1)) await Promise.all([beat, chartsCaughtUp()]);
        else break;
      }
    } catch (error) {
      showError(error);
    }
    if (player.value === run) player.value = undefined;
  }

  return {
    picking,
    speed,
    log,
    active: computed(() => navigation.until !== null),
    playing: computed(() => player.value !== undefined),
    startAt,
    step,
    play,
    pause: (): void => void (player.value = undefined),
    stop: (): void => reset(null),
  };
});

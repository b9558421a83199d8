import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import { timeZone } from '@shared/market/time-zone';
import { isIntraday } from '@shared/market/timeframe';
import { PRICE_PANE, type Workspace } from '../chart-state';
import type { ChartLoader } from '../data/chart-loader';
import { reachesEnd } from '../data/paging';
import type { ChartData } from '../surface';
import type { ChartView } from './chart-view';

const sharedCrosshair = shallowRef<{
  source: ChartView;
  data: ChartData;
  time: number;
  price?: number;
} | null>(null);
const sharedRange = shallowRef<{ source: ChartView; data: ChartData; from: number; to: number } | null>(null);

/** A time on one chart as a time on another: trading dates and instants meet on the exchange's wall clock. */
function translateTime(time: number, from: ChartData, to: ChartData): number {
  if (isIntraday(from.timeframe) === isIntraday(to.timeframe)) return time;
  return isIntraday(to.timeframe)
    ? timeZone(to.info.timezone).toInstant(time)
    : timeZone(from.info.timezone).toWallClock(time);
}

/** The index of the bar under the crosshair, whether it is this chart's own or a linked chart's. */
export function useCrosshair(view: ChartView, links: () => Workspace['links']): Ref<number | null> {
  const hovered = ref<number | null>(null);
  let led = false;

  view.chart.subscribeCrosshairMove(({ logical, point, paneIndex }) => {
    if (led && point && !view.element.matches(':hover')) return;
    hovered.value = point && logical !== undefined ? logical : null;
    const { scene } = view;
    if (!scene || !point || logical === undefined || !links().crosshair) {
      if (sharedCrosshair.value?.source === view) sharedCrosshair.value = null;
      return;
    }
    const pane = view.panes[paneIndex ?? 0];
    const price = pane?.id === PRICE_PANE ? pane.projection().value(point.y) : undefined;
    sharedCrosshair.value = { source: view, data: scene.data, time: scene.clock.timeAt(logical), price };
  });

  function follow(): void {
    const { scene } = view;
    const shared = sharedCrosshair.value;
    if (shared?.source === view) return void (led = false);
    if (led) view.chart.clearCrosshairPosition();
    if (led) hovered.value = null;
    led = false;
    if (!shared || !scene) return;
    // A date points at the day's first bar, and an instant at the bar that holds it.
    const round =
      isIntraday(scene.data.timeframe) && !isIntraday(shared.data.timeframe) ? Math.ceil : Math.floor;
    const index = round(scene.clock.indexAt(translateTime(shared.time, shared.data, scene.data)));
    const time = scene.bars.time[index];
    const { from, to } = view.viewport.visible;
    if (time === undefined || index < from || index > to) return;
    const price = shared.data.symbol === scene.data.symbol ? shared.price : undefined;
    led = true;
    hovered.value = index;
    view.chart.setCrosshairPosition(price ?? scene.bars.close[index], time, view.stack.price.host);
  }

  watch(sharedCrosshair, follow);
  view.on('view', follow);
  onScopeDispose(() => void (sharedCrosshair.value?.source === view && (sharedCrosshair.value = null)));
  return hovered;
}

/** The active chart leads, and the others show the same dates. */
export function useLinkedRange(view: ChartView, loader: ChartLoader, linked: () => boolean): void {
  function lead(): void {
    const { scene } = view;
    if (!linked() || !view.active || !scene) return;
    const { from, to } = view.viewport.visible;
    sharedRange.value = {
      source: view,
      data: scene.data,
      from: scene.clock.timeAt(from),
      to: scene.clock.timeAt(to),
    };
  }

  function follow(): void {
    const { scene } = view;
    const shared = sharedRange.value;
    if (!linked() || view.active || !scene || !shared || shared.source === view || loader.opening.value)
      return;
    const [start, end] = [shared.from, shared.to].map((time) => translateTime(time, shared.data, scene.data));
    const [from, to] = [scene.clock.indexAt(start), scene.clock.indexAt(end)];
    const { window } = scene.data;
    const unloaded = (to < 0 && window.offset > 0) || (to > window.bars.time.length && !reachesEnd(window));
    if (unloaded) loader.lookAt({ kind: 'time', time: end });
    else view.viewport.show({ from: Math.min(from, to - 1), to });
  }

  view.on('view', lead);
  watch(linked, lead);
  watch([sharedRange, () => view.data], follow, { flush: 'post' });
  onScopeDispose(() => void (sharedRange.value?.source === view && (sharedRange.value = null)));
}

import { useThrottleFn } from '@vueuse/core';
import { computed, ref, watch, type Ref } from 'vue';
import type { Timeframe } from '@shared/market/timeframe';
import { useLayoutStore } from '../app/layout';
import { useMarketStore } from '../app/market';
import { useNavigationStore } from '../app/navigation';
import { onEngineEvent } from '../bridge/engine';
import { useLatest } from '../bridge/latest';

export interface ChartSeries {
  symbol: string;
  timeframe: Timeframe;
  until?: number;
}

const SLIDER_MILLIS = 60;
const LIVE_DATA_MILLIS = 1000;

function chartSeries(): ChartSeries {
  const { symbol, timeframe, until } = useNavigationStore();
  return { symbol: symbol ?? '', timeframe, until: until ?? undefined };
}

/** The engine's answer about the active chart's bars, kept current while the tab is in sight. */
export function useAnswer<Question extends object, Answer>(
  question: () => Question,
  ask: (input: Question & ChartSeries) => Promise<Answer>,
): { answer: Readonly<Ref<Answer | undefined>>; error: Ref<string | undefined> } {
  const layout = useLayoutStore();
  const { result, error, run } = useLatest<Answer>();
  const version = ref(0);
  const input = computed(() => ({ ...question(), ...chartSeries() }));
  const dataChanged = useThrottleFn(() => version.value++, LIVE_DATA_MILLIS, true);
  onEngineEvent('market.changed', ({ series, reset }) => {
    const { symbol } = input.value;
    if (reset.includes(symbol) || series.some((change) => change.symbol === symbol)) void dataChanged();
  });
  const load = useThrottleFn(() => void run(() => ask(input.value)), SLIDER_MILLIS, true);
  watch(
    () => layout.isShown('trends') && JSON.stringify([input.value, version.value]),
    (wanted) => wanted && load(),
    { immediate: true },
  );
  return { answer: result, error };
}

export const ALL_SYMBOLS = '*';

/** The chart's symbol, all symbols, or the watchlist with that id, at the chart's timeframe. */
export function scopeOf(
  watchlist: string,
): Omit<ChartSeries, 'symbol'> & { symbols?: string[]; watchlist?: string } {
  const { symbol, ...view } = chartSeries();
  if (watchlist === ALL_SYMBOLS)
    return { ...view, symbols: useMarketStore().symbols.map((each) => each.symbol) };
  return watchlist ? { ...view, watchlist } : { ...view, symbols: [symbol] };
}

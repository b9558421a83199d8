import { watchDebounced, watchThrottled } from '@vueuse/core';
import type { Timeframe } from '@shared/market/timeframe';
import { useNavigationStore } from '../app/navigation';
import { onEngineEvent } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import { useFormulaLibrary } from './library';

const TYPING_PAUSE_MILLIS = 400;
const REPLAY_MILLIS = 250;

/** Asks about the bars that the active chart shows, and again when they, saved work or `inputs` change. */
export function useChartRun<Reply>(
  inputs: () => unknown[],
  ask: (series: { symbol: string; timeframe: Timeframe; until?: number }) => Promise<Reply>,
): ReturnType<typeof useLatest<Reply>> {
  const navigation = useNavigationStore();
  const library = useFormulaLibrary();
  const latest = useLatest<Reply>();

  function refresh(): void {
    const { symbol, timeframe, until } = navigation;
    if (symbol) void latest.run(() => ask({ symbol, timeframe, until: until ?? undefined }));
  }

  refresh();
  watchDebounced(() => [...inputs(), navigation.symbol, navigation.timeframe, library.formulas], refresh, {
    debounce: TYPING_PAUSE_MILLIS,
  });
  watchThrottled(() => navigation.until, refresh, { throttle: REPLAY_MILLIS });
  onEngineEvent('market.changed', refresh);
  onEngineEvent('drawings.changed', ({ symbols }) => symbols.includes(navigation.symbol ?? '') && refresh());
  return latest;
}

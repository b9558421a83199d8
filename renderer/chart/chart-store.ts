import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, watch, watchEffect } from 'vue';
import { useMarketStore } from '@renderer/app/market';
import { useNavigationStore, type ShowRequest } from '@renderer/app/navigation';
import { plain } from '@renderer/bridge/plain';
import type { ParamValues } from '@shared/analysis/params';
import { ChartroomError } from '@shared/errors';
import { normalizeSymbol, storedTimeframes, type SymbolSummary } from '@shared/market/symbol';
import { defaultTimeframe, sourceTimeframe, type Timeframe } from '@shared/market/timeframe';
import { CHARTS_IN_LAYOUT, type Layout, type StudyInstance } from './chart-state';
import type { ViewTarget } from './data/chart-loader';
import { useStudyCatalogue } from './stores/catalogue';
import { useChartPreferences } from './stores/preferences';
import { useWorkspaceStore } from './stores/workspaces';
import { addStudy } from './studies/study-edits';
import type { ChartView } from './view/chart-view';

export function offersTimeframe(summary: SymbolSummary | undefined, timeframe: Timeframe): boolean {
  return summary !== undefined && sourceTimeframe(storedTimeframes(summary), timeframe) !== undefined;
}

/** A real stock makes a better first chart than an index or a simulation. */
function firstSymbol(symbols: readonly SymbolSummary[]): SymbolSummary | undefined {
  const charted = symbols.filter(({ series }) => series.length > 0);
  const real = charted.filter(({ simulated }) => !simulated);
  return real.find(({ symbol }) => symbol === 'AAPL') ?? real[0] ?? charted[0];
}

/** The charts on screen, and which of them the toolbar and the other panels drive. */
export const useChartStore = defineStore('charts', () => {
  const market = useMarketStore();
  const navigation = useNavigationStore();
  const catalogue = useStudyCatalogue();
  const preferences = useChartPreferences();
  const workspaces = useWorkspaceStore();

  const workspace = computed(() => workspaces.current);
  const charts = computed(() => workspace.value.charts.slice(0, CHARTS_IN_LAYOUT[workspace.value.layout]));
  const activeIndex = computed(() => Math.min(workspace.value.active, charts.value.length - 1));
  const active = computed(() => charts.value[activeIndex.value]);
  const summary = computed(() => market.find(active.value.symbol));
  /** By position in the layout: the mounted charts, and where each was last asked to look. */
  const views = shallowReactive(new Map<number, ChartView>());
  const targets = shallowReactive(new Map<number, ViewTarget>());
  const brushing = ref(false);

  function show({ symbol, timeframe, time, range }: ShowRequest): void {
    if (symbol)
      for (const chart of workspace.value.links.symbol ? charts.value : [active.value])
        chart.symbol = normalizeSymbol(symbol);
    if (timeframe) active.value.timeframe = timeframe;
    if (range) targets.set(activeIndex.value, { kind: 'range', ...range });
    else if (time !== undefined) targets.set(activeIndex.value, { kind: 'time', time });
  }

  function setLayout(layout: Layout): void {
    const stored = workspace.value.charts;
    while (stored.length < CHARTS_IN_LAYOUT[layout]) stored.push(plain(active.value));
    workspace.value.layout = layout;
    workspace.value.active = activeIndex.value;
    if (workspace.value.links.symbol) show({ symbol: active.value.symbol });
  }

  /** Adds a study or a saved formula to the active chart. */
  async function addStudyById(id: string, params: ParamValues = {}): Promise<StudyInstance> {
    // A formula saved a moment ago may not be listed yet.
    if (!catalogue.find(id)) await catalogue.refresh();
    const info = catalogue.find(id);
    if (!info) throw new ChartroomError('not-found', `There is no study or saved formula "${id}".`);
    return addStudy(active.value, info, params, catalogue.find);
  }

  watch(
    () => navigation.request,
    (request) => request && show(request),
    { flush: 'sync' },
  );

  /** What each chart showed before its symbol went, so that it goes back if the symbol does. */
  const displaced = new WeakMap<object, { symbol: string; timeframe: Timeframe; standIn: string }>();

  // Only when the catalogue changes: a symbol may be asked for just before the catalogue learns of it.
  watch(
    [() => market.symbols, charts],
    () => {
      for (const chart of charts.value) {
        if (displaced.get(chart)?.standIn !== chart.symbol) displaced.delete(chart);
        const { symbol, timeframe } = displaced.get(chart) ?? chart;
        if (market.find(symbol)) {
          if (displaced.delete(chart)) Object.assign(chart, { symbol, timeframe });
        } else if (!market.find(chart.symbol)) {
          chart.symbol = firstSymbol(market.symbols)?.symbol ?? chart.symbol;
          displaced.set(chart, { symbol, timeframe, standIn: chart.symbol });
        }
      }
    },
    { immediate: true },
  );

  watchEffect(() => {
    for (const chart of charts.value) {
      const stored = market.find(chart.symbol);
      if (stored && !offersTimeframe(stored, chart.timeframe))
        chart.timeframe = defaultTimeframe(storedTimeframes(stored));
    }
    navigation.symbol = summary.value?.symbol ?? null;
    navigation.timeframe = active.value.timeframe;
    navigation.timeZone = preferences.zoneFor(summary.value);
  });

  return {
    workspace,
    charts,
    activeIndex,
    active,
    summary,
    views,
    targets,
    brushing,
    activeView: computed(() => views.get(activeIndex.value)),
    activate: (index: number): void => void (workspace.value.active = index),
    show,
    setLayout,
    addStudy: addStudyById,
  };
});

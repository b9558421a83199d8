import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { Saved, SavedRun, ScanReport } from '@shared/api/backtest';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import type { Report, ReportedTrade } from '@shared/backtest/report';
import type { Strategy } from '@shared/backtest/strategy';
import { renameInWork } from '@shared/formula/rename-in-work';
import { timeframeMillis, type Timeframe } from '@shared/market/timeframe';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { persisted } from '../app/persisted';
import { engine, onEngineEvent } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import { plain } from '../bridge/plain';
import { useFormulaLibrary } from '../formula/library';
import { showToast, showUndo } from '../ui/toasts';
import {
  draftOfRun,
  draftSchema,
  firstDraft,
  isPreset,
  withRules,
  type Draft,
  type TradeRules,
} from './draft';

export type ReportView = 'symbols' | 'overview' | 'trades' | 'statistics' | 'months';

/** `until` is the moment at which a replay stopped the test, if one did. */
type Outcome<Result> = Saved<Result> & { until?: number };

/** Bars' worth of time shown on each side of a trade. */
const CONTEXT_BARS = 45;

export const useBacktestStore = defineStore('backtest', () => {
  const navigation = useNavigationStore();
  const layout = useLayoutStore();
  const library = useFormulaLibrary();
  const draft = persisted(
    'backtest.draft',
    draftSchema,
    firstDraft(BACKTEST_PRESETS[0].name, BACKTEST_PRESETS[0].strategy),
  );
  const drawTrades = persisted('backtest.drawTrades', z.boolean(), true);
  const one = useLatest<Outcome<Report>>();
  const many = useLatest<Outcome<ScanReport>>();
  /** What the results on show are of. */
  const tested = shallowRef<Draft>();
  const runs = shallowRef<SavedRun[]>([]);
  const view = ref<ReportView>('overview');
  const selected = shallowRef<ReportedTrade>();
  /** The symbol and timeframe that the report was last asked for. */
  let subject = '';
  /** Where the replay stood when the results were last asked for. */
  let followed: number | undefined;
  /** Where the newest test of a list stops, even while it runs. */
  let listUntil: number | undefined;
  /** Whether a split, the adjustment or a symbol's details changed under the results since they were asked for. */
  const repriced = ref(false);

  const replayed = computed(() => navigation.until ?? undefined);
  const seesAhead = ({ until }: { until?: number }): boolean =>
    (until ?? Infinity) > (replayed.value ?? Infinity);
  const unlessAhead = <Result>(result?: Outcome<Result>): Outcome<Result> | undefined =>
    result && !seesAhead(result) ? result : undefined;

  const edited = computed(() => JSON.stringify(draft.value) !== JSON.stringify(tested.value));
  const runId = computed(() => (many.result.value ?? one.result.value)?.runId);

  function testedStrategy(): Strategy {
    const { strategy } = tested.value!;
    return { ...strategy, exit: strategy.exit?.trim() ? strategy.exit : undefined };
  }

  function begin(): void {
    for (const latest of [one, many]) {
      latest.cancel();
      latest.result.value = latest.error.value = undefined;
    }
    tested.value = plain(draft.value);
    followed = replayed.value;
    repriced.value = false;
    selected.value = undefined;
    if (draft.value.scope !== 'chart') view.value = 'symbols';
    else if (view.value === 'symbols') view.value = 'overview';
  }

  async function runOn(
    symbol: string,
    timeframe: Timeframe | undefined,
    until = replayed.value,
    saveAs?: string,
  ): Promise<Report | undefined> {
    subject = `${symbol} ${timeframe}`;
    selected.value = undefined;
    const request = { strategy: testedStrategy(), symbol, timeframe, until, saveAs };
    return one.run(async (jobId) => ({
      ...(await engine.call('backtest.run', { ...request, jobId })),
      until,
    }));
  }

  /** Tests the whole scope. */
  async function runAll(until = replayed.value, saveAs?: string): Promise<void> {
    const { scope, timeframe } = tested.value!;
    listUntil = until;
    const request = {
      strategy: testedStrategy(),
      watchlist: scope === 'all' ? undefined : scope,
      timeframe,
      until,
      saveAs,
    };
    await many.run(async (jobId) => ({
      ...(await engine.call('backtest.scan', { ...request, jobId })),
      until,
    }));
  }

  async function run(): Promise<void> {
    const name = draft.value.name.slice(0, 200);
    begin();
    if (draft.value.scope !== 'chart') await runAll(replayed.value, name);
    else if (navigation.symbol) await runOn(navigation.symbol, navigation.timeframe, replayed.value, name);
  }

  /** The full report of one symbol of a scan. */
  async function inspect(symbol: string): Promise<void> {
    const report = await runOn(symbol, tested.value?.timeframe);
    navigation.show({ symbol, timeframe: report?.timeframe });
  }

  function showTrade(trade: ReportedTrade): void {
    const { symbol, timeframe } = one.result.value!;
    const margin = CONTEXT_BARS * timeframeMillis(timeframe);
    selected.value = trade;
    layout.bottom.maximized = false;
    navigation.show({
      symbol,
      timeframe,
      range: { from: trade.entryTime - margin, to: trade.exitTime + margin },
    });
  }

  function replaceDraft(next: Draft): void {
    const previous = plain(draft.value);
    const { entry } = previous.strategy;
    const ownWork = entry.trim() !== '' && !isPreset(previous);
    const isSaved = runs.value.some(({ strategy }) => strategy.entry === entry) && !edited.value;
    draft.value = next;
    if (ownWork && !isSaved)
      showUndo(`Replaced the rules of ${previous.name}.`, () => (draft.value = previous));
  }

  /** Takes up other rules, and runs them if there are any. */
  async function start(
    name: string,
    rules: TradeRules,
    where: Partial<Pick<Draft, 'scope' | 'timeframe'>> = {},
  ): Promise<void> {
    layout.showPanel('bottom', 'backtest');
    replaceDraft({ ...withRules(plain(draft.value), name, rules), ...where });
    if (rules.entry) return run();
    begin();
    tested.value = undefined;
  }

  async function reopen(saved: SavedRun): Promise<void> {
    const [result, otherPrices] = await Promise.all([
      engine.call('backtests.result', { id: saved.id }),
      engine.call('backtests.repriced', { id: saved.id, until: replayed.value }),
    ]);
    replaceDraft(plain(draftOfRun(saved)));
    begin();
    subject = `${saved.ranOn} ${saved.timeframe}`;
    if (saved.ranOn) navigation.show({ symbol: saved.ranOn, timeframe: saved.timeframe });
    const { id: runId, ranOn, timeframe } = saved;
    const outdated = otherPrices || seesAhead(saved);
    const until = outdated ? replayed.value : saved.until;
    listUntil = until;
    if (otherPrices)
      showToast({ message: `${saved.name} ran on prices adjusted another way, so it was tested again.` });
    if (!result || outdated) await (ranOn ? runOn(ranOn, timeframe, until) : runAll(until));
    else if ('rows' in result) many.result.value = { ...result, runId, until };
    else one.result.value = { ...result, runId, until };
  }

  /** A list is too slow to test at every step forward, so a replay tests it again only to forget, and at the end. */
  function followOnList(newPrices: boolean): void {
    const outdated = newPrices || replayed.value === undefined || seesAhead({ until: listUntil });
    if (outdated && (many.result.value || many.loading.value || many.error.value)) void runAll();
    if (one.result.value) void runOn(one.result.value.symbol, tested.value!.timeframe);
  }

  // The report follows the chart, its prices and the replay while it is in view.
  watch(
    () =>
      [
        navigation.symbol,
        navigation.timeframe,
        replayed.value,
        layout.isShown('backtest'),
        repriced.value,
      ] as const,
    ([symbol, timeframe, until, shown, newPrices]) => {
      if (!shown || !symbol || !tested.value) return;
      const moved = newPrices || until !== followed;
      followed = until;
      repriced.value = false;
      if (tested.value.scope !== 'chart') {
        if (moved) followOnList(newPrices);
      } else if (moved || subject !== `${symbol} ${timeframe}`) void runOn(symbol, timeframe);
    },
  );

  onEngineEvent('market.changed', ({ reset }) => {
    const changed = new Set(reset);
    const symbols =
      tested.value?.scope === 'chart'
        ? [navigation.symbol]
        : (many.result.value?.rows.map(({ symbol }) => symbol) ?? []);
    if ([...symbols, tested.value?.strategy.rate?.symbol].some((symbol) => symbol && changed.has(symbol)))
      repriced.value = true;
  });
  onEngineEvent('market.renamed', ({ from, to }) => {
    const renamed = tested.value && plain(tested.value);
    if (renameInWork(renamed, { from, to, library: library.formulas })) tested.value = renamed;
  });

  async function refresh(): Promise<void> {
    runs.value = await engine.call('backtests.list', {});
  }
  onEngineEvent('documents.changed', ({ kind }) => kind === 'backtest' && void refresh());
  void refresh();

  return {
    draft,
    drawTrades,
    tested,
    edited,
    runs,
    view,
    selected,
    report: computed(() => unlessAhead(one.result.value)),
    scan: computed(() => unlessAhead(many.result.value)),
    reportError: computed(() => one.error.value),
    scanError: computed(() => many.error.value),
    jobId: computed(() => many.jobId.value ?? one.jobId.value),
    savedRun: computed(() => runs.value.find(({ id }) => id === runId.value)),
    run,
    cancel: (): void => [one, many].forEach((latest) => latest.cancel()),
    inspect,
    showTrade,
    start,
    reopen,
  };
});

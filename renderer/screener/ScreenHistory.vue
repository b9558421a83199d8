<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ScreenHistory } from '@shared/api/screener';
import { formatNumber, formatPercent, formatSigned } from '@shared/market/format';
import { periodEnd } from '@shared/market/periods';
import { isIntraday } from '@shared/market/timeframe';
import { useJobsStore } from '../app/jobs';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import EmptyState from '../ui/EmptyState.vue';
import FigureStack from '../ui/FigureStack.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import { toneOf } from '../ui/table';
import UiButton from '../ui/UiButton.vue';
import { countPlot, EDGE_WINDOW, edgePlot, historyPoints, type HistoryPoint } from './history-plots';
import { useResultsStore } from './results';
import ScreenNotices from './ScreenNotices.vue';

const results = useResultsStore();
const navigation = useNavigationStore();
const jobs = useJobsStore();
const { result: history, error, loading, jobId, run, cancel } = useLatest<ScreenHistory>();
const chosen = ref(1);

let asked = '';
let dataWaiting = false;

/** Bars that keep arriving leave the plots in view and wait for the run under way, which could otherwise never end. */
async function load(): Promise<void> {
  const question = JSON.stringify(results.question);
  dataWaiting = question === asked && loading.value;
  if (dataWaiting) return;
  if (question !== asked) history.value = undefined;
  asked = question;
  const finished = await run((id) => engine.call('screener.history', { ...results.question, jobId: id }));
  if (finished && dataWaiting) await load();
}
// Follows the screen's results, which already wait for a pause in typing.
watch(
  () => results.result,
  () => navigation.until === null && load(),
  { immediate: true },
);

const figures = computed(() => {
  if (!history.value) return [];
  const horizon = history.value.horizons[chosen.value];
  const points = historyPoints(history.value, horizon);
  const edgeTitle = `Edge ${horizon.bars} bars later, mean of ${EDGE_WINDOW} dates`;
  return [
    { title: 'Matches', options: countPlot(history.value, points) },
    { title: edgeTitle, options: edgePlot(history.value, points) },
  ];
});

function screenAsOf(point: unknown): void {
  if (!history.value) return;
  const { timeframe } = history.value;
  const end = periodEnd((point as HistoryPoint).date.getTime(), timeframe, {
    timezone: 'UTC',
    session: null,
  });
  results.chosenAsOf = isIntraday(timeframe)
    ? new Date(end).toISOString()
    : new Date(end - 1).toISOString().slice(0, 10);
  results.display = 'table';
}
</script>

<template>
  <EmptyState
    v-if="navigation.until !== null"
    title="No history during a replay"
    message="It would show what came after the replayed bar."
  />
  <EmptyState v-else-if="loading && !history" state="loading" title="Running the screen on every past bar">
    <ProgressBar :value="jobs.progressOf(jobId)" label="Screen history" />
    <UiButton variant="outline" small @click="cancel">Cancel</UiButton>
  </EmptyState>
  <EmptyState v-else-if="error" state="error" title="This screen has no history" :message="error" />
  <EmptyState v-else-if="!history" title="Cancelled"
    ><UiButton variant="outline" @click="load">Run again</UiButton></EmptyState
  >
  <div v-else class="grow history">
    <FigureStack :figures="figures" @pick="screenAsOf" />
    <div class="returns" tabindex="0" role="group" aria-label="Mean returns">
      <div class="line muted">
        <span>Bars later</span><span>Matches</span><span>All</span><span>Edge</span>
      </div>
      <button
        v-for="({ bars, overall }, index) in history.horizons"
        :key="bars"
        type="button"
        class="line"
        :aria-pressed="index === chosen"
        :data-tip="`${formatNumber(overall.count, 0)} matches, of which ${formatNumber(overall.winRate, 0)}% rose`"
        @click="chosen = index"
      >
        <span>{{ bars }}</span>
        <span>{{ formatPercent(overall.matches) }}</span>
        <span>{{ formatPercent(overall.universe) }}</span>
        <strong :class="toneOf(overall.matches - overall.universe)">{{
          formatSigned(overall.matches - overall.universe, 2)
        }}</strong>
      </button>
      <p class="muted">
        Mean returns, before costs. Only the symbols stored today are counted: if delisted ones are missing,
        the past looks better than it was (survivorship). Click a date to see its matches.
      </p>
      <ScreenNotices :notices="history.notices" />
    </div>
  </div>
</template>

<style scoped>
.history {
  display: grid;
  min-height: 0;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 262px;
}
.returns {
  padding: 4px 8px;
  border-left: 1px solid var(--border);
  overflow-y: auto;
  font-size: 12px;
}
.line {
  display: grid;
  width: 100%;
  height: 22px;
  align-items: center;
  padding: 0 6px;
  border-radius: var(--radius);
  font-variant-numeric: tabular-nums;
  grid-template-columns: 1.2fr 1fr 1fr 0.9fr;
  text-align: right;
}
.line > :first-child {
  text-align: left;
}
.line[aria-pressed='true'] {
  background: var(--accent-soft);
}
p {
  padding: 6px;
  font-size: 11px;
}
</style>

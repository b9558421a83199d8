<script setup lang="ts">
import { FlaskConical, MousePointerClick } from '@lucide/vue';
import { computed } from 'vue';
import { z } from 'zod';
import { useJobsStore } from '../app/jobs';
import { useNavigationStore } from '../app/navigation';
import { persisted } from '../app/persisted';
import EditorSplit from '../ui/EditorSplit.vue';
import EmptyState from '../ui/EmptyState.vue';
import UiButton from '../ui/UiButton.vue';
import { useBacktestStore } from './backtest-store';
import BacktestBar from './BacktestBar.vue';
import MonthlyReturns from './MonthlyReturns.vue';
import ReportOverview from './ReportOverview.vue';
import RulesEditor from './RulesEditor.vue';
import StatisticsTable from './StatisticsTable.vue';
import SymbolResults from './SymbolResults.vue';
import TradeList from './TradeList.vue';

const VIEWS = {
  overview: ReportOverview,
  trades: TradeList,
  statistics: StatisticsTable,
  months: MonthlyReturns,
};

const store = useBacktestStore();
const jobs = useJobsStore();
const navigation = useNavigationStore();
const editing = persisted('backtest.editing', z.boolean(), true);

const error = computed(() => store.scanError ?? (store.view === 'symbols' ? undefined : store.reportError));
const progress = computed(() => {
  const fraction = jobs.progressOf(store.jobId);
  return fraction ? `${Math.floor(100 * fraction)}% of the symbols` : undefined;
});
</script>

<template>
  <BacktestBar v-model:editing="editing" />
  <EditorSplit :editing="editing">
    <template #editor><RulesEditor /></template>
    <EmptyState v-if="error" state="error" title="The backtest cannot run" :message="error" />
    <SymbolResults v-else-if="store.view === 'symbols' && store.scan" :scan="store.scan" />
    <template v-else-if="store.view !== 'symbols' && store.report">
      <component :is="VIEWS[store.view]" v-if="store.report.trades.length > 0" :report="store.report" />
      <EmptyState
        v-else
        :icon="FlaskConical"
        :title="`Nothing traded on ${store.report.symbol}`"
        :message="store.report.warnings.join(' ')"
      />
    </template>
    <EmptyState v-else-if="store.jobId" state="loading" title="Backtesting" :message="progress">
      <UiButton variant="outline" @click="store.cancel">Cancel</UiButton>
    </EmptyState>
    <EmptyState
      v-else-if="store.scan"
      :icon="MousePointerClick"
      title="Choose a symbol"
      message="Click one under Symbols for its full report."
    />
    <EmptyState
      v-else-if="!navigation.symbol"
      :icon="FlaskConical"
      title="No prices to test on"
      message="Import price data first."
    />
    <EmptyState
      v-else
      :icon="FlaskConical"
      title="Test a rule on the past"
      message="Write an entry rule or pick a preset. A signal at one bar's close is filled at the next open."
    >
      <UiButton variant="outline" @click="store.run">Run the backtest</UiButton>
    </EmptyState>
  </EditorSplit>
</template>

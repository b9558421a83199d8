<script setup lang="ts">
import { HeartPulse, RefreshCw, SearchX } from '@lucide/vue';
import { computed, onMounted, ref } from 'vue';
import { formatBarTime, formatCount, formatNumber } from '@shared/market/format';
import { FINDING_KINDS, type Finding, type FindingKind } from '@shared/market/health/finding';
import { useJobsStore } from '@renderer/app/jobs';
import { useMarketStore } from '@renderer/app/market';
import SymbolTag from '@renderer/app/SymbolTag.vue';
import DataTable from '@renderer/ui/DataTable.vue';
import EmptyState from '@renderer/ui/EmptyState.vue';
import ProgressBar from '@renderer/ui/ProgressBar.vue';
import type { TableColumn } from '@renderer/ui/table';
import UiButton from '@renderer/ui/UiButton.vue';
import UiSelect from '@renderer/ui/UiSelect.vue';
import { matching } from '../../ui/word-search';
import { useDataView } from '../data-view';
import { recordAction, removeAction } from './edit-actions';
import { useHealth } from './health-store';
import SearchField from './SearchField.vue';

const KINDS: Record<FindingKind, { name: string; tone?: string }> = {
  split: { name: 'Suspected split', tone: 'danger' },
  'needless-split': { name: 'Needless split', tone: 'danger' },
  jump: { name: 'Jump', tone: 'warning' },
  spike: { name: 'Spike', tone: 'warning' },
  inconsistent: { name: 'Inconsistent bar' },
  gap: { name: 'Gap' },
};

const health = useHealth();
const market = useMarketStore();
const jobs = useJobsStore();
const view = useDataView();
const mounted = ref(false);
onMounted(() => (mounted.value = true));
if (health.outdated) void health.check();

const when = ({ time, timeframe, symbol }: Finding): string =>
  formatBarTime(time, timeframe, market.find(symbol)?.timezone ?? 'UTC');
const keyOf = ({ symbol, timeframe, time, kind }: Finding): string =>
  `${symbol} ${timeframe} ${time} ${kind}`;

const COLUMNS: TableColumn<Finding>[] = [
  { id: 'symbol', title: 'Symbol', width: 110, value: ({ symbol }) => symbol },
  { id: 'time', title: 'Bar', width: 180, value: ({ time }) => time },
  { id: 'kind', title: 'Kind', width: 130, value: ({ kind }) => FINDING_KINDS.indexOf(kind) },
  { id: 'message', title: 'Finding', width: 380, grow: true, text: ({ message }) => message },
  { id: 'action', title: '', width: 160, numeric: true },
];

const findings = computed(() => health.report?.findings ?? []);
const kinds = computed(() => [
  { value: 'all' as const, label: `All kinds (${formatNumber(findings.value.length, 0)})` },
  ...FINDING_KINDS.map((value) => ({
    value,
    label: `${KINDS[value].name} (${formatNumber(findings.value.filter(({ kind }) => kind === value).length, 0)})`,
  })),
]);
const rows = computed(() =>
  matching(
    findings.value.filter(({ kind }) => health.kind === 'all' || kind === health.kind),
    health.query,
    ({ symbol }) => symbol,
  ),
);

function show(finding: Finding): void {
  const { symbol, timeframe, time } = finding;
  health.selected = keyOf(finding);
  view.chart({ symbol, timeframe, time });
}

/** A click goes to the chart; the arrow keys only move, and Enter goes. */
function onClick({ target }: MouseEvent): void {
  const finding = rows.value.find((row) => keyOf(row) === health.selected);
  if (finding && (target as Element).closest('[role=gridcell]')) show(finding);
}

async function mend({ symbol, kind, split }: Finding): Promise<void> {
  if (!split) return;
  await (kind === 'split' ? recordAction : removeAction)({ symbol, kind: 'split', ...split });
  await health.check();
}
</script>

<template>
  <div class="panel" @click="onClick">
    <div class="panel-bar">
      <SearchField v-model="health.query" label="Search symbols" />
      <UiSelect v-model="health.kind" :options="kinds" aria-label="Kind of finding" />
      <span class="grow muted num truncate">
        <template v-if="health.report && !health.loading">
          {{
            health.outdated
              ? 'The data has changed since this check'
              : `Checked ${formatCount(health.report.bars, 'bar')} of ${formatCount(health.report.symbols, 'symbol')}`
          }}
          {{
            health.report.omitted > 0
              ? `· ${formatNumber(health.report.omitted, 0)} more findings not listed`
              : ''
          }}
        </template>
      </span>
      <template v-if="health.loading">
        <ProgressBar class="progress" :value="jobs.progressOf(health.jobId)" label="Health check" />
        <UiButton variant="outline" @click="health.cancel()">Cancel</UiButton>
      </template>
      <UiButton v-else variant="outline" :icon="RefreshCw" @click="health.check()">Check again</UiButton>
    </div>
    <EmptyState v-if="health.loading && findings.length === 0" state="loading" title="Checking every bar…" />
    <EmptyState v-else-if="health.error" state="error" title="The check failed" :message="health.error" />
    <EmptyState v-else-if="!health.report" :icon="HeartPulse" title="The check was cancelled" />
    <EmptyState
      v-else-if="findings.length === 0"
      :icon="HeartPulse"
      title="Nothing doubtful"
      message="No gaps, spikes, inconsistent bars or unrecorded splits were found."
    />
    <EmptyState v-else-if="rows.length === 0" :icon="SearchX" title="No finding matches" />
    <DataTable
      v-else
      class="findings"
      label="Findings"
      :rows="rows"
      :columns="COLUMNS"
      :row-key="keyOf"
      :selected="mounted ? health.selected : null"
      @select="health.selected = keyOf($event)"
      @open="show"
    >
      <template #symbol="{ row }"><SymbolTag :symbol="row.symbol" /></template>
      <template #time="{ row }"
        ><span class="num">{{ when(row) }}</span
        ><span class="muted">{{ row.timeframe }}</span></template
      >
      <template #kind="{ row }"
        ><span class="badge" :class="KINDS[row.kind].tone">{{ KINDS[row.kind].name }}</span></template
      >
      <template #action="{ row }">
        <UiButton v-if="row.split" small variant="outline" @click.stop="mend(row)">{{
          row.kind === 'split' ? 'Record this split' : 'Remove this split'
        }}</UiButton>
      </template>
    </DataTable>
  </div>
</template>

<style scoped>
.progress {
  width: 160px;
}
.findings :deep([role='gridcell']) {
  cursor: pointer;
}
</style>

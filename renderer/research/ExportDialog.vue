<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import type { ExportReport } from '@shared/api/research';
import { formatCount } from '@shared/market/format';
import { useJobsStore } from '../app/jobs';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import { download } from '../data/download';
import ProgressBar from '../ui/ProgressBar.vue';
import SegmentedControl from '../ui/SegmentedControl.vue';
import { showToast } from '../ui/toasts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useWatchlistStore } from '../watchlist/watchlists';
import { useResearchStore } from './research-store';
import ScopeSelect from './ScopeSelect.vue';
import { ALL_SYMBOLS, scopeOf } from './use-answer';

export interface Exportable {
  title: string;
  method: string;
  params: Record<string, unknown>;
}

const { exportable } = defineProps<{ exportable: Exportable[] }>();
const emit = defineEmits<{ close: [] }>();

const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'parquet', label: 'Parquet' },
] as const;
const KINDS = { uptrend: 'Uptrend label', downtrend: 'Downtrend label', notrend: 'Other bars' };

const { state } = useResearchStore();
const jobs = useJobsStore();
const navigation = useNavigationStore();
const watchlists = useWatchlistStore();
const chosen = ref(0);
const watchlist = ref('');
const named = computed(() => exportable[chosen.value].method === 'trend-labels');
const { error, loading, jobId, run, cancel } = useLatest<ExportReport>();
onUnmounted(cancel);

function labelNames(): Record<string, string | number> {
  const given = Object.entries(state.labelNames).filter(([, name]) => name !== '');
  return Object.fromEntries(
    given.map(([kind, name]) => [kind, String(Number(name)) === name ? Number(name) : name]),
  );
}

const call = computed(() => {
  const { method, params } = exportable[chosen.value];
  return { method, params: named.value ? { ...params, labels: labelNames() } : params };
});
const listName = computed(() => watchlists.lists.find(({ id }) => id === watchlist.value)?.name);
const fileName = computed(() => {
  const scope = watchlist.value === ALL_SYMBOLS ? 'all' : (listName.value ?? navigation.symbol);
  return [scope, navigation.timeframe, call.value.params.labeller, call.value.method]
    .filter(Boolean)
    .join('-');
});
const commandLine = computed(() => {
  const { method, params } = call.value;
  const listed = listName.value === undefined ? [navigation.symbol ?? ''] : ['--watchlist', listName.value];
  const scope = watchlist.value === ALL_SYMBOLS ? ['--all'] : listed;
  const flags = ['--timeframe', navigation.timeframe, '--params', JSON.stringify(params)];
  const words = [
    'chartroom',
    'export-analysis',
    method,
    ...scope,
    ...flags,
    '--out',
    `${method}.${state.format}`,
  ];
  return words
    .map((word) => (/^[\w.-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
});

async function save(): Promise<void> {
  const request = { ...scopeOf(watchlist.value), ...call.value };
  const report = await run((id) =>
    download(fileName.value, state.format, (path) =>
      engine.call('research.export', { ...request, path, jobId: id }),
    ),
  );
  if (!report) return;
  const { rows, symbols, warnings } = report;
  const title = `Exported ${formatCount(rows, 'row')} of ${formatCount(symbols, 'symbol')}.`;
  const more = warnings.length > 1 ? ` ${formatCount(warnings.length - 1, 'other')} too.` : '';
  showToast(
    warnings.length > 0
      ? { kind: 'error', title, message: warnings[0] + more }
      : { kind: 'success', message: title },
  );
  emit('close');
}
</script>

<template>
  <UiDialog title="Export" :width="480" @close="emit('close')" @submit="save">
    <div class="stack">
      <div class="form">
        <label for="export-what">What</label>
        <UiSelect
          id="export-what"
          v-model="chosen"
          :options="exportable.map(({ title }, value) => ({ value, label: title }))"
        />
        <template v-for="(label, kind) in named ? KINDS : undefined" :key="kind">
          <label :for="`export-${kind}`">{{ label }}</label>
          <input
            :id="`export-${kind}`"
            v-model.trim="state.labelNames[kind]"
            class="input"
            maxlength="200"
            :placeholder="kind === 'notrend' ? '0' : 'Not labelled'"
          />
        </template>
        <label for="export-scope">Symbols</label>
        <ScopeSelect id="export-scope" v-model="watchlist" />
        <span>Format</span>
        <div class="row"><SegmentedControl v-model="state.format" label="Format" :options="FORMATS" /></div>
      </div>
      <template v-if="navigation.until === null">
        <p class="muted">Prices are adjusted as on the chart. To write the same file from a shell:</p>
        <p class="notice mono selectable arguments">{{ commandLine }}</p>
      </template>
      <p v-else class="muted">The file ends at the replayed bar.</p>
      <p v-if="error" class="notice danger" role="alert">{{ error }}</p>
    </div>
    <template #footer>
      <ProgressBar v-if="loading" class="grow" :value="jobs.progressOf(jobId)" label="Exporting" />
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="loading">Export</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.arguments {
  font-size: 11px;
  overflow-wrap: anywhere;
}
</style>

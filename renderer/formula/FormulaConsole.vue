<script setup lang="ts">
import { Copy, SlidersHorizontal } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { LogReply } from '@shared/api/compute';
import { ChartroomError, type SourceSpan } from '@shared/errors';
import { MAX_LOG_LINES } from '@shared/formula/limits';
import { LOG_LEVELS, type LogLine } from '@shared/formula/program';
import { formatBarTime, formatCount, formatNumber } from '@shared/market/format';
import { withOpacity, type Color } from '@shared/shapes/color';
import { useNavigationStore } from '../app/navigation';
import { useThemeStore } from '../app/theme';
import { engine } from '../bridge/engine';
import DataTable from '../ui/DataTable.vue';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import type { TableColumn } from '../ui/table';
import { showToast } from '../ui/toasts';
import UiMenu from '../ui/UiMenu.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useChartRun } from './chart-run';
import { useConsoleView } from './console-view';

type Row = LogLine & { key: number; startsBar: boolean };

const { source } = defineProps<{ source: string }>();
const emit = defineEmits<{ reveal: [span: SourceSpan] }>();

const LEVEL_OPTIONS = LOG_LEVELS.map((level, value) => ({
  value,
  label: value === 0 ? 'All levels' : `From ${level}`,
}));
const BADGES = {
  trace: '',
  debug: '',
  info: 'accent',
  warning: 'warning',
  error: 'danger',
  critical: 'danger',
  fatal: 'danger',
};

const COLORS: Partial<Record<LogLine['level'], Color>> = {
  trace: 'muted',
  debug: 'muted',
  warning: 'orange',
  error: 'red',
  critical: 'red',
  fatal: 'red',
};
const CHARACTER_WIDTH = 7.4;
const WIDEST_CELL = 360;
const INDENT = 12;
const DEEPEST = 4;

const navigation = useNavigationStore();
const theme = useThemeStore();
const options = useConsoleView();
const least = ref(0);
const search = ref('');
const selected = ref<number>();
const { result, error } = useChartRun<LogReply>(
  () => [source],
  (series) => engine.call('formula.log', { ...series, formula: source }),
);

const rows = computed((): Row[] => {
  const lines = result.value?.lines ?? [];
  const wanted = search.value.toLowerCase();
  const kept = lines
    .map((line, key) => ({ ...line, key }))
    .filter(
      ({ level, text }) => LOG_LEVELS.indexOf(level) >= least.value && text.toLowerCase().includes(wanted),
    )
    .filter(({ bar }, _, all) => !options.view.latestBar || bar === all[0].bar);
  if (options.view.oldestFirst) kept.reverse();
  const shareBars = kept.some(({ bar }, i) => bar === kept[i - 1]?.bar);
  return kept.map((line, i) => ({ ...line, startsBar: shareBars && i > 0 && line.bar !== kept[i - 1].bar }));
});
const timeOf = ({ time }: Row): string => formatBarTime(time, result.value!.timeframe, navigation.timeZone);
const lookOf = (row: Row): LogReply['levels'][number] | undefined =>
  result.value?.levels.find(({ code }) => code === row.code);
const colorOf = (row: Row): Color | undefined => lookOf(row)?.color ?? COLORS[row.level];

function levelOf(row: Row): string {
  const name = lookOf(row)?.name ?? LOG_LEVELS[row.code - 1];
  return options.view.codes || name === undefined ? String(row.code) : name;
}

/** As many as the longest line fills. A line's last cell runs on into those that it leaves empty. */
const cellColumns = computed(() => {
  const { lines = [], headers = [] } = result.value ?? {};
  const count = lines.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  return Array.from({ length: count }, (_, at): TableColumn<Row> & { at: number } => {
    const title = headers[at] ?? (count === 1 ? 'Message' : `Column ${at + 1}`);
    const letters = lines.reduce(
      (most, { cells }) => (cells.length > 1 ? Math.max(most, cells[at]?.length ?? 0) : most),
      title.length,
    );
    const indent = at === 0 && options.view.indent ? DEEPEST * INDENT : 0;
    const width = Math.min(WIDEST_CELL, Math.ceil(letters * CHARACTER_WIDTH) + 28) + indent;
    const value = ({ cells: { [at]: text } }: Row): number | string | null =>
      text ? (Number.isFinite(Number(text)) ? Number(text) : text) : null;
    return { id: `cell-${at}`, at, title, width, value };
  });
});
const allColumns = computed((): TableColumn<Row>[] => [
  { id: 'time', title: 'Time', width: 130, value: ({ key }) => -key, text: timeOf, tone: () => 'muted' },
  { id: 'bar', title: 'Bar', width: 70, numeric: true, text: ({ bar }) => String(bar), tone: () => 'muted' },
  { id: 'level', title: 'Level', width: 96, value: ({ code }) => code },
  ...cellColumns.value,
]);
const columns = computed(() => {
  const shown = allColumns.value.filter(({ id }) => !options.view.hidden.includes(id));
  return shown.map((column, i) => ({ ...column, grow: i === shown.length - 1, background }));
});

function background(row: Row): string | undefined {
  const color = options.view.highlight ? colorOf(row) : undefined;
  const fill = color ? theme.css(withOpacity(color, 14)) : 'transparent';
  const rule = 'linear-gradient(var(--border-strong) 0 0) top / 100% 1px no-repeat';
  return options.view.markBars && row.startsBar ? `${rule}, ${fill}` : fill;
}

function badgeStyle(row: Row): Record<string, string> | undefined {
  const color = lookOf(row)?.color;
  return color && { color: theme.css(color), background: theme.css(withOpacity(color, 13)) };
}

function cellStyle(row: Row, at: number): Record<string, string | undefined> {
  const color = options.view.colorText ? colorOf(row) : undefined;
  const depth = at === 0 && options.view.indent ? Math.min(DEEPEST, LOG_LEVELS.indexOf(row.level)) : 0;
  return { color: color && theme.css(color), paddingLeft: `${depth * INDENT}px` };
}

function select(row: Row): void {
  selected.value = row.key;
  navigation.show({ time: row.time });
}

async function copy(): Promise<void> {
  const lines = rows.value.map((row) => `${timeOf(row)} ${levelOf(row)} ${row.cells.join('\t')}`);
  await navigator.clipboard.writeText(lines.join('\n')).catch(() => {
    throw new ChartroomError('invalid', 'The clipboard is not available.');
  });
  showToast({ message: `Copied ${formatCount(lines.length, 'line')}.` });
}
</script>

<template>
  <section class="panel console" aria-label="Console">
    <div class="panel-bar">
      <h3>Console</h3>
      <span v-if="result && !error" class="muted truncate">
        {{ formatCount(rows.length, 'line') }}
        <template v-if="result.truncated"
          >· the latest {{ formatNumber(MAX_LOG_LINES, 0) }} of each level</template
        >
      </span>
      <span class="grow mono truncate status" :title="result?.status">{{ error ? '' : result?.status }}</span>
      <input v-model="search" type="search" class="input" placeholder="Filter" aria-label="Filter the log" />
      <UiSelect v-model="least" :options="LEVEL_OPTIONS" aria-label="Lowest level shown" />
      <UiMenu :items="() => options.menu(allColumns)" align="end">
        <IconButton :icon="SlidersHorizontal" label="Console options" />
      </UiMenu>
      <IconButton :icon="Copy" label="Copy these lines" :disabled="rows.length === 0" @click="copy" />
    </div>
    <EmptyState v-if="!navigation.symbol" title="Open a chart to see the log" />
    <EmptyState v-else-if="error" state="error" :title="error" />
    <EmptyState v-else-if="!result" state="loading" title="Running" />
    <EmptyState
      v-else-if="rows.length === 0"
      :title="result.lines.length > 0 ? 'No line matches' : 'Nothing was logged on these bars'"
    />
    <DataTable
      v-else
      class="grow"
      label="Log"
      :rows="rows"
      :columns="columns"
      :row-key="(row) => row.key"
      :selected="selected"
      @select="select"
      @open="emit('reveal', $event.span)"
    >
      <template #level="{ row }">
        <span class="badge" :class="BADGES[row.level]" :style="badgeStyle(row)">{{ levelOf(row) }}</span>
      </template>
      <template v-for="{ id, at } in cellColumns" #[id]="{ row }" :key="id">
        <span
          class="mono"
          :class="at === row.cells.length - 1 && at < cellColumns.length - 1 ? 'runs-on' : 'truncate'"
          :style="cellStyle(row, at)"
          :title="row.cells[at]"
          >{{ row.cells[at] }}</span
        >
      </template>
    </DataTable>
  </section>
</template>

<style scoped>
.console {
  min-height: 0;
  overflow: hidden;
}
.panel-bar {
  --control: 24px;
  padding-block: 3px;
  min-height: 0;
  padding-left: 12px;
  gap: 8px;
}
.console :deep(.cell:has(.runs-on)) {
  z-index: 1;
  overflow: visible;
}
.console :deep(.table-row) {
  overflow: hidden;
  isolation: isolate;
}
.status {
  font-size: 12px;
}
h3 {
  font-weight: 600;
}
.panel-bar .input {
  width: 120px;
  flex: none;
}
</style>

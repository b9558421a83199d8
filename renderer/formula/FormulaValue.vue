<script setup lang="ts">
import { computed } from 'vue';
import type { FormulaReply } from '@shared/api/compute';
import { formatBarTime, formatCount, formatNumber } from '@shared/market/format';
import { useNavigationStore } from '../app/navigation';
import SymbolTag from '../app/SymbolTag.vue';
import { engine } from '../bridge/engine';
import { useChartRun } from './chart-run';

const { source } = defineProps<{ source: string }>();

const navigation = useNavigationStore();
const { result, error } = useChartRun<FormulaReply & { symbol: string }>(
  () => [source],
  async (series) => ({
    symbol: series.symbol,
    ...(await engine.call('formula.evaluate', { ...series, formula: source })),
  }),
);

const reading = computed(() => {
  if (!result.value) return undefined;
  const { symbol, timeframe, type, time, values } = result.value;
  const last = time.length - 1;
  if (last < 0) return undefined;
  const dateOf = (bar: number): string => formatBarTime(time[bar], timeframe, navigation.timeZone);
  const place = `${timeframe} · ${dateOf(last)}`;
  if (type === 'number') {
    const value = values[last];
    const text = Number.isNaN(value) ? 'na' : formatNumber(value, Number.isInteger(value) ? 0 : undefined);
    return { symbol, place, text, note: Number.isNaN(value) ? 'No value on this bar' : '' };
  }
  const count = values.reduce((sum, value) => sum + value, 0);
  const latest = count > 0 ? `, last on ${dateOf(values.lastIndexOf(1))}` : '';
  const note = `True on ${formatNumber(count, 0)} of ${formatCount(values.length, 'bar')}${latest}`;
  return { symbol, place, text: String(values[last] === 1), note };
});
</script>

<template>
  <span v-if="!navigation.symbol" class="muted">No faults. Open a chart to see its value.</span>
  <span v-else-if="error" class="error-text">{{ error }}</span>
  <template v-else-if="reading">
    <SymbolTag :symbol="reading.symbol" />
    <span class="muted place">{{ reading.place }}</span>
    <output
      class="num selectable"
      :class="{ up: reading.text === 'true' }"
      aria-label="Value on the last bar"
    >
      {{ reading.text }}
    </output>
    <span class="muted truncate">{{ reading.note }}</span>
  </template>
  <span v-else class="muted">Working it out…</span>
</template>

<style scoped>
.place {
  white-space: nowrap;
}
output {
  padding: 0 7px;
  border-radius: 3px;
  background: var(--hover);
  font-weight: 600;
}
</style>

<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { computed } from 'vue';
import type { ImportReport } from '@shared/api/import';
import { formatNumber } from '@shared/market/format';
import { runCommand } from '@renderer/app/commands';
import { useMarketStore } from '@renderer/app/market';
import UiButton from '@renderer/ui/UiButton.vue';
import { demoWork } from '../demo';
import DemoWork from '../DemoWork.vue';
import { headlineOf, withoutFlags } from './wording';

const SYMBOLS_SHOWN = 14;

const { report } = defineProps<{ report: ImportReport }>();
const emit = defineEmits<{ chart: [symbol: string] }>();
const market = useMarketStore();

const counts = computed(() => ({
  Added: report.added,
  Replaced: report.replaced,
  Unchanged: report.unchanged,
  Skipped: report.skipped,
}));
const symbols = computed(() => report.symbols.filter((symbol) => market.find(symbol)));
</script>

<template>
  <div class="stack">
    <div class="row" role="status">
      <CircleCheck class="up" :size="20" /><strong>{{ headlineOf(report) }}</strong>
    </div>
    <dl v-if="report.bars > 0">
      <div v-for="(count, name) in counts" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd :class="{ muted: count === 0 }">{{ formatNumber(count, 0) }}</dd>
      </div>
    </dl>
    <p
      v-for="{ message, outcome } in report.notices"
      :key="message"
      class="notice"
      :class="{ warning: outcome !== 'info' }"
    >
      {{ withoutFlags(message) }}
    </p>
    <div v-if="market.hasDemo && report.bars > 0" class="notice row">
      <span class="grow">The demo symbols are still loaded, and show in screens beside yours.</span>
      <DemoWork v-if="demoWork" />
      <UiButton v-else small variant="outline" @click="runCommand('demo.remove')">Remove demo data</UiButton>
    </div>
    <div v-if="symbols.length > 1" class="row symbols">
      <UiButton
        v-for="symbol in symbols.slice(0, SYMBOLS_SHOWN)"
        :key="symbol"
        small
        variant="outline"
        :tip="`Chart ${symbol}`"
        @click="emit('chart', symbol)"
        >{{ symbol }}</UiButton
      >
      <span v-if="symbols.length > SYMBOLS_SHOWN" class="muted"
        >and {{ formatNumber(symbols.length - SYMBOLS_SHOWN, 0) }} more</span
      >
    </div>
  </div>
</template>

<style scoped>
strong {
  font-size: 14px;
}
dl {
  display: grid;
  margin: 0;
  grid-template-columns: repeat(4, 1fr);
  gap: 8px;
}
dl > div {
  padding: 8px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
dd {
  margin: 0;
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
.symbols {
  flex-wrap: wrap;
  gap: 5px;
}
</style>

<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import type { ScreenRow } from '@shared/api/screener';
import { formatNumber, formatPercent } from '@shared/market/format';
import { clamp } from '@shared/util/clamp';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { toneOf } from '../ui/table';
import MatchSymbol from './MatchSymbol.vue';
import MiniChart from './MiniChart.vue';
import { useResultColumns } from './result-columns';
import { openMatchMenu } from './screen-actions';

const TILE_WIDTH = 240;
const TILE_HEIGHT = 140;
const LEAST_HEIGHT = 80;

const emit = defineEmits<{ select: [row: ScreenRow] }>();
const columns = useResultColumns();
const layout = useLayoutStore();
const navigation = useNavigationStore();
const scroller = useTemplateRef<HTMLElement>('scroller');
const { width, height } = useElementSize(scroller);

const across = computed(() => Math.max(1, Math.floor(width.value / TILE_WIDTH)));
// A low panel still shows whole charts.
const tileHeight = computed(() => clamp(Math.floor(height.value), LEAST_HEIGHT, TILE_HEIGHT));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: Math.ceil(columns.rows.length / across.value),
    getScrollElement: () => scroller.value,
    estimateSize: () => tileHeight.value,
  })),
);

watch(tileHeight, () => virtualizer.value.measure());
watch(
  () => navigation.symbol,
  (symbol) => {
    const index = columns.rows.findIndex((row) => row.symbol === symbol);
    if (index >= 0) virtualizer.value.scrollToIndex(Math.floor(index / across.value));
  },
);
</script>

<template>
  <div ref="scroller" class="grow grid" role="group" aria-label="Mini charts">
    <div :style="{ position: 'relative', height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in virtualizer.getVirtualItems()"
        :key="index"
        class="line"
        :style="{
          top: `${start}px`,
          height: `${tileHeight}px`,
          gridTemplateColumns: `repeat(${across}, minmax(0, 1fr))`,
        }"
      >
        <button
          v-for="row in columns.rows.slice(index * across, (index + 1) * across)"
          :key="row.symbol"
          type="button"
          class="tile"
          :aria-pressed="row.symbol === navigation.symbol"
          @click="emit('select', row)"
          @dblclick="layout.bottom.maximized = false"
          @contextmenu.prevent="openMatchMenu(row, $event)"
        >
          <span class="row">
            <MatchSymbol :row="row" />
            <span class="grow num">{{ formatNumber(row.close) }}</span>
            <span class="num" :class="toneOf(row.change)">{{ formatPercent(row.change) }}</span>
          </span>
          <MiniChart class="chart" :row="row" />
        </button>
      </div>
    </div>
  </div>
</template>

<style scoped>
.grid {
  min-height: 0;
  overflow-y: auto;
}
.line {
  position: absolute;
  display: grid;
  width: 100%;
}
.tile {
  display: grid;
  min-height: 0;
  padding: 7px 10px 8px;
  box-shadow: inset -1px -1px var(--border);
  font-size: 12px;
  gap: 5px;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}
.tile:hover {
  background: var(--hover);
}
.tile[aria-pressed='true'] {
  background: var(--accent-soft);
}
.chart {
  width: 100%;
  height: 100%;
}
</style>

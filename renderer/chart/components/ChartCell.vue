<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef } from 'vue';
import { useThemeStore } from '@renderer/app/theme';
import { openContextMenu } from '@renderer/ui/menu';
import type { ChartState } from '../chart-state';
import { useChartStore } from '../chart-store';
import { chartMenu, timeAxisMenu } from '../menus';
import { ChartView } from '../view/chart-view';
import ChartOverlay from './ChartOverlay.vue';

const { index, state } = defineProps<{ index: number; state: ChartState }>();

const store = useChartStore();
const element = useTemplateRef('element');
const canvasHost = useTemplateRef('canvasHost');
const view = shallowRef<ChartView>();
const outlined = computed(() => store.charts.length > 1 && store.activeIndex === index);

onMounted(() => {
  if (!element.value || !canvasHost.value) return;
  view.value = new ChartView(element.value, canvasHost.value, useThemeStore().palette);
  store.views.set(index, view.value);
});

onBeforeUnmount(() => {
  store.views.delete(index);
  store.targets.delete(index);
});

function activate(): void {
  store.activate(index);
  // Features that handle this very press must already see the chart as active.
  for (const [position, each] of store.views) each.active = position === index;
}

function showMenu(event: MouseEvent): void {
  const pointer = view.value?.pointer.locate(event);
  if (!view.value) return;
  // Below every pane lies the time axis.
  if (!pointer) return openContextMenu(event, timeAxisMenu());
  const area = pointer.pixel.x < pointer.projection.width ? 'pane' : 'price-axis';
  openContextMenu(event, chartMenu(state, { surface: view.value, area, pointer }));
}
</script>

<template>
  <section
    ref="element"
    class="chart"
    :class="{ outlined }"
    :aria-label="`Chart ${index + 1}`"
    @pointerdown.capture="activate"
    @wheel.capture.passive="activate"
    @focusin="activate"
  >
    <div ref="canvasHost" class="canvas-host" @contextmenu.prevent="showMenu" />
    <ChartOverlay v-if="view" :index="index" :state="state" :view="view" />
  </section>
</template>

<style scoped>
.chart {
  position: relative;
  overflow: hidden;
  background: var(--surface);
  container-type: inline-size;
}
.canvas-host {
  position: absolute;
  z-index: 0;
  inset: 0;
}
.outlined::after {
  content: '';
  position: absolute;
  border: 1px solid var(--accent);
  inset: 0;
  pointer-events: none;
}
</style>

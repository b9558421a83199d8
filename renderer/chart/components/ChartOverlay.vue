<script setup lang="ts">
import { ChartCandlestick, ChevronsRight } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
import { commands, runCommand, shortcutOf } from '@renderer/app/commands';
import { useMarketStore } from '@renderer/app/market';
import EmptyState from '@renderer/ui/EmptyState.vue';
import IconButton from '@renderer/ui/IconButton.vue';
import UiButton from '@renderer/ui/UiButton.vue';
import { clamp } from '@shared/util/clamp';
import type { ChartState } from '../chart-state';
import { chartPlugins } from '../surface';
import { useChart } from '../use-chart';
import type { ChartView } from '../view/chart-view';
import PaneControls from './PaneControls.vue';
import PaneLegend from './PaneLegend.vue';

const { index, state, view } = defineProps<{ index: number; state: ChartState; view: ChartView }>();

const NOTICEABLE_MILLIS = 350;

const market = useMarketStore();
const { loader, scene, hovered, lastVisible, following, retry } = useChart(index, () => state, view);
const overlays = computed(() => [...chartPlugins].flatMap(({ overlay }) => overlay ?? []));

/** Past the last bar the legend stays on that bar. */
const barIndex = computed(() => {
  const last = (scene.value?.bars.time.length ?? 0) - 1;
  return clamp(hovered.value ?? lastVisible.value, 0, last);
});

// The old chart stays as it is through a quick load, and is veiled only when the wait is noticeable.
const slow = ref(false);
watch(loader.opening, (opening, _before, onCleanup) => {
  slow.value = false;
  if (!opening) return;
  const timer = setTimeout(() => (slow.value = true), NOTICEABLE_MILLIS);
  onCleanup(() => clearTimeout(timer));
});

const pointedPane = ref<string>();
useEventListener(view.element, 'pointerleave', () => (pointedPane.value = undefined));
useEventListener(view.element, 'pointermove', ({ clientY }) => {
  const y = clientY - view.element.getBoundingClientRect().top;
  pointedPane.value = view.boxes.value.find(({ top, height }) => y >= top && y < top + height)?.id;
});
</script>

<template>
  <div class="overlay" :aria-busy="loader.opening.value">
    <template v-if="scene">
      <div
        v-for="box in view.boxes.value"
        :key="box.id"
        class="pane"
        :data-pane="box.id"
        :style="{ top: `${box.top}px`, width: `${box.width}px`, height: `${box.height}px` }"
      >
        <PaneLegend
          :pane="box.id"
          :height="box.height"
          :state="state"
          :scene="scene"
          :bar-index="barIndex"
          :surface="view"
          :compares="loader.content.value?.compares"
        />
        <PaneControls
          v-if="state.panes.length > 1"
          :pane="box.id"
          :state="state"
          :revealed="pointedPane === box.id"
        />
      </div>
      <IconButton
        v-if="!following"
        class="latest floating"
        :style="{ left: `${(view.boxes.value[0]?.width ?? 0) - 40}px` }"
        :icon="ChevronsRight"
        label="Go to the latest bar"
        :shortcut="shortcutOf('chart.latest')"
        @click="runCommand('chart.latest')"
      />
    </template>
    <component :is="overlay" v-for="(overlay, position) in overlays" :key="position" :surface="view" />

    <div v-if="scene && slow" class="cover slow">
      <EmptyState state="loading" :title="`Loading ${state.symbol}`" />
    </div>
    <div v-else-if="!scene" class="cover">
      <EmptyState
        v-if="market.symbols.length === 0"
        :icon="ChartCandlestick"
        title="No prices to chart yet"
        message="Drop a file of prices on this window, or import one."
      >
        <UiButton v-if="commands.has('data.import')" variant="primary" @click="runCommand('data.import')"
          >Import prices</UiButton
        >
      </EmptyState>
      <EmptyState
        v-else-if="loader.error.value"
        state="error"
        :title="`${state.symbol} could not be charted`"
        :message="loader.error.value"
      >
        <UiButton variant="outline" @click="retry">Try again</UiButton>
      </EmptyState>
      <EmptyState v-else-if="loader.opening.value" state="loading" :title="`Loading ${state.symbol}`" />
      <EmptyState
        v-else
        :icon="ChartCandlestick"
        :title="`${state.symbol} has no ${state.timeframe} bars to show`"
      >
        <UiButton variant="outline" @click="runCommand('symbol.search')">Choose another symbol</UiButton>
      </EmptyState>
    </div>
  </div>
</template>

<style scoped>
.overlay {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
.pane {
  position: absolute;
  left: 0;
  display: flex;
  align-items: flex-start;
  overflow: hidden;
}
.latest {
  position: absolute;
  z-index: 1;
  bottom: 40px;
  border-radius: var(--radius);
  pointer-events: auto;
}
.cover {
  position: absolute;
  display: grid;
  background: var(--surface);
  inset: 0;
  place-items: center;
  pointer-events: auto;
}
.slow {
  opacity: 0.85;
  pointer-events: none;
}
</style>

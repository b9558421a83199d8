<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue';
import type { ChartSurface } from '../chart/surface';
import { drawingCharts } from './charts';
import { useDrawingsStore } from './drawings-store';
import StyleBar from './StyleBar.vue';
import TextEditor from './TextEditor.vue';
import { useToolStore } from './tool-store';

const { surface } = defineProps<{ surface: ChartSurface }>();
const store = useDrawingsStore();
const tools = useToolStore();

const active = ref(surface.active);
onScopeDispose(surface.on('active', () => (active.value = surface.active)));

const chart = computed(() => drawingCharts.get(surface));
const tip = computed(() => chart.value?.tip.value);
const typing = computed(() => store.current.find(({ id }) => id === tools.typingId));
</script>

<template>
  <div class="drawing-overlay">
    <StyleBar v-if="active && store.selected.length > 0 && !tools.allHidden" />
    <TextEditor v-if="active && typing && chart" :key="typing.id" :drawing="typing" :scene="chart.scene" />
    <div
      v-if="tip"
      :key="tip.id"
      class="tip floating"
      role="tooltip"
      :style="{ translate: `${tip.x + 14}px ${tip.y + 16}px` }"
    >
      <span class="truncate">{{ tip.title }}</span>
      <span v-if="tip.detail" class="muted num">{{ tip.detail }}</span>
    </div>
  </div>
</template>

<style scoped>
.drawing-overlay {
  position: absolute;
  z-index: 5;
  inset: 0;
  overflow: hidden;
  pointer-events: none;
}
.tip {
  position: absolute;
  top: 0;
  left: 0;
  display: flex;
  max-width: 320px;
  padding: 3px 8px;
  animation: appear 0.1s 0.4s backwards;
  font-size: 12px;
  gap: 8px;
  white-space: nowrap;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>

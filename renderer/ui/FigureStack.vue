<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import PlotFigure from './PlotFigure.vue';
import SegmentedControl from './SegmentedControl.vue';
import type { Figure } from './figure';

/** Every figure where there is room, else one at a time. */
const { figures } = defineProps<{ figures: readonly Figure[] }>();
const emit = defineEmits<{ pick: [datum: unknown] }>();

const LEAST_HEIGHT = 125;
const { height } = useElementSize(useTemplateRef<HTMLElement>('box'));
const chosen = ref(0);
const all = computed(() => height.value >= LEAST_HEIGHT * figures.length);
const shown = computed(() => (all.value ? figures : [figures[chosen.value] ?? figures[0]]));
const choices = computed(() => figures.map(({ title }, value) => ({ value, label: title })));
</script>

<template>
  <div ref="box" class="figures">
    <SegmentedControl v-if="!all" v-model="chosen" class="chooser" label="Plot" :options="choices" />
    <template v-for="{ title, options } in shown" :key="title">
      <h3 v-if="all" class="section-title">{{ title }}</h3>
      <PlotFigure
        class="plot"
        :label="title"
        :options="{ marginTop: 8, marginRight: 28, ...options }"
        @pick="emit('pick', $event)"
      />
    </template>
  </div>
</template>

<style scoped>
.figures {
  display: flex;
  min-width: 0;
  min-height: 0;
  flex-direction: column;
  padding: 4px 0 0 8px;
}
.chooser {
  flex: none;
  align-self: flex-start;
}
h3 {
  margin: 6px 0 2px;
}
.plot {
  flex: 1;
}
</style>

<script setup lang="ts">
import { Ellipsis, Eye, EyeOff, LoaderCircle, Settings, X } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '@renderer/ui/IconButton.vue';
import { openContextMenu, placeBelow, type MenuItem } from '@renderer/ui/menu';
import { editStudy, removeStudyWithUndo } from '../actions';
import type { ChartState } from '../chart-state';
import { studyValues } from '../legend';
import { studyMenu } from '../menus';
import { toggleHidden } from '../studies/study-edits';
import type { StudyPlot } from '../studies/study-plot';
import { paramSummary, studyTitle } from '../studies/study-text';
import { legendActions, type ChartSurface } from '../surface';
import HindsightBadge from './HindsightBadge.vue';
import LegendRow from './LegendRow.vue';

const { study, state, surface } = defineProps<{
  study: StudyPlot;
  state: ChartState;
  barIndex: number;
  surface: ChartSurface;
}>();

const instance = computed(() => study.instance);
const menu = (): MenuItem[] => studyMenu(state, instance.value, surface);
const edit = (): unknown => study.info && editStudy(state, instance.value.key);

function showMenuBelow({ currentTarget }: MouseEvent): void {
  openContextMenu(placeBelow(currentTarget as Element), menu());
}
</script>

<template>
  <LegendRow
    :aria-label="studyTitle(instance, study.info)"
    :values="studyValues(study, barIndex)"
    :error="study.error"
    @contextmenu.prevent="openContextMenu($event, menu())"
  >
    <span class="truncate" :class="{ hidden: instance.hidden }" @dblclick="edit">
      {{ study.info?.shortName ?? instance.id }}
      <span class="muted">{{ paramSummary(instance, study.info) }}</span>
    </span>
    <HindsightBadge v-if="study.info?.repaints" />
    <EyeOff v-if="instance.hidden" class="muted" :size="13" />
    <LoaderCircle v-else-if="study.loading" class="spin muted" :size="12" aria-label="Computing" />
    <template #actions>
      <IconButton
        small
        :icon="instance.hidden ? EyeOff : Eye"
        :label="instance.hidden ? 'Show' : 'Hide'"
        @click="toggleHidden(instance)"
      />
      <IconButton v-if="study.info" small :icon="Settings" label="Study settings" @click="edit" />
      <IconButton
        v-for="action in legendActions"
        :key="action.label"
        small
        :icon="action.icon"
        :label="action.label"
        @click="action.run(surface, instance)"
      />
      <IconButton small :icon="X" label="Remove" @click="removeStudyWithUndo(state, instance)" />
      <IconButton small :icon="Ellipsis" label="More" @click="showMenuBelow" />
    </template>
  </LegendRow>
</template>

<style scoped>
.hidden {
  color: var(--text-muted);
}
</style>

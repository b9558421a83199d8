<script setup lang="ts">
import { computed, ref } from 'vue';
import { useNavigationStore } from '@renderer/app/navigation';
import ParamForm from '@renderer/ui/ParamForm.vue';
import TabStrip from '@renderer/ui/TabStrip.vue';
import UiButton from '@renderer/ui/UiButton.vue';
import UiDialog from '@renderer/ui/UiDialog.vue';
import type { ParamValues } from '@shared/analysis/params';
import { isIntraday } from '@shared/market/timeframe';
import type { ChartState } from '../chart-state';
import { useChartStore } from '../chart-store';
import { useStudyCatalogue } from '../stores/catalogue';
import { setParams, sourcesFor } from '../studies/study-text';
import StudyStyles from './StudyStyles.vue';

const { state, studyKey } = defineProps<{ state: () => ChartState; studyKey: string }>();
const emit = defineEmits<{ close: [accepted?: boolean] }>();

const TABS = [
  { id: 'inputs', title: 'Inputs' },
  { id: 'style', title: 'Style' },
  { id: 'about', title: 'About' },
] as const;

const { find } = useStudyCatalogue();
const navigation = useNavigationStore();
const tab = ref<(typeof TABS)[number]['id'] | undefined>('inputs');
const study = computed(() => state().studies.find(({ key }) => key === studyKey));
const info = computed(() => study.value && find(study.value.id));
const store = useChartStore();
const plot = computed(() =>
  store.views
    .get(store.charts.indexOf(state()))
    ?.shownStudies.value.find(({ instance }) => instance.key === studyKey),
);

function update(params: ParamValues): void {
  if (study.value) setParams(state(), study.value, params, find);
}

function restoreDefaults(): void {
  update({});
  if (study.value) Object.assign(study.value, { styles: {}, look: undefined });
}
</script>

<template>
  <UiDialog
    :title="info?.name ?? 'Study'"
    :width="520"
    corner="left"
    clear
    flush
    @close="emit('close')"
    @submit="emit('close', true)"
  >
    <TabStrip v-model="tab" class="sections" :tabs="TABS" label="Settings" />
    <div v-if="study && info" class="page stack">
      <template v-if="tab === 'inputs'">
        <p v-if="Object.keys(info.params).length === 0" class="muted">This study has nothing to set.</p>
        <ParamForm
          :specs="info.params"
          :model-value="study.params"
          :sources="sourcesFor(state(), study, find)"
          :zone="isIntraday(state().timeframe) ? navigation.timeZone : undefined"
          @update:model-value="update"
        />
      </template>
      <StudyStyles
        v-else-if="tab === 'style'"
        v-model:styles="study.styles"
        v-model:look="study.look"
        :info="info"
        :plot="plot"
      />
      <template v-else>
        <p class="selectable">{{ info.description }}</p>
        <p v-if="info.method" class="muted selectable">{{ info.method }}</p>
        <p v-if="info.repaints" class="notice warning">
          Hindsight: its past values change as new bars arrive, so backtests refuse it.
        </p>
      </template>
    </div>
    <template #footer>
      <UiButton @click="restoreDefaults">Defaults</UiButton>
      <span class="grow" />
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">OK</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.sections {
  height: 36px;
  flex: none;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}
.page {
  min-height: 150px;
  padding: 16px 18px;
  overflow-y: auto;
}
</style>

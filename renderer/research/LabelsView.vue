<script setup lang="ts">
import { Coins, SlidersHorizontal } from '@lucide/vue';
import { computed, watch } from 'vue';
import { resolveParams } from '@shared/analysis/params';
import { studyCallName } from '@shared/formula/compile/studies';
import { formatNumber, formatSigned, MISSING } from '@shared/market/format';
import { TUNING_PARAMS, tuningOptions } from '@shared/studies/research/label-uses';
import { labellerStudyId } from '@shared/studies/research/labellers';
import { LABELLERS, type LabellerName } from '@shared/trend/labels/labellers';
import { FEE_SPECS } from '@shared/trend/labels/returns';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import EmptyState from '../ui/EmptyState.vue';
import FigureStack from '../ui/FigureStack.vue';
import ParamForm from '../ui/ParamForm.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import type { Exportable } from './ExportDialog.vue';
import FactList from './FactList.vue';
import FormPopover from './FormPopover.vue';
import { useLinkedStudy } from './linked-study';
import OptimiserPane from './OptimiserPane.vue';
import { labelledPlot, returnPlot, showPicked } from './plots';
import { useResearchStore } from './research-store';
import { useAnswer } from './use-answer';
import { registerViewCommands } from './view-commands';
import ViewFrame from './ViewFrame.vue';

const LABELLER_OPTIONS = Object.entries(LABELLERS).map(([name, { title }]) => ({
  value: name as LabellerName,
  label: title,
}));

const navigation = useNavigationStore();
const { state } = useResearchStore();
const study = useLinkedStudy(() => labellerStudyId(state.labeller));
const tuned = useLinkedStudy(() => 'tuned-labels');

const values = computed(() =>
  Object.keys(LABELLERS[state.labeller].params).map((name) => [name, study.params[name]]),
);
const params = computed(() => ({ labeller: state.labeller, ...Object.fromEntries(values.value) }));
const labelsFormula = computed(() => {
  const given = values.value.map((pair) => pair.join(' = ')).join(', ');
  return `${studyCallName(labellerStudyId(state.labeller))}(${given}).label`;
});
watch(labelsFormula, (labels) => tuned.set({ labels }));

async function toggleTuned(): Promise<void> {
  tuned.set({ labels: labelsFormula.value });
  await tuned.show(!tuned.shown);
}

const chooseLabeller = (name: LabellerName): Promise<void> => study.replace(() => (state.labeller = name));

registerViewCommands([
  { id: 'research.tuned', title: 'Show or hide the tuned labels', run: toggleTuned },
  ...LABELLER_OPTIONS.map(({ value, label }) => ({
    id: `research.labeller.${value}`,
    title: `Labeller: ${label}`,
    run: () => chooseLabeller(value),
  })),
]);

const exportable = computed((): Exportable[] => {
  const { labels, ...settings } = tuned.params;
  const tuning = tuningOptions(resolveParams('Tuning', TUNING_PARAMS, settings));
  return [
    { title: 'Bars with labels', method: 'labels', params: params.value },
    { title: 'Bars with tuned labels', method: 'tuned-labels', params: { ...params.value, ...tuning } },
    {
      title: 'The return of the labels',
      method: 'label-returns',
      params: { ...params.value, fees: state.fees },
    },
  ];
});

const { answer: summary, error } = useAnswer(
  () => ({ params: { ...params.value, fees: state.fees } }),
  (input) => engine.call('research.labelSummary', input),
);

const facts = computed(() => {
  const { totalReturn, trends, shares = [] } = summary.value ?? {};
  const split = shares.toReversed().map((share) => formatNumber(100 * share, 0));
  return [
    { name: 'Return after fees', value: formatSigned(totalReturn), tip: 'In price units, with hindsight' },
    { name: 'Trends', value: formatNumber(trends, 0) },
    { name: 'Up, flat, down %', value: split.join(' / ') || MISSING },
  ];
});
const figures = computed(
  () =>
    summary.value && [
      { title: 'Labelled price', options: labelledPlot(summary.value, navigation.timeZone) },
      { title: 'Return after fees', options: returnPlot(summary.value, navigation.timeZone) },
    ],
);
</script>

<template>
  <ViewFrame :study="study" :exportable="exportable">
    <template #bar>
      <UiSelect
        aria-label="Labeller"
        :options="LABELLER_OPTIONS"
        :model-value="state.labeller"
        @update:model-value="chooseLabeller"
      />
      <FormPopover title="Fees" command="Fees of the labels…" :icon="Coins"
        ><ParamForm v-model="state.fees" :specs="FEE_SPECS"
      /></FormPopover>
      <FormPopover title="Tuning" command="Tuning of the labels…" :icon="SlidersHorizontal">
        <ParamForm :model-value="tuned.params" :specs="TUNING_PARAMS" @update:model-value="tuned.set" />
        <UiButton variant="outline" :pressed="tuned.shown" @click="toggleTuned"
          >Plot the tuned labels</UiButton
        >
      </FormPopover>
    </template>
    <template #facts>
      <FactList :facts="facts" />
    </template>
    <div class="split">
      <EmptyState v-if="error" state="error" title="These bars cannot be labelled" :message="error" />
      <EmptyState v-else-if="!figures" state="loading" title="Labelling" />
      <FigureStack v-else :figures="figures" @pick="showPicked" />
      <OptimiserPane :key="state.labeller" @apply="study.preview" />
    </div>
  </ViewFrame>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 250px;
}
</style>

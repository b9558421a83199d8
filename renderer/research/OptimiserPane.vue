<script setup lang="ts">
import { Settings2 } from '@lucide/vue';
import { computed, onUnmounted, ref, watch } from 'vue';
import type { OptimizeReply } from '@shared/api/research';
import { formatCount, formatSigned } from '@shared/market/format';
import { LABELLERS } from '@shared/trend/labels/labellers';
import { SEARCH_SPECS } from '@shared/trend/optimize/settings';
import { useJobsStore } from '../app/jobs';
import { engine } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import NumberInput from '../ui/NumberInput.vue';
import ParamForm from '../ui/ParamForm.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import UiButton from '../ui/UiButton.vue';
import FactList from './FactList.vue';
import FormPopover from './FormPopover.vue';
import { useResearchStore } from './research-store';
import ScopeSelect from './ScopeSelect.vue';
import { slidersOf, type Slider } from './sliders';
import { scopeOf } from './use-answer';
import { registerViewCommands } from './view-commands';

const emit = defineEmits<{ apply: [params: Record<string, number>] }>();

const { state } = useResearchStore();
const jobs = useJobsStore();
const watchlist = ref('');
const { result, error, loading, jobId, run, cancel } = useLatest<OptimizeReply>();
const sliders = computed(() => slidersOf(LABELLERS[state.labeller].params));

const boundsOf = ({ name, spec, end }: Slider): [number, number] => state.bounds[name] ?? [spec.min, end];

function setBound(slider: Slider, side: number, value: number): void {
  state.bounds[slider.name] = boundsOf(slider).with(side, value) as [number, number];
}

function start(): void {
  const bounds = Object.fromEntries(sliders.value.map((slider) => [slider.name, boundsOf(slider)]));
  const params = { ...state.search, labeller: state.labeller, fees: state.fees, bounds };
  void run((id) => engine.call('research.optimize', { ...scopeOf(watchlist.value), params, jobId: id }));
}

// A result says nothing about other bars or fees.
watch(
  () => JSON.stringify([scopeOf(watchlist.value), state.fees]),
  () => {
    cancel();
    result.value = error.value = undefined;
  },
);
onUnmounted(cancel);

const apply = (): void => result.value && emit('apply', result.value.params);
registerViewCommands([
  { id: 'research.optimize', title: 'Optimise the labeller', run: start },
  {
    id: 'research.apply',
    title: 'Apply the optimised parameters',
    enabled: () => result.value !== undefined,
    run: apply,
  },
]);

const facts = computed(() => [
  ...sliders.value.map(({ name, spec }) => ({
    name: spec.label,
    value: String(Number(result.value?.params[name].toPrecision(5))),
  })),
  { name: 'Return after fees', value: formatSigned(result.value?.target) },
]);
</script>

<template>
  <section class="optimiser" aria-label="Optimiser">
    <div class="row">
      <ScopeSelect v-model="watchlist" class="grow" aria-label="Symbols to optimise on" />
      <FormPopover title="Options" command="Options of the optimiser…" :icon="Settings2">
        <h3 class="section-title">Search between</h3>
        <div class="form">
          <template v-for="slider in sliders" :key="slider.name">
            <span>{{ slider.spec.label }}</span>
            <span class="row">
              <NumberInput
                v-for="(word, side) in ['from', 'to']"
                :key="word"
                class="bound"
                :aria-label="`${slider.spec.label} ${word}`"
                :data-tip="`Search ${word}`"
                :min="slider.spec.min"
                :max="slider.spec.max"
                :step="slider.spec.step"
                :model-value="boundsOf(slider)[side]"
                @update:model-value="setBound(slider, side, $event)"
              />
            </span>
          </template>
        </div>
        <h3 class="section-title">Method</h3>
        <ParamForm v-model="state.search" :specs="SEARCH_SPECS" />
      </FormPopover>
    </div>
    <div class="row">
      <UiButton v-if="loading" variant="outline" @click="cancel">Cancel</UiButton>
      <UiButton v-else :variant="result ? 'outline' : 'primary'" @click="start">Optimise</UiButton>
      <ProgressBar v-if="loading" class="grow" :value="jobs.progressOf(jobId)" label="Optimising" />
      <UiButton v-else-if="result" variant="primary" @click="apply">Apply</UiButton>
    </div>
    <p v-if="error && !loading" class="error-text" role="alert">{{ error }}</p>
    <template v-else-if="result && !loading">
      <FactList :facts="facts" />
      <p v-if="result.warnings.length > 0" class="muted" :data-tip="result.warnings[0]">
        {{ formatCount(result.warnings.length, 'symbol') }} left out.
      </p>
    </template>
    <p v-else class="muted">
      Finds the parameters whose labels return the most. Higher fees favour longer trends.
    </p>
  </section>
</template>

<style scoped>
.optimiser {
  display: grid;
  align-content: start;
  padding: 6px 10px;
  border-left: 1px solid var(--border);
  font-size: 12px;
  gap: 6px;
  grid-template-columns: minmax(0, 1fr);
  overflow-y: auto;
}
h3 {
  margin: 0;
}
.bound {
  width: 72px;
}
</style>

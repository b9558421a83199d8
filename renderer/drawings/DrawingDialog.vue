<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef } from 'vue';
import { withStyle, type Drawing } from '@shared/drawings/drawing';
import { drawingProblem, hasPrice, optionsOf } from '@shared/drawings/geometry';
import { requireTool } from '@shared/drawings/registry';
import { compareTimeframes, type Timeframe } from '@shared/market/timeframe';
import type { Option } from '../ui/options';
import ParamForm from '../ui/ParamForm.vue';
import TabStrip from '../ui/TabStrip.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';
import AnchorsEditor from './AnchorsEditor.vue';
import { activeChart } from './charts';
import { useDrawingsStore } from './drawings-store';
import LevelsEditor from './LevelsEditor.vue';
import LineControls from './LineControls.vue';
import { useToolStore } from './tool-store';

const TABS = [
  { id: 'style', title: 'Style' },
  { id: 'coordinates', title: 'Coordinates' },
  { id: 'visibility', title: 'Visibility' },
];
const TIMEFRAMES: Timeframe[] = ['1m', '5m', '15m', '30m', '1h', '4h', '1D', '1W', '1M'];
const SCALES: Option<string>[] = [
  { value: 'linear', label: 'A linear scale' },
  { value: 'log', label: 'A log scale' },
];

const { original } = defineProps<{ original: Drawing }>();
const emit = defineEmits<{ close: [] }>();
const store = useDrawingsStore();
const tools = useToolStore();

const { id } = original;
const tool = requireTool(original.tool);
const draft = shallowRef(original);
const tab = ref<string | undefined>('style');
const problem = computed(() => drawingProblem(draft.value));
const options = computed(() => optionsOf(tool, draft.value.options));
const plainSpecs = Object.fromEntries(
  Object.entries(tool.options).filter(([name]) => name !== 'levels' && name !== 'text'),
);
const nameTaken = computed(() => {
  const name = draft.value.name.toLowerCase();
  return name !== '' && store.current.some((each) => each.id !== id && each.name.toLowerCase() === name);
});

/** The corner further from the drawing, so that edits can be seen on it. */
function freeCorner(): 'left' | 'right' {
  const scene = activeChart()?.scene;
  if (!scene?.placer) return 'right';
  const view = scene.project(scene.surface.panes[0].projection());
  const xs = original.points.map((anchor) => view.x(scene.placer!.timeline.indexOf(anchor)));
  return Math.min(...xs) + Math.max(...xs) > 1.2 * view.width ? 'left' : 'right';
}
const corner = freeCorner();

/** Edits show on the chart at once, and are saved together by OK. */
function edit(change: Partial<Drawing>): void {
  draft.value = { ...draft.value, ...change };
  if (!problem.value) store.preview = draft.value;
}

const setOption = (name: string, value: string): void =>
  edit({ options: { ...options.value, [name]: value } });
const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

function timeframeOptions(end: 'from' | 'to', any: string): Option<string>[] {
  const all = [...new Set([...TIMEFRAMES, draft.value.timeframes?.[end] ?? '1D'])].sort(compareTimeframes);
  return [{ value: '', label: any }, ...all.map((value) => ({ value, label: value }))];
}

function setTimeframe(end: 'from' | 'to', value: string): void {
  const timeframes = { ...draft.value.timeframes, [end]: value || undefined };
  edit({ timeframes: timeframes.from || timeframes.to ? timeframes : undefined });
}

function reset(): void {
  const text: Drawing['options'] = 'text' in tool.options ? { text: options.value.text } : {};
  edit({ style: tool.defaultStyle, options: optionsOf(tool, text) });
}

onUnmounted(() => (store.preview = undefined));

function save(): void {
  if (problem.value) return;
  const { style, options: values } = draft.value;
  if (style !== original.style || values !== original.options) tools.remember(draft.value);
  void store.update([id], () => ({ ...draft.value, name: draft.value.name.trim() }));
  emit('close');
}
</script>

<template>
  <UiDialog :title="tool.name" :width="480" :corner="corner" clear @close="emit('close')" @submit="save">
    <div class="stack">
      <div class="form">
        <label for="drawing-name">Name</label>
        <input
          id="drawing-name"
          class="input"
          maxlength="200"
          :value="draft.name"
          :placeholder="hasPrice(draft) ? 'Name it to use it in formulas' : tool.name"
          @input="edit({ name: valueOf($event) })"
        />
        <p v-if="nameTaken" class="muted hint">Another drawing has this name. Formulas use the newer one.</p>
        <p v-else-if="draft.name && hasPrice(draft)" class="muted hint truncate">
          In formulas: <span class="mono">drawing({{ JSON.stringify(draft.name.trim()) }})</span>
        </p>
      </div>
      <TabStrip v-model="tab" :tabs="TABS" label="Drawing settings" class="tabs" />
      <div v-if="tab === 'style'" class="stack">
        <div class="form">
          <span>{{ tool.textOnly ? 'Colour' : 'Line' }}</span>
          <div class="row"><LineControls :drawings="[draft]" @change="edit(withStyle(draft, $event))" /></div>
          <template v-if="'text' in tool.options">
            <label for="drawing-text">Text</label>
            <textarea
              id="drawing-text"
              class="input"
              rows="2"
              maxlength="2000"
              :value="String(options.text)"
              @input="setOption('text', valueOf($event))"
            />
          </template>
        </div>
        <LevelsEditor
          v-if="'levels' in tool.options"
          :model-value="String(options.levels)"
          :color="draft.style.color"
          @update:model-value="setOption('levels', $event)"
        />
        <ParamForm
          :model-value="options"
          :specs="plainSpecs"
          @update:model-value="edit({ options: $event })"
        />
      </div>
      <div v-else-if="tab === 'coordinates'" class="stack">
        <AnchorsEditor
          :model-value="draft.points"
          :names="tool.anchorNames"
          :value-label="draft.pane ? 'Value' : 'Price'"
          @update:model-value="edit({ points: $event })"
        />
        <div v-if="draft.points.length > 1 && !tool.pricePaneOnly" class="form">
          <label for="drawing-scale">Straight on</label>
          <UiSelect
            id="drawing-scale"
            :model-value="draft.log ? 'log' : 'linear'"
            :options="SCALES"
            @update:model-value="edit({ log: $event === 'log' || undefined })"
          />
        </div>
      </div>
      <div v-else>
        <div class="form">
          <label for="drawing-from">Show from</label>
          <UiSelect
            id="drawing-from"
            :model-value="draft.timeframes?.from ?? ''"
            :options="timeframeOptions('from', 'The finest timeframe')"
            @update:model-value="setTimeframe('from', $event)"
          />
          <label for="drawing-to">Up to</label>
          <UiSelect
            id="drawing-to"
            :model-value="draft.timeframes?.to ?? ''"
            :options="timeframeOptions('to', 'The coarsest timeframe')"
            @update:model-value="setTimeframe('to', $event)"
          />
        </div>
      </div>
      <p v-if="problem" class="error-text" role="alert">{{ problem }}</p>
    </div>
    <template #footer>
      <UiButton @click="reset">Default style</UiButton>
      <span class="grow" />
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="problem !== undefined">OK</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  grid-template-columns: 150px minmax(0, 1fr);
}
.hint {
  grid-column: 2;
  font-size: 12px;
}
.tabs {
  height: 34px;
  border-bottom: 1px solid var(--border);
}
</style>

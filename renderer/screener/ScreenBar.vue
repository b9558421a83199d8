<script setup lang="ts">
import {
  ChartNoAxesCombined,
  Columns3,
  Ellipsis,
  LayoutGrid,
  Plus,
  Save,
  SlidersHorizontal,
  Table2,
  X,
} from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { SCREEN_PRESETS } from '@shared/screener/presets';
import { commandMenuItem, commands, runCommand } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import ChooserMenu from '../ui/ChooserMenu.vue';
import IconButton from '../ui/IconButton.vue';
import type { MenuItem } from '../ui/menu';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiMenu from '../ui/UiMenu.vue';
import UiSelect from '../ui/UiSelect.vue';
import { addToWatchlistMenu } from '../watchlist/watchlist-actions';
import { useWatchlistStore } from '../watchlist/watchlists';
import { draftOfPreset } from './draft';
import { useResultColumns } from './result-columns';
import { useResultsStore } from './results';
import { editColumn } from './screen-actions';
import { useScreensStore } from './screens';
import { SCREEN_TIMEFRAMES } from './timeframes';

const DISPLAYS = [
  { value: 'table', label: 'Table', icon: Table2 },
  { value: 'charts', label: 'Mini charts', icon: LayoutGrid },
  { value: 'history', label: 'History of this screen', icon: ChartNoAxesCombined },
] as const;
const TIMEFRAMES = [{ value: undefined, label: 'Default bars' }, ...SCREEN_TIMEFRAMES];
/** Commands of other features that act on the open screen. */
const HAND_OVERS = ['screener.alert', 'screener.backtest'];

const screens = useScreensStore();
const results = useResultsStore();
const columns = useResultColumns();
const watchlists = useWatchlistStore();
const navigation = useNavigationStore();

const scopes = computed(() => {
  const chosen = screens.draft.watchlist;
  const lists = watchlists.lists.map(({ id, name }) => ({ value: id, label: name, group: 'Watchlists' }));
  const lost =
    chosen && !lists.some(({ value }) => value === chosen)
      ? [{ value: chosen, label: 'Deleted watchlist' }]
      : [];
  return [{ value: undefined, label: 'All symbols' }, ...lost, ...lists];
});

const typedDate = ref('');
watch(
  () => results.chosenAsOf,
  (chosen) => (typedDate.value = chosen.slice(0, 10)),
  { immediate: true },
);

/** On the way to typing 2016, the field holds the years 2, 20 and 201. */
function chooseDate({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement;
  if (!validity.rangeUnderflow && !validity.badInput) results.chosenAsOf = value;
}

function screensMenu(): MenuItem[] {
  const saved = screens.saved.map((screen) => ({
    label: screen.name,
    checked: screen.id === screens.draft.id,
    run: () => screens.openSaved(screen),
  }));
  const groups = [...new Set(SCREEN_PRESETS.map(({ group }) => group))].map((group) => ({
    label: group,
    items: SCREEN_PRESETS.filter((preset) => preset.group === group).map((preset) => ({
      label: preset.name,
      run: () => screens.open(draftOfPreset(preset)),
    })),
  }));
  return [
    { label: 'New screen', run: () => runCommand('screener.new') },
    ...(saved.length > 0 ? [{ heading: 'Saved' }, ...saved] : []),
    { heading: 'Presets' },
    ...groups,
  ];
}

function columnsMenu(): MenuItem[] {
  const { view } = screens.draft;
  const toggles = columns.all
    .filter(({ id }) => id !== 'symbol')
    .map(({ id, title }) => ({
      label: title,
      checked: !view.hidden.includes(id),
      keepOpen: true,
      run: () => columns.toggle(id),
    }));
  return [
    { label: 'Add column…', icon: Plus, run: () => editColumn() },
    { label: 'Heat colours', checked: view.heat, keepOpen: true, run: () => (view.heat = !view.heat) },
    'separator',
    ...toggles,
  ];
}

function moreMenu(): MenuItem[] {
  const symbols = results.outdated ? [] : columns.rows.map(({ symbol }) => symbol);
  return [
    addToWatchlistMenu('Add the matches to a watchlist', symbols, { suggestedName: screens.draft.name }),
    ...['screener.export', ...HAND_OVERS.filter((id) => commands.has(id))].map(commandMenuItem),
    'separator',
    ...['screener.save', 'screener.rename', 'screener.delete'].map(commandMenuItem),
  ];
}
</script>

<template>
  <div class="panel-bar">
    <IconButton
      :icon="SlidersHorizontal"
      label="Show the filters"
      :pressed="results.editing"
      @click="results.editing = !results.editing"
    />
    <ChooserMenu :name="screens.draft.name" tip="Saved screens and presets" :items="screensMenu" />
    <IconButton
      v-if="!screens.draft.id"
      :icon="Save"
      label="Save screen"
      @click="runCommand('screener.save')"
    />
    <span class="grow" />
    <UiSelect
      v-model="screens.draft.watchlist"
      class="scope"
      :options="scopes"
      aria-label="Symbols to screen"
    />
    <UiSelect
      v-model="screens.draft.timeframe"
      :options="TIMEFRAMES"
      aria-label="Timeframe of the screen"
      data-tip="By default, each symbol's daily bars, or its finest if it has no daily ones"
    />
    <label
      v-if="navigation.until === null"
      class="row as-of"
      data-tip="Screen as of a past date, on only what was known then"
    >
      <span class="muted">As of</span>
      <input
        id="screen-as-of"
        v-model="typedDate"
        class="input"
        :class="{ muted: !results.chosenAsOf }"
        type="date"
        min="1000-01-01"
        max="9999-12-31"
        @change="chooseDate"
      />
      <span v-if="results.chosenAsOf.includes('T')" class="num"
        >{{ results.chosenAsOf.slice(11, 16) }} UTC</span
      >
    </label>
    <span v-else class="badge accent">As of the replay</span>
    <IconButton
      v-if="results.chosenAsOf"
      :icon="X"
      label="Back to the latest bars"
      small
      @click="results.chosenAsOf = ''"
    />
    <span class="divider" />
    <SegmentedControl v-model="results.display" :options="DISPLAYS" label="Show the results as" />
    <UiMenu :items="columnsMenu" align="end"><IconButton :icon="Columns3" label="Columns" /></UiMenu>
    <UiMenu :items="moreMenu" align="end"><IconButton :icon="Ellipsis" label="More screen actions" /></UiMenu>
  </div>
</template>

<style scoped>
.scope {
  max-width: 170px;
}
.as-of {
  flex: none;
  margin-left: 8px;
  gap: 6px;
}
</style>

<script setup lang="ts">
import { Calculator, Ellipsis, Play, Settings2, SlidersHorizontal, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { SavedRun } from '@shared/api/backtest';
import { BACKTEST_PRESETS } from '@shared/backtest/presets';
import { formatBarTime, formatCount } from '@shared/market/format';
import { commandMenuItem, runCommand } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import SymbolTag from '../app/SymbolTag.vue';
import { SCREEN_TIMEFRAMES } from '../screener/timeframes';
import ChooserMenu from '../ui/ChooserMenu.vue';
import IconButton from '../ui/IconButton.vue';
import type { MenuItem } from '../ui/menu';
import SegmentedControl from '../ui/SegmentedControl.vue';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import UiPopover from '../ui/UiPopover.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useBacktestStore } from './backtest-store';
import { reportViews, runLabel, testScopes, upTo } from './choices';
import { settingsSummary } from './wording';

const TIMEFRAMES = [{ value: undefined, label: 'Default bars' }, ...SCREEN_TIMEFRAMES];

const editing = defineModel<boolean>('editing', { required: true });
const store = useBacktestStore();
const navigation = useNavigationStore();

const scopes = computed(() => {
  const known = testScopes();
  const { scope } = store.draft;
  return known.some(({ value }) => value === scope)
    ? known
    : [...known, { value: scope, label: 'Deleted watchlist' }];
});
const shown = computed(() => (store.view === 'symbols' ? store.scan : store.report));
const warnings = computed(() => shown.value?.warnings ?? []);
const horizon = computed(() => {
  const until = shown.value?.until;
  if (until === undefined) return undefined;
  return until === navigation.until ? 'As of the replay' : upTo(until);
});

function runItem(run: SavedRun): MenuItem {
  return {
    label: runLabel(run),
    detail: formatBarTime(run.ranAt, '1m', navigation.timeZone),
    checked: run.id === store.savedRun?.id,
    run: () => store.reopen(run),
  };
}

function chooserMenu(): MenuItem[] {
  const kept = store.runs.filter((run) => run.kept).map(runItem);
  const recent = store.runs.filter((run) => !run.kept).map(runItem);
  return [
    commandMenuItem('backtest.new'),
    { label: 'Recent runs', disabled: recent.length === 0, items: recent },
    ...(kept.length > 0 ? [{ heading: 'Kept runs' }, ...kept] : []),
    { heading: 'Presets' },
    ...BACKTEST_PRESETS.map(({ name, strategy }) => ({
      label: name,
      run: () => store.start(name, strategy),
    })),
  ];
}

function moreMenu(): MenuItem[] {
  return [
    {
      label: 'Draw the trades on the chart',
      checked: store.drawTrades,
      run: () => (store.drawTrades = !store.drawTrades),
    },
    commandMenuItem('risk.kelly'),
    'separator',
    ...['trades', 'statistics', 'equity', 'months', 'symbols'].map((what) =>
      commandMenuItem(`backtest.export.${what}`),
    ),
    'separator',
    ...['backtest.keep', 'backtest.delete'].map(commandMenuItem),
  ];
}
</script>

<template>
  <div class="panel-bar">
    <IconButton
      :icon="SlidersHorizontal"
      label="Show the rules"
      :pressed="editing"
      @click="editing = !editing"
    />
    <ChooserMenu :name="store.draft.name" tip="Presets and saved runs" :items="chooserMenu" />
    <UiSelect v-model="store.draft.scope" class="scope" :options="scopes" aria-label="Symbols to test" />
    <UiSelect
      v-if="store.draft.scope !== 'chart'"
      v-model="store.draft.timeframe"
      :options="TIMEFRAMES"
      aria-label="Timeframe of the backtest"
    />
    <UiButton
      :variant="store.edited ? 'primary' : 'outline'"
      class="run"
      :icon="Play"
      :tip="store.edited && store.tested ? 'The rules have changed since this result' : undefined"
      @click="store.run"
      >Run</UiButton
    >
    <UiButton
      class="settings muted"
      :icon="Settings2"
      tip="Account, costs, dates and hours"
      aria-label="Account, costs, dates and hours"
      @click="runCommand('backtest.settings')"
    >
      <span class="truncate">{{ settingsSummary(store.draft.strategy) }}</span>
    </UiButton>
    <span class="grow" />
    <span v-if="horizon" class="badge accent" data-tip="A replay hid the later bars from this test">{{
      horizon
    }}</span>
    <UiPopover v-if="warnings.length > 0" align="end">
      <template #trigger>
        <UiButton
          class="warn"
          :icon="TriangleAlert"
          small
          :aria-label="formatCount(warnings.length, 'warning')"
          tip="What to know about this result"
          >{{ warnings.length }}</UiButton
        >
      </template>
      <div class="stack warnings">
        <p v-for="warning in warnings" :key="warning">{{ warning }}</p>
      </div>
    </UiPopover>
    <template v-if="store.report && store.view !== 'symbols'">
      <SymbolTag :symbol="store.report.symbol" />
      <span class="muted">{{ store.report.timeframe }}</span>
      <span class="divider" />
    </template>
    <SegmentedControl
      v-if="store.report || store.scan"
      v-model="store.view"
      :options="reportViews()"
      label="Part of the report"
    />
    <IconButton :icon="Calculator" label="Risk calculator" @click="runCommand('risk.size')" />
    <UiMenu :items="moreMenu" align="end"
      ><IconButton :icon="Ellipsis" label="More backtest actions"
    /></UiMenu>
  </div>
</template>

<style scoped>
.scope {
  max-width: 150px;
}
.run {
  width: 72px;
}
.settings {
  min-width: 44px;
  max-width: max-content;
  flex: 1000 1 0;
  font-weight: 400;
}
.settings :deep(svg) {
  flex: none;
}
.badge {
  flex: none;
}
.warn {
  color: var(--warning);
}
.warnings {
  max-width: 380px;
}
</style>

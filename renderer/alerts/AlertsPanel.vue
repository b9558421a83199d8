<script setup lang="ts">
import { Bell, BellPlus, Ellipsis } from '@lucide/vue';
import { useTimestamp, useVirtualList } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
import type { AlertStatus } from '@shared/alerts/alert';
import { formatCount } from '@shared/market/format';
import { runCommand, shortcutOf } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import type { MenuItem } from '../ui/menu';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import { matching } from '../ui/word-search';
import AlertRow from './AlertRow.vue';
import { isWatching, useAlertsStore } from './alerts-store';
import { bulkMenu } from './bulk-commands';

const ROW_HEIGHT = 70;

const store = useAlertsStore();
const navigation = useNavigationStore();
const now = useTimestamp({ interval: 30_000 });
const search = ref('');

/** As a share of the value. Alerts with no distance go last. */
function shareAway(alert: AlertStatus): number {
  const { reading } = alert;
  const share = reading && isWatching(alert) ? Math.abs(reading.level / reading.value - 1) : NaN;
  return Number.isFinite(share) ? share : Number.MAX_VALUE;
}

const shown = computed(() => {
  const matches = matching(
    store.alerts ?? [],
    search.value,
    ({ scope, name, description, state }) =>
      `${scope.kind === 'symbol' ? scope.symbol : ''} ${name} ${description} ${state}`,
  ).toReversed();
  return store.nearestFirst ? matches.sort((a, b) => shareAway(a) - shareAway(b)) : matches;
});
const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(shown, { itemHeight: ROW_HEIGHT });
watch([search, () => store.nearestFirst], () => scrollTo(0));

function menu(): MenuItem[] {
  return [
    { label: 'Newest first', checked: !store.nearestFirst, run: () => (store.nearestFirst = false) },
    { label: 'Nearest first', checked: store.nearestFirst, run: () => (store.nearestFirst = true) },
    'separator',
    ...bulkMenu(shown.value, search.value.trim() !== ''),
  ];
}

/** Down from the filter, and between the rows. */
function step(event: KeyboardEvent, by: 1 | -1): void {
  const { target, currentTarget } = event;
  if (!(target as Element).matches('input, li')) return;
  event.preventDefault();
  const stops = [...(currentTarget as Element).querySelectorAll<HTMLElement>('input, li')];
  stops[stops.indexOf(target as HTMLElement) + by]?.focus();
}
</script>

<template>
  <div class="panel" @keydown.down="step($event, 1)" @keydown.up="step($event, -1)">
    <EmptyState v-if="store.error" state="error" title="The alerts could not be read" :message="store.error">
      <UiButton variant="outline" @click="store.refresh">Try again</UiButton>
    </EmptyState>
    <EmptyState v-else-if="!store.alerts" state="loading" title="Reading the alerts" />
    <EmptyState
      v-else-if="store.alerts.length === 0"
      :icon="Bell"
      title="No alerts yet"
      message="Right-click the chart to set one at a price. It fires when newer bars arrive."
    >
      <UiButton variant="primary" :disabled="!navigation.symbol" @click="runCommand('alerts.new')"
        >New alert</UiButton
      >
    </EmptyState>
    <template v-else>
      <div class="panel-bar">
        <input
          id="alert-filter"
          v-model="search"
          class="input grow"
          type="search"
          :placeholder="`Filter ${formatCount(store.alerts.length, 'alert')}`"
          aria-label="Filter alerts"
        />
        <IconButton
          :icon="BellPlus"
          label="New alert"
          :shortcut="shortcutOf('alerts.new')"
          @click="runCommand('alerts.new')"
        />
        <UiMenu :items="menu" align="end"
          ><IconButton :icon="Ellipsis" label="Actions on all alerts"
        /></UiMenu>
      </div>
      <EmptyState v-if="shown.length === 0" title="No alert matches" />
      <div v-else v-bind="containerProps" class="grow">
        <ul v-bind="wrapperProps" aria-label="Alerts">
          <AlertRow
            v-for="{ data } in list"
            :key="data.id"
            :alert="data"
            :now="now"
            :style="{ height: `${ROW_HEIGHT}px` }"
          />
        </ul>
      </div>
    </template>
  </div>
</template>

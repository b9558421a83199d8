<script setup lang="ts">
import { Ellipsis, Webhook } from '@lucide/vue';
import { computed } from 'vue';
import type { AlertState, AlertStatus } from '@shared/alerts/alert';
import { drawingIdsOf } from '@shared/alerts/condition';
import { formatBarTime, formatNumber } from '@shared/market/format';
import { useNavigationStore } from '../app/navigation';
import SymbolTag from '../app/SymbolTag.vue';
import IconButton from '../ui/IconButton.vue';
import { openContextMenu } from '../ui/menu';
import UiMenu from '../ui/UiMenu.vue';
import { useWatchlistStore } from '../watchlist/watchlists';
import { alertMenu, toggleAction } from './alert-menu';
import { isWatching, titleOf, useAlertsStore } from './alerts-store';
import { editAlert } from './new-alert';
import { dataAge, distanceOf, FREQUENCY_LABELS, localTime } from './words';

const props = defineProps<{ alert: AlertStatus; now: number }>();

const STATES: Record<AlertState, { label: string; tone?: string }> = {
  active: { label: 'Active', tone: 'accent' },
  snoozed: { label: 'Snoozed', tone: 'warning' },
  paused: { label: 'Paused' },
  fired: { label: 'Fired' },
  expired: { label: 'Expired' },
  broken: { label: 'Broken', tone: 'danger' },
};

const store = useAlertsStore();
const navigation = useNavigationStore();
const watchlists = useWatchlistStore();
const toggle = computed(() => toggleAction(props.alert));
const age = computed(() => props.alert.data && dataAge(props.alert.data, props.now));
// During a replay the distance would give away where the price ends up.
const distance = computed(
  () => navigation.until === null && isWatching(props.alert) && distanceOf(props.alert),
);

/** Tells apart alerts on unnamed lines. */
const drawnLevel = computed(() => {
  const { reading, condition } = props.alert;
  return distance.value && reading && drawingIdsOf(condition).length > 0 && formatNumber(reading.level);
});

const scopeName = computed(() => {
  const { scope } = props.alert;
  return scope.kind === 'watchlist'
    ? (watchlists.lists.find(({ id }) => id === scope.id)?.name ?? 'Watchlist')
    : 'Every symbol';
});
const stateTip = computed(() => {
  const { state, snoozedUntil, expiresAt } = props.alert;
  if (state === 'snoozed' && snoozedUntil) return `Logs quietly until ${localTime(snoozedUntil)}`;
  return expiresAt ? `Expiry: ${localTime(expiresAt)}` : undefined;
});
const ageTip = computed(() => {
  const { data } = props.alert;
  if (!data) return undefined;
  const last = `Last bar: ${formatBarTime(data.time, data.timeframe, data.timezone)}.`;
  return age.value?.stale ? `${last} It can fire only when newer bars arrive.` : last;
});

/** The focus moves on first, or it would be lost with the row. */
function remove({ target }: KeyboardEvent): Promise<void> {
  const row = target as Element;
  ((row.nextElementSibling ?? row.previousElementSibling) as HTMLElement | null)?.focus();
  return store.remove([props.alert]);
}

function show(): void {
  const { scope, timeframe, data } = props.alert;
  if (scope.kind === 'symbol' && data) navigation.show({ symbol: scope.symbol, timeframe });
}
</script>

<template>
  <li
    class="alert"
    :class="{ resting: !isWatching(alert) }"
    tabindex="0"
    @click="show"
    @dblclick="editAlert(alert)"
    @keydown.enter.self.prevent="editAlert(alert)"
    @keydown.space.self.prevent="toggle.run?.()"
    @keydown.delete.self.prevent="remove"
    @contextmenu.prevent="openContextMenu($event, alertMenu(alert))"
  >
    <div class="row head">
      <SymbolTag v-if="alert.scope.kind === 'symbol'" :symbol="alert.scope.symbol" />
      <strong v-else class="truncate">{{ scopeName }}</strong>
      <span class="muted">{{ alert.timeframe }}</span>
      <span class="badge" :class="STATES[alert.state].tone" :data-tip="stateTip">{{
        STATES[alert.state].label
      }}</span>
      <Webhook v-if="alert.webhook" class="muted" :size="13" data-tip="Sends a webhook" />
      <span class="grow" />
      <span class="actions" @click.stop @dblclick.stop>
        <IconButton
          v-if="toggle.icon"
          small
          :icon="toggle.icon"
          :label="toggle.label"
          @click="toggle.run?.()"
        />
        <UiMenu :items="() => alertMenu(alert)" align="end"
          ><IconButton small :icon="Ellipsis" label="More"
        /></UiMenu>
      </span>
    </div>
    <div class="row">
      <span class="grow truncate title" :data-tip="alert.description">{{ titleOf(alert) }}</span>
      <span
        v-if="distance && alert.reading"
        class="num"
        :data-tip="`From ${formatNumber(alert.reading.value)} to ${formatNumber(alert.reading.level)}`"
      >
        {{ distance }} <span class="muted">away</span>
      </span>
    </div>
    <div class="row foot">
      <span v-if="alert.problem" class="error-text grow truncate" :data-tip="alert.problem">{{
        alert.problem
      }}</span>
      <span v-else class="muted grow truncate">
        {{ FREQUENCY_LABELS[alert.frequency] }}<template v-if="drawnLevel"> · at {{ drawnLevel }}</template
        ><template v-if="alert.firings > 0 && alert.state !== 'fired'">
          · fired {{ formatNumber(alert.firings, 0) }}×</template
        >
      </span>
      <span
        v-if="age && alert.state !== 'broken'"
        class="age"
        :class="age.stale && isWatching(alert) ? 'stale' : 'muted'"
        :data-tip="ageTip"
        >{{ age.text }}</span
      >
    </div>
  </li>
</template>

<style scoped>
.alert {
  padding: 5px 10px 0;
  border-bottom: 1px solid var(--border);
  cursor: default;
  outline-offset: -2px;
}
.alert:hover {
  background: var(--hover);
}
.head {
  gap: 6px;
}
.head strong {
  font-weight: 600;
}
.resting .title {
  color: var(--text-muted);
}
.actions {
  display: flex;
  margin-right: -4px;
  opacity: 0;
}
.alert:is(:hover, :focus-within) .actions,
.actions:has([data-state='open']) {
  opacity: 1;
}
.foot {
  margin-top: 1px;
  font-size: 11.5px;
}
.age {
  white-space: nowrap;
}
.stale {
  color: var(--warning);
}
</style>

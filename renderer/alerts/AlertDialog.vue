<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { FREQUENCIES, type AlertDraft } from '@shared/alerts/alert';
import type { SavedScreen } from '@shared/api/screener';
import { toErrorInfo } from '@shared/errors';
import { formatBarTime, formatCount } from '@shared/market/format';
import { DAY, isIntraday } from '@shared/market/timeframe';
import { useLayoutStore } from '../app/layout';
import { useMarketStore } from '../app/market';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import { plain } from '../bridge/plain';
import { TIMEFRAMES } from '../chart/chart-commands';
import { offersTimeframe } from '../chart/chart-store';
import { useDrawingsStore } from '../drawings/drawings-store';
import DateTimeInput from '../ui/DateTimeInput.vue';
import NumberInput from '../ui/NumberInput.vue';
import { showError } from '../ui/toasts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useWatchlistStore } from '../watchlist/watchlists';
import { useAlertsStore } from './alerts-store';
import { askToNotify } from './announce';
import ConditionFields from './ConditionFields.vue';
import DeliveryFields from './DeliveryFields.vue';
import { lastClose } from './last-close';
import { usePreview } from './use-preview';
import { FREQUENCY_LABELS, LOCAL_ZONE } from './words';

const props = defineProps<{ alert: AlertDraft }>();
const emit = defineEmits<{ close: [] }>();

const FREQUENCY_OPTIONS = FREQUENCIES.map((value) => ({ value, label: FREQUENCY_LABELS[value] }));

const store = useAlertsStore();
const layout = useLayoutStore();
const market = useMarketStore();
const navigation = useNavigationStore();
const watchlists = useWatchlistStore();
const draft = ref(plain(props.alert));
const symbol = props.alert.scope.kind === 'symbol' ? props.alert.scope.symbol : navigation.symbol;
const drawings = useDrawingsStore();
const screens = shallowRef<SavedScreen[]>([]);
const price = ref(0);
const problem = ref<string>();
const saving = ref(false);
const { result: preview, error: previewError } = usePreview(draft, symbol);

engine.call('screens.list', {}).then((list) => (screens.value = list), showError);
if (symbol) lastClose(symbol).then((close) => (price.value = Number(close.toPrecision(7))), showError);

const scopes = computed(() => [
  ...(symbol ? [{ value: 'symbol', label: symbol }] : []),
  { value: 'all', label: 'Every symbol' },
  ...watchlists.lists.map(({ id, name }) => ({ value: `watchlist ${id}`, label: name, group: 'Watchlists' })),
]);
const scope = computed({
  get: () =>
    draft.value.scope.kind === 'watchlist' ? `watchlist ${draft.value.scope.id}` : draft.value.scope.kind,
  set(value: string) {
    if (value === 'symbol' && symbol) draft.value.scope = { kind: 'symbol', symbol };
    else
      draft.value.scope =
        value === 'all' ? { kind: 'all' } : { kind: 'watchlist', id: value.slice('watchlist '.length) };
  },
});
const timeframes = computed(() => {
  const offered = TIMEFRAMES.filter(
    (each) => scope.value !== 'symbol' || offersTimeframe(market.find(symbol), each),
  );
  const all = new Set([...(scope.value === 'symbol' ? [] : [undefined]), ...offered, draft.value.timeframe]);
  return [...all].map((value) => ({ value, label: value ? `${value} bars` : 'Default bars' }));
});
const expiry = computed({
  get: () => draft.value.expiresAt ?? 0,
  set: (time: number) => (draft.value.expiresAt = time || null),
});

const verdict = computed(() => {
  if (!preview.value) return undefined;
  const { times, bars, timeframe } = preview.value;
  const span = `in ${formatCount(bars, 'bar')} of ${symbol}`;
  const last = times.at(-1);
  if (last === undefined) return `Would never have fired ${span}.`;
  return `Would have fired ${formatCount(times.length, 'time')} ${span}, last on ${formatBarTime(last, timeframe, navigation.timeZone)}.`;
});

async function save(): Promise<void> {
  if (saving.value) return;
  saving.value = true;
  try {
    await store.save(draft.value);
    if (draft.value.notify) askToNotify();
    emit('close');
  } catch (error) {
    const { condition } = draft.value;
    problem.value =
      condition.kind === 'screen' && !condition.id ? previewError.value : toErrorInfo(error).message;
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <UiDialog
    :title="alert.id ? 'Edit alert' : 'New alert'"
    :corner="layout.side.open ? 'right' : 'left'"
    :width="400"
    clear
    flush
    @submit="save"
    @close="emit('close')"
  >
    <div class="form fields" @input="problem = undefined">
      <span>Watch</span>
      <div class="row">
        <UiSelect v-model="scope" class="grow" :options="scopes" aria-label="Watch" />
        <UiSelect v-model="draft.timeframe" class="timeframe" :options="timeframes" aria-label="Timeframe" />
      </div>
      <ConditionFields
        v-model="draft.condition"
        :drawings="drawings.of(symbol)"
        :screens="screens"
        :price="price"
        :intraday="draft.timeframe !== undefined && isIntraday(draft.timeframe)"
      />
      <hr />
      <span>Fire</span>
      <div class="row">
        <UiSelect
          v-model="draft.frequency"
          class="grow"
          :options="FREQUENCY_OPTIONS"
          aria-label="How often"
        />
        <template v-if="draft.frequency === 'every'">
          <span class="muted">then rest</span>
          <NumberInput
            v-model="draft.cooldownMinutes"
            class="minutes"
            :min="0"
            :max="1e6"
            aria-label="Cooldown in minutes"
          />
          <span class="muted">min</span>
        </template>
      </div>
      <span>Expires</span>
      <div class="row">
        <DateTimeInput v-if="expiry" v-model="expiry" class="grow" :zone="LOCAL_ZONE" aria-label="Expires" />
        <span v-else class="grow">Never</span>
        <UiButton small variant="outline" @click="expiry = expiry ? 0 : Date.now() + 30 * DAY">{{
          expiry ? 'Never' : 'Set a time'
        }}</UiButton>
      </div>
      <hr />
      <DeliveryFields v-model="draft" />
    </div>
    <p v-if="problem ?? previewError" class="notice danger verdict" role="alert">
      {{ problem ?? previewError }}
    </p>
    <p v-else-if="symbol" class="notice verdict" role="status">
      <span v-if="verdict" class="mark" />{{ verdict ?? 'Looking back over the history…' }}
    </p>
    <template #footer>
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="saving">{{
        alert.id ? 'Save' : 'Create alert'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  min-height: 0;
  padding: 14px 18px 10px;
  gap: 8px 12px;
  grid-template-columns: 72px minmax(0, 1fr);
  overflow-y: auto;
}
hr {
  width: 100%;
  margin: 3px 0;
  border: 0;
  border-top: 1px solid var(--border);
  grid-column: 1 / -1;
}
.timeframe {
  width: 112px;
}
.minutes {
  width: 58px;
}
.verdict {
  flex: none;
  margin: 2px 18px 12px;
}
.mark {
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 8px 1px 1px;
  background: var(--orange);
  rotate: 45deg;
}
</style>

<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { parseTickers, type Feed } from '@shared/api/feeds';
import { formatCount } from '@shared/market/format';
import { DAY, defaultTimeframe, timeframeMillis, type Timeframe } from '@shared/market/timeframe';
import { engine } from '../bridge/engine';
import DateTimeInput from '../ui/DateTimeInput.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useFeedsStore } from './feeds-store';
import SaveDialog from './SaveDialog.vue';
import { SCHEDULES } from './wording';

const { feed = undefined } = defineProps<{ feed?: Feed }>();
const store = useFeedsStore();

/** Ten years of daily bars, or about 20,000 intraday ones. */
function usualStart(timeframe: Timeframe): number {
  return Math.floor((Date.now() - Math.min(3653 * DAY, 20_000 * timeframeMillis(timeframe))) / DAY) * DAY;
}

const firstProvider = store.providers?.[0];
const firstTimeframe = defaultTimeframe(firstProvider?.timeframes ?? []);
const draft = reactive<Feed>({
  id: crypto.randomUUID().slice(0, 8),
  provider: firstProvider?.id ?? '',
  tickers: [],
  timeframe: firstTimeframe,
  since: usualStart(firstTimeframe),
  schedule: 60,
  paused: false,
  ...feed,
});
const pasted = ref(draft.tickers.join(', '));
const tickers = computed(() => parseTickers(pasted.value));
const provider = computed(() => store.providers?.find(({ id }) => id === draft.provider));
const providers = computed(() => (store.providers ?? []).map(({ id, name }) => ({ value: id, label: name })));
const timeframes = computed(() =>
  (provider.value?.timeframes ?? []).map((value) => ({ value, label: value })),
);
const schedules = computed(() => SCHEDULES.filter(({ value }) => value !== 'live' || provider.value?.live));

watch(provider, (chosen) => {
  if (!chosen?.timeframes.includes(draft.timeframe))
    draft.timeframe = defaultTimeframe(chosen?.timeframes ?? []);
  if (draft.schedule === 'live' && !chosen?.live) draft.schedule = 60;
});
watch(
  () => draft.timeframe,
  (timeframe, before) => {
    if (draft.since === usualStart(before)) draft.since = usualStart(timeframe);
  },
);

async function save(): Promise<Feed> {
  const saved = { ...draft, tickers: tickers.value };
  await engine.call('feeds.save', saved);
  return saved;
}
</script>

<template>
  <SaveDialog :title="feed ? 'Edit feed' : 'Add a feed'" :action="feed ? 'Save' : 'Add feed'" :save="save">
    <span>Provider</span>
    <UiSelect v-model="draft.provider" :options="providers" aria-label="Provider" />
    <span />
    <p class="muted">{{ provider?.description }}</p>
    <span>Tickers</span>
    <textarea
      v-model="pasted"
      class="input"
      rows="4"
      aria-label="Tickers"
      :placeholder="provider?.example"
      spellcheck="false"
      autofocus
    />
    <span />
    <p class="muted">
      {{
        tickers.length > 0
          ? formatCount(tickers.length, 'ticker')
          : 'Paste a list, with commas, spaces or a line each.'
      }}
    </p>
    <span>Timeframe</span>
    <UiSelect v-model="draft.timeframe" :options="timeframes" aria-label="Timeframe" />
    <span>History from</span>
    <DateTimeInput v-model="draft.since" aria-label="History from" />
    <span>Update</span>
    <UiSelect v-model="draft.schedule" :options="schedules" aria-label="Update" />
  </SaveDialog>
</template>

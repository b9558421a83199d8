<script setup lang="ts">
import { computed } from 'vue';
import type { FilePreview, ImportOptions } from '@shared/api/import';
import { formatBarTime, formatCount, formatNumber } from '@shared/market/format';
import { isIntraday } from '@shared/market/timeframe';
import MiniCandles from '@renderer/ui/MiniCandles.vue';
import UiButton from '@renderer/ui/UiButton.vue';
import ColumnTable from './ColumnTable.vue';
import FileOptions from './FileOptions.vue';
import type { ImportSession } from './import-session';
import { questionOf, withoutFlags } from './wording';

const { session, file, toAll } = defineProps<{ session: ImportSession; file: FilePreview; toAll: boolean }>();

const options = computed(() => session.optionsOf(file.id));
const question = computed(() => file.problem && questionOf(file.problem));
const span = computed(() => {
  if (!file.sample) return [];
  const { bars, timeframe, timezone } = file.sample;
  return [bars.time[0], bars.time[bars.time.length - 1]].map((time) =>
    formatBarTime(time, timeframe, timezone),
  );
});

/** Intraday times with no zone written, chosen or stored are taken as UTC, which is often wrong. */
const zoneAssumed = computed(() => {
  const { sample, columns, rows } = file;
  if (!sample || !isIntraday(sample.timeframe) || sample.timezone !== 'UTC' || options.value.timezone)
    return false;
  const isTime = (_: unknown, index: number): boolean =>
    columns[index]?.role === 'time' || columns[index]?.role === 'clock';
  const headings = columns.filter(isTime).map(({ heading }) => heading);
  const written = rows.at(-1)?.filter(isTime).join(' ') ?? '';
  return (
    !/utc|gmt/i.test(headings.join()) && !/^\d{9,}(\.\d+)?$|:\d\d(\.\d+)? ?(Z|UTC|GMT|[+-]\d)/.test(written)
  );
});

function correct(change: ImportOptions): Promise<void> {
  // One symbol for every file would pour different histories into it.
  return session.correct(change, toAll && !('symbol' in change) ? undefined : [file.id]);
}
</script>

<template>
  <div class="detail stack grow">
    <div
      v-if="file.problem"
      class="notice stack problem"
      :class="question ? 'warning' : 'danger'"
      role="alert"
    >
      <strong>{{ question?.ask ?? `${file.name} cannot be imported as it is` }}</strong>
      <span>{{ withoutFlags(file.problem.message) }}</span>
      <div v-if="question" class="row answers">
        <UiButton
          v-for="answer in question.answers"
          :key="answer.label"
          variant="outline"
          @click="correct(answer.options)"
          >{{ answer.label }}</UiButton
        >
      </div>
    </div>
    <div v-if="file.format" class="upper">
      <FileOptions :file="file" :options="options" @correct="correct" />
      <figure class="stack">
        <template v-if="file.sample">
          <figcaption class="row">
            <strong class="truncate">{{ file.sample.symbol }}</strong>
            <span class="muted grow truncate">
              {{ file.sample.timeframe }} · {{ formatCount(file.sample.bars.time.length, 'sample bar') }}
            </span>
            <span class="num">{{ formatNumber(file.sample.bars.close.at(-1)) }}</span>
          </figcaption>
          <MiniCandles
            class="candles"
            :bars="file.sample.bars"
            :slots="Math.max(30, file.sample.bars.time.length)"
          />
          <div class="row muted">
            <small class="grow">{{ span[0] }}</small><small>{{ span[1] }}</small>
          </div>
        </template>
        <template v-else-if="file.facts?.entries.length">
          <figcaption class="section-title">Read as</figcaption>
          <span v-for="(entry, index) in file.facts.entries" :key="index" class="truncate entry">{{
            entry
          }}</span>
        </template>
        <span v-else class="muted waiting">{{
          file.problem ? 'The preview shows once the file can be read.' : 'There are no prices here.'
        }}</span>
      </figure>
    </div>
    <p v-if="zoneAssumed" class="notice warning">
      The file does not say which zone its times are in, so they are read as UTC. If they are local times,
      choose the time zone above.
    </p>
    <p
      v-for="{ message, outcome } in file.notices"
      :key="message"
      class="notice"
      :class="{ warning: outcome !== 'info' }"
    >
      {{ withoutFlags(message) }}
    </p>
    <ColumnTable v-if="file.rows.length > 0" :file="file" @correct="correct" />
  </div>
</template>

<style scoped>
.answers {
  flex-wrap: wrap;
}

.detail {
  padding: 14px 18px;
  overflow-y: auto;
}
.detail > * {
  flex: none;
}
.problem {
  padding: 10px 12px;
  gap: 6px;
}
.problem .button {
  background: var(--surface-raised);
}
.upper {
  display: grid;
  grid-template-columns: 3fr 2fr;
  gap: 18px;
}
figure {
  min-width: 0;
  padding: 10px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  margin: 0;
  background: var(--surface);
  gap: 5px;
}
.candles {
  width: 100%;
  height: 110px;
}
.entry {
  font-variant-numeric: tabular-nums;
}
.waiting {
  margin: auto;
}
</style>

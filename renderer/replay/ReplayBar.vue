<script setup lang="ts">
import { BellRing, Pause, Play, X } from '@lucide/vue';
import { computed, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { formatCount, formatNumber } from '@shared/market/format';
import { isIntraday } from '@shared/market/timeframe';
import { clamp } from '@shared/util/clamp';
import { runCommand, shortcutOf } from '../app/commands';
import { useNavigationStore } from '../app/navigation';
import { useChartStore } from '../chart/chart-store';
import type { ChartSurface } from '../chart/surface';
import CommandButton from '../chart/toolbar/CommandButton.vue';
import DateTimeInput from '../ui/DateTimeInput.vue';
import IconButton from '../ui/IconButton.vue';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import { speedLabel, SPEEDS, useReplayStore } from './replay-store';

const { surface } = defineProps<{ surface: ChartSurface }>();

const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: speedLabel(value) }));

const replay = useReplayStore();
const charts = useChartStore();
const navigation = useNavigationStore();
const shown = computed(() => (replay.active || replay.picking) && charts.activeView === surface);
const lastBar = ref(0);
const typed = ref(0);

function noteLastBar(): void {
  const { window } = surface.data ?? {};
  if (window && window.offset + window.bars.time.length === window.total)
    lastBar.value = window.bars.time.at(-1) ?? 0;
}
noteLastBar();
watch(useTemplateRef('field'), (field) => {
  if (!field) return;
  // The bar in the middle of the view, so that Enter alone starts and only a part has to be retyped.
  const { from, to } = surface.panes[0].projection();
  const time = surface.data?.window.bars.time ?? [];
  typed.value = time[clamp(Math.round((from + to) / 2), 0, time.length - 1)] ?? 0;
  (field.$el as HTMLElement).focus();
});
onScopeDispose(surface.on('data', noteLastBar));
</script>

<template>
  <div v-if="shown" class="replay-bar floating row" role="toolbar" aria-label="Replay">
    <form
      v-if="replay.picking"
      class="row"
      @keydown.esc="replay.picking = false"
      @submit.prevent="typed && replay.startAt(typed)"
    >
      <span class="hint">Click the bar to start from, or</span>
      <DateTimeInput
        ref="field"
        v-model="typed"
        aria-label="Start of the replay"
        :zone="isIntraday(navigation.timeframe) ? navigation.timeZone : undefined"
      />
      <UiButton variant="outline" type="submit" :disabled="!typed">Start</UiButton>
    </form>
    <template v-else>
      <CommandButton command="replay.pick" />
      <span class="divider" />
      <CommandButton command="replay.back" />
      <IconButton
        :icon="replay.playing ? Pause : Play"
        :label="replay.playing ? 'Pause' : 'Play'"
        :shortcut="shortcutOf('replay.play')"
        :pressed="replay.playing"
        @click="runCommand('replay.play')"
      />
      <CommandButton command="replay.forward" />
      <UiSelect v-model="replay.speed" :options="SPEED_OPTIONS" aria-label="Speed" />
      <span v-if="lastBar" class="num time">{{ surface.formatTime(lastBar) }}</span>
      <span class="divider" />
      <UiButton
        :icon="BellRing"
        :class="{ fired: replay.log.length > 0 }"
        :aria-label="formatCount(replay.log.length, 'rehearsed firing')"
        tip="Alerts rehearse into a log of their own, and send nothing"
        @click="runCommand('panel.alert-log')"
      >
        {{ formatNumber(replay.log.length, 0) }}
      </UiButton>
    </template>
    <IconButton
      :icon="X"
      :label="replay.picking ? 'Cancel' : 'End the replay'"
      @click="replay.picking ? (replay.picking = false) : replay.stop()"
    />
  </div>
</template>

<style scoped>
.replay-bar {
  position: absolute;
  z-index: 5;
  bottom: 38px;
  left: 50%;
  max-width: calc(100% - 16px);
  padding: 4px;
  gap: 2px;
  pointer-events: auto;
  translate: -50%;
  white-space: nowrap;
}
.hint {
  padding-left: 8px;
}
.time {
  /* Wide enough for any date, so that the buttons stay under the pointer. */
  min-width: 126px;
  padding: 0 4px 0 8px;
  text-align: center;
}
.fired {
  color: var(--warning);
}
@container (width < 520px) {
  .hint,
  .time {
    display: none;
  }
}
</style>

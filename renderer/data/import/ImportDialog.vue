<script setup lang="ts">
import { FolderOpen, Upload } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { formatCount } from '@shared/market/format';
import { useJobsStore } from '@renderer/app/jobs';
import { useMarketStore } from '@renderer/app/market';
import EmptyState from '@renderer/ui/EmptyState.vue';
import ProgressBar from '@renderer/ui/ProgressBar.vue';
import UiButton from '@renderer/ui/UiButton.vue';
import UiDialog from '@renderer/ui/UiDialog.vue';
import { useDataView } from '../data-view';
import { openDataView } from '../open-data-view';
import FileDetail from './FileDetail.vue';
import FileList from './FileList.vue';
import { useImportSession } from './import-session';
import ImportResult from './ImportResult.vue';
import { chooseFiles, chooseFolder } from './sources';
import { addSources } from './arrivals';
import { withoutFlags } from './wording';

const emit = defineEmits<{ close: [] }>();
const session = useImportSession();
const jobs = useJobsStore();
const market = useMarketStore();
const view = useDataView();

const chosen = ref<string>();
const toAll = ref(false);
const file = computed(
  () => session.files.find(({ id }) => id === chosen.value) ?? session.troubled.at(0) ?? session.files.at(0),
);
const several = computed(() => session.files.length > 1);
const previewing = computed(() => file.value && !session.jobId && !session.report);
const chartable = computed(() => session.report?.symbols.find((symbol) => market.find(symbol)));
const action = computed(() => {
  if (session.more) return 'Import all files';
  return several.value ? `Import ${formatCount(session.included.length, 'file')}` : 'Import';
});

// The button that had the focus has gone, and Enter should take the next step.
const next = useTemplateRef<{ $el: HTMLElement }>('next');
watch(
  [next, () => session.ready],
  () => !document.activeElement?.matches('input, select, button') && next.value?.$el.focus(),
  { flush: 'post' },
);

function chart(symbol: string): void {
  const sample = session.included.find((each) => each.sample?.symbol === symbol)?.sample;
  view.chart({ symbol, timeframe: sample?.timeframe });
  emit('close');
}

function checkHealth(): void {
  emit('close');
  void openDataView('health');
}

const close = (): void => emit('close');
</script>

<template>
  <UiDialog
    :title="previewing && !several ? `Import ${file?.name}` : 'Import'"
    :width="previewing ? (several ? 1140 : 920) : 600"
    :height="previewing ? 660 : undefined"
    :flush="previewing"
    @close="close"
  >
    <div v-if="session.jobId" class="stack running">
      <strong>Importing {{ several ? 'the files' : file?.name }}…</strong>
      <ProgressBar :value="jobs.progressOf(session.jobId)" label="Import progress" />
      <span class="muted">Everything goes in at once at the end, so cancelling changes nothing.</span>
    </div>
    <ImportResult v-else-if="session.report" :report="session.report" @chart="chart" />
    <template v-else-if="file">
      <p v-if="session.failure" class="notice failure" :class="{ danger: !session.cancelled }" role="alert">
        {{ withoutFlags(session.failure) }}
      </p>
      <div class="preview">
        <FileList v-if="several" :session="session" :shown="file.id" @show="chosen = $event" />
        <FileDetail :session="session" :file="file" :to-all="toAll" @input="chosen = file.id" />
      </div>
    </template>
    <EmptyState v-else-if="session.busy" class="zone" state="loading" title="Reading…" />
    <div v-else class="stack">
      <p v-if="session.failure" class="notice danger" role="alert">{{ withoutFlags(session.failure) }}</p>
      <p v-else-if="session.nothingFound" class="notice warning" role="alert">
        There are no data files in what you chose.
      </p>
      <EmptyState
        class="zone"
        :icon="Upload"
        title="Drop files or folders anywhere on the window"
        message="Price bars, splits, dividends, fundamentals or symbol lists, as CSV, text, JSON, xlsx or Parquet, zipped or not."
      >
        <UiButton
          variant="primary"
          autofocus
          @click="
            session.clear();
            addSources(chooseFiles);
          "
          >Choose files…</UiButton
        >
        <UiButton
          variant="outline"
          :icon="FolderOpen"
          @click="
            session.clear();
            addSources(chooseFolder);
          "
          >Choose a folder…</UiButton
        >
      </EmptyState>
    </div>

    <template v-if="session.jobId" #footer>
      <UiButton variant="outline" @click="jobs.cancel(session.jobId)">Cancel import</UiButton>
    </template>
    <template v-else-if="session.report" #footer>
      <UiButton @click="session.clear()">Import more…</UiButton>
      <UiButton v-if="session.report.bars > 0" @click="checkHealth">Check health</UiButton>
      <span class="grow" />
      <UiButton variant="outline" @click="close">Done</UiButton>
      <UiButton v-if="chartable" ref="next" variant="primary" @click="chart(chartable)"
        >Chart {{ chartable }}</UiButton
      >
    </template>
    <template v-else-if="file" #footer>
      <UiButton @click="addSources(chooseFiles)">Add files…</UiButton>
      <label v-if="several" class="row"
        ><input v-model="toAll" type="checkbox" />Apply my changes to every file</label
      >
      <span class="grow num muted" role="status">
        <template v-if="session.busy">Reading…</template>
        <template v-else-if="several && session.troubled.length > 0"
          >Settle or untick {{ formatCount(session.troubled.length, 'file') }} first</template
        >
      </span>
      <UiButton variant="outline" @click="close">Cancel</UiButton>
      <UiButton ref="next" variant="primary" :disabled="!session.ready" @click="session.run()">{{
        action
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.preview {
  display: flex;
  min-height: 0;
  flex: 1;
}
.failure {
  border-radius: 0;
  padding-inline: 18px;
}
.running {
  padding: 20px 0;
}
.running > [role='progressbar'] {
  width: 100%;
}
.zone {
  min-height: 240px;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius-large);
}
</style>

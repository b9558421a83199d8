<script setup lang="ts">
import { computed } from 'vue';
import { openDataView } from '../data/open-data-view';
import UiButton from '../ui/UiButton.vue';
import ConditionTag from './ConditionTag.vue';
import { useFeedsStore } from './feeds-store';
import { feedCondition, folderCondition, type Condition } from './wording';

const URGENCY: Condition['tone'][] = ['warning', 'quiet', 'busy', 'good'];

const store = useFeedsStore();

/** The one source that most needs looking at. */
const shown = computed(() => {
  const feeds = (store.feeds ?? []).map((status) => {
    const { provider, paused } = status.feed;
    return {
      tab: 'feeds',
      name: store.providerName(provider),
      paused,
      tip: status.message,
      ...feedCondition(status),
    };
  });
  const folders = (store.folders ?? []).map((status) => {
    return {
      tab: 'folders',
      name: 'Folders',
      paused: status.folder.paused,
      tip: status.message,
      ...folderCondition(status),
    };
  });
  return [...feeds, ...folders]
    .filter(({ paused }) => !paused)
    .sort((a, b) => URGENCY.indexOf(a.tone) - URGENCY.indexOf(b.tone))
    .at(0);
});
</script>

<template>
  <UiButton
    v-if="shown"
    small
    class="state"
    :tip="shown.tip ?? 'Feeds and watched folders'"
    @click="openDataView(shown.tab)"
  >
    <ConditionTag :condition="{ tone: shown.tone, label: `${shown.name}: ${shown.label.toLowerCase()}` }" />
  </UiButton>
</template>

<style scoped>
.state {
  color: inherit;
  font: inherit;
}
</style>

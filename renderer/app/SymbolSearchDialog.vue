<script setup lang="ts">
import { computed, ref } from 'vue';
import PickList from '../ui/PickList.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import { useMarketStore } from './market';
import { searchSymbols } from './symbol-search';
import SymbolTag from './SymbolTag.vue';

const MAX_RESULTS = 80;

const {
  title = 'Symbol search',
  typed = '',
  list,
} = defineProps<{
  title?: string;
  typed?: string;
  /** With a list to fill, the dialog stays open for one symbol after another. */
  list?: { has(symbol: string): boolean; add(symbol: string): unknown };
}>();
const emit = defineEmits<{ close: [symbol?: string] }>();

const market = useMarketStore();
const query = ref(typed);
const matches = computed(() => searchSymbols(market.symbols, query.value, MAX_RESULTS));

function pick(symbol: string): unknown {
  if (!list) return emit('close', symbol);
  query.value = '';
  return list.add(symbol);
}
</script>

<template>
  <UiDialog :title="title" :width="620" :height="480" flush @close="emit('close')">
    <PickList
      v-slot="{ item }"
      v-model="query"
      :items="matches"
      placeholder="Symbol or name"
      :nothing="market.symbols.length > 0 ? 'No stored symbol matches' : 'Import some data first'"
      @pick="pick($event.symbol)"
    >
      <SymbolTag class="symbol" :symbol="item.symbol" />
      <span class="grow truncate">{{ item.name }}</span>
      <span v-if="list?.has(item.symbol)" class="badge accent">On the list</span>
      <span class="muted truncate">{{ item.sector }}</span>
      <span class="muted num timeframes">{{
        item.series.map(({ timeframe }) => timeframe).join(' · ')
      }}</span>
    </PickList>
    <template v-if="list" #footer>
      <span class="grow muted">Enter adds a symbol, and you can type the next.</span>
      <UiButton variant="outline" @click="emit('close')">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.symbol {
  width: 130px;
}
.timeframes {
  min-width: 64px;
}
</style>

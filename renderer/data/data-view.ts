import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useNavigationStore, type ShowRequest } from '../app/navigation';

/** The Data view, which opens on the tab that it was left on. */
export const useDataView = defineStore('data-view', () => {
  const navigation = useNavigationStore();
  const tab = ref('symbols');
  /** The symbol that the tabs are about. */
  const symbol = ref<string | null>(null);
  /** Outlasts its toast. */
  const lastDeletion = ref<{ undoId: string; name: string }>();
  /** Set while the view is open. */
  const close = ref<() => void>();

  /** Leaves the view for the chart. */
  function chart(request: ShowRequest): void {
    navigation.show(request);
    close.value?.();
  }

  return { tab, symbol, lastDeletion, close, chart };
});

import { useEventListener } from '@vueuse/core';
import { useNavigationStore, type SymbolList } from './navigation';

/** Space and the arrow keys step through the list of the panel that was used last: at first, the first to open. */
export function useSteppedList(panel: string, list: SymbolList): void {
  const navigation = useNavigationStore();
  navigation.list ??= list;
  useEventListener(document, ['pointerdown', 'focusin'], ({ target }) => {
    if (target instanceof Element && target.closest(`[data-panel="${panel}"]`)) navigation.list = list;
  });
}

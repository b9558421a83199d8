import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import type { Watchlist } from '@shared/api/workspace';
import { persisted } from '../app/persisted';
import { engine, onEngineEvent } from '../bridge/engine';
import { showUndo } from '../ui/toasts';

export const useWatchlistStore = defineStore('watchlists', () => {
  const lists = shallowRef<Watchlist[]>([]);
  const loaded = shallowRef(false);
  const chosenId = persisted('watchlist.chosen', z.string(), '');
  const current = computed(() => lists.value.find(({ id }) => id === chosenId.value) ?? lists.value.at(0));

  const listed = computed(() => new Set(current.value?.symbols));
  const isListed = (symbol: string | null): boolean => listed.value.has(symbol ?? '');

  async function refresh(): Promise<void> {
    lists.value = await engine.call('watchlists.list', {});
    loaded.value = true;
  }

  // Shown before it is stored, so that quick edits build on each other.
  async function save(list: Watchlist): Promise<void> {
    lists.value = lists.value.map((other) => (other.id === list.id ? list : other));
    try {
      await engine.call('watchlists.save', list);
    } finally {
      await refresh();
    }
  }

  async function create(name: string, symbols: string[] = []): Promise<void> {
    const id = crypto.randomUUID();
    await save({ id, name, symbols });
    chosenId.value = id;
  }

  function add(list: Watchlist | undefined, symbols: string[]): Promise<void> {
    if (!list) return create('Watchlist', symbols);
    return save({ ...list, symbols: [...new Set([...list.symbols, ...symbols])] });
  }

  function place(listId: string, symbol: string, index: number): Promise<void> | undefined {
    const list = lists.value.find(({ id }) => id === listId);
    return (
      list &&
      save({ ...list, symbols: list.symbols.filter((other) => other !== symbol).toSpliced(index, 0, symbol) })
    );
  }

  async function drop(list: Watchlist, symbol: string): Promise<void> {
    await save({ ...list, symbols: list.symbols.filter((other) => other !== symbol) });
    showUndo(`Removed ${symbol} from ${list.name}.`, () =>
      place(list.id, symbol, list.symbols.indexOf(symbol)),
    );
  }

  async function remove(list: Watchlist): Promise<void> {
    await engine.call('watchlists.delete', { id: list.id });
    showUndo(`Deleted the watchlist ${list.name}.`, () => save(list).then(() => (chosenId.value = list.id)));
  }

  onEngineEvent('documents.changed', ({ kind }) => kind === 'watchlist' && void refresh());
  void refresh();

  return { lists, loaded, chosenId, current, isListed, save, create, add, place, drop, remove };
});

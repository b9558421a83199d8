import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import { requireTool } from '@shared/drawings/registry';
import { ChartroomError, toErrorInfo } from '@shared/errors';
import { useNavigationStore } from '../app/navigation';
import { engine, onEngineEvent } from '../bridge/engine';
import { plain } from '../bridge/plain';
import { showError } from '../ui/toasts';
import { mayDelete } from './extensions';
import { deletedBy, History, reversed, type Step } from './history';
import { useToolStore } from './tool-store';

/** What is left out takes the tool's remembered style. Prices are as the chart shows them. */
export type NewDrawing = Pick<Drawing, 'symbol' | 'tool' | 'points'> & Partial<Omit<Drawing, 'id'>>;

const NONE: readonly Drawing[] = [];

const stacked = (drawings: Drawing[]): Drawing[] => drawings.sort((a, b) => a.order - b.order);

function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= Math.abs(a) * 1e-13;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const entries = Object.entries(a);
  const other = b as Record<string, unknown>;
  return (
    entries.length === Object.keys(b).length && entries.every(([key, value]) => sameValue(value, other[key]))
  );
}

/** The drawings of the symbols on show. They are replaced, never mutated; edits show at once and save themselves. */
export const useDrawingsStore = defineStore('drawings', () => {
  const navigation = useNavigationStore();
  const tools = useToolStore();
  const lists = shallowReactive(new Map<string, readonly Drawing[]>());
  const histories = shallowReactive(new Map<string, History>());
  const failures = shallowReactive(new Map<string, string>());
  const holders = new Map<string, number>();
  const selectedIds = shallowRef<ReadonlySet<string>>(new Set());
  /** Shown in place of the saved drawing while its settings are open. */
  const preview = shallowRef<Drawing>();
  /** Lets a reply tell that something was edited while it was on its way. */
  let edits = 0;

  const of = (symbol: string | null | undefined): readonly Drawing[] => lists.get(symbol ?? '') ?? NONE;
  const current = computed(() => of(navigation.symbol));
  const selected = computed(() => current.value.filter(({ id }) => selectedIds.value.has(id)));
  const history = computed(() => histories.get(navigation.symbol ?? ''));

  async function load(symbol: string, pricesMayHaveMoved = false): Promise<void> {
    const asked = edits;
    let fresh: Drawing[];
    try {
      fresh = await engine.call('drawings.list', { symbol, until: navigation.until ?? undefined });
    } catch (error) {
      return void failures.set(symbol, toErrorInfo(error).message);
    }
    failures.delete(symbol);
    if (!holders.has(symbol)) return;
    if (asked !== edits) return load(symbol, pricesMayHaveMoved);
    // Unchanged drawings stay the same objects, which keeps their cached shapes.
    const known = new Map(of(symbol).map((drawing) => [drawing.id, drawing]));
    const next = stacked(
      fresh.map((each) => (sameValue(known.get(each.id), each) ? known.get(each.id)! : each)),
    );
    const same = next.length === known.size && next.every((each) => known.get(each.id) === each);
    if (same && lists.has(symbol)) return;
    if (pricesMayHaveMoved) histories.delete(symbol);
    lists.set(symbol, next);
  }

  /** Keeps a symbol's drawings loaded until the returned function is called. */
  function hold(symbol: string): () => void {
    const count = holders.get(symbol) ?? 0;
    holders.set(symbol, count + 1);
    if (count === 0) void load(symbol);
    return () => {
      const left = holders.get(symbol)! - 1;
      if (left > 0) return void holders.set(symbol, left);
      holders.delete(symbol);
      lists.delete(symbol);
    };
  }

  async function apply(step: Step): Promise<void> {
    const { symbol } = step.after[0] ?? step.before[0];
    const remove = deletedBy(step).map(({ id }) => id);
    if (lists.has(symbol)) {
      const byId = new Map([...of(symbol), ...step.after].map((drawing) => [drawing.id, drawing]));
      for (const id of remove) byId.delete(id);
      lists.set(symbol, stacked([...byId.values()]));
    }
    edits++;
    try {
      await engine.call('drawings.apply', {
        put: [...step.after],
        remove,
        until: step.until,
      });
    } catch (error) {
      showError(error);
      await load(symbol);
    }
  }

  /** Makes a step undoable that has already been saved. */
  function record(step: Step): void {
    const { symbol } = step.after[0] ?? step.before[0];
    if (!histories.has(symbol)) histories.set(symbol, new History());
    histories.get(symbol)!.record(step);
  }

  function commit(change: Step): Promise<void> {
    if (change.before.length + change.after.length === 0) return Promise.resolve();
    const step = { until: navigation.until ?? undefined, ...change };
    record(step);
    return apply(step);
  }

  /** A drawing on top of its symbol's others, not yet added. */
  function create(given: NewDrawing, above = 0): Drawing {
    return plain({
      name: '',
      ...tools.lookOf(requireTool(given.tool)),
      locked: false,
      hidden: false,
      ...plain(given),
      order: (of(given.symbol).at(-1)?.order ?? 0) + 1 + above,
      id: crypto.randomUUID(),
    });
  }

  /** Adds drawings of one symbol as one undoable step. */
  function addAll(given: readonly NewDrawing[]): Drawing[] {
    const after = given.map(create);
    void commit({ before: [], after });
    return after;
  }

  function find(ids: readonly string[]): Drawing[] {
    const wanted = new Set(ids);
    return [...lists.values()].flatMap((list) => list.filter(({ id }) => wanted.has(id)));
  }

  function update(
    ids: readonly string[],
    edit: (drawing: Drawing, index: number) => Drawing,
    mergeKey?: string,
  ): Promise<void> {
    const before = find(ids);
    const after = before.map((drawing, index) => plain(edit(drawing, index)));
    return sameValue(before, after) ? Promise.resolve() : commit({ before, after, mergeKey });
  }

  /** Gives the drawings that went: none if a guard kept them. */
  async function remove(ids: readonly string[]): Promise<Drawing[]> {
    const before = find(ids);
    if (!(await mayDelete(before))) return [];
    void commit({ before, after: [] });
    return before;
  }

  /** Gives a way to add again, as a step of its own, the drawings that have just been deleted. */
  function restorer(after: readonly Drawing[]): () => Promise<void> {
    const { symbol } = after[0];
    const [own, until] = [histories.get(symbol), navigation.until ?? undefined];
    return async () => {
      if (histories.get(symbol) !== own)
        throw new ChartroomError('invalid', `${symbol} has changed since, so this cannot be undone.`);
      await commit({ before: [], after, until });
    };
  }

  async function travel(direction: 'undo' | 'redo'): Promise<void> {
    if (!history.value) return;
    const { done, undone } = history.value;
    const [from, to] = direction === 'undo' ? [done, undone] : [undone, done];
    const last = from.at(-1);
    if (!last) return;
    const step = direction === 'undo' ? reversed(last) : last;
    if (!(await mayDelete(deletedBy(step))) || from.at(-1) !== last) return;
    to.push({ ...from.pop()!, mergeKey: undefined });
    await apply(step);
  }

  function select(ids: Iterable<string>): void {
    selectedIds.value = new Set(ids);
  }

  function toggleSelected(id: string): void {
    const ids = new Set(selectedIds.value);
    if (!ids.delete(id)) ids.add(id);
    selectedIds.value = ids;
  }

  watch(
    () => navigation.symbol,
    (symbol, _before, onCleanup) => {
      // The click that makes another chart active may have selected one of its drawings.
      select(selected.value.map(({ id }) => id));
      if (symbol) onCleanup(hold(symbol));
    },
    { immediate: true },
  );
  onEngineEvent('drawings.changed', ({ symbols }) => {
    for (const symbol of symbols) if (holders.has(symbol)) void load(symbol);
  });
  // A split changes the prices that drawings show at, which outdates the copies that undo holds.
  onEngineEvent('market.changed', ({ reset, series }) => {
    for (const symbol of reset) histories.delete(symbol);
    const touched = new Set([...reset, ...series.map(({ symbol }) => symbol)]);
    for (const symbol of holders.keys()) {
      if (touched.has(symbol) && of(symbol).length > 0) void load(symbol, true);
    }
  });
  // A replay that starts before a split, or passes one, moves them too, but each step knows its own day.
  watch(
    () => navigation.until,
    () => [...holders.keys()].forEach((symbol) => of(symbol).length > 0 && void load(symbol)),
  );

  return {
    current,
    selected,
    selectedIds,
    preview,
    loaded: computed(() => lists.has(navigation.symbol ?? '')),
    failure: computed(() => failures.get(navigation.symbol ?? '')),
    canUndo: computed(() => (history.value?.done.length ?? 0) > 0),
    canRedo: computed(() => (history.value?.undone.length ?? 0) > 0),
    of,
    hold,
    create,
    add: (given: NewDrawing): Drawing => addAll([given])[0],
    addAll,
    update,
    remove,
    restorer,
    record,
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    select,
    toggleSelected,
  };
});

import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { SavedScreen } from '@shared/api/screener';
import { compileFormula } from '@shared/formula';
import { filtersFormula } from '@shared/screener/filters';
import { SCREEN_PRESETS } from '@shared/screener/presets';
import { persisted } from '../app/persisted';
import { engine, onEngineEvent } from '../bridge/engine';
import { plain } from '../bridge/plain';
import { useFormulaLibrary } from '../formula/library';
import { showUndo } from '../ui/toasts';
import {
  blankDraft,
  draftFormula,
  draftOfPreset,
  draftOfSaved,
  draftSchema,
  savedOfDraft,
  type Draft,
} from './draft';

/** The saved screens, and the one being worked on. */
export const useScreensStore = defineStore('screens', () => {
  const library = useFormulaLibrary();
  const saved = shallowRef<SavedScreen[]>([]);
  const draft = persisted('screener.draft', draftSchema, draftOfPreset(SCREEN_PRESETS[0]));

  async function refresh(): Promise<void> {
    saved.value = await engine.call('screens.list', {});
  }

  function isPreset({ name, columns }: Draft): boolean {
    const preset = SCREEN_PRESETS.find((candidate) => candidate.name === name);
    const formulasOf = (list: Draft['columns']): string => JSON.stringify(list.map(({ formula }) => formula));
    return (
      preset?.formula === draftFormula(draft.value) && formulasOf(preset.columns) === formulasOf(columns)
    );
  }

  /** Scope and timeframe carry over to a preset, which has none of its own. */
  function open(next: Draft): void {
    const previous = plain(draft.value);
    const unsavedWork = previous.id ? !compiles() : !isPreset(previous) && draftFormula(previous) !== 'true';
    draft.value = next.id ? next : { ...next, watchlist: previous.watchlist, timeframe: previous.timeframe };
    if (unsavedWork) showUndo(`Closed the unsaved screen ${previous.name}.`, () => (draft.value = previous));
  }

  function setMode(mode: Draft['mode']): void {
    const built = filtersFormula(draft.value.filters);
    if (mode === 'formula' && draft.value.formula.trim() === '') draft.value.formula = built;
    if (mode === 'filters' && draft.value.formula === built) draft.value.formula = '';
    draft.value.mode = mode;
  }

  async function saveAs(name: string): Promise<void> {
    const id = crypto.randomUUID();
    await engine.call('screens.save', savedOfDraft({ ...draft.value, name }, id));
    Object.assign(draft.value, { id, name });
  }

  async function remove(): Promise<void> {
    const removed = plain(draft.value);
    const { id } = removed;
    if (!id) return;
    draft.value = blankDraft();
    await engine.call('screens.delete', { id });
    showUndo(`Deleted the screen ${removed.name}.`, async () => {
      await engine.call('screens.save', savedOfDraft(removed, id));
      draft.value = removed;
    });
  }

  // Alerts may follow a saved screen, so a half-typed formula stays in the draft until it is whole.
  function compiles(): boolean {
    try {
      return compileFormula(draftFormula(draft.value), library.formulas).types[0] === 'boolean';
    } catch {
      return false;
    }
  }

  watch(
    () => draft.value.id && savedOfDraft(draft.value, draft.value.id),
    (screen, before) => {
      if (screen && before && screen.id === before.id && compiles()) void engine.call('screens.save', screen);
    },
  );
  onEngineEvent('documents.changed', ({ kind }) => kind === 'screen' && void refresh());
  void refresh();

  return {
    saved,
    draft,
    open,
    openSaved: (screen: SavedScreen): void => open(draftOfSaved(screen)),
    setMode,
    saveAs,
    remove,
  };
});

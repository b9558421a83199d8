import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { z } from 'zod';
import type { ScreenResult, ScreenRow } from '@shared/api/screener';
import { useLayoutStore } from '../app/layout';
import { useNavigationStore } from '../app/navigation';
import { persisted } from '../app/persisted';
import { engine, onEngineEvent } from '../bridge/engine';
import { useLatest } from '../bridge/latest';
import { plain } from '../bridge/plain';
import { draftFormula } from './draft';
import { nextSighting, sightingSchema } from './new-entries';
import { useScreensStore } from './screens';

const SPARK_BARS = 60;
const TYPING_PAUSE_MILLIS = 350;
const INPUT_KINDS = ['formula', 'drawing'];

/** Runs the draft screen, again whenever it or the data changes, while the screener is in view. */
export const useResultsStore = defineStore('screen-results', () => {
  const screens = useScreensStore();
  const navigation = useNavigationStore();
  const layout = useLayoutStore();
  const display = persisted('screener.display', z.enum(['table', 'charts', 'history']), 'table');
  const editing = persisted('screener.editing', z.boolean(), true);
  const sighting = persisted('screener.seen', sightingSchema.nullable(), null);
  /** `YYYY-MM-DD` or an instant; empty for the latest bars. Not saved, so that nobody opens on the past by mistake. */
  const chosenAsOf = ref('');
  /** Counts changes to whatever a screen reads. */
  const dataVersion = ref(0);
  const latest = useLatest<ScreenResult>();

  const question = computed(() => {
    const { timeframe, watchlist } = screens.draft;
    return { formula: draftFormula(screens.draft), timeframe, watchlist };
  });
  const asOf = computed(() => {
    const replayed = navigation.until === null ? undefined : new Date(navigation.until).toISOString();
    return replayed ?? (chosenAsOf.value || undefined);
  });
  const request = computed(() => ({
    ...question.value,
    columns: plain(screens.draft.columns),
    asOf: asOf.value,
  }));
  const wanted = computed(() => `${dataVersion.value} ${JSON.stringify(request.value)}`);
  const shown = computed(() => layout.isShown('screener'));
  /** The result in view stays while the next is worked out, but it may then answer another question. */
  const resultOf = ref<string>();
  const outdated = computed(() => resultOf.value !== JSON.stringify(request.value));
  let answered: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    clearTimeout(timer);
    answered = wanted.value;
    const asked = request.value;
    const key = JSON.stringify(question.value);
    const formula = asked.formula.trim() === '' ? 'true' : asked.formula;
    const result = await latest.run((jobId) =>
      engine.call('screener.run', { ...asked, formula, spark: SPARK_BARS, jobId }),
    );
    if (result) resultOf.value = JSON.stringify(asked);
    if (!result || asked.asOf) return;
    sighting.value = nextSighting(sighting.value, {
      key,
      newest: result.newest,
      screened: result.screened,
      matches: result.rows.map(({ symbol }) => symbol),
    });
  }

  // Data that keeps arriving waits for the running screen, which would otherwise never finish.
  let dataWaiting = false;
  function dataChanged(): void {
    if (latest.loading.value) dataWaiting = true;
    else dataVersion.value++;
  }
  watch(latest.loading, (loading) => {
    if (loading || !dataWaiting) return;
    dataWaiting = false;
    dataVersion.value++;
  });
  onEngineEvent('market.changed', dataChanged);
  onEngineEvent('documents.changed', ({ kind }) => {
    if (kind === 'watchlist' ? screens.draft.watchlist : INPUT_KINDS.includes(kind)) dataChanged();
  });

  watch(
    [wanted, shown, () => screens.draft.formula],
    ([, , typed], before) => {
      clearTimeout(timer);
      if (!shown.value || wanted.value === answered) return;
      timer = setTimeout(run, before.length > 0 && typed !== before[2] ? TYPING_PAUSE_MILLIS : 0);
    },
    { immediate: true },
  );

  function cancel(): void {
    latest.cancel();
    if (outdated.value) latest.result.value = undefined;
  }

  function chart({ symbol, timeframe, time }: ScreenRow): void {
    const past = chosenAsOf.value !== '';
    navigation.show({
      symbol,
      timeframe: screens.draft.timeframe && timeframe,
      time: past ? time : undefined,
    });
  }

  return {
    display,
    editing,
    /** Set to send the keyboard to the filters or the formula; the editor clears it. */
    wantsFocus: ref(false),
    chosenAsOf,
    asOf,
    question,
    result: latest.result,
    error: latest.error,
    loading: latest.loading,
    jobId: latest.jobId,
    fresh: computed(() => new Set(asOf.value ? [] : sighting.value?.fresh)),
    /** What came later stays unseen during a replay. */
    showsOutcome: computed(() => latest.result.value?.outcomes !== undefined && navigation.until === null),
    run,
    outdated,
    cancel,
    chart,
  };
});

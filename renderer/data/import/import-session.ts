import { computed, onScopeDispose, reactive, ref, shallowRef, watch } from 'vue';
import type {
  FilePreview,
  ImportOptions,
  ImportPreview,
  ImportReport,
  ImportRequest,
} from '@shared/api/import';
import { isCancellation, toErrorInfo } from '@shared/errors';
import { engine } from '@renderer/bridge/engine';
import { useLatest } from '@renderer/bridge/latest';
import { plain } from '@renderer/bridge/plain';
import { showError, showToast } from '@renderer/ui/toasts';
import type { Source } from './sources';
import { arrivals } from './arrivals';
import { headlineOf, withoutFlags } from './wording';

const CANCELLED = 'Cancelled. Nothing was imported.';

const FILES_PREVIEWED = 40;

/** One use of the import dialog: the files, the user's corrections, the preview and the import itself. */
export interface ImportSession {
  files: FilePreview[];
  /** Whether there are files beyond those previewed. */
  more: boolean;
  included: FilePreview[];
  /** Included files that have a problem. */
  troubled: FilePreview[];
  skipped: Set<string>;
  busy: boolean;
  ready: boolean;
  nothingFound: boolean;
  /** Set while the import runs. */
  jobId: string | undefined;
  report: ImportReport | undefined;
  failure: string | undefined;
  /** Whether `failure` only says that the trader cancelled. */
  cancelled: boolean;
  optionsOf(id: string): ImportOptions;
  /** Changes the options of the files named or, without `ids`, of every file. */
  correct(change: ImportOptions, ids?: readonly string[]): Promise<void>;
  clear(): void;
  run(): Promise<void>;
}

/** The report of an import that went on after its dialog was closed. */
function announce({ warnings, ...report }: ImportReport): void {
  const message = warnings.map(withoutFlags).join(' ') || 'Nothing was skipped.';
  showToast({ kind: warnings.length > 0 ? 'alert' : 'success', title: headlineOf(report), message });
}

export function useImportSession(): ImportSession {
  const paths = shallowRef<string[]>([]);
  const general = ref<ImportOptions>({});
  const own = reactive(new Map<string, ImportOptions>());
  const skipped = reactive(new Set<string>());
  const preview = useLatest<ImportPreview>();
  const receiving = ref(0);
  const jobId = ref<string>();
  const failure = ref<string>();
  const report = shallowRef<ImportReport>();
  const closing = new AbortController();
  onScopeDispose(() => closing.abort());

  const files = computed(() => preview.result.value?.files ?? []);
  const more = computed(() => preview.result.value?.more ?? false);
  const included = computed(() => files.value.filter(({ id }) => !skipped.has(id)));
  const troubled = computed(() => included.value.filter(({ problem }) => problem));

  function request(leftOut: ReadonlySet<string>): ImportRequest {
    const ids = new Set([...own.keys(), ...leftOut]);
    const corrections = [...ids].map((id) => ({ ...own.get(id), id, skip: leftOut.has(id) }));
    return plain({ ...general.value, paths: paths.value, corrections });
  }

  async function refresh(): Promise<void> {
    await preview.run(() => engine.call('import.preview', { ...request(new Set()), limit: FILES_PREVIEWED }));
  }

  function clear(): void {
    preview.cancel();
    paths.value = [];
    general.value = {};
    own.clear();
    skipped.clear();
    preview.result.value = preview.error.value = report.value = failure.value = undefined;
  }

  async function add(sources: Source[]): Promise<void> {
    if (report.value) clear();
    failure.value = undefined;
    receiving.value++;
    try {
      const added: string[] = [];
      for (const source of sources) added.push((await source(closing.signal)) ?? '');
      paths.value = [...new Set([...paths.value, ...added.filter(Boolean)])];
      if (paths.value.length > 0) await refresh();
      else failure.value = 'That folder is empty.';
    } catch (error) {
      failure.value = toErrorInfo(error).message;
    } finally {
      receiving.value--;
    }
  }

  function correct(change: ImportOptions, ids?: readonly string[]): Promise<void> {
    const cleared = Object.fromEntries(Object.keys(change).map((key) => [key, undefined]));
    for (const id of ids ?? own.keys()) own.set(id, plain({ ...own.get(id), ...(ids ? change : cleared) }));
    if (!ids) general.value = plain({ ...general.value, ...change });
    failure.value = undefined;
    return refresh();
  }

  async function run(): Promise<void> {
    failure.value = undefined;
    jobId.value = crypto.randomUUID();
    try {
      report.value = await engine.call('import.run', { ...request(skipped), jobId: jobId.value });
      if (closing.signal.aborted) announce(report.value);
    } catch (error) {
      if (closing.signal.aborted) showError(error);
      failure.value = isCancellation(error)
        ? CANCELLED
        : `${toErrorInfo(error).message} Nothing was imported.`;
    } finally {
      jobId.value = undefined;
    }
  }

  // What is dropped during an import waits for it to end.
  watch(
    [arrivals, jobId],
    ([sources, running]) => {
      if (running || sources.length === 0) return;
      arrivals.value = [];
      void add(sources);
    },
    { immediate: true },
  );

  const busy = computed(() => receiving.value > 0 || preview.loading.value);
  return reactive({
    files,
    more,
    included,
    troubled,
    skipped,
    busy,
    jobId,
    report,
    nothingFound: computed(() => preview.result.value?.files.length === 0),
    cancelled: computed(() => failure.value === CANCELLED),
    failure: computed(() => failure.value ?? preview.error.value),
    ready: computed(
      () => !busy.value && troubled.value.length === 0 && (included.value.length > 0 || more.value),
    ),
    optionsOf: (id: string): ImportOptions => ({ ...general.value, ...own.get(id) }),
    correct,
    clear,
    run,
  });
}

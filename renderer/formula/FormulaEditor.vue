<script setup lang="ts">
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, placeholder as placeholderText } from '@codemirror/view';
import { computed, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { toErrorInfo, type ErrorInfo, type SourceSpan } from '@shared/errors';
import { compileFormula, listStudies } from '@shared/formula';
import { BUILTIN_ENTRIES, studyEntry } from '@shared/formula/assist/reference';
import { checkSaved } from '@shared/formula/library';
import { editing } from './editor/editing';
import { help } from './editor/help';
import { highlighting } from './editor/highlighting';
import { problems } from './editor/problems';
import { theme } from './editor/theme';
import { useFormulaLibrary } from './library';

const {
  singleLine,
  placeholder = '',
  label = 'Formula',
  savedId,
} = defineProps<{
  /** Looks like a text field, and Enter submits. It still grows for a long or pasted formula. */
  singleLine?: boolean;
  placeholder?: string;
  label?: string;
  /** The saved formula that this text is an edit of, which it may not call. */
  savedId?: string;
}>();
const emit = defineEmits<{
  /** Ctrl+Enter, or Enter on a single line. */
  submit: [];
  /** After each pause in typing: the fault, or nothing if the text compiles or is blank. */
  problem: [problem: ErrorInfo | undefined];
}>();
const model = defineModel<string>({ required: true });

const library = useFormulaLibrary();
const host = useTemplateRef('host');
const known = computed(() => [...BUILTIN_ENTRIES, ...listStudies(library.formulas).map(studyEntry)]);
const settings = new Compartment();
let view: EditorView | undefined;

function findProblem(source: string): ErrorInfo | undefined {
  if (source.trim() === '' || !library.loaded) return undefined;
  try {
    const saved = library.formulas.find(({ id }) => id === savedId);
    if (saved) checkSaved({ ...saved, source }, library.formulas);
    else compileFormula(source, library.formulas);
    return undefined;
  } catch (error) {
    return toErrorInfo(error);
  }
}

function check(source: string): ErrorInfo | undefined {
  const problem = findProblem(source);
  emit('problem', problem);
  return problem;
}

function currentSettings(): Extension {
  return [
    placeholderText(placeholder),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    problems(check),
  ];
}

onMounted(() => {
  const extensions = [
    editing(singleLine, () => emit('submit')),
    highlighting,
    help(() => known.value),
    theme,
    settings.of(currentSettings()),
    EditorView.updateListener.of(({ docChanged, state }) => {
      // Text that came from the model is not sent back with other line ends.
      if (docChanged && !state.doc.eq(state.toText(model.value))) model.value = state.doc.toString();
    }),
  ];
  view = new EditorView({ parent: host.value!, state: EditorState.create({ doc: model.value, extensions }) });
});
onBeforeUnmount(() => view?.destroy());

watch(model, (text) => {
  if (!view || view.state.doc.eq(view.state.toText(text))) return;
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
});
watch(
  () => [placeholder, label, savedId, library.formulas],
  () => view?.dispatch({ effects: settings.reconfigure(currentSettings()) }),
);

defineExpose({
  focus: (): void => view?.focus(),
  /** Selects a stretch of the text and scrolls to it. */
  reveal({ from, to }: SourceSpan): void {
    const [anchor, head] = [from, to].map((position) => Math.min(position, view?.state.doc.length ?? 0));
    view?.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    view?.focus();
  },
});
</script>

<template>
  <div ref="host" class="formula-editor" :class="{ 'single-line': singleLine }" />
</template>

<style scoped>
.formula-editor {
  --editor-padding: 6px;
  display: flex;
  min-width: 0;
  min-height: 72px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
}
.formula-editor:focus-within {
  border-color: var(--accent);
}
.formula-editor :deep(.cm-scroller) {
  flex: 1;
  border-radius: var(--radius);
}
.single-line {
  --editor-padding: 3px;
  min-height: var(--control);
}
.single-line :deep(.cm-editor) {
  max-height: 106px;
}
</style>

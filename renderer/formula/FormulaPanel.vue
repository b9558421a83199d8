<script setup lang="ts">
import { BookOpen, ChartLine, CircleAlert, ListFilter } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { ErrorInfo } from '@shared/errors';
import { studyCallName } from '@shared/formula/compile/studies';
import { MAX_SOURCE_LENGTH } from '@shared/formula/limits';
import { tokenize } from '@shared/formula/syntax/lexer';
import { runCommand, shortcutOf } from '../app/commands';
import { useLayoutStore } from '../app/layout';
import EmptyState from '../ui/EmptyState.vue';
import IconButton from '../ui/IconButton.vue';
import { formatKeys } from '../ui/keys';
import UiButton from '../ui/UiButton.vue';
import FormulaConsole from './FormulaConsole.vue';
import FormulaEditor from './FormulaEditor.vue';
import FormulaList from './FormulaList.vue';
import FormulaValue from './FormulaValue.vue';
import { useFormulaLibrary } from './library';
import { useFormulaWorkbench } from './workbench';

const library = useFormulaLibrary();
const workbench = useFormulaWorkbench();
const layout = useLayoutStore();
const editor = useTemplateRef('editor');
const problem = shallowRef<ErrorInfo>();

const blank = computed(() => workbench.source.trim() === '');
const logs = computed(() =>
  tokenize(workbench.source.slice(0, MAX_SOURCE_LENGTH)).some(
    ({ kind, text }) => kind === 'name' && text.startsWith('log.'),
  ),
);
const edited = computed(() => workbench.isEdited(workbench.openId));

// Naming a new formula keeps its editor, and so the cursor and the undo history.
const editorKey = ref(0);
watch([() => workbench.openId, () => workbench.source], ([id, source], [idBefore, sourceBefore]) => {
  if (id === idBefore || source === sourceBefore) return;
  problem.value = undefined;
  editorKey.value++;
});
watch([() => workbench.blankStarts, editor], async ([starts], [startsBefore, editorBefore]) => {
  await nextTick();
  if (starts > 0 && blank.value && (starts !== startsBefore || !editorBefore)) editor.value?.focus();
});
</script>

<template>
  <EmptyState v-if="!library.loaded" state="loading" title="Loading formulas" />
  <div v-else class="formula-panel">
    <FormulaList />
    <section class="panel grow" aria-label="Formula editor">
      <div class="panel-bar">
        <h3 class="truncate">{{ workbench.saved?.name ?? 'Untitled' }}</h3>
        <code
          v-if="workbench.saved"
          class="mono muted truncate selectable"
          data-tip="Write this in a screen, an alert or another formula"
        >
          {{ studyCallName(workbench.saved.id) }}()
        </code>
        <span class="grow" />
        <IconButton :icon="BookOpen" label="Formula reference" @click="runCommand('formula.reference')" />
        <IconButton
          :icon="ListFilter"
          label="Use in the screener: a condition as a screen, a number as a column"
          :disabled="blank || problem !== undefined"
          @click="runCommand('screener.from-formula')"
        />
        <UiButton
          variant="outline"
          tip="Save the formula"
          :shortcut="shortcutOf('formula.save')"
          :disabled="blank || !edited"
          @click="runCommand('formula.save')"
        >
          {{ workbench.saved && !edited ? 'Saved' : 'Save' }}
        </UiButton>
        <UiButton
          variant="primary"
          :icon="ChartLine"
          tip="Save it and plot it"
          :shortcut="formatKeys('Mod+Enter')"
          :disabled="blank"
          @click="runCommand('formula.add-to-chart')"
        >
          Add to chart
        </UiButton>
      </div>
      <div class="work">
        <div class="halves">
          <div class="panel source">
            <FormulaEditor
              ref="editor"
              :key="editorKey"
              v-model="workbench.source"
              class="editor"
              label="Formula source"
              placeholder="Write a formula, such as close > ta.sma(close, 50), or paste a Pine script"
              :saved-id="workbench.saved?.id"
              @problem="problem = $event"
              @submit="runCommand('formula.add-to-chart')"
            />
            <div class="row result" role="status">
              <span v-if="blank" class="muted"
                >Its value on the chart's last bar shows here as you type.</span
              >
              <button
                v-else-if="problem"
                type="button"
                class="row error-text problem"
                @click="problem.span && editor?.reveal(problem.span)"
              >
                <CircleAlert :size="14" />
                {{ problem.message }}
              </button>
              <FormulaValue
                v-else-if="layout.isShown('formula')"
                :key="workbench.openId"
                :source="workbench.source"
              />
            </div>
          </div>
          <FormulaConsole
            v-if="logs && layout.isShown('formula')"
            :key="`console ${workbench.openId}`"
            class="log"
            :source="workbench.source"
            @reveal="editor?.reveal($event)"
          />
        </div>
      </div>
    </section>
  </div>
</template>

<style scoped>
.formula-panel {
  display: flex;
  height: 100%;
  min-height: 0;
}
.panel-bar {
  padding-left: 12px;
  gap: 8px;
}
h3 {
  font-weight: 600;
}
.work {
  min-height: 0;
  flex: 1;
  container-type: size;
}
.halves {
  display: flex;
  height: 100%;
  flex-direction: column;
}
.halves > .source {
  height: auto;
  flex: 1;
}
.formula-panel .editor {
  min-height: 0;
  flex: 1;
  border: 0;
}
.formula-panel .log {
  height: auto;
  flex: 1.4;
  border-top: 1px solid var(--border);
}
/* Stacked in a low panel, the console would have no room for a line. */
@container (height < 320px) {
  .halves {
    flex-direction: row;
  }
  .formula-panel .log {
    border-top: 0;
    border-left: 1px solid var(--border);
  }
}
.result {
  min-height: var(--control);
  flex: none;
  padding: 4px 12px;
  border-top: 1px solid var(--border);
  font-size: 12px;
}
.problem {
  gap: 6px;
  text-align: left;
}
</style>

// What the user can do to a chart where it takes a question or offers an undo.
import { useNavigationStore } from '@renderer/app/navigation';
import { pickSymbol } from '@renderer/app/pick-symbol';
import { plain } from '@renderer/bridge/plain';
import { openDialog } from '@renderer/ui/dialogs';
import { confirm, prompt } from '@renderer/ui/questions';
import { showUndo } from '@renderer/ui/toasts';
import { ChartroomError } from '@shared/errors';
import { storedTimeframes, timeframeSchema } from '@shared/market/symbol';
import { parseTimeframe } from '@shared/market/timeframe';
import { MAX_COMPARES, type ChartState, type StudyInstance, type StudySet } from './chart-state';
import { offersTimeframe, useChartStore } from './chart-store';
import { planRange, type RangeName, type RangePlan } from './data/ranges';
import StudySettings from './dialogs/StudySettings.vue';
import { useStudyCatalogue } from './stores/catalogue';
import { useChartPreferences } from './stores/preferences';
import { useWorkspaceStore } from './stores/workspaces';
import { removeStudy, settlePanes, unusedColor } from './studies/study-edits';
import { studyTitle } from './studies/study-text';

const MAX_NAME_LENGTH = 60;

const studySetOf = ({ studies, panes, volume }: StudySet): StudySet => plain({ studies, panes, volume });

function applyStudySet(chart: ChartState, set: StudySet): void {
  Object.assign(chart, studySetOf(set));
  settlePanes(chart);
}

export function replaceStudies(chart: ChartState, set: StudySet, message: string): void {
  const before = studySetOf(chart);
  applyStudySet(chart, set);
  showUndo(message, () => applyStudySet(chart, before));
}

export function removeStudyWithUndo(chart: ChartState, study: StudyInstance): void {
  const position = chart.studies.findIndex(({ key }) => key === study.key);
  const panePosition = chart.panes.findIndex(({ id }) => id === study.pane);
  const pane = chart.panes[panePosition];
  removeStudy(chart, study.key);
  showUndo(`Removed ${studyTitle(study, useStudyCatalogue().find(study.id))}.`, () => {
    if (chart.studies.some(({ key }) => key === study.key)) study.key += `#${Date.now()}`;
    chart.studies.splice(position, 0, study);
    if (!chart.panes.some(({ id }) => id === pane.id)) chart.panes.splice(panePosition, 0, pane);
  });
}

/** Edits show on the chart at once, and are taken back unless the user accepts them. */
export async function editStudy(chart: ChartState, studyKey: string): Promise<void> {
  const before = studySetOf(chart);
  if (!(await openDialog<boolean>(StudySettings, { state: () => chart, studyKey })))
    applyStudySet(chart, before);
}

export async function askComparison(): Promise<void> {
  const chart = useChartStore().active;
  if (chart.compares.length >= MAX_COMPARES)
    throw new ChartroomError('limit', `A chart compares at most ${MAX_COMPARES} symbols. Remove one first.`);
  const symbol = await pickSymbol({ title: 'Compare with' });
  if (!symbol || chart.compares.some((other) => other.symbol === symbol)) return;
  chart.compares.push({ symbol, color: unusedColor(['blue', ...chart.compares.map(({ color }) => color)]) });
}

export async function askTimeframe(): Promise<void> {
  const store = useChartStore();
  const text = await prompt({
    title: 'Timeframe',
    label: 'Such as 3m, 2h, 3D, 2W or 6M',
    action: 'Show',
    problem(typed) {
      const { data, error } = timeframeSchema.safeParse(typed);
      if (!data) return error?.issues[0].message;
      if (!store.summary || offersTimeframe(store.summary, data)) return undefined;
      return `${data} bars cannot be made from the ${storedTimeframes(store.summary).join(' and ')} bars of ${store.summary.symbol}.`;
    },
  });
  if (text) store.show({ timeframe: parseTimeframe(text) });
}

export function rangePlan(name: RangeName): RangePlan | null {
  const { summary, active } = useChartStore();
  return summary ? planRange(name, summary, active.timeframe, useNavigationStore().until ?? undefined) : null;
}

export function showRange(name: RangeName): void {
  const plan = rangePlan(name);
  if (plan) useChartStore().show({ timeframe: plan.timeframe, range: { from: plan.from, to: plan.to } });
}

function askName(title: string, taken: readonly string[], value?: string): Promise<string | undefined> {
  const problem = (name: string): string | undefined => {
    if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
    return name !== value && taken.includes(name) ? 'That name is taken.' : undefined;
  };
  return prompt({ title, label: 'Name', value, action: value === undefined ? 'Save' : 'Rename', problem });
}

export async function saveTemplate(): Promise<void> {
  const { templates } = useChartPreferences();
  const name = await askName('Save these studies as a template', []);
  if (!name) return;
  const index = templates.findIndex((template) => template.name === name);
  const question = {
    title: 'Replace the template?',
    message: `There is already one named “${name}”.`,
    action: 'Replace',
  };
  if (index >= 0 && !(await confirm(question))) return;
  templates[index < 0 ? templates.length : index] = { name, ...studySetOf(useChartStore().active) };
}

export function deleteTemplate(index: number): void {
  const { templates } = useChartPreferences();
  const [removed] = templates.splice(index, 1);
  showUndo(`Deleted the template “${removed.name}”.`, () => templates.splice(index, 0, removed));
}

export async function nameWorkspace(how: 'saveAs' | 'rename'): Promise<void> {
  const workspaces = useWorkspaceStore();
  const taken = workspaces.all.map(({ name }) => name);
  const name = await (how === 'rename'
    ? askName('Rename the workspace', taken, workspaces.current.name)
    : askName('Save as a new workspace', taken));
  if (name) workspaces[how](name);
}

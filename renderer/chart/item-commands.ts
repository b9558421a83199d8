import { registerChangingCommands, type Command } from '@renderer/app/commands';
import { deleteTemplate, editStudy, removeStudyWithUndo, replaceStudies } from './actions';
import { PRICE_PANE, type ChartState } from './chart-state';
import { useChartStore } from './chart-store';
import { studyMoves } from './menus';
import { precisionLabel, PRECISIONS } from './scales/price-format';
import { useStudyCatalogue } from './stores/catalogue';
import { useChartPreferences } from './stores/preferences';
import { useWorkspaceStore } from './stores/workspaces';
import {
  movePane,
  removeComparison,
  toggleCollapsed,
  toggleHidden,
  toggleMaximized,
} from './studies/study-edits';
import { studyTitle } from './studies/study-text';
import { legendActions } from './surface';

const command = (id: string, title: string, run: () => unknown): Command => ({
  id,
  title,
  group: 'Chart',
  run,
});

function studyCommands(chart: ChartState): Command[] {
  const { find } = useStudyCatalogue();
  return chart.studies.flatMap((study) => {
    const [id, name] = [`chart.study.${study.key}`, studyTitle(study, find(study.id))];
    return [
      command(`${id}.edit`, `Edit ${name}`, () => editStudy(chart, study.key)),
      command(`${id}.hide`, `${study.hidden ? 'Show' : 'Hide'} ${name}`, () => toggleHidden(study)),
      command(`${id}.remove`, `Remove ${name}`, () => removeStudyWithUndo(chart, study)),
      ...studyMoves(chart, study).flatMap(({ label, disabled, run }, index) =>
        disabled || !run ? [] : command(`${id}.move.${index}`, `Move ${name} to: ${label}`, run),
      ),
      ...Array.from(legendActions, ({ label, run }) =>
        command(`${id}.${label}`, `${label} on ${name}`, () => {
          const surface = useChartStore().activeView;
          if (surface) run(surface, study);
        }),
      ),
    ];
  });
}

function paneCommands(chart: ChartState): Command[] {
  const { find } = useStudyCatalogue();
  return (chart.panes.length > 1 ? chart.panes : []).flatMap(({ id: pane, collapsed }) => {
    const first = pane === PRICE_PANE ? undefined : chart.studies.find((study) => study.pane === pane);
    const [id, name] = [
      `chart.pane.${pane}`,
      `the ${first ? studyTitle(first, find(first.id)) : 'price'} pane`,
    ];
    const maximized = chart.maximized === pane;
    return [
      command(`${id}.maximize`, `${maximized ? 'Restore' : 'Maximise'} ${name}`, () =>
        toggleMaximized(chart, pane),
      ),
      command(`${id}.collapse`, `${collapsed ? 'Expand' : 'Collapse'} ${name}`, () =>
        toggleCollapsed(chart, pane),
      ),
      command(`${id}.up`, `Move ${name} up`, () => movePane(chart, pane, -1)),
      command(`${id}.down`, `Move ${name} down`, () => movePane(chart, pane, 1)),
    ];
  });
}

function itemCommands(): Command[] {
  const chart = useChartStore().active;
  const workspaces = useWorkspaceStore();
  const preferences = useChartPreferences();
  return [
    ...studyCommands(chart),
    ...paneCommands(chart),
    ...chart.compares.map(({ symbol }) =>
      command(`chart.uncompare.${symbol}`, `Stop comparing with ${symbol}`, () =>
        removeComparison(chart, symbol),
      ),
    ),
    ...PRECISIONS.map((precision) =>
      command(
        `chart.precision.${precision}`,
        `Precision: ${precisionLabel(precision)}`,
        () => (preferences.precisions[chart.symbol] = precision),
      ),
    ),
    ...workspaces.all.map(({ name }) =>
      command(`workspace.open.${name}`, `Workspace: ${name}`, () => workspaces.open(name)),
    ),
    ...preferences.templates.map((template) =>
      command(`chart.template.${template.name}`, `Template: ${template.name}`, () =>
        replaceStudies(chart, template, `Applied the template “${template.name}”.`),
      ),
    ),
    ...preferences.templates.map(({ name }, index) =>
      command(`chart.delete-template.${name}`, `Delete the template ${name}`, () => deleteTemplate(index)),
    ),
  ];
}

/** Commands that come and go with the active chart's studies and panes, and with workspaces and templates. */
export function registerItemCommands(): void {
  registerChangingCommands('Chart', itemCommands);
}

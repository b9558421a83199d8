import { Eye, EyeOff, Settings, Trash2 } from '@lucide/vue';
import { commandMenuItem } from '@renderer/app/commands';
import type { MenuAction, MenuItem } from '@renderer/ui/menu';
import { editStudy, removeStudyWithUndo } from './actions';
import { PRICE_PANE, SCALE_MODES, type ChartState, type StudyInstance } from './chart-state';
import { precisionLabel, PRECISIONS } from './scales/price-format';
import { useStudyCatalogue } from './stores/catalogue';
import { useChartPreferences } from './stores/preferences';
import { moveStudy, toggleHidden } from './studies/study-edits';
import { studyTitle } from './studies/study-text';
import { chartMenuSections, legendActions, type ChartMenuContext, type ChartSurface } from './surface';

export function checkedItem(command: string, checked: boolean, label?: string): MenuAction {
  return { ...commandMenuItem(command), checked, ...(label && { label }) };
}

function scaleItems(chart: ChartState): MenuItem[] {
  const preferences = useChartPreferences();
  const mode = chart.compares.length > 0 ? 'percent' : chart.scale;
  return [
    ...SCALE_MODES.map((each) => checkedItem(`chart.scale.${each}`, each === mode)),
    checkedItem('chart.scale.invert', chart.inverted),
    {
      label: `Precision of ${chart.symbol}`,
      items: PRECISIONS.map((each) =>
        checkedItem(
          `chart.precision.${each}`,
          each === preferences.precisionOf(chart.symbol),
          precisionLabel(each),
        ),
      ),
    },
  ];
}

function ownSections(chart: ChartState, { area, pointer }: ChartMenuContext): MenuItem[][] {
  if (area === 'price-axis')
    return [[commandMenuItem('chart.scale.auto')], pointer.pane.id === PRICE_PANE ? scaleItems(chart) : []];
  return [
    ['chart.reset', 'chart.go-to'].map(commandMenuItem),
    [
      ...['chart.studies', 'chart.compare'].map(commandMenuItem),
      checkedItem('chart.volume', chart.volume, 'Volume'),
      { label: 'Price scale', items: scaleItems(chart) },
    ],
    ['chart.save-png', 'chart.copy-png'].map(commandMenuItem),
  ];
}

export function chartMenu(chart: ChartState, context: ChartMenuContext): MenuItem[] {
  const added = [...chartMenuSections].map((section) => ({
    order: section.order,
    items: section.items(context),
  }));
  const own = ownSections(chart, context).map((items, index) => ({ order: 100 + index, items }));
  return [...added, ...own]
    .sort((a, b) => a.order - b.order)
    .flatMap(({ items }): MenuItem[] => (items.length > 0 ? ['separator', ...items] : []))
    .slice(1);
}

export function timeAxisMenu(): MenuItem[] {
  return [
    ...['chart.reset', 'chart.go-to', 'chart.latest'].map(commandMenuItem),
    'separator',
    commandMenuItem('chart.time-zone'),
  ];
}

export function studyMoves(chart: ChartState, study: StudyInstance): MenuAction[] {
  const { find } = useStudyCatalogue();
  const alone =
    study.pane !== PRICE_PANE && chart.studies.filter(({ pane }) => pane === study.pane).length === 1;
  const panes = chart.panes.filter(({ id }) => id !== study.pane);
  const destinations = panes.map(({ id }): MenuAction => {
    const first = id === PRICE_PANE ? undefined : chart.studies.find(({ pane }) => pane === id);
    return {
      label: first ? studyTitle(first, find(first.id)) : 'The price pane',
      run: () => moveStudy(chart, study.key, id),
    };
  });
  return [
    ...destinations,
    { label: 'A new pane', disabled: alone, run: () => moveStudy(chart, study.key, null) },
  ];
}

export function studyMenu(chart: ChartState, study: StudyInstance, surface: ChartSurface): MenuItem[] {
  const { find } = useStudyCatalogue();
  return [
    ...[...legendActions].map(({ label, icon, run }) => ({ label, icon, run: () => run(surface, study) })),
    { label: 'Settings…', icon: Settings, disabled: !find(study.id), run: () => editStudy(chart, study.key) },
    {
      label: study.hidden ? 'Show' : 'Hide',
      icon: study.hidden ? Eye : EyeOff,
      run: () => toggleHidden(study),
    },
    { label: 'Move to', items: studyMoves(chart, study) },
    'separator',
    { label: 'Remove', icon: Trash2, danger: true, run: () => removeStudyWithUndo(chart, study) },
  ];
}

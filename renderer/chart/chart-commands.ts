import {
  CalendarDays,
  ChevronsRight,
  CirclePlus,
  Columns2,
  Copy,
  Download,
  Globe,
  LayoutGrid,
  RotateCcw,
  Rows2,
  ScanSearch,
  Square,
  SquareFunction,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { Command } from '@renderer/app/commands';
import { openDialog } from '@renderer/ui/dialogs';
import type { Timeframe } from '@shared/market/timeframe';
import { registerCommandGroup } from '../app/commands';
import {
  askComparison,
  askTimeframe,
  nameWorkspace,
  rangePlan,
  replaceStudies,
  saveTemplate,
  showRange,
} from './actions';
import { CHART_TYPES, DEFAULT_BAR_SPACING, LAYOUTS, type Layout, type ScaleMode } from './chart-state';
import { offersTimeframe, useChartStore } from './chart-store';
import { CHART_TYPE_LABELS } from './chart-types';
import { RANGES } from './data/ranges';
import GoToDate from './dialogs/GoToDate.vue';
import StudyPicker from './dialogs/StudyPicker.vue';
import TimeZonePicker from './dialogs/TimeZonePicker.vue';
import { copyPicture, savePicture } from './snapshot';
import { useWorkspaceStore } from './stores/workspaces';
import type { ChartView } from './view/chart-view';

type ChartCommand = Omit<Command, 'group'>;

export const TIMEFRAMES: Timeframe[] = [
  '1m',
  '5m',
  '15m',
  '30m',
  '1h',
  '2h',
  '4h',
  '1D',
  '1W',
  '1M',
  '3M',
  '12M',
];

export const LAYOUT_LABELS: Record<Layout, { label: string; icon: Component }> = {
  single: { label: 'One chart', icon: Square },
  columns: { label: 'Two charts side by side', icon: Columns2 },
  rows: { label: 'Two charts stacked', icon: Rows2 },
  grid: { label: 'Four charts', icon: LayoutGrid },
};

export const LINKS = ['symbol', 'crosshair', 'range'] as const;

const ZOOM_STEP = 1.3;

/** A command that needs bars on the active chart. */
function onView(run: (view: ChartView) => unknown): Pick<Command, 'run' | 'enabled'> {
  const store = useChartStore();
  return {
    enabled: () => Boolean(store.activeView?.data),
    run: () => store.activeView && run(store.activeView),
  };
}

function viewCommands(): ChartCommand[] {
  const store = useChartStore();
  const latest = (): void => void store.targets.set(store.activeIndex, { kind: 'latest' });
  const reset = (view: ChartView): void => {
    view.viewport.setBarSpacing(DEFAULT_BAR_SPACING);
    view.autoScale();
    latest();
  };
  return [
    {
      id: 'chart.zoom-in',
      title: 'Zoom in',
      keys: ['Mod+ArrowUp', '+', '='],
      icon: ZoomIn,
      ...onView(({ viewport }) => viewport.zoom(ZOOM_STEP)),
    },
    {
      id: 'chart.zoom-out',
      title: 'Zoom out',
      keys: ['Mod+ArrowDown', '-'],
      icon: ZoomOut,
      ...onView(({ viewport }) => viewport.zoom(1 / ZOOM_STEP)),
    },
    {
      id: 'chart.brush',
      title: 'Zoom to a rectangle',
      keys: ['Alt+Z'],
      icon: ScanSearch,
      ...onView(() => (store.brushing = !store.brushing)),
    },
    {
      id: 'chart.brush-cancel',
      title: 'Stop zooming to a rectangle',
      keys: ['Escape'],
      enabled: () => store.brushing,
      run: () => (store.brushing = false),
    },
    { id: 'chart.reset', title: 'Reset the chart view', keys: ['Alt+R'], icon: RotateCcw, ...onView(reset) },
    {
      id: 'chart.back',
      title: 'Scroll back in time',
      keys: ['ArrowLeft'],
      ...onView(({ viewport }) => viewport.pan(-0.04)),
    },
    {
      id: 'chart.forward',
      title: 'Scroll forward in time',
      keys: ['ArrowRight'],
      ...onView(({ viewport }) => viewport.pan(0.04)),
    },
    {
      id: 'chart.latest',
      title: 'Go to the latest bar',
      keys: ['End'],
      icon: ChevronsRight,
      ...onView(latest),
    },
    {
      id: 'chart.go-to',
      title: 'Go to date…',
      keys: ['Alt+G'],
      icon: CalendarDays,
      ...onView(() => openDialog(GoToDate)),
    },
    ...RANGES.map((name) => ({
      id: `chart.range.${name}`,
      title: `Range: ${name}`,
      enabled: () => rangePlan(name) !== null,
      run: () => showRange(name),
    })),
    {
      id: 'chart.save-png',
      title: 'Save the chart as a PNG',
      keys: ['Mod+Alt+S'],
      icon: Download,
      ...onView((view) => savePicture(view, store.active)),
    },
    {
      id: 'chart.copy-png',
      title: 'Copy the chart as a picture',
      keys: ['Mod+Shift+S'],
      icon: Copy,
      ...onView((view) => copyPicture(view, store.active)),
    },
  ];
}

function displayCommands(): ChartCommand[] {
  const store = useChartStore();
  const scale = (mode: ScaleMode): Pick<Command, 'run' | 'enabled'> => ({
    // Symbols can be compared only in percent.
    enabled: () => store.active.compares.length === 0,
    run: () => (store.active.scale = store.active.scale === mode ? 'linear' : mode),
  });
  return [
    ...TIMEFRAMES.map((timeframe) => ({
      id: `chart.timeframe.${timeframe}`,
      title: `Timeframe: ${timeframe}`,
      enabled: () => offersTimeframe(store.summary, timeframe),
      run: () => store.show({ timeframe }),
    })),
    { id: 'chart.timeframe', title: 'Other timeframe…', keys: [','], ...onView(askTimeframe) },
    ...CHART_TYPES.map((type) => ({
      id: `chart.type.${type}`,
      title: `Chart type: ${CHART_TYPE_LABELS[type].label}`,
      icon: CHART_TYPE_LABELS[type].icon,
      run: () => (store.active.type = type),
    })),
    { id: 'chart.scale.linear', title: 'Linear scale', ...scale('linear') },
    { id: 'chart.scale.log', title: 'Log scale', keys: ['Alt+L'], ...scale('log') },
    { id: 'chart.scale.percent', title: 'Percent scale', keys: ['Alt+P'], ...scale('percent') },
    {
      id: 'chart.scale.invert',
      title: 'Invert the scale',
      keys: ['Alt+I'],
      run: () => (store.active.inverted = !store.active.inverted),
    },
    { id: 'chart.scale.auto', title: 'Fit the scale to the bars', ...onView((view) => view.autoScale()) },
    {
      id: 'chart.time-zone',
      title: 'Choose the time zone…',
      icon: Globe,
      run: () => openDialog(TimeZonePicker),
    },
    { id: 'chart.compare', title: 'Compare with a symbol…', icon: CirclePlus, ...onView(askComparison) },
  ];
}

function studyCommands(): ChartCommand[] {
  const store = useChartStore();
  const hasStudies = (): boolean => store.active.studies.length > 0;
  return [
    {
      id: 'chart.studies',
      title: 'Add a study…',
      keys: ['Mod+I'],
      icon: SquareFunction,
      run: () => openDialog(StudyPicker),
    },
    {
      id: 'chart.volume',
      title: 'Show or hide volume',
      run: () => (store.active.volume = !store.active.volume),
    },
    {
      id: 'chart.remove-studies',
      title: 'Remove all studies',
      danger: true,
      enabled: hasStudies,
      run: () => replaceStudies(store.active, { ...store.active, studies: [] }, 'Removed all studies.'),
    },
    {
      id: 'chart.save-template',
      title: 'Save the studies as a template…',
      enabled: hasStudies,
      run: saveTemplate,
    },
  ];
}

function layoutCommands(): ChartCommand[] {
  const store = useChartStore();
  const workspaces = useWorkspaceStore();
  const toggleLink = (link: (typeof LINKS)[number]): void => {
    const { links } = store.workspace;
    links[link] = !links[link];
    if (links.symbol) store.show({ symbol: store.active.symbol });
  };
  return [
    ...LAYOUTS.map((layout) => ({
      id: `chart.layout.${layout}`,
      title: `Layout: ${LAYOUT_LABELS[layout].label}`,
      icon: LAYOUT_LABELS[layout].icon,
      run: () => store.setLayout(layout),
    })),
    ...LINKS.map((link) => ({
      id: `chart.link.${link}`,
      title: `Link the charts’ ${link}`,
      run: () => toggleLink(link),
    })),
    {
      id: 'chart.next',
      title: 'Next chart in the layout',
      keys: ['Alt+N'],
      enabled: () => store.charts.length > 1,
      run: () => store.activate((store.activeIndex + 1) % store.charts.length),
    },
    { id: 'workspace.save-as', title: 'Save as a new workspace…', run: () => nameWorkspace('saveAs') },
    { id: 'workspace.rename', title: 'Rename the workspace…', run: () => nameWorkspace('rename') },
    {
      id: 'workspace.delete',
      title: 'Delete the workspace',
      danger: true,
      enabled: () => workspaces.all.length > 1,
      run: workspaces.removeCurrent,
    },
  ];
}

export function registerChartCommands(): void {
  const commands = [...studyCommands(), ...displayCommands(), ...viewCommands(), ...layoutCommands()];
  registerCommandGroup('Chart', commands);
}

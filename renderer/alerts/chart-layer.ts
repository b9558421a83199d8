// Alerts on the chart: levels that can be dragged, bells on drawings, and the preview's marks.
import { effectScope, watch } from 'vue';
import type { AlertStatus } from '@shared/alerts/alert';
import { operandsOf } from '@shared/alerts/condition';
import { alertPaths } from '@shared/alerts/operands';
import type { Point, Shape, Stroke } from '@shared/shapes/shape';
import { paintShapes } from '../chart/paint-shapes';
import {
  PRICE_PANE,
  type ChartDrag,
  type ChartPane,
  type ChartPointer,
  type ChartSurface,
  type Dispose,
} from '../chart/surface';
import { drawingCharts } from '../drawings/charts';
import type { Projection } from '../paint/projection';
import { showError, showUndo } from '../ui/toasts';
import { isWatching, useAlertsStore } from './alerts-store';
import { levelsOf, type Level } from './conditions';
import { COLOR, paintBell, paintMarks } from './marks';
import { editAlert } from './new-alert';

const DASHED: Stroke = { color: COLOR, dash: 'dashed' };
const GRAB_PIXELS = 5;
const BELL_INSET = 16;
/** Past this many levels in view they are thinned out, or they would hide the bars and the axis. */
const CROWD = 12;
const CROWD_GAP_PIXELS = 28;

interface AlertLevel extends Level {
  /** Left out for the alert that is being edited. */
  alert?: AlertStatus;
}

function alertsOn({ data }: ChartSurface): AlertStatus[] {
  const { alerts = [], editing } = useAlertsStore();
  return alerts.filter(
    (alert) =>
      alert.scope.kind === 'symbol' &&
      alert.scope.symbol === data?.symbol &&
      isWatching(alert) &&
      alert.id !== editing?.id,
  );
}

/** A study's level is shown only on the timeframe that its alert watches. */
function levelsIn(pane: ChartPane, surface: ChartSurface, alerts: readonly AlertStatus[]): AlertLevel[] {
  const { editing } = useAlertsStore();
  const edited = editing && editing.symbol === surface.data?.symbol ? [editing] : [];
  return [...alerts, ...edited].flatMap((each) => {
    if (pane.study && each.timeframe !== surface.data?.timeframe) return [];
    return levelsOf(each.condition, pane.study?.id).map((level) => ({
      ...level,
      alert: 'scope' in each ? each : undefined,
    }));
  });
}

/** Those in view. In a crowd, one stands for each band of the pane: the latest, or the one being edited. */
function inView(levels: AlertLevel[], view: Projection): AlertLevel[] {
  const visible = levels.filter(
    ({ value }) => Math.abs(view.y(value) - view.height / 2) <= view.height / 2 + GRAB_PIXELS,
  );
  if (visible.length <= CROWD) return visible;
  return [
    ...new Map(visible.map((level) => [Math.round(view.y(level.value) / CROWD_GAP_PIXELS), level])).values(),
  ];
}

export function levelAt(
  surface: ChartSurface,
  { pane, projection, pixel }: ChartPointer,
  alerts = alertsOn(surface),
): Required<AlertLevel> | undefined {
  const distance = ({ value }: Level): number => Math.abs(projection.y(value) - pixel.y);
  return inView(levelsIn(pane, surface, alerts), projection)
    .filter(
      (level): level is Required<AlertLevel> => level.alert !== undefined && distance(level) <= GRAB_PIXELS,
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Where alerts carry a drawing on past its end, and its price by the right edge. In the chart's indexes. */
function followedLines(
  surface: ChartSurface,
  pane: ChartPane,
  view: Projection,
  alerts: readonly AlertStatus[],
): { beyond: Point[]; price: number }[] {
  const scene = drawingCharts.get(surface)?.scene;
  const { editing } = useAlertsStore();
  const operands = [...alerts, ...(editing ? [editing] : [])].flatMap(({ condition }) =>
    operandsOf(condition),
  );
  return operands.flatMap((operand) => {
    const figure =
      operand.kind === 'drawing' && scene?.figures(pane).find(({ drawing }) => drawing.id === operand.id);
    const path = figure && figure.placed && alertPaths(figure.placed).at(operand.line);
    if (!scene || !figure || !path) return [];
    const at = (x: number): Point => ({ x, y: path(x - scene.shift) });
    const painted = figure.placed?.tool.paths?.(figure.placed.input)[operand.line];
    const end = Math.max(view.from, ...figure.points.map(({ x }) => x + scene.shift));
    const steps = end < view.to && Number.isNaN(painted?.(view.to - scene.shift)) ? 17 : 0;
    const beyond = Array.from({ length: steps }, (_, i) => at(end + ((view.to - end) * i) / (steps - 1)));
    return {
      beyond: beyond.filter(({ y }) => Number.isFinite(y)),
      price: at(view.index(view.width - BELL_INSET)).y,
    };
  });
}

export function attachAlerts(surface: ChartSurface): Dispose {
  const store = useAlertsStore();

  let alerts: AlertStatus[] = [];
  let dragged: Required<AlertLevel> | undefined;

  const shownLevels = (pane: ChartPane, view: Projection): AlertLevel[] =>
    inView(levelsIn(pane, surface, alerts), view).map((level) =>
      dragged && level.alert?.id === dragged.alert.id && level.field === dragged.field ? dragged : level,
    );

  function update(): void {
    alerts = alertsOn(surface);
    surface.requestPaint();
  }

  function drag(level: Required<AlertLevel>, start: ChartPointer): ChartDrag {
    const { alert, field } = level;
    const release = (): void => {
      dragged = undefined;
      surface.requestPaint();
    };
    return {
      move({ pane, point, pixel }) {
        if (!dragged && Math.abs(pixel.y - start.pixel.y) < 2) return;
        dragged = {
          ...level,
          value: pane.study ? Number(point.y.toPrecision(4)) : surface.roundPrice(point.y),
        };
        surface.requestPaint();
      },
      end({ pane }) {
        if (!dragged) return;
        const { value } = dragged;
        store
          .save({ ...alert, condition: { ...alert.condition, [field]: { kind: 'value', value } } })
          .then(
            () => showUndo(`Moved the alert to ${pane.formatValue(value)}.`, store.restorer([alert])),
            showError,
          )
          .finally(release);
      },
      cancel: release,
    };
  }

  const scope = effectScope();
  scope.run(() => watch(() => [store.alerts, store.editing], update, { immediate: true }));
  const disposers = [
    () => scope.stop(),
    surface.on('data', update),
    surface.addLayer({
      order: 20,
      priceLabels: (pane) =>
        shownLevels(pane, pane.projection()).map(({ value }) => ({ value, color: COLOR })),
      paint(ctx, projection, pane) {
        if (alerts.length === 0 && !store.editing) return;
        const levels = shownLevels(pane, projection).map(({ value }) => value);
        const followed = followedLines(surface, pane, projection, alerts);
        paintShapes(ctx, projection, [
          ...levels.map((y): Shape => ({
            kind: 'line',
            from: { x: 0, y },
            to: { x: 1, y },
            extend: 'both',
            stroke: DASHED,
          })),
          ...followed
            .filter(({ beyond }) => beyond.length > 1)
            .map(({ beyond }): Shape => ({ kind: 'polyline', points: beyond, stroke: DASHED })),
        ]);
        const { data } = surface;
        const { editing } = store;
        if (
          pane.id === PRICE_PANE &&
          data &&
          editing?.symbol === data.symbol &&
          editing.timeframe === data.timeframe
        ) {
          paintMarks(ctx, projection, data, editing.times);
        }
        for (const value of [...levels, ...followed.map(({ price }) => price)]) {
          if (Number.isFinite(projection.y(value)))
            paintBell(ctx, projection.width - BELL_INSET, projection.y(value));
        }
      },
    }),
    surface.addPointerHandler({
      priority: 5,
      hover: (pointer) => levelAt(surface, pointer, alerts) && 'ns-resize',
      down(pointer) {
        const level = levelAt(surface, pointer, alerts);
        return level && drag(level, pointer);
      },
      doubleClick(pointer) {
        const level = levelAt(surface, pointer, alerts);
        if (level) void editAlert(level.alert);
        return level !== undefined;
      },
    }),
  ];
  return () => disposers.forEach((dispose) => dispose());
}

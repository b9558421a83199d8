import { withOpacity, type Color } from '@shared/shapes/color';
import type { Shape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import { CANVAS_FONT, useThemeStore } from '../app/theme';
import type { ChartLayer, ChartPane } from '../chart/surface';
import { ShapePainter } from '../paint/painter';
import type { Pen } from '../paint/pen';
import { Viewport } from '../paint/viewport';
import { useDrawingsStore } from './drawings-store';
import { paneKey, type Figure, type Scene } from './scene';

/** Above this many selected drawings, their coordinates would bury the axes. */
const MAX_LABELLED = 2;
const TIME_LABEL_WIDTH = 135;

/** The same lines, wider and faint, to go under a hovered drawing. */
function glow(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => {
    if (!('stroke' in shape) || !shape.stroke) return [];
    const stroke = { color: withOpacity(shape.stroke.color, 22), width: (shape.stroke.width ?? 1) + 5 };
    return { ...shape, stroke, fill: undefined, fillTo: undefined, text: undefined };
  });
}

function paintHandles(pen: Pen, view: Viewport, { handles, drawing }: Figure, strong: boolean): void {
  pen.useFill(pen.theme.background as Color);
  pen.useStroke({ color: drawing.locked ? 'muted' : 'accent', width: strong ? 2 : 1 });
  for (const handle of handles) {
    const { x, y } = view.pixel(handle);
    pen.ctx.beginPath();
    pen.ctx.arc(x, y, drawing.locked ? 2.5 : 4.5, 0, 2 * Math.PI);
    pen.ctx.fill();
    pen.ctx.stroke();
  }
}

export function drawingsLayer(scene: Scene): ChartLayer {
  const theme = useThemeStore();
  const store = useDrawingsStore();
  const draftsIn = (pane: ChartPane): Figure[] =>
    scene.drafts.filter(({ drawing }) => drawing.pane === paneKey(pane));

  /** The drawings in hand, whose coordinates show on the axes. */
  function inHand(pane: ChartPane): Figure[] {
    const { selectedIds } = store;
    const few = selectedIds.size > 0 && selectedIds.size <= MAX_LABELLED;
    const selected = few ? scene.figures(pane).filter(({ drawing }) => selectedIds.has(drawing.id)) : [];
    return [...selected, ...draftsIn(pane).slice(0, MAX_LABELLED)].filter(
      ({ handles }) => handles.length <= 4,
    );
  }

  return {
    order: 10,
    paint(ctx, chartProjection, pane) {
      scene.checkPriceFormat();
      const figures = scene.figures(pane);
      const drafts = draftsIn(pane);
      const marquee = scene.marquee?.pane === pane ? scene.marquee.rect : undefined;
      if (figures.length + drafts.length === 0 && !marquee) return;
      const { palette } = theme;
      const { selectedIds } = store;
      const projection = scene.project(chartProjection);
      const ratio = ctx.getTransform().a;
      const painter = new ShapePainter({
        ctx,
        ratio,
        projection,
        palette,
        font: CANVAS_FONT,
        background: palette.background,
        tableSpace: pane.tableSpace,
      });
      for (const { drawing, shapes } of figures) {
        if (drawing.id === scene.hoveredId) painter.paint(glow(shapes));
        painter.paint(shapes);
      }
      for (const { shapes } of drafts) painter.paint(shapes);
      painter.finish((pen) => {
        const view = new Viewport(projection);
        for (const figure of figures) {
          const selected = selectedIds.has(figure.drawing.id);
          if (selected || figure.drawing.id === scene.hoveredId) paintHandles(pen, view, figure, selected);
        }
        for (const figure of drafts) paintHandles(pen, view, figure, true);
        if (!marquee) return;
        pen.fillRect(marquee, 'accent/10');
        pen.strokeRect(marquee, { color: 'accent', dash: 'dashed' });
      });
    },
    priceLabels(pane) {
      const own = [...scene.figures(pane), ...draftsIn(pane)].flatMap(({ axis }) => axis);
      const held = inHand(pane).filter(
        ({ axis, drawing }) => axis.length === 0 && drawing.tool !== 'vertical-line',
      );
      const values = new Set(held.flatMap(({ handles }) => handles.map(({ y }) => y)));
      return [...own, ...[...values].map((value) => ({ value, color: 'accent' as const }))];
    },
    timeLabels() {
      const colors = new Map<number, Color>();
      for (const pane of scene.surface.panes) {
        for (const { drawing, handles } of inHand(pane)) {
          if (drawing.tool !== 'horizontal-line')
            for (const { x } of handles) colors.set(Math.round(x), 'accent');
        }
        for (const { drawing, points } of scene.figures(pane)) {
          if (drawing.tool === 'vertical-line') colors.set(points[0].x, drawing.style.color);
        }
      }
      if (colors.size === 0) return [];
      const projection = scene.project(scene.surface.panes[0].projection());
      const shown: number[] = [];
      const hasRoom = ([x]: [number, Color]): boolean => {
        const exact = projection.x(x);
        // The axis keeps a label from running off either end.
        const at = clamp(exact, TIME_LABEL_WIDTH / 2, projection.width - TIME_LABEL_WIDTH / 2);
        const free =
          exact >= 0 &&
          exact <= projection.width &&
          shown.every((other) => Math.abs(other - at) > TIME_LABEL_WIDTH);
        if (free) shown.push(at);
        return free;
      };
      return [...colors].filter(hasRoom).map(([x, color]) => ({
        x: x + scene.shift,
        color,
        text: scene.surface.formatTime(scene.placer!.timeline.timeAt(x)),
      }));
    },
  };
}

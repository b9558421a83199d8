// Pointing at what studies paint: tooltips, and tables that fold and scroll.
import { hitShapes } from '@renderer/paint/hit-test';
import type { Painted } from '@renderer/paint/painter';
import { shiftProjection } from '@renderer/paint/projection';
import { cellAt, type TableLayout } from '@renderer/paint/table-layout';
import { textMeasure } from '@renderer/paint/text-measure';
import { covers, Viewport } from '@renderer/paint/viewport';
import { CANVAS_FONT } from '@renderer/app/theme';
import { canvasTip } from '@renderer/ui/tooltip';
import type { TableShape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import { PRICE_PANE, type ChartPointer, type ChartSurface, type PointerHandler } from '../surface';
import type { StudyLayers } from './study-layers';

const REACH = 3;
/** Above drawings that lie under a table, and below an armed tool. */
const PRIORITY = 50;

function paintedTip({ tips }: Painted, { pixel }: ChartPointer): string | undefined {
  return tips.findLast(({ rect }) => covers(rect, pixel))?.text;
}

/** Of the line under the pointer, or else of the latest box around it. */
function areaTip(
  { studyPlots }: ChartSurface,
  { pane, projection, pixel }: ChartPointer,
): string | undefined {
  let around: string | undefined;
  for (const { shapes, offset, instance } of studyPlots) {
    const view = new Viewport(shiftProjection(projection, offset));
    for (const shape of shapes) {
      if (!shape.tooltip || shape.kind === 'label' || shape.kind === 'marker') continue;
      if ((shape.onPrice ? PRICE_PANE : instance.pane) !== pane.id) continue;
      const { distance, inside } = hitShapes([shape], pixel, view, textMeasure(CANVAS_FONT));
      if (distance <= REACH && shape.kind !== 'box') return shape.tooltip;
      if (inside || distance <= 0) around = shape.tooltip;
    }
  }
  return around;
}

export function studyPointer(surface: ChartSurface, layers: StudyLayers): PointerHandler {
  const tableAt = ({ pane, pixel }: ChartPointer): TableLayout | undefined =>
    layers.painted(pane).tables.find(({ rect }) => covers(rect, pixel));

  function scrollTo(table: TableShape, row: number): void {
    layers.scrollTable(table, row);
    surface.requestPaint();
  }

  function fold({ table, folded }: TableLayout): void {
    const study = surface.studyPlots.find(({ shapes }) => shapes.includes(table))?.instance;
    if (study)
      study.look = { ...study.look, folded: { ...study.look?.folded, [table.title ?? '']: !folded } };
  }

  /** What a click would do there, and what to say about the place. */
  function tableSpot(layout: TableLayout, { pixel }: ChartPointer): { click?: () => void; tip?: string } {
    const { table, rows, overflow, folded } = layout;
    const [row, column] = cellAt(layout, pixel.x, pixel.y);
    const tip = rows[row]?.[column]?.tooltip;
    if (folded && table.folded === false) return { tip: 'The pane is too small for this table' };
    if (row <= 0)
      return { click: () => fold(layout), tip: tip ?? `Click to ${folded ? 'unfold' : 'fold'} the table` };
    if (overflow === 0 || row < rows.length - 1) return { tip };
    const first = table.scroll ?? 0;
    const next = first >= overflow ? 0 : Math.min(overflow, first + table.rows.length - overflow);
    return { click: () => scrollTo(table, next), tip: rows[row][0].tooltip };
  }

  return {
    priority: PRIORITY,
    hover(pointer) {
      const table = tableAt(pointer);
      const spot = table && tableSpot(table, pointer);
      const text = spot
        ? spot.tip
        : (paintedTip(layers.painted(pointer.pane), pointer) ?? areaTip(surface, pointer));
      canvasTip.value = text ? { text, x: pointer.event.clientX, y: pointer.event.clientY } : undefined;
      return spot?.click && 'pointer';
    },
    leave: () => (canvasTip.value = undefined),
    down(pointer) {
      const table = tableAt(pointer);
      const click = table && tableSpot(table, pointer).click;
      return click && { end: click };
    },
    wheel(pointer, deltaY) {
      const layout = tableAt(pointer);
      if (!layout?.overflow) return false;
      const row = Math.min(layout.overflow, layout.table.scroll ?? 0) + Math.sign(deltaY);
      scrollTo(layout.table, clamp(row, 0, layout.overflow));
      return true;
    },
  };
}

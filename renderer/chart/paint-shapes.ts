import type { Shape } from '@shared/shapes/shape';
import { CANVAS_FONT, useThemeStore } from '../app/theme';
import { ShapePainter } from '../paint/painter';
import type { Projection } from '../paint/projection';

/** Paints shapes on a chart layer, in the window's theme. */
export function paintShapes(ctx: CanvasRenderingContext2D, projection: Projection, shapes: Shape[]): void {
  const { palette } = useThemeStore();
  const painter = new ShapePainter({
    ctx,
    projection,
    palette,
    background: palette.background,
    font: CANVAS_FONT,
    ratio: ctx.getTransform().a,
  });
  painter.paint(shapes);
  painter.finish();
}

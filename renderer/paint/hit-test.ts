import type { BoxShape, Shape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import { eachProfilePart } from './areas';
import { labelRect } from './labels';
import { markerPlace } from './markers';
import type { TextMeasure } from './text-measure';
import { covers, type Pixel, type Rect, type Viewport } from './viewport';

export interface Hit {
  /** Pixels to the nearest stroke, label or marker; 0 on it. */
  distance: number;
  /** Within a filled area. */
  inside: boolean;
}

const ELLIPSE_STEPS = 64;

function distanceToPath(at: Pixel, path: readonly Pixel[]): number {
  let nearest = Infinity;
  for (let i = 0; i < path.length; i++) {
    const a = path[Math.max(0, i - 1)];
    const dx = path[i].x - a.x;
    const dy = path[i].y - a.y;
    const along = ((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const t = clamp(along, 0, 1);
    const distance = Math.hypot(at.x - a.x - t * dx, at.y - a.y - t * dy);
    if (distance < nearest) nearest = distance;
  }
  return nearest;
}

function isInside(at: Pixel, outline: readonly Pixel[]): boolean {
  let inside = false;
  for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
    const a = outline[i];
    const b = outline[j];
    if (a.y > at.y !== b.y > at.y && at.x < a.x + ((b.x - a.x) * (at.y - a.y)) / (b.y - a.y))
      inside = !inside;
  }
  return inside;
}

function boxOutline(box: BoxShape, { left, top, right, bottom }: Rect): Pixel[] {
  if (!box.ellipse) {
    return [left, right, right, left, left].map((x, i) => ({ x, y: i === 2 || i === 3 ? bottom : top }));
  }
  return Array.from({ length: ELLIPSE_STEPS + 1 }, (_, i) => {
    const angle = (2 * Math.PI * i) / ELLIPSE_STEPS;
    return {
      x: left + ((right - left) * (1 + Math.cos(angle))) / 2,
      y: top + ((bottom - top) * (1 + Math.sin(angle))) / 2,
    };
  });
}

/** How close `at` is to shapes as they are painted. Bands, tints, heat grids and tables are never hit. */
export function hitShapes(shapes: readonly Shape[], at: Pixel, view: Viewport, measure: TextMeasure): Hit {
  const hit: Hit = { distance: Infinity, inside: false };
  const near = (distance: number): void => {
    if (distance < hit.distance) hit.distance = Math.max(0, distance);
  };
  const along = (path: readonly Pixel[] | undefined, width = 1): void => {
    if (path) near(distanceToPath(at, path) - width / 2);
  };
  const within = (outline: readonly Pixel[] | undefined): void => {
    hit.inside ||= outline !== undefined && isInside(at, outline);
  };
  for (const shape of shapes) {
    if (shape.kind === 'line') {
      along(view.line(shape), shape.stroke.width);
      if (shape.fillTo)
        within(view.between(shape, { ...shape.fillTo, extend: shape.extend, log: shape.log }));
    } else if (shape.kind === 'polyline') {
      const path = view.polyline(shape);
      along(path, shape.stroke?.width);
      if (shape.fill) within(path);
    } else if (shape.kind === 'box') {
      const rect = view.box(shape);
      const outline = rect && boxOutline(shape, rect);
      along(outline, shape.stroke?.width);
      if (shape.fill) within(outline);
    } else if (shape.kind === 'label') {
      if (shape.text !== '' && covers(labelRect(shape, view.pixel(shape.at), measure, view.width), at))
        near(0);
    } else if (shape.kind === 'marker') {
      const place = markerPlace(shape, view);
      near(Math.hypot(at.x - place.x, at.y - place.y) - place.radius);
    } else if (shape.kind === 'profile') {
      eachProfilePart(view, shape, (rect) => covers(rect, at) && near(0));
    }
  }
  return hit;
}

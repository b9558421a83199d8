import { lineReach, pointAlong, priceSpace } from '@shared/shapes/line';
import type { BoxShape, Extend, Point, PolylineShape } from '@shared/shapes/shape';
import { clamp } from '@shared/util/clamp';
import type { Projection } from './projection';

export interface Pixel {
  x: number;
  y: number;
}

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function overlap(a: Rect, b: Rect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function covers({ left, top, right, bottom }: Rect, at: Pixel): boolean {
  return at.x >= left && at.x <= right && at.y >= top && at.y <= bottom;
}

interface Segment {
  from: Point;
  to: Point;
  extend?: Extend;
  log?: boolean;
}

/** Geometry is kept this many pixels past the pane, so that no cut end shows. */
const MARGIN = 16;
const CURVE_STEPS = 32;
const FAR = 1e6;

/** Narrows `range` to the `t` at which `start + t * step` lies between `low` and `high`. */
function clip(range: [number, number], start: number, step: number, low: number, high: number): boolean {
  if (step === 0) return start >= low && start <= high;
  const a = (low - start) / step;
  const b = (high - start) / step;
  range[0] = Math.max(range[0], Math.min(a, b));
  range[1] = Math.min(range[1], Math.max(a, b));
  return range[0] <= range[1];
}

/** Turns shapes into pixels, cut to what shows. Painting and hit-testing both go through it. */
export class Viewport {
  readonly width: number;
  readonly height: number;
  /** The bar indexes and values that show, margin included. */
  readonly first: number;
  readonly last: number;
  readonly low: number;
  readonly high: number;
  readonly barWidth: number;
  private readonly origin: number;
  private readonly top: number;
  private readonly pixelsPerUnit: number;
  private readonly straightLinear: boolean;
  private readonly straightLog: boolean;

  constructor(private readonly projection: Projection) {
    this.width = projection.width;
    this.height = projection.height;
    this.origin = projection.x(0);
    this.barWidth = projection.width / (projection.to - projection.from);
    this.first = projection.from - MARGIN / this.barWidth;
    this.last = projection.to + MARGIN / this.barWidth;
    const top = projection.value(-MARGIN);
    const bottom = projection.value(this.height + MARGIN);
    this.top = top;
    this.pixelsPerUnit = (this.height + 2 * MARGIN) / (bottom - top);
    this.low = Math.min(top, bottom);
    this.high = Math.max(top, bottom);
    const atMiddle = (value: number): boolean => Math.abs(projection.y(value) - this.height / 2) < 0.02;
    this.straightLinear = atMiddle((top + bottom) / 2);
    this.straightLog = this.low > 0 && atMiddle(Math.sqrt(top * bottom));
  }

  x(index: number): number {
    return this.origin + index * this.barWidth;
  }

  /** A value that a log scale has no place for lies far past its low end. */
  y(value: number): number {
    // The chart's own conversion is several times slower than this, and a frame needs thousands.
    const y = this.straightLinear
      ? (value - this.top) * this.pixelsPerUnit - MARGIN
      : this.projection.y(value);
    if (!Number.isNaN(y) || Number.isNaN(value)) return clamp(y, -FAR, FAR);
    return this.projection.y(this.low) > 0 ? FAR : -FAR;
  }

  pixel(point: Point): Pixel {
    return { x: this.x(point.x), y: this.y(point.y) };
  }

  /** Whether anything between two bar indexes shows, given `pad` more pixels each side. */
  spans(a: number, b: number, pad = 0): boolean {
    const bars = pad / this.barWidth;
    return Math.max(a, b) + bars >= this.first && Math.min(a, b) - bars <= this.last;
  }

  /** The part of a line that shows: two pixels, a curve, or nothing. */
  line(line: Segment): Pixel[] | undefined {
    const { from, to, log } = line;
    const range = lineReach(line.extend);
    if (!clip(range, from.x, to.x - from.x, this.first, this.last)) return undefined;
    const space = priceSpace(log);
    const low = log ? Math.max(this.low, this.high * 1e-6) : this.low;
    const start = space.to(from.y);
    if (!clip(range, start, space.to(to.y) - start, space.to(low), space.to(this.high))) return undefined;
    return this.trace(line, range);
  }

  /** The outline of the area between two lines. */
  between(one: Segment, other: Segment): Pixel[] | undefined {
    const sides = [one, other].map((line) => {
      const range = lineReach(line.extend);
      const step = line.to.x - line.from.x;
      if (step === 0) return this.trace(line, [0, 1]);
      const [start, end] = range;
      if (clip(range, line.from.x, step, this.first, this.last)) return this.trace(line, range);
      const nearest = clamp((this.first - line.from.x) / step, start, end);
      return [this.pixel(pointAlong(line.from, line.to, nearest, line.log))];
    });
    if (!sides[0] || !sides[1] || sides[0].length + sides[1].length < 3) return undefined;
    return sides[0].concat(sides[1].reverse());
  }

  /** The vertices of a polyline, without the runs that lie off either side of an open one. */
  polyline({ points, closed, fill, log }: PolylineShape): Pixel[] | undefined {
    let left = Infinity;
    let right = -Infinity;
    for (const { x } of points) {
      if (x < left) left = x;
      if (x > right) right = x;
    }
    if (!this.spans(left, right)) return undefined;
    let start = 0;
    let end = points.length - 1;
    if (!closed && !fill) {
      while (start < end && !this.spans(points[start].x, points[start + 1].x)) start++;
      while (end > start && !this.spans(points[end].x, points[end - 1].x)) end--;
    }
    const pixels = [this.pixel(points[start])];
    const straight = log ? this.straightLog : this.straightLinear;
    for (let i = start + 1; i <= (closed ? end + 1 : end); i++) {
      const from = points[i - 1];
      const to = points[i % points.length];
      const pixel = this.pixel(to);
      const curves = !straight && Math.abs(pixel.y - pixels[pixels.length - 1].y) > 24;
      if (curves) pixels.push(...(this.trace({ from, to, log }, [0, 1]) ?? []));
      else pixels.push(pixel);
    }
    return pixels;
  }

  /** A box's edges. Those of a rectangle stop just off the pane. */
  box({ from, to, extend, ellipse }: Pick<BoxShape, 'from' | 'to' | 'extend' | 'ellipse'>): Rect | undefined {
    const [before, after] = lineReach(extend);
    const first = before < 0 ? this.first : Math.min(from.x, to.x);
    const last = after > 1 ? this.last : Math.max(from.x, to.x);
    if (!(last >= this.first && first <= this.last)) return undefined;
    if (!(Math.max(from.y, to.y) >= this.low && Math.min(from.y, to.y) <= this.high)) return undefined;
    const a = this.y(from.y);
    const b = this.y(to.y);
    const reach = ellipse ? FAR : MARGIN;
    return {
      left: Math.max(-reach, this.x(first)),
      right: Math.min(this.width + reach, this.x(last)),
      top: Math.max(-reach, Math.min(a, b)),
      bottom: Math.min(this.height + reach, Math.max(a, b)),
    };
  }

  private trace({ from, to, log }: Segment, [start, end]: [number, number]): Pixel[] | undefined {
    if (!Number.isFinite(end - start)) return undefined;
    const straight = (log ? this.straightLog : this.straightLinear) || from.y === to.y || from.x === to.x;
    const steps = straight ? 1 : CURVE_STEPS;
    const pixels: Pixel[] = [];
    for (let i = 0; i <= steps; i++) {
      pixels.push(this.pixel(pointAlong(from, to, start + ((end - start) * i) / steps, log)));
    }
    return pixels;
  }
}

import { resolveColor, type Color, type NamedColor } from '@shared/shapes/color';
import type { Dash, Stroke } from '@shared/shapes/shape';
import type { Pixel, Rect } from './viewport';

export interface PaintTheme {
  palette: Readonly<Record<NamedColor, string>>;
  /** A CSS font family list. */
  font: string;
  /** The pane's own `#rrggbb`, which tables and handles are filled with. */
  background: string;
}

const DASHES: Record<Dash, number[]> = { solid: [], dashed: [5, 4], dotted: [1, 3] };

const MAX_RESOLVED = 4096;
const resolvedByPalette = new WeakMap<PaintTheme['palette'], Map<Color, string>>();

/** Draws in CSS pixels, puts level and upright edges on whole device pixels, and skips repeated state changes. */
export class Pen {
  private fillColor = '';
  private strokeColor = '';
  private width = 0;
  private dash: Dash = 'solid';
  private size = 0;
  private readonly resolved: Map<Color, string>;

  constructor(
    readonly ctx: CanvasRenderingContext2D,
    private readonly ratio: number,
    readonly theme: PaintTheme,
  ) {
    const known = resolvedByPalette.get(theme.palette);
    this.resolved = known && known.size < MAX_RESOLVED ? known : new Map();
    resolvedByPalette.set(theme.palette, this.resolved);
  }

  /** The canvas takes a string that it has met before three times as fast as an equal new one. */
  css(color: Color): string {
    let css = this.resolved.get(color);
    if (css === undefined) this.resolved.set(color, (css = resolveColor(color, this.theme.palette)));
    return css;
  }

  useFill(color: Color): void {
    if (color !== this.fillColor) this.ctx.fillStyle = this.css((this.fillColor = color));
  }

  useStroke({ color, width = 1, dash = 'solid' }: Stroke): void {
    if (color !== this.strokeColor) this.ctx.strokeStyle = this.css((this.strokeColor = color));
    const whole = this.devicePixels(width) / this.ratio;
    if (dash !== this.dash || (whole !== this.width && dash !== 'solid')) {
      this.ctx.setLineDash(DASHES[(this.dash = dash)].map((length) => length * Math.max(1, whole)));
    }
    if (whole !== this.width) this.ctx.lineWidth = this.width = whole;
  }

  useFont(size: number): void {
    if (size !== this.size) this.ctx.font = `${(this.size = size)}px ${this.theme.font}`;
  }

  /** The nearest boundary between device pixels. */
  edge(position: number): number {
    return Math.round(position * this.ratio) / this.ratio;
  }

  /** Where the current stroke covers whole device pixels. */
  centre(position: number): number {
    const odd = Math.round(this.width * this.ratio) % 2;
    return (Math.round(position * this.ratio) + odd / 2) / this.ratio;
  }

  /** A NaN lifts the pen. */
  trace(pixels: readonly Pixel[]): void {
    const { ctx } = this;
    ctx.beginPath();
    let down = false;
    for (const { x, y } of pixels) {
      if (Number.isNaN(y)) down = false;
      else if (down) ctx.lineTo(x, y);
      else {
        ctx.moveTo(x, y);
        down = true;
      }
    }
  }

  stroke(pixels: readonly Pixel[], stroke: Stroke): void {
    const a = pixels[0];
    const b = pixels[1];
    const level = pixels.length === 2 && a.y === b.y;
    if (level && (stroke.dash ?? 'solid') === 'solid') return this.rule(a.x, b.x, a.y, stroke);
    this.useStroke(stroke);
    if (level) {
      const y = this.centre(a.y);
      this.trace([
        { x: this.edge(a.x), y },
        { x: this.edge(b.x), y },
      ]);
    } else if (pixels.length === 2 && a.x === b.x) {
      const x = this.centre(a.x);
      this.trace([
        { x, y: this.edge(a.y) },
        { x, y: this.edge(b.y) },
      ]);
    } else this.trace(pixels);
    this.ctx.stroke();
  }

  fill(pixels: readonly Pixel[], color: Color): void {
    this.useFill(color);
    this.trace(pixels);
    this.ctx.fill();
  }

  fillRect({ left, top, right, bottom }: Rect, color: Color): void {
    const x = this.edge(left);
    const width = this.edge(right) - x;
    // Zoomed far out, most bars fall between two pixels.
    if (width === 0) return;
    const y = this.edge(top);
    this.useFill(color);
    this.ctx.fillRect(x, y, width, this.edge(bottom) - y);
  }

  strokeRect({ left, top, right, bottom }: Rect, stroke: Stroke): void {
    this.useStroke(stroke);
    const x = this.centre(left);
    const y = this.centre(top);
    this.ctx.strokeRect(x, y, this.centre(right) - x, this.centre(bottom) - y);
  }

  fillRounded({ left, top, right, bottom }: Rect, color: Color): void {
    this.useFill(color);
    this.ctx.beginPath();
    this.ctx.roundRect(this.edge(left), this.edge(top), this.edge(right - left), this.edge(bottom - top), 4);
    this.ctx.fill();
  }

  /** `y` is the middle of the line of text. */
  text(
    text: string,
    x: number,
    y: number,
    color: Color,
    size: number,
    align: CanvasTextAlign = 'left',
  ): void {
    this.useFont(size);
    this.useFill(color);
    this.ctx.textAlign = align;
    this.ctx.fillText(text, this.edge(x), this.edge(y + size * 0.36));
  }

  private devicePixels(width: number): number {
    return Math.max(1, Math.round(width * this.ratio));
  }

  /** The pixels of a level stroke as a rectangle, which paints in half the time. */
  private rule(from: number, to: number, y: number, { color, width = 1 }: Stroke): void {
    const thickness = this.devicePixels(width);
    const top = Math.round(y * this.ratio) - (thickness >> 1);
    const left = this.edge(from);
    this.useFill(color);
    this.ctx.fillRect(left, top / this.ratio, this.edge(to) - left, thickness / this.ratio);
  }
}

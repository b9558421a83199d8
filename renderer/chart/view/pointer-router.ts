import type { ChartDrag, ChartPane, ChartPointer, Dispose, PointerHandler } from '../surface';

/** Offers pointer input to the features' handlers before the library can pan with it. */
export class PointerRouter {
  /** Whether the primary button is down anywhere on the chart. */
  pressed = false;
  private handlers: PointerHandler[] = [];
  private drag: { actions: ChartDrag; pane: ChartPane } | null = null;
  private hoverCursor: string | undefined;
  private baseCursor: string | null = null;
  private readonly listening = new AbortController();

  /** `released` is called after every press, whoever took it. */
  constructor(
    private readonly target: HTMLElement,
    private readonly panes: () => readonly ChartPane[],
    private readonly released: () => void,
  ) {
    const options = { capture: true, signal: this.listening.signal };
    const keepFromLibrary = (event: Event): void => void (this.drag && event.stopPropagation());
    target.addEventListener('pointerdown', (event) => this.down(event), options);
    target.addEventListener('mousedown', keepFromLibrary, options);
    target.addEventListener('touchstart', keepFromLibrary, options);
    target.addEventListener('pointermove', (event) => this.hover(event), options);
    // A dialog or menu that closes puts the chart back under a pointer that has not moved.
    target.addEventListener('pointerover', (event) => this.hover(event), options);
    target.addEventListener('pointerleave', () => this.leave(), { signal: options.signal });
    target.addEventListener('dblclick', (event) => this.doubleClick(event), options);
    target.addEventListener('wheel', (event) => this.wheel(event), { ...options, passive: false });
    window.addEventListener('pointermove', (event) => this.move(event), options);
    window.addEventListener('pointerup', (event) => this.up(event), options);
    window.addEventListener('pointercancel', (event) => this.up(event), options);
    window.addEventListener('keydown', (event) => this.escape(event), options);
    this.showCursor();
  }

  add(handler: PointerHandler): Dispose {
    this.handlers = [...this.handlers, handler].sort((a, b) => b.priority - a.priority);
    return () => {
      this.handlers = this.handlers.filter((other) => other !== handler);
      this.hoverCursor = undefined;
      this.showCursor();
    };
  }

  setCursor(cursor: string | null): void {
    this.baseCursor = cursor;
    this.showCursor();
  }

  cancelDrag(): void {
    const { drag } = this;
    this.drag = null;
    drag?.actions.cancel?.();
  }

  /** The pane level with the event, which may be over its price axis. */
  locate(event: MouseEvent): ChartPointer | undefined {
    const y = event.clientY - this.target.getBoundingClientRect().top;
    const pane = this.panes().find((each) => {
      const { top, height } = each.bounds();
      return y >= top && y < top + height;
    });
    return pane && this.pointerIn(pane, event);
  }

  dispose(): void {
    this.cancelDrag();
    this.listening.abort();
  }

  private pointerIn(pane: ChartPane, event: MouseEvent): ChartPointer {
    const frame = this.target.getBoundingClientRect();
    const { left, top } = pane.bounds();
    const projection = pane.projection();
    const pixel = { x: event.clientX - frame.left - left, y: event.clientY - frame.top - top };
    return {
      pane,
      projection,
      pixel,
      point: { x: projection.index(pixel.x), y: projection.value(pixel.y) },
      event,
    };
  }

  /** A separator's grip lies over the plot, and is not a canvas. */
  private overPlot(event: MouseEvent): ChartPointer | undefined {
    const pointer = event.target instanceof HTMLCanvasElement ? this.locate(event) : undefined;
    return pointer && pointer.pixel.x < pointer.projection.width ? pointer : undefined;
  }

  private down(event: PointerEvent): void {
    if (event.button !== 0) return;
    this.pressed = true;
    const pointer = this.overPlot(event);
    if (!pointer) return;
    for (const handler of this.handlers) {
      const actions = handler.down?.(pointer);
      if (!actions) continue;
      this.drag = { actions, pane: pointer.pane };
      return;
    }
  }

  private move(event: PointerEvent): void {
    this.drag?.actions.move?.(this.pointerIn(this.drag.pane, event));
  }

  private up(event: PointerEvent): void {
    if (!this.pressed) return;
    const { drag } = this;
    this.pressed = false;
    this.drag = null;
    if (event.type === 'pointerup') drag?.actions.end?.(this.pointerIn(drag.pane, event));
    else drag?.actions.cancel?.();
    this.released();
  }

  private hover(event: PointerEvent): void {
    if (this.pressed) return;
    const pointer = this.overPlot(event);
    if (!pointer) return this.leave();
    this.hoverCursor = undefined;
    for (const handler of this.handlers) {
      if (this.hoverCursor) handler.leave?.();
      else this.hoverCursor = handler.hover?.(pointer);
    }
    this.showCursor();
  }

  private leave(): void {
    if (this.drag) return;
    this.hoverCursor = undefined;
    for (const handler of this.handlers) handler.leave?.();
    this.showCursor();
  }

  private doubleClick(event: MouseEvent): void {
    const pointer = this.overPlot(event);
    if (pointer) this.handlers.some((handler) => handler.doubleClick?.(pointer));
  }

  private wheel(event: WheelEvent): void {
    const pointer = this.overPlot(event);
    if (!pointer || !this.handlers.some((handler) => handler.wheel?.(pointer, event.deltaY))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private escape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.drag) return;
    event.stopPropagation();
    this.cancelDrag();
  }

  private showCursor(): void {
    this.target.style.cursor = this.hoverCursor ?? this.baseCursor ?? 'crosshair';
  }
}

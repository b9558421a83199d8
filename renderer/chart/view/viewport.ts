import type { ITimeScaleApi } from 'lightweight-charts';
import { clamp } from '@shared/util/clamp';
import { floorIndex, lowerBound } from '@shared/util/search';
import { DEFAULT_BAR_SPACING } from '../chart-state';
import type { ViewChange } from '../data/chart-loader';
import { reachesEnd, type Span } from '../data/paging';
import type { ChartData } from '../surface';
import { MAX_BAR_SPACING, MIN_BAR_SPACING, RIGHT_MARGIN } from './chart-options';

const WIDEST_FILL = 48;

/** The right edge of the view, in terms that survive a change of the loaded bars. */
export interface ViewMark {
  time: number;
  barsAfter: number;
  /** The last bar of the history is in view. */
  following: boolean;
}

/** Moves a chart along its time axis. Changes take effect in the next frame. */
export class Viewport {
  /** What the library has been asked for and has not applied yet. */
  private asked: { position?: number; barSpacing?: number } = {};
  /** A spacing wider than the default that a short history was given. It ends with that history. */
  private filled?: number;

  constructor(
    private readonly scale: ITimeScaleApi<number>,
    private readonly data: () => ChartData | null,
  ) {}

  get barSpacing(): number {
    return this.asked.barSpacing ?? this.scale.options().barSpacing;
  }

  /** In indexes of the loaded bars. */
  get visible(): Span {
    return this.scale.getVisibleLogicalRange() ?? { from: 0, to: 0 };
  }

  /** Bars from the last loaded one to the right edge. */
  private get position(): number {
    return this.asked.position ?? this.scale.scrollPosition();
  }

  /** The index of the newest bar in view. */
  lastVisible(): number {
    const last = (this.data()?.window.bars.time.length ?? 0) - 1;
    return clamp(Math.floor(last + this.position), 0, last);
  }

  framePainted(): void {
    this.asked = {};
  }

  mark(): ViewMark | null {
    const window = this.data()?.window;
    if (!window) return null;
    const last = window.bars.time.length - 1;
    const edge = last + this.position;
    const index = this.lastVisible();
    return {
      time: window.bars.time[index],
      barsAfter: edge - index,
      following: reachesEnd(window) && edge > last - 1,
    };
  }

  /** `mark` is where the view was before the bars changed. */
  move(change: ViewChange, mark: ViewMark | null): void {
    const time = this.data()?.window.bars.time;
    if (!time) return;
    const last = time.length - 1;
    if (change.kind === 'latest') this.fit(time.length, change.fill ?? false);
    const resting = RIGHT_MARGIN / this.barSpacing;
    if (change.kind === 'range') {
      const from = Math.min(last, lowerBound(time, change.from));
      const to = Math.max(from, floorIndex(time, change.to));
      const padding = Math.max(1, (to - from) * 0.03);
      this.show({ from: from - padding / 3, to: to + padding });
    } else if (change.kind === 'time') {
      const centred =
        Math.max(0, floorIndex(time, change.time)) - last + this.scale.width() / this.barSpacing / 2;
      this.scrollTo(Math.min(centred, resting));
    } else if (change.kind === 'latest' || !mark) this.scrollTo(resting);
    else if (change.kind === 'follow' && mark.following) this.scrollTo(mark.barsAfter);
    else this.scrollTo(Math.max(0, floorIndex(time, mark.time)) + mark.barsAfter - last);
  }

  show(span: Span): void {
    this.asked.position = span.to - ((this.data()?.window.bars.time.length ?? 0) - 1);
    this.scale.setVisibleLogicalRange(span);
  }

  /** Keeps the last bar in place while it is in view, and otherwise the centre. */
  zoom(factor: number): void {
    const before = this.barSpacing;
    const after = clamp(before * factor, MIN_BAR_SPACING, MAX_BAR_SPACING);
    const { position } = this;
    const half = this.scale.width() / 2;
    this.setBarSpacing(after);
    this.scrollTo(position >= 0 ? (position * before) / after : position + half / after - half / before);
  }

  /** By a share of the view's width; positive is towards the present. */
  pan(share: number): void {
    this.scrollTo(this.position + (share * this.scale.width()) / this.barSpacing);
  }

  setBarSpacing(barSpacing: number): void {
    this.asked.barSpacing = barSpacing;
    this.scale.applyOptions({ barSpacing });
  }

  private fit(bars: number, fill: boolean): void {
    if (this.barSpacing === this.filled) this.setBarSpacing(DEFAULT_BAR_SPACING);
    this.filled = undefined;
    const each = (this.scale.width() - RIGHT_MARGIN) / bars;
    if (!fill || this.barSpacing >= Math.min(WIDEST_FILL, each / 2)) return;
    this.setBarSpacing(Math.min(WIDEST_FILL, each));
    if (each > DEFAULT_BAR_SPACING) this.filled = this.barSpacing;
  }

  private scrollTo(position: number): void {
    // A needless request would undo whatever the user scrolls before the next frame.
    if (Math.abs(position - this.position) < 1e-6) return;
    this.asked.position = position;
    this.scale.scrollToPosition(position, false);
  }
}

import type { Drawing } from '@shared/drawings/drawing';
import { DrawingPlacer } from '@shared/drawings/geometry';
import { findTool } from '@shared/drawings/registry';
import { buildBars, type Bars } from '@shared/market/bars';
import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import type { ChartData } from '../chart/surface';
import { showError } from '../ui/toasts';

type Depth = 'times' | 'prices';

/** The history brought up to date from the chart's page; nothing if the two no longer belong together. */
function withWindow(history: Bars, { window: { bars, offset, total } }: ChartData): Bars | undefined {
  const known = history.time.length;
  const end = offset + bars.time.length;
  const shared = Math.min(known, end) - 1;
  if (shared < offset || (total !== known && end !== total)) return undefined;
  if (history.time[offset] !== bars.time[0] || history.time[shared] !== bars.time[shared - offset])
    return undefined;
  const hasPrices = history.close.length > 0;
  if (hasPrices && history.open[offset] !== bars.open[0]) return undefined;
  if (total === known && !(hasPrices && end === total)) return history;
  return buildBars((field) => {
    if (history[field].length === 0) return history[field];
    const column = new Float64Array(total);
    column.set(history[field].subarray(0, offset));
    column.set(bars[field], offset);
    return column;
  });
}

/**
 * The bars that one chart places its drawings on. The chart holds only a page of a long history, and a line's slope
 * depends on how many bars lie between its ends, so the rest is fetched once a drawing reaches outside the page.
 */
export class Stage {
  placer: DrawingPlacer | null = null;
  /** The index on the chart of the placer's first bar. */
  shift = 0;
  private data: ChartData | null = null;
  private history: Bars | undefined;
  private loading: Depth | undefined;
  private generation = 0;

  constructor(private readonly changed: () => void) {}

  show(data: ChartData | null): void {
    const same = data && data.symbol === this.data?.symbol && data.timeframe === this.data.timeframe;
    const history = same && this.history ? withWindow(this.history, data) : undefined;
    const untouched = this.placer && history && history === this.history && data?.info === this.data?.info;
    if (!same || (this.history && !history)) {
      this.generation++;
      this.loading = undefined;
    }
    this.data = data;
    this.history = history;
    this.shift = data && history ? -data.window.offset : 0;
    if (untouched) return;
    const bars = history ?? data?.window.bars;
    this.placer = data && bars?.time.length ? new DrawingPlacer({ ...data, bars }) : null;
  }

  /** For when bars outside the page have been corrected or adjusted. */
  forget(): void {
    const { data } = this;
    this.show(null);
    this.show(data);
  }

  /** Whether the drawing can be placed exactly now. If not, what it needs is fetched and `changed` follows. */
  supports(drawing: Drawing): boolean {
    const depth: Depth = findTool(drawing.tool)?.readsBars ? 'prices' : 'times';
    if (this.history ? depth === 'times' || this.history.close.length > 0 : this.fitsPage(drawing))
      return true;
    void this.fetch(depth);
    return false;
  }

  private fitsPage({ points }: Drawing): boolean {
    const { bars, offset, total } = this.data!.window;
    const last = bars.time.length - 1;
    return points.every((anchor) => {
      const x = this.placer!.timeline.indexOf(anchor);
      const base = anchor.ahead?.timeframe === this.data!.timeframe ? x - anchor.ahead.bars : x;
      return (
        (offset === 0 || Math.min(x, base) > 0) && (offset + last + 1 === total || Math.max(x, base) < last)
      );
    });
  }

  private async fetch(depth: Depth): Promise<void> {
    if (this.loading === depth || this.loading === 'prices') return;
    this.loading = depth;
    const generation = ++this.generation;
    const { symbol, timeframe } = this.data!;
    // A replay's prices are adjusted only for the splits that it has reached.
    const until = useNavigationStore().until ?? undefined;
    try {
      let history: Bars;
      if (depth === 'prices') history = (await engine.call('bars.read', { symbol, timeframe, until })).bars;
      else {
        const time = await engine.call('drawings.times', { symbol, timeframe });
        history = buildBars((field) => (field === 'time' ? time : new Float64Array()));
      }
      if (generation !== this.generation) return;
      const data = this.data!;
      // During a replay the chart ends before the history does.
      this.history = buildBars((field) => history[field].subarray(0, data.window.total));
      this.placer = null;
      this.show(data);
      // Bars that do not match have changed meanwhile: the chart's next page starts this again.
      if (this.history) this.changed();
    } catch (error) {
      if (generation === this.generation) showError(error);
    }
  }
}

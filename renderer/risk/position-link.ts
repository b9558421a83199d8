// The calculator's plan as a long or short position drawing, and back.
import type { Drawing } from '@shared/drawings/drawing';
import { requireTool } from '@shared/drawings/registry';
import type { PositionPlan } from '@shared/risk/size';
import { useChartStore } from '../chart/chart-store';
import { PRICE_PANE, type ChartSurface } from '../chart/surface';
import { activeChart } from '../drawings/charts';
import { useDrawingsStore } from '../drawings/drawings-store';

const WIDTH_BARS = 20;

export function isPosition({ tool }: Drawing): boolean {
  return tool === 'long-position' || tool === 'short-position';
}

export function planOfDrawing({ points: [entry, target, stop], options }: Drawing): Partial<PositionPlan> {
  const { account, risk, lot, rate } = { ...defaultsOf(), ...options } as unknown as PositionPlan;
  return { account, risk, lot, rate, entry: entry.price, target: target.price, stop: stop.price };
}

function defaultsOf(): Record<string, unknown> {
  const specs = Object.entries(requireTool('long-position').options ?? {});
  return Object.fromEntries(specs.map(([name, spec]) => [name, spec.default]));
}

function partsOf({
  account,
  risk,
  lot,
  rate,
  entry,
  target,
  stop,
}: PositionPlan): Pick<Drawing, 'tool' | 'options'> & { prices: number[] } {
  return {
    tool: stop < entry ? 'long-position' : 'short-position',
    options: { account, risk, lot, rate },
    prices: [entry, target, stop],
  };
}

export function withPlan(drawing: Drawing, plan: PositionPlan): Drawing {
  const { prices, ...parts } = partsOf(plan);
  return { ...drawing, ...parts, points: drawing.points.map((point, i) => ({ ...point, price: prices[i] })) };
}

/** Where a new position starts: the last bar, or one near the right edge of a chart that is scrolled back. */
export function startingBar({ data, panes }: ChartSurface): number {
  const last = (data?.window.bars.time.length ?? 0) - 1;
  const view = panes.find(({ id }) => id === PRICE_PANE)?.projection();
  if (!view || !(view.to < last)) return last;
  return Math.max(0, Math.round(Math.max(view.from, view.to - WIDTH_BARS - 2)));
}

/** Scrolls on until this bar is in view, as a position at the last bar reaches into the future. */
function makeRoom(bar: number): void {
  const chart = useChartStore().activeView;
  const view = chart?.panes.find(({ id }) => id === PRICE_PANE)?.projection();
  const short = view ? (bar + 2 - view.to) / (view.to - view.from) : 0;
  if (short > 0) chart?.viewport.pan(Math.min(short, 0.75));
}

/** Draws the plan on the active chart. */
export function drawPlan(plan: PositionPlan): void {
  const scene = activeChart()?.scene;
  const data = scene?.surface.data;
  if (!scene?.placer || !data) return;
  const { timeline } = scene.placer;
  const { prices, ...parts } = partsOf(plan);
  const start = startingBar(scene.surface) - scene.shift;
  const points = prices.map((y, i) => timeline.anchorAt({ x: i === 0 ? start : start + WIDTH_BARS, y }));
  const store = useDrawingsStore();
  makeRoom(startingBar(scene.surface) + WIDTH_BARS);
  store.select([store.add({ symbol: data.symbol, ...parts, points }).id]);
}

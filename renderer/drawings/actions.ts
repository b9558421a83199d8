import { checkDrawingsFileSize } from '@shared/api/drawings';
import type { Drawing } from '@shared/drawings/drawing';
import { drawingTitle } from '@shared/drawings/geometry';
import { findTool } from '@shared/drawings/registry';

import { formatCount } from '@shared/market/format';

import { useNavigationStore } from '../app/navigation';
import { engine } from '../bridge/engine';
import { pickFiles, saveFile } from '../bridge/files';
import { openDialog } from '../ui/dialogs';
import { showToast, showUndo } from '../ui/toasts';
import { activeChart } from './charts';
import { useDrawingsStore } from './drawings-store';
import { paneKey } from './scene';
import { tidyValue } from './snap';
import { useToolStore } from './tool-store';

/** How far below its original a copy lands, in pixels. */
const COPY_DROP = 24;

export const idsOf = (drawings: readonly Drawing[]): string[] => drawings.map(({ id }) => id);

/** Selects a drawing, and scrolls the chart to it if it lies wholly off one side. */
export function reveal({ id, tool, points }: Drawing): void {
  const scene = activeChart()?.scene;
  const pane = scene?.surface.panes[0];
  useDrawingsStore().select([id]);
  if (!scene?.placer || !pane || tool === 'horizontal-line') return;
  const { from, to } = scene.project(pane.projection());
  const xs = points.map((anchor) => scene.placer!.timeline.indexOf(anchor));
  if (xs.every((x) => x < from) || xs.every((x) => x > to))
    useNavigationStore().show({ time: points[0].time });
}

/** Goes up or down the stack, and round. With none selected, it starts from that end. */
export function selectNeighbour(by: 1 | -1): void {
  const { current, selected } = useDrawingsStore();
  const from = selected.length > 0 ? current.indexOf(selected[0]) : by > 0 ? -1 : 0;
  reveal(current.at((from + by) % current.length)!);
}

export async function editDrawing({ id }: Drawing): Promise<void> {
  const store = useDrawingsStore();
  store.select([id]);
  const { default: DrawingDialog } = await import('./DrawingDialog.vue');
  // While that loads, the drawing may be deleted or the chart move to another symbol.
  const original = store.current.find((each) => each.id === id);
  if (original) await openDialog(DrawingDialog, { original });
}

/** Changes how drawings look, and makes that the look of their tools' next drawings. */
export function restyle(
  drawings: readonly Drawing[],
  edit: (drawing: Drawing) => Drawing,
  mergeKey?: string,
): void {
  const remembered = (drawing: Drawing): Drawing => {
    const edited = edit(drawing);
    useToolStore().remember(edited);
    return edited;
  };
  void useDrawingsStore().update(idsOf(drawings), remembered, mergeKey);
}

/** Sets the flag on all of them, or clears it if all have it. */
export function toggleFlag(drawings: readonly Drawing[], flag: 'locked' | 'hidden'): void {
  const value = !drawings.every((drawing) => drawing[flag]);
  void useDrawingsStore().update(idsOf(drawings), (drawing) => ({ ...drawing, [flag]: value }));
}

export async function deleteDrawings(drawings: readonly Drawing[]): Promise<void> {
  const store = useDrawingsStore();
  const free = drawings.filter(({ locked }) => !locked);
  const kept = drawings.length - free.length;
  if (kept > 0) showToast({ message: `Kept ${formatCount(kept, 'locked drawing')}. Unlock to delete.` });
  const after = await store.remove(idsOf(free));
  if (after.length < 2) return;
  showUndo(`Deleted ${formatCount(after.length, 'drawing')}.`, store.restorer(after));
}

export type Restack = 'front' | 'forward' | 'backward' | 'back';

export function restack(drawings: readonly Drawing[], move: Restack): void {
  const store = useDrawingsStore();
  const moving = new Set(idsOf(drawings));
  const others = store.current.filter(({ id }) => !moving.has(id));
  const lowest = store.current.findIndex(({ id }) => moving.has(id));
  const at = { front: others.length, forward: lowest + 1, backward: Math.max(0, lowest - 1), back: 0 }[move];
  const stack = others.toSpliced(at, 0, ...drawings);
  const orders = new Map(
    stack.flatMap(({ id, order }, index) => (order === index + 1 ? [] : [[id, index + 1]])),
  );
  void store.update([...orders.keys()], (drawing) => ({ ...drawing, order: orders.get(drawing.id)! }));
}

/** Adds copies to the active chart: in the same place on another symbol, a little lower on the same one. */
export function pasteDrawings(drawings: readonly Drawing[]): Drawing[] {
  const store = useDrawingsStore();
  const scene = activeChart()?.scene;
  const symbol = scene?.surface.data?.symbol;
  if (!scene || !symbol) return [];
  const copies = drawings.map((drawing) => {
    const copy = { ...drawing, symbol, locked: false, hidden: false };
    const pane = scene.surface.panes.find((each) => paneKey(each) === drawing.pane);
    if (!store.of(symbol).some(({ id }) => id === drawing.id)) return copy;
    if (!pane) return { ...copy, name: '' };
    const projection = pane.projection();
    const { timeline } = scene.placer!;
    const sideways =
      ['vertical-line', 'fibonacci-time-zones'].includes(drawing.tool) || findTool(drawing.tool)?.readsBars;
    const points = drawing.points.map((anchor) => {
      if (sideways) return timeline.anchorAt({ x: timeline.indexOf(anchor) + 3, y: anchor.price });
      const price = tidyValue(
        scene,
        { pane, projection },
        projection.value(projection.y(anchor.price) + COPY_DROP),
      );
      return Number.isFinite(price) ? { ...anchor, price } : anchor;
    });
    // Formulas find a drawing by its name, so the copy must not take it over.
    return { ...copy, name: '', points };
  });
  const added = store.addAll(copies);
  store.select(idsOf(added));
  return added;
}

export async function exportDrawings(symbol: string): Promise<void> {
  const drawings = await engine.call('drawings.export', { symbol });
  saveFile(`${symbol} drawings.json`, `${JSON.stringify(drawings, null, 2)}\n`, 'application/json');
}

export async function importDrawings(symbol: string): Promise<void> {
  const [file] = await pickFiles({ accept: '.json,application/json' });
  if (!file) return;
  checkDrawingsFileSize(file.name, file.size);
  const content = new Uint8Array(await file.arrayBuffer());
  const { added, unchanged, warnings } = await engine.call('drawings.import', {
    symbol,
    content,
    source: file.name,
  });
  if (added.length > 0) useDrawingsStore().record({ before: [], after: added });
  const what = added.length === 1 ? drawingTitle(added[0]) : formatCount(added.length, 'drawing');
  const already = unchanged > 0 ? [`${unchanged} already there.`] : [];
  showToast({ kind: 'success', message: [`Imported ${what}.`, ...already, ...warnings].join(' ') });
}

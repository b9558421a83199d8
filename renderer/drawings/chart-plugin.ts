import { useEventListener } from '@vueuse/core';
import { effectScope, shallowRef, watch } from 'vue';
import type { Drawing } from '@shared/drawings/drawing';
import { onEngineEvent } from '../bridge/engine';
import type { ChartPlugin, ChartSurface, Dispose } from '../chart/surface';
import { openContextMenu } from '../ui/menu';
import { drawingCharts } from './charts';
import { selectionMenu } from './selection-menu';
import DrawingOverlay from './DrawingOverlay.vue';
import { useDrawingsStore } from './drawings-store';
import { Editing } from './editing';
import { drawingsLayer } from './layer';
import { Placing } from './placing';
import { Scene } from './scene';
import { useToolStore } from './tool-store';

function attach(surface: ChartSurface): Dispose {
  const store = useDrawingsStore();
  const tools = useToolStore();
  const symbol = shallowRef<string>();
  const shown = (): readonly Drawing[] => {
    const saved = store.of(tools.allHidden ? null : symbol.value);
    const { preview } = store;
    return preview ? saved.map((drawing) => (drawing.id === preview.id ? preview : drawing)) : saved;
  };
  const scene = new Scene(surface, shown);
  const placing = new Placing(scene);
  const editing = new Editing(scene);
  let series = '';

  function dataChanged(): void {
    const next = `${surface.data?.timeframe} ${surface.data?.symbol}`;
    if (next !== series) placing.cancel();
    series = next;
    symbol.value = surface.data?.symbol;
    scene.dataChanged();
  }

  /** A right click drops the armed tool, or opens the menu of the drawing under it in place of the chart's. */
  function contextMenu(event: MouseEvent): void {
    if (!(event.target instanceof HTMLCanvasElement)) return;
    if (tools.armed) {
      placing.stop();
      tools.arm(null);
    } else if (editing.selectUnderPointer()) openContextMenu(event, selectionMenu(store.selected));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const scope = effectScope(true);
  scope.run(() => {
    onEngineEvent('market.changed', ({ reset, series: changes }) => {
      const rewritten = changes.some(
        (change) => change.symbol === symbol.value && change.from < (change.previousLast ?? Infinity),
      );
      if (rewritten || reset.includes(symbol.value ?? '')) scene.historyRewritten();
    });
    useEventListener(surface.element, 'contextmenu', contextMenu, { capture: true });
    watch(symbol, (held, _before, onCleanup) => held && onCleanup(store.hold(held)), { flush: 'sync' });
    watch(shown, () => scene.refresh(), { flush: 'sync' });
    watch(shown, () => (editing.tip.value = undefined));
    watch(
      () => store.selectedIds,
      () => surface.requestPaint(),
    );
    watch(
      () => tools.armed,
      () => placing.cancel(),
      { flush: 'sync' },
    );
  });
  const disposers = [
    surface.on('data', dataChanged),
    surface.on('active', () => !surface.active && placing.cancel()),
    surface.addLayer(drawingsLayer(scene)),
    surface.addPointerHandler(placing),
    surface.addPointerHandler(editing),
  ];
  dataChanged();
  drawingCharts.set(surface, { scene, placing, tip: editing.tip });

  return () => {
    drawingCharts.delete(surface);
    for (const dispose of disposers) dispose();
    scope.stop();
    scene.close();
  };
}

export const drawingsPlugin: ChartPlugin = { attach, overlay: DrawingOverlay };

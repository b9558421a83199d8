import { shallowReactive, type Ref } from 'vue';
import type { ChartSurface } from '../chart/surface';
import type { Placing } from './placing';
import type { Scene } from './scene';

export interface HoverTip {
  id: string;
  title: string;
  detail: string;
  /** Pixels from the top left of the chart. */
  x: number;
  y: number;
}

export interface DrawingChart {
  scene: Scene;
  placing: Placing;
  tip: Ref<HoverTip | undefined>;
}

/** The drawing side of every open chart. */
export const drawingCharts = shallowReactive(new Map<ChartSurface, DrawingChart>());

export function activeChart(): DrawingChart | undefined {
  return [...drawingCharts].find(([surface]) => surface.active)?.[1];
}

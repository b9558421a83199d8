import type { Option } from '@renderer/ui/options';
import type { Dash, MarkerGlyph, TablePosition } from '@shared/shapes/shape';

export const DASHES: Option<Dash>[] = [
  { value: 'solid', label: 'Solid' },
  { value: 'dashed', label: 'Dashed' },
  { value: 'dotted', label: 'Dotted' },
];

export const GLYPHS: Option<MarkerGlyph>[] = [
  { value: 'triangle-up', label: 'Arrow up' },
  { value: 'triangle-down', label: 'Arrow down' },
  { value: 'circle', label: 'Circle' },
  { value: 'square', label: 'Square' },
  { value: 'diamond', label: 'Diamond' },
  { value: 'cross', label: 'Cross' },
];

export const TABLE_PLACES: Option<TablePosition>[] = [
  { value: 'top-right', label: 'Top right' },
  { value: 'middle-right', label: 'Middle right' },
  { value: 'bottom-right', label: 'Bottom right' },
  { value: 'bottom-center', label: 'Bottom centre' },
  { value: 'bottom-left', label: 'Bottom left' },
  { value: 'middle-left', label: 'Middle left' },
];

export const pixels = (...values: number[]): Option<number>[] =>
  values.map((value) => ({ value, label: `${value} px` }));

export const WIDTHS = pixels(1, 2, 3, 4);

/** With a first choice that leaves the matter to the study. */
export function orAuto<Value>(
  options: readonly Option<Value>[],
  label = 'Auto',
): Option<Value | undefined>[] {
  return [{ value: undefined, label }, ...options];
}

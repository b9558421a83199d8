// What a study paints besides its outputs, for the settings to offer.
import { capitalize } from '@shared/market/format';
import { hueOf, opacityOf, type Color } from '@shared/shapes/color';
import type { StudyInfo } from '@shared/studies/study';
import { SHAPE_GROUPS, type ShapeGroup, type StudyLook } from '../chart-state';
import { groupOf, hasText, mapColors, OTHER_PART, strokeOf } from './study-look';
import type { StudyPlot } from './study-plot';

export interface HueUse {
  hue: Color;
  name: string;
  /** Of its strongest use, in percent. */
  opacity: number;
}

export interface PartUse {
  name: string;
  hues: HueUse[];
  strokes: boolean;
  markers: boolean;
}

export interface LookInventory {
  /** By name, so that rows keep their places as bars arrive. `OTHER_PART` comes first. */
  parts: PartUse[];
  groups: ShapeGroup[];
}

const HUE_NAMES: Record<string, string | undefined> = {
  up: 'Rising',
  down: 'Falling',
  muted: 'Grey',
  text: 'Foreground',
};

function hueName(hue: Color, declared: Record<string, string | undefined> = {}): string {
  return declared[hue] ?? HUE_NAMES[hue] ?? capitalize(hue);
}

/** What `look` hides is listed even while it is not painted. */
export function lookInventory(
  { shapes, barColors, markers }: NonNullable<StudyPlot['unstyled']>,
  { colorNames }: Pick<StudyInfo, 'colorNames'>,
  look: StudyLook = {},
): LookInventory {
  const parts = new Map<string, PartUse>();
  const groups = new Set(look.hidden);
  if (markers) groups.add('markers');
  const partNamed = (name: string): PartUse => {
    if (!parts.has(name)) parts.set(name, { name, hues: [], strokes: false, markers: false });
    return parts.get(name)!;
  };
  const note = ({ hues }: PartUse, color: Color): Color => {
    const hue = hueOf(color);
    const use = hues.find((each) => each.hue === hue);
    if (use) use.opacity = Math.max(use.opacity, opacityOf(color));
    else hues.push({ hue, name: hueName(hue, colorNames), opacity: opacityOf(color) });
    return color;
  };
  for (const color of barColors) note(partNamed(OTHER_PART), color);
  for (const shape of shapes) {
    const part = partNamed(shape.part ?? OTHER_PART);
    // A table's plain text has a setting of its own.
    mapColors(shape, (color) => (shape.kind === 'table' && color === 'muted' ? color : note(part, color)));
    part.strokes ||= strokeOf(shape) !== undefined;
    part.markers ||= shape.kind === 'marker';
    groups.add(groupOf(shape));
    if (hasText(shape)) groups.add('labels');
  }
  for (const [name, { hidden }] of Object.entries(look.parts ?? {})) if (hidden) partNamed(name);
  for (const { hues } of parts.values()) hues.sort((a, b) => b.hue.localeCompare(a.hue));
  return {
    parts: [...parts.values()].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })),
    groups: SHAPE_GROUPS.filter((group) => groups.has(group)),
  };
}

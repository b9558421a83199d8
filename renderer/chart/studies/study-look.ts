// The user's choices for a study's shapes, laid over what the study asked for.
import { hueOf, opacityOf, withOpacity, type Color } from '@shared/shapes/color';
import type { Shape, Stroke } from '@shared/shapes/shape';
import type { PartStyle, ShapeGroup, StudyLook } from '../chart-state';

/** Holds the style of shapes without a part, and of single bars' colours. */
export const OTHER_PART = '';

const GROUPS: Record<Shape['kind'], ShapeGroup> = {
  line: 'lines',
  polyline: 'lines',
  box: 'boxes',
  band: 'fills',
  label: 'labels',
  marker: 'markers',
  table: 'tables',
  'heat-grid': 'profiles',
  profile: 'profiles',
  'bar-color': 'barColors',
  background: 'backgrounds',
};

export function groupOf(shape: Shape): ShapeGroup {
  return shape.kind === 'polyline' && !shape.stroke ? 'fills' : GROUPS[shape.kind];
}

export function strokeOf(shape: Shape): Stroke | undefined {
  return 'stroke' in shape ? shape.stroke : undefined;
}

export function hasText(shape: Shape): boolean {
  return 'text' in shape && Boolean(shape.text);
}

/** A copy with every colour in it passed through `change`. */
export function mapColors(shape: Shape, change: (color: Color) => Color): Shape {
  const maybe = (color?: Color): Color | undefined => color && change(color);
  const colored = <Item extends { color: Color }>(item: Item): Item => ({
    ...item,
    color: change(item.color),
  });
  const filled = <Item extends { color?: Color; background?: Color }>(item: Item): Item => ({
    ...item,
    color: maybe(item.color),
    background: maybe(item.background),
  });
  switch (shape.kind) {
    case 'line':
      return { ...shape, stroke: colored(shape.stroke), fillTo: shape.fillTo && colored(shape.fillTo) };
    case 'polyline':
    case 'box':
      return { ...shape, stroke: shape.stroke && colored(shape.stroke), fill: maybe(shape.fill) };
    case 'band':
      return { ...shape, fill: change(shape.fill), invertedFill: maybe(shape.invertedFill) };
    case 'label':
      return filled(shape);
    case 'table':
      return { ...shape, rows: shape.rows.map((row) => row.map(filled)), dial: shape.dial?.map(colored) };
    case 'heat-grid':
      return { ...shape, cells: shape.cells.map((row) => row.map((cell) => cell && change(cell))) };
    case 'profile':
      return { ...shape, rows: shape.rows.map((row) => ({ ...row, parts: row.parts.map(colored) })) };
    default:
      return colored(shape);
  }
}

/** Pale and strong uses of one colour stay in proportion. */
export function recolor(color: Color, style: PartStyle | undefined): Color {
  const chosen = style?.colors?.[hueOf(color)];
  if (!chosen) return color;
  const opacity = opacityOf(color) * chosen.strength;
  return opacity < 99.5 ? withOpacity(chosen.color, opacity) : chosen.color;
}

function restyled(shape: Shape, look: StudyLook, style: PartStyle = {}): Shape {
  const copy = style.colors ? mapColors(shape, (color) => recolor(color, style)) : { ...shape };
  if ('stroke' in copy && copy.stroke) {
    const { width, dash } = copy.stroke;
    copy.stroke = { ...copy.stroke, width: style.width ?? width, dash: style.dash ?? dash };
  }
  const textless = look.hidden?.includes('labels');
  switch (copy.kind) {
    case 'label':
      return { ...copy, size: look.textSize ?? copy.size, color: look.textColor ?? copy.color };
    case 'box':
    case 'marker': {
      const text = {
        text: textless ? undefined : copy.text,
        textSize: look.textSize ?? copy.textSize,
        textColor: look.textColor ?? copy.textColor,
      };
      if (copy.kind === 'box') return { ...copy, ...text };
      return { ...copy, ...text, size: look.markerSize ?? copy.size, glyph: style.glyph ?? copy.glyph };
    }
    case 'table': {
      const { position, size, color, background } = look.table ?? {};
      return {
        ...copy,
        ...(position && { corner: position, placed: true }),
        size,
        color,
        background,
        folded: look.folded?.[copy.title ?? ''],
      };
    }
    default:
      return copy;
  }
}

export function applyLook(shapes: Shape[], look: StudyLook | undefined): Shape[] {
  if (!look) return shapes;
  return shapes.flatMap((shape) => {
    const style = look.parts?.[shape.part ?? OTHER_PART];
    return style?.hidden || look.hidden?.includes(groupOf(shape)) ? [] : restyled(shape, look, style);
  });
}

import { clamp } from '../util/clamp';

/** Colours by role or hue. Each theme gives them values that read well on its background. */
export const NAMED_COLORS = [
  'up',
  'down',
  'accent',
  'text',
  'muted',
  'blue',
  'orange',
  'purple',
  'teal',
  'yellow',
  'pink',
  'green',
  'red',
] as const;

export type NamedColor = (typeof NAMED_COLORS)[number];

/** A named colour, optionally with an opacity in percent (`up/20`), or `#rrggbb` or `#rrggbbaa`. */
export type Color = NamedColor | `${NamedColor}/${number}` | `#${string}`;

const COLOR_PATTERN = new RegExp(
  `^(?:#[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?|(?:${NAMED_COLORS.join('|')})(?:/\\d{1,3})?)$`,
);

export function isColor(value: unknown): value is Color {
  return typeof value === 'string' && COLOR_PATTERN.test(value);
}

function alphaHex(percent: number): string {
  return Math.round((clamp(percent, 0, 100) * 255) / 100)
    .toString(16)
    .padStart(2, '0');
}

/** The same colour at `percent` opacity. */
export function withOpacity(color: Color, percent: number): Color {
  if (color.startsWith('#')) return `#${color.slice(1, 7)}${alphaHex(percent)}`;
  return `${color.split('/')[0] as NamedColor}/${Math.round(percent)}`;
}

/** The colour at full opacity. */
export function hueOf(color: Color): Color {
  return (color.startsWith('#') ? color.slice(0, 7) : color.split('/')[0]) as Color;
}

/** In percent. */
export function opacityOf(color: Color): number {
  if (color.startsWith('#')) return Math.round((parseInt(color.slice(7) || 'ff', 16) * 100) / 255);
  return Math.min(100, Number(color.split('/')[1] ?? 100));
}

/** The CSS value of `color`, given the theme's `#rrggbb` for each name. */
export function resolveColor(color: Color, palette: Readonly<Record<NamedColor, string>>): string {
  if (color.startsWith('#')) return color;
  const [name, percent] = color.split('/') as [NamedColor, string?];
  return percent === undefined ? palette[name] : palette[name] + alphaHex(Number(percent));
}

/** A colour for text on a background given as `#rrggbb` or `#rrggbbaa`. */
export function inkOn(background: string): Color {
  const [red, green, blue, alpha] = [1, 3, 5, 7].map((at) => parseInt(background.slice(at, at + 2), 16));
  if (alpha < 128) return 'text';
  return 0.299 * red + 0.587 * green + 0.114 * blue > 148 ? '#131722' : '#ffffff';
}

import { formatNumber } from '../../market/format';
import type { Color } from '../../shapes/color';
import type { Shape } from '../../shapes/shape';
import { output, type SeriesOutput } from '../study';

export interface FibLevel {
  /** Its output's name. */
  name: string;
  ratio: number;
  text: string;
  color: Color;
}

const level = (percent: number, color: Color): FibLevel => ({
  name: `fib${String(percent).replace('.', '')}`,
  ratio: percent / 100,
  text: `${percent}%`,
  color,
});

export const FIB_LEVELS = [
  level(0, 'muted'),
  level(23.6, 'blue'),
  level(38.2, 'teal'),
  level(50, 'green'),
  level(61.8, 'orange'),
  level(78.6, 'purple'),
  level(100, 'muted'),
];

export function fibOutputs(levels: FibLevel[]): Record<string, SeriesOutput> {
  return Object.fromEntries(levels.map(({ name, text }) => [name, output.hidden(`${text} level`)]));
}

/** The levels' latest prices as dashed lines from bar `start`, with labels at one end or at neither. */
export function fibShapes(
  levels: FibLevel[],
  series: Record<string, Float64Array>,
  start: number,
  labels: 'Left' | 'Right' | 'None',
): Shape[] {
  return levels.flatMap(({ name, text, color }): Shape[] => {
    const last = series[name].length - 1;
    const y = series[name][last];
    if (!Number.isFinite(y)) return [];
    const [from, to] = [start, last + 1].map((x) => ({ x, y }));
    const line: Shape = {
      kind: 'line',
      from,
      to,
      extend: 'right',
      stroke: { color, dash: 'dashed' },
      part: text,
    };
    if (labels === 'None') return [line];
    // Plain text takes little room, so that near levels all keep their labels.
    const place =
      labels === 'Left' ? { at: from, side: 'left' as const } : { at: to, edge: 'right' as const };
    return [
      line,
      { kind: 'label', ...place, text: `${text} ${formatNumber(y)}`, color, size: 10, part: text },
    ];
  });
}

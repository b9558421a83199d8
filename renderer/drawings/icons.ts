import { h, type FunctionalComponent } from 'vue';
import { findTool, requireTool } from '@shared/drawings/registry';

const icons = new Map<string, FunctionalComponent<{ size?: number }>>();

/** Takes a `size`, as the other icons do. */
export function toolIcon(id: string): FunctionalComponent<{ size?: number }> {
  let icon = icons.get(id);
  if (icon) return icon;
  const [d, ...rings] = (findTool(id) ?? requireTool('polyline')).icon;
  const look = {
    viewBox: '0 0 24 24',
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': 1.4,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'aria-hidden': true,
  };
  icon = ({ size = 20 }) =>
    h('svg', { ...look, width: size, height: size }, [
      h('path', { d }),
      ...rings.flatMap((cx, i) => (i % 2 === 0 ? h('circle', { cx, cy: rings[i + 1], r: 2 }) : [])),
    ]);
  icon.props = ['size', 'strokeWidth'];
  icons.set(id, icon);
  return icon;
}

import { param, type NumberParam } from '../../analysis/params';
import type { SsaSettings } from '../../ta';

export function ssaParams(window = 100, lag = 10, components = 2): Record<keyof SsaSettings, NumberParam> {
  return {
    lag: param.int('Lag', lag, 2, 60),
    components: param.int('Components', components, 1, 20),
    window: param.int('SSA window', window, 4, 2000),
  };
}

export const END_POINT =
  'Each value is the last point of a singular spectrum fit to the window, less its mean, that ends on that bar.';

export const ABOUT_A_LEVEL = { up: 'Above the middle', down: 'Below the middle', muted: 'On it' };

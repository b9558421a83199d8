import { param } from '../../analysis/params';
import type { Shape } from '../../shapes/shape';
import { autoregression, trendLine } from '../../stats/forecast';
import { overWindows } from '../../stats/windows';
import { shift } from '../../ta';
import { crosses } from '../parts';
import { defineStudy, output } from '../study';

const MODELS = { Autoregression: autoregression, 'Trend line': trendLine };

export const regressionForecastStudy = defineStudy({
  id: 'regression-forecast',
  name: 'Regression Forecast',
  shortName: 'Forecast',
  family: 'Statistics',
  description: 'Carries a regression on the latest bars forward, with the bounds that its residuals imply.',
  method:
    "Autoregression fits each value to the one before and repeats that step; its bounds leave out the error in the fit itself. Trend line fits values to time, with the textbook prediction interval. Both use Student's t and assume independent, normal errors, which prices seldom have. Each bar's values are for the bar that many ahead; the history paints them there.",
  placement: 'overlay',
  params: {
    length: param.int('Training length', 100, 5, 2000),
    ahead: param.int('Bars ahead', 10, 1, 200),
    model: param.choice('Model', ['Autoregression', 'Trend line']),
    confidence: param.float('Confidence %', 95, 50, 99.9, 1),
    source: param.source(),
    history: param.bool('Shade earlier bounds', true),
  },
  outputs: {
    forecast: output.hidden('Forecast'),
    lower: output.hidden('Lower bound'),
    upper: output.hidden('Upper bound'),
    r2: output.hidden('R²'),
    above: output.signal('Rises above the bound set for this bar'),
    below: output.signal('Falls below the bound set for this bar'),
  },
  columns: [],
  lookback: ({ length, ahead }) => length + ahead,
  compute(_, { length, ahead, model, confidence, source, history }) {
    const project = MODELS[model](length, confidence);
    const [forecast, lower, upper, r2] = overWindows([source], length, 4, ([window]) =>
      project(window, ahead),
    );
    const above = crosses(source, shift(upper, ahead)).bullish;
    const below = crosses(source, shift(lower, ahead)).bearish;
    const visuals = (): { shapes: Shape[] } => {
      const last = source.length - 1;
      const shapes: Shape[] = [];
      if (history) {
        const [top, bottom] = [upper, lower].map((bound) =>
          bound.slice(0, Math.max(0, source.length - ahead)),
        );
        shapes.push({
          kind: 'band',
          x: ahead,
          upper: top,
          lower: bottom,
          fill: 'muted/10',
          part: 'Earlier bounds',
        });
      }
      if (!Number.isFinite(upper[last] - lower[last])) return { shapes };
      const steps = Array.from({ length: ahead + 1 }, (_, step) => project(source.subarray(-length), step));
      const [middle, bottom, top] = [0, 1, 2].map((part) =>
        steps.map((values, step) => ({ x: last + step, y: values[part] })),
      );
      shapes.push(
        {
          kind: 'polyline',
          points: [...top, ...bottom.toReversed()],
          closed: true,
          part: 'Bounds',
          fill: 'blue/15',
          stroke: { color: 'blue/50' },
        },
        {
          kind: 'polyline',
          points: middle,
          stroke: { color: 'blue', width: 2, dash: 'dashed' },
          part: 'Forecast',
        },
        ...[middle, top, bottom].map((line): Shape => ({
          kind: 'label',
          at: line[ahead],
          text: '',
          background: 'blue',
          axis: true,
          part: 'Prices on the axis',
        })),
      );
      return { shapes };
    };
    return { series: { forecast, lower, upper, r2, above, below }, visuals };
  },
});

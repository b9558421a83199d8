import * as ta from '../../ta';
import { arrowOutputs } from '../lean';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';
import { LINE_NAMES, RIBBON_PARAMS, ribbonLines, signalLines, type LineName } from './ribbon-lines';
import { LOOKS, ribbonShapes } from './ribbon-visuals';

/** Between the fast and the slow line, as a share of the slow one. */
const LEAST_SEPARATION = 0.0015;

/** ±1 where the price and the lines are in order; ±2 where they are also apart and all sloping that way. */
function states(close: Float64Array, lines: Float64Array[]): Float64Array {
  const [fast, slow] = [lines[0], lines[lines.length - 1]];
  return ta.buildSeries(close.length, (i) => {
    const side = ta.direction(close[i], fast[i]);
    let ordered = true;
    let strong = Math.abs(fast[i] - slow[i]) >= LEAST_SEPARATION * Math.abs(slow[i]);
    for (let k = 0; k < lines.length; k++) {
      const value = lines[k][i];
      if (Number.isNaN(value)) return NaN;
      ordered &&= k === 0 || ta.direction(lines[k - 1][i], value) === side;
      strong &&= i > 0 && ta.direction(value, lines[k][i - 1]) === side;
    }
    return ordered ? side * (strong ? 2 : 1) : 0;
  });
}

export const mathConstantEmaRibbonStudy = defineStudy({
  id: 'math-constant-ema-ribbon',
  name: 'Constant EMA Ribbon',
  shortName: 'φπe Ribbon',
  family: 'Systems',
  description: 'EMAs with lengths from φ, π and e, and adaptive and blended ones, read for their order.',
  method:
    'Lengths are rounded. Volatility, for Δ, is ATR(14) over its 50-bar average; the wave of λ starts at the ' +
    'first stored bar; neither gets shorter than 2. The chosen lines are sorted by length, and a cloud has the up ' +
    'colour while the faster line is on top. A trend is strong when the close and the lines are in order, all ' +
    'lines slope that way and the outer two are 0.15% apart. Stop and target are set on its first bar. ' +
    'A cloud deepens where its lines are 0.25, 0.5 and 1 ATR apart. The pulse is not an animation: a strong ' +
    "trend's strip brightens every 32, 16 or 8 bars. To cross two Δ lines, call the study twice in a formula.",
  placement: 'overlay',
  params: RIBBON_PARAMS,
  outputs: {
    phi: output.line('φ', LOOKS.Phi.color),
    pi: output.line('π', LOOKS.Pi.color),
    e: output.line('e', LOOKS.E.color),
    delta: output.line('Δ', LOOKS.Delta.color),
    sigma: output.line('Σ', LOOKS.Sigma.color),
    lambda: output.line('λ', LOOKS.Lambda.color),
    state: output.hidden('State: 2 strong up, to -2 strong down'),
    momentum: output.hidden('Close above the fast line, percent'),
    stop: output.line('Stop', 'down', { plot: 'dots' }),
    target: output.line('Target', 'up', { plot: 'dots' }),
    goldenCross: output.signal('Fast crosses above slow', {
      glyph: 'circle',
      side: 'below',
      color: 'yellow',
      text: 'GC',
    }),
    deathCross: output.signal('Fast crosses below slow', {
      glyph: 'circle',
      side: 'above',
      color: 'red',
      text: 'DC',
    }),
    ...arrowOutputs('Strong uptrend starts', 'Strong downtrend starts'),
    bullishRibbon: output.signal('Close and lines are in rising order'),
    bearishRibbon: output.signal('Close and lines are in falling order'),
  },
  colorNames: { up: 'Bullish', down: 'Bearish', muted: 'Neutral' },
  columns: ['high', 'low'],
  lookback: () => Infinity,
  compute(data, params) {
    const { close } = data.bars;
    const count = close.length;
    const line = ribbonLines(data, params);
    const used = signalLines(line, params);
    const [fast, slow] = [used[0].values, used[used.length - 1].values];
    const state = states(
      close,
      used.map(({ values }) => values),
    );
    const starts = (strong: number): Float64Array =>
      signalWhere(count, (i) => state[i] === strong && state[i - 1] !== strong);
    const missing = ta.constantSeries(count, NaN);
    const shown = (name: LineName): Float64Array => (params[`show${name}`] ? line(name).values : missing);
    const atr = params.stops ? ta.atr(data.bars, 14) : missing;
    const level = (atrs: number): Float64Array => {
      let price = NaN;
      return ta.buildSeries(count, (i) => {
        if (Math.abs(state[i]) !== 2) return NaN;
        if (state[i] !== state[i - 1]) price = close[i] + Math.sign(state[i]) * atrs * atr[i];
        return price;
      });
    };
    const series = {
      phi: shown('Phi'),
      pi: shown('Pi'),
      e: shown('E'),
      delta: shown('Delta'),
      sigma: shown('Sigma'),
      lambda: shown('Lambda'),
      state,
      momentum: ta.percentAbove(close, fast),
      stop: level(-params.stopAtrs),
      target: level(params.stopAtrs * params.reward),
      goldenCross: ta.crossOver(fast, slow),
      deathCross: ta.crossUnder(fast, slow),
      bullish: starts(2),
      bearish: starts(-2),
      bullishRibbon: signalWhere(count, (i) => state[i] > 0),
      bearishRibbon: signalWhere(count, (i) => state[i] < 0),
    };
    const visible = LINE_NAMES.filter((name) => params[`show${name}`]).map(line);
    return { series, visuals: () => ({ shapes: ribbonShapes(data, visible, used, series, params) }) };
  },
});

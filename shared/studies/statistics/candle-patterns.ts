import { param } from '../../analysis/params';
import type { Bars } from '../../market/bars';
import type { Color } from '../../shapes/color';
import type { Shape } from '../../shapes/shape';
import { atr, buildSeries, highest, lowest } from '../../ta';
import { isDoji, isEdgeDoji, isEngulfing, isHarami, isPinBar } from '../../ta/candles';
import { barLabel, latestSignals } from '../marks';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';

const LOOKS = {
  hammer: ['Hammer', 'below', 'up'],
  shootingStar: ['Star', 'above', 'down'],
  bullishEngulfing: ['Engulf', 'below', 'up'],
  bearishEngulfing: ['Engulf', 'above', 'down'],
  doji: ['Doji', 'above', 'muted'],
  bullishHarami: ['Harami', 'below', 'up'],
  bearishHarami: ['Harami', 'above', 'down'],
  dragonfly: ['Dragonfly', 'below', 'up'],
  gravestone: ['Gravestone', 'above', 'down'],
} satisfies Record<string, [text: string, side: 'above' | 'below', color: Color]>;

const SIDES = [1, -1] as const;

type Side = (typeof SIDES)[number];
type Pattern = keyof typeof LOOKS;

function marks(bars: Bars, signals: Record<Pattern, Float64Array>, shown: Pattern[]): Shape[] {
  return shown.flatMap((pattern) => {
    const [text, side, color] = LOOKS[pattern];
    return latestSignals(signals[pattern]).map((bar) => barLabel(bars, bar, side, text, color, true));
  });
}

export const candlePatternsStudy = defineStudy({
  id: 'candle-patterns',
  name: 'Candle Patterns',
  shortName: 'Candles',
  family: 'Statistics',
  description: 'Names hammers, shooting stars, dojis, haramis and engulfing candles.',
  method:
    'The shapes are those of the candle.* functions. A hammer or dragonfly must also make the lowest low, and a shooting star or gravestone the highest high, of the swing length; 1 turns that off. For a harami, either of its bars may. The label switches leave the signals on.',
  placement: 'overlay',
  params: {
    share: param.float('Hammer and star: body within this share of the range', 0.382, 0.05, 0.5, 0.01),
    coloured: param.bool('Hammers must rise and stars fall', false),
    swing: param.int('Swing length', 10),
    dojiBody: param.float('Doji: largest body, % of range', 5, 0, 50, 1),
    dojiWicks: param.float('Doji: largest ratio of wicks', 1.5, 1, 100),
    gap: param.float('Engulfing: gap allowed, in price', 0, 0, 1e6, 0.01),
    maxWick: param.float('Engulfing: longest wick, % of body', 10, 0, 1000, 5),
    engulfWick: param.bool('Engulfing: must clear the wick', false),
    engulfAtSwing: param.bool('Engulfing: only at a swing', false),
    minRange: param.float('Hammer and star: smallest range, in ATRs', 0, 0, 100, 0.1),
    atrLength: param.int('ATR length', 20),
    showPins: param.bool('Label hammers and stars', true),
    showEngulfing: param.bool('Label engulfing candles', true),
    showDoji: param.bool('Label dojis', true),
    showHarami: param.bool('Label haramis', false),
    showEdgeDoji: param.bool('Label dragonflies and gravestones', false),
  },
  outputs: {
    direction: output.hidden('Direction: 1 bullish pattern, -1 bearish'),
    hammer: output.signal('Hammer'),
    shootingStar: output.signal('Shooting star'),
    bullishEngulfing: output.signal('Bullish engulfing'),
    bearishEngulfing: output.signal('Bearish engulfing'),
    doji: output.signal('Doji'),
    bullishHarami: output.signal('Bullish harami'),
    bearishHarami: output.signal('Bearish harami'),
    dragonfly: output.signal('Dragonfly doji'),
    gravestone: output.signal('Gravestone doji'),
  },
  columns: ['open', 'high', 'low'],
  lookback: ({ swing, minRange }) => (minRange > 0 ? Infinity : Math.max(1, swing - 1)),
  compute({ bars }, params) {
    const { share, coloured, swing, dojiBody, dojiWicks, gap, engulfAtSwing, minRange } = params;
    const count = bars.time.length;
    const [floor, ceiling] = [lowest(bars.low, swing), highest(bars.high, swing)];
    const usualRange = minRange > 0 ? atr(bars, params.atrLength) : undefined;
    const atSwing = (i: number, side: Side): boolean =>
      side === 1 ? bars.low[i] <= floor[i] : bars.high[i] >= ceiling[i];
    const nearSwing = (i: number, side: Side): boolean =>
      atSwing(i, side) || (side === 1 ? bars.low[i - 1] <= floor[i] : bars.high[i - 1] >= ceiling[i]);
    const large = (i: number): boolean =>
      !usualRange || bars.high[i] - bars.low[i] >= minRange * usualRange[i];
    const bothSides = (test: (i: number, side: Side) => boolean): Float64Array[] =>
      SIDES.map((side) => signalWhere(count, (i) => test(i, side)));
    const [hammer, shootingStar] = bothSides(
      (i, side) => atSwing(i, side) && large(i) && isPinBar(bars, i, side, share, coloured),
    );
    const [bullishEngulfing, bearishEngulfing] = bothSides(
      (i, side) => (!engulfAtSwing || nearSwing(i, side)) && isEngulfing(bars, i, side, params),
    );
    const [bullishHarami, bearishHarami] = bothSides(
      (i, side) => nearSwing(i, side) && isHarami(bars, i, side, gap, false),
    );
    const [dragonfly, gravestone] = bothSides(
      (i, side) => atSwing(i, side) && isEdgeDoji(bars, i, side, dojiBody),
    );
    const doji = signalWhere(count, (i) => isDoji(bars, i, dojiBody, dojiWicks));
    const signals = {
      hammer,
      shootingStar,
      bullishEngulfing,
      bearishEngulfing,
      doji,
      bullishHarami,
      bearishHarami,
      dragonfly,
      gravestone,
    };
    const direction = buildSeries(count, (i) =>
      Math.sign(hammer[i] + bullishEngulfing[i] - shootingStar[i] - bearishEngulfing[i]),
    );
    const shown: Pattern[] = [];
    if (params.showPins) shown.push('hammer', 'shootingStar');
    if (params.showEngulfing) shown.push('bullishEngulfing', 'bearishEngulfing');
    if (params.showDoji) shown.push('doji');
    if (params.showHarami) shown.push('bullishHarami', 'bearishHarami');
    if (params.showEdgeDoji) shown.push('dragonfly', 'gravestone');
    return { series: { direction, ...signals }, visuals: () => ({ shapes: marks(bars, signals, shown) }) };
  },
});

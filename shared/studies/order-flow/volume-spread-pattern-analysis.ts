import { param } from '../../analysis/params';
import { formatCompact, formatNumber } from '../../market/format';
import type { Shape } from '../../shapes/shape';
import * as ta from '../../ta';
import { blankSeries } from '../columns';
import { asPart, signalWhere, volumeBars } from '../parts';
import { defineStudy, output } from '../study';
import { factsOf, SWING_BARS, tierOf } from './spread/facts';
import { matches, PATTERNS, patternsNamed, type Pattern } from './spread/patterns';
import { projectLastBar } from './spread/projection';
import { columnColors, legend, patternShapes, tierGuides } from './spread/visuals';

const SIGNALS = {
  strength: output.signal('Any sign of strength'),
  weakness: output.signal('Any sign of weakness'),
  neutral: output.signal('Any neutral pattern'),
  ...Object.fromEntries(
    Object.values(PATTERNS).flatMap((group) => group.map(({ name, label }) => [name, output.signal(label)])),
  ),
};

function patternSignals(
  facts: Int32Array,
  omitted: Set<Pattern>,
): Record<keyof typeof SIGNALS, Float64Array> {
  const signals: Record<string, Float64Array> = blankSeries(SIGNALS, facts.length);
  for (const [group, patterns] of Object.entries(PATTERNS)) {
    for (const pattern of patterns) {
      if (omitted.has(pattern)) continue;
      const own = signals[pattern.name];
      const any = signals[group] ?? own;
      for (let i = 1; i < facts.length; i++) if (matches(pattern, facts, i)) own[i] = any[i] = 1;
    }
  }
  return signals;
}

function withLast(values: Float64Array, last: number): Float64Array {
  return values.slice().fill(last, -1);
}

export const volumeSpreadPatternAnalysisStudy = defineStudy({
  id: 'volume-spread-pattern-analysis',
  name: 'Volume Spread Analysis',
  shortName: 'VSA',
  family: 'Order flow',
  description:
    "Volume and each bar's range in four tiers, with 30 patterns of strength, weakness and indecision.",
  placement: 'pane',
  method:
    'Tiers are multiples of an average that includes the bar. The range is a thin column, scaled so that the largest in view is level with the largest volume in view. The tooltip of a label gives its rule. Thrusts are pin bars past the bar before on high volume (pseudo: on shrinking, below-average volume; inverse: the opposite pin at a 10-bar extreme). A climax is a wide bar on ultra volume at a 10-bar extreme; a failed one is a wide, high-volume bar there that the next closes back over. Effort without result is high volume in a below-average range, and ends a market at a 10-bar extreme; result without effort is a wide bar on below-average volume. No supply and no demand are narrow bars on low, shrinking volume. Quiet, balanced and strong mean low, normal and high volume. An unfinished intraday or daily bar is projected when finer bars show its progress: volume in step with time, range with its root.',
  params: {
    length: param.int('Average length', 20, 2),
    average: param.choice('Average type', ['SMA', 'EMA', 'RMA', 'WMA']),
    low: param.float('Low, under × average', 0.7, 0, 1, 0.05),
    high: param.float('High, from × average', 1.5, 1, 20),
    ultra: param.float('Ultra, from × average', 2.5, 1, 50),
    pinWick: param.float('Pin bar: wick % at least', 60, 50, 100, 1),
    dojiBody: param.float('Doji: body % at most', 5, 0, 50, 1),
    topBody: param.float('Spinning top: body % at most', 30, 0, 50, 1),
    waveWick: param.float('High wave: both wicks % at least', 35, 0, 50, 1),
    quietBars: param.int('Consolidation: narrow bars', 3, 1, 100),
    strength: param.bool('Label strength', true),
    weakness: param.bool('Label weakness', true),
    neutral: param.bool('Label neutral patterns', false),
    candles: param.bool('Label candle shapes', false),
    names: param.choice('Labels', ['Acronym', 'Full name']),
    columnColors: param.choice('Colour columns by', ['Tier', 'Direction', 'Detail']),
    guides: param.choice('Tier guides', ['Lines', 'Fill', 'None'], 'Fill'),
    priceColors: param.choice('Colour candles by', ['None', 'Patterns', 'Volume tiers']),
    elapsed: param.float('Project a bar after, % of its time', 25, 0, 100, 5),
    legend: param.bool('Show legend', true),
    spreadLength: param.int('Range average length (0: the same)', 0, 0),
    spreadAverage: param.choice('Range average type', ['Same', 'SMA', 'EMA', 'RMA', 'WMA']),
    omit: param.text('Leave out (such as NS, Up thrust)', ''),
    labelsAt: param.choice('Label position', ['By kind', 'Above the bar', 'Below the bar', 'On the volume']),
  },
  outputs: {
    volume: output.histogram('Volume', 'muted'),
    average: output.line('Average', 'text/60'),
    volumeRatio: output.hidden('Volume ÷ average'),
    spreadRatio: output.hidden('Range ÷ average'),
    volumeTier: output.hidden('Volume tier, 0 low to 3 ultra'),
    spreadTier: output.hidden('Range tier, 0 low to 3 ultra'),
    projectedVolumeTier: output.hidden('Volume tier by the close'),
    projectedSpreadTier: output.hidden('Range tier by the close'),
    ...SIGNALS,
    spread: { ...output.histogram('Range', 'muted'), thin: true },
    projectedLowVolume: output.signal('On course for low volume'),
    projectedHighVolume: output.signal('On course for high or ultra volume'),
    projectedUltraVolume: output.signal('On course for ultra volume'),
    projectedLowSpread: output.signal('On course for a low spread'),
    projectedHighSpread: output.signal('On course for a high or ultra spread'),
    projectedUltraSpread: output.signal('On course for an ultra spread'),
  },
  colorNames: { blue: 'Low', muted: 'Normal', orange: 'High', purple: 'Ultra' },
  format: 'volume',
  needs: () => ({ series: [{ timeframe: 'finest' }] }),
  lookback: ({ length, average, spreadLength, spreadAverage, quietBars }) =>
    Math.max(
      ta.AVERAGES[average].lookback(length),
      ta.AVERAGES[spreadAverage === 'Same' ? average : spreadAverage].lookback(spreadLength || length),
    ) +
    SWING_BARS +
    quietBars,
  compute(data, params) {
    const bars = volumeBars(data);
    const { volume, close } = bars;
    const averageOf = (values: Float64Array): Float64Array =>
      ta.AVERAGES[params.average].compute(values, params.length);
    const spreadType = params.spreadAverage === 'Same' ? params.average : params.spreadAverage;
    const spreadRatios = (values: Float64Array): Float64Array =>
      ta.divide(values, ta.AVERAGES[spreadType].compute(values, params.spreadLength || params.length));
    const omitted = patternsNamed(params.omit);
    const tiers = (multiples: Float64Array): Float64Array =>
      ta.mapSeries(multiples, (ratio) => tierOf(ratio, params));
    const spread = ta.subtract(bars.high, bars.low);
    const average = averageOf(volume);
    const [volumeRatio, spreadRatio] = [ta.divide(volume, average), spreadRatios(spread)];
    const [volumeTier, spreadTier] = [tiers(volumeRatio), tiers(spreadRatio)];
    const facts = factsOf(bars, volumeRatio, spreadRatio, params);
    const pace = projectLastBar(data);
    const projection = pace && pace.elapsed < 1 && 100 * pace.elapsed >= params.elapsed ? pace : undefined;
    const fullVolume = projection && withLast(volume, projection.volume);
    const projectedVolumeTier = fullVolume ? tiers(ta.divide(fullVolume, averageOf(fullVolume))) : volumeTier;
    const projectedSpreadTier = projection
      ? tiers(spreadRatios(withLast(spread, projection.spread)))
      : spreadTier;
    // Too early in a bar, it is on course for nothing: every bar starts with little volume and range.
    const judged = close.length - Number(pace !== undefined && pace.elapsed < 1 && !projection);
    const onCourse = (values: Float64Array, least: number, most: number): Float64Array =>
      signalWhere(close.length, (i) => i < judged && values[i] >= least && values[i] <= most);
    const series = {
      volume,
      average,
      volumeRatio,
      spreadRatio,
      volumeTier,
      spreadTier,
      projectedVolumeTier,
      projectedSpreadTier,
      ...patternSignals(facts, omitted),
      spread,
      projectedLowVolume: onCourse(projectedVolumeTier, 0, 0),
      projectedHighVolume: onCourse(projectedVolumeTier, 2, 3),
      projectedUltraVolume: onCourse(projectedVolumeTier, 3, 3),
      projectedLowSpread: onCourse(projectedSpreadTier, 0, 0),
      projectedHighSpread: onCourse(projectedSpreadTier, 2, 3),
      projectedUltraSpread: onCourse(projectedSpreadTier, 3, 3),
    };
    return {
      series,
      visuals() {
        const x = close.length - 1;
        const shapes: Shape[] = [
          ...asPart(
            'Tier guides',
            params.guides === 'None' ? [] : tierGuides(average, params, params.guides === 'Lines'),
          ),
          ...patternShapes(bars, facts, volumeTier, params, omitted),
        ];
        if (projection && Number.isFinite(projection.volume + projection.spread)) {
          const [from, to] = [
            { x: x - 0.4, y: 0 },
            { x: x + 0.4, y: projection.volume },
          ];
          const stroke = { color: 'text', dash: 'dotted' } as const;
          const at = { x, y: projection.spread };
          shapes.push(
            {
              kind: 'box',
              from,
              to,
              stroke,
              part: 'Projected volume',
              tooltip: `On course for ${formatCompact(to.y)}`,
            },
            {
              kind: 'marker',
              at,
              glyph: 'cross',
              color: 'text',
              size: 5,
              unitsOf: 'spread',
              part: 'Projected range',
              tooltip: `On course for a range of ${formatNumber(at.y)}`,
            },
          );
        }
        const status = projection
          ? `Projected at ${Math.round(100 * projection.elapsed)}%`
          : `Projects from ${params.elapsed}%`;
        if (params.legend) shapes.push(legend(params, pace ? status : 'Tiers'));
        const colors = {
          volume: columnColors(bars, volumeTier, params.columnColors, 40),
          spread: columnColors(bars, spreadTier, params.columnColors, 100),
        };
        return { shapes, colors, fits: { spread: 'volume' } };
      },
    };
  },
});

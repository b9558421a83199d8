import type { computeApi } from '@shared/api/compute';
import { compileFormulas, compileLog, compileStudy, listStudies } from '@shared/formula';
import { BAR_FIELDS } from '@shared/market/bars';
import { cutoffAt, type Cutoff } from '@shared/market/cutoff';
import type { Timeframe } from '@shared/market/timeframe';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { ADJUSTMENT_KIND } from './adjuster';
import { barsSince, type DataRequest } from './batch-builder';
import { CLOSES } from './compute-service';
import { readQuotes } from './quotes';
import { resolveRange, type BarRange } from './tasks/range';

interface SeriesInput {
  symbol: string;
  timeframe?: Timeframe;
  until?: number;
}

/** Bars loaded before a chart's own, so that its studies seldom need a second read. */
const STUDY_ALLOWANCE = 1500;
const INLINE = { inline: true };

function seriesOf({
  symbol,
  timeframe,
  until,
}: SeriesInput): Omit<SeriesInput, 'until'> & { until?: Cutoff } {
  return { symbol, timeframe, until: cutoffAt(until) };
}

function tailOf(range: BarRange): DataRequest['tail'] {
  return ({ bars }) => bars - resolveRange(range, bars).from;
}

export function computeFeature({
  compute,
  market,
  company,
  documents,
  resident,
}: Services): Feature<typeof computeApi> {
  const { adjuster } = compute.data;
  company.onChange((symbols) => market.announceReset(symbols));
  documents.onChange(({ kind }) => {
    if (kind === ADJUSTMENT_KIND) market.announceReset(market.names());
  });

  return {
    start() {
      if (resident) compute.warmUp();
    },
    handlers: {
      'bars.read': (input) => {
        const requirements = { ...CLOSES, columns: BAR_FIELDS, lookback: STUDY_ALLOWANCE };
        return compute.runOn(
          'bars',
          input,
          { ...seriesOf(input), requirements, tail: tailOf(input) },
          INLINE,
        );
      },
      'bars.locate': ({ times, ...input }) => {
        const earliest = times.reduce((a, b) => Math.min(a, b), Infinity);
        const tail: DataRequest['tail'] = (series) => barsSince(series, earliest);
        return compute.runOn('locate', times, { ...seriesOf(input), requirements: CLOSES, tail }, INLINE);
      },
      'bars.quotes': ({ symbols, until }) => readQuotes({ compute, market }, symbols, cutoffAt(until)),
      'adjustment.get': () => adjuster.mode,
      'adjustment.set': ({ mode }) => adjuster.setMode(mode),
      'studies.list': () => listStudies(compute.savedFormulas()),
      'studies.compute': (input) => {
        const { requirements } = compileStudy(input.id, input.params, compute.savedFormulas());
        return compute.runOn('study', input, { ...seriesOf(input), requirements, tail: tailOf(input) });
      },
      'formula.log': ({ formula, ...input }) => {
        const { requirements } = compileLog(formula, compute.savedFormulas());
        return compute.runOn('log', formula, { ...seriesOf(input), requirements });
      },
      'formula.evaluate': ({ formula, ...input }) => {
        const { requirements } = compileFormulas([formula], compute.savedFormulas());
        return compute.runOn('formula', formula, { ...seriesOf(input), requirements });
      },
    },
  };
}

import { param } from '../../analysis/params';
import { formatNumber } from '../../market/format';
import * as ta from '../../ta';
import { arrowOutputs, colorByLean } from '../lean';
import { factTable, signColor } from '../marks';
import { signalWhere } from '../parts';
import { defineStudy, output } from '../study';

const TYPES = ['SMA', 'EMA', 'WMA'] as const;
const LENGTH_COUNT = 16;
/** A price within this share of its average is on neither side: only rounding parts them. */
const DEAD_BAND = 1e-10;

type Choice = Record<'average' | 'previous' | 'score' | 'length' | 'type', Float64Array>;

function sideOf(value: number, other: number): number {
  const band = DEAD_BAND * Math.abs(value);
  return +(value - other > band) - +(other - value > band);
}

/** Evenly spread, the longest first. */
function lengthsOf(shortest: number, longest: number): number[] {
  const step = (longest - shortest) / (LENGTH_COUNT - 1);
  const lengths = Array.from({ length: LENGTH_COUNT }, (_, i) => Math.round(longest - i * step));
  return [...new Set(lengths)].sort((a, b) => b - a);
}

/** Per bar: the move into it, the leader so far and that leader's hits less misses. */
interface Contest {
  source: Float64Array;
  moves: Int8Array;
  votes: Int8Array;
  nets: Int32Array;
  leaders: Uint8Array;
  average: Float64Array;
  previous: Float64Array;
}

/** The candidate takes the lead on each bar from `first` where it beats those before it. */
function enter(
  contest: Contest,
  values: Float64Array,
  candidate: number,
  window: number,
  first: number,
): void {
  const { source, moves, votes, nets, leaders, average, previous } = contest;
  let net = 0;
  for (let i = 1; i < source.length; i++) {
    const vote = Math.imul(sideOf(source[i - 1], values[i - 1]), moves[i]);
    votes[i] = vote;
    net = (net + vote - (i > window ? votes[i - window] : 0)) | 0;
    if (net <= nets[i] || i < first) continue;
    nets[i] = net;
    leaders[i] = candidate;
    average[i] = values[i];
    previous[i] = values[i - 1];
  }
}

/** On each bar, the average whose side most often matched the next move over the `window`. */
function choose(source: Float64Array, lengths: number[], window: number): Choice {
  const count = source.length;
  const first = ta.firstValid(source) + lengths[0] - 1 + window;
  const [average, previous, score, length, type] = [0, 1, 2, 3, 4].map(() => ta.constantSeries(count, NaN));
  const [moves, votes, leaders] = [new Int8Array(count), new Int8Array(count), new Uint8Array(count)];
  const nets = new Int32Array(count).fill(-window - 1);
  for (let i = 1; i < count; i++) moves[i] = sideOf(source[i], source[i - 1]);
  const contest = { source, moves, votes, nets, leaders, average, previous };
  lengths
    .flatMap((each) => TYPES.map((name) => () => ta.AVERAGES[name].compute(source, each)))
    .forEach((values, candidate) =>
      ta.withScratchSeries(() => enter(contest, values(), candidate, window, first)),
    );
  for (let i = first; i < count; i++) {
    if (Number.isNaN(source[i] + average[i])) {
      average[i] = NaN;
      continue;
    }
    score[i] = (100 * nets[i]) / window;
    length[i] = lengths[Math.floor(leaders[i] / TYPES.length)];
    type[i] = leaders[i] % TYPES.length;
  }
  return { average, previous, score, length, type };
}

const grade = (score: number): string =>
  ['poor', 'moderate', 'good'][Math.max(0, Math.floor(score / 10))] ?? 'high';

export const bestRecentMaSelectorStudy = defineStudy({
  id: 'best-recent-ma-selector',
  name: 'Best Recent Average',
  shortName: 'Best MA',
  family: 'Systems',
  description: 'Follows whichever of 48 moving averages best matched the last few moves.',
  method:
    'The candidates are SMA, EMA and WMA at 16 lengths. One scores a hit when a close above it is followed by a ' +
    'rise, or one below by a fall. The score is hits less misses, in percent of the window; ties go to the longest. ' +
    'A signal is a cross of the chosen average in the direction of its slope, if the score is high enough. The ' +
    'best of 48 scores well even on random prices.',
  placement: 'overlay',
  params: {
    window: param.int('Scoring window', 20, 2, 1000),
    shortest: param.int('Shortest length', 5, 2, 1000),
    longest: param.int('Longest length', 50, 2, 1000),
    minScore: param.float('Least score for a signal', 20, -100, 100, 5),
    source: param.source(),
    table: param.bool('Table', true),
  },
  outputs: {
    average: output.line('Average', 'up', { width: 2 }),
    score: output.hidden('Score'),
    length: output.hidden('Chosen length'),
    type: output.hidden('Chosen type: 0 SMA, 1 EMA, 2 WMA'),
    trend: output.hidden('Trend: 1 up, -1 down, 0 mixed'),
    ...arrowOutputs('Crosses above a rising average', 'Crosses below a falling average'),
  },
  colorNames: { up: 'Uptrend', down: 'Downtrend', muted: 'Mixed' },
  columns: [],
  lookback: ({ shortest, longest, window }) => ta.emaLookback(Math.max(shortest, longest)) + window,
  compute(_data, { source, shortest, longest, window, minScore, table }) {
    const count = source.length;
    const { previous, ...choice } = choose(source, lengthsOf(shortest, longest), window);
    const { average, score } = choice;
    const trend = ta.buildSeries(count, (i) => {
      const side = sideOf(source[i], average[i]);
      return Number.isNaN(average[i]) ? NaN : side === sideOf(average[i], previous[i]) ? side : 0;
    });
    const crossing = (side: number): Float64Array =>
      signalWhere(
        count,
        (i) => trend[i] === side && score[i] >= minScore && sideOf(source[i - 1], previous[i]) !== side,
      );
    return {
      series: { ...choice, trend, bullish: crossing(1), bearish: crossing(-1) },
      visuals() {
        const last = count - 1;
        const colors = { average: colorByLean(trend) };
        if (!table || !Number.isFinite(score[last])) return { colors };
        const summary = factTable('bottom-left', [
          ['Average', `${TYPES[choice.type[last]]} ${choice.length[last]}`],
          ['Score', `${formatNumber(score[last], 0)} (${grade(score[last])})`],
          ['Trend', { text: ['Down', 'Mixed', 'Up'][trend[last] + 1], color: signColor(trend[last]) }],
        ]);
        return { colors, shapes: [summary] };
      },
    };
  },
});

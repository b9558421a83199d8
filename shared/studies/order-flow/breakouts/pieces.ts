// The study's outputs in groups that stand alone, so that a screen pays only for those it reads.
import type { MarketData } from '../../../analysis/market-data';
import { sliceBars } from '../../../market/bars';
import * as ta from '../../../ta';
import { confirmedPivots, lineThrough, type Pivot } from '../../structure/pivots';
import { deltaOf, type Delta } from '../delta';
import { exhaustion, exhaustionLookback, oscillatorsOf, type Oscillator } from './exhaustion';
import { bestPivots, type Flow } from './flow';
import type { Series } from './outputs';
import type { Params } from './params';
import { breakouts, phase, sharpMoves, spreadCaptures, traps } from './rules';

/** Missing before bar `first`, which spares reading those bars' intrabars. */
function deltaFrom(data: MarketData, first: number, params: Params): Delta {
  if (first === 0) return deltaOf(data, params);
  const later = deltaOf({ ...data, bars: sliceBars(data.bars, first), offset: data.offset + first }, params);
  const [buy, sell, live] = [later.buy, later.sell, later.live].map((values) => {
    const padded = ta.constantSeries(first + values.length, NaN);
    padded.set(values, first);
    return padded;
  });
  return { buy, sell, live };
}

/** What several groups share, each worked out when first asked for. Pairs are buyers or highs first. */
export class Market {
  private known: { delta?: Delta; pivots?: Pivot[][]; levels?: Float64Array[]; oscillators?: Oscillator[] } =
    {};

  constructor(
    readonly data: MarketData,
    readonly params: Params,
    /** The first bar whose buy and sell volume is wanted. */
    private readonly first = 0,
  ) {}

  get delta(): Delta {
    if (this.params.volume) return (this.known.delta ??= deltaFrom(this.data, this.first, this.params));
    const [buy, sell, live] = [NaN, NaN, 0].map((value) => ta.constantSeries(this.count, value));
    return { buy, sell, live };
  }

  get count(): number {
    return this.data.bars.close.length;
  }

  get pivots(): Pivot[][] {
    if (this.known.pivots) return this.known.pivots;
    const all = confirmedPivots(this.data.bars, this.params.left, this.params.right);
    return (this.known.pivots = [true, false].map((high) => all.filter(({ isHigh }) => isHigh === high)));
  }

  get levels(): Float64Array[] {
    const { pivots: most, length } = this.params;
    return (this.known.levels ??= this.pivots.map((own) => bestPivots(own, this.count, most, length)));
  }

  get oscillators(): Oscillator[] {
    return (this.known.oscillators ??= oscillatorsOf(this.data.bars, this.params));
  }

  get flows(): Flow[] {
    const { buy, sell } = this.delta;
    const { bars } = this.data;
    return [
      { side: 1, bars, own: buy, other: sell, level: this.levels[0] },
      { side: -1, bars, own: sell, other: buy, level: this.levels[1] },
    ];
  }
}

/** On each bar, the line from the oldest pivot kept then through the newest. */
function pivotLine(pivots: Pivot[], count: number, { pivots: most, length }: Params): Float64Array {
  const line = ta.constantSeries(count, NaN);
  for (let i = 0, oldest = 0, known = 0; i < count; i++) {
    while (known < pivots.length && pivots[known].confirmed <= i) known++;
    while (oldest < known && (oldest < known - most || pivots[oldest].bar <= i - length)) oldest++;
    if (known - oldest > 1) line[i] = lineThrough(pivots[oldest], pivots[known - 1], i);
  }
  return line;
}

export interface Piece {
  outputs: (keyof Series)[];
  lookback(params: Params): number;
  /** How much of the lookback needs volume, where the rest only settles an average of prices. */
  volumeLookback?(params: Params): number;
  /** In the order of `outputs`. */
  compute(market: Market, params: Params): Float64Array[];
}

const structureLookback = ({ length, left }: Params): number => length + left;

/** For a rule over `bars` of volume and the pivots. One more bar settles the side of level intrabars. */
const ruleLookback = (params: Params, bars: number): number => 1 + Math.max(bars, structureLookback(params));

export const PIECES: Piece[] = [
  {
    outputs: ['pivotHigh', 'pivotLow', 'resistance', 'support', 'upperLine', 'lowerLine'],
    lookback: structureLookback,
    compute: ({ data: { bars }, levels, pivots, count }, params) => [
      ...levels,
      ta.highest(bars.high, params.length),
      ta.lowest(bars.low, params.length),
      ...pivots.map((own) => pivotLine(own, count, params)),
    ],
  },
  {
    outputs: ['delta', 'buy', 'sell', 'moneyFlow', 'flowIn', 'flowOut'],
    lookback: ({ flowLength }) => 1 + flowLength,
    compute({ data, delta: { buy, sell } }, { flowLength }) {
      const delta = ta.subtract(buy, sell);
      const money = ta.sum(ta.multiply(delta, data.bars.close), flowLength);
      return [delta, buy, sell, money, ta.crossOver(money, 0), ta.crossUnder(money, 0)];
    },
  },
  {
    outputs: ['breakoutUp', 'breakoutDown'],
    lookback: (params) => ruleLookback(params, params.breakoutLength),
    compute: ({ flows }, params) => flows.map((flow) => breakouts(flow, params)),
  },
  {
    outputs: ['accumulation', 'distribution'],
    lookback: ({ phaseLength }) => 2 + phaseLength,
    compute: ({ delta: { buy, sell } }, params) => [phase(buy, sell, params), phase(sell, buy, params)],
  },
  {
    outputs: ['overboughtVotes', 'overbought', 'oversoldVotes', 'oversold'],
    lookback: exhaustionLookback,
    volumeLookback: ({ spikeLength }) => 1 + spikeLength,
    compute: ({ delta, oscillators }, params) => exhaustion(oscillators, delta, params),
  },
  {
    outputs: ['bullTrapScore', 'bullTrapRisk', 'bullTrap', 'bearTrapScore', 'bearTrapRisk', 'bearTrap'],
    lookback: (params) => params.trapBars + ruleLookback(params, params.trapLength),
    compute: ({ flows }, params) => flows.flatMap((flow) => traps(flow, params)),
  },
  {
    outputs: ['sharpUpScore', 'sharpUpRisk', 'sharpUp', 'sharpDownScore', 'sharpDownRisk', 'sharpDown'],
    lookback: (params) =>
      ruleLookback(params, Math.max(params.sharpLength, ta.rmaLookback(params.atrLength))),
    volumeLookback: ({ sharpLength }) => 1 + sharpLength,
    compute({ data, flows }, params) {
      const atr = ta.atr(data.bars, params.atrLength);
      return flows.flatMap((flow) => sharpMoves(flow, atr, params));
    },
  },
  {
    outputs: ['spread'],
    lookback: ({ spreadLength, spreadTicks, atrLength }) =>
      1 + Math.max(spreadLength, spreadTicks > 0 ? 0 : ta.rmaLookback(atrLength)),
    volumeLookback: ({ spreadLength }) => 1 + spreadLength,
    compute: ({ data, delta }, params) => [spreadCaptures(data, delta, params)],
  },
];

/** Pieces with lookbacks of a like length, which a formula works out together so that they share one `Market`. */
export const PIECE_GROUPS: Piece[][] = [
  ['pivotHigh'],
  ['delta', 'breakoutUp', 'accumulation'],
  ['bullTrapScore'],
  ['overboughtVotes'],
  ['sharpUpScore', 'spread'],
].map((firsts) => PIECES.filter(({ outputs }) => firsts.includes(outputs[0])));

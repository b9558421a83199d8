import * as ta from '../../ta';
import { defineStudy, type StudyPiece } from '../study';
import { keptPivots } from './breakouts/flow';
import { OUTPUTS, type Series } from './breakouts/outputs';
import { PARAMS, type Params } from './breakouts/params';
import { Market, PIECE_GROUPS, PIECES, type Piece } from './breakouts/pieces';
import { statsTable } from './breakouts/table';
import { eventLabels, structureShapes } from './breakouts/visuals';
import { DELTA_METHOD, deltaNeeds, deltaRows } from './delta';

function lookbackOf(pieces: Piece[], params: Params): number {
  return Math.max(...pieces.map(({ lookback }) => lookback(params)));
}

function seriesOf(market: Market, pieces: Piece[]): Series {
  const { params } = market;
  ta.limitRereading(market.count, Math.max(params.breakoutLength, params.trapLength, params.sharpLength));
  const series = {} as Series;
  for (const { outputs, compute } of pieces)
    compute(market, params).forEach((values, n) => (series[outputs[n]] = values));
  return series;
}

export const deltaConfirmedBreakoutsAndTrapsStudy = defineStudy({
  id: 'delta-confirmed-breakouts-and-traps',
  name: 'Delta Breakouts and Traps',
  shortName: 'Delta Breakouts',
  family: 'Order flow',
  description:
    'Ranked pivots and trend lines, with breakouts, traps, phases and exhaustion judged by buy and sell volume.',
  placement: 'overlay',
  method: `${DELTA_METHOD} A trap is scored only on a bar that trades past the pivot, and confirmed on the later bar that closes back. A sharp move's net delta is a share of the window's volume. The structure needs no finer bars: turn \`volume\` off to draw it alone. Turning a module's labels off leaves its series to formulas. An unknown tick is 0.01, or the fifth digit of a price under 10.`,
  params: PARAMS,
  outputs: OUTPUTS,
  needs: (params) => (params.volume ? deltaNeeds(params) : {}),
  lookback: (params) => lookbackOf(PIECES, params),
  pieces: PIECE_GROUPS.map((group): StudyPiece<typeof PARAMS> => ({
    outputs: group.flatMap(({ outputs }) => outputs),
    lookback: (params) => lookbackOf(group, params),
    compute(data, params) {
      // On trimmed bars, no one reads the values within the lookback.
      const unread = data.offset > 0 ? Math.min(lookbackOf(group, params), data.bars.time.length - 1) : 0;
      const withVolume = Math.max(...group.map((piece) => piece.volumeLookback?.(params) ?? Infinity));
      return seriesOf(new Market(data, params, Math.max(0, unread - withVolume)), group);
    },
  })),
  compute(data, params) {
    const { bars } = data;
    const market = new Market(data, params);
    const series = seriesOf(market, PIECES);
    return {
      series,
      visuals() {
        const atr = ta.atr(bars, params.atrLength);
        const shapes = [series.resistance, series.support].flatMap((edge, n) => {
          const kept = keptPivots(market.pivots[n], market.count - 1, params.pivots, params.length);
          return structureShapes(bars, kept, edge, n === 0, atr, params);
        });
        if (!params.volume) return { shapes };
        shapes.push(...eventLabels(bars, series, market.oscillators, atr, params));
        if (params.table)
          shapes.push(
            statsTable(data, series, deltaRows(market.delta, params, params.breakoutLength), params),
          );
        return { shapes };
      },
    };
  },
});

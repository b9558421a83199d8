import { randomUUID } from 'node:crypto';
import { MAX_DRAWINGS_PER_SYMBOL, type drawingsApi, type DrawingsImport } from '@shared/api/drawings';
import { adjustDrawing, unadjustDrawing } from '@shared/drawings/adjust';
import type { Drawing } from '@shared/drawings/drawing';
import { readDrawings, toPortable, type PortableDrawing } from '@shared/drawings/exchange';
import { drawingProblem } from '@shared/drawings/geometry';
import { Timeline } from '@shared/drawings/timeline';
import { ChartroomError } from '@shared/errors';
import { replayedDate } from '@shared/market/cutoff';
import { storedTimeframes } from '@shared/market/symbol';
import { defaultTimeframe, isIntraday, type Timeframe } from '@shared/market/timeframe';
import { takingTurns } from '@shared/util/turns';
import { CLOSES } from '../compute/compute-service';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { drawingCollection } from './drawing-collection';

const INLINE = { inline: true };

/** Windows PowerShell writes redirected output as UTF-16, or in the machine's code page. */
async function decode(bytes: Uint8Array, source: string): Promise<string> {
  const { decodeWhole } = await import('../import/tables/encoding');
  return decodeWhole(Buffer.from(bytes), source);
}

/** What makes two drawings the same one, whenever they were imported. */
function signature(drawing: Drawing): string {
  return JSON.stringify({ ...toPortable(drawing), ahead: undefined });
}

export function drawingsFeature({
  documents,
  events,
  market,
  compute,
}: Services): Feature<typeof drawingsApi> {
  const drawings = drawingCollection(documents);
  // Calls are answered in order, so that a quick undo cannot overtake its edit.
  const inTurn = takingTurns();

  documents.onChange(({ kind, symbols }) => {
    if (kind === 'drawing') events.emit('drawings.changed', { symbols });
  });

  async function convert(
    symbol: string,
    list: Drawing[],
    how: typeof unadjustDrawing,
    until?: number,
  ): Promise<Drawing[]> {
    const info = market.find(symbol);
    if (list.length === 0 || !info?.series.length) return list;
    const adjustments = await compute.adjustments(symbol);
    const asOf = replayedDate(until, info);
    return list.map((drawing) => how(drawing, adjustments, info, asOf));
  }

  const list = (symbol: string, until?: number): Promise<Drawing[]> =>
    convert(symbol, drawings.ofSymbol(symbol), adjustDrawing, until);

  const times = (symbol: string, timeframe: Timeframe): Promise<Float64Array> =>
    compute.runOn(
      'times',
      null,
      { symbol, timeframe, requirements: { ...CLOSES, lookback: Infinity } },
      INLINE,
    );

  async function timelineOf(symbol: string, timeframe: Timeframe): Promise<Timeline> {
    return new Timeline({
      bars: { time: await times(symbol, timeframe) },
      timeframe,
      info: market.require(symbol),
    });
  }

  async function apply(given: Drawing[], remove: string[], until?: number): Promise<void> {
    const put: Drawing[] = [];
    const going = new Set([...remove, ...given.map(({ id }) => id)]);
    for (const symbol of new Set(given.map((drawing) => drawing.symbol))) {
      const own = given.filter((drawing) => drawing.symbol === symbol);
      const staying = drawings.ofSymbol(symbol).filter(({ id }) => !going.has(id));
      if (staying.length + own.length > MAX_DRAWINGS_PER_SYMBOL) {
        throw new ChartroomError('limit', `${symbol} can hold at most ${MAX_DRAWINGS_PER_SYMBOL} drawings.`);
      }
      const problem = own.map(drawingProblem).find(Boolean);
      if (problem) throw new ChartroomError('invalid', problem);
      put.push(...(await convert(symbol, own, unadjustDrawing, until)));
    }
    await drawings.apply({ put, remove });
  }

  /** A point that was ahead of the bars is written with the time of the bar that it has come to lie on. */
  async function exportAll(symbol: string): Promise<PortableDrawing[]> {
    const all = (await list(symbol)).toSorted((a, b) => a.order - b.order);
    const stored = storedTimeframes(market.require(symbol));
    const timelines = new Map<Timeframe | undefined, Timeline>();
    for (const { ahead } of all.flatMap(({ points }) => points)) {
      if (!ahead || timelines.has(ahead.timeframe) || !stored.includes(ahead.timeframe)) continue;
      timelines.set(ahead.timeframe, await timelineOf(symbol, ahead.timeframe));
    }
    return all.map((drawing) => {
      const points = drawing.points.map(
        (anchor) => timelines.get(anchor.ahead?.timeframe)?.settle(anchor) ?? anchor,
      );
      return toPortable({ ...drawing, points });
    });
  }

  async function importAll(symbol: string, content: Uint8Array, source: string): Promise<DrawingsImport> {
    const info = market.require(symbol);
    const json = await decode(content, source);
    const { drawings: read, warnings } = readDrawings(json, source, info, MAX_DRAWINGS_PER_SYMBOL);
    const existing = await list(symbol);
    const known = new Set(existing.map(signature));
    const top = Math.max(0, ...existing.map(({ order }) => order));
    const added = read
      .map((drawing, index) => ({ ...drawing, id: randomUUID(), order: top + 1 + index }))
      .filter((drawing) => !known.has(signature(drawing)));
    const stored = storedTimeframes(info);
    const timelines = new Map<Timeframe, Timeline>();
    for (const { points } of stored.length > 0 ? added : []) {
      for (const [index, anchor] of points.entries()) {
        const timeframe = (!anchor.dated && stored.find(isIntraday)) || defaultTimeframe(stored);
        if (!timelines.has(timeframe)) timelines.set(timeframe, await timelineOf(symbol, timeframe));
        points[index] = timelines.get(timeframe)!.pinAhead(anchor);
      }
    }
    await apply(added, []);
    return { added, unchanged: read.length - added.length, warnings };
  }

  return {
    handlers: {
      'drawings.list': ({ symbol, until }) => inTurn(() => list(symbol, until)),
      'drawings.apply': ({ put, remove, until }) => inTurn(() => apply(put, remove, until)),
      'drawings.convert': ({ symbol, drawings: given, to, until }) =>
        inTurn(() =>
          convert(
            market.require(symbol).symbol,
            given,
            to === 'raw' ? unadjustDrawing : adjustDrawing,
            until,
          ),
        ),
      'drawings.times': ({ symbol, timeframe }) => times(symbol, timeframe),
      'drawings.export': ({ symbol }) => inTurn(() => exportAll(symbol)),
      'drawings.import': ({ symbol, content, source }) => inTurn(() => importAll(symbol, content, source)),
    },
    stop: () => inTurn(async () => undefined),
  };
}

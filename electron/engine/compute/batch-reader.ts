import type { FundamentalSeries, MarketData, SeriesRequest } from '@shared/analysis/market-data';
import { adjustDrawing } from '@shared/drawings/adjust';
import { adjustBars, adjustmentsKnownOn, NO_ADJUSTMENTS, type Adjustments } from '@shared/market/adjust';
import { sliceBars, type Bars } from '@shared/market/bars';
import { barDate, countClosed, cutoffInstant, endFor, type Cutoff } from '@shared/market/cutoff';
import { periodEnd } from '@shared/market/periods';
import { resample } from '@shared/market/resample';
import { normalizeSymbol, type SymbolInfo } from '@shared/market/symbol';
import { tradingDate } from '@shared/market/session';
import { DAY, type Timeframe } from '@shared/market/timeframe';
import { lowerBound } from '@shared/util/search';
import { normalizeMetric } from '@shared/market/fundamental';
import { PLACE, PLACE_SIZE, seriesKey, type Batch } from './batch';
import { viewBars } from './cache/block';

const NO_DRAWINGS = Object.freeze([]);
const MAX_REMEMBERED_BATCHES = 128;

const parsedInfos = new Map<string, SymbolInfo[]>();

/** One scan after another brings the same batches. */
function parseInfos(json: string): SymbolInfo[] {
  let infos = parsedInfos.get(json);
  if (!infos) {
    if (parsedInfos.size === MAX_REMEMBERED_BATCHES) parsedInfos.clear();
    parsedInfos.set(json, (infos = JSON.parse(json) as SymbolInfo[]));
  }
  return infos;
}

/** Gives the `MarketData` of a batch's symbols, as views of shared memory wherever it can. */
export class BatchReader {
  private readonly infos: SymbolInfo[];
  /** The latest cut of each other series: most symbols of a batch end at the same moment. */
  private readonly otherBars = new Map<number, { end: number; bars: Bars }>();

  constructor(private readonly batch: Batch) {
    this.infos = parseInfos(batch.infos);
  }

  get count(): number {
    return this.batch.count;
  }

  symbol(index: number): string {
    return this.infos[index].symbol;
  }

  isTrimmed(index: number): boolean {
    return this.batch.places[index * PLACE_SIZE + PLACE.offset] > 0;
  }

  /** Up to the request's `until`. */
  data(index: number): MarketData {
    return this.dataAt(index, this.batch.until);
  }

  /** As known at another moment, or today. The request must have had `until` or `pointInTime`. */
  dataAt(index: number, until: Cutoff | undefined): MarketData {
    return this.assemble(
      index,
      this.barsBy(index, until ? cutoffInstant(until, this.infos[index]) : Infinity),
      until,
    );
  }

  /** Bars `from` up to, not including, `to` of `data`, which is this symbol's. */
  slice(index: number, data: MarketData, from: number, to: number): MarketData {
    return {
      ...this.assemble(index, sliceBars(data.bars, from, to), this.batch.until),
      offset: data.offset + from,
    };
  }

  /** Those in force on `data(index)`. */
  adjustments(index: number): Adjustments {
    return this.adjustmentsAt(index, this.batch.until);
  }

  private adjustmentsAt(index: number, until: Cutoff | undefined): Adjustments {
    if (!until) return this.allAdjustments(index);
    return this.adjustmentsFor(index, this.heldBy(index, cutoffInstant(until, this.infos[index])));
  }

  private timeframe(index: number, which: number = PLACE.timeframe): Timeframe {
    return this.batch.timeframes[this.batch.places[index * PLACE_SIZE + which]];
  }

  private assemble(index: number, bars: Bars, until: Cutoff | undefined): MarketData {
    const { places, drawings, liveVolumes } = this.batch;
    const info = this.infos[index];
    const data: MarketData = {
      info,
      timeframe: this.timeframe(index),
      bars,
      offset: places[index * PLACE_SIZE + PLACE.offset],
      other: (request) => this.other(data, request, until),
      fundamental: (metric) => this.fundamental(info, metric, until),
      drawings: drawings.size > 0 ? this.drawings(index, until) : NO_DRAWINGS,
      liveVolume: liveVolumes.get(info.symbol),
    };
    return data;
  }

  /** At the prices of the bars, which are adjusted only for what had happened by the cutoff. */
  private drawings(index: number, until: Cutoff | undefined): MarketData['drawings'] {
    const info = this.infos[index];
    const stored = this.batch.drawings.get(info.symbol);
    if (!stored?.length) return NO_DRAWINGS;
    const asOf = this.adjustmentsAt(index, until).steps.at(-1)?.date ?? -Infinity;
    return stored.map((drawing) => adjustDrawing(drawing, this.allAdjustments(index), info, asOf));
  }

  private other(base: MarketData, request: SeriesRequest, until: Cutoff | undefined): MarketData | undefined {
    const symbol = request.symbol ? normalizeSymbol(request.symbol) : base.info.symbol;
    const index = this.batch.others.get(seriesKey(symbol, request.timeframe ?? base.timeframe));
    if (index === undefined) return undefined;
    const info = this.infos[index];
    const baseEnd = endFor(base, { timeframe: this.timeframe(index), info });
    const end = Math.min(baseEnd, until ? cutoffInstant(until, info) : Infinity);
    let cut = this.otherBars.get(index);
    if (cut?.end !== end) this.otherBars.set(index, (cut = { end, bars: this.barsBy(index, end) }));
    return this.assemble(index, cut.bars, until);
  }

  private fundamental(
    info: SymbolInfo,
    metric: string,
    until: Cutoff | undefined,
  ): FundamentalSeries | undefined {
    const series = this.batch.fundamentals.get(normalizeMetric(metric))?.get(info.symbol);
    if (!series || !until) return series;
    const today = 'date' in until ? until.date : tradingDate(until.instant - 1, info);
    const known = lowerBound(series.published, today + DAY);
    const { published, periodEnd, value } = series;
    return {
      published: published.subarray(0, known),
      periodEnd: periodEnd.subarray(0, known),
      value: value.subarray(0, known),
    };
  }

  /** The series made of the stored bars that had closed by `end`. */
  private barsBy(index: number, end: number): Bars {
    const held = this.heldBy(index, end);
    if (!this.batch.unfinished) return held;
    const [info, source] = [this.infos[index], this.timeframe(index, PLACE.sourceTimeframe)];
    const adjustments = end === Infinity ? this.allAdjustments(index) : this.adjustmentsFor(index, held);
    return resample(adjustBars(held, adjustments, source, info), source, this.timeframe(index), info);
  }

  private heldBy(index: number, end: number): Bars {
    const { pages, places, unfinished } = this.batch;
    const at = index * PLACE_SIZE;
    const layout = {
      start: places[at + PLACE.start],
      capacity: places[at + PLACE.capacity],
      columns: places[at + PLACE.columns],
    };
    const bars = viewBars(pages[places[at + PLACE.page]], layout, places[at + PLACE.length]);
    if (end === Infinity) return bars;
    const [info, source] = [this.infos[index], this.timeframe(index, PLACE.sourceTimeframe)];
    if (periodEnd(places[at + PLACE.sourceLast], source, info) <= end) return bars;
    return sliceBars(
      bars,
      0,
      countClosed({ bars, timeframe: unfinished ? source : this.timeframe(index), info }, end),
    );
  }

  /** Those in force today. */
  allAdjustments(index: number): Adjustments {
    return this.batch.adjustments.get(this.infos[index].symbol) ?? NO_ADJUSTMENTS;
  }

  /** Those that had happened by the last of these stored bars. */
  private adjustmentsFor(index: number, { time }: Bars): Adjustments {
    if (time.length === 0) return NO_ADJUSTMENTS;
    const today = barDate(
      time[time.length - 1],
      this.timeframe(index, PLACE.sourceTimeframe),
      this.infos[index],
    );
    return adjustmentsKnownOn(this.allAdjustments(index), today);
  }
}

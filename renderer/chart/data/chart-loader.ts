import { shallowRef } from 'vue';
import type { ParamValues } from '@shared/analysis/params';
import type { StudyReply } from '@shared/api/compute';
import { toErrorInfo } from '@shared/errors';
import type { SymbolInfo } from '@shared/market/symbol';
import type { Timeframe } from '@shared/market/timeframe';
import type { ChartData } from '../surface';
import { readCompareLine, type CompareLine, type EngineCall } from './compare-line';
import { MARGIN_BARS, MAX_WINDOW_BARS, nextSpan, reachesEnd, spanOf, type Span } from './paging';
import { Requests, type Outcome } from './requests';

export interface ChartSource {
  info: SymbolInfo;
  timeframe: Timeframe;
  /** A replay's cut-off. */
  until?: number;
}

export interface StudyRequest {
  key: string;
  id: string;
  params: ParamValues;
  /** Changes whenever something else that the study reads has changed. */
  revision: number;
}

/** Where to look once bars arrive. `fill` widens the bars if the whole history would leave the chart half empty. */
export type ViewTarget =
  | { kind: 'latest'; fill?: boolean }
  | { kind: 'time'; time: number }
  | { kind: 'range'; from: number; to: number };

/** `stay` holds the same bars still; `follow` does too, unless the last bar is in view and should remain so. */
export type ViewChange = ViewTarget | { kind: 'stay' } | { kind: 'follow' };

export interface ChartContent {
  data: ChartData;
  /** A replay's cut-off. */
  until?: number;
  view: ViewChange;
  studies: ReadonlyMap<string, Outcome<StudyReply>>;
  compares: ReadonlyMap<string, Outcome<CompareLine>>;
}

type Range = Partial<Span> & { last?: number };

/** One stretch of bars, with everything computed over it. */
interface Batch {
  source: ChartSource;
  view: ViewChange;
  range?: Range;
  data?: ChartData;
  studies: Requests<StudyReply>;
  compares: Requests<CompareLine>;
}

/** Bars wait this long for their studies, so that a chart usually appears whole and its scale does not twitch. */
const STUDY_WAIT_MILLIS = 120;

const seriesOf = ({
  info,
  timeframe,
  until,
}: ChartSource): { symbol: string; timeframe: Timeframe; until?: number } => ({
  symbol: info.symbol,
  timeframe,
  until,
});

/** Fetches what one chart shows. Only the newest request is ever published, however the replies are ordered. */
export class ChartLoader {
  readonly content = shallowRef<ChartContent | null>(null);
  readonly error = shallowRef<string | null>(null);
  /** Another symbol, timeframe or date is on its way. */
  readonly opening = shallowRef(false);
  private shown: Batch | null = null;
  private pending: Batch | null = null;
  private studies: readonly StudyRequest[] = [];
  private compares: readonly string[] = [];
  private refreshing = false;
  private changedFrom = Infinity;

  /** `visibleBars` says how many bars fit in the view. */
  constructor(
    private readonly call: EngineCall,
    private readonly visibleBars: () => number,
  ) {}

  open(source: ChartSource, view: ViewChange): Promise<void> {
    this.opening.value = true;
    return this.load(source, view, () => this.rangeFor(source, view));
  }

  /** Moves to another part of the history that is shown. */
  lookAt(target: ViewTarget): void {
    if (this.shown) void this.open(this.shown.source, target);
  }

  close(): void {
    this.shown = this.pending = this.content.value = this.error.value = null;
    this.opening.value = false;
  }

  setExtras(studies: readonly StudyRequest[], compares: readonly string[]): void {
    this.studies = studies;
    this.compares = compares;
    if (this.pending) this.ask(this.pending);
    if (this.shown) this.ask(this.shown);
    this.publish();
  }

  /** Loads more history if the view, given in indexes of the loaded bars, is near their edge. */
  page(visible: Span, atRest: boolean): void {
    if (this.pending || !this.shown?.data || this.error.value) return;
    const { window } = this.shown.data;
    const positions = { from: visible.from + window.offset, to: visible.to + window.offset };
    const span = nextSpan(spanOf(window), window.total, positions, atRest);
    if (span) void this.load(this.shown.source, { kind: 'stay' }, () => span);
  }

  /** Reads the same stretch again after bars changed from `time` on. A burst of changes makes one read. */
  async refresh(time: number): Promise<void> {
    this.changedFrom = Math.min(this.changedFrom, time);
    if (this.refreshing || this.pending) return;
    this.refreshing = true;
    while (this.changedFrom < Infinity && !this.pending && this.shown?.data) {
      const { source, data } = this.shown;
      const from = this.changedFrom;
      this.changedFrom = Infinity;
      if (data.window.total === 0) await this.open(source, { kind: 'latest' });
      else await this.load(source, { kind: 'follow' }, () => this.sameStretch(source, data, from));
      await this.shown?.studies.settled();
    }
    this.refreshing = false;
  }

  private async sameStretch(source: ChartSource, { window }: ChartData, changedFrom: number): Promise<Range> {
    const { time } = window.bars;
    let from = window.offset;
    // Bars added before the loaded ones move every position.
    if (changedFrom < time[0]) {
      const [position] = await this.call('bars.locate', { ...seriesOf(source), times: [time[0]] });
      from = Math.max(0, position);
    }
    if (!reachesEnd(window)) return { from, to: from + time.length };
    return {
      from: from + Math.max(0, time.length - MAX_WINDOW_BARS),
      to: from + time.length + MAX_WINDOW_BARS,
    };
  }

  private rangeFor(source: ChartSource, view: ViewChange): Range | Promise<Range> {
    const width = Math.ceil(this.visibleBars());
    const margin = Math.ceil(1.25 * Math.max(MARGIN_BARS, width / 4));
    if (view.kind !== 'time' && view.kind !== 'range') return { last: width + margin };
    const times = view.kind === 'time' ? [view.time, view.time] : [view.from, view.to];
    return this.call('bars.locate', { ...seriesOf(source), times }).then(([first, last]) => ({
      from: Math.max(0, Math.max(first, last - MAX_WINDOW_BARS) - width - margin),
      to: last + 1 + width + margin,
    }));
  }

  private async load(
    source: ChartSource,
    view: ViewChange,
    range: () => Range | Promise<Range>,
  ): Promise<void> {
    const answered = (): void => void (batch === this.shown && this.publish());
    const batch: Batch = { source, view, studies: new Requests(answered), compares: new Requests(answered) };
    this.pending = batch;
    try {
      batch.range = await range();
      if (batch !== this.pending) return;
      const reading = this.call('bars.read', { ...seriesOf(source), ...batch.range });
      this.ask(batch);
      const { bars, offset, total } = await reading;
      if (batch !== this.pending) return;
      const { info, timeframe } = source;
      batch.data = { symbol: info.symbol, info, timeframe, window: { bars, offset, total } };
      batch.range = spanOf(batch.data.window);
      this.ask(batch);
      await waitAtMost(Promise.all([batch.studies.settled(), batch.compares.settled()]), STUDY_WAIT_MILLIS);
      if (batch === this.pending) this.show(batch);
    } catch (error) {
      if (batch !== this.pending) return;
      this.close();
      this.error.value = toErrorInfo(error).message;
    }
  }

  private show(batch: Batch): void {
    if (this.shown?.source === batch.source) batch.studies.inherit(this.shown.studies);
    this.shown = batch;
    this.pending = this.error.value = null;
    this.opening.value = false;
    this.publish();
    if (this.changedFrom < Infinity) void this.refresh(this.changedFrom);
  }

  private ask({ source, range, data, studies, compares }: Batch): void {
    if (!range) return;
    const series = seriesOf(source);
    studies.keepOnly(this.studies.map(({ key }) => key));
    for (const { key, id, params, revision } of this.studies) {
      const question = JSON.stringify([id, params, revision]);
      studies.ask(key, question, () => this.call('studies.compute', { ...series, ...range, id, params }));
    }
    if (!data) return;
    compares.keepOnly(this.compares);
    for (const symbol of this.compares)
      compares.ask(symbol, '', () =>
        readCompareLine(this.call, { ...series, symbol }, data.window.bars.time),
      );
  }

  private publish(): void {
    if (!this.shown?.data) return;
    const { source, data, view, studies, compares } = this.shown;
    this.content.value = {
      data,
      until: source.until,
      view,
      studies: new Map(studies.outcomes),
      compares: new Map(compares.outcomes),
    };
  }
}

function waitAtMost(work: Promise<unknown>, millis: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, millis);
    void work.then(() => resolve(clearTimeout(timer)));
  });
}

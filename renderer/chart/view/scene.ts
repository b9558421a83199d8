import { computed, type ComputedRef } from 'vue';
import { barClock, type BarClock } from '@shared/market/bar-clock';
import type { Bars } from '@shared/market/bars';
import type { StudyInfo } from '@shared/studies/study';
import { heikinAshi } from '@shared/ta/heikin-ashi';
import type { ChartState, ChartType, ScaleMode } from '../chart-state';
import type { ChartContent, ViewChange } from '../data/chart-loader';
import { reachesEnd } from '../data/paging';
import { priceFormatFor, type Precision, type PriceFormat } from '../scales/price-format';
import { followLiveBars, type LiveBars } from '../studies/bar-states';
import type { Plot } from '../studies/plot';
import { buildStudyPlot, type StudyPlot } from '../studies/study-plot';
import { volumePlot } from '../studies/volume';
import type { ChartData } from '../surface';
import { isCloseOnly } from './main-series';
import type { Comparison } from './price-plot';

const FUTURE_BARS = 120;

/** Everything that a chart paints and its legend reads, derived from its state and its loaded content. */
export interface Scene {
  data: ChartData;
  view: ViewChange;
  /** As painted: Heikin-Ashi where that is the chart's type. Never empty. */
  bars: Bars;
  clock: BarClock;
  future: number[];
  format: PriceFormat;
  /** The type in force: bars that are only closes show as a line. */
  type: ChartType;
  /** The scale in force, which is not always the one asked for. */
  scale: ScaleMode;
  notice: string | null;
  volume: Plot | null;
  studies: StudyPlot[];
  comparisons: Comparison[];
}

export interface SceneInputs {
  state(): ChartState;
  content(): ChartContent | null;
  studyInfo(id: string): StudyInfo | undefined;
  precision(symbol: string): Precision;
}

function effectiveScale(asked: ScaleMode, comparing: boolean, bars: Bars): Pick<Scene, 'scale' | 'notice'> {
  const scale = comparing ? 'percent' : asked;
  // Percent is measured from a close, so a low below zero does it no harm.
  const prices = scale === 'log' ? bars.low : bars.close;
  if (scale === 'linear' || prices.every((price) => price > 0)) return { scale, notice: null };
  return {
    scale: 'linear',
    notice: `A ${scale} scale cannot show prices at or below zero, so this one is linear.`,
  };
}

function hasOnlyCloses({ open, high, low, close }: Bars): boolean {
  const flat = (price: number, at: number): boolean =>
    open[at] === price && high[at] === price && low[at] === price;
  return close.length > 1 && close.every(flat);
}

export function useScene({ state, content, studyInfo, precision }: SceneInputs): ComputedRef<Scene | null> {
  const data = computed(() => content()?.data ?? null);
  const type = computed(() => {
    const asked = state().type;
    return !isCloseOnly(asked) && data.value && hasOnlyCloses(data.value.window.bars) ? 'line' : asked;
  });
  const smoothed = computed(() => type.value === 'heikin-ashi');

  // Paging keeps the precision and new bars can only raise it: a change of the axis's width moves the chart.
  const format = computed<{ key: string; format: PriceFormat } | null>((previous) => {
    if (!data.value) return null;
    const { symbol, timeframe, info, window } = data.value;
    const key = `${symbol} ${timeframe} ${info.tickSize} ${precision(symbol)}`;
    const next = priceFormatFor(window.bars, info.tickSize, precision(symbol));
    const change = previous?.key === key ? content()?.view.kind : undefined;
    const keep = change === 'stay' || (change === 'follow' && next.base <= (previous?.format.base ?? 0));
    return keep && previous ? previous : { key, format: next };
  });

  const series = computed(() => {
    if (!data.value) return null;
    const { window, timeframe, info } = data.value;
    const { length } = window.bars.time;
    const clock = barClock(window.bars.time, timeframe, info);
    const ahead = Array.from({ length: reachesEnd(window) ? FUTURE_BARS : 0 }, (_, at) =>
      clock.timeAt(length + at),
    );
    // A change of clocks can fold two estimates onto one instant.
    const future = [...new Set(ahead)]
      .filter((time) => time > window.bars.time[length - 1])
      .sort((a, b) => a - b);
    const bars = smoothed.value ? heikinAshi(window.bars) : window.bars;
    return { bars, clock, future, volume: volumePlot(window.bars) };
  });

  const live = computed<LiveBars | undefined>((previous) => {
    const loaded = content();
    return loaded ? followLiveBars(previous, loaded.data, loaded.until, Date.now()) : undefined;
  });

  return computed(() => {
    const loaded = content();
    const liveBars = live.value;
    if (!liveBars || !loaded?.data.window.bars.time.length || !series.value || !format.value) return null;
    const { studies, compares, scale, volume } = state();
    const prices = format.value.format;
    const comparisons = compares.flatMap(({ symbol, color }) => {
      const line = loaded.compares.get(symbol)?.value;
      return line ? { symbol, color, line } : [];
    });
    return {
      ...series.value,
      ...effectiveScale(scale, compares.length > 0, series.value.bars),
      data: loaded.data,
      view: loaded.view,
      type: type.value,
      format: prices,
      volume: volume ? series.value.volume : null,
      studies: studies.map((study) =>
        buildStudyPlot(
          study,
          studyInfo(study.id),
          loaded.studies.get(study.key),
          loaded.data,
          prices,
          liveBars,
        ),
      ),
      comparisons,
    };
  });
}

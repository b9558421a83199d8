import type { MarketData, SeriesRequest } from '../analysis/market-data';
import type { ComputeParams, ParamSpecs, ParamValues } from '../analysis/params';
import type { BarField } from '../market/bars';
import type { Color, NamedColor } from '../shapes/color';
import type { Dash, MarkerGlyph, Shape } from '../shapes/shape';

/** A number per bar, NaN where there is none. */
export interface SeriesOutput {
  kind: 'series';
  label: string;
  /** `none` keeps it off the chart; formulas, screens and alerts still see it. Gaps in a line stay gaps. */
  plot: 'line' | 'step' | 'histogram' | 'dots' | 'none';
  color: Color;
  width?: number;
  dash?: Dash;
  /** A histogram's columns are a third as wide, to stand inside another's. */
  thin?: boolean;
  /** Not painted, but its value is printed in the legend under this short name. */
  reading?: string;
}

/** 1 on the bars where something happens, else 0. Formulas see a boolean. */
export interface SignalOutput {
  kind: 'signal';
  label: string;
  /** Left out, the signal is not painted. */
  marker?: { glyph: MarkerGlyph; side: 'above' | 'below'; color: Color; text?: string };
}

export type OutputSpec = SeriesOutput | SignalOutput;
export type OutputSpecs = Record<string, OutputSpec>;

/** A colour for each bar of one output: `palette[index[bar]]`. */
export interface BarColors {
  palette: Color[];
  index: Uint8Array;
}

/** A strip of a pane between two of its values, titled and ruled off from its neighbours. */
export interface Lane {
  title: string;
  low: number;
  high: number;
  /** What the crosshair reads at `low` and at `high`; nothing if left out. */
  reads?: [low: number, high: number];
}

/** What only a chart needs. */
export interface StudyVisuals<OutputName extends string = string> {
  shapes?: Shape[];
  colors?: Partial<Record<OutputName, BarColors>>;
  /** Bars to shift an output by when painted, as for Ichimoku's cloud. Its values do not move. */
  shifts?: Partial<Record<OutputName, number>>;
  /** Added to an output when painted, to stack several in one pane. Its values do not change. */
  lifts?: Partial<Record<OutputName, number>>;
  /** Paints an output scaled so that its largest value in view is level with that of the output named. */
  fits?: Partial<Record<OutputName, string>>;
  /** The pane shows exactly these, and no numbers on its axis. */
  lanes?: Lane[];
  /** False where the pane's values mean nothing, which hides the numbers on its axis. */
  axis?: boolean;
}

export interface StudyResult<OutputName extends string = string> {
  /** One value per input bar for every declared output. */
  series: Record<OutputName, Float64Array>;
  /** A function, so that screens and alerts never pay for it. */
  visuals?: () => StudyVisuals<OutputName>;
}

/** Data beyond the symbol's own bars. */
export interface StudyNeeds {
  series?: SeriesRequest[];
  fundamentals?: string[];
  drawings?: boolean;
}

/** The part of a study that is plain data. Forms, legends, columns and docs are made from it. */
export interface StudyInfo<
  Params extends ParamSpecs = ParamSpecs,
  Outputs extends OutputSpecs = OutputSpecs,
> {
  /** Public and permanent, in kebab case. */
  id: string;
  name: string;
  /** For legends, such as `RSI`. */
  shortName: string;
  family: string;
  description: string;
  /** Our choices, where the method is not universally agreed. */
  method?: string;
  placement: 'overlay' | 'pane';
  /** Of a new pane, in usual panes; 1 if left out. */
  height?: number;
  params: Params;
  /** The first is the study's value where only one is wanted. */
  outputs: Outputs;
  /** Fixed guide lines of a pane, such as 30 and 70. */
  levels?: number[];
  /** What colours mean in single bars and in shapes without a `part`, for the study's settings. */
  colorNames?: Partial<Record<NamedColor, string>>;
  /** How values are printed; `price`, with the symbol's precision, is the default on the price pane. */
  format?: 'price' | 'number' | 'volume';
  /** Hindsight: past values change as bars arrive. Refused in backtests and screen history. */
  repaints?: boolean;
}

export interface StudyPiece<Params extends ParamSpecs = ParamSpecs> {
  outputs: readonly string[];
  lookback(params: ParamValues<Params>): number;
  compute(data: MarketData, params: ComputeParams<Params>): Record<string, Float64Array>;
}

export interface Study<
  Params extends ParamSpecs = ParamSpecs,
  Outputs extends OutputSpecs = OutputSpecs,
> extends StudyInfo<Params, Outputs> {
  /** Bar columns that the series read besides time, close and its sources; all of them if left out. */
  columns?: readonly BarField[];
  needs?(params: ParamValues<Params>): StudyNeeds;
  /** As in `Requirements`, not counting the lookback of its sources. */
  lookback(params: ParamValues<Params>): number;
  /** Earlier bars that its visuals need besides, such as all of them for a table of totals. Screens load none. */
  visualsLookback?(params: ParamValues<Params>): number;
  /** Groups of outputs that a formula works out apart, where that spares it much work or history. */
  pieces?: readonly StudyPiece<NoInfer<Params>>[];
  /** Pure. Throws a `missing-data` error that says plainly what is lacking. */
  compute(data: MarketData, params: ComputeParams<Params>): StudyResult<keyof Outputs & string>;
}

/** Infers parameter and output names inside the declaration, then forgets them for the registry. */
export function defineStudy<Params extends ParamSpecs, Outputs extends OutputSpecs>(
  study: Study<Params, Outputs>,
): Study {
  return study as unknown as Study;
}

export const output = {
  line: (label: string, color: Color, style: Partial<SeriesOutput> = {}): SeriesOutput => ({
    kind: 'series',
    label,
    plot: 'line',
    color,
    ...style,
  }),
  histogram: (label: string, color: Color): SeriesOutput => ({
    kind: 'series',
    label,
    plot: 'histogram',
    color,
  }),
  hidden: (label: string): SeriesOutput => ({ kind: 'series', label, plot: 'none', color: 'muted' }),
  reading: (label: string, reading = label): SeriesOutput => ({ ...output.hidden(label), reading }),
  signal: (label: string, marker?: SignalOutput['marker']): SignalOutput => ({
    kind: 'signal',
    label,
    marker,
  }),
};

export function studyInfo(study: Study): StudyInfo {
  const { id, name, shortName, family, description, method, placement, params, outputs, levels, format } =
    study;
  const repaints = study.repaints ?? false;
  return {
    id,
    name,
    shortName,
    family,
    description,
    method,
    placement,
    height: study.height,
    params,
    outputs,
    levels,
    colorNames: study.colorNames,
    format,
    repaints,
  };
}

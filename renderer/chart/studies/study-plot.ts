import type { StudyReply } from '@shared/api/compute';
import type { Bars, BarWindow } from '@shared/market/bars';
import type { Color } from '@shared/shapes/color';
import type { MarkerShape, Shape } from '@shared/shapes/shape';
import type { Lane, SignalOutput, StudyInfo } from '@shared/studies/study';
import { PRICE_PANE, type OutputStyle, type StudyInstance } from '../chart-state';
import type { Outcome } from '../data/requests';
import { numberFormatFor, VOLUME_FORMAT, type ValueFormat } from '../scales/price-format';
import type { ChartData, Extent } from '../chart-data';
import { keepDuring, type LiveBars } from './bar-states';
import { laneFormat, laneShapes } from './lanes';
import { levelAt, type Plot } from './plot';
import { applyLook, OTHER_PART, recolor } from './study-look';

/** A study as one chart shows it. */
export interface StudyPlot {
  instance: StudyInstance;
  /** Missing when the study no longer exists. */
  info?: StudyInfo;
  error?: string;
  loading: boolean;
  plots: Plot[];
  /** Their x = 0 is chart index `offset`. */
  shapes: Shape[];
  offset: number;
  format: ValueFormat;
  /** Values for the legend alone. */
  readings?: Pick<Plot, 'label' | 'values' | 'start'>[];
  lanes?: Lane[];
  /** Present where the pane's axis shows no numbers. */
  laneFormat?: ValueFormat;
  /** What the study asked for, before the user's style: shapes, single bars' colours, and signals' markers if any. */
  unstyled?: { shapes: Shape[]; barColors: Color[]; markers: boolean };
}

export function widen(extent: Extent, value: number): void {
  if (!Number.isFinite(value)) return;
  if (value < extent.min) extent.min = value;
  if (value > extent.max) extent.max = value;
}

export function buildStudyPlot(
  instance: StudyInstance,
  info: StudyInfo | undefined,
  outcome: Outcome<StudyReply> | undefined,
  data: ChartData,
  priceFormat: ValueFormat,
  live: LiveBars,
): StudyPlot {
  const error = outcome?.error;
  const reply = outcome?.value && linesUp(outcome.value, data.window) ? outcome.value : undefined;
  const loading = !reply && !error && !instance.hidden;
  if (!info || !reply || instance.hidden)
    return { instance, info, error, loading, plots: [], shapes: [], offset: 0, format: priceFormat };
  const offset = reply.offset - data.window.offset;
  const plots = plotsOf(instance, info, reply, offset);
  const line = instance.pane === PRICE_PANE ? undefined : plots[0];
  const markers = signalMarkers(instance, info, reply, data.window.bars, offset, line);
  const { look } = instance;
  const ownPane = instance.pane !== PRICE_PANE;
  const lanes = ownPane && reply.visuals.lanes?.length ? reply.visuals.lanes : undefined;
  const asked = [...(reply.visuals.shapes ?? []), ...laneShapes(lanes ?? [], look?.titles)].map((shape) =>
    shape.kind === 'table' ? { title: info.shortName, ...shape } : shape,
  );
  const sized = markers.map((marker) => ({ ...marker, size: look?.markerSize }));
  const shapes = [
    ...applyLook(keepDuring(asked, live, offset), look),
    ...(look?.hidden?.includes('markers') ? [] : sized),
  ];
  const kind = info.format ?? (instance.pane === PRICE_PANE ? 'price' : 'number');
  const format = kind === 'price' ? priceFormat : kind === 'volume' ? VOLUME_FORMAT : numberFormat(plots);
  const barColors = Object.values(reply.visuals.colors ?? {}).flatMap((own) => own?.palette ?? []);
  return {
    instance,
    info,
    loading,
    plots,
    shapes,
    offset,
    format,
    lanes,
    readings: readingsOf(info, reply, offset),
    laneFormat:
      lanes || (ownPane && reply.visuals.axis === false) ? laneFormat(lanes ?? [], format) : undefined,
    unstyled: { shapes: asked, barColors, markers: markers.length > 0 },
  };
}

/** False for an answer from before older bars were stored, which moved every position. */
function linesUp(reply: StudyReply, { bars, offset }: BarWindow): boolean {
  const position = Math.max(reply.offset, offset);
  return reply.time[position - reply.offset] === bars.time[position - offset];
}

function numberFormat(plots: Plot[]): ValueFormat {
  const extent = { min: 0, max: 0 };
  for (const { values } of plots) for (const value of values) widen(extent, value);
  return numberFormatFor(Math.max(extent.max, -extent.min));
}

function readingsOf({ outputs }: StudyInfo, { series }: StudyReply, start: number): StudyPlot['readings'] {
  return Object.entries(outputs).flatMap(([name, output]) =>
    output.kind === 'series' && output.reading && series[name]
      ? { label: output.reading, values: series[name], start }
      : [],
  );
}

function plotsOf(instance: StudyInstance, info: StudyInfo, reply: StudyReply, offset: number): Plot[] {
  return Object.entries(info.outputs).flatMap(([name, output]) => {
    const style = instance.styles[name] ?? {};
    const values = reply.series[name];
    if (output.kind !== 'series' || !values || style.hidden) return [];
    const plot = style.plot ?? output.plot;
    if (plot === 'none') return [];
    const own = reply.visuals.colors?.[name];
    const palette = own?.palette.map((color) => recolor(color, instance.look?.parts?.[OTHER_PART]));
    const fitTo = reply.series[reply.visuals.fits?.[name] ?? ''];
    return {
      label: output.label,
      plot,
      color: style.color ?? output.color,
      width: style.width ?? output.width ?? 1,
      dash: style.dash ?? output.dash ?? 'solid',
      values,
      start: offset + (reply.visuals.shifts?.[name] ?? 0),
      lift: reply.visuals.lifts?.[name],
      // A colour that the user chose replaces the study's colours for single bars.
      colors: own && palette && !style.color ? { index: own.index, palette } : undefined,
      thin: output.thin,
      fit: fitTo && { name, to: fitTo },
    };
  });
}

/** A signal that the study leaves unpainted shows once the user asks for it. */
export function signalStyle(
  { marker }: SignalOutput,
  style: OutputStyle,
): NonNullable<SignalOutput['marker']> & { shown: boolean } {
  return {
    shown: marker ? !style.hidden : style.hidden === false,
    glyph: style.glyph ?? marker?.glyph ?? 'circle',
    side: style.side ?? marker?.side ?? 'above',
    color: style.color ?? marker?.color ?? 'blue',
  };
}

/** Markers sit on `line` where the study has one in its own pane, and otherwise on the candles. */
function signalMarkers(
  instance: StudyInstance,
  info: StudyInfo,
  reply: StudyReply,
  bars: Bars,
  offset: number,
  line: Plot | undefined,
): (Shape & MarkerShape)[] {
  const markers: (Shape & MarkerShape)[] = [];
  for (const [name, output] of Object.entries(info.outputs)) {
    const style = instance.styles[name] ?? {};
    if (output.kind !== 'signal') continue;
    const { glyph, side, color, shown } = signalStyle(output, style);
    if (!shown) continue;
    const edge = side === 'above' ? bars.high : bars.low;
    reply.series[name]?.forEach((fired, x) => {
      if (fired !== 1) return;
      const y = line ? levelAt(line, x + offset) : edge[x + offset];
      if (Number.isFinite(y))
        markers.push({
          text: output.marker?.text,
          kind: 'marker',
          at: { x, y },
          glyph,
          side,
          color,
          tooltip: output.label,
          onPrice: !line,
        });
    });
  }
  return markers;
}

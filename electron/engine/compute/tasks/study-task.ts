import type { MarketData } from '@shared/analysis/market-data';
import type { ParamValues } from '@shared/analysis/params';
import type { StudyReply } from '@shared/api/compute';
import { compileStudy, type StudyProgram } from '@shared/formula';
import type { Point, Shape } from '@shared/shapes/shape';
import type { StudyVisuals } from '@shared/studies/study';
import { doubtTrim, trimDoubts } from '@shared/ta/lookback';
import type { BatchReader } from '../batch-reader';
import type { TaskContext } from '../task';
import { resolveRange, type BarRange } from './range';

export interface StudyRequest extends BarRange {
  id: string;
  params: ParamValues;
}

const SHAPE_MARGIN_BARS = 2000;

export function studyTask(request: StudyRequest, context: TaskContext): StudyReply {
  const program = compileStudy(request.id, request.params, context.formulas);
  let reply: StudyReply | undefined;
  context.each((data) => {
    const doubts = trimDoubts();
    reply = runOver(request, program, context.symbols, data, program.requirements.lookback);
    if (trimDoubts() !== doubts && data.offset === 0)
      reply = runOver(request, program, context.symbols, data, Infinity);
  });
  return reply!;
}

/** Runs over the range and `lookback` bars before it, then cuts those off. A page must not differ from the whole. */
function runOver(
  range: BarRange,
  program: StudyProgram,
  symbols: BatchReader,
  data: MarketData,
  lookback: number,
  // Hindsight and other timeframes depend on where the bars end.
  seesEnd = program.repainting.length > 0 || program.requirements.series.length > 0,
): StudyReply {
  const total = data.offset + data.bars.time.length;
  const { from, to } = resolveRange(range, total);
  const start = Math.max(data.offset, from - lookback - 1);
  const window = symbols.slice(0, data, start - data.offset, (seesEnd ? total : to) - data.offset);
  // Studies skip gaps, and so reach further back than they declare.
  if (start > 0 && lookback > 0 && program.requirements.columns.includes('volume')) {
    if (window.bars.volume.some(Number.isNaN)) doubtTrim();
  }
  const result = program.run(window);
  const visuals = result.visuals?.() ?? {};
  if (!seesEnd && to < total && visuals.shapes?.some(dependsOnEnd))
    return runOver(range, program, symbols, data, lookback, true);
  const [first, end] = [from - start, to - start];
  return {
    timeframe: data.timeframe,
    offset: from,
    time: window.bars.time.slice(first, end),
    series: mapValues(result.series, (values) => values.slice(first, end)),
    visuals: cutVisuals(visuals, first, end),
  };
}

/** Tables, zones and fitted lines speak of the latest bar. Marks on single bars and fixed guides do not. */
function dependsOnEnd(shape: Shape): boolean {
  if (shape.kind === 'label') return shape.axis === true;
  if (shape.kind === 'line' || shape.kind === 'box') return shape.extend !== 'both';
  return !['band', 'marker', 'background', 'bar-color'].includes(shape.kind);
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}

function cutVisuals({ shapes, colors, ...rest }: StudyVisuals, first: number, end: number): StudyVisuals {
  return {
    ...rest,
    ...(shapes && {
      shapes: shapes
        .filter((shape) => !isLongBefore(shape, first))
        .map((shape) => moveLeft(shape, first, end)),
    }),
    ...(colors && {
      colors: mapValues(colors, (own) => own && { ...own, index: own.index.slice(first, end) }),
    }),
  };
}

/** A study of a long history may shade and label all of it, of which a page needs only its own part. */
function isLongBefore(shape: Shape, first: number): boolean {
  const edge = first - SHAPE_MARGIN_BARS;
  if (shape.kind === 'background' || shape.kind === 'bar-color') return shape.to < edge;
  if (shape.kind === 'box') return !shape.extend && Math.max(shape.from.x, shape.to.x) < edge;
  return shape.kind === 'label' && !shape.axis && shape.at.x < edge;
}

function moveLeft(shape: Shape, bars: number, end: number): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x - bars, y });
  const moveEnds = <Span extends { from: Point; to: Point }>(span: Span): Span => ({
    ...span,
    from: move(span.from),
    to: move(span.to),
  });
  switch (shape.kind) {
    case 'line':
      return { ...moveEnds(shape), ...(shape.fillTo && { fillTo: moveEnds(shape.fillTo) }) };
    case 'box':
    case 'heat-grid':
      return moveEnds(shape);
    case 'polyline':
      return { ...shape, points: shape.points.map(move) };
    case 'band': {
      // The part over the lookback is still warming up.
      const skip = Math.max(0, Math.ceil(bars - shape.x));
      const stop = Math.max(skip, end + SHAPE_MARGIN_BARS - shape.x);
      return {
        ...shape,
        x: shape.x + skip - bars,
        upper: shape.upper.slice(skip, stop),
        lower: shape.lower.slice(skip, stop),
      };
    }
    case 'profile':
      return { ...shape, x: shape.x - bars };
    case 'label':
    case 'marker':
      return { ...shape, at: move(shape.at) };
    case 'bar-color':
    case 'background':
      return { ...shape, from: shape.from - bars, to: shape.to - bars };
    case 'table':
      return shape;
  }
}

// How the stacked pane is laid out: each oscillator runs from 0 to 100 in a lane of its own.
import type { BandShape, Shape, Stroke } from '../../shapes/shape';
import { buildSeries, constantSeries, mapSeries } from '../../ta';
import { fillBetween, zone } from '../parts';
import type { StudyVisuals } from '../study';

export const LANE_HEIGHT = 100;
export const LANE_MIDDLE = 50;

export interface Lane {
  title: string;
  /** By output name. */
  series: Record<string, Float64Array>;
  /** Shaded by which is higher. */
  pair: [line: Float64Array, other: Float64Array];
  /** Where this is above zero, the shading is paler. */
  pale?: Float64Array;
  /** Columns from the middle of the lane. */
  histogram?: Float64Array;
  /** Distance of the overbought and oversold levels from the middle. */
  offset?: number;
}

function level(y: number, stroke: Stroke, part: string): Shape {
  return { kind: 'line', from: { x: 0, y }, to: { x: 1, y }, extend: 'both', stroke, part };
}

function fills({ title, pair, pale, histogram }: Lane, floor: number): Shape[] {
  const lifted = (values: Float64Array): Float64Array => mapSeries(values, (value) => value + floor);
  const [line, other] = pair.map(lifted);
  const fill = (upper: Float64Array, opacity: number): Shape => ({
    ...fillBetween(upper, other, `up/${opacity}`, `down/${opacity}`),
    part: `${title} fill`,
  });
  // Each stretch starts on the last bar of the one before, so that no hole is left between them.
  const where = (sign: Float64Array, wanted: boolean): Float64Array =>
    buildSeries(line.length, (i) => (sign[i] > 0 === wanted || sign[i + 1] > 0 === wanted ? line[i] : NaN));
  const shading = pale ? [fill(where(pale, true), 20), fill(where(pale, false), 45)] : [fill(line, 25)];
  if (!histogram) return shading;
  const columns: BandShape = {
    kind: 'band',
    x: 0,
    upper: lifted(histogram),
    lower: constantSeries(line.length, floor + LANE_MIDDLE),
    fill: 'up/55',
    invertedFill: 'down/55',
    columns: true,
  };
  return [{ ...columns, part: `${title} histogram` }, ...shading];
}

function levels({ offset }: Lane, middle: number): Shape[] {
  const centre = level(middle, { color: 'muted/50', dash: 'dotted' }, 'Middle lines');
  if (!offset) return [centre];
  const [low, high] = [middle - offset, middle + offset];
  return [
    { ...zone(low, high, 'muted/8'), part: 'Between the levels' },
    level(high, { color: 'muted/30', dash: 'dashed' }, 'Overbought levels'),
    level(low, { color: 'muted/30', dash: 'dashed' }, 'Oversold levels'),
    centre,
  ];
}

/** The lanes go from the bottom up. */
export function stackLanes(
  lanes: Lane[],
  titled: boolean,
): Required<Pick<StudyVisuals, 'shapes' | 'lifts' | 'lanes'>> {
  const floorOf = (index: number): number => index * LANE_HEIGHT;
  return {
    shapes: lanes.flatMap((lane, i) => [
      ...levels(lane, floorOf(i) + LANE_MIDDLE),
      ...fills(lane, floorOf(i)),
    ]),
    lifts: Object.fromEntries(
      lanes.flatMap(({ series }, i) => Object.keys(series).map((name) => [name, floorOf(i)])),
    ),
    lanes: lanes.map(({ title }, i) => ({
      title: titled ? title : '',
      low: floorOf(i),
      high: floorOf(i + 1),
      reads: [0, LANE_HEIGHT],
    })),
  };
}

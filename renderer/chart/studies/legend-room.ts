import { studyValues } from '../legend';
import { PRICE_PANE, type ChartPane } from '../surface';
import type { StudyPlot } from './study-plot';
import { studyTitle } from './study-text';

const ROW_HEIGHT = 20;
const WIDTHS = { margin: 12, letter: 7.5, value: 58, badge: 70, paneButtons: 104 };

/** With room for every output, since some take turns. */
function rowWidth(study: StudyPlot): number {
  const { instance, info, plots, readings = [], lanes, offset, error = '' } = study;
  const values = studyValues(study, offset + (plots[0] ?? readings[0])?.values.length - 1);
  const letters = [studyTitle(instance, info), error, ...values.map(({ label = '' }) => label)].join(
    '',
  ).length;
  const count = lanes ? values.length : plots.length + readings.length;
  return WIDTHS.margin + WIDTHS.letter * letters + WIDTHS.value * count + (info?.repaints ? WIDTHS.badge : 0);
}

/** The legend is estimated, not measured: its width follows the crosshair, and tables must keep still. */
export function avoidLegend({ id, tableSpace }: ChartPane, studies: readonly StudyPlot[]): void {
  const { x: width, y: height } = tableSpace.pane;
  const widths = studies.map(rowWidth);
  let top = id === PRICE_PANE ? 6 + ROW_HEIGHT : 6;
  for (const right of widths) {
    const bottom = Math.min(height / 2, top + ROW_HEIGHT * Math.ceil(right / width));
    if (bottom > tableSpace.bounds.top && bottom > top) tableSpace.keepClear({ left: 0, top, right, bottom });
    top = bottom;
  }
  if (id === PRICE_PANE || studies.length === 0) return;
  tableSpace.heading = {
    left: widths[0],
    top: 4,
    right: width - WIDTHS.paneButtons,
    bottom: tableSpace.bounds.top,
  };
}

import { PRICE_PANE, type ChartPane } from '../surface';
import type { StudyPlot } from './study-plot';
import { studyTitle } from './study-text';

const ROW_HEIGHT = 20;
const WIDTHS = { row: 380, letter: 7.5, value: 58, paneButtons: 104 };

/** The legend is estimated, not measured: its width follows the crosshair, and tables must keep still. */
export function avoidLegend({ id, tableSpace }: ChartPane, studies: readonly StudyPlot[]): void {
  const { x: width, y: height } = tableSpace.pane;
  const rows = studies.length + Number(id === PRICE_PANE);
  const bottom = Math.min(height / 2, 6 + rows * ROW_HEIGHT);
  if (rows > 1) tableSpace.keepClear({ left: 0, top: 0, right: Math.min(WIDTHS.row, width / 2), bottom });
  if (id === PRICE_PANE || studies.length === 0) return;
  const { instance, info, plots, readings = [] } = studies[0];
  const values = [...plots, ...readings].length;
  const left = 12 + WIDTHS.letter * studyTitle(instance, info).length + WIDTHS.value * values;
  tableSpace.heading = { left, top: 4, right: width - WIDTHS.paneButtons, bottom: tableSpace.bounds.top };
}

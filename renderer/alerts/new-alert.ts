// The ways into the alert dialog, each prefilled from where the user was.
import { defineAsyncComponent } from 'vue';
import { alertSchema, type AlertDraft } from '@shared/alerts/alert';
import type { Condition, Operand } from '@shared/alerts/condition';
import type { SavedScreen } from '@shared/api/screener';
import type { Drawing } from '@shared/drawings/drawing';
import { ChartroomError } from '@shared/errors';
import type { StudyInstance } from '../chart/chart-state';
import { useStudyCatalogue } from '../chart/stores/catalogue';
import { declaredParams } from '../chart/studies/study-text';
import type { ChartSurface } from '../chart/surface';
import { useMarketStore } from '../app/market';
import { useNavigationStore } from '../app/navigation';
import { plain } from '../bridge/plain';
import { paneKey } from '../drawings/scene';
import { openDialog } from '../ui/dialogs';
import { isZone, outputsOf, PRICE, studyOperand } from './conditions';
import { lastClose } from './last-close';

const AlertDialog = defineAsyncComponent(() => import('./AlertDialog.vue'));

/** Brings the alert's own bars onto the chart, where its preview is marked. */
export async function editAlert(alert: AlertDraft): Promise<void> {
  const { scope, timeframe } = alert;
  if (scope.kind === 'symbol' && useMarketStore().find(scope.symbol))
    useNavigationStore().show({ symbol: scope.symbol, timeframe });
  await openDialog(AlertDialog, { alert: plain(alert) });
}

async function alertOn({ data }: ChartSurface, condition: Condition): Promise<void> {
  if (!data) return;
  await editAlert(
    alertSchema.parse(
      plain({ scope: { kind: 'symbol', symbol: data.symbol }, timeframe: data.timeframe, condition }),
    ),
  );
}

const crossing = (subject: Operand, level: Operand): Condition => ({
  kind: 'compare',
  test: 'crossing',
  subject,
  level,
});

/** Without a price, at the last close. */
export async function alertAtPrice(surface: ChartSurface, price?: number): Promise<void> {
  if (!surface.data) return;
  const value = surface.roundPrice(price ?? (await lastClose(surface.data.symbol)));
  await alertOn(surface, crossing(PRICE, { kind: 'value', value }));
}

/** The study's first line, or nothing if it has only signals. */
function lineOf(study: StudyInstance | null | undefined): Operand | undefined {
  const info = study && useStudyCatalogue().find(study.id);
  return info && outputsOf(info, 'series').length > 0
    ? studyOperand(info, 'series', declaredParams(study, info))
    : undefined;
}

export async function alertOnStudy(
  surface: ChartSurface,
  study: StudyInstance,
  value?: number,
): Promise<void> {
  const info = useStudyCatalogue().find(study.id);
  if (!info) return;
  const line = lineOf(study);
  if (
    value === undefined &&
    (!line || (info.placement === 'overlay' && outputsOf(info, 'signal').length > 0))
  ) {
    return alertOn(surface, {
      kind: 'signal',
      signal: studyOperand(info, 'signal', declaredParams(study, info)),
    });
  }
  if (!line) return;
  if (value === undefined && info.placement === 'overlay') return alertOn(surface, crossing(PRICE, line));
  return alertOn(surface, crossing(line, { kind: 'value', value: value ?? info.levels?.at(-1) ?? 0 }));
}

/** A drawing in a study's pane is crossed by that study: with its defaults, if the chart no longer has the pane. */
function subjectFor(surface: ChartSurface, { pane }: Drawing): Operand {
  if (pane === undefined) return PRICE;
  const info = useStudyCatalogue().find(pane);
  if (!info || outputsOf(info, 'series').length === 0)
    throw new ChartroomError('invalid', 'The study that this was drawn on has no line to cross it.');
  return lineOf(surface.panes.find((each) => paneKey(each) === pane)?.study) ?? studyOperand(info, 'series');
}

export async function alertOnDrawing(surface: ChartSurface, drawing: Drawing): Promise<void> {
  const subject = subjectFor(surface, drawing);
  const side = (line: number): Operand => ({ kind: 'drawing', id: drawing.id, line });
  if (!isZone(drawing)) return alertOn(surface, crossing(subject, side(0)));
  return alertOn(surface, { kind: 'channel', test: 'leaving', subject, upper: side(0), lower: side(1) });
}

export function alertOnScreen({
  id,
  watchlist,
  timeframe,
}: Pick<SavedScreen, 'id' | 'watchlist' | 'timeframe'>): Promise<void> {
  const scope = watchlist ? { kind: 'watchlist', id: watchlist } : { kind: 'all' };
  return editAlert(
    alertSchema.parse({
      scope,
      timeframe,
      frequency: 'bar-close',
      condition: { kind: 'screen', test: 'entering', id },
    }),
  );
}

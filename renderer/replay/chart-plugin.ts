import { watch } from 'vue';
import { clamp } from '@shared/util/clamp';
import { paintMarks } from '../alerts/marks';
import { useThemeStore } from '../app/theme';
import { PRICE_PANE, type ChartPointer, type ChartSurface, type Dispose } from '../chart/surface';
import { showError } from '../ui/toasts';
import { useReplayStore } from './replay-store';

const VEIL_OPACITY = 0.72;

/** Picks the starting bar, veiling what would be hidden, and marks the bars on which alerts rehearsed. */
export function attachReplay(surface: ChartSurface): Dispose {
  const replay = useReplayStore();
  const theme = useThemeStore();
  let hovered: number | undefined;

  function barAt({ point }: ChartPointer): number | undefined {
    const count = surface.data?.window.bars.time.length ?? 0;
    return replay.picking && count > 0 ? clamp(Math.round(point.x), 0, count - 1) : undefined;
  }

  function hover(index: number | undefined): void {
    if (index !== hovered) surface.requestPaint();
    hovered = index;
  }

  const disposers = [
    watch(
      () => [replay.picking, replay.log],
      () => surface.requestPaint(),
    ),
    surface.addPointerHandler({
      priority: 200,
      hover(pointer) {
        hover(barAt(pointer));
        return hovered === undefined ? undefined : 'col-resize';
      },
      leave: () => hover(undefined),
      down(pointer) {
        const time = surface.data?.window.bars.time[barAt(pointer) ?? -1];
        if (time === undefined) return undefined;
        replay.startAt(time).catch(showError);
        return {};
      },
    }),
    surface.addLayer({
      order: 30,
      paint(context, projection, pane) {
        const { data } = surface;
        const own =
          pane.id === PRICE_PANE
            ? replay.log.filter(
                ({ symbol, timeframe }) => symbol === data?.symbol && timeframe === data.timeframe,
              )
            : [];
        if (data && own.length > 0)
          paintMarks(
            context,
            projection,
            data,
            own.map(({ time }) => time),
          );
        if (!replay.picking || hovered === undefined) return;
        const edge = Math.round(projection.x(hovered + 0.5));
        context.fillStyle = theme.palette.accent;
        context.fillRect(edge - 1, 0, 2, projection.height);
        context.globalAlpha = VEIL_OPACITY;
        context.fillStyle = theme.palette.background;
        context.fillRect(edge + 1, 0, projection.width - edge, projection.height);
      },
    }),
  ];
  return () => disposers.forEach((dispose) => dispose());
}

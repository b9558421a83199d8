import { LineSeries, PriceScaleMode, type IPaneApi } from 'lightweight-charts';
import { PRICE_PANE, type ChartState, type PaneState } from '../chart-state';
import { PaneView, type PaneOwner } from './pane-view';

const COLLAPSED_HEIGHT = 28;
const TIME_AXIS_HEIGHT = 28;
const UNSEEN = {
  lineVisible: false,
  lastValueVisible: false,
  priceLineVisible: false,
  crosshairMarkerVisible: false,
};

/** Keeps the library's panes in the order and at the heights that the chart's state asks for. */
export class PaneStack {
  readonly price: PaneView;
  panes: PaneView[];
  private states: readonly PaneState[] = [];
  private anchor: number | undefined;

  constructor(private readonly owner: PaneOwner) {
    this.price = this.wrap(PRICE_PANE, owner.chart.panes()[0]);
    this.panes = [this.price];
  }

  /** Returns whether panes were added, removed or moved. */
  arrange({ panes, studies, maximized }: ChartState): boolean {
    const before = this.panes;
    const { chart } = this.owner;
    this.states = panes.map((state) => ({ ...state }));
    for (const pane of before) pane.api.setVisible(true);
    for (const pane of before) if (!panes.some(({ id }) => id === pane.id)) this.remove(pane);
    this.panes = panes.map(({ id }) => before.find((pane) => pane.id === id) ?? this.add(id));
    this.panes.forEach((pane, index) => {
      if (pane.api.paneIndex() !== index) chart.swapPanes(pane.api.paneIndex(), index);
      const residents = studies.filter((study) => study.pane === pane.id);
      pane.study =
        pane === this.price ? null : (residents.find(({ key }) => key === pane.id) ?? residents[0]);
      pane.collapsed = panes[index].collapsed && maximized !== pane.id;
    });
    if (panes.some(({ id }) => id === maximized))
      for (const pane of this.panes) pane.api.setVisible(pane.id === maximized);
    this.stretch();
    return before.length !== this.panes.length || before.some((pane, index) => pane !== this.panes[index]);
  }

  /** Stretch factors are set in pixels, so that a collapsed pane keeps its height as the chart resizes. */
  stretch(): void {
    const open = this.states.filter((state) => !state.collapsed);
    const total = open.reduce((sum, state) => sum + state.weight, 0);
    const fixed = TIME_AXIS_HEIGHT + (this.states.length - open.length) * COLLAPSED_HEIGHT;
    const room = Math.max(100, this.owner.element.clientHeight - fixed);
    this.states.forEach(({ collapsed, weight }, index) =>
      this.panes[index].api.setStretchFactor(collapsed ? COLLAPSED_HEIGHT : (room * weight) / total),
    );
  }

  /** The panes' states after a separator was dragged; null if none was. */
  dragged(): PaneState[] | null {
    const factors = this.panes.map((pane) => pane.api.getStretchFactor());
    const sum = (value: (index: number) => number): number =>
      this.states.reduce((total, state, index) => total + (state.collapsed ? 0 : value(index)), 0);
    const perPixel = sum((index) => this.states[index].weight) / sum((index) => factors[index]);
    const states = this.states.map((state, index) => {
      const collapsed = state.collapsed && factors[index] < COLLAPSED_HEIGHT + 12;
      return { id: state.id, collapsed, weight: collapsed ? state.weight : factors[index] * perPixel };
    });
    const moved = states.some(({ weight }, index) => Math.abs(weight - this.states[index].weight) > 1e-3);
    return moved ? states : null;
  }

  /** A price scale works only while a series on it has a point at or after the view: one at the last bar does. */
  anchorAt(time: number | undefined): void {
    if (time === this.anchor) return;
    this.anchor = time;
    for (const pane of this.panes) if (pane !== this.price) this.placeAnchor(pane);
  }

  private placeAnchor(pane: PaneView): void {
    pane.host.setData(this.anchor === undefined ? [] : [{ time: this.anchor, value: 1 }]);
  }

  private wrap(id: string, api: IPaneApi<number>): PaneView {
    api.setPreserveEmptyPane(true);
    return new PaneView(id, api, api.addSeries(LineSeries, UNSEEN), this.owner);
  }

  private add(id: string): PaneView {
    const pane = this.wrap(id, this.owner.chart.addPane(true));
    // A new pane would otherwise copy the scale that was last changed.
    pane.api.priceScale('right').applyOptions({
      mode: PriceScaleMode.Normal,
      invertScale: false,
      autoScale: true,
    });
    this.placeAnchor(pane);
    return pane;
  }

  private remove(pane: PaneView): void {
    pane.removeHost();
    this.owner.chart.removePane(pane.api.paneIndex());
  }
}

import { defineStore } from 'pinia';
import { computed } from 'vue';
import { HORIZONS, type ScreenResult, type ScreenRow } from '@shared/api/screener';
import { formatCompactAligned, formatNumber, formatPercent, MISSING } from '@shared/market/format';
import { clamp } from '@shared/util/clamp';
import { median } from '@shared/util/median';
import { useMarketStore } from '../app/market';
import { fitted, sortRows, toneOf } from '../ui/table';
import { formulaColumnId } from './draft';
import { heatScale } from './heat';
import { useResultsStore } from './results';
import { useScreensStore } from './screens';
import { shownAs, type ResultColumn as Column } from './shown-columns';

const COMPACT_FROM = 100_000;
const CHARACTER_WIDTH = 6.4;

/** One format for a whole column, so that its decimal points line up. */
function numberFormat(values: number[], rank: boolean): (value: number) => string {
  const known = values.filter(Number.isFinite);
  const typical = median(known.map(Math.abs));
  if (typical >= COMPACT_FROM) return formatCompactAligned;
  if (rank || known.every(Number.isInteger)) return (value) => formatNumber(value, 0);
  return (value) => formatNumber(value, typical >= 0.1 ? 2 : undefined);
}

/** The columns of the results, as the user has arranged them, and the rows in their order. */
export const useResultColumns = defineStore('screen-columns', () => {
  const market = useMarketStore();
  const screens = useScreensStore();
  const results = useResultsStore();
  const view = computed(() => screens.draft.view);

  function heat(rows: ScreenRow[], value: (row: ScreenRow) => number, signed = false): Column['background'] {
    if (!view.value.heat) return undefined;
    const tint = heatScale(rows.map(value), signed);
    return (row) => tint(value(row));
  }

  function formulaColumns({ columns, rows }: ScreenResult): Column[] {
    return columns.map(({ name, type }, index) => {
      const value = (row: ScreenRow): number => row.values[index];
      const definition = screens.draft.columns.find((column) => column.name === name);
      const yesNo = type === 'boolean' && !definition?.rank;
      const format = numberFormat(rows.map(value), definition?.rank ?? false);
      const column: Column = {
        id: formulaColumnId(name),
        title: name,
        tip: definition && `${definition.rank ? 'Percentile rank of ' : ''}${definition.formula}`,
        width: clamp(Math.round(name.length * CHARACTER_WIDTH) + 26, 72, 180),
        numeric: true,
        value,
        text: (row) => (yesNo ? (['No', 'Yes'][value(row)] ?? MISSING) : format(value(row))),
        background: heat(rows, value),
      };
      if (!definition?.show || definition.rank) return column;
      return { ...column, ...shownAs(definition, column, rows, value, view.value.heat) };
    });
  }

  function returnColumns({ rows }: ScreenResult): Column[] {
    return HORIZONS.map((bars, index) => {
      const value = (row: ScreenRow): number => row.returns?.[index] ?? NaN;
      const text = (row: ScreenRow): string => formatPercent(value(row));
      const tip = `The return over the ${bars} bars after the match`;
      return {
        id: `return-${bars}`,
        title: `+${bars} bars`,
        tip,
        width: 78,
        numeric: true,
        value,
        text,
        background: heat(rows, value, true),
      };
    });
  }

  function infoColumn(id: 'name' | 'sector', title: string, rows: ScreenRow[]): Column[] {
    const value = (row: ScreenRow): string | null => market.find(row.symbol)?.[id] ?? null;
    return rows.some(value) ? [{ id, title, width: 150, value, tone: () => 'muted' }] : [];
  }

  const all = computed((): Column[] => {
    const result = results.result;
    if (!result) return [];
    const natural: Column[] = [
      { id: 'symbol', title: 'Symbol', width: 132, value: (row) => row.symbol },
      { id: 'spark', title: 'Trend', tip: 'The last 60 closes', width: 80 },
      {
        id: 'close',
        title: 'Close',
        width: 78,
        numeric: true,
        value: (row) => row.close,
        text: (row) => formatNumber(row.close),
      },
      {
        id: 'change',
        title: 'Change',
        width: 74,
        numeric: true,
        value: (row) => row.change,
        text: (row) => formatPercent(row.change),
        tone: (row) => toneOf(row.change),
      },
      ...(results.showsOutcome ? returnColumns(result) : []),
      ...formulaColumns(result),
      {
        id: 'volume',
        title: 'Volume',
        width: 76,
        numeric: true,
        value: (row) => row.volume,
        text: (row) => formatCompactAligned(row.volume),
      },
      ...infoColumn('name', 'Name', result.rows),
      ...infoColumn('sector', 'Sector', result.rows),
    ];
    const { order, widths } = view.value;
    const place = ({ id }: Column): number => (order.includes(id) ? order.indexOf(id) : order.length);
    return natural
      .map((column) => fitted(column, result.rows))
      .map((column) => ({ ...column, width: widths[column.id] ?? column.width }))
      .sort((a, b) => place(a) - place(b));
  });
  const shown = computed(() => all.value.filter(({ id }) => !view.value.hidden.includes(id)));

  function move(id: string, to: number): void {
    const others = shown.value.map((column) => column.id).filter((other) => other !== id);
    view.value.order = others.toSpliced(Math.max(0, to), 0, id);
  }

  function toggle(id: string): void {
    const { hidden } = view.value;
    view.value.hidden = hidden.includes(id) ? hidden.filter((other) => other !== id) : [...hidden, id];
  }

  return {
    all,
    shown,
    rows: computed(() => sortRows(results.result?.rows ?? [], all.value, view.value.sort)),
    move,
    toggle,
    resize: (id: string, width: number): void => void (view.value.widths[id] = width),
  };
});

<script setup lang="ts">
import { computed } from 'vue';
import type { Report, ReportedTrade } from '@shared/backtest/report';
import { formatBarTime, formatNumber, formatPercent, formatSigned } from '@shared/market/format';
import { isIntraday } from '@shared/market/timeframe';
import { useNavigationStore } from '../app/navigation';
import DataTable from '../ui/DataTable.vue';
import { toneOf, type TableColumn } from '../ui/table';
import { useBacktestStore } from './backtest-store';
import { reasonOf } from './wording';

type Column = TableColumn<ReportedTrade>;
type NumberField = {
  [Field in keyof ReportedTrade]-?: ReportedTrade[Field] extends number ? Field : never;
}[keyof ReportedTrade];

const { report } = defineProps<{ report: Report }>();
const store = useBacktestStore();
const navigation = useNavigationStore();

function column(id: NumberField, title: string, width: number, text: (value: number) => string): Column {
  return {
    id,
    title,
    width,
    grow: true,
    numeric: true,
    value: (trade) => trade[id],
    text: (trade) => text(trade[id]),
  };
}

const columns = computed<Column[]>(() => {
  const { timeframe, trades } = report;
  const when = (time: number): string => formatBarTime(time, timeframe, navigation.timeZone);
  const width = isIntraday(timeframe) ? 134 : 96;
  // Currencies are quoted to five places.
  const price = (value: number): string => formatNumber(value, value >= 0.1 && value < 10 ? 5 : undefined);
  const tone: Column['tone'] = (trade) => toneOf(trade.profit);
  return [
    { ...column('entryTime', 'Entered', width, when), numeric: false },
    { ...column('exitTime', 'Left', width, when), numeric: false },
    {
      id: 'reason',
      title: 'Reason',
      width: trades.some((trade) => trade.partial)
        ? 176
        : trades.some((trade) => trade.ambiguous)
          ? 134
          : 100,
      grow: true,
      value: reasonOf,
    },
    column('entryPrice', 'Entry', 80, price),
    column('exitPrice', 'Exit', 80, price),
    { ...column('profit', 'Profit', 96, (value) => formatSigned(value, 2)), tone },
    { ...column('return', 'Return', 84, formatPercent), tone },
    column('bars', 'Bars', 52, String),
    column('quantity', 'Quantity', 84, (value) =>
      formatNumber(value, Number.isInteger(value) ? 0 : undefined),
    ),
    ...(Number.isNaN(trades[0].stop) ? [] : [column('stop', 'Stop', 76, price)]),
    ...(Number.isNaN(trades[0].target) ? [] : [column('target', 'Target', 76, price)]),
    column('fees', 'Fees', 72, (value) => formatNumber(value, 2)),
  ];
});
</script>

<template>
  <DataTable
    :rows="report.trades"
    :columns="columns"
    :row-key="(trade) => trade.entryTime"
    :selected="store.selected?.entryTime"
    label="Trades"
    @select="store.showTrade"
  />
</template>

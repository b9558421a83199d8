<script setup lang="ts">
import { computed } from 'vue';
import type { Report, YearReturns } from '@shared/backtest/report';
import { formatPercent, formatSigned, MONTH_NAMES } from '@shared/market/format';
import DataTable from '../ui/DataTable.vue';
import { toneOf, type TableColumn } from '../ui/table';

const { report } = defineProps<{ report: Report }>();

const columns = computed<TableColumn<YearReturns>[]>(() => {
  const largest = Math.max(
    ...report.monthly.flatMap(({ months }) => months.filter(Number.isFinite).map(Math.abs)),
  );
  const heat = (value: number): string | undefined =>
    value
      ? `color-mix(in srgb, var(--${toneOf(value)}) ${8 + (40 * Math.abs(value)) / largest}%, transparent)`
      : undefined;
  return [
    { id: 'year', title: 'Year', width: 56, value: ({ year }) => year },
    ...MONTH_NAMES.map((title, month): TableColumn<YearReturns> => ({
      id: title,
      title,
      width: 54,
      grow: true,
      numeric: true,
      text: ({ months }) => (Number.isNaN(months[month]) ? '' : formatSigned(months[month], 1)),
      tone: ({ months }) => (months[month] === 0 ? 'muted' : undefined),
      background: ({ months }) => heat(months[month]),
    })),
    {
      id: 'total',
      title: 'Total',
      width: 84,
      numeric: true,
      value: ({ total }) => total,
      text: ({ total }) => formatPercent(total),
      tone: ({ total }) => toneOf(total),
    },
  ];
});
</script>

<template>
  <DataTable
    pinned="year"
    :rows="report.monthly.toReversed()"
    :columns="columns"
    :row-key="({ year }) => year"
    label="Monthly returns in percent"
  />
</template>

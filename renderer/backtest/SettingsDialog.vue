<script setup lang="ts">
import { X } from '@lucide/vue';
import { reactive, ref } from 'vue';
import { strategySchema, type Strategy } from '@shared/backtest/strategy';
import { WEEKDAY_NAMES } from '@shared/market/format';
import { pickSymbol } from '../app/pick-symbol';
import IconButton from '../ui/IconButton.vue';
import NumberInput from '../ui/NumberInput.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';

const COSTS = [
  { field: 'feePercent', label: 'Fee, % of value', max: 100, step: 0.01 },
  { field: 'feePerOrder', label: 'Fee per order', max: 1e9, step: 1 },
  { field: 'feePerUnit', label: 'Fee per unit', max: 1e9, step: 0.005 },
  { field: 'slippagePercent', label: 'Slippage, %', max: 50, step: 0.01 },
  { field: 'slippageTicks', label: 'Slippage, ticks', max: 1e6, step: 1 },
] as const;

const { strategy } = defineProps<{ strategy: Strategy }>();
const emit = defineEmits<{ close: [strategy?: Strategy] }>();

const form = reactive({
  ...strategy,
  tickSize: strategy.tickSize ?? NaN,
  pointValue: strategy.pointValue ?? NaN,
  from: strategy.from ?? '',
  to: strategy.to ?? '',
  hours: strategy.hours ?? '',
  weekdays: strategy.weekdays ?? [...WEEKDAY_NAMES.keys()],
});
const problem = ref('');

function toggleDay(day: number): void {
  form.weekdays = [...WEEKDAY_NAMES.keys()].filter((each) => form.weekdays.includes(each) !== (each === day));
}

async function chooseRate(): Promise<void> {
  const symbol = await pickSymbol({ title: 'Rate symbol' });
  if (symbol) form.rate = { symbol, invert: form.rate?.invert ?? false };
}

function submit(): void {
  const hours = form.hours.trim() || undefined;
  const parsed = strategySchema.safeParse({
    ...form,
    tickSize: form.tickSize || undefined,
    pointValue: form.pointValue || undefined,
    from: form.from || undefined,
    to: form.to || undefined,
    hours,
    closeAfterHours: form.closeAfterHours && hours !== undefined,
    weekdays: form.weekdays.length === WEEKDAY_NAMES.length ? undefined : form.weekdays,
  });
  if (parsed.success) emit('close', parsed.data);
  else problem.value = parsed.error.issues[0].message;
}
</script>

<template>
  <UiDialog title="Backtest setup" :width="700" @close="emit('close')" @submit="submit">
    <div class="columns">
      <div class="form">
        <h3 class="section-title">Account</h3>
        <label
          ><span>Capital</span><NumberInput v-model="form.capital" :min="0.01" :max="1e15" :step="1000"
        /></label>
        <label
          ><span>Lot size</span
          ><NumberInput v-model="form.lot" :min="0" :max="1e9" data-tip="0 allows fractions"
        /></label>
        <label
          ><span>Tick size</span
          ><NumberInput
            v-model="form.tickSize"
            :min="0"
            :max="1e9"
            :step="0.01"
            placeholder="The symbol's own"
            data-tip="0 uses the symbol's own"
        /></label>
        <label
          ><span>Point value</span
          ><NumberInput
            v-model="form.pointValue"
            :min="0"
            :max="1e9"
            placeholder="The symbol's own"
            data-tip="0 uses the symbol's own"
        /></label>
        <span>Rate symbol</span>
        <div class="row">
          <UiButton
            variant="outline"
            tip="Its close converts the symbol's currency into the account's"
            @click="chooseRate"
            >{{ form.rate?.symbol ?? 'None' }}</UiButton
          >
          <template v-if="form.rate">
            <label class="row" data-tip="Divide by the rate"
              ><input v-model="form.rate.invert" type="checkbox" />Invert</label
            >
            <IconButton :icon="X" label="No conversion" small @click="form.rate = undefined" />
          </template>
        </div>
      </div>
      <div class="form">
        <h3 class="section-title">Costs, each way</h3>
        <label v-for="{ field, label, max, step } in COSTS" :key="field"
          ><span>{{ label }}</span
          ><NumberInput v-model="form[field]" :min="0" :max="max" :step="step"
        /></label>
      </div>
      <div class="form">
        <h3 class="section-title">Dates</h3>
        <label
          ><span>From</span><input v-model="form.from" class="input" type="date" max="9999-12-31"
        /></label>
        <label><span>To</span><input v-model="form.to" class="input" type="date" max="9999-12-31" /></label>
        <label
          ><span>Out of sample, %</span><NumberInput v-model="form.outOfSample" :min="0" :max="95" :step="5"
        /></label>
      </div>
      <div class="form">
        <h3 class="section-title">When entries may fill</h3>
        <label
          ><span>Exchange hours</span
          ><input v-model="form.hours" class="input" placeholder="Any, or such as 0930-1600"
        /></label>
        <label class="row wide"
          ><input v-model="form.closeAfterHours" type="checkbox" :disabled="!form.hours.trim()" />Close the
          position when these hours end</label
        >
        <div class="row wide days" role="group" aria-label="Weekdays">
          <UiButton
            v-for="(name, day) in WEEKDAY_NAMES"
            :key="name"
            :pressed="form.weekdays.includes(day)"
            @click="toggleDay(day)"
            >{{ name }}</UiButton
          >
        </div>
      </div>
    </div>
    <template #footer>
      <span class="grow error-text" role="alert">{{ problem }}</span>
      <UiButton variant="outline" @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Apply</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  align-items: start;
  gap: 18px 32px;
  grid-template-columns: 1fr 1fr;
}
.form {
  grid-template-columns: 116px minmax(0, 1fr);
  gap: 8px;
}
.form > label:not(.row) {
  display: contents;
}
.section-title,
.wide {
  grid-column: 1 / -1;
}
.wide {
  min-height: var(--control);
}
.days {
  gap: 2px;
}
.days > * {
  flex: 1;
  padding: 0;
}
</style>

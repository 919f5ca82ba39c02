<script setup lang="ts">
import { reactive } from 'vue'
import { newPortfolio } from '../../portfolio/edits/new-portfolio'
import { LIMITS } from '../../portfolio/limits'
import { call } from '../bridge'
import DateField from '../components/DateField.vue'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import { currencies, UNITS } from './choices'

const blank = newPortfolio('', new Date())
const shell = useShellStore()
const form = reactive({
  name: '',
  currency: usePortfolioStore().portfolio.currency.toUpperCase(),
  ...blank.calendar,
  capacity: undefined as number | undefined,
  rate: undefined as number | undefined,
})

async function create(): Promise<void> {
  const { name, currency, capacity = 0, rate = 0, ...calendar } = form
  const crews = [{ ...blank.crews[0], capacity, outsourcingRate: rate }]
  shell.enter(await call('portfolios.create', { portfolio: { ...blank, name, currency, calendar, crews } }))
}
</script>

<template>
  <FormDialog title="New portfolio" action-label="Create" :action="create" :width="700">
    <div class="fields">
      <TextField v-model="form.name" class="wide" label="Name" required />
      <SelectField v-model="form.currency" label="Currency" :options="currencies(form.currency)" />
      <DateField v-model="form.start" label="Calendar starts" help="calendar" />
      <SelectField v-model="form.unit" label="Plan by" :options="UNITS" />
      <NumberField
        v-model="form.periods"
        :label="`Number of ${form.unit}s`"
        kind="integer"
        :min="1"
        :max="LIMITS.periods"
      />
      <NumberField
        v-model="form.capacity"
        :label="`Man-hours a ${form.unit}`"
        help="capacity"
        kind="hours"
        :min="0"
        optional
        :required="form.rate !== undefined"
      />
      <NumberField
        v-model="form.rate"
        label="Extra cost of a bought-in hour"
        help="outsourcing-rate"
        :min="0"
        kind="money"
        :sign="form.currency"
        optional
        :required="form.capacity !== undefined"
      />
    </div>
    <p class="muted">
      Leave the last two empty to plan as if your crews could take on anything. All of this can be changed on
      the Firm screen.
    </p>
  </FormDialog>
</template>

<script setup lang="ts">
import type { Effort, Tender } from '../../portfolio/schema'
import type { Change } from '../components/field'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { usePortfolioStore } from '../stores/portfolio'

const EFFORTS: { value: Effort | undefined; label: string }[] = [
  { value: undefined, label: 'Not set' },
  { value: 'careful', label: 'Careful estimate' },
  { value: 'rough', label: 'Rough estimate' },
  { value: 'none', label: 'No estimate' },
]
/** How far off a guess at the owner's budget is taken to be, until the user says. */
const USUAL_UNCERTAINTY = 0.1

const { tender, change } = defineProps<{ tender: Tender; change: Change<Tender> }>()
const store = usePortfolioStore()

const setCeiling = (ceiling?: number) => change('ceiling', (draft) => (draft.ceiling = ceiling))
const setBudget = (budget?: Tender['budget']) => change("owner's budget", (draft) => (draft.budget = budget))

function setLikelyBudget(mean: number) {
  const uncertainty = tender.budget ? tender.budget.sd / tender.budget.mean : USUAL_UNCERTAINTY
  return setBudget({ mean, sd: Number((mean * uncertainty).toPrecision(6)) })
}
</script>

<template>
  <fieldset>
    <legend>The owner's limits, and your effort</legend>
    <div class="fields">
      <NumberField
        label="Published ceiling"
        help="ceiling"
        kind="money"
        placeholder="None"
        :model-value="tender.ceiling"
        :save="setCeiling"
        :clear="() => setCeiling()"
      />
      <NumberField
        label="Unpublished budget"
        help="owner-budget"
        kind="money"
        placeholder="None"
        :model-value="tender.budget?.mean"
        :save="setLikelyBudget"
        :clear="() => setBudget()"
      />
      <NumberField
        label="Budget could be off by (±)"
        kind="money"
        :disabled="!tender.budget"
        :model-value="tender.budget?.sd"
        :save="(sd) => setBudget(tender.budget && { ...tender.budget, sd })"
      />
      <SelectField
        label="Effort level"
        help="effort-level"
        :hint="
          store.portfolio.estimating
            ? tender.effort && 'This sets the accuracy.'
            : 'Set up on the Estimating screen.'
        "
        :disabled="!store.portfolio.estimating"
        :options="EFFORTS"
        :model-value="tender.effort"
        :save="(effort) => change('effort level', (draft) => (draft.effort = effort))"
      />
    </div>
  </fieldset>
</template>

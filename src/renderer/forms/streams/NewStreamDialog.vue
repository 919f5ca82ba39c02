<script setup lang="ts">
import { computed, reactive } from 'vue'
import { MEAN_DAYS } from '../../../portfolio/edits/periods'
import { addStreams } from '../../../portfolio/edits/streams'
import { typicalWork } from '../../../portfolio/edits/typical-tender'
import { totalHours } from '../../../portfolio/edits/work'
import { LIMITS } from '../../../portfolio/limits'
import { advertisedUntil } from '../../../portfolio/list-end'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { toast } from '../../components/toasts'
import { formatDate } from '../../format/dates'
import { formatHours } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'

/** Real tenders differ in size. These three average 1, and the largest is about three times the smallest. */
const USUAL_SIZES = [0.5, 0.9, 1.6]

const store = usePortfolioStore()
const form = reactive<{ perMonth?: number; estimate?: number; length?: number }>({})

const { unit } = store.portfolio.calendar
/** Nobody thinks of a job's length in quarters. */
const lengthUnit = unit === 'week' ? 'week' : 'month'
const until = advertisedUntil(store.portfolio)
const hours = computed(() => totalHours(typicalWork(store.portfolio, { estimate: form.estimate ?? 1 })))

function add() {
  const { perMonth, estimate, length } = form
  if (!perMonth || !estimate || !length) return
  const outline = {
    name: store.portfolio.unadvertised?.length ? 'More tenders' : 'Typical tenders',
    perMonth: Array<number>(12).fill(perMonth),
    estimate,
    sizes: USUAL_SIZES,
    periods: Math.max(1, Math.round((length * MEAN_DAYS[lengthUnit]) / MEAN_DAYS[unit])),
  }
  const problems = store.edit('Add work not yet advertised', (draft) => addStreams(draft, [outline]))
  if (!problems.length) toast('The plan now keeps room for this work. You can change it on the Firm screen.')
  return problems
}
</script>

<template>
  <FormDialog title="Work not yet advertised" action-label="Add" :action="add" :width="620">
    <p>Think of the tenders that you bid in an ordinary month.</p>
    <div class="fields">
      <NumberField
        v-model="form.perMonth"
        label="How many a month?"
        required
        :above="0"
        :max="LIMITS.arrivals"
      />
      <NumberField
        v-model="form.estimate"
        label="How big, on average?"
        hint="Your estimate of the cost"
        kind="money"
        required
        live
        :above="0"
        :max="LIMITS.magnitude"
      />
      <NumberField
        v-model="form.length"
        :label="`How long, in ${lengthUnit}s?`"
        hint="From start to finish"
        required
        :above="0"
        :max="LIMITS.periods / 2"
      />
    </div>
    <p class="muted">
      <template v-if="until">They follow your list, after {{ formatDate(until) }}. </template>
      <template v-if="!hours">
        No tender of yours has hours yet, so these will have none. Add them on the Firm screen.
      </template>
      <template v-else-if="form.estimate">
        In the proportion of your own tenders, one of that size takes {{ formatHours(hours) }} man-hours.
      </template>
      <template v-else>Their hours and their rivals are like those of your own tenders.</template>
    </p>
  </FormDialog>
</template>

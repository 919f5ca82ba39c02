<script setup lang="ts">
import { computed, ref } from 'vue'
import { moveForward } from '../../../portfolio/edits/calendar'
import { lastWorkPeriod, setPeriods } from '../../../portfolio/edits/calendar-length'
import { LIMITS } from '../../../portfolio/limits'
import { InputError } from '../../../feedback/problem'
import { causeOf } from '../../components/field'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { formatDate, periodLabel, spanLabel } from '../../format/dates'
import { usePortfolioStore } from '../../stores/portfolio'
import CalendarDialog from './CalendarDialog.vue'

const store = usePortfolioStore()
const calendar = computed(() => store.portfolio.calendar)
const closed = computed(() => calendar.value.closed ?? 0)
const changing = ref(false)
const refusal = ref<string>()

const setLength = (periods: number) =>
  store.edit("Change the calendar's length", (draft) => {
    const last = lastWorkPeriod(store.portfolio)
    if (periods < last)
      throw new InputError(
        `There is work until ${periodLabel(calendar.value, last)}, so it needs at least ${last}.`,
      )
    setPeriods(draft, periods)
  })

const forward = () => (refusal.value = causeOf(store.edit('Move the calendar forward', moveForward)))
const reopen = () =>
  (refusal.value = causeOf(
    store.edit('Reopen a period', (draft) => (draft.calendar.closed = closed.value - 1)),
  ))
</script>

<template>
  <section class="panel" aria-label="Calendar">
    <div class="panel-header">
      <h2>Calendar</h2>
      <HelpTerm term="calendar" />
      <p>By {{ calendar.unit }}, from {{ formatDate(calendar.start) }}</p>
      <button class="button actions" @click="changing = true">Change…</button>
    </div>
    <div class="length">
      <NumberField
        :label="`Number of ${calendar.unit}s`"
        :hint="`To ${periodLabel(calendar, calendar.periods)}`"
        kind="integer"
        :min="closed + 1"
        :max="LIMITS.periods"
        :model-value="calendar.periods"
        :save="setLength"
      />
      <div class="field">
        <span class="field-label">
          Closed: {{ closed ? spanLabel(calendar, { from: 1, to: closed }) : 'nothing yet'
          }}<HelpTerm term="closed-periods" />
        </span>
        <div class="row">
          <button class="button" @click="forward">Move the calendar forward</button>
          <button v-if="closed" class="button quiet" @click="reopen">
            Reopen {{ periodLabel(calendar, closed) }}
          </button>
        </div>
        <p v-if="refusal" class="field-error" role="alert">{{ refusal }}</p>
        <p v-else class="muted small">
          Closes {{ periodLabel(calendar, closed + 1) }} and adds a {{ calendar.unit }} at the end.
        </p>
      </div>
    </div>
    <CalendarDialog v-if="changing" @close="changing = false" />
  </section>
</template>

<style scoped>
.length {
  display: grid;
  grid-template-columns: 130px 1fr;
  gap: var(--gap);
}
</style>

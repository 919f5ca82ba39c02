<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { recutCalendar } from '../../../portfolio/edits/calendar'
import { lastWorkPeriod } from '../../../portfolio/edits/calendar-length'
import DateField from '../../components/DateField.vue'
import FormDialog from '../../components/FormDialog.vue'
import SelectField from '../../components/SelectField.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import { UNITS } from '../../forms/choices'

const store = usePortfolioStore()
const { start, unit } = store.portfolio.calendar
const timeline = reactive({ start, unit })
const hasWork =
  lastWorkPeriod(store.portfolio) > 0 ||
  !!store.portfolio.unadvertised?.some(({ perPeriod }) => Array.isArray(perPeriod)) ||
  store.portfolio.crews.some((crew) => [crew.capacity, crew.outsourcingRate].some(Array.isArray))
const shift = ref(!hasWork)
const shifts = computed(() => shift.value && timeline.unit === unit)

function apply() {
  if (timeline.start === start && timeline.unit === unit) return
  return store.edit('Change the calendar', (draft) => {
    if (shift.value) draft.calendar.start = timeline.start
    if (!shifts.value) recutCalendar(draft, { ...timeline })
  })
}
</script>

<template>
  <FormDialog title="Change the calendar" action-label="Change" :action="apply" :width="520">
    <div class="fields">
      <DateField v-model="timeline.start" label="Calendar starts" />
      <SelectField v-model="timeline.unit" label="Plan by" :options="UNITS" />
    </div>
    <fieldset v-if="hasWork && timeline.start !== start">
      <legend>The hours and capacity already entered</legend>
      <label class="check"
        ><input v-model="shift" type="radio" name="shift" :value="false" />Stay on their dates</label
      >
      <label class="check"
        ><input v-model="shift" type="radio" name="shift" :value="true" />Move with the start</label
      >
    </fieldset>
    <p v-if="timeline.unit !== unit" class="notice">
      Hours and capacity are shared among the new {{ timeline.unit }}s day by day. Every job keeps its total.
    </p>
  </FormDialog>
</template>

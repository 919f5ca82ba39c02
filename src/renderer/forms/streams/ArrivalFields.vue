<script setup lang="ts">
import { computed } from 'vue'
import { expectedArrivals } from '../../../portfolio/arrivals'
import type { Stream } from '../../../portfolio/schema'
import CheckField from '../../components/CheckField.vue'
import type { Change } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import { formatNumber } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import PeriodFigures from '../work/PeriodFigures.vue'

const { stream, change } = defineProps<{ stream: Stream; change: Change<Stream> }>()
const store = usePortfolioStore()
const calendar = computed(() => store.portfolio.calendar)
const closed = computed(() => calendar.value.closed ?? 0)
const total = computed(() => expectedArrivals(stream, calendar.value))
const byPeriod = computed(() => (Array.isArray(stream.perPeriod) ? stream.perPeriod : undefined))

const save = (perPeriod: Stream['perPeriod']) => change('arrivals', (draft) => (draft.perPeriod = perPeriod))

function vary(varies: boolean) {
  const { periods } = calendar.value
  const average = Number((total.value / (periods - closed.value)).toPrecision(6))
  return save(varies ? Array<number>(periods).fill(average) : average)
}
</script>

<template>
  <fieldset>
    <legend>How many you will bid</legend>
    <PeriodFigures
      v-if="byPeriod"
      :label="`Tenders by ${calendar.unit}`"
      kind="number"
      :values="byPeriod.slice(closed)"
      :from="closed + 1"
      :save="(open) => save([...(byPeriod ?? []).slice(0, closed), ...open])"
    />
    <div v-else class="fields">
      <NumberField
        :label="`Tenders a ${calendar.unit}`"
        :min="0"
        :model-value="Number(stream.perPeriod)"
        :save
      />
    </div>
    <div class="row">
      <CheckField
        :label="`Varies by ${calendar.unit}`"
        help="stream"
        :model-value="!!byPeriod"
        :save="vary"
      />
      <span class="muted small">
        About {{ formatNumber(total, 1) }} in all. Leave out those that are in your list already.
      </span>
    </div>
  </fieldset>
</template>

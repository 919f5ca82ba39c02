<script setup lang="ts">
import { computed, ref } from 'vue'
import { labelOf } from '../../../portfolio/label'
import BondingChart from '../../charts/BondingChart.vue'
import LoadChart from '../../charts/LoadChart.vue'
import SelectField from '../../components/SelectField.vue'
import { periodLabels } from '../../format/dates'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'

/** Past this many crews, the user picks one. */
const MOST_CHARTS = 4
const HEIGHT = 180

defineProps<{ axisWidth: number }>()
const store = usePortfolioStore()
const plan = usePlanStore()
const picked = ref(0)

const periods = computed(() => periodLabels(store.portfolio.calendar))
const crews = computed(() => store.portfolio.crews.map((crew, value) => ({ value, label: labelOf(crew) })))
const shown = computed(() =>
  crews.value.length > MOST_CHARTS ? crews.value.slice(picked.value, picked.value + 1) : crews.value,
)
</script>

<template>
  <SelectField
    v-if="crews.length > MOST_CHARTS"
    v-model="picked"
    class="pick"
    label="Show the load of"
    :options="crews"
  />
  <div v-for="{ value, label } in shown" :key="value" class="load" :style="{ minHeight: `${HEIGHT + 28}px` }">
    <LoadChart
      v-if="plan.overview"
      :load="plan.overview.load[value]"
      :title="`Load against capacity: ${label}`"
      :periods
      :height="HEIGHT"
      :axis-width
    />
    <p v-else class="muted">The load of {{ label }} shows here once the plan is ready.</p>
  </div>
  <div
    v-if="store.portfolio.bonding?.aggregate !== undefined"
    class="load"
    :style="{ minHeight: `${HEIGHT + 28}px` }"
  >
    <BondingChart
      v-if="plan.overview?.bonding"
      :bonding="plan.overview.bonding"
      :calendar="store.portfolio.calendar"
      :height="HEIGHT"
      :axis-width
    />
    <p v-else class="muted">The bonding room left shows here once the plan is ready.</p>
  </div>
</template>

<style scoped>
.pick {
  width: 240px;
}
/* The gutter matches the Gantt chart's, so that the periods line up. */
.load {
  overflow: hidden;
  scrollbar-gutter: stable;
}
</style>

<script setup lang="ts">
import { computed } from 'vue'
import { withSecured } from '../../../reports/whole-year'
import type { LossLimitSweep } from '../../../solver/answers'
import LossLimitChart from '../../charts/LossLimitChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatPercent } from '../../format/numbers'
import StatisticCells from '../../advice/risk/StatisticCells.vue'

/** The paper's Figure 4. */
const { sweep, secured } = defineProps<{ sweep: LossLimitSweep; secured: number }>()
const points = computed(() =>
  sweep.points.map(({ optimal, friedman }) => ({
    optimal: withSecured(optimal, secured),
    friedman: withSecured(friedman, secured),
  })),
)

const MODELS = { optimal: 'This plan', friedman: 'Trusting the estimate' }
const FIELDS = ['mean', 'median', 'q05', 'q95'] as const

function limitInWords(share: number | null): string {
  if (share === null) return 'No limit'
  return share === 0 ? 'No loss' : `${share < 0 ? 'Make' : 'Lose'} ${formatPercent(Math.abs(share), 0)}`
}

const limits = computed(() => sweep.points.map(({ limitShare }) => limitInWords(limitShare)))
const range = computed((): [number, number] => {
  const years = points.value.flatMap(({ optimal, friedman }) => [optimal, friedman])
  return [Math.min(...years.map(({ q05 }) => q05)), Math.max(...years.map(({ q95 }) => q95))]
})
</script>

<template>
  <p class="muted">
    The year’s profit if one <HelpTerm term="loss-limit">loss limit</HelpTerm>, kept on
    {{ formatPercent(sweep.confidence, 0) }} of all bids, took the place of each tender’s own. The strictest
    is on the left: make at least that much on each job.
  </p>
  <div class="columns">
    <section v-for="(name, model) in MODELS" :key="model" class="panel" :aria-label="name">
      <LossLimitChart
        :title="`${name}, by loss limit`"
        :limits
        :years="points.map((point) => point[model])"
        :range
      />
      <table class="table" :aria-label="`${name}, by loss limit`">
        <thead>
          <tr>
            <th>Loss limit</th>
            <StatisticCells :fields="FIELDS" />
          </tr>
        </thead>
        <tbody>
          <tr v-for="(point, at) in points" :key="at">
            <th scope="row">{{ limits[at] }}</th>
            <StatisticCells :fields="FIELDS" :year="point[model]" />
          </tr>
        </tbody>
      </table>
    </section>
  </div>
</template>

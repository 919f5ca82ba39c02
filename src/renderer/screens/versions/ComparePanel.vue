<script setup lang="ts">
import { computed } from 'vue'
import type { VersionSummary } from '../../../ipc/commands/portfolios'
import type { Portfolio } from '../../../portfolio/schema'
import { simulationWithSecured } from '../../../reports/whole-year'
import HistogramChart from '../../charts/HistogramChart.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import ComparisonTable, { type PlannedSide } from './ComparisonTable.vue'
import { differencesBetween } from './differences'
import { onOneScale } from './one-scale'
import { useSide, type ComparisonSide } from './side'
import SidePicker from './SidePicker.vue'

defineProps<{ versions: VersionSummary[] }>()

const MOST_LISTED = 12
const store = usePortfolioStore()
const [a, b] = [useSide('none'), useSide('more-hours')]

function planned({ portfolio, study }: ComparisonSide): PlannedSide | null {
  if (!portfolio.value || !study.result) return null
  const { plan, simulation } = study.result
  return {
    portfolio: portfolio.value,
    plan,
    simulation: simulationWithSecured(simulation, plan.securedProfit),
  }
}

const unpricedWins = ({ tenders }: Portfolio) =>
  tenders
    .filter(({ outcome, submitted }) => outcome?.result === 'won' && !submitted)
    .map(({ id }) => id)
    .sort()
    .join('\n')

const comparison = computed(() => {
  const [first, second] = [planned(a), planned(b)]
  if (!first || !second) return null
  const sides: [PlannedSide, PlannedSide] = [first, second]
  return {
    sides,
    empty: sides.every(({ portfolio }) => !portfolio.tenders.length && !portfolio.unadvertised?.length),
    differences: differencesBetween(first.portfolio, second.portfolio),
    comparable: unpricedWins(first.portfolio) === unpricedWins(second.portfolio),
    oneCurrency: sides.every(({ portfolio }) => portfolio.currency === store.portfolio.currency),
    spreads: sides.map(({ simulation }, at) => ({ label: 'AB'[at], ...simulation.histogram })),
  }
})

defineExpose({
  compareWithNow(version: number): void {
    Object.assign(a.choice, { version, change: 'none' })
    Object.assign(b.choice, { version: null, change: 'none' })
  },
})
</script>

<template>
  <section class="panel" aria-labelledby="compare-heading">
    <h2 id="compare-heading">Compare</h2>
    <div class="pickers">
      <SidePicker name="A" :side="a" :versions />
      <SidePicker name="B" :side="b" :versions />
    </div>
    <p v-if="comparison?.empty" class="muted">There is nothing to compare until the pipeline has a tender.</p>
    <template v-else-if="comparison">
      <ComparisonTable :sides="comparison.sides" :currency="store.portfolio.currency" />
      <p v-if="[a, b].some(({ choice }) => choice.change === 'more-hours')" class="notice">
        The cost of hiring and equipping a crew is not counted. Its wages while it has no work are counted
        only if the crew has a cost of idle hours.
      </p>
      <p v-if="[a, b].some(({ choice }) => choice.change === 'bonding')" class="notice">
        What the surety would charge for a higher limit is not counted.
      </p>
      <p v-if="!comparison.comparable" class="notice warning">
        One side has won a tender whose price is not in the Log. These figures count its hours but not its
        profit, so they do not say which is better off.
      </p>
      <h3>What differs</h3>
      <ul v-if="comparison.differences.length" aria-label="What differs">
        <li v-for="(line, at) in comparison.differences.slice(0, MOST_LISTED)" :key="at">{{ line }}</li>
        <li v-if="comparison.differences.length > MOST_LISTED">
          and {{ comparison.differences.length - MOST_LISTED }} more
        </li>
      </ul>
      <p v-else class="muted">Nothing that bears on the plan.</p>
      <HistogramChart
        v-if="comparison.oneCurrency"
        title="How the year could turn out in A and B"
        summary="The table above has the figures."
        axis="Total profit"
        :spreads="onOneScale(comparison.spreads)"
      />
    </template>
  </section>
</template>

<style scoped>
.pickers {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 28px;
}
ul {
  margin: 0;
  padding-left: 18px;
  overflow-wrap: anywhere;
}
</style>

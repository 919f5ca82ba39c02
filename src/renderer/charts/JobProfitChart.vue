<script setup lang="ts">
import { computed } from 'vue'
import type { Tender } from '../../portfolio/schema'
import type { Explanation } from '../../solver/answers'
import HelpTerm from '../components/HelpTerm.vue'
import { formatMoneyShort } from '../format/money'
import { formatPercent } from '../format/numbers'
import HistogramChart from './HistogramChart.vue'
import type { Marker } from './markers'

/** The paper's Figure 2. */
const { spread, lossChanceIfWon, lossLimit } = defineProps<{
  spread: NonNullable<Explanation['profitSpread']>
  lossChanceIfWon: number | null
  lossLimit: Tender['valueAtRisk']
  height?: number
}>()

const spreads = computed(() => [
  { label: 'If won', edges: spread.edges, chances: spread.ifWon },
  { label: 'Over all bids', edges: spread.edges, chances: spread.allBids },
])

const markers = computed(() => {
  const marked: Marker[] = lossLimit?.limit === 0 ? [] : [{ at: 0, label: 'No profit', colour: 'muted' }]
  if (!lossLimit) return marked
  const at = -lossLimit.limit
  // A limit far outside the spread would squeeze the spread into a line.
  const [low, high] = [spread.edges[0], spread.edges.at(-1)!]
  const shownAt = Math.min(Math.max(at, Math.min(0, low) - (high - low)), Math.max(0, high) + (high - low))
  const label = `Loss limit ${formatMoneyShort(at)}${shownAt === at ? '' : ' (off the scale)'}`
  return [{ at: shownAt, label, colour: 'loss' } as const, ...marked]
})

const summary = computed(
  () =>
    `It loses money in ${formatPercent(lossChanceIfWon)} of the cases in which you win, and ` +
    `${formatPercent(spread.lossChanceAllBids)} of all bids` +
    ((lossChanceIfWon ?? 0) > spread.lossChanceAllBids + 0.001 ? ': a low estimate wins more often.' : '.'),
)
</script>

<template>
  <div>
    <HistogramChart
      title="What this job could make"
      axis="Profit on this job"
      :summary
      :spreads
      :markers
      :height
    >
      <HelpTerm term="winners-curse" />
    </HistogramChart>
    <p class="muted small">{{ summary }}</p>
  </div>
</template>

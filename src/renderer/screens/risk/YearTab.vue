<script setup lang="ts">
import type { Overview, StrategyComparison } from '../../../solver/answers'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { formatPercent } from '../../format/numbers'
import type { Query } from '../../stores/query'
import WorkState from '../plan/WorkState.vue'
import { highBidsInWords } from './high-bids'
import StrategyResults from './StrategyResults.vue'

defineProps<{ overview: Overview; study: Query<StrategyComparison> }>()
const flatMarkup = defineModel<number | undefined>('flatMarkup', { required: true })

const WORTH_A_WARNING = 0.1
</script>

<template>
  <section class="panel" aria-label="The year">
    <StrategyResults v-if="study.result" :comparison="study.result" :height="215" />
    <WorkState v-else :work="study" label="Simulating four ways of bidding" />
  </section>
  <div class="below">
    <NumberField
      v-model="flatMarkup"
      label="Your own flat markup"
      kind="percent"
      optional
      :above="-1"
      :max="100"
      :placeholder="study.result ? `best: ${formatPercent(study.result.bestFlatMarkup)}` : undefined"
    />
    <p
      class="notice"
      :class="{ warning: overview.windfallProfit > WORTH_A_WARNING * Math.abs(overview.expectedProfit) }"
    >
      {{ highBidsInWords(overview) }} <HelpTerm term="high-bids" />
    </p>
  </div>
</template>

<style scoped>
.below {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  align-items: end;
  gap: var(--gap);
}
</style>

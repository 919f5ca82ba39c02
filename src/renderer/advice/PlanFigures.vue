<script setup lang="ts">
import { computed } from 'vue'
import type { Portfolio } from '../../portfolio/schema'
import { looseBoundInWords } from '../../reports/accuracy'
import { yearProfitLabel, yearProfitOf } from '../../reports/whole-year'
import type { Overview } from '../../solver/answers'
import KeyFigure from '../components/KeyFigure.vue'
import { formatMoney } from '../format/money'
import { formatCount } from '../format/numbers'
import { accuracyOf } from './accuracy'

const { overview, portfolio } = defineProps<{ overview: Overview; portfolio: Portfolio }>()

const caveats = computed(() => {
  const loose = looseBoundInWords(overview)
  const unpriced = portfolio.tenders.filter(
    ({ outcome, submitted }) => outcome?.result === 'won' && !submitted,
  )
  return [
    loose && `The plan is ${accuracyOf(overview)}. ${loose}`,
    unpriced.length > 0 &&
      `${formatCount(unpriced.length, 'won tender has', 'won tenders have')} no price in the Log, and so no profit here.`,
  ].filter((caveat) => typeof caveat === 'string')
})
</script>

<template>
  <dl class="figures">
    <KeyFigure
      :label="yearProfitLabel(overview.securedProfit)"
      help="expected-profit"
      :value="formatMoney(yearProfitOf(overview))"
      :note="accuracyOf(overview)"
    />
    <KeyFigure
      v-if="overview.securedProfit"
      label="Secured"
      help="secured-profit"
      :value="formatMoney(overview.securedProfit)"
      note="on work in hand"
    />
    <KeyFigure
      :label="overview.securedProfit ? 'Plus jobs still to win' : 'From the jobs'"
      :value="formatMoney(overview.jobProfit)"
      note="on average"
    />
    <KeyFigure
      label="Less capacity cost"
      help="capacity-cost"
      :value="formatMoney(overview.capacityCost)"
      note="on average"
    />
    <KeyFigure
      v-if="overview.synergySaving"
      label="Plus synergies"
      help="synergy"
      :value="formatMoney(overview.synergySaving)"
      note="on average"
    />
    <KeyFigure
      v-if="overview.certaintyEquivalent !== undefined"
      label="Worth for certain"
      help="certainty-equivalent"
      :value="formatMoney(overview.securedProfit + overview.certaintyEquivalent)"
      note="at your attitude to risk"
    />
    <KeyFigure
      v-if="!overview.exact && overview.upperBound !== null"
      label="Best possible, at most"
      help="exact"
      :value="formatMoney(overview.securedProfit + overview.upperBound)"
    />
  </dl>
  <p v-for="caveat in caveats" :key="caveat" class="muted small">{{ caveat }}</p>
</template>

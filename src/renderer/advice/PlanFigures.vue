<script setup lang="ts">
import type { Overview } from '../../solver/answers'
import KeyFigure from '../components/KeyFigure.vue'
import { formatMoney } from '../format/money'
import { accuracyOf } from './accuracy'

defineProps<{ overview: Overview }>()
</script>

<template>
  <dl class="figures">
    <KeyFigure
      label="Expected profit"
      help="expected-profit"
      :value="formatMoney(overview.expectedProfit)"
      :note="accuracyOf(overview)"
    />
    <KeyFigure label="From the jobs" :value="formatMoney(overview.jobProfit)" note="on average" />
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
      :value="formatMoney(overview.certaintyEquivalent)"
      note="at your attitude to risk"
    />
    <KeyFigure
      v-if="!overview.exact && overview.upperBound !== null"
      label="Best possible, at most"
      help="exact"
      :value="formatMoney(overview.upperBound)"
    />
  </dl>
</template>

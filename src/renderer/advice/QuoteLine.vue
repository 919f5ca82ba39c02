<script setup lang="ts">
import type { Quote } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'

defineProps<{ quote: Quote }>()

const BREAKS: Record<NonNullable<Quote['breaks']>, string> = {
  minimum: 'Below your lowest markup.',
  maximum: 'Above your highest markup.',
  'loss-limit': 'Breaks your loss limit.',
  ceiling: 'Above the owner’s ceiling, so it cannot win.',
  'single-limit': 'Above your single bonding limit.',
  'aggregate-limit': 'The job does not fit under your aggregate bonding limit.',
}
</script>

<template>
  <p>
    Wins <strong>{{ formatPercent(quote.winChance) }}</strong> of the time and
    {{ quote.givesUp < 0 ? 'gains' : 'gives up' }}
    <strong>{{ formatMoney(Math.abs(quote.givesUp)) }}</strong>.
    <span class="muted">
      Markup {{ formatPercent(quote.markup) }}, margin {{ formatPercent(quote.margin) }}, chance of a loss if
      won {{ formatPercent(quote.lossChanceIfWon) }}.
    </span>
    <strong v-if="quote.breaks" class="bad">{{ ` ${BREAKS[quote.breaks]}` }}</strong>
  </p>
</template>

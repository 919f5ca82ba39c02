<script setup lang="ts">
import { computed } from 'vue'
import type { Tender } from '../../portfolio/schema'
import type { Advice } from '../../solver/answers'
import KeyFigure from '../components/KeyFigure.vue'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { hasSharpPrice, priceInWords } from './advice-words'
import { lossLimitInWords } from './assumptions'
import { reasonInWords } from './year-words'

const { advice } = defineProps<{ advice: Advice; tender: Tender }>()
const high = computed(() => advice.reason === 'at-maximum')
const label = computed(() =>
  advice.reason === 'submitted' ? 'Price submitted' : hasSharpPrice(advice) ? 'Price' : 'Advice',
)
</script>

<template>
  <dl class="figures">
    <KeyFigure
      large
      :class="{ high }"
      :label
      :value="priceInWords(advice)"
      :note="`on an estimate of ${formatMoney(tender.estimate)}`"
    />
    <template v-if="advice.markup !== null">
      <KeyFigure
        label="Markup on cost"
        help="markup"
        :value="formatPercent(advice.markup)"
        :note="high ? 'your highest' : undefined"
      />
      <KeyFigure label="Margin on price" help="margin" :value="formatPercent(advice.margin)" />
      <KeyFigure label="Chance of winning" help="win-chance" :value="formatPercent(advice.winChance)" />
      <KeyFigure
        label="Expected profit"
        help="job-profit"
        :value="formatMoney(advice.expectedProfit)"
        note="win or lose"
      />
      <KeyFigure
        class="loss"
        label="Chance of a loss if won"
        help="loss-if-won"
        :value="formatPercent(advice.lossChanceIfWon)"
        :note="`Loss limit: ${lossLimitInWords(tender.valueAtRisk)}`"
      />
    </template>
  </dl>
  <p class="reason">{{ reasonInWords(advice) }}</p>
</template>

<style scoped>
.figures {
  column-gap: 1.6em;
}
.high :deep(.value) {
  max-width: 11em;
  font-size: 19px;
}
.loss {
  flex: 1 1 8em;
}
.loss :deep(dt) {
  white-space: nowrap;
}
.reason {
  font-size: 1.08em;
}
</style>

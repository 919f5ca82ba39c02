<script setup lang="ts">
import { computed } from 'vue'
import { looseBoundInWords } from '../../reports/accuracy'
import { yearProfitLabel, yearProfitOf } from '../../reports/whole-year'
import HelpTerm from '../components/HelpTerm.vue'
import ProgressBar from '../components/ProgressBar.vue'
import { formatMoney } from '../format/money'
import { usePlanStore } from '../stores/plan'
import { accuracyOf } from '../advice/accuracy'

const plan = usePlanStore()
const parts = computed(() => {
  const { securedProfit, expectedProfit } = plan.overview ?? {}
  return securedProfit
    ? `${formatMoney(securedProfit)} secured, and ${formatMoney(expectedProfit)} still to win`
    : undefined
})
</script>

<template>
  <div class="plan-status row" role="status" aria-label="Plan state">
    <template v-if="plan.overview">
      <span class="muted"
        ><HelpTerm term="expected-profit">{{ yearProfitLabel(plan.overview.securedProfit) }}</HelpTerm></span
      >
      {{ ' ' }}<strong :title="parts">{{ formatMoney(yearProfitOf(plan.overview)) }}</strong
      >{{ ' ' }}
      <span
        class="badge"
        :class="{ success: plan.overview.exact }"
        :title="looseBoundInWords(plan.overview)"
        >{{ accuracyOf(plan.overview) }}</span
      >
      <HelpTerm term="exact" />
    </template>
    <ProgressBar
      v-else-if="plan.status === 'working'"
      class="after-a-moment"
      label="Planning"
      :done="plan.progress"
      @cancel="plan.cancel()"
    />
    <template v-else-if="plan.status !== 'idle'">
      <span v-if="plan.error" class="bad truncate" :title="plan.error">No plan: {{ plan.error }}</span>
      <span v-else class="muted">Planning was cancelled.</span>
      <button type="button" class="button small" @click="plan.retry()">Plan again</button>
    </template>
  </div>
</template>

<style scoped>
.plan-status {
  flex-wrap: nowrap;
  max-width: 50vw;
  white-space: nowrap;
}
strong {
  font-size: 15px;
}
</style>

<script setup lang="ts">
import { computed, ref } from 'vue'
import { LIMITS } from '../../../portfolio/limits'
import NumberField from '../../components/NumberField.vue'
import WorkState from '../../components/WorkState.vue'
import { formatMoney } from '../../format/money'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import { raisedLimit, withBonding } from '../versions/what-if'

/** What another aggregate limit would be worth. */
const { limit } = defineProps<{ limit: number }>()
const store = usePortfolioStore()
const plan = usePlanStore()

const aggregate = ref(raisedLimit(limit))
const portfolio = computed(() => withBonding(store.portfolio, { aggregate: aggregate.value }))
const study = useQuery('study.whatIf', () => ({ portfolio: portfolio.value }))

const worth = computed(() => {
  const [now, then] = [plan.overview, study.result?.plan]
  if (!now || !then) return undefined
  const gain = then.expectedProfit - now.expectedProfit
  const error = 2 * Math.hypot(now.standardError, then.standardError)
  return { gain, error }
})
</script>

<template>
  <div class="what-if">
    <NumberField
      v-model="aggregate"
      label="What if the limit were"
      help="what-if"
      kind="money"
      :min="0"
      :max="LIMITS.magnitude"
    />
    <p v-if="worth" role="status" aria-label="Worth of that limit">
      Against {{ formatMoney(limit) }} now, the plan would expect
      <strong>{{ formatMoney(Math.abs(worth.gain)) }} {{ worth.gain < 0 ? 'less' : 'more' }}</strong
      ><span v-if="worth.error" class="muted"> (±{{ formatMoney(worth.error) }})</span>, before the surety’s
      charges.
    </p>
    <WorkState v-else :work="study" label="Planning under that limit" />
  </div>
</template>

<style scoped>
.what-if {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  gap: var(--gap);
}
.what-if > :last-child {
  margin-top: 26px;
}
</style>

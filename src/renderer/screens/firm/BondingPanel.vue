<script setup lang="ts">
import { computed } from 'vue'
import type { Bonding } from '../../../portfolio/schema'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { formatCount } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'

const LIMIT_FIELDS = [
  { limit: 'single', label: 'Single limit', hint: 'On the price of one job' },
  { limit: 'aggregate', label: 'Aggregate limit', hint: 'On the cost to complete all' },
] as const

const store = usePortfolioStore()
const uncosted = computed(() => store.portfolio.committed?.filter(({ cost }) => cost === undefined).length)

const setLimit = (limit: keyof Bonding, value?: number) =>
  store.edit(`Change the ${limit} bonding limit`, (draft) => {
    const bonding = { ...draft.bonding, [limit]: value }
    draft.bonding = (bonding.single ?? bonding.aggregate) === undefined ? undefined : bonding
  })
</script>

<template>
  <section class="panel" aria-label="Bonding">
    <div class="panel-header">
      <h2>Bonding</h2>
      <HelpTerm term="bonding" />
    </div>
    <div class="fields">
      <NumberField
        v-for="{ limit, label, hint } in LIMIT_FIELDS"
        :key="limit"
        :label
        :hint
        kind="money"
        placeholder="No limit"
        :min="0"
        :model-value="store.portfolio.bonding?.[limit]"
        :save="(value) => setLimit(limit, value)"
        :clear="() => setLimit(limit)"
      />
    </div>
    <p v-if="store.portfolio.bonding?.aggregate !== undefined && uncosted" class="notice warning">
      {{ formatCount(uncosted, 'job in hand has', 'jobs in hand have') }} no cost, and so no part in the
      limit. Give the cost of each one that is bonded, or 0 if it is not.
    </p>
  </section>
</template>

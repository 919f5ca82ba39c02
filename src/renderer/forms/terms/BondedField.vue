<script setup lang="ts">
import type { Tender } from '../../../portfolio/schema'
import CheckField from '../../components/CheckField.vue'
import type { Change } from '../../components/field'
import { usePortfolioStore } from '../../stores/portfolio'

defineProps<{ item: Pick<Tender, 'bonded'>; change: Change<Pick<Tender, 'bonded'>> }>()
const store = usePortfolioStore()
</script>

<template>
  <CheckField
    v-if="store.portfolio.bonding"
    label="Needs a bond"
    help="bonded"
    :model-value="item.bonded !== false"
    :save="(needed) => change('need for a bond', (draft) => (draft.bonded = needed ? undefined : false))"
  />
</template>

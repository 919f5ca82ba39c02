<script setup lang="ts">
import { computed } from 'vue'
import EmptyState from '../components/EmptyState.vue'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import WorkState from '../components/WorkState.vue'

/** Shows its slot once the open portfolio has a plan; until then, what is missing. */
const { needsTender } = defineProps<{
  /** Work not yet advertised is not enough to show the slot. */
  needsTender?: boolean
}>()
const plan = usePlanStore()
const store = usePortfolioStore()
const shell = useShellStore()
const anyOpen = computed(() => {
  const { tenders, unadvertised = [] } = store.portfolio
  return tenders.some(({ outcome }) => !outcome) || (!needsTender && unadvertised.length > 0)
})
</script>

<template>
  <EmptyState
    v-if="!anyOpen"
    :title="store.portfolio.tenders.length ? 'Every tender has its result' : 'No tenders yet'"
  >
    Add the tenders that are coming up, and Bidpath will say what to bid on them.
    <template #actions>
      <button class="button primary" @click="shell.go('pipeline')">Add tenders</button>
      <button v-if="store.portfolio.tenders.length" class="button" @click="shell.go('log')">
        See the log
      </button>
    </template>
  </EmptyState>
  <slot v-else-if="plan.overview" :overview="plan.overview" />
  <WorkState v-else :work="plan" label="Working out the plan" />
</template>

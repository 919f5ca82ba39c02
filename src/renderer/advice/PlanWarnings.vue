<script setup lang="ts">
import { group } from 'd3-array'
import { computed } from 'vue'
import type { Job, Portfolio } from '../../portfolio/schema'
import type { Overview } from '../../solver/answers'
import { formatCount } from '../format/numbers'
import { shortName } from './short-name'

const { warnings, portfolio } = defineProps<{ warnings: Overview['warnings']; portfolio: Portfolio }>()

const MOST_NAMED = 3

function nameOf({ tender: id, isStream }: Overview['warnings'][number]): string {
  const items: Job[] = isStream ? (portfolio.unadvertised ?? []) : portfolio.tenders
  return shortName(items.find((item) => item.id === id) ?? { id })
}

/** Tenders that share their terms share their warnings too, and sixty copies would hide the plan. */
const lines = computed(() =>
  Array.from(
    group(warnings, ({ message }) => message),
    ([message, alike]) => {
      const names = alike.slice(0, MOST_NAMED).map(nameOf)
      const others = alike.length - names.length
      const list = names.join('; ') + (others ? ` and ${formatCount(others, 'other')}` : '')
      return { about: alike.length > 1 ? `Each of ${list}` : list, message }
    },
  ),
)
</script>

<template>
  <div v-if="lines.length" class="notice warning" role="note" aria-label="Warnings">
    <p v-for="{ about, message } in lines" :key="message">
      <strong v-if="about">{{ about }}:</strong> {{ message }}
    </p>
  </div>
</template>

<style scoped>
p {
  flex-basis: 100%;
}
</style>

<script setup lang="ts">
import type { ReadingAccount, UnusedPart } from '../../importing/report'
import HelpTerm from '../components/HelpTerm.vue'
import { formatNumber } from '../format/numbers'

defineProps<{ account: ReadingAccount }>()

function nameOf({ sheet, column }: UnusedPart): string {
  const inSheet = column && `Column ${column.letter}${column.heading && ` (${column.heading})`}`
  return [sheet && `Sheet ${sheet}`, inSheet].filter(Boolean).join(', ')
}
</script>

<template>
  <div class="table-scroll stack" tabindex="0" role="group" aria-label="Checks">
    <span class="check"
      ><strong>Against the file’s own figures</strong><HelpTerm term="import-checks"
    /></span>
    <p v-if="!account.checks.length" class="muted">
      It has no totals, counts or ranks to check the reading by.
    </p>
    <ul v-else>
      <li v-for="{ claim, passed, failed, failures } in account.checks" :key="claim">
        <span class="badge" :class="failed ? 'warning' : 'success'">
          {{ formatNumber(passed) }} of {{ formatNumber(passed + failed) }}
        </span>
        {{ claim }}
        <div v-for="failure in failures" :key="failure" class="muted">{{ failure }}</div>
      </li>
    </ul>
    <template v-if="account.unused.length">
      <strong>Not used</strong>
      <ul>
        <li v-for="(unused, at) in account.unused" :key="at">
          {{ nameOf(unused) }}: <span class="muted">{{ unused.reason }}</span>
        </li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
.stack {
  gap: 6px;
  padding-top: 4px;
}
ul {
  display: grid;
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
  overflow-wrap: anywhere;
}
</style>

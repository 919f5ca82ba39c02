<script setup lang="ts">
import { range } from 'd3-array'
import type { Calendar } from '../../../portfolio/schema'
import type { BondingOutlook } from '../../../solver/answers'
import { periodLabel } from '../../format/dates'
import { formatMoney } from '../../format/money'

defineProps<{ bonding: BondingOutlook; calendar: Calendar }>()

const ROOM_COLUMNS = {
  inHand: 'Room if you win no more',
  expected: 'Room on average',
  high: 'Room in a busy year',
} as const
</script>

<template>
  <table class="table" aria-label="Bonding room in each period">
    <thead>
      <tr>
        <th>Period</th>
        <th class="number">In hand, to complete</th>
        <th v-for="heading in ROOM_COLUMNS" :key="heading" class="number">{{ heading }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="at in range(calendar.closed ?? 0, calendar.periods)" :key="at">
        <th scope="row">{{ periodLabel(calendar, at + 1) }}</th>
        <td class="number">{{ formatMoney(bonding.inHand[at]) }}</td>
        <td
          v-for="(heading, used) in ROOM_COLUMNS"
          :key="heading"
          class="number"
          :class="{ bad: bonding[used][at] > bonding.limit }"
        >
          {{ formatMoney(bonding.limit - bonding[used][at]) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table tbody :is(th, td) {
  padding-block: 0.2em;
  white-space: nowrap;
}
</style>

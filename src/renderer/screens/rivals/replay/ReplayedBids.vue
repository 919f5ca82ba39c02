<script setup lang="ts">
import { computed, ref } from 'vue'
import { pageOf } from '../../../../history/paging'
import type { ReplayedBid } from '../../../../history/replay/answers'
import { DO_NOT_BID } from '../../../../reports/verdict'
import { chanceInWords } from '../../../advice/advice-words'
import PageTurner from '../../../components/PageTurner.vue'
import { formatDate } from '../../../format/dates'
import { formatMoney } from '../../../format/money'

const { bids } = defineProps<{ bids: ReplayedBid[] }>()

const page = ref(0)
const listed = computed(() => pageOf(bids.toReversed(), page.value))
</script>

<template>
  <section class="panel" aria-label="Each bid">
    <div class="panel-header">
      <h2>Each bid</h2>
      <p>A dash stands for what the record cannot tell.</p>
      <PageTurner class="actions" :listed @turn="page = $event" />
    </div>
    <table class="table">
      <thead>
        <tr>
          <th>Tender</th>
          <th>Date</th>
          <th class="number">Your estimate</th>
          <th class="number">Your bid</th>
          <th class="number">Its chance</th>
          <th class="number">The advice</th>
          <th class="number">Lowest rival</th>
          <th class="number">Your profit</th>
          <th class="number">The advice’s</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(bid, at) in listed.rows" :key="at">
          <th scope="row">
            {{ bid.id }} <span class="muted">{{ bid.name }}</span>
            <span v-if="bid.won" class="badge success">Won</span>
          </th>
          <td class="date">{{ formatDate(bid.date) }}</td>
          <td class="number">
            <span v-if="bid.estimateAssumed" class="muted">about </span>{{ formatMoney(bid.estimate) }}
          </td>
          <td class="number">{{ formatMoney(bid.ourBid) }}</td>
          <td class="number">{{ chanceInWords(bid.winChance) }}</td>
          <td class="number">{{ bid.advice === null ? DO_NOT_BID : formatMoney(bid.advice) }}</td>
          <td class="number">{{ formatMoney(bid.lowestRival) }}</td>
          <td class="number">{{ formatMoney(bid.actualProfit) }}</td>
          <td class="number">{{ formatMoney(bid.advisedProfit) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.table :is(th, td) {
  padding-block: 3px;
}
tbody th {
  overflow-wrap: anywhere;
}
tbody .badge {
  margin-left: 6px;
}
.date {
  white-space: nowrap;
}
</style>

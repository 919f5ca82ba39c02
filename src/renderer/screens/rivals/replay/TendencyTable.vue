<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Replay, Tendency } from '../../../../history/replay/answers'
import { hasFairTotals, leanInWords, TENDENCY_GROUPS } from '../../../../reports/replay-words'
import { formatMoneyChangeShort, formatMoneyShort } from '../../../format/money'
import { formatCount, formatNumber, formatPercent } from '../../../format/numbers'

const { replay } = defineProps<{ replay: Replay }>()

const kinds = computed(() => [...new Set(replay.tendencies.map(({ by }) => by))])
const findings = computed(() => replay.tendencies.filter(({ lean }) => lean))
const chosen = ref<Tendency['by']>()
const shown = computed(() => chosen.value ?? findings.value.at(0)?.by ?? kinds.value[0])
const rows = computed(() => replay.tendencies.filter(({ by }) => by === shown.value))

const nameOf = ({ label, sizes = [0, 0] }: Tendency) => label ?? sizes.map(formatMoneyShort).join(' to ')
const findingsBy = (kind: Tendency['by']) => findings.value.filter(({ by }) => by === kind).length
</script>

<template>
  <section class="panel" aria-label="Where you bid too high or too low">
    <div class="panel-header">
      <h2>Too high or too low?</h2>
      <div class="actions" role="group" aria-label="Group the bids by">
        <button
          v-for="kind in kinds"
          :key="kind"
          class="button small"
          :aria-pressed="kind === shown"
          @click="chosen = kind"
        >
          {{ TENDENCY_GROUPS[kind] }}
          <span v-if="findingsBy(kind)" class="badge warning">{{ findingsBy(kind) }}</span>
        </button>
      </div>
    </div>
    <p v-if="!replay.tendencies.length" class="muted">
      The record shows too little to compare one kind of tender with another.
    </p>
    <template v-else>
      <p v-if="findings.length">
        In {{ formatCount(findings.length, 'group') }} of tenders, the advice differed from your prices and
        earned more than luck could explain.
      </p>
      <p v-else-if="hasFairTotals(replay)">
        On no kind of tender did the advice earn clearly more than your prices.
      </p>
      <p v-else>The record cannot tell which of these markups would have earned more.</p>
      <div class="table-scroll" role="group" aria-label="Groups of tenders" tabindex="0">
        <table class="table small">
          <thead>
            <tr>
              <th>{{ TENDENCY_GROUPS[shown] }}</th>
              <th class="number">Bids</th>
              <th class="number">Your markup</th>
              <th class="number">Advised markup</th>
              <th v-if="hasFairTotals(replay)" class="number">Advice gains</th>
              <th>Finding</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in rows" :key="nameOf(row)">
              <th scope="row">{{ nameOf(row) }}</th>
              <td class="number">{{ formatNumber(row.bids) }}</td>
              <td class="number">{{ formatPercent(row.ourMarkup) }}</td>
              <td class="number">{{ formatPercent(row.advisedMarkup) }}</td>
              <td v-if="hasFairTotals(replay)" class="number">
                {{ formatMoneyChangeShort(row.difference) }}
              </td>
              <td class="finding">
                <span :class="row.lean ? 'badge warning' : 'muted'">{{ leanInWords(row, replay) }}</span>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
  </section>
</template>

<style scoped>
.table-scroll {
  max-height: 230px;
}
.table :is(th, td) {
  padding: 3px 5px;
}
tbody th {
  width: 34%;
  overflow-wrap: anywhere;
}
.finding {
  white-space: nowrap;
}
</style>

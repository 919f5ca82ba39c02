<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import type { ListedResult } from '../../../history/answers'
import CheckField from '../../components/CheckField.vue'
import { formatNumber } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import { useListing } from './listing'
import WorkState from '../../components/WorkState.vue'
import PageTurner from '../../components/PageTurner.vue'
import ResultDialog from './ResultDialog.vue'
import ResultRow from './ResultRow.vue'

defineProps<{ flagged: number; sample: boolean }>()

const flaggedOnly = ref(false)
const { typed, page, asked } = useListing(() => flaggedOnly.value)
const results = useHistoryQuery('history.results', () => ({ ...asked(), flaggedOnly: flaggedOnly.value }))
const correcting = shallowRef<ListedResult>()
</script>

<template>
  <section class="panel" aria-label="Results">
    <div class="panel-header">
      <h2>Results</h2>
      <div class="actions">
        <CheckField
          v-if="flagged || flaggedOnly"
          v-model="flaggedOnly"
          :label="`Only with flagged bids (${formatNumber(flagged)})`"
          help="flagged-bid"
        />
        <input
          v-model="typed"
          type="search"
          aria-label="Find a tender or bidder"
          placeholder="Find a tender or bidder"
        />
        <PageTurner v-if="results.shown" :listed="results.shown" @turn="page = $event" />
      </div>
    </div>
    <WorkState v-if="!results.shown || results.query.error" :work="results.query" label="Listing results" />
    <table v-if="results.shown?.total" class="table">
      <thead>
        <tr>
          <th>Tender</th>
          <th>Date</th>
          <th class="number">Owner’s estimate</th>
          <th class="number">Our estimate</th>
          <th class="number">Bids</th>
          <th>Lowest bidder</th>
          <th class="number">Lowest bid</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <ResultRow
          v-for="result in results.shown.rows"
          :key="result.key"
          :result
          :sample
          @correct="correcting = result"
        />
      </tbody>
    </table>
    <p v-else-if="results.shown" class="muted">No result matches.</p>
  </section>
  <ResultDialog v-if="correcting" :result="correcting" @close="correcting = undefined" />
</template>

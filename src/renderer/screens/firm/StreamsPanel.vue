<script setup lang="ts">
import { ref } from 'vue'
import { expectedArrivals } from '../../../portfolio/arrivals'
import { totalHours } from '../../../portfolio/edits/work'
import { labelOf } from '../../../portfolio/label'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatMoney } from '../../format/money'
import { formatHours, formatNumber } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import { arrivalSpanInWords } from '../../advice/year-words'
import StreamButtons from '../../forms/streams/StreamButtons.vue'
import StreamDialog from '../../forms/streams/StreamDialog.vue'

const store = usePortfolioStore()
const opened = ref<string>()
</script>

<template>
  <section class="panel" aria-label="Work not yet advertised">
    <div class="panel-header">
      <h2>Work not yet advertised</h2>
      <HelpTerm term="stream" />
      <StreamButtons />
    </div>
    <table v-if="store.portfolio.unadvertised?.length" class="table">
      <thead>
        <tr>
          <th>Stream</th>
          <th>Bid in</th>
          <th class="number">Tenders expected</th>
          <th class="number">Typical estimate</th>
          <th class="number">Its man-hours</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="stream in store.portfolio.unadvertised" :key="stream.id">
          <th scope="row">
            <button class="link" @click="opened = stream.id">{{ labelOf(stream) }}</button>
          </th>
          <td>{{ arrivalSpanInWords(stream, store.portfolio.calendar) }}</td>
          <td class="number">{{ formatNumber(expectedArrivals(stream, store.portfolio.calendar), 1) }}</td>
          <td class="number">{{ formatMoney(stream.estimate) }}</td>
          <td class="number">{{ formatHours(totalHours(stream.work)) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">
      None. Without it, the plan takes your crews to be spare once the listed tenders are bid.
    </p>
    <StreamDialog v-if="opened !== undefined" :id="opened" @close="opened = undefined" />
  </section>
</template>

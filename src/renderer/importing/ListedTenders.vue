<script setup lang="ts">
import { max, min, sum } from 'd3-array'
import { computed, ref } from 'vue'
import { pageOf } from '../../history/paging'
import type { ListedTender } from '../../importing/tender-list/add'

import { formatDate, spanLabel } from '../format/dates'
import { formatMoney } from '../format/money'
import { formatHours, formatNumber, formatPercent } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'
import PagedTable from './PagedTable.vue'

const { listed } = defineProps<{ listed: ListedTender[] }>()
const store = usePortfolioStore()
const page = ref(0)

const hasOwnerEstimates = computed(() => listed.some(({ given }) => given.ownerEstimate))

const rows = computed(() =>
  pageOf(listed, page.value).rows.map(({ given, work }) => {
    const [from, to] = [min(work, (part) => part.from), max(work, (part) => part.to)]
    return {
      ...given,
      span: from === undefined || to === undefined ? undefined : { from, to },
      hours: sum(work, ({ hours }) => hours) || undefined,
      crews: work.flatMap(({ crew }) => crew ?? []).join(', '),
      accuracy: given.estimateError && 'sd' in given.estimateError ? given.estimateError.sd : undefined,
      rivalCount: given.rivals?.kind === 'poisson-gamma' ? given.rivals.meanCount : undefined,
    }
  }),
)
</script>

<template>
  <PagedTable v-model="page" :rows label="Tenders" :total="listed.length">
    <thead>
      <tr>
        <th>Number</th>
        <th>Tender</th>
        <th>Bid date</th>
        <th class="number">Estimate</th>
        <th v-if="hasOwnerEstimates" class="number">Owner’s</th>
        <th>Work</th>
        <th class="number">Hours</th>
        <th>Crews</th>
        <th class="number">Accuracy ±</th>
        <th class="number">Rivals</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, at) in rows" :key="at">
        <td>{{ row.id }}</td>
        <td>{{ row.name }}</td>
        <td>{{ formatDate(row.bidDate) }}</td>
        <td class="number">{{ formatMoney(row.estimate) }}</td>
        <td v-if="hasOwnerEstimates" class="number">{{ formatMoney(row.ownerEstimate) }}</td>
        <td>{{ spanLabel(store.portfolio.calendar, row.span) }}</td>
        <td class="number">{{ formatHours(row.hours) }}</td>
        <td>{{ row.crews }}</td>
        <td class="number">{{ formatPercent(row.accuracy) }}</td>
        <td class="number">{{ formatNumber(row.rivalCount) }}</td>
      </tr>
    </tbody>
  </PagedTable>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue'
import { RECENT_MEETINGS, type Meeting } from '../../../history/head-to-head'
import { pageOf } from '../../../history/paging'
import MeetingsChart from '../../charts/MeetingsChart.vue'
import AppDialog from '../../components/AppDialog.vue'
import KeyFigure from '../../components/KeyFigure.vue'
import PageTurner from '../../components/PageTurner.vue'
import WorkState from '../../components/WorkState.vue'
import { formatDate } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { formatCount, formatNumber, formatPercent, formatPercentChange } from '../../format/numbers'
import { useHistoryQuery, useHistoryStore } from '../../stores/history'

const { name } = defineProps<{ name: string }>()
defineEmits<{ close: [] }>()

const WINNERS: Record<Meeting['winner'], string> = { us: 'Us', them: 'Them', another: 'Another' }

const history = useHistoryStore()
const record = useHistoryQuery('history.headToHead', () => ({ name, filter: history.filter }))
const meetings = computed(() => record.shown?.meetings ?? [])
const page = ref(0)
const listed = computed(() => pageOf(meetings.value.toReversed(), page.value))

const lower = computed(() => meetings.value.filter(({ gap }) => gap > 0).length)
const wonBy = (firm: Meeting['winner']) =>
  formatNumber(meetings.value.filter(({ winner }) => winner === firm).length)
const gapInWords = (gap?: number | null) =>
  `${formatPercent(Math.abs(gap ?? 0))} ${(gap ?? 0) < 0 ? 'under' : 'over'}`
</script>

<template>
  <AppDialog :title="`Us against ${name}`" :width="900" @close="$emit('close')">
    <WorkState v-if="!record.shown" :work="record.query" label="Finding our meetings" />
    <template v-else-if="meetings.length">
      <dl class="figures">
        <KeyFigure label="Met on" :value="formatCount(meetings.length, 'tender')" />
        <KeyFigure
          label="We were lower"
          :value="formatPercent(lower / meetings.length, 0)"
          :note="formatCount(lower, 'time')"
        />
        <KeyFigure
          label="We won"
          :value="wonBy('us')"
          :note="`they won ${wonBy('them')}, others ${wonBy('another')}`"
        />
        <KeyFigure label="Their usual price" :value="`${gapInWords(record.shown.usualGap)} ours`" />
        <KeyFigure
          v-if="meetings.length > RECENT_MEETINGS"
          label="Lately"
          :value="`${gapInWords(meetings.at(-1)?.trend)} ours`"
          :note="`on the last ${RECENT_MEETINGS}`"
        />
      </dl>
      <p v-if="record.shown.fromPartialLists" class="notice warning">
        {{ formatCount(record.shown.fromPartialLists, 'meeting is', 'meetings are') }} known only from a list
        of some of the bids. Such lists mostly name the winner, so this rival looks cheaper here than it is.
      </p>
      <MeetingsChart
        :meetings
        :summary="`Their price is usually ${gapInWords(record.shown.usualGap)} ours.`"
      />
      <div class="table-scroll" role="group" aria-label="Our meetings" tabindex="0">
        <table class="table">
          <thead>
            <tr>
              <th>Tender</th>
              <th>Date</th>
              <th class="number">Our price</th>
              <th class="number">Theirs</th>
              <th class="number">Theirs against ours</th>
              <th>Won by</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(meeting, at) in listed.rows" :key="at">
              <th scope="row">
                {{ meeting.id }} <span class="muted">{{ meeting.name }}</span>
              </th>
              <td class="date">{{ formatDate(meeting.date) }}</td>
              <td class="number">{{ formatMoney(meeting.ours) }}</td>
              <td class="number">{{ formatMoney(meeting.theirs) }}</td>
              <td class="number">{{ formatPercentChange(meeting.gap) }}</td>
              <td>{{ WINNERS[meeting.winner] }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
    <p v-else class="muted">These results hold no tender with both your price and theirs.</p>
    <template #footer>
      <PageTurner :listed @turn="page = $event" />
      <button class="button primary" data-first-focus @click="$emit('close')">Done</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.table-scroll {
  flex: none;
  max-height: 230px;
}
.table :is(th, td) {
  padding-block: 3px;
}
.date {
  white-space: nowrap;
}
</style>

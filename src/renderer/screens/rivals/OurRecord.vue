<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import type { HistorySummary } from '../../../history/answers'
import { LEAST_FOR_BACK_TEST } from '../../../history/fit/models'
import { sourceOf } from '../../../history/stale-curves'
import { call } from '../../bridge'
import KeyFigure from '../../components/KeyFigure.vue'
import { useOpenTenders } from '../../fitting/open-tenders'
import UsualMarkupField from '../../fitting/UsualMarkupField.vue'
import { formatMoney } from '../../format/money'
import { formatCount, formatNumber, formatPercent } from '../../format/numbers'
import { useHistoryStore } from '../../stores/history'

const { summary, sample } = defineProps<{ summary: HistorySummary; sample: boolean }>()

const history = useHistoryStore()
const open = useOpenTenders()
/** The record is long enough to learn from, and yet no advice rests on it. */
const unused = computed(
  () =>
    !sample &&
    !summary.basis.ask &&
    summary.us.bids >= LEAST_FOR_BACK_TEST &&
    open.tenders.length > 0 &&
    !open.tenders.some(({ rivals }) => sourceOf(rivals)),
)

// "This is us" may have been pressed far down the list, where the question would go unseen.
const panel = useTemplateRef('panel')
watch(
  () => summary.basis.ask === 'markup',
  (asked) => asked && panel.value?.querySelector('input')?.focus(),
  { flush: 'post' },
)
</script>

<template>
  <section ref="panel" class="panel" aria-label="Our record">
    <div class="panel-header">
      <h2>Our record</h2>
      <p v-if="!summary.us.bids">
        None of these bids is yours yet. If your firm is in the list below, press “This is us” beside it.
      </p>
      <div class="actions">
        <span v-for="name in summary.ourNames" :key="name" class="muted">
          We are {{ name }} ·
          <button
            class="link"
            :aria-label="`Not us: ${name}`"
            @click="call('history.setUs', { name, us: false })"
          >
            Not us
          </button>
        </span>
      </div>
    </div>
    <dl v-if="summary.us.bids" class="figures">
      <KeyFigure
        label="Hit rate"
        help="hit-rate"
        :value="formatPercent(summary.us.won / summary.us.bids, 0)"
        :note="`${formatNumber(summary.us.won)} won of ${formatCount(summary.us.bids, 'bid')}`"
      />
      <KeyFigure
        v-if="summary.us.measured"
        label="Left on the table"
        help="left-on-table"
        :value="formatMoney(summary.us.leftOnTable)"
        :note="`on ${formatCount(summary.us.measured, 'win')} with the next price known`"
      />
      <KeyFigure
        v-if="summary.us.measured"
        label="Usual gap to the next bid"
        :value="formatPercent(summary.us.usualShareLeft)"
        note="of our winning price"
      />
    </dl>
    <UsualMarkupField :basis="summary.basis" :sample />
    <div v-if="unused" class="notice">
      The advice on your open tenders does not use this record yet.
      <button class="button small actions" @click="history.tab = 'chance'">See your chance of winning</button>
    </div>
    <div v-for="name in summary.likelyOurNames" :key="name" class="notice warning">
      {{ name }} bid your own price on some of your tenders, and still counts as a rival on others.
      <button class="button small actions" @click="call('history.setUs', { name, us: true })">
        That is us too
      </button>
    </div>
  </section>
</template>

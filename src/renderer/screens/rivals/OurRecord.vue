<script setup lang="ts">
import type { HistorySummary } from '../../../history/answers'
import { call } from '../../bridge'
import KeyFigure from '../../components/KeyFigure.vue'
import { formatMoney } from '../../format/money'
import { formatCount, formatNumber, formatPercent } from '../../format/numbers'

defineProps<{ summary: HistorySummary }>()
</script>

<template>
  <section class="panel" aria-label="Our record">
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
        label="Left on the table"
        help="left-on-table"
        :value="formatMoney(summary.us.measured ? summary.us.leftOnTable : null)"
        :note="`on ${formatCount(summary.us.measured, 'win')} with the next price known`"
      />
      <KeyFigure
        label="Usual gap to the next bid"
        :value="formatPercent(summary.us.usualShareLeft)"
        note="of our winning price"
      />
    </dl>
  </section>
</template>

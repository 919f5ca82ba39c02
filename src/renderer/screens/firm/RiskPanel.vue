<script setup lang="ts">
import { computed } from 'vue'
import { stakeOf, toleranceOf } from '../../../portfolio/edits/stake'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { formatMoney } from '../../format/money'
import { usePortfolioStore } from '../../stores/portfolio'

const store = usePortfolioStore()
const stake = computed(() => store.portfolio.riskTolerance && stakeOf(store.portfolio.riskTolerance))

const answer = (value?: number) =>
  store.edit('Change the attitude to risk', (draft) => (draft.riskTolerance = value && toleranceOf(value)))
</script>

<template>
  <section class="panel" aria-label="Attitude to risk">
    <div class="panel-header">
      <h2>Attitude to risk</h2>
      <HelpTerm term="risk-aversion" />
    </div>
    <p>
      A job has an even chance of gaining a sum, or of losing half that sum. What is the largest sum at which
      your firm would still take it?
    </p>
    <div class="fields">
      <NumberField
        label="Largest sum"
        kind="money"
        placeholder="No limit"
        :above="0"
        :model-value="stake"
        :save="answer"
        :clear="() => answer()"
      />
    </div>
    <p v-if="stake" class="muted">
      You would just accept an even chance of gaining {{ formatMoney(stake) }} or losing
      {{ formatMoney(stake / 2) }}. The plan gives up some expected profit to make a bad year less bad.
    </p>
    <p v-else class="muted">
      With no limit, the plan aims at the highest profit on average, however it may swing.
    </p>
  </section>
</template>

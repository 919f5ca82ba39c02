<script setup lang="ts">
import { least } from 'd3-array'
import { computed } from 'vue'
import type { Prediction } from '../../../history/prediction'
import { LEAST_FOR_BACK_TEST, MODEL_TITLES } from '../../../history/fit/models'
import CalibrationChart from '../../charts/CalibrationChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { numberFormat } from '../../format/locale'
import { formatCount, formatNumber, formatPercent } from '../../format/numbers'

const { prediction } = defineProps<{ prediction: Prediction }>()

const EXAMPLES = [0.25, 0.5, 0.75]
/** A miss beyond this is more than a bid should rest on without a second look. */
const LARGE_MISS = 0.1

const test = computed(() => prediction.backTest)
const calibration = computed(() => test.value?.calibration ?? [])
const chosen = computed(() => test.value?.scores.find(({ model }) => model === test.value?.chosen))

const summary = computed(() =>
  [
    ...new Set(
      EXAMPLES.flatMap((chance) => least(calibration.value, ({ said }) => Math.abs(said - chance)) ?? []),
    ),
  ]
    .map(({ said, won }) => `When it said ${formatPercent(said, 0)}, ${formatPercent(won, 0)} were won.`)
    .join(' '),
)
</script>

<template>
  <section class="panel" aria-label="Back-test">
    <div class="panel-header">
      <h2>Can it be trusted?</h2>
      <HelpTerm term="back-test" />
    </div>
    <template v-if="test">
      <p>
        It was tried on
        {{ formatCount(test.tenders, prediction.dated ? 'later tender' : 'other tender') }} that it had not
        seen.
        <strong>{{ summary }}</strong>
      </p>
      <p v-if="chosen && chosen.worstMiss > LARGE_MISS" class="notice warning">
        Its worst miss is wide: the market has moved, or there are too few results. Treat the chances as
        rough.
      </p>
      <CalibrationChart :calibration label="Back-test" :summary :height="170" />
      <table class="table small" aria-label="Ways of predicting">
        <thead>
          <tr>
            <th>Way of predicting</th>
            <th class="number"><HelpTerm term="brier-score">Error</HelpTerm></th>
            <th class="number"><HelpTerm term="worst-miss">Worst miss</HelpTerm></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ model, brier, worstMiss } in test.scores" :key="model">
            <th scope="row">
              {{ MODEL_TITLES[model] }} <span v-if="model === test.chosen" class="badge accent">Chosen</span>
            </th>
            <td class="number">{{ numberFormat({ minimumFractionDigits: 4 }).format(brier) }}</td>
            <td class="number">{{ formatNumber(100 * worstMiss, 0) }} points</td>
          </tr>
        </tbody>
      </table>
      <p v-if="test.chosen === 'own-record'" class="muted small">
        The first is always used. The rest are there to compare it with.
      </p>
      <p v-else-if="test.scores.some(({ brier }) => brier < (chosen?.brier ?? 0))" class="muted small">
        Where another way scores better, its lead is no more than luck could explain.
      </p>
    </template>
    <p v-else class="muted">
      A back-test needs {{ LEAST_FOR_BACK_TEST }} results that have an estimate and rivals’ prices. Import
      more, or widen the filter. Until then, go by the band around the curve.
    </p>
  </section>
</template>

<style scoped>
.table :is(th, td) {
  padding-block: 2px;
}
</style>

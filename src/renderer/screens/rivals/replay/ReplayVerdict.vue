<script setup lang="ts">
import { computed } from 'vue'
import type { Replay } from '../../../../history/replay/answers'
import { CREWS_LEFT_OUT, hasFairTotals, REPLAY_VERDICTS } from '../../../../reports/replay-words'
import RunningProfitChart from '../../../charts/RunningProfitChart.vue'
import KeyFigure from '../../../components/KeyFigure.vue'
import { formatMoneyChangeShort, formatMoneyShort } from '../../../format/money'
import { caveatsOf, verdictInWords } from './verdict-words'

const { replay } = defineProps<{ replay: Replay }>()

const hasTotals = computed(() => hasFairTotals(replay) && replay.running.length > 0)
const summary = computed(() => verdictInWords(replay))
</script>

<template>
  <section class="panel" aria-label="Your profit and the advice’s">
    <div class="columns">
      <div class="stack">
        <h2>{{ REPLAY_VERDICTS[replay.verdict] }}</h2>
        <dl v-if="hasTotals" class="figures">
          <KeyFigure label="Your prices" :value="formatMoneyShort(replay.actualProfit)" />
          <KeyFigure label="The advice" :value="formatMoneyShort(replay.advisedProfit)" />
          <KeyFigure
            label="Difference"
            :value="formatMoneyChangeShort(replay.advisedProfit - replay.actualProfit)"
          />
          <KeyFigure
            label="What luck could make"
            help="replay-luck"
            :value="`±${formatMoneyShort(replay.luck)}`"
          />
        </dl>
        <p>{{ summary }}</p>
        <ul class="muted small">
          <li>{{ CREWS_LEFT_OUT }}</li>
          <li v-for="caveat in caveatsOf(replay)" :key="caveat">{{ caveat }}</li>
        </ul>
      </div>
      <RunningProfitChart v-if="hasTotals" :running="replay.running" :summary />
    </div>
  </section>
</template>

<style scoped>
h2 {
  font-size: 16px;
}
.columns {
  column-gap: 28px;
}
ul {
  margin: 0;
  padding-left: 16px;
}
</style>

<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import { securedProfitOf } from '../../../portfolio/secured-profit'
import type { Advice } from '../../../solver/answers'
import TornadoChart from '../../charts/TornadoChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import { hasSharpPrice } from '../../advice/advice-words'
import WorkState from '../../components/WorkState.vue'

const { advice, planProfit } = defineProps<{ advice: Advice; planProfit: number }>()

const store = usePortfolioStore()
const inView = useElementVisibility(useTemplateRef('panel'))
const study = useQuery(
  'study.sensitivity',
  () => ({ portfolio: store.portfolio, tender: advice.tender }),
  () => inView.value,
)
const byMarkup = ref(hasSharpPrice(advice))
const shown = computed(() =>
  byMarkup.value && advice.markup !== null
    ? ({ measure: 'markup', now: advice.markup } as const)
    : ({ measure: 'expectedProfit', now: planProfit } as const),
)
</script>

<template>
  <section ref="panel" class="panel" aria-label="Which input matters most">
    <TornadoChart
      v-if="study.result"
      :bars="study.result"
      :secured="securedProfitOf(store.portfolio)"
      v-bind="shown"
    >
      <HelpTerm term="tornado" />
      <template v-if="advice.markup !== null">
        <button class="button small" :aria-pressed="byMarkup" @click="byMarkup = true">To the markup</button>
        <button class="button small" :aria-pressed="!byMarkup" @click="byMarkup = false">
          To the profit
        </button>
      </template>
    </TornadoChart>
    <template v-else>
      <h3>Which input matters most</h3>
      <WorkState :work="study" label="Moving each input" />
    </template>
  </section>
</template>

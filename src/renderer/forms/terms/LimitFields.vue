<script setup lang="ts">
import { computed, ref } from 'vue'
import { InputError } from '../../../feedback/problem'
import type { Terms } from '../../../portfolio/schema'
import CheckField from '../../components/CheckField.vue'
import type { Change } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import { useShellStore } from '../../stores/shell'
import FigureField from './FigureField.vue'
import { FIGURES } from './figures'

type LossLimit = NonNullable<Terms['valueAtRisk']>

const COUNTED: { value: 'all' | 'won'; label: string }[] = [
  { value: 'won', label: 'Won jobs only' },
  { value: 'all', label: 'All bids, won or lost' },
]

const { terms, change } = defineProps<{ terms: Terms; change: Change<Terms> }>()
const shell = useShellStore()
const asked = ref(false)
const belowZero = computed(() => asked.value || terms.markup.min < 0)

const changeRange: Change<Terms> = (what, recipe) =>
  change(what, (draft) => {
    recipe(draft)
    if (draft.markup.min < 0 && !belowZero.value) {
      throw new InputError(
        'To bid under your estimate, first allow markups below zero in the advanced settings.',
      )
    }
  })

function allowBelowZero(allow: boolean) {
  asked.value = allow
  if (allow) return []
  return change('markup range', ({ markup }) => {
    markup.min = Math.max(0, markup.min)
    markup.max = Math.max(0, markup.max)
  })
}

const setLimit = (limit: LossLimit | undefined) =>
  change('loss limit', (draft) => (draft.valueAtRisk = limit))
const amend = (part: Partial<LossLimit>) =>
  setLimit({ confidence: 0.95, limit: 0, ...terms.valueAtRisk, ...part })
</script>

<template>
  <fieldset>
    <legend>Your limits</legend>
    <div class="fields">
      <FigureField :figure="FIGURES.lowestMarkup" :terms :change="changeRange" />
      <FigureField :figure="FIGURES.highestMarkup" :terms :change="changeRange" />
    </div>
    <div class="row spaced">
      <CheckField
        label="Set a loss limit"
        help="loss-limit"
        :model-value="!!terms.valueAtRisk"
        :save="(on) => (on ? amend({ given: 'won' }) : setLimit(undefined))"
      />
      <slot />
      <CheckField
        v-if="shell.showAdvanced || belowZero"
        label="Allow markups below zero"
        :model-value="belowZero"
        :save="allowBelowZero"
      />
    </div>
    <div v-if="terms.valueAtRisk" class="fields">
      <NumberField
        label="Lose no more than"
        kind="money"
        :model-value="terms.valueAtRisk.limit"
        :save="(limit) => amend({ limit })"
      />
      <NumberField
        label="How sure"
        kind="percent"
        :above="0"
        :below="1"
        :model-value="terms.valueAtRisk.confidence"
        :save="(confidence) => amend({ confidence })"
      />
      <SelectField
        label="Counting"
        :options="COUNTED"
        :model-value="terms.valueAtRisk.given ?? 'all'"
        :save="(given) => amend({ given })"
      />
    </div>
  </fieldset>
</template>

<style scoped>
.spaced {
  column-gap: 20px;
}
</style>

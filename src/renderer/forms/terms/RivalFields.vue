<script setup lang="ts">
import { SAMPLE_STAMP } from '../../../history/answers'
import { defaultTerms, STARTING_TERMS } from '../../../portfolio/edits/new-tender'
import type { Terms } from '../../../portfolio/schema'
import { learntFromInWords } from '../../advice/curve-words'
import type { Change } from '../../components/field'
import { usePortfolioStore } from '../../stores/portfolio'
import RivalsFromHistory from '../../fitting/RivalsFromHistory.vue'
import FigureField from './FigureField.vue'
import { FIGURES } from './figures'

const { change } = defineProps<{ terms: Terms; change: Change<Terms> }>()
const store = usePortfolioStore()

function typeInstead(): void {
  const { rivals } = defaultTerms(store.portfolio)
  change('rivals', (draft) => (draft.rivals = rivals.kind === 'curve' ? STARTING_TERMS.rivals : rivals))
}
</script>

<template>
  <fieldset>
    <legend>Rivals</legend>
    <div v-if="terms.rivals.kind === 'curve'" class="notice">
      <span v-if="terms.rivals.source">
        Learnt {{ learntFromInWords(terms.rivals.source) }}.
        <strong v-if="terms.rivals.source.historyStamp === SAMPLE_STAMP"
          >They are the made-up sample, not your market.</strong
        >
      </span>
      <span v-else>The chance of winning follows a curve that came with the file.</span>
      <button type="button" class="button small actions" @click="typeInstead">
        Type the figures instead
      </button>
    </div>
    <div v-else class="fields">
      <FigureField :figure="FIGURES.rivalCount" :terms :change />
      <FigureField :figure="FIGURES.rivalMarkup" :terms :change />
      <FigureField :figure="FIGURES.rivalSpread" :terms :change />
    </div>
    <div class="row">
      <RivalsFromHistory
        :tender="terms"
        @pick="(curve) => change('rivals', (draft) => (draft.rivals = curve))"
      />
      <slot name="beside" />
    </div>
    <slot />
  </fieldset>
</template>

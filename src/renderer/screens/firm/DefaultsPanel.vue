<script setup lang="ts">
import { computed } from 'vue'
import { defaultTerms } from '../../../portfolio/edits/new-tender'
import type { Terms } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import { usePortfolioStore } from '../../stores/portfolio'
import AccuracyFields from '../../forms/terms/AccuracyFields.vue'
import LimitFields from '../../forms/terms/LimitFields.vue'
import RivalFields from '../../forms/terms/RivalFields.vue'

const store = usePortfolioStore()
const terms = computed(() => defaultTerms(store.portfolio))

const change: Change<Terms> = (what, recipe) =>
  store.edit(
    `Change the default ${what}`,
    (draft) => void recipe((draft.tenderDefaults ??= defaultTerms(draft))),
  )
</script>

<template>
  <section class="panel" aria-label="Defaults for new tenders">
    <div class="panel-header">
      <h2>Defaults for new tenders</h2>
      <p>Tenders already in the pipeline keep their own figures.</p>
    </div>
    <AccuracyFields :terms :change />
    <RivalFields :terms :change />
    <LimitFields :terms :change />
  </section>
</template>

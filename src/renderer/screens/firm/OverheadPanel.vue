<script setup lang="ts">
import { computed } from 'vue'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { spanLabel } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { usePortfolioStore } from '../../stores/portfolio'

const store = usePortfolioStore()
const calendar = computed(() => store.portfolio.calendar)

const save = (overhead?: number) => store.edit('Change the overhead', (draft) => (draft.overhead = overhead))
</script>

<template>
  <section class="panel" aria-label="Overhead">
    <div class="panel-header">
      <h2>Overhead</h2>
      <HelpTerm term="overhead" />
    </div>
    <div class="fields">
      <NumberField
        label="Overhead to cover"
        :hint="spanLabel(calendar, { from: 1, to: calendar.periods })"
        kind="money"
        placeholder="Not given"
        :min="0"
        :model-value="store.portfolio.overhead"
        :save
        :clear="() => save()"
      />
      <p class="muted">
        <template v-if="store.portfolio.overhead">
          That is {{ formatMoney(store.portfolio.overhead / calendar.periods) }} a {{ calendar.unit }}.
        </template>
        Risk gives the chance of covering it.
      </p>
    </div>
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: 170px minmax(0, 1fr);
}
p {
  margin-top: 25px;
}
</style>

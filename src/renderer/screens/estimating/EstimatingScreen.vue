<script setup lang="ts">
import { produce } from 'immer'
import { computed } from 'vue'
import { isStillToBid } from '../../../portfolio/list-end'
import type { Portfolio } from '../../../portfolio/schema'
import EmptyState from '../../components/EmptyState.vue'
import { toast } from '../../components/toasts'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import { useShellStore } from '../../stores/shell'
import WorkState from '../../components/WorkState.vue'
import { applyEffort, clearEffort, defaultEstimating, removeEstimating } from '../../forms/effort-edits'
import EffortResult from './EffortResult.vue'
import EstimatingForm from './EstimatingForm.vue'

const store = usePortfolioStore()
const shell = useShellStore()
const toBid = computed(() => store.portfolio.tenders.filter(isStillToBid))

// Applying or clearing the answer does not change the question, so it must not start the search again.
const question = computed(() => JSON.stringify(produce(store.portfolio, clearEffort)))
const studied = computed(() => JSON.parse(question.value) as Portfolio)
const study = useQuery('study.effort', () =>
  studied.value.estimating && toBid.value.length ? { portfolio: studied.value } : null,
)

const applied = computed(() =>
  study.result?.tenders.every(({ effort }, at) => toBid.value[at].effort === effort),
)

const start = () =>
  store.edit('Plan estimating hours', (draft) => void (draft.estimating = defaultEstimating(draft)))

function apply(): void {
  store.edit('Apply estimating effort', (draft) => applyEffort(draft, study.result!))
  toast('The advice now uses these accuracies.')
}
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Estimating</h1>
      <p>Which tenders deserve a careful estimate, a rough one, or none.</p>
    </div>
    <EmptyState v-if="!toBid.length" title="No tenders to estimate">
      Add the tenders that are coming up, then share out your estimating hours here.
      <template #actions
        ><button class="button primary" @click="shell.go('pipeline')">Add tenders</button></template
      >
    </EmptyState>
    <EmptyState v-else-if="!store.portfolio.estimating" title="Where do estimating hours earn most?">
      A closer estimate lets you bid lower with less risk, and a few careful ones can earn more than many
      middling ones. Give a budget of hours, their cost, and the accuracy that they buy. Your advice does not
      change until you apply the answer.
      <template #actions><button class="button primary" @click="start">Start from defaults</button></template>
    </EmptyState>
    <div v-else class="form-and-answer">
      <section class="panel" aria-labelledby="hours-heading">
        <h2 id="hours-heading">Your estimating hours</h2>
        <EstimatingForm :estimating="store.portfolio.estimating" />
        <p class="notice">
          The figures that Bidpath starts with are only defaults, not measurements. Put in your own: the
          answer depends on them.
        </p>
        <button class="button" @click="store.edit('Stop planning estimating hours', removeEstimating)">
          Stop planning hours
        </button>
      </section>
      <section class="panel" aria-labelledby="effort-heading">
        <div class="panel-header">
          <h2 id="effort-heading">Where to spend them</h2>
          <span v-if="applied" class="badge success">Applied</span>
          <div class="actions">
            <button
              class="button"
              :disabled="!toBid.some(({ effort }) => effort)"
              @click="store.edit('Clear estimating effort', clearEffort)"
            >
              Clear from the plan
            </button>
            <button class="button primary" :disabled="!study.result || applied" @click="apply">
              Apply to the plan
            </button>
          </div>
        </div>
        <EffortResult v-if="study.result" :plan="study.result" :portfolio="store.portfolio" />
        <WorkState v-else :work="study" label="Trying ways to spend the hours" />
      </section>
    </div>
  </div>
</template>

<style src="../../styles/form-and-answer.css" />

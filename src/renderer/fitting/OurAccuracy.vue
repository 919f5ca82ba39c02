<script setup lang="ts">
import { computed } from 'vue'
import { estimateErrorOf, LEAST_JOBS, type FinishedJob } from '../../history/finished-jobs'
import HelpTerm from '../components/HelpTerm.vue'
import KeyFigure from '../components/KeyFigure.vue'
import { formatCount, formatPercent } from '../format/numbers'
import { useOpenTenders } from './open-tenders'

const { jobs } = defineProps<{ jobs: FinishedJob[]; sample: boolean }>()

const open = useOpenTenders()
const error = computed(() => estimateErrorOf(jobs))

function apply(): void {
  const learnt = error.value
  if (!learnt) return
  open.change(
    'Take the accuracy from finished jobs',
    new Map(open.tenders.map(({ id }) => [id, { estimateError: learnt }])),
  )
}
</script>

<template>
  <section class="panel" aria-label="Our accuracy">
    <div class="panel-header">
      <h2>Our accuracy</h2>
      <HelpTerm term="finished-job" />
      <p v-if="!error">Add {{ formatCount(LEAST_JOBS - jobs.length, 'more job') }} to see it.</p>
      <div v-else-if="open.tenders.length && !sample" class="actions">
        <button class="button" @click="apply">Use for all open tenders ({{ open.tenders.length }})</button>
      </div>
    </div>
    <template v-if="error">
      <dl class="figures">
        <KeyFigure
          label="Average estimate against true cost"
          help="estimate-bias"
          :value="formatPercent(error.mean)"
          :note="`give or take ${formatPercent(error.sd / Math.sqrt(jobs.length))}, from ${formatCount(jobs.length, 'job')}`"
        />
        <KeyFigure
          label="Estimate accuracy"
          help="estimate-accuracy"
          :value="`±${formatPercent(error.sd)}`"
          note="about two jobs in three fall within it"
        />
      </dl>
      <p class="muted small">
        Low estimates win more often, so the jobs that you finished tend to look a little worse than your
        estimates as a whole.
      </p>
    </template>
  </section>
</template>

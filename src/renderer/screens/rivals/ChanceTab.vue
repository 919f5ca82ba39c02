<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { SAMPLE_STAMP } from '../../../history/answers'
import type { CurveRequest } from '../../../portfolio/rival-curve'
import { requestFor, tenderKey } from '../../../history/stale-curves'
import { labelOf } from '../../../portfolio/label'
import ProgressBar from '../../components/ProgressBar.vue'
import SelectField from '../../components/SelectField.vue'
import { useHistoryQuery, useHistoryStore } from '../../stores/history'
import WorkState from '../../components/WorkState.vue'
import BackTestPanel from './BackTestPanel.vue'
import BasisFields from '../../fitting/BasisFields.vue'
import CurveChart from '../../fitting/CurveChart.vue'
import FieldOfRivals from '../../fitting/FieldOfRivals.vue'
import { useOpenTenders } from '../../fitting/open-tenders'
import { useRefitStore } from '../../fitting/refit-store'

const history = useHistoryStore()
const open = useOpenTenders()
const refit = useRefitStore()
const tenderId = ref<string>()
const tender = computed(() => open.tenders.find(({ id }) => id === tenderId.value))
const request = shallowRef<CurveRequest>({})
watch(tender, () => (request.value = tender.value ? requestFor(tender.value) : {}))

const prediction = useHistoryQuery('history.predict', () => ({ ...request.value, filter: history.filter }))
const current = computed(() => prediction.query.result)
const usable = computed(() => !!current.value?.tenders && !current.value.basis.ask && !refit.fitting)
const options = computed(() => [
  { value: undefined, label: 'A typical tender' },
  ...open.tenders.map((option) => ({ value: option.id, label: labelOf(option) })),
])

const LABEL = 'Take rivals from the history'

function useForOne(): void {
  if (tender.value && current.value)
    open.change(LABEL, new Map([[tender.value.id, { rivals: current.value.curve }]]))
}

/** Unless rivals are given here, each tender keeps what it was told of its own. */
async function useForAll(): Promise<void> {
  const { rivalCount, namedRivals } = request.value
  const rivals = rivalCount !== undefined || namedRivals?.length ? { rivalCount, namedRivals } : {}
  refit.announce(await refit.run(LABEL, open.tenders.map(tenderKey), { ...rivals, filter: history.filter }))
}
</script>

<template>
  <div class="columns">
    <section class="panel" aria-label="The curve">
      <FieldOfRivals v-model="request"><SelectField v-model="tenderId" label="For" :options /></FieldOfRivals>
      <template v-if="prediction.shown">
        <BasisFields
          :basis="prediction.shown.basis"
          :sample="prediction.shown.curve.source?.historyStamp === SAMPLE_STAMP"
        />
        <div class="stack" :class="{ outdated: !current }">
          <CurveChart :prediction="prediction.shown" :height="220" />
        </div>
      </template>
      <div class="row">
        <ProgressBar v-if="refit.fitting" label="Fitting" :done="refit.progress" @cancel="refit.cancel()" />
        <WorkState v-else :work="prediction.query" label="Fitting" />
        <div v-if="open.tenders.length" class="actions">
          <button v-if="tender" class="button primary" :disabled="!usable" @click="useForOne">
            Use for this tender
          </button>
          <button
            v-else
            class="button primary"
            title="Each is fitted with all that is known of it."
            :disabled="!usable"
            @click="useForAll"
          >
            Use for all open tenders ({{ open.tenders.length }})
          </button>
        </div>
        <p v-else class="muted">Open a portfolio with tenders still to price, and they can use this curve.</p>
      </div>
    </section>
    <BackTestPanel v-if="prediction.shown" :prediction="prediction.shown" :class="{ outdated: !current }" />
  </div>
</template>

<style scoped>
.outdated {
  opacity: 0.45;
}
</style>

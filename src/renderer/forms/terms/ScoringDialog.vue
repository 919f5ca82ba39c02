<script setup lang="ts">
import { computed, reactive } from 'vue'
import { scoredEdge } from '../../../portfolio/edge'
import type { Edge, Scoring } from '../../../portfolio/schema'
import type { Save } from '../../components/field'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { messageOf } from '../../components/toasts'
import { usePortfolioStore } from '../../stores/portfolio'
import { edgeEffectInWords, edgeInWords } from '../../advice/assumptions'

/** How far the gap between the two scores strays from tender to tender, until the user says. */
const USUAL_GAP_SD = 0.1

const { start, save } = defineProps<{ start?: Scoring; save: Save<Edge> }>()

// The firm's usual score is much the same from one tender to the next, so the last figures are offered again.
const { tenders, unadvertised = [] } = usePortfolioStore().portfolio
const last = [...unadvertised, ...tenders].findLast(({ edge }) => edge?.scoring)?.edge?.scoring
const form = reactive<Partial<Scoring>>({ gapSd: USUAL_GAP_SD, ...(start ?? last) })

const answer = computed((): { edge?: Edge; refusal?: string } => {
  const { qualityWeight, ourScore, rivalScore, gapSd } = form
  if (!qualityWeight || ourScore === undefined || rivalScore === undefined || gapSd === undefined) return {}
  try {
    return { edge: scoredEdge({ qualityWeight, ourScore, rivalScore, gapSd }) }
  } catch (error) {
    return { refusal: messageOf(error) }
  }
})

const SCORE = { kind: 'percent', min: 0, max: 1, required: true, live: true } as const
</script>

<template>
  <FormDialog
    title="Work out the edge"
    action-label="Use this edge"
    :action="() => answer.edge && save(answer.edge)"
    :width="480"
  >
    <p class="muted">
      For an owner who adds marks for quality to marks for price, where the lowest price gets full marks and
      the others get them in proportion. Give scores as a share of the full marks for quality.
    </p>
    <div class="fields">
      <NumberField
        v-model="form.qualityWeight"
        label="Weight of quality"
        hint="Price has the rest."
        kind="percent"
        required
        live
        :above="0"
        :below="1"
        :error="answer.refusal"
      />
      <NumberField v-model="form.ourScore" label="Your usual score" v-bind="SCORE" />
      <NumberField v-model="form.rivalScore" label="The nearest rival’s usual score" v-bind="SCORE" />
      <NumberField v-model="form.gapSd" label="The gap varies by (±)" v-bind="SCORE" />
    </div>
    <p v-if="answer.edge" class="notice" role="status">
      <strong>An edge of {{ edgeInWords(answer.edge) }}.</strong> {{ edgeEffectInWords(answer.edge) }}
    </p>
  </FormDialog>
</template>

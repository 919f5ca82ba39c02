<script setup lang="ts">
import { ref } from 'vue'
import type { Edge } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import { edgeEffectInWords } from '../../advice/assumptions'
import ScoringDialog from './ScoringDialog.vue'

const { edge, change } = defineProps<{ edge?: Edge; change: Change<{ edge?: Edge }> }>()
const scoring = ref(false)

const save = (next?: Edge) => change('edge', (draft) => (draft.edge = next))
</script>

<template>
  <fieldset>
    <legend>Your edge on quality or preference</legend>
    <div class="fields">
      <NumberField
        label="Edge"
        help="edge"
        kind="percent"
        placeholder="None"
        :above="-1"
        :max="10"
        :model-value="edge?.mean"
        :save="(mean) => save({ mean, sd: edge?.sd ?? 0 })"
        :clear="() => save()"
      />
      <NumberField
        label="Edge could be off by (±)"
        kind="percent"
        :min="0"
        :max="1"
        :disabled="!edge"
        :model-value="edge?.sd"
        :save="(sd) => save(edge && { mean: edge.mean, sd })"
      />
      <div class="wide">
        <button type="button" class="button" @click="scoring = true">Work it out from scores…</button>
      </div>
    </div>
    <p v-if="edge" class="muted small">{{ edgeEffectInWords(edge) }}</p>
    <ScoringDialog v-if="scoring" :start="edge?.scoring" :save @close="scoring = false" />
  </fieldset>
</template>

<style scoped>
.wide {
  margin-top: 21px;
}
</style>

<script setup lang="ts">
import { X } from '@lucide/vue'
import { ref } from 'vue'
import type { CurveRequest } from '../../portfolio/rival-curve'
import { plainKey } from '../../history/result'
import NumberField from '../components/NumberField.vue'
import RivalNameField from './RivalNameField.vue'

/** What is known of who will bid. Fields to go before these come in the slot. */
const request = defineModel<CurveRequest>({ required: true })
const typed = ref('')

function setNames(namedRivals: string[]): void {
  const { rivalCount } = request.value
  request.value = {
    ...request.value,
    namedRivals,
    rivalCount: rivalCount === undefined ? undefined : Math.max(rivalCount, namedRivals.length),
  }
}

function addName(): void {
  const { namedRivals = [] } = request.value
  const name = typed.value.trim()
  typed.value = ''
  if (name && !namedRivals.some((other) => plainKey(other) === plainKey(name)))
    setNames([...namedRivals, name])
}
</script>

<template>
  <div class="fields">
    <slot />
    <NumberField
      label="Number of rivals"
      kind="integer"
      optional
      :min="request.namedRivals?.length ?? 0"
      :max="1000"
      :placeholder="
        request.planHolders?.length
          ? 'From the plan holders'
          : request.namedRivals?.length
            ? 'Only those named'
            : 'Not known'
      "
      :model-value="request.rivalCount"
      @update:model-value="request = { ...request, rivalCount: $event }"
    />
    <RivalNameField
      v-model="typed"
      label="Named rivals"
      help="named-rivals"
      placeholder="Add a name"
      @entered="addName"
    />
  </div>
  <div v-if="request.namedRivals?.length" class="row">
    <button
      v-for="(name, at) in request.namedRivals"
      :key="name"
      type="button"
      class="button small"
      :aria-label="`Remove ${name}`"
      @click="setNames(request.namedRivals.toSpliced(at, 1))"
    >
      <span class="truncate">{{ name }}</span><X />
    </button>
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
}
.button {
  max-width: 100%;
}
</style>

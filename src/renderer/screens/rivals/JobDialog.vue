<script setup lang="ts">
import { computed, ref } from 'vue'
import { implausibleCosts, type KeptJob } from '../../../history/finished-jobs'
import { LIMITS } from '../../../portfolio/limits'
import { call } from '../../bridge'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'
import SaveDialog from './SaveDialog.vue'

/** Corrects `job`, or without one adds a new one. */
const { job } = defineProps<{ job?: KeptJob }>()
defineEmits<{ close: [] }>()

const COST = { kind: 'money', above: 0, max: LIMITS.magnitude } as const
const name = ref(job?.name ?? '')
const estimated = ref(job?.estimated)
const actual = ref(job?.actual)
const entered = computed(() => ({
  id: job?.id,
  name: name.value,
  estimated: estimated.value ?? 0,
  actual: actual.value ?? 0,
}))
const actualFault = computed(() => {
  if (!actual.value) return 'Enter the actual cost.'
  return estimated.value ? implausibleCosts(entered.value) : undefined
})
</script>

<template>
  <SaveDialog
    v-slot="{ checked }"
    :title="job ? 'Correct a finished job' : 'Add a finished job'"
    :save="() => call('history.saveJob', entered)"
    @close="$emit('close')"
  >
    <TextField v-model="name" label="Job" :error="checked && !name ? 'Name the job.' : undefined" />
    <div class="fields">
      <NumberField
        v-model="estimated"
        v-bind="COST"
        label="Estimated cost"
        :error="checked && !estimated ? 'Enter the estimated cost.' : undefined"
      />
      <NumberField
        v-model="actual"
        v-bind="COST"
        label="Actual cost"
        :error="checked ? actualFault : undefined"
      />
    </div>
    <p class="muted small">Leave out markup, and any work that was added after the bid.</p>
  </SaveDialog>
</template>

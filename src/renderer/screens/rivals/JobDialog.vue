<script setup lang="ts">
import { ref } from 'vue'
import { implausibleCosts, type KeptJob } from '../../../history/finished-jobs'
import { LIMITS } from '../../../portfolio/limits'
import { InputError } from '../../../feedback/problem'
import { call } from '../../bridge'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'

/** Corrects `job`, or without one adds a new one. */
const { job } = defineProps<{ job?: KeptJob }>()
defineEmits<{ close: [] }>()

const COST = { kind: 'money', required: true, above: 0, max: LIMITS.magnitude } as const
const name = ref(job?.name ?? '')
const estimated = ref(job?.estimated)
const actual = ref(job?.actual)

async function save(): Promise<void> {
  const entered = {
    id: job?.id,
    name: name.value,
    estimated: estimated.value ?? 0,
    actual: actual.value ?? 0,
  }
  const fault = implausibleCosts(entered)
  if (fault) throw new InputError(fault)
  await call('history.saveJob', entered)
}
</script>

<template>
  <FormDialog
    :title="job ? 'Correct a finished job' : 'Add a finished job'"
    action-label="Save"
    :action="save"
    @close="$emit('close')"
  >
    <TextField v-model="name" label="Job" required />
    <div class="fields">
      <NumberField v-model="estimated" v-bind="COST" label="Estimated cost" />
      <NumberField v-model="actual" v-bind="COST" label="Actual cost" />
    </div>
    <p class="muted small">Leave out markup, and any work that was added after the bid.</p>
  </FormDialog>
</template>

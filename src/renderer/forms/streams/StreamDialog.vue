<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { removeStream } from '../../../portfolio/edits/streams'
import { labelOf } from '../../../portfolio/label'
import type { Stream } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'
import AdvancedSwitch from '../../shell/AdvancedSwitch.vue'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import AccuracyFields from '../terms/AccuracyFields.vue'
import BondedField from '../terms/BondedField.vue'
import EdgeFields from '../terms/EdgeFields.vue'
import LimitFields from '../terms/LimitFields.vue'
import RivalFields from '../terms/RivalFields.vue'
import WorkFields from '../work/WorkFields.vue'
import ArrivalFields from './ArrivalFields.vue'
import SizeFields from './SizeFields.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const store = usePortfolioStore()
const shell = useShellStore()
const plan = usePlanStore()

const stream = computed(() => store.portfolio.unadvertised?.find((entry) => entry.id === id))
watchEffect(() => stream.value || emit('close'))

const warnings = computed(
  () => plan.overview?.warnings.filter((warning) => warning.tender === id && warning.isStream) ?? [],
)

const change: Change<Stream> = (what, recipe) =>
  store.edit(`Change the stream’s ${what}`, ({ unadvertised = [] }) => {
    for (const entry of unadvertised) if (entry.id === id) recipe(entry)
  })
const remove = () => store.edit('Delete the stream', (draft) => removeStream(draft, id))
</script>

<template>
  <FormDialog
    v-if="stream"
    :title="`Not yet advertised: ${labelOf(stream)}`"
    action-label="Done"
    :width="860"
    @close="emit('close')"
  >
    <div class="fields">
      <TextField
        class="wide"
        label="Name"
        :placeholder="stream.id"
        :model-value="stream.name"
        :save="(name) => change('name', (draft) => (draft.name = name || undefined))"
      />
      <NumberField
        label="Typical estimate"
        help="estimate"
        kind="money"
        :above="0"
        :model-value="stream.estimate"
        :save="(estimate) => change('estimate', (draft) => (draft.estimate = estimate))"
      />
    </div>
    <ArrivalFields :stream :change />
    <SizeFields :stream :change />
    <WorkFields list="unadvertised" :item="stream" />
    <AccuracyFields :terms="stream" :change />
    <RivalFields :terms="stream" :change />
    <LimitFields :terms="stream" :change><BondedField :item="stream" :change /></LimitFields>
    <EdgeFields v-if="shell.showAdvanced || stream.edge" :edge="stream.edge" :change />
    <p v-if="plan.error" class="notice danger" role="alert">{{ plan.error }}</p>
    <p v-for="{ message } in warnings" :key="message" class="notice warning">{{ message }}</p>
    <template #footer>
      <button class="button danger" @click="remove">Delete stream</button>
      <AdvancedSwitch />
    </template>
  </FormDialog>
</template>

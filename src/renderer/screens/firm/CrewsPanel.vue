<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import { addCrew, removeCrew } from '../../../portfolio/edits/crews'
import { totalHours } from '../../../portfolio/edits/work'
import { labelOf } from '../../../portfolio/label'
import { LIMITS } from '../../../portfolio/limits'
import type { Crew } from '../../../portfolio/schema'
import FormDialog from '../../components/FormDialog.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { formatHours } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import CrewFields from './CrewFields.vue'

const store = usePortfolioStore()
const shell = useShellStore()
const crews = computed(() => store.portfolio.crews)

const adding = ref<{ name: string; capacity?: number; rate?: number }>()
const removal = reactive<{ crew?: Crew; hours: number; heir?: string }>({ hours: 0 })

const heirs = computed(() => [
  ...crews.value
    .filter(({ id }) => id !== removal.crew?.id)
    .map((crew) => ({ value: crew.id, label: `Give them to ${labelOf(crew)}` })),
  { value: undefined, label: 'Delete them too' },
])

function add() {
  const { name = '', capacity = 0, rate = 0 } = adding.value ?? {}
  return store.edit('Add a crew', (draft) => addCrew(draft, name, capacity, rate))
}

const remove = (id: string, heir?: string) =>
  store.edit('Delete the crew', (draft) => removeCrew(draft, id, heir))

function askToRemove(crew: Crew): void {
  const { committed = [], tenders, unadvertised = [] } = store.portfolio
  const hours = totalHours(
    [...committed, ...tenders, ...unadvertised].flatMap(({ work }) =>
      work.filter((part) => part.crew === crew.id),
    ),
  )
  const heir = crews.value.find(({ id }) => id !== crew.id)?.id
  if (hours) Object.assign(removal, { crew, hours, heir })
  else remove(crew.id, heir)
}
</script>

<template>
  <section class="panel" aria-label="Crews">
    <div class="panel-header">
      <h2>Crews</h2>
      <HelpTerm term="crew" />
      <button
        v-if="shell.showAdvanced || crews.length > 1"
        class="button actions"
        :disabled="crews.length >= LIMITS.crews"
        @click="adding = { name: '' }"
      >
        <Plus />Add crew
      </button>
    </div>
    <CrewFields v-for="(crew, index) in crews" :key="crew.id" :crew :index @remove="askToRemove(crew)" />
    <FormDialog
      v-if="adding"
      title="New crew"
      :width="500"
      action-label="Add"
      :action="add"
      @close="adding = undefined"
    >
      <div class="fields">
        <TextField v-model="adding.name" class="wide" label="Name" required />
        <NumberField
          v-model="adding.capacity"
          :label="`Man-hours a ${store.portfolio.calendar.unit}`"
          help="capacity"
          kind="hours"
          :min="0"
          required
        />
        <NumberField
          v-model="adding.rate"
          label="Extra cost of a bought-in hour"
          help="outsourcing-rate"
          kind="money"
          :min="0"
          required
        />
      </div>
    </FormDialog>
    <FormDialog
      v-if="removal.crew"
      :title="`Delete ${labelOf(removal.crew)}?`"
      action-label="Delete crew"
      danger
      :action="() => removal.crew && remove(removal.crew.id, removal.heir)"
      @close="removal.crew = undefined"
    >
      <SelectField
        v-model="removal.heir"
        :label="`Its ${formatHours(removal.hours)} hours on jobs and tenders`"
        :options="heirs"
      />
    </FormDialog>
  </section>
</template>

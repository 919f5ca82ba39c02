<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { mean } from 'd3-array'
import { computed } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Crew } from '../../../portfolio/schema'
import CheckField from '../../components/CheckField.vue'
import type { Change } from '../../components/field'
import IconButton from '../../components/IconButton.vue'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import PeriodFigures from '../../forms/work/PeriodFigures.vue'

const { crew, index } = defineProps<{ crew: Crew; index: number }>()
defineEmits<{ remove: [] }>()
const store = usePortfolioStore()
const shell = useShellStore()
const unit = computed(() => store.portfolio.calendar.unit)

const figures = computed(
  () =>
    [
      {
        field: 'capacity',
        name: 'Capacity',
        label: `Man-hours a ${unit.value}`,
        help: 'capacity',
        kind: 'hours',
      },
      {
        field: 'outsourcingRate',
        name: 'Extra cost',
        label: 'Extra cost of a bought-in hour',
        help: 'outsourcing-rate',
        kind: 'money',
      },
    ] as const,
)
type CrewFigure = (typeof figures.value)[number]

const change: Change<Crew> = (what, recipe) =>
  store.edit(`Change the crew's ${what}`, (draft) => void recipe(draft.crews[index]))
const set = ({ field, name }: CrewFigure, value: number | number[]) =>
  change(name.toLowerCase(), (draft) => (draft[field] = value))
const setOvertime = (overtime?: Crew['overtime']) =>
  change('overtime', (draft) => (draft.overtime = overtime))
const setIdleRate = (rate?: number) => change('idle cost', (draft) => (draft.idleRate = rate))

const listOf = ({ field }: CrewFigure) => (Array.isArray(crew[field]) ? crew[field] : undefined)
const averageOf = ({ field }: CrewFigure) => Number((mean([crew[field]].flat()) ?? 0).toPrecision(12))

const vary = (figure: CrewFigure, varies: boolean) =>
  set(
    figure,
    varies ? Array<number>(store.portfolio.calendar.periods).fill(averageOf(figure)) : averageOf(figure),
  )

/** Overtime starts at the cost of outsourcing, so that it changes nothing until its own rate is given. */
const setShare = (share: number) =>
  setOvertime({ share, rate: crew.overtime?.rate ?? Math.min(...[crew.outsourcingRate].flat()) })
</script>

<template>
  <div class="crew" role="group" :aria-label="labelOf(crew)">
    <div class="main">
      <TextField
        label="Crew"
        :placeholder="crew.id"
        :model-value="crew.name"
        :save="(name) => change('name', (draft) => (draft.name = name || undefined))"
      />
      <div v-for="figure in figures" :key="figure.field">
        <NumberField
          :label="figure.label"
          :help="figure.help"
          :kind="figure.kind"
          :min="0"
          :disabled="!!listOf(figure)"
          :placeholder="`By ${unit}, below`"
          :model-value="listOf(figure) ? undefined : averageOf(figure)"
          :save="(value) => set(figure, value)"
        />
        <CheckField
          class="small"
          :label="`${figure.name} varies by ${unit}`"
          :model-value="!!listOf(figure)"
          :save="(varies) => vary(figure, varies)"
        />
      </div>
      <template v-if="shell.showAdvanced || crew.overtime || crew.idleRate">
        <NumberField
          label="Overtime, up to"
          help="overtime"
          kind="percent"
          placeholder="None"
          :min="0"
          :max="100"
          :model-value="crew.overtime?.share"
          :save="setShare"
          :clear="() => setOvertime()"
        />
        <NumberField
          label="Extra cost of overtime"
          kind="money"
          :disabled="!crew.overtime"
          :model-value="crew.overtime?.rate"
          :save="(rate) => setOvertime(crew.overtime && { ...crew.overtime, rate })"
        />
        <NumberField
          label="Cost of an idle hour"
          help="idle-cost"
          kind="money"
          placeholder="None"
          :model-value="crew.idleRate"
          :save="setIdleRate"
          :clear="() => setIdleRate()"
        />
      </template>
      <IconButton
        v-if="store.portfolio.crews.length > 1"
        :icon="Trash2"
        label="Delete crew"
        @click="$emit('remove')"
      />
    </div>
    <template v-for="figure in figures" :key="figure.field">
      <template v-if="listOf(figure)">
        <h3 class="small">{{ figure.name }} by {{ unit }}</h3>
        <PeriodFigures
          :label="`${figure.name} by ${unit}`"
          :kind="figure.kind"
          :values="listOf(figure) ?? []"
          :save="(values) => set(figure, values)"
        />
      </template>
    </template>
  </div>
</template>

<style scoped>
.crew {
  display: grid;
  gap: 4px;
}
.crew + .crew {
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
.main {
  display: grid;
  grid-template-columns: 1.2fr 1.25fr 1.45fr 0.9fr 1.05fr 1.05fr 28px;
  align-items: start;
  gap: 10px;
}
.main > .button {
  grid-column: 7;
  margin-top: 20px;
}
</style>

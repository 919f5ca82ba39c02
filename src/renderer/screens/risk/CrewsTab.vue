<script setup lang="ts">
import { computed, ref } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Portfolio } from '../../../portfolio/schema'
import type { CrewLoad } from '../../../solver/answers'
import LoadChart from '../../charts/LoadChart.vue'
import SelectField from '../../components/SelectField.vue'
import { periodLabels } from '../../format/dates'
import CrewTable from '../../advice/risk/CrewTable.vue'

const { portfolio, loads } = defineProps<{ portfolio: Portfolio; loads: CrewLoad[] }>()

const chosen = ref(portfolio.crews[0].id)
const options = computed(() => portfolio.crews.map((crew) => ({ value: crew.id, label: labelOf(crew) })))
const load = computed(() => loads.find(({ crew }) => crew === chosen.value) ?? loads[0])
const name = computed(() => options.value.find(({ value }) => value === load.value.crew)?.label)
</script>

<template>
  <section class="panel" aria-label="Crews">
    <div v-if="options.length > 1" class="fields"><SelectField v-model="chosen" label="Crew" :options /></div>
    <LoadChart :load :title="`Load on ${name}`" :periods="periodLabels(portfolio.calendar)" :height="170" />
    <CrewTable :load :calendar="portfolio.calendar" />
  </section>
</template>

<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import TabList from '../../components/TabList.vue'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import WithPlan from '../../advice/WithPlan.vue'
import WorkState from '../../components/WorkState.vue'
import AttitudeTab from './AttitudeTab.vue'
import BondingTab from './BondingTab.vue'
import CrewsTab from './CrewsTab.vue'
import LossLimitsTab from './LossLimitsTab.vue'
import YearTab from './YearTab.vue'

const TABS = [
  { value: 'year', label: 'The year' },
  { value: 'limits', label: 'Loss limits' },
  { value: 'crews', label: 'Crews' },
  { value: 'bonding', label: 'Bonding' },
  { value: 'attitude', label: 'Attitude to risk' },
] as const
type Tab = (typeof TABS)[number]['value']

const store = usePortfolioStore()
const plan = usePlanStore()
const tab = ref<Tab>('year')
const flatMarkup = ref<number>()
const tabs = computed(() =>
  TABS.filter(({ value }) => value !== 'bonding' || store.portfolio.bonding?.aggregate !== undefined),
)
watchEffect(() => tabs.value.some(({ value }) => value === tab.value) || (tab.value = 'year'))

// A study runs only while its tab is open, and after the plan. Its answer lasts until the next edit.
const whileOn = (name: Tab) => () => tab.value === name && !!plan.overview
const current = () => ({ portfolio: store.portfolio })
const strategies = useQuery(
  'study.strategies',
  () => ({ ...current(), flatMarkup: flatMarkup.value }),
  whileOn('year'),
)
const lossLimits = useQuery('study.lossLimits', current, whileOn('limits'))
const frontier = useQuery('study.riskFrontier', current, whileOn('attitude'))
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Risk</h1>
      <p>How the year could turn out, with all its tenders taken together.</p>
    </div>
    <TabList v-model="tab" label="Views of the risk" :tabs>
      <WithPlan v-slot="{ overview }">
        <YearTab v-if="tab === 'year'" v-model:flat-markup="flatMarkup" :overview :study="strategies" />
        <CrewsTab v-else-if="tab === 'crews'" :portfolio="store.portfolio" :loads="overview.load" />
        <BondingTab
          v-else-if="tab === 'bonding' && overview.bonding"
          :bonding="overview.bonding"
          :calendar="store.portfolio.calendar"
        />
        <template v-else-if="tab === 'limits'">
          <LossLimitsTab
            v-if="lossLimits.result"
            :sweep="lossLimits.result"
            :secured="overview.securedProfit"
          />
          <WorkState v-else :work="lossLimits" label="Planning under each loss limit" />
        </template>
        <AttitudeTab v-else-if="frontier.result" :frontier="frontier.result" />
        <WorkState v-else :work="frontier" label="Planning for each attitude to risk" />
      </WithPlan>
    </TabList>
  </div>
</template>

<script setup lang="ts">
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import AdvancedSwitch from '../../shell/AdvancedSwitch.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import BondingPanel from './BondingPanel.vue'
import CalendarPanel from './CalendarPanel.vue'
import { currencies } from '../../forms/choices'
import CrewsPanel from './CrewsPanel.vue'
import DefaultsPanel from './DefaultsPanel.vue'
import JobsPanel from './JobsPanel.vue'
import OverheadPanel from './OverheadPanel.vue'
import RiskPanel from './RiskPanel.vue'
import StreamsPanel from './StreamsPanel.vue'
import SynergiesPanel from './SynergiesPanel.vue'

const store = usePortfolioStore()
const shell = useShellStore()
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Firm</h1>
      <p>What your crews can do, and what they already have on.</p>
      <AdvancedSwitch class="actions" />
    </div>
    <div class="columns">
      <section class="panel" aria-label="Portfolio">
        <div class="panel-header"><h2>Portfolio</h2></div>
        <div class="fields">
          <TextField
            label="Name"
            :model-value="store.portfolio.name"
            :save="(name) => store.edit('Rename the portfolio', (draft) => (draft.name = name))"
          />
          <SelectField
            label="Currency"
            hint="Changing it converts no figures."
            :options="currencies(store.portfolio.currency)"
            :model-value="store.portfolio.currency"
            :save="(code) => store.edit('Change the currency', (draft) => (draft.currency = code))"
          />
        </div>
      </section>
      <CalendarPanel />
    </div>
    <CrewsPanel />
    <JobsPanel />
    <StreamsPanel v-if="shell.showAdvanced || store.portfolio.unadvertised?.length" />
    <div
      v-if="shell.showAdvanced || store.portfolio.bonding || store.portfolio.overhead !== undefined"
      class="columns"
    >
      <BondingPanel />
      <OverheadPanel />
    </div>
    <div
      v-if="shell.showAdvanced || store.portfolio.synergies?.length || store.portfolio.riskTolerance"
      class="columns"
    >
      <SynergiesPanel />
      <RiskPanel />
    </div>
    <DefaultsPanel />
  </div>
</template>

<style scoped>
:deep(.panel-header) {
  min-height: var(--control-height);
}
</style>

<script setup lang="ts">
import { FileSpreadsheet, FileText } from '@lucide/vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { useExportStore } from '../../reports/exports'
import { usePortfolioStore } from '../../stores/portfolio'
import OutlookTable from '../../advice/OutlookTable.vue'
import PlanFigures from '../../advice/PlanFigures.vue'
import PlanTree from './PlanTree.vue'
import PlanWarnings from '../../advice/PlanWarnings.vue'
import StreamTable from '../../advice/StreamTable.vue'
import WithPlan from '../../advice/WithPlan.vue'

const store = usePortfolioStore()
const exports = useExportStore()
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Plan</h1>
      <p>What you will bid later, as results come in.</p>
      <div class="actions">
        <button class="button" @click="exports.portfolioPdf()"><FileText /> Portfolio PDF</button>
        <button class="button" @click="exports.spreadsheet('xlsx')">
          <FileSpreadsheet /> Excel workbook
        </button>
        <button class="button" @click="exports.spreadsheet('csv')">CSV</button>
      </div>
    </div>
    <WithPlan v-slot="{ overview }">
      <div class="panel"><PlanFigures :overview :portfolio="store.portfolio" /></div>
      <PlanTree v-if="overview.outlook.length" />
      <PlanWarnings :warnings="overview.warnings" :portfolio="store.portfolio" />
      <section class="panel" aria-labelledby="outlook-heading">
        <div class="panel-header">
          <h2 id="outlook-heading">Outlook</h2>
          <HelpTerm term="outlook" />
          <p>Later tenders are averaged over the ways that earlier ones can go.</p>
        </div>
        <OutlookTable v-if="overview.outlook.length" :portfolio="store.portfolio" :overview />
        <StreamTable v-if="overview.streams.length" :portfolio="store.portfolio" :overview />
      </section>
    </WithPlan>
  </div>
</template>

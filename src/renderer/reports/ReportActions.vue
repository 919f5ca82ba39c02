<script setup lang="ts">
import ProgressBar from '../components/ProgressBar.vue'
import { onMenu } from '../shell/menu'
import { useExportStore } from './exports'

const exports = useExportStore()

onMenu('export-bid-pdf', () => exports.bidPdf())
onMenu('export-portfolio-pdf', () => exports.portfolioPdf())
onMenu('export-xlsx', () => exports.spreadsheet('xlsx'))
onMenu('export-csv', () => exports.spreadsheet('csv'))
</script>

<template>
  <section v-if="exports.progress !== null" class="panel" aria-label="Report in progress">
    <ProgressBar label="Preparing the report" :done="exports.progress" @cancel="exports.cancel()" />
  </section>
</template>

<style scoped>
.panel {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 10;
  box-shadow: var(--shadow);
  translate: -50%;
}
</style>

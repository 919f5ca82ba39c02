<script setup lang="ts">
import { onUnmounted } from 'vue'
import { call } from '../bridge'
import { usePortfolioStore } from '../stores/portfolio'

const open = usePortfolioStore()

onUnmounted(
  window.bidpath.on('menu', (action) => {
    const { portfolio } = open
    if (!portfolio) return
    if (action === 'export-xlsx') void call('reports.spreadsheet', { portfolio, format: 'xlsx' })
    if (action === 'export-csv') void call('reports.spreadsheet', { portfolio, format: 'csv' })
  }),
)
</script>

<template>
  <span hidden />
</template>

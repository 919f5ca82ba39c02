<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import type { VersionSummary } from '../../../ipc/commands/portfolios'
import { call } from '../../bridge'
import { usePortfolioStore } from '../../stores/portfolio'
import { useSavingStore } from '../../stores/saving'
import ComparePanel from './ComparePanel.vue'
import VersionList from './VersionList.vue'

const store = usePortfolioStore()
const saving = useSavingStore()
const versions = shallowRef<VersionSummary[]>([])
const comparison = useTemplateRef('comparison')

async function refresh(): Promise<void> {
  // A save that is still on its way may add a version.
  await saving.flush()
  if (store.id !== null) versions.value = await call('versions.list', { portfolioId: store.id })
}

onMounted(refresh)
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Versions</h1>
      <p>Keep the portfolio as it stands, and try changes without making them.</p>
    </div>
    <div class="form-and-answer">
      <VersionList :versions @changed="refresh" @compare="comparison?.compareWithNow($event)" />
      <ComparePanel ref="comparison" :versions />
    </div>
  </div>
</template>

<style src="../../styles/form-and-answer.css" />

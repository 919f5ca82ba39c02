<script setup lang="ts">
import type { Calendar } from '../../../portfolio/schema'
import type { BondingOutlook } from '../../../solver/answers'
import BondingChart from '../../charts/BondingChart.vue'
import BondingTable from '../../advice/risk/BondingTable.vue'
import HigherLimit from './HigherLimit.vue'

defineProps<{ bonding: BondingOutlook; calendar: Calendar }>()
</script>

<template>
  <section class="panel" aria-label="Bonding">
    <HigherLimit :limit="bonding.limit" />
    <BondingChart :bonding :calendar :height="170" />
    <BondingTable :bonding :calendar />
  </section>
</template>

<script setup lang="ts">
import { ref } from 'vue'
import type { Tender } from '../../portfolio/schema'
import type { Change } from '../components/field'
import PlanHoldersDialog from './PlanHoldersDialog.vue'

defineProps<{ tender: Tender; change: Change<Tender> }>()
const editing = ref(false)
</script>

<template>
  <button type="button" class="button small" @click="editing = true">Plan holders…</button>
  <span v-if="tender.planHolders?.length" class="muted small truncate">
    {{ tender.planHolders.length }}: {{ tender.planHolders.join('; ') }}
  </span>
  <PlanHoldersDialog v-if="editing" :tender :change @close="editing = false" />
</template>

<style scoped>
span {
  flex: 1 1 0;
}
</style>

<script setup lang="ts">
import { Copy, Download, Pencil, Trash2 } from '@lucide/vue'
import { ref } from 'vue'
import FormDialog from '../../components/FormDialog.vue'
import IconButton from '../../components/IconButton.vue'
import TextField from '../../components/TextField.vue'
import { formatDateTime } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { formatNumber } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import { usePortfolioList } from './portfolio-list'

const list = usePortfolioList()
const shell = useShellStore()
const store = usePortfolioStore()
const renaming = ref<{ id: number; name: string }>()

const rename = () => renaming.value && list.rename(renaming.value.id, renaming.value.name)
</script>

<template>
  <table class="table" aria-label="Your portfolios">
    <thead>
      <tr>
        <th>Name</th>
        <th class="number">Open tenders</th>
        <th class="number">Their estimates</th>
        <th class="number">Last changed</th>
        <th><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="entry in list.kept" :key="entry.id">
        <th scope="row">
          <button class="link" @click="shell.open(entry.id)">{{ entry.name || 'Untitled' }}</button>
          <span v-if="entry.id === store.id" class="badge accent">Open now</span>
        </th>
        <td class="number">{{ formatNumber(entry.openTenders) }}</td>
        <td class="number">{{ formatMoney(entry.openEstimates, entry.currency) }}</td>
        <td class="number muted">{{ formatDateTime(entry.updatedAt) }}</td>
        <td class="number">
          <IconButton :icon="Pencil" label="Rename" @click="renaming = { id: entry.id, name: entry.name }" />
          <IconButton :icon="Copy" label="Duplicate" @click="list.duplicate(entry.id)" />
          <IconButton :icon="Download" label="Export" @click="list.exportFile(entry.id)" />
          <IconButton :icon="Trash2" label="Delete" @click="list.remove(entry)" />
        </td>
      </tr>
    </tbody>
  </table>
  <FormDialog
    v-if="renaming"
    title="Rename portfolio"
    action-label="Rename"
    :action="rename"
    @close="renaming = undefined"
  >
    <TextField v-model="renaming.name" label="Name" required />
  </FormDialog>
</template>

<style scoped>
.link {
  margin-right: 8px;
  font-weight: 600;
  overflow-wrap: anywhere;
}
</style>

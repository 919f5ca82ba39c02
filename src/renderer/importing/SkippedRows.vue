<script setup lang="ts">
import { call } from '../bridge'
import PagedTable from './PagedTable.vue'
import { usePages } from './pages'

const { id } = defineProps<{ id: number; total: number }>()
const { page, rows } = usePages((page) => call('imports.skipped', { id, page }))
</script>

<template>
  <PagedTable v-model="page" :rows label="Skipped rows" :total>
    <thead>
      <tr>
        <th>Row</th>
        <th>Why it was skipped</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ sheet, row, reason }, at) in rows" :key="at">
        <td class="place">{{ sheet ? `${sheet}, ${row}` : row }}</td>
        <td>{{ reason }}</td>
      </tr>
    </tbody>
  </PagedTable>
</template>

<style scoped>
.place {
  width: 1%;
  padding-right: 24px;
  white-space: nowrap;
}
</style>
